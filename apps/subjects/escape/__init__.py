"""The forms, charts and pages of safe escape."""
