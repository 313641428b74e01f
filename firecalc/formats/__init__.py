"""Other programs' files: reading heat release curves and inventories, and writing CFAST input."""
