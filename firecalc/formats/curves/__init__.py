"""Reading a heat release curve from a spreadsheet."""
