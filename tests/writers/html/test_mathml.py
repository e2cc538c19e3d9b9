import re
from xml.etree import ElementTree

import pytest

from checker.formula.parse import parse
from checker.problems import Place
from checker.writers.html.mathml import mathml, symbol
from checker.writers.wording.language import Language


def typeset(text, lang="en", **symbols):
    return str(mathml(parse(text, Place("test")), Language(lang, typeset=True), symbols))


def read_aloud(markup):
    """The markup on one line, with braces where the layout does the grouping."""

    def read(element):
        parts = [read(child) for child in element]
        layouts = {
            "mfrac": "{{{}}}/{{{}}}",
            "msup": "{}^{{{}}}",
            "msub": "{}_{}",
            "msqrt": "√{{{}}}",
        }
        if element.tag in layouts:
            return layouts[element.tag].format(*parts)
        return (element.text or "") + "".join(parts)

    return read(ElementTree.fromstring(f"<p>{markup.replace('<wbr>', '')}</p>"))


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("10.75 - ((300 - L) / 100)^1.5", "10.75−({300−L}/{100})^{1.5}"),
        ("a - (b - c)", "a−(b−c)"),
        ("a - (b + c) * d", "a−(b+c)·d"),
        ("-2^2", "−2^{2}"),
        ("(-2)^2", "(−2)^{2}"),
        ("(a^b)^c", "(a^{b})^{c}"),
        ("-(a + b)", "−(a+b)"),
        ("a * -b", "a·(−b)"),
        ("sqrt(r * s) + abs(x) + ceil(n / 2)", "√{r·s}+|x|+⌈{n}/{2}⌉"),
        ("(a or b) and not (c and d)", "(aorb)andnot(candd)"),
        ("24 <= L < 100", "24≤L<100"),
        ("2 * if(a > 1, b, c)", "2·(bifa>1otherwisec)"),
        ('type in ["tug"]', "type∈{“tug”}"),
        ("keel_laid >= date(2010, 7, 1)", "keel_laid≥2010-07-01"),
        ("0.00001234567891 * pi", "0.00001234567891·π"),
    ],
)
def test_the_layout_means_what_the_formula_means(formula, expected):
    assert read_aloud(typeset(formula)) == expected


@pytest.mark.parametrize(
    ("name", "expected"),
    [("theta_1", "θ_1"), ("c0", "c_0"), ("Cb", "C_b"), ("item.spacing", "spacing"), ("GM", "GM")],
)
def test_names_become_symbols(name, expected):
    assert read_aloud(symbol(name)) == expected


def test_a_rule_s_own_symbol_is_used():
    assert read_aloud(typeset("roll + 1", roll="phi_1")) == "φ_1+1"


def test_indonesian_has_decimal_commas_and_semicolons():
    assert read_aloud(typeset("max(0.2, L)", "id")) == "max(0,2;L)"


def test_texts_and_symbols_stay_text():
    markup = typeset('a == "<img src=x>"', a="<b>_<i>")
    assert not re.search("<(img|b|i)\\b", markup)
    assert read_aloud(markup) == "<b>_<i>=“<img src=x>”"


def test_a_long_formula_can_break_across_lines():
    assert typeset(" + ".join(["superstructure_length"] * 4)).count("<wbr>") == 3
