import inspect
import re

from dsasm.checking import source
from dsasm.checking.topics import checks
from dsasm.paths import topics


def test_the_code_that_is_printed_is_the_whole_function():
    for check in (check for topic in topics() for check in checks(topic)):
        whole = inspect.getsource(check.cases)
        assert (source.code(check.cases) + "\n\n").startswith(whole + "\n\n")


def _named_first():
    pass


def _named_second():
    pass


def test_helpers_are_printed_in_the_order_of_the_text_on_every_python():
    def check():
        return [_named_first() for _ in _named_second()]

    assert re.findall(r"(?m)^def (\w+)", source.code(check)) == ["_named_first", "_named_second"]
