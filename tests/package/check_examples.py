"""Runs the examples of the manual.

usage: check_examples.py [--make] PROGRAM PAGE...

An example is an indented line. Those that call the program run in the page's order, in a folder that
holds a copy of tools/example and each fenced block that has a file name after its language. One must
exit 0 unless its comment says "exits N". A C block must stand in a test, white space and
includes aside.

Make's examples build for every port and take many minutes, so they run only with --make. Without
it, their targets must exist.
"""
import concurrent.futures
import os
import pathlib
import re
import shutil
import subprocess
import sys
import tempfile
import zipfile

FENCE = re.compile(r"^```(\w*) ?(\S*)\n(.*?)^```$", re.M | re.S)
CALLS_PROGRAM = re.compile(r"(^|[\s'\"])terrarium [a-z-]")
PREPARES_FILES = re.compile(r"(mkdir|cp|cat|sort|cmp|rsync) ")
SECONDS = 120


def squeezed(text):
    return re.sub(r"#include.*|\s+", "", text)


def example_lines(text):
    joined = re.sub(r"\\\n\s*", "", FENCE.sub("", text))
    return [line.strip() for line in joined.splitlines() if line.startswith("    ")]


def furnish(folder, text):
    shutil.copytree("tools/example", folder, dirs_exist_ok=True)
    shutil.copytree("tools/example", folder / "tools/example")
    for games_folder in (".minecraft/saves", "ClassiCube/maps"):
        (folder / games_folder).mkdir(parents=True)
    with zipfile.ZipFile(folder / "client.jar", "w") as jar:
        jar.writestr("pack.mcmeta", '{"pack": {"pack_format": 48, "description": ""}}')
        jar.writestr("data/minecraft/tags/worldgen/biome/is_nowhere.json", '{"values": []}')
    for _, name, content in FENCE.findall(text):
        if name:
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_text(content)


def play_a_game(folder, library):
    subprocess.run(["cc", "-Igen", "tools/example/walker.c", library, "-o", folder / "walker"],
                   check=True)
    subprocess.run([folder / "walker", folder / "game.sav"], check=True, stdout=subprocess.DEVNULL)


def fault_of(line, folder, environment, seconds):
    wanted = re.search(r"#.*exits (\d)", line)
    try:
        result = subprocess.run(["bash", "-o", "pipefail", "-c", line], cwd=folder, env=environment,
                                stdin=subprocess.DEVNULL, capture_output=True, timeout=seconds)
    except subprocess.TimeoutExpired:
        return f"{line}\n    ran for more than {seconds} s"
    if result.returncode == (int(wanted[1]) if wanted else 0):
        return None
    return f"{line}\n    exits {result.returncode}: {result.stderr.decode(errors='replace').strip()}"


class Manual:
    def __init__(self, program, runs_make):
        self.path = f"{pathlib.Path(program).resolve().parent}:{os.environ['PATH']}"
        self.runs_make = runs_make
        self.library = pathlib.Path(program).with_name("libterrarium.a")
        sources = [*pathlib.Path("tests").rglob("*.c"), *pathlib.Path("tools/example").rglob("*.c")]
        self.tested_c = "".join(squeezed(source.read_text()) for source in sources)
        rules = subprocess.run(["make", "-qp", "FORCE"], capture_output=True, text=True).stdout
        self.targets = set(re.findall(r"^([a-z][\w-]*):", rules, re.M))

    def fault_of_make(self, line):
        words = re.sub(r"#.*|\w+=('[^']*'|\S*)", "", line).split()[1:]
        unknown = [word for word in words if word not in self.targets]
        if unknown:
            return f"{line}\n    there is no target {unknown[0]}"
        return fault_of(line, ".", os.environ, None) if self.runs_make else None

    def outcomes(self, page):
        """A fault or None for each example."""
        text = pathlib.Path(page).read_text()
        outcomes = [None if squeezed(code) in self.tested_c else f"no test holds\n{code}"
                    for language, _, code in FENCE.findall(text) if language == "c"]
        with tempfile.TemporaryDirectory() as folder:
            furnish(pathlib.Path(folder), text)
            if "game.sav" in text:
                play_a_game(pathlib.Path(folder), self.library)
            environment = {**os.environ, "HOME": folder, "PATH": self.path}
            for line in example_lines(text):
                if re.match(r"make( |$)", line):
                    outcomes.append(self.fault_of_make(line))
                elif CALLS_PROGRAM.search(line) or PREPARES_FILES.match(line):
                    outcomes.append(fault_of(line, folder, environment, SECONDS))
        return outcomes


def main(arguments):
    runs_make = arguments[0] == "--make"
    program, *pages = arguments[runs_make:]
    manual = Manual(program, runs_make)
    with concurrent.futures.ThreadPoolExecutor(1 if runs_make else os.cpu_count()) as pool:
        results = list(zip(pages, pool.map(manual.outcomes, pages)))
    faults = [f"{page}: {fault}" for page, outcomes in results for fault in outcomes if fault]
    for fault in faults:
        print(fault, file=sys.stderr)
    count = sum(len(outcomes) for _, outcomes in results)
    print(f"{count - len(faults)} of {count} examples work.")
    return 1 if faults or count == 0 else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
