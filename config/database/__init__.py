"""Django's two database backends, with a deadline on every call."""
