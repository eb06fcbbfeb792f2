"""usage: check_demo.py BUILD

Plays the demo's atlas in the emulator, and compares what it shows with what the program on this
machine generates. The screenshots stay in BUILD/gba/screens."""

import sys
import unittest
from collections import defaultdict

from emulator import SCREENS, ask_host, host_columns, play, position, screen

SEED = "hargamel"  # the first suggestion, with its first letter turned up once
WORLD = ("--seed", SEED)
SCROLL_FRAMES = 40
GOLD = (255, 214, 82)

SCRIPT = f"""
    wait:30 press:R press:UP until:atlas wait:2 shot:title
    press:A press:SELECT until:heights wait:2 shot:preview
    wait:60 hold:RIGHT+DOWN wait:{SCROLL_FRAMES} hold: until:complete wait:300 shot:map
    press:SELECT press:A until:complete wait:300 shot:cut
    press:L until:complete wait:2 shot:next-cut
    hold:START until:stronghold hold: until:complete wait:300 shot:stronghold
    press:B hold:R until:village hold: wait:30
    press:B until:atlas wait:2 shot:title-again
"""


def colours_by_offset(name, zoom):
    """Each block's colour by its offset from the cursor, without the bars and the cursor."""
    rows = screen(name)
    return {
        ((x - 120) // zoom, (y - 80) // zoom): rows[y][x]
        for y in range(12, 144, zoom)
        for x in range(0, 240, zoom)
        if max(abs(x - 120), abs(y - 80)) > 10
    }


def map_samples(name, cursor, zoom):
    """Pairs of a colour on the screen and the block that should be there."""
    colours = {
        (cursor["x"] + east, cursor["z"] + south): colour
        for (east, south), colour in colours_by_offset(name, zoom).items()
    }
    columns = host_columns(colours, *WORLD)
    return [
        (colour, next(block for block in reversed(columns[place]) if block != "air"))
        for place, colour in colours.items()
    ]


def cut_samples(name, cursor):
    """The same for a cut, below the sea: above it, air shows the hills behind."""
    colours = {
        (cursor["x"] + east, cursor["y"] - down): colour
        for (east, down), colour in colours_by_offset(name, 2).items()
    }
    columns = host_columns([(x, cursor["z"]) for x, _ in colours], *WORLD)
    return [
        (colour, columns[x, cursor["z"]][y]) for (x, y), colour in colours.items() if 0 <= y < 60
    ]


def confused_colours(samples, blocks):
    """The colours that stand for more than one of these blocks."""
    meanings = defaultdict(set)
    for colour, block in samples:
        if block in blocks:
            meanings[colour].add(block)
    return {colour: meant for colour, meant in meanings.items() if len(meant) > 1}


class Demo(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.log = play(SCRIPT)
        cls.map, cls.cut, cls.next_cut, cls.stronghold = cls.log["complete"][:4]
        last = cls.stronghold
        print(f"{last['chunks']} chunks at {last['cycles']:,} cycles each; screens in {SCREENS}")

    def assert_shows(self, samples, blocks):
        for block in blocks:
            self.assertGreater(sum(seen == block for _, seen in samples), 20, f"too few {block}")
        self.assertEqual(confused_colours(samples, blocks), {})

    def test_the_keys_spell_a_seed_that_is_kept(self):
        self.assertEqual([atlas["seed"] for atlas in self.log["atlas"]], [SEED, SEED])
        self.assertEqual(screen("title"), screen("title-again"))

    def test_the_preview_comes_before_any_chunk(self):
        self.assertEqual(self.log["heights"][0]["chunks"], 0)
        self.assertGreater(len(set(colours_by_offset("preview", 4).values())), 3)

    def test_no_frame_of_scrolling_is_lost_to_the_generator(self):
        opened = self.log["opened"][0]
        moved = [self.map[axis] - opened[axis] for axis in "xz"]
        self.assertEqual(moved, [SCROLL_FRAMES // 2] * 2)

    def test_the_map_shows_the_top_blocks(self):
        samples = map_samples("map", self.map, 4)
        self.assert_shows(samples, ("snow", "sand"))

    def test_a_cut_shows_caves_and_ores(self):
        self.assert_shows(cut_samples("cut", self.cut), ("stone", "air", "coal_ore"))

    def test_a_cut_moves_north(self):
        self.assertEqual(self.next_cut["z"], self.cut["z"] - 1)
        self.assert_shows(cut_samples("next-cut", self.next_cut), ("stone", "air", "coal_ore"))

    def test_a_cut_that_is_one_block_off_would_be_noticed(self):
        samples = cut_samples("cut", self.next_cut)
        self.assertNotEqual(confused_colours(samples, ("stone", "air", "coal_ore")), {})

    def test_start_jumps_into_the_stronghold(self):
        (stronghold,) = ask_host("locate", "stronghold", "--json", *WORLD)
        self.assertEqual(position(self.stronghold), stronghold["position"])
        samples = cut_samples("stronghold", self.stronghold)
        self.assert_shows(samples, ("stone", "air", "stone_bricks"))

    def test_r_jumps_to_the_nearest_village(self):
        near = f"{self.stronghold['x']},{self.stronghold['z']}"
        village = ask_host("locate", "village", "--json", "--near", near, *WORLD)[0]
        self.assertEqual(position(self.log["village"][0])[::2], village["position"][::2])

    def test_the_time_appears_with_the_first_chunk(self):
        shown = [any(GOLD in row for row in screen(name)[144:]) for name in ("preview", "map")]
        self.assertEqual(shown, [False, True])


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
