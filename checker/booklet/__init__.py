"""A designer's booklet, read into a draft submission."""
