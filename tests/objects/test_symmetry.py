from dsasm.objects.symmetry import act, compose


def test_rotations_are_counterclockwise():
    assert act("R+", ((1, 2), (3, 4))) == ((2, 4), (1, 3))
    assert (compose("R+", "R+"), compose("R+", "R-")) == ("R", "I")
