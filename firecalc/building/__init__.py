"""The building as the engineer enters it: compartments, their contents and their measures."""
