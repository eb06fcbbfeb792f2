"""usage: test_shared.py LIBRARY PROGRAM    Uses the shared library from Python, through ctypes."""

import ctypes
import json
import re
import subprocess
import sys
import unittest

LIBRARY, PROGRAM = sys.argv[1:3]


def output_of(*command):
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


class Config(ctypes.Structure):
    _fields_ = [("seed", ctypes.c_int64), ("size", ctypes.c_int32), ("terrain", ctypes.c_void_p),
                ("other_fields", ctypes.c_uint64 * 32)]


class Chunk(ctypes.Structure):
    _fields_ = [(name, ctypes.c_int32) for name in "x z min_y height dimension stage".split()] + [
        ("palette", ctypes.c_void_p), ("blocks", ctypes.POINTER(ctypes.c_uint8))]


class SharedLibrary(unittest.TestCase):
    def test_exports_the_names_of_the_header_and_no_others(self):
        header = output_of("cc", "-E", "-P", "gen/terrarium.h")
        header = re.sub(r"static inline.*?\n}\n|typedef [^{;]*;", "", header, flags=re.DOTALL)
        objects = " ".join(re.findall(r"extern const \w+ ([^;]*);", header))
        declared = {*re.findall(r"\b(trm_\w+)\(", header), *re.findall(r"\btrm_\w+", objects)}
        symbols = output_of("nm", "-D", "--defined-only", LIBRARY).splitlines()
        self.assertEqual({line.split()[-1] for line in symbols}, declared)

    def test_makes_the_column_that_the_program_does(self):
        trm = ctypes.CDLL(LIBRARY)
        trm.trm_arena_bytes.restype = ctypes.c_size_t
        trm.trm_result.restype = ctypes.POINTER(Chunk)
        trm.trm_block_name.restype = ctypes.c_char_p
        classic = ctypes.addressof(ctypes.c_char.in_dll(trm, "trm_classic"))
        config = ctypes.byref(Config(seed=7, terrain=classic))
        arena = (ctypes.c_uint64 * (trm.trm_arena_bytes(config) // 8 + 1))()
        world = ctypes.c_void_p()
        size = ctypes.c_size_t(ctypes.sizeof(arena))
        self.assertEqual(trm.trm_open(ctypes.byref(world), config, arena, size), 0)
        self.assertEqual(trm.trm_generate(world, 0, 2, -3), 0)
        chunk = trm.trm_result(world).contents
        column = [trm.trm_block_name(ctypes.c_void_p(chunk.palette), block).decode()
                  for block in chunk.blocks[:chunk.height]]

        printed = json.loads(output_of(PROGRAM, "chunk", "--seed", "7", "--no-structures", "2,-3"))
        runs = printed["columns"][0]
        self.assertEqual(column, [printed["palette"][block]
                                  for count, block in zip(runs[::2], runs[1::2])
                                  for _ in range(count)])


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
