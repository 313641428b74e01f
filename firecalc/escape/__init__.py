"""Goal-based escape safety, after Van Herpen, Doelgerichte vluchtveiligheid (2017)."""
