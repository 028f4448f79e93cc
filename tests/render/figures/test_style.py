"""The style that the figures share."""

from matplotlib.font_manager import FontEntry, fontManager

from dsasm.render.figures import style


def test_an_installed_font_of_the_same_name_is_not_used(tmp_path):
    fontManager.ttflist.insert(0, FontEntry(str(tmp_path / "cmr10.ttf"), name="cmr10"))
    style.new_figure()
    assert str(tmp_path / "cmr10.ttf") not in [font.fname for font in fontManager.ttflist]


def test_only_a_tick_with_a_minus_sign_is_mathtext():
    _, (axes,) = style.new_figure()
    labels = axes.yaxis.get_major_formatter().format_ticks([-0.5, 0, 0.5])
    assert labels == ["$\\mathdefault{\N{MINUS SIGN}0.5}$", "0.0", "0.5"]
