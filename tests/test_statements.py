import re

from dsasm.statements import PLACES, places


def test_the_places_are_complete_and_hold_no_prose():
    assert all(place["page"] and place["near"] and place["section"] for place in places().values())
    rows = PLACES.read_text().split("\n", 1)[1]  # the first line describes the copy
    assert not re.search(r"\b[g-z][a-z]+ [a-z]{2,}", rows)
