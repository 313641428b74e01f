"""How many web processes run, and how many threads each has."""

from config.cores import usable_cores

THREADS_A_PROCESS = 4
# Each thread keeps a connection to the database. Postgres allows 100, and workers need theirs.
MOST_THREADS = 32


def default_processes() -> int:
    """One for each core, and at least two, so that one answers while the other is busy or being replaced."""
    return min(max(usable_cores(), 2), MOST_THREADS // THREADS_A_PROCESS)


def parse_processes(text: str) -> int:
    if not text.isdecimal() or not 1 <= int(text) <= MOST_THREADS:
        raise ValueError(f"must be a whole number from 1 to {MOST_THREADS}")
    return int(text)


def threads_for(processes: int) -> int:
    return min(THREADS_A_PROCESS, MOST_THREADS // processes)
