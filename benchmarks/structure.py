"""Samples a second on one core, through the parametric fire and steel, beside SFEPRAPY in one run.

SFEPRAPY is built from its sources, so it runs in an environment of its own: see docs/benchmarks.md.
"""

import argparse
import json
import subprocess
import time

from config.environment import EXAMPLES_DIR
from firecalc import Project
from firecalc.project.analyses import ANALYSES, compile_kernels
from firecalc.structure.inputs import StructureSituation

PEER_SAMPLES = """
import time
from sfeprapy.mcs0 import EXAMPLE_INPUT, MCS0

study = MCS0()
study.set_inputs_dict({"office": EXAMPLE_INPUT["CASE_1"] | {"n_simulations": 3000, "fire_mode": 0}})
start = time.perf_counter()
study.run(1)
print(3000 / (time.perf_counter() - start))
"""


def samples_per_s(action: str, members: int, samples: int) -> int:
    """The whole analysis of the office example, its chunks one after the other."""
    project = Project.read((EXAMPLES_DIR / "kantoor.yaml").read_bytes())
    data = project.situation(project.scenarios[1]).as_data()
    scenario = data["scenario"]
    scenario |= {"action": action, "members": scenario["members"][:members], "sampling": {"samples": samples}}
    analysis, inputs = ANALYSES["structure"], StructureSituation.parse(data)
    analysis.run_chunk(inputs, 1)
    start = time.process_time()
    analysis.combine(
        inputs, [analysis.run_chunk(inputs, index) for index in range(analysis.chunk_count(inputs))]
    )
    return round(samples / (time.process_time() - start))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--peer", metavar="PYTHON", help="an interpreter that has SFEPRAPY")
    peer = parser.parse_args().peer
    compile_kernels()
    found = {
        "parametric, one beam": samples_per_s("parametric", 1, 102_400),
        "parametric, beam and column": samples_per_s("parametric", 2, 102_400),
        "zone model, beam and column": samples_per_s("zone", 2, 2560),
    }
    if peer:
        output = subprocess.run([peer, "-c", PEER_SAMPLES], check=True, capture_output=True, text=True).stdout
        found["SFEPRAPY, parametric"] = round(float(output.split()[-1]))
    print(json.dumps(found, indent=2))


if __name__ == "__main__":
    main()
