import pytest
from support import DSASMS

from dsasm.counting.plan import Plan
from dsasm.counting.shard_file import read_band, write_shard


def test_holds_the_residues_of_the_counts(script, tmp_path):
    script("count_shard", n_max=12, index=1, output=tmp_path / "shard.npz")
    primes, values = read_band(tmp_path / "shard.npz", Plan(12), 1, range(1, 13))
    assert len(primes) > 1
    assert values.tolist() == [[count % int(p) for count in DSASMS] for p in primes]


@pytest.mark.parametrize(
    ("change", "is_kept"),
    [("none", True), ("cut short", False), ("another kernel", False), ("missing", False)],
)
def test_a_stored_shard_is_kept_only_if_it_is_sound(script, tmp_path, change, is_kept):
    plan, fresh, stored, output = Plan(60), *(tmp_path / f"{k}.npz" for k in range(3))
    script("count_shard", n_max=60, index=1, output=fresh)
    bands = [read_band(fresh, plan, 1, band) for band in plan.bands]
    bands[-1].values[0, -1] += change == "another kernel"
    write_shard(stored, plan, 1, bands)
    data = stored.read_bytes()
    stored.write_bytes(data[:-30] if change == "cut short" else data + b"a mark")
    if change == "missing":
        stored.unlink()
    script("count_shard", n_max=60, index=1, stored=stored, output=output)
    assert output.read_bytes() == (data + b"a mark" if is_kept else fresh.read_bytes())


def test_refuses_a_shard_outside_the_plan(refusal, tmp_path):
    message = refusal("count_shard", n_max=12, index=2, output=tmp_path / "shard.npz")
    assert "from 0 to 1, not 2" in message
