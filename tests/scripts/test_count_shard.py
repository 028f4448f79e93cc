from support import DSASMS

from dsasm.counting.plan import Plan
from dsasm.counting.shard_file import read_band


def test_holds_the_residues_of_the_counts(script, tmp_path):
    script("count_shard", n_max=12, index=1, output=tmp_path / "shard.npz")
    primes, values = read_band(tmp_path / "shard.npz", Plan(12), 1, range(1, 13))
    assert len(primes) > 1
    assert values.tolist() == [[count % int(p) for count in DSASMS] for p in primes]


def test_refuses_a_shard_outside_the_plan(refusal, tmp_path):
    message = refusal("count_shard", n_max=12, index=2, output=tmp_path / "shard.npz")
    assert "from 0 to 1, not 2" in message
