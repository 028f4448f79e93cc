from dsasm.objects.six_vertex import configurations, from_dsasm, to_dsasm


def test_the_bijection_round_trips():
    assert all(from_dsasm(to_dsasm(C)) == C for n in range(1, 7) for C in configurations(n))
