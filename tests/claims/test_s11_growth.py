from dataclasses import replace


def test_the_limit_for_dsasms_sees_a_change_in_the_seventh_digit(rerun, limits, b_files, tmp_path):
    lines = (line.split() for line in b_files["dsasm"].read_text().splitlines())
    grown = {n: int(x[:50]) * int(1e15 * 1.000001 ** (int(n) ** 2 / 2)) for n, x in lines}
    counts = (line.split() for line in b_files["dsasm"].read_text().splitlines())
    path = tmp_path / "dsasm.txt"
    path.write_text("".join(f"{n} {grown[n]}{'0' * len(x[50:])}\n" for n, x in counts))
    record = rerun("s11_growth", "ASMLeadAsympt", replace(limits, counts_file=path))
    assert record["status"] == "failed" and "name = DSASM" in record["reason"]
