import hashlib
import os
import subprocess
from pathlib import Path
from unittest import mock

from dsasm.files import write_text
from dsasm.workflow.records import checksum, is_current, is_the_users, write_record


def test_a_large_file_is_read_again_only_once_it_is_written(here):
    large = Path("counts.txt")
    large.write_bytes(b"1" * 3_000_000)
    digest, before = checksum(large), large.stat()
    with mock.patch.object(hashlib, "file_digest", side_effect=AssertionError):
        assert checksum(large) == digest
    while large.stat().st_ctime_ns == before.st_ctime_ns:  # until the clock ticks
        large.write_bytes(b"2" * 3_000_000)
    os.utime(large, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert checksum(large) == hashlib.sha256(large.read_bytes()).hexdigest() != digest


def test_a_file_is_the_users_unless_a_job_wrote_its_bytes_or_git_has_them(here):
    path = Path("results/a b.txt")
    assert not is_the_users(path)
    write_text(path, "committed")
    assert is_the_users(path)
    git = ["git", "-c", "user.name=test", "-c", "user.email=test@example.org"]
    for command in (["init", "-q"], ["add", "."]):
        subprocess.run([*git, *command], check=True)
    assert is_the_users(path)
    subprocess.run([*git, "commit", "-qm", "A file"], check=True)
    assert not is_the_users(path) and not is_current(path, ["a stamp"])

    write_text(path, "built")
    write_record(path, checksum(path), "a stamp")
    assert not is_the_users(path) and is_current(path, ["a stamp"])
    assert not is_current(path, ["another"])
    write_text(path, "edited")
    assert is_the_users(path) and not is_current(path, ["a stamp"])


def test_a_record_of_version_1_1_0_still_says_whose_a_file_is(here):
    path = Path("results/a.txt")
    write_text(path, "built")
    record = f'{{"digest": "{checksum(path)}", "made_from": {{}}, "recipe": "57a3f6633e93665c"}}'
    write_text(".snakemake/dsasm/receipts" / path, record)
    assert not is_the_users(path) and not is_current(path, ["a stamp"])
