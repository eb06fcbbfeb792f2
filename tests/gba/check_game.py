"""usage: check_game.py BUILD

Plays the demo's game, cuts the power, and plays on with the same cartridge. The screenshots and the
save stay in BUILD/gba/screens."""

import math
import sys
import unittest

from emulator import SCREENS, host_columns, play, position, screen

SAVE = SCREENS / "game.sav"
SEED = "juniper"  # the title's eighth suggestion, with open land ahead
FRAMES_PER_TICK = 5
PLACED = {"dug": "air", "oak_planks": "oak_planks", "torch": "torch", "bricks": "bricks"}

# It ends in the middle of the game, as a power cut would.
FIRST_LIFE = f"""
    sav:{SAVE} wait:30 {"press:R " * 7} press:START until:playing wait:30 shot:arrival
    press:A wait:60 hold:UP wait:600 shot:walk wait:600 hold: until:idle
    hold:B+DOWN wait:25 hold: wait:20 shot:before
    hold:LEFT wait:25 hold: press:R press:R hold:RIGHT wait:25 hold: press:L
    hold:RIGHT wait:25 hold: press:SELECT press:L hold:LEFT wait:25 hold: press:SELECT press:L
    wait:600 shot:built
"""
SECOND_LIFE = f"""
    sav:{SAVE} until:atlas press:START until:playing until:idle wait:450 shot:again
    press:START until:atlas press:UP press:START wait:60 shot:foreign press:B until:atlas
"""
THIRD_LIFE = f"sav:{SAVE} until:atlas press:UP press:START wait:60 press:SELECT until:playing"


def likeness(name, other_name):
    """The share of the picture below the bar that is the same."""
    rows = zip(screen(name)[12:], screen(other_name)[12:])
    same = [pixel == other for row, other_row in rows for pixel, other in zip(row, other_row)]
    return sum(same) / len(same)


def blocks_at(events, *world):
    columns = host_columns([(event["x"], event["z"]) for event in events], *world)
    return [columns[event["x"], event["z"]][event["y"]] for event in events]


class Game(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        SAVE.unlink(missing_ok=True)
        cls.first = play(FIRST_LIFE)
        cls.second = play(SECOND_LIFE)
        edits = [{**event, "kind": kind} for kind in PLACED for event in cls.first[kind]]
        edits.sort(key=lambda edit: edit["tick"])
        cls.edits = list({tuple(position(edit)): edit for edit in edits}.values())
        print(f"first life: {cls.first['saved'][-1]}\nsecond life: {cls.second['left'][0]}")

    def test_the_player_walks_into_new_chunks(self):
        start, end = self.first["playing"][0], self.first["saved"][-1]
        self.assertGreater(math.dist(position(start), position(end)), 24)
        self.assertGreater(end["chunks"], 40)

    def test_no_frame_is_lost(self):
        start, end = self.first["playing"][0], self.first["saved"][-1]
        self.assertEqual([end["lost"], self.second["left"][0]["lost"]], [0, 0])
        self.assertLessEqual(end["frame"] - start["frame"], end["tick"] * FRAMES_PER_TICK)

    def test_the_player_is_back_after_the_power_cut(self):
        self.assertEqual(self.second["atlas"][0]["seed"], SEED)
        self.assertEqual(position(self.second["playing"][0]), position(self.first["saved"][-1]))

    def test_what_was_built_is_back_with_its_light(self):
        self.assertGreater(likeness("again", "built"), 0.99)
        self.assertLess(likeness("again", "before"), 0.9)

    def test_the_save_opens_on_this_machine(self):
        self.assertEqual({edit["kind"] for edit in self.edits}, set(PLACED))
        saved = blocks_at(self.edits, "--save", SAVE)
        for edit, block in zip(self.edits, saved):
            self.assertIn(PLACED[edit["kind"]], block)
        self.assertNotEqual(saved, blocks_at(self.edits, "--seed", SEED))

    def test_another_world_is_erased_only_when_the_player_agrees(self):
        self.assertEqual(len(self.second["foreign"]), 1)
        kept = SAVE.read_bytes()
        third = play(THIRD_LIFE)
        erased = SAVE.read_bytes()
        SAVE.write_bytes(kept)
        self.assertEqual([third["atlas"][0]["seed"], len(third["foreign"])], [SEED, 1])
        self.assertNotEqual(erased, kept)


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
