from dsasm.counting import plain


def test_marks_a_kernel_that_agrees_with_the_plain_step(script, tmp_path):
    script("compile_kernel", output=tmp_path / "done")
    assert (tmp_path / "done").read_text() == "compiled\n"


def test_refuses_a_kernel_that_does_not(refusal, tmp_path, monkeypatch):
    monkeypatch.setattr(plain, "even_order_values", lambda *_: [0])
    assert "disagrees with the plain step" in refusal("compile_kernel", output=tmp_path / "done")
