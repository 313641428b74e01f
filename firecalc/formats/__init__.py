"""Other programs' files: heat release curves, inventories and CFAST input."""
