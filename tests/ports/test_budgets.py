"""A figure at its budget passes, and one above it fails."""

import contextlib
import io
import tempfile
import unittest
from pathlib import Path

import budgets

BUDGETS = """# a comment

port  world  arena         1,000      1,020
port  world  rom           2,000      2,040
port  bench  instructions  1,000,000  1,020,000
"""


def verdict(arena=1020, rom=2040, instructions="1,020,000", text=BUDGETS):
    with tempfile.TemporaryDirectory() as build, contextlib.redirect_stdout(io.StringIO()):
        port = Path(build, "port")
        port.mkdir()
        (port / "world.json").write_text(f'{{"arena_bytes": {arena}, "rom_bytes": {rom}}}')
        (port / "bench.log").write_text(f"terrain  5  9\ntotal  {instructions}  70,000  terrain\n")
        (port / "budgets.txt").write_text(text)
        return budgets.main(port / "budgets.txt", build)


class Budgets(unittest.TestCase):
    def test_accepts_figures_at_their_budgets(self):
        self.assertEqual(verdict(), 0)

    def test_refuses_one_more(self):
        self.assertIn("arena is 1,021", verdict(arena=1021))
        self.assertIn("rom is 2,041", verdict(rom=2041))
        self.assertIn("instructions is 1,020,001", verdict(instructions="1,020,001"))

    def test_refuses_a_file_without_budgets(self):
        self.assertIn("no budget", verdict(text="# nothing\n"))


if __name__ == "__main__":
    unittest.main()
