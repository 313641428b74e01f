"""The web server: Gunicorn keeps the processes alive, and Waitress speaks HTTP in each."""
