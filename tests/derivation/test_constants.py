import pytest

from dsasm.derivation import constants
from dsasm.derivation.symbols import L


@pytest.mark.parametrize("j", [1, 2])
@pytest.mark.slow
def test_a_supplied_integral_is_verified(j, monkeypatch):
    monkeypatch.setitem(constants.ANTIDERIVATIVES, j, 2 * constants.ANTIDERIVATIVES[j])
    with pytest.raises(ArithmeticError, match=f"L.{j} has that integral"):
        constants._integral(L**2 + L)
