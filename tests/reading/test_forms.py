"""A file gives the clean values, or a message that names its cause; never other values in silence."""

from collections import Counter

import pytest

from reading import forms


@pytest.mark.parametrize("start", [0, 600])
def test_one_data_set_in_any_form(start):
    outcomes = {seed: forms.outcome(*forms.random_file(seed)) for seed in range(start, start + 600)}
    assert {seed: found for seed, found in outcomes.items() if found[0].isupper()} == {}
    assert Counter(outcomes.values())["clean"] > 450


def test_a_damaged_file_gets_an_answer_or_a_message():
    assert {forms.damaged(seed)[0].lower() for seed in range(400)} >= {"c", "r"}
