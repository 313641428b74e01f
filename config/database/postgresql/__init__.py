"""The backend for Postgres."""
