from dsasm.counting import kernel


def test_marks_a_kernel_that_agrees_with_the_plain_recurrence(script, tmp_path):
    script("compile_kernel", output=tmp_path / "done")
    assert (tmp_path / "done").read_text() == "compiled\n"


def test_refuses_a_kernel_that_does_not(refusal, tmp_path, monkeypatch):
    monkeypatch.setattr(kernel, "extend", lambda *_: None)
    assert "disagrees with the recurrence" in refusal("compile_kernel", output=tmp_path / "done")
