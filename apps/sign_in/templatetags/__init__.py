"""The tags that put signing in on the pages of other apps."""
