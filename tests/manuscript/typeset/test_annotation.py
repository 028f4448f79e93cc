from dsasm.manuscript.typeset.annotation import Mark, _with_erratum_at
from dsasm.manuscript.typeset.positions import Position


def test_an_erratum_is_marked_on_its_own_line():
    mark = Mark(Position(1, 100), ["exact", "slip"], "link", {"number": 3})
    assert _with_erratum_at(Position(1, 103), mark) == [mark]
    verdict, slip = _with_erratum_at(Position(2, 100), mark)
    assert verdict == Mark(Position(1, 100), ["exact"], "link")
    assert slip == Mark(Position(2, 100), ["slip"], "link", {"number": 3})
