import pytest
from support import DSASMS


@pytest.fixture
def shards(script, tmp_path):
    paths = [tmp_path / f"shard_{index}.npz" for index in range(2)]
    for index, path in enumerate(paths):
        script("count_shard", n_max=12, index=index, output=path)
    return paths


def test_gives_the_counts(script, shards, tmp_path):
    script("count_part", shards=shards, n_max=12, index=0, output=tmp_path / "part.txt")
    expected = "".join(f"{n} {count}\n" for n, count in enumerate(DSASMS, 1))
    assert (tmp_path / "part.txt").read_text() == expected


def test_names_a_truncated_shard(refusal, shards, tmp_path):
    shards[1].write_bytes(shards[1].read_bytes()[:-30])
    message = refusal("count_part", shards=shards, n_max=12, index=0, output=tmp_path / "part.txt")
    assert f"{shards[1]} is damaged" in message and "delete it" in message


def test_refuses_a_missing_shard(refusal, shards, tmp_path):
    message = refusal("count_part", shards=shards[:1], n_max=12, index=0, output=tmp_path / "part")
    assert "has 2 shards, not 1" in message
