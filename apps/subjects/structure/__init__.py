"""The forms, charts and pages of steel members in fire."""
