"""Jobs: folders of plain files that keep a review from its first submission to its letter."""
