"""What the library adds to a program's ROM, from the map that GNU ld wrote."""

import re
from collections import Counter
from pathlib import Path

# A long section name has a line to itself.
INPUT_SECTION = re.compile(r"^ (\.\S+)\s+0x[0-9a-f]+\s+0x([0-9a-f]+) (\S+\.o)$", re.MULTILINE)
IN_ROM = re.compile(r"\.(text|s?rodata|s?data|fast)")
LIBRARY_FOLDERS = ("gen", "structures")


def library_sections(map_path):
    """Yields the module, name and size of each section that the linker kept."""
    kept = Path(map_path).read_text().partition("Linker script and memory map")[2]
    port_folder = Path(map_path).parent
    for section, size, file in INPUT_SECTION.findall(kept):
        if IN_ROM.match(section) and port_folder in Path(file).parents:
            folders = Path(file).relative_to(port_folder).parent.parts
            if folders and folders[0] in LIBRARY_FOLDERS:
                yield "/".join(folders[:2]), section, int(size, 16)


def rom_by_module(map_path):
    sizes = Counter()
    for module, _, size in library_sections(map_path):
        sizes[module] += size
    return +sizes


def fast_bytes(map_path):
    return sum(size for _, section, size in library_sections(map_path) if section.startswith(".fast"))


def dropped_functions(map_path):
    """The object file and name of each function that the linker left out."""
    dropped = Path(map_path).read_text().partition("Linker script and memory map")[0]
    return {(Path(file).with_suffix(""), section.removeprefix(".text."))
            for section, _, file in INPUT_SECTION.findall(dropped) if section.startswith(".text.")}
