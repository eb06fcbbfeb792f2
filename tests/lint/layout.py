"""usage: layout.py ROOT    Fails where the sources break a rule of docs/architecture.md."""

import re
import sys
from collections import defaultdict
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

# A file may include those of its own layer and of the layers before it.
LAYERS = ["platform", "gen", "structures", "tools", "tests"]
LIBRARY = ("gen", "structures")
PUBLIC_HEADER = Path("gen/terrarium.h")
# These show that a game can do the same with the public header alone.
PUBLIC_ONLY = ("tools/export/", "tools/join/", "tools/render/")
# It includes the tools' folders, and they all include posix.h beside it.
PROGRAM = Path("tools/main.c")
MOST_SOURCES = 22
INCLUDE = re.compile(r'^\s*#\s*include "([^"]+)"', re.MULTILINE)
SPENDING = re.compile(r"\btrm_(?:spend|try_afford|takes_part)\((?!trm_world)[^,;]*,")


def read_includes(root):
    """For each C file, the files of the project that it includes."""
    paths = [path for layer in LAYERS for path in sorted((root / layer).rglob("*.[ch]"))]
    includes = {}
    for path in paths:
        names = [PUBLIC_HEADER if name == PUBLIC_HEADER.name else Path(name)
                 for name in INCLUDE.findall(path.read_text())]
        includes[path.relative_to(root)] = [name for name in names if (root / name).is_file()]
    return includes


def wrong_directions(includes):
    for path, names in includes.items():
        for name in names:
            if LAYERS.index(name.parts[0]) > LAYERS.index(path.parts[0]):
                yield f"{path} includes {name}, of a later layer"


def folder_cycles(includes):
    folders = defaultdict(set)
    for path, names in includes.items():
        if path != PROGRAM and path.parts[0] != "tests":
            folders[path.parent] |= {name.parent for name in names} - {path.parent}
    try:
        TopologicalSorter(folders).prepare()
    except CycleError as error:
        yield "folders include each other: " + " > ".join(map(str, reversed(error.args[1])))


def shared_names(includes):
    """Many makefiles put all objects in one folder, and so does an archive."""
    first = {}
    for path in includes:
        if path.parts[0] in LIBRARY and first.setdefault(path.name, path) != path:
            yield f"{path} has the name of {first[path.name]}"


def crowded_folders(includes):
    counts = defaultdict(int)
    for path in includes:
        counts[path.parent] += path.suffix == ".c" and path.parts[0] != "tests"
    for folder, count in counts.items():
        if count > MOST_SOURCES:
            yield f"{folder} has {count} sources: split it"


def private_headers(includes):
    for path, names in includes.items():
        for name in names if str(path).startswith(PUBLIC_ONLY) else ():
            if name.parts[0] in (*LIBRARY, "platform") and name != PUBLIC_HEADER:
                yield f"{path} includes {name}, which is private to the library"


def names_each_cost(text):
    """Whether each term of the sum that `text` begins with, up to its bracket, names a cost."""
    sums = [[""]]
    for token in re.findall(r"->|\w+|\S", text):
        if token == "(":
            sums.append([""])
        elif token == ")":
            named = ["cost" in term.lower() or term == "0" for term in sums.pop()]
            if not sums:
                return all(named)
            # Brackets hold either a count, or a sum of costs.
            if any(named) and not all(named) and not sums[-1][-1].lower().count("cost"):
                return False
            sums[-1][-1] += "cost" if all(named) else "count"
        elif token == "?":
            sums[-1] = [""]
        elif token in "+-:":
            sums[-1].append("")
        else:
            sums[-1][-1] += token
    return False


def bare_costs(root, paths):
    for path in paths:
        text = (root / path).read_text() if path.parts[0] in LIBRARY else ""
        for call in SPENDING.finditer(text):
            if not names_each_cost(text[call.end():]):
                line = text.count("\n", 0, call.start()) + 1
                yield f"{path}:{line} spends a bare number: give the cost a name"


def faults(root):
    includes = read_includes(Path(root))
    if not includes:
        return [f"{root} holds no sources"]
    rules = (wrong_directions, folder_cycles, shared_names, crowded_folders, private_headers)
    found = [fault for rule in rules for fault in rule(includes)]
    return found + list(bare_costs(Path(root), includes))


if __name__ == "__main__":
    sys.exit("\n".join(faults(sys.argv[1])) or 0)
