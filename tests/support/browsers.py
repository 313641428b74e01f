"""The real Chromium behind a script that can make it crash or freeze."""

from pathlib import Path

from apps.reports.system import find_chromium

_CHROMIUM = find_chromium()
_WAYS = {
    "works": 'exec "$chromium" "$@"',
    "crashes": 'echo "FATAL: out of luck" >&2; kill -KILL $$',
    "freezes": '(sleep 0.2; kill -STOP $$) >/dev/null 2>&1 3>&- 4>&- & exec "$chromium" "$@"',
}


class Browser:
    def __init__(self, folder):
        self.path, self._starts = str(folder / "browser"), folder / "browser-starts"
        self._once = folder / "browser-once"
        self._starts.touch()
        self.behave("works")

    def behave(self, way):
        script = Path(f"{self.path}.new")
        script.write_text(
            f'#!/bin/sh\nchromium="{_CHROMIUM}"\necho $$ >> "{self._starts}"\n'
            f'mv "{self._once}" "{self._once}.$$" 2>/dev/null && . "{self._once}.$$"\n{_WAYS[way]}\n'
        )
        script.chmod(0o755)
        script.replace(self.path)

    def behave_once(self, way):
        self._once.write_text(_WAYS[way])

    def uninstall(self):
        Path(self.path).unlink()

    @property
    def starts(self):
        """The id of each process that was started."""
        return [int(line) for line in self._starts.read_text().split()]
