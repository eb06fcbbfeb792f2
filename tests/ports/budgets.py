"""usage: budgets.py BUDGETS BUILD

Prints each figure of BUDGETS beside what was measured in BUILD, and fails if one is above it.
"""

import json
import platform
import re
import sys
from pathlib import Path

from report import print_columns

NATIVE = ("host", "callgrind")


def host_is_comparable():
    """The native budgets are for x86-64, where the noise uses AVX2."""
    features = Path("/proc/cpuinfo")
    return platform.machine() == "x86_64" and features.exists() and "avx2" in features.read_text()


def measured(folder, program, figure):
    if figure == "instructions":
        log = (folder / f"{program}.log").read_text()
        return int(re.search(r"^total +([\d,]+)", log, re.MULTILINE)[1].replace(",", ""))
    return json.loads((folder / f"{program}.json").read_text())[f"{figure}_bytes"]


def main(budgets, build, native=True):
    rows, faults = [["machine", "program", "figure", "now", "budget", "since 0.1.0"]], []
    for line in Path(budgets).read_text().splitlines():
        if not line or line.startswith("#"):
            continue
        machine, program, figure, release, budget = line.split()
        if machine in NATIVE and not native:
            rows.append([machine, program, figure, "skipped", budget, ""])
            continue
        now = measured(Path(build, machine), program, figure)
        change = now / int(release.replace(",", "")) - 1
        rows.append([machine, program, figure, f"{now:,}", budget, f"{change:+.1%}"])
        if now > int(budget.replace(",", "")):
            faults.append(f"{machine} {program}: {figure} is {now:,}, over its budget of {budget}")
    print_columns(rows, "<<<>>>")
    sys.stdout.flush()
    return "\n".join(faults) or (0 if len(rows) > 1 else f"{budgets} holds no budget")


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:], native=host_is_comparable()))
