"""Reading what people type, paste or save from a spreadsheet."""
