import pytest

from checker.text import Quantity, Text, phrase
from checker.writers.wording.language import Language

ENGLISH, INDONESIAN = Language("en"), Language("id")


def test_indonesian_has_decimal_commas_and_no_ambiguous_groups():
    assert INDONESIAN.quantity(1192.21, "m3") == "1192,21 m3"
    assert INDONESIAN.number(1_250_000.0) == "1 250 000"


def test_typeset_figures_use_the_printer_s_signs():
    typeset = Language("en", typeset=True)
    assert typeset.quantity(-2.5, "kN/m2") == "−2.5\u00a0kN/m²"
    assert typeset.quantity(30.0, "deg") == "30°"


def test_a_rule_s_own_indonesian_is_used_and_english_stands_in_for_none():
    assert INDONESIAN.say(Text("Freeboard", "Lambung timbul")) == "Lambung timbul"
    assert INDONESIAN.say(Text("Guardrail height")) == "Guardrail height"


def test_a_phrase_is_translated_with_its_figures():
    told = phrase("short by {amount}", amount=Quantity(1.83, "mm"))
    assert (ENGLISH.say(told), INDONESIAN.say(told)) == ("short by 1.83 mm", "kurang 1,83 mm")


def test_two_figures_in_one_sentence_never_print_alike():
    told = phrase("{a} exceeds {b}", a=12.5302412345, b=12.5299212345)
    assert ENGLISH.say(told) == "12.5302 exceeds 12.5299"


def test_braces_in_a_user_s_text_are_not_placeholders():
    assert ENGLISH.say(phrase("{a} and {b}", a="{b}", b="x")) == "{b} and x"


def test_a_formula_s_commas_become_semicolons_beside_decimal_commas():
    assert INDONESIAN.figures_in('max(0.2, f("1.5, a"))') == 'max(0,2; f("1.5, a"))'


def test_an_unknown_language_is_refused():
    with pytest.raises(ValueError, match="en, id"):
        Language("fr")
