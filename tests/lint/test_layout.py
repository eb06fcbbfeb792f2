"""Gives the check of the layout a sound tree, and then one fault at a time."""

import tempfile
import unittest
from pathlib import Path

import layout

SOUND = {
    "gen/terrarium.h": [],
    "gen/core/noise.h": ["gen/terrarium.h"],
    "gen/world/world.h": ["gen/core/noise.h"],
    "structures/draw/box.h": ["gen/world/world.h"],
    "tools/export/java.c": ["gen/terrarium.h"],
    "tools/find/search.c": ["structures/draw/box.h"],
}


def faults(changes):
    with tempfile.TemporaryDirectory() as root:
        for name, includes in {**SOUND, **changes}.items():
            path = Path(root, name)
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text("".join(f'#include "{header}"\n' for header in includes))
        return "\n".join(layout.faults(root))


class Layout(unittest.TestCase):
    def test_accepts_a_sound_tree(self):
        self.assertEqual(faults({}), "")

    def test_refuses_an_include_of_a_later_layer(self):
        self.assertIn("later layer", faults({"gen/carve/cave.c": ["structures/draw/box.h"]}))

    def test_refuses_a_cycle_of_folders(self):
        self.assertIn("each other", faults({"gen/core/noise.c": ["gen/world/world.h"]}))

    def test_refuses_a_shared_name(self):
        self.assertIn("has the name of", faults({"structures/city/world.h": []}))

    def test_refuses_a_private_header_in_an_exporter(self):
        self.assertIn("private", faults({"tools/export/java.c": ["gen/core/noise.h"]}))

    def test_refuses_a_crowded_folder(self):
        crowd = {f"gen/core/part{number}.c": [] for number in range(layout.MOST_SOURCES + 1)}
        self.assertIn("split it", faults(crowd))

    def test_refuses_a_bare_cost(self):
        for cost in ("300", "ROW_COST + 12 * count", "wet ? 600 : DRY_COST", "n * (ROW_COST + 5)"):
            self.assertFalse(layout.names_each_cost(cost + ");"), cost)
        for cost in ("ROW_COST * (a->top - 1)", "wet ? WET_COST : 0", "2 * (cost + ROW_COST)"):
            self.assertTrue(layout.names_each_cost(cost + ");"), cost)
        with tempfile.TemporaryDirectory() as root:
            Path(root, "gen").mkdir()
            Path(root, "gen/lake.c").write_text("\ntrm_spend(world, 300);\n")
            self.assertIn("gen/lake.c:2 spends a bare number", layout.faults(root)[0])


if __name__ == "__main__":
    unittest.main()
