import pytest

import checker
from checker.booklet.draft import draft_from
from tests.booklet.printing import as_html


@pytest.fixture(scope="session")
def vocabulary():
    return checker.load_rules().library.vocabulary


@pytest.fixture
def imported(vocabulary):
    """The draft of some lines and tables, or of a document's bytes."""

    def read(content, suffix="html"):
        data = content if isinstance(content, bytes) else as_html(content)
        return draft_from({f"booklet.{suffix}": data}, vocabulary)

    return read
