"""Tests against a real server. As a package, they can share a browser."""
