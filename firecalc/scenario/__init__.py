"""What all subjects share: objectives, scenarios, doubts, and the `Subject` interface in `subject.py`."""
