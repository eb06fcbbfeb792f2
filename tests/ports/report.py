"""Prints what the firmware and the compiler found on each port, and fails where a promise breaks.

usage: report.py BUILD PORT[,FIGURE=LIMIT...]...
The table compares each hash with the first.
"""

import json
import re
import sys
from pathlib import Path

HEADER = (Path(__file__).resolve().parents[2] / "gen/terrarium.h").read_text()
CLASSIC_STACK_LIMIT = int(re.search(r"define TRM_CLASSIC_STACK_BYTES (\d+)", HEADER)[1])
ANY_STACK_LIMIT = int(re.search(r"define TRM_STACK_BYTES (\d+)", HEADER)[1])


class Port:
    def __init__(self, build, argument):
        self.name, *limits = filter(None, argument.split(","))
        self.limits = {"stack": CLASSIC_STACK_LIMIT, "any_stack": ANY_STACK_LIMIT}
        self.limits.update((name, int(limit)) for name, limit in (text.split("=") for text in limits))
        self.folder = Path(build, self.name)
        footprint = json.loads((self.folder / "firmware.json").read_text())
        self.terrain_rom = json.loads((self.folder / "terrain_only.json").read_text())["rom_by_module"]
        self.figures = {key.removesuffix("_bytes"): value for key, value in footprint.items() if key.endswith("_bytes")}
        # A port without GCC and GNU ld says so with the limit analysed=0.
        self.analysed = self.limits.pop("analysed", 1)
        for line in (self.folder / "firmware.log").read_text().splitlines():
            name, _, value = line.partition(" ")
            self.figures[name] = int(value) if value.isdigit() and name != "hash" else value

    def show(self, name):
        value = self.figures.get(name, "")
        return f"{value:,}" if isinstance(value, int) else value

    def faults(self, reference):
        if self.figures["hash"] != reference.figures["hash"]:
            yield f"its hash differs from that of {reference.name}"
        if not self.analysed:
            return
        if not {"stack", "rom"} <= self.figures.keys():
            yield "its stack and ROM are unknown: they need GCC 10 or later, and GNU ld"
            return
        if self.figures["painted_stack"] > self.figures["stack"]:
            yield "painting found more stack in use than the call graph allows for"
        for name, limit in self.limits.items():
            if self.figures[name] > limit:
                yield f"{name.replace('_', ' ')} is {self.show(name)}, above the limit of {limit:,}"
        if not self.terrain_rom:
            yield "its link map shows nothing of the library"
        for module in self.terrain_rom:
            if module.startswith("structures"):
                yield f"a program without structures links {module}; see {self.folder}/terrain_only.map"


def print_columns(rows, alignments):
    widths = [max(map(len, column)) for column in zip(*rows)]
    for row in rows:
        print("  ".join(f"{cell:{side}{width}}" for cell, side, width in zip(row, alignments, widths)).rstrip())


def print_table(ports):
    columns = {"hash": "hash", "arena": "arena", "stack": "stack", "painted_stack": "painted",
               "any_stack": "any world", "rom": "ROM", "per_chunk": "per chunk", "unit": "in", "worst_step": "worst step",
               "worst_stage": "of stage"}
    rows = [["target", *columns.values()]]
    rows += [[port.name, *map(port.show, columns)] for port in ports]
    print_columns(rows, "<<>>>>>><><")
    print(f"{ports[0].show('chunks')} chunks of three dimensions and every structure, in the smallest arena. Sizes are in bytes.")


def main(build, *arguments):
    ports = [Port(build, argument) for argument in arguments]
    print_table(ports)
    faults = [f"{port.name}: {fault}" for port in ports for fault in port.faults(ports[0])]
    sys.stdout.flush()
    sys.exit("\n".join(faults) or 0)


if __name__ == "__main__":
    main(*sys.argv[1:])
