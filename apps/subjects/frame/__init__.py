"""The forms, charts and pages of FRAME."""
