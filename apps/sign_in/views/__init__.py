"""The pages for signing in, and for choosing how one signs in."""
