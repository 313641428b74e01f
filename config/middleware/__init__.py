"""Middleware for the installation as a whole, which runs before that of Django and the apps."""
