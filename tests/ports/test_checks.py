"""Gives each check something that it must refuse, and something near it that it must accept."""

import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path
from types import SimpleNamespace

from report import Port

HERE = Path(__file__).resolve().parent
COMPILER = ["arm-none-eabi-gcc", "-mcpu=cortex-m3", "-mthumb", "-O2", "-ffreestanding", "-ffunction-sections"]


class Unbounded(Exception):
    pass


class WithCompiler(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def compile(self, code, name="sample"):
        stem = self.folder / name
        stem.parent.mkdir(parents=True, exist_ok=True)
        Path(f"{stem}.c").write_text(code)
        subprocess.run([*COMPILER, "-fcallgraph-info=su", f"-fdump-tree-optimized={stem}.gimple",
                        f"-fdump-ipa-cgraph={stem}.symbols", "-c", f"{stem}.c", "-o", f"{stem}.o"], check=True)
        return f"{stem}.o"

    def footprint(self, sources, folder, map_path=os.devnull):
        result = subprocess.run([os.environ["FOOTPRINT"], "TARGET=port", "WORLD=sample", f"FOLDER={folder}", "JSON=-",
                                 f"MAP={map_path}", f"LOG={os.devnull}", f"HEADER={os.devnull}", *sources],
                                capture_output=True, text=True)
        if result.returncode:
            raise Unbounded(result.stderr)
        return json.loads(result.stdout)


class Symbols(WithCompiler):
    def check(self, *objects):
        return subprocess.run(["sh", HERE / "symbols.sh", "arm-none-eabi-objdump", *objects],
                              capture_output=True, text=True)

    def test_accepts_tables_integer_helpers_and_the_four(self):
        result = self.check(
            self.compile('const char *const names[] = {"a"}; int other(void) { return 1; }', "other"),
            self.compile("void *memset(void *, int, unsigned); int other(void);"
                         "long long f(long long a, char *p) { memset(p, 0, a); return a / other(); }"))
        self.assertEqual((result.returncode, result.stderr), (0, ""))

    def test_refuses_and_names_the_cause(self):
        for cause, code in {
            "malloc": "void *malloc(unsigned); void *f(void) { return malloc(1); }",
            "strlen": "unsigned strlen(const char *); unsigned f(char *s) { return strlen(s); }",
            "__aeabi_fmul": "float f(float x) { return x * x; }",
            "__aeabi_i2d": "double f(int x) { return x; }",
            ".bss": "int f(void) { static int calls; return ++calls; }",
            ".data": 'const char *names[] = {"a"};',
            "shared": "__attribute__((common)) int shared;",
        }.items():
            with self.subTest(cause):
                result = self.check(self.compile(code))
                self.assertEqual(result.returncode, 1)
                self.assertIn(cause, result.stderr)


class Stack(WithCompiler):
    def deepest(self, *files):
        objects = [self.compile(code, f"file{index}") for index, code in enumerate(files)]
        return self.footprint([Path(path).name for path in objects], self.folder)

    def test_follows_hooks_of_the_right_type_across_files(self):
        footprint = self.deepest(
            "struct a; typedef int hook(struct a *); extern hook *const table[];"
            "int run(int i, struct a *a) { volatile char pad[100]; pad[0] = 1; return table[i](a) + pad[0]; }",
            "struct a; struct b;"
            "static int fits(struct a *a) { volatile char pad[1000]; pad[0] = 1; return pad[0]; }"
            "static int differs(struct b *b) { volatile char pad[3000]; pad[0] = 1; return pad[0]; }"
            "static int reads(const struct a *a) { volatile char pad[2000]; pad[0] = 1; return pad[0]; }"
            "int (*const readers[])(const struct a *) = {reads};"
            "int (*const table[])(struct a *) = {fits}; int (*const others[])(struct b *) = {differs};")
        self.assertEqual([step["function"] for step in footprint["stack_path"]], ["run", "fits"])
        self.assertGreater(footprint["stack_bytes"], 1100)

    def test_refuses_recursion(self):
        with self.assertRaisesRegex(Unbounded, "recursion: even > odd > even"):
            self.deepest("int odd(int); int even(int n) { return n ? 2 * odd(n - 1) : 1; }",
                         "int even(int); int odd(int n) { return n ? 3 * even(n - 1) : 0; }")

    def test_refuses_a_variable_length_array(self):
        with self.assertRaisesRegex(Unbounded, "no fixed size"):
            self.deepest("int f(int n) { volatile char pad[n]; pad[0] = 1; return pad[0]; }")


class Ports(WithCompiler):
    SOURCES = {"gen/core/ground": "int ground(void) { volatile char pad[PAD]; pad[0] = 1; return pad[0]; }",
               "structures/console/house": "int house(void) { return 2; }",
               "structures/city/tower": "int tower(void) { volatile char pad[TALL]; pad[0] = 1; return pad[0]; }"}

    def link(self, program, expression):
        main = self.compile(f"int ground(void), house(void); int main(void) {{ return {expression}; }}", "port/main")
        objects = [self.folder / "port" / f"{name}.o" for name in self.SOURCES]
        subprocess.run([*COMPILER, "-nostdlib", f"-Wl,--gc-sections,-e,main,-Map={self.folder}/port/{program}.map",
                        main, *objects, "-o", self.folder / "program"], check=True)
        footprint = self.footprint([name + ".c" for name in self.SOURCES], self.folder / "port",
                                   self.folder / f"port/{program}.map")
        (self.folder / f"port/{program}.json").write_text(json.dumps(footprint))

    def faults(self, pad=100, tall=5000, painted=100, hash_="00ff", terrain="ground()", limits=""):
        for name, code in self.SOURCES.items():
            self.compile(code.replace("PAD", str(pad)).replace("TALL", str(tall)), "port/" + name)
        self.link("firmware", "ground() + house()")
        self.link("terrain_only", terrain)
        (self.folder / "port/firmware.log").write_text(f"painted_stack {painted}\nworst_step 9\nhash {hash_}\n")
        port = Port(self.folder, "port," + limits)
        return " ".join(port.faults(SimpleNamespace(name="host", figures={"hash": "00ff"})))

    def test_accepts_a_sound_port(self):
        self.assertEqual(self.faults(limits="worst_step=9"), "")
        footprint = json.loads((self.folder / "port/firmware.json").read_text())
        self.assertEqual(footprint["rom_by_module"]["structures/console"], 4)

    def test_refuses_each_broken_promise(self):
        self.assertIn("hash differs", self.faults(hash_="00fe"))
        self.assertIn("above the limit of 4,096", self.faults(pad=4096))
        self.assertIn("above the limit of 6,144", self.faults(tall=6144))
        self.assertIn("painting found more", self.faults(painted=1000))
        self.assertIn("worst step is 9", self.faults(limits="worst_step=8"))
        self.assertIn("links structures/console", self.faults(terrain="ground() + house()"))


if __name__ == "__main__":
    unittest.main()
