"""Where the product's own files and the users' data are."""

import fcntl
import os
import secrets
from pathlib import Path

_HERE = Path(__file__).resolve().parent
# A wheel carries templates, static files, translations and examples inside this package.
ASSETS_DIR = _HERE / "assets" if (_HERE / "assets").is_dir() else _HERE.parent
EXAMPLES_DIR = ASSETS_DIR / "examples"


def data_dir() -> Path:
    shared = Path(os.environ.get("XDG_DATA_HOME") or _home() / ".local" / "share")
    return Path(os.environ.get("BRANDCONCEPT_DATA_DIR") or shared / "brandconcept").expanduser().resolve()


def _home() -> Path:
    try:
        return Path.home()
    except RuntimeError:
        # A container may run as a user that the system does not know.
        return Path("/")


def prepare_data_dir() -> None:
    """Create the folder, and a secret key that only this user can read."""
    data_dir().mkdir(mode=0o700, parents=True, exist_ok=True)
    if not stored_secret_key():
        folder = os.open(data_dir(), os.O_RDONLY)
        try:
            # A server and a worker that start together must end up with the same key.
            fcntl.flock(folder, fcntl.LOCK_EX)
            if not stored_secret_key():
                _write_secret_key(data_dir() / "secret-key")
        finally:
            os.close(folder)


def _write_secret_key(path: Path) -> None:
    """Write it under another name, so that a full disk leaves no part of a key."""
    if path.exists():
        # This raises for a key that is there, but that this user may not read.
        path.read_bytes()
    unfinished = path.with_suffix(".partial")
    unfinished.touch(mode=0o600)
    unfinished.write_text(secrets.token_urlsafe(50))
    unfinished.replace(path)


def stored_secret_key() -> str:
    try:
        return (data_dir() / "secret-key").read_text().strip().strip("\0")
    except (OSError, UnicodeDecodeError):
        return ""


def use_settings() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")
