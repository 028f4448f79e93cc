import pytest
import yaml
from support import ROOT

from dsasm.asymptotics.pool import CATALOGUE
from dsasm.errors import InputError
from dsasm.workflow.settings import load_settings, read_config


def settings(tmp_path, data):
    (tmp_path / "config.yaml").write_bytes(data if isinstance(data, bytes) else data.encode())
    return read_config(tmp_path / "config.yaml")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(tmp_path, encoding, line_end):
    text = f"# caf\u00e9{line_end}n_max: 1000{line_end}seed: 2{line_end}"
    assert settings(tmp_path, text.encode(encoding)) == {"n_max": 1000, "seed": 2}


@pytest.mark.parametrize(
    "written",
    [
        "1000",
        "'1000'",
        '" 1000"',
        "\u201c1000\u201d",
        "1e3",
        "1E+3",
        "1.0e3",
        "1_000",
        "1000.0",
        "01000",
        "\t1000\u00a0",
    ],
)
def test_ways_to_write_a_number(tmp_path, written):
    assert settings(tmp_path, f"n_max: {written}\n") == {"n_max": 1000}


def test_a_no_break_space_after_the_key(tmp_path):
    assert settings(tmp_path, "n_max:\u00a01000\nseed: 2\n") == {"n_max": 1000, "seed": 2}


@pytest.mark.parametrize(("written", "value"), [("False", False), ("no", False), ("true", True)])
def test_ways_to_write_a_switch(tmp_path, written, value):
    assert settings(tmp_path, f"table_scaling: {written}\n") == {"table_scaling": value}


@pytest.mark.parametrize(
    ("text", "parts"),
    [
        ("seed: 1\nnmax: 5", ["line 2", "'nmax'", "did you mean n_max?"]),
        ("n_max: many", ["line 1", "n_max", "1 to 10000", "'many'"]),
        ("n_max: -5", ["n_max", "1 to 10000", "-5"]),
        ("n_max: 2.5", ["n_max", "whole number"]),
        ("n_max: 1,000", ["n_max", "'1,000'"]),
        ("n_max: 1.000", ["n_max", "ambiguous"]),
        ("n_max: true", ["n_max", "'true'"]),
        ("n_max:", ["n_max", "empty"]),
        ("n_max:\n  a: 1", ["n_max", "nested"]),
        ("n_max: 1e6", ["n_max", "limit of 10000", "CPU hours", "GB"]),
        ("table_scaling: maybe", ["table_scaling", "true or false", "'maybe'"]),
        ("samples: 101", ["samples", "1 to 100"]),
        ("n_max: 5\nn_max: 6", ["line 2", "twice"]),
        ("n_max=5", ["key: value"]),
        ("closed_form_pool: [zeta(3)/pi**2]", ["closed_form_pool", "did you mean zeta(3)/pi^2?"]),
        ("diagonal_weights: [2, 0]", ["diagonal_weights", "0, which is not a positive"]),
        ("diagonal_weights: [-1/2]", ["-1/2, which is not a positive"]),
        ("diagonal_weights: [1e9]", ["1000000000", "from 0.01 to 25"]),
        ("diagonal_weights: [1/0]", ["'1/0'", "not a fraction or a decimal"]),
        ("diagonal_weights: [sqrt(2)]", ["'sqrt(2)'", "not a fraction or a decimal"]),
        ("manuscript: [a, b]", ["manuscript", "must be a path"]),
    ],
)
def test_a_bad_config_gets_one_line_that_names_the_cause(tmp_path, text, parts):
    with pytest.raises(InputError) as error:
        settings(tmp_path, text)
    assert "\n" not in str(error.value)
    assert all(part in str(error.value) for part in parts), error.value


@pytest.mark.parametrize(
    ("data", "place"),
    [
        (b"seed: 1\nn_max 5\nsamples: 2", "line 2"),
        (b"# caf\xe9\nseed: 1", "position 5"),
        (b"closed_form_pool: &a [*a]", "line 1"),
    ],
)
def test_what_is_not_yaml_is_refused_with_its_place(tmp_path, data, place):
    with pytest.raises(InputError, match=f"(?s)config.yaml is not valid YAML.*{place}"):
        settings(tmp_path, data)


def test_overrides_beat_the_file_which_beats_the_defaults(tmp_path):
    (tmp_path / "config").mkdir()
    settings(tmp_path / "config", "n_max: 5\nseed: 5")
    loaded = load_settings(tmp_path, {"seed": 1e3, "closed_form_pool": "log(2), Catalan"})
    assert (loaded["n_max"], loaded["seed"], loaded["samples"]) == (5, 1000, 3)
    assert loaded["closed_form_pool"] == ["log(2)", "Catalan"]


def test_weights_are_fractions_in_lowest_terms(tmp_path):
    found = settings(tmp_path, "diagonal_weights: [2.5, 10/4, '.5', 3.0, 7 / 2, \u00be]")
    assert found == {"diagonal_weights": ["5/2", "1/2", "3", "7/2", "3/4"]}


@pytest.mark.parametrize("quotes", ["{}", '"{}"', "\u201c{}\u201d"])
def test_the_name_of_a_manuscript_is_kept_to_the_letter(tmp_path, quotes):
    name = "l\u2019the\u0300se\u00b2.tex"
    assert settings(tmp_path, f"manuscript: {quotes.format(name)}\r\n") == {"manuscript": name}


def test_a_manuscript_is_sought_from_where_it_was_named(tmp_path):
    (tmp_path / "config").mkdir()
    settings(tmp_path / "config", "manuscript: paper/a.tex")
    assert load_settings(tmp_path, {}, ROOT)["manuscript"] == str(tmp_path / "paper/a.tex")
    assert load_settings(tmp_path, {"manuscript": "b"}, ROOT)["manuscript"] == str(ROOT / "b")


def test_the_schema_lists_the_catalogue():
    schema = yaml.safe_load((ROOT / "config" / "config.schema.yaml").read_text())
    assert schema["properties"]["closed_form_pool"]["items"]["enum"] == list(CATALOGUE)
