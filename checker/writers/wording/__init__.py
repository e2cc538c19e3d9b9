"""What every format says alike: findings, outcomes and figures, in the reader's language."""
