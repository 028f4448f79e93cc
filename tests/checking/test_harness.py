from dsasm.algebra.field import PRIME
from dsasm.checking.cases import Case, Near, Unchecked
from dsasm.checking.errata import Misprint
from dsasm.checking.harness import claim, run_check


def verdict(limits, cases, erratum=None, **options):
    return run_check(claim("key", erratum, **options)(cases), limits)[0]


def misprint(limits, wrong, right):
    erratum = Misprint(wrong=wrong, right=right)
    return verdict(limits, lambda limits, cases: cases(limits), erratum)


def true(limits):
    return (Case(n=n, left=n + n, right=2 * n) for n in range(1, 6))


def false(limits):
    return (Case(n=n, left=n + n, right=n * n) for n in (0, 2, 3, 4))


def test_a_true_claim_records_its_range(limits):
    record = verdict(limits, true)
    assert (record["status"], record["range"], record["key"]) == (
        "exact",
        "n = 1..5; 5 cases",
        "key",
    )


def test_a_false_claim_fails_at_its_first_counterexample(limits):
    record = verdict(limits, false, conjecture=True)
    assert record["status"] == "failed"
    assert record["counterexample"] == {"at": "n = 3", "left": "6", "right": "9"}


def test_an_empty_range_fails(limits):
    record = verdict(limits, lambda limits: iter(()))
    assert (record["status"], record["reason"]) == ("failed", "the check had no cases")


def test_an_exception_fails(limits):
    record = verdict(limits, lambda limits: (Case(left=1 // n, right=1) for n in (1, 0)))
    assert record["status"] == "failed" and "ZeroDivisionError" in record["reason"]


def test_a_misprint_needs_a_counterexample_and_a_correction_that_holds(limits):
    record = misprint(limits, false, true)
    assert (record["status"], record["counterexample"]["at"]) == ("misprint", "n = 3")
    assert misprint(limits, true, true)["status"] == "failed"
    assert misprint(limits, false, false)["status"] == "failed"
    assert misprint(limits, lambda limits: 1 // 0, true)["status"] == "failed"


def test_the_status_follows_from_how_the_cases_were_made(limits):
    def sampled(limits):
        (x,) = limits.points(1)
        yield Case(left=x + x, right=2 * x)

    def unchecked(limits):
        raise Unchecked("why")

    assert verdict(limits, sampled)["status"] == "sampled"
    assert verdict(limits, sampled) == verdict(limits, sampled)
    assert verdict(limits, sampled, conjecture=True)["status"] == "supported"
    assert (
        verdict(limits, lambda _: [Near(left=1.0001, right=1, digits=3)])["status"] == "numerical"
    )
    assert verdict(limits, unchecked)["reason"] == "why"


def test_a_range_with_gaps_is_not_shown_as_whole(limits):
    def range_of(*orders):
        return verdict(limits, lambda _: (Case(n=n, left=n, right=n) for n in orders))["range"]

    assert range_of(1, 2, 3, 4, 5, 300) == "n = 1..5, 300; 6 cases"
    assert range_of(*range(2, 41, 2)) == "n = 2, 4, 6, ..., 40; 20 cases"


def test_the_small_case_is_the_first_that_says_something(limits):
    expected = {"at": "n = 4", "left": "8", "right": "8", "relation": "="}
    assert verdict(limits, true)["small_case"] == expected


def test_named_points_are_small_in_the_small_case_and_given_in_a_counterexample(limits):
    def square(limits, middle=2):
        x, y = limits.points("x y")
        yield Case(left=(x + y) ** 2, right=x**2 + middle * x * y + y**2)

    record = verdict(limits, square)
    assert record["status"] == "sampled"
    assert (record["small_case"]["at"], record["small_case"]["left"]) == ("x = 2, y = 3", "25")
    wrong = verdict(limits, lambda limits: square(limits, 3))["counterexample"]
    x, y = (int(part.split(" = ")[1]) for part in wrong["at"].split(", "))
    assert int(wrong["left"]) == (x + y) ** 2 % PRIME


def test_the_code_of_a_check_has_its_helpers(limits):
    def uses_a_helper(limits):
        return true(limits)

    code = verdict(limits, uses_a_helper)["code"]
    assert "def uses_a_helper" in code and "def true" in code and "def false" not in code
