"""What changed from one revision of a submission to the next."""
