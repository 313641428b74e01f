"""A whole project: its document, the list of subjects, running it, and its conclusion."""
