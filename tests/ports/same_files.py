"""usage: same_files.py PROGRAM OTHER    Fails unless two builds print and write the same bytes."""
import gzip
import pathlib
import re
import shutil
import subprocess
import sys
import tempfile

WORLD = "--seed 80888370576375432 --chunks -1,-1:1,1"
CALLS = [
    f"hash {WORLD}",
    f"export {WORLD} -o java",
    f"export {WORLD} --format classicube -o classicube.cw",
    "export --seed -3 --terrain modern --chunks 0,0:0,0 -o modern",
    "locate --seed gargamel --json --pieces",
    "pack watchtower -o watchtower.bin",
]


def content_of(path):
    if path.name == ".terrarium-sum":  # its hash covers the time in level.dat
        return path.read_bytes().rsplit(b" ", 1)[0]
    if path.name != "level.dat":
        return path.read_bytes()
    return re.sub(rb"(?s)LastPlayed.{8}", b"", gzip.decompress(path.read_bytes()))


def results_of(program):
    with tempfile.TemporaryDirectory() as folder:
        shutil.copytree("tools/example", folder, dirs_exist_ok=True)
        printed = {call: subprocess.run(f"{program} {call}", shell=True, cwd=folder, check=True,
                                        stdout=subprocess.PIPE).stdout for call in CALLS}
        written = {str(path.relative_to(folder)): content_of(path)
                   for path in pathlib.Path(folder).rglob("*") if path.is_file()}
    return {**printed, **written}


def main(program, other):
    first, second = results_of(program), results_of(other)
    different = sorted(name for name in {*first, *second} if first.get(name) != second.get(name))
    for name in different:
        print(f"The two builds differ in: {name}", file=sys.stderr)
    print(f"{len(first) - len(different)} of {len(first)} outputs and files are the same.")
    return 1 if different else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
