"""Runs the demo by script, and asks the program on this machine about the same world."""

import json
import subprocess
import sys
from collections import defaultdict
from pathlib import Path

from screenshot import read_screenshot

BUILD = Path(sys.argv[1])
SCREENS = BUILD / "gba" / "screens"


def run(*command):
    arguments = [str(argument) for argument in command]
    return subprocess.run(
        arguments, check=True, stdout=subprocess.PIPE, text=True, timeout=300
    ).stdout.splitlines()


def ask_host(*arguments):
    return [json.loads(line) for line in run(BUILD / "terrarium", *arguments)]


def play(script):
    """Returns the fields of the log's lines, listed by each line's first word."""
    SCREENS.mkdir(parents=True, exist_ok=True)
    actions = [
        f"shot:{SCREENS / action[5:]}.png" if action.startswith("shot:") else action
        for action in script.split()
    ]
    events = defaultdict(list)
    for line in run(BUILD / "gba-runner", BUILD / "gba" / "terrarium.gba", *actions):
        event, *fields = line.split()
        pairs = (field.split("=") for field in fields)
        events[event].append({k: v if k in ("seed", "view") else int(v) for k, v in pairs})
    return events


def host_columns(places, *world):
    """Block names from the bottom up, by (x, z)."""
    columns = {}
    for chunk in ask_host("chunk", *world, *{f"{x >> 4},{z >> 4}" for x, z in places}):
        for index, runs in enumerate(chunk["columns"]):
            columns[chunk["x"] * 16 + index % 16, chunk["z"] * 16 + index // 16] = [
                chunk["palette"][block]
                for count, block in zip(runs[::2], runs[1::2])
                for _ in range(count)
            ]
    return columns


def screen(name):
    return read_screenshot(SCREENS / f"{name}.png")


def position(event):
    return [event["x"], event["y"], event["z"]]
