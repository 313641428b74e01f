"""Reading a fire load inventory from a spreadsheet."""
