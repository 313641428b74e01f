"""Signing in: with a password or through the OpenID Connect provider, and then with a second factor."""
