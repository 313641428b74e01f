"""Writing input for NIST's zone model CFAST, for a second opinion."""
