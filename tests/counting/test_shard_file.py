import numpy as np
import pytest
from support import DSASMS, ROOT

from dsasm.counting.plan import Plan
from dsasm.counting.shard_file import DamagedShardError, read_band, write_shard
from dsasm.counting.shards import compute_shard


@pytest.mark.slow
def test_no_altered_or_missing_byte_of_a_shard_changes_a_residue(tmp_path):
    plan, path = Plan(6), tmp_path / "shard.npz"
    (original,) = compute_shard(plan.bands, 0, plan.shards)
    write_shard(path, plan, 0, [original])
    data = path.read_bytes()
    flipped = (data[:k] + bytes([data[k] ^ 16]) + data[k + 1 :] for k in range(len(data)))
    for damaged in (*flipped, *(data[:k] for k in range(0, len(data), 7))):
        path.write_bytes(damaged)
        try:
            read = read_band(path, plan, 0, plan.bands[0])
        except DamagedShardError as error:
            assert "shard.npz" in str(error)
        else:  # a byte that nothing reads, such as a date
            assert all(map(np.array_equal, read, original))


def test_a_shard_of_another_run_is_refused(tmp_path):
    plan = Plan(6)
    write_shard(tmp_path / "shard.npz", plan, 0, compute_shard(plan.bands, 0, plan.shards))
    with pytest.raises(DamagedShardError, match="header"):
        read_band(tmp_path / "shard.npz", plan, 1, plan.bands[0])


def test_a_shard_in_format_1_still_opens():
    stored = read_band(ROOT / "tests" / "data" / "shard_format_1.npz", Plan(12), 0, range(1, 13))
    assert stored.values.tolist() == [[count % int(p) for count in DSASMS] for p in stored.primes]
