"""Prints what the firmware and the compiler found on each port, and fails where a promise breaks.

usage: report.py table|memory BUILD SOURCES PORT[,FIGURE=LIMIT...]...
SOURCES is the library's C files as one argument. The table compares each hash with the first.
"""

import re
import sys
from pathlib import Path

from call_graph import LEAF_ALLOWANCE, CallGraph, Unbounded, stack_bytes
from link_map import dropped_functions, fast_bytes, rom_by_module

CLASSIC_STACK_LIMIT = 4096
ANY_STACK_LIMIT = 6144  # with modern terrain, packs and cities
CITY_QUERIES = {"trm_city_at", "trm_nearest_in_city"}
HEADER = Path(__file__).resolve().parents[2] / "gen/terrarium.h"


def unlinked_functions(map_path):
    """What a classic game cannot reach. It may make public calls that the firmware does not."""
    public = set(re.findall(r"(trm_\w+)\(", HEADER.read_text())) - CITY_QUERIES
    return {(file, name) for file, name in dropped_functions(map_path) if name not in public}


class Port:
    def __init__(self, build, sources, argument):
        self.name, *limits = filter(None, argument.split(","))
        self.limits = {"stack": CLASSIC_STACK_LIMIT, "any_stack": ANY_STACK_LIMIT}
        self.limits.update((name, int(limit)) for name, limit in (text.split("=") for text in limits))
        self.folder = Path(build, self.name)
        self.rom = rom_by_module(self.folder / "firmware.map")
        self.terrain_rom = rom_by_module(self.folder / "terrain_only.map")
        graph = CallGraph(self.folder / source for source in sources)
        self.path = graph.deepest(unlinked_functions(self.folder / "firmware.map"))
        self.figures = {"rom": sum(self.rom.values()), "stack": stack_bytes(self.path),
                        "any_stack": stack_bytes(graph.deepest())}
        for line in (self.folder / "firmware.log").read_text().splitlines():
            name, _, value = line.partition(" ")
            self.figures[name] = int(value) if value.isdigit() and name != "hash" else value

    def show(self, name):
        value = self.figures.get(name, "")
        return f"{value:,}" if isinstance(value, int) else value

    def faults(self, reference):
        if self.figures["hash"] != reference.figures["hash"]:
            yield f"its hash differs from that of {reference.name}"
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


def print_memory(port):
    print(f"{port.name}, in bytes\n")
    rows = [["", "classic", "no structures"], ["arena", port.show("arena"), port.show("terrain_arena")]]
    rows += [["ROM", port.show("rom"), f"{sum(port.terrain_rom.values()):,}"]]
    rows += [["  " + module, f"{size:,}", f"{port.terrain_rom[module]:,}"] for module, size in sorted(port.rom.items())]
    fast = [fast_bytes(port.folder / name) for name in ("firmware.map", "terrain_only.map")]
    if any(fast):
        rows += [["copied to fast RAM", *(f"{size:,}" for size in fast)]]
    print_columns(rows, "<>>")
    print()
    rows = [["stack, at worst in any world", port.show("any_stack")],
            ["stack, by painting", port.show("painted_stack")], ["stack, at worst", port.show("stack")]]
    rows += [["  " + function.name, f"{function.frame:,}"] for function in port.path]
    print_columns(rows + [["  memcpy or a compiler's helper", str(LEAF_ALLOWANCE)]], "<>")


def main(form, build, sources, *arguments):
    try:
        ports = [Port(build, sources.split(), argument) for argument in arguments]
    except Unbounded as reason:
        sys.exit(f"The stack has no bound: {reason}")
    except FileNotFoundError as error:
        sys.exit(f"{error.filename} is missing: the figures need GCC 10 or later, and GNU ld")
    if form == "table":
        print_table(ports)
    else:
        print_memory(ports[0])
    faults = [f"{port.name}: {fault}" for port in ports for fault in port.faults(ports[0])]
    sys.stdout.flush()
    sys.exit("\n".join(faults) or 0)


if __name__ == "__main__":
    main(*sys.argv[1:])
