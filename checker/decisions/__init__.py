"""The reviewer's own file: decisions, findings, figures, and the rounds of a job."""
