import os
from pathlib import Path
from unittest import mock

from dsasm.workflow import checksums


def test_a_large_file_is_read_again_only_once_it_is_written(here):
    large = Path("counts.txt")
    large.write_bytes(b"1" * 3_000_000)
    digest, before = checksums.checksum(large), large.stat()
    with mock.patch.object(checksums, "sha256", side_effect=AssertionError):
        assert checksums.checksum(large) == digest
    while large.stat().st_ctime_ns == before.st_ctime_ns:  # until the clock ticks
        large.write_bytes(b"2" * 3_000_000)
    os.utime(large, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert checksums.checksum(large) != digest
    checksums.state_file("digests", large).write_text("damaged")
    assert checksums.checksum(large) == checksums.sha256(large)
