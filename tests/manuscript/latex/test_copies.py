"""The forms in which a manuscript may come, and one line for each that cannot be used."""

import gzip
import io
import tarfile
import zipfile

import pytest
from manuscripts import KNOWN, NOTE, edited, read, saved, split, unlike

from dsasm.errors import InputError
from dsasm.manuscript.latex import archives
from dsasm.manuscript.matching.reading import paths_of

FILES = {name: text.encode() for name, text in split(NOTE).items()}


def tar(files, **attributes):
    stream = io.BytesIO()
    with tarfile.open(fileobj=stream, mode="w") as archive:
        for name, data in files.items():
            member = tarfile.TarInfo(name)
            member.size = len(data)
            for attribute, value in attributes.items():
                setattr(member, attribute, value)
            archive.addfile(member, io.BytesIO(data))
    return stream.getvalue()


def zipped(files):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return stream.getvalue()


def refused(path):
    with pytest.raises(InputError) as error:
        paths_of(path, **KNOWN)
    assert "\n" not in str(error.value)
    return str(error.value)


ARCHIVES = {
    "tar": (tar(FILES), "note.tex"),
    "tar.gz": (
        gzip.compress(tar({f"./v2/{name}": data for name, data in FILES.items()})),
        "note.tex",
    ),
    "zip": (zipped(FILES | {"__MACOSX/._note.tex": NOTE}), "note.tex"),
    "gz": (gzip.compress(NOTE.encode()), "main.tex"),
}


@pytest.mark.parametrize("kind", ARCHIVES)
def test_an_archive_is_known_by_its_content(tmp_path, kind):
    data, main = ARCHIVES[kind]
    reading = read(saved(tmp_path, {"2309.08446v3": data}) / "2309.08446v3")
    assert reading.source.main == main and unlike(reading) == {}
    assert [path.name for path in tmp_path.iterdir()] == ["2309.08446v3"]


def test_the_class_may_stand_in_an_input(tmp_path):
    preamble, opening, body = NOTE.partition("\\begin{document}")
    files = {"setup/head.tex": preamble, "paper.tex": "% hi\n\\input{setup/head}" + opening + body}
    reading = read(saved(tmp_path, files))
    assert reading.source.main == "paper.tex" and unlike(reading) == {}


def test_arxivs_readme_chooses_among_main_files(tmp_path):
    files = {"a.tex": NOTE, "b.tex": NOTE, "anc/c.tex": NOTE, "00README.XXX": "b.tex toplevelfile"}
    assert read(saved(tmp_path, files)).source.main == "b.tex"


def test_a_lone_file_brings_only_what_it_names(tmp_path):
    main = edited(
        "\\begin{doc", "\\usepackage{amssymb,own}\\begin{doc", text=FILES["note.tex"].decode()
    )
    more = {"own.sty": "\\includegraphics{logo}", "logo.png": "", "note.bbl": "", "old.tex": NOTE}
    saved(tmp_path, FILES | more | {"note.tex": main, "diary.txt": ""})
    found = {
        path.relative_to(tmp_path).as_posix() for path in paths_of(tmp_path / "note.tex", **KNOWN)
    }
    assert found == {*FILES, "own.sty", "logo.png", "note.bbl"}


def test_a_build_inside_the_folder_is_no_part_of_it(tmp_path, monkeypatch):
    monkeypatch.chdir(saved(tmp_path, FILES | {"paper_tables/preview.tex": NOTE, "note.aux": ""}))
    assert {path.name for path in paths_of(tmp_path, **KNOWN)} == {
        "note.tex",
        "part0.tex",
        "part1.tex",
    }


BAD = {
    "is a PDF": {"copy": b"%PDF-1.5\n"},
    "the only file in": {"copy/paper.pdf": b"%PDF-1.5\n"},
    "no file or folder": {},
    "has no main file": {"copy/a.tex": "% \\documentclass{article}"},
    "is no main file": {"copy": b"\x00\xff\xfe junk"},
    "several main files ('a.tex', 'b.tex')": {"copy/a.tex": NOTE, "copy/b.tex": NOTE},
    "note.tex, line 11: the input 'parts/part0' is missing": {"copy/note.tex": FILES["note.tex"]},
    "b.tex, line 2: the input is circular: a.tex -> b.tex -> a.tex": {
        "copy/a.tex": "\\documentclass{article}\\include{b}",
        "copy/b.tex": "\n\\include{a}",
    },
    "lies outside": {"copy/a.tex": "\\documentclass{article}\\input{../b}", "b.tex": NOTE},
    "more than the limit": {"copy/a.tex": "\\documentclass{x}" + "\\input{b}" * 99}
    | {"copy/b.tex": "\\input{c}" * 99, "copy/c.tex": ""},
    "another paper": {"copy": "\\documentclass{article}\\begin{equation}\\label{first}1=1"},
    "leads outside": {"copy": tar({"../note.tex": b""})},
    "is a link": {"copy": tar({"note.tex": b""}, type=tarfile.SYMTYPE, linkname="other.tex")},
    "cannot be unpacked": {"copy": ARCHIVES["tar.gz"][0][:-40]},
}


@pytest.mark.parametrize("cause", BAD)
def test_bad_input_gets_one_line(tmp_path, cause):
    assert cause in refused(saved(tmp_path, BAD[cause]) / "copy")


@pytest.mark.parametrize("pack", [zipped, lambda files: gzip.compress(tar(files))])
def test_unpacking_stops_at_the_limit(tmp_path, monkeypatch, pack):
    monkeypatch.setattr(archives, "MAX_BYTES", 50_000)
    archive = pack({"a": bytes(30_000), "b": bytes(30_000)})
    assert "more than the limit of 100 MB" in refused(saved(tmp_path, {"copy": archive}) / "copy")
