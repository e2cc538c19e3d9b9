"""The manual, as the workbench serves it."""

import pytest

from checker.resources import DOCS


@pytest.mark.parametrize(("lang", "title"), [("en", "Your first job"), ("id", "Pekerjaan pertama")])
def test_the_guide_opens_in_the_chosen_language_with_its_pictures(visitor, lang, title):
    text = visitor.get(f"/manual/?lang={lang}").text
    assert f"<title>{title}" in text
    assert 'src="data:image/png;base64,' in text


def test_changing_the_language_leads_to_the_same_page(visitor):
    assert '<article lang="id">' in visitor.get("/manual/guide/letter.md?lang=id").text
    assert '<h1 id="the-letter">' in visitor.get("/manual/guide/id/letter.md?lang=en").text


def test_a_page_with_no_translation_is_shown_in_english(visitor):
    text = visitor.get("/manual/reference/commands.md?lang=id").text
    assert '<article lang="en">' in text
    assert "Halaman ini berbahasa Inggris" in text


def test_a_booklet_is_saved_and_not_shown(visitor):
    answer = visitor.get("/manual/examples/booklet-a.html")
    assert answer.headers["Content-Disposition"].startswith("attachment")
    assert answer.data == (DOCS / "examples" / "booklet-a.html").read_bytes()


@pytest.mark.parametrize("name", ["../README.md", "%2e%2e/pyproject.toml", "guide", "none.md"])
def test_nothing_else_is_served(visitor, name):
    assert visitor.get(f"/manual/{name}").status_code == 404
