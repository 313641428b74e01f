"""Small sound buildings for the tests of the law, to be varied one fact at a time."""

from firecalc import Project, ProjectResults, run_project

_CONCRETE = [{"material": "normal_concrete", "thickness_m": 0.2}]


def door(width_m=1.2, height_m=2.3, **fields):
    return {"width_m": width_m, "height_m": height_m} | fields


def room(name="A", use="office", **changes):
    """400 m² for 40 people, which meets every checked rule at any height up to 70 m."""
    return {
        "name": name,
        "use": use,
        "length_m": 20,
        "width_m": 20,
        "height_m": 3,
        **dict.fromkeys(("ceiling", "walls", "floor"), _CONCRETE),
        "fire_load_mj_m2": 400,
        "growth_time_s": 300,
        "hrr_density_kw_m2": 250,
        "occupants": 40,
        "walking_distance_m": 14,
        "exits": [door(count=2)],
        "wbdbo_min": 60,
        "structure_resistance_min": 120,
    } | changes


def building(*rooms, top_m=0, bbl=None, **parts):
    """`bbl=False` switches the check off."""
    law = None if bbl is False else {"highest_floor_m": top_m} | (bbl or {})
    data = {"format_version": 1, "project": {"name": "Proef"}, "compartments": list(rooms), "bbl": law}
    return Project.parse(data | parts)


def row(project, topic, compartment="A"):
    """None where the rule does not apply."""
    checks = ProjectResults(project, {}).bbl_checks()
    return next((item for item in checks if (item.compartment, item.topic) == (compartment, topic)), None)


def tie(name="Tie", protection_mm=0):
    """Bare, it fails within 15 minutes of standard fire; under 60 mm of board it lasts for hours."""
    section = {"kind": "other", "section_factor_per_m": 200, "utilisation": 0.5}
    return {"name": name, "protection_mm": protection_mm} | section


def scenario(subject, name="S", **fields):
    return {"name": name, "subject": subject, "compartment": "A", "objective": "O"} | fields


def steel(name="S", protection_mm=60, **fields):
    return scenario("structure", name, action="standard", members=[tie(protection_mm=protection_mm)]) | fields


def objective(subject, **fields):
    return {"name": "O", "subject": subject} | fields


def claim(topic, **fields):
    return {"topic": topic, "compartment": "A", "deviation": "d", "measure": "m", "objective": "O"} | fields


def judged(project):
    """The verdict of its first equivalence, and the codes of the reasons."""
    first = run_project(project).equivalences()[0]
    return first.verdict, [reason.code for reason in first.reasons]
