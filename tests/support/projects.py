"""The examples as data, for tests to vary."""

from config.environment import EXAMPLES_DIR
from firecalc import Project
from firecalc.escape.inputs import EscapeSituation
from firecalc.project.analyses import ANALYSES

EXAMPLE_FILE = EXAMPLES_DIR / "markthal.yaml"
MARKTHAL = Project.read(EXAMPLE_FILE.read_bytes())
FABRIEK, KANTOOR, MACHINEFABRIEK, WONING = (
    Project.read((EXAMPLES_DIR / f"{name}.yaml").read_bytes())
    for name in ("fabriek", "kantoor", "machinefabriek", "woning")
)
# One scenario, which takes no time to calculate.
SMALL_PROJECT = Project.parse(FABRIEK.as_data() | {"scenarios": FABRIEK.as_data()["scenarios"][:1]})


def situation(compartment=None, objective=None, **scenario):
    """The buffering scenario, with few samples."""
    data = MARKTHAL.situation(MARKTHAL.scenarios[0]).as_data()
    data["compartment"] |= compartment or {}
    data["objective"] |= objective or {}
    data["scenario"] |= {"sampling": {"samples": 640}} | scenario
    return EscapeSituation.parse(data)


def escape(**changes):
    return ANALYSES["escape"].run(situation(**changes))


def uncertain(quantity, distribution="normal", **fields):
    return {"quantity": quantity, "distribution": distribution} | fields
