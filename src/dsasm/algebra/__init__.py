"""Pfaffians, series, characters and finite fields: nothing here is specific to the paper."""
