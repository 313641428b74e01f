"""The forms, charts and pages of the expected loss."""
