"""A new user, with nothing but the guide."""

import pytest

from checker.text import LANGUAGES
from checker.writers.wording.language import Language
from tests.browser.first_job import first_job
from tests.browser.steps import expect, follow, press


@pytest.mark.parametrize("lang", LANGUAGES)
def test_the_first_job_goes_as_the_guide_says(workbench, lang, tmp_path):
    workbench.goto(f"{workbench.url}?lang={lang}")
    with workbench.expect_popup() as opened:
        workbench.get_by_role("link", name=Language(lang).wording("Guide"), exact=True).click()
    guide = opened.value.locator(f"article[lang={lang}]")
    expect(guide).to_be_visible()
    opened.value.wait_for_load_state()
    shown = guide.locator("img").evaluate_all("all => all.filter(one => one.naturalWidth).length")
    assert len(list(first_job(workbench, lang, tmp_path))) == shown


def test_a_wide_grid_offers_its_further_columns(workbench):
    press(workbench, "steel-midship")
    follow(workbench, "Data: Structure")
    grid = workbench.locator("#members")
    expect(grid.get_by_role("button", name="Earlier columns")).to_be_disabled()
    grid.get_by_role("button", name="Further columns").click()
    expect(grid.get_by_role("button", name="Earlier columns")).to_be_enabled()
