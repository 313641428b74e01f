"""A folder for each subject, with its forms, charts and pages. `SUBJECT_PAGES` in the settings lists them."""
