"""The style sheets that the screen and the PDF share, in the order in which they apply."""

SHARED_STYLE_SHEETS = ("css/base.css", "css/results.css", "css/event_trees.css", "css/findings.css")
