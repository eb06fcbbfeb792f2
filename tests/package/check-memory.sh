#!/bin/sh
# usage: check-memory.sh    Uses `make memory` as a game's CI would. MAKE names Make.
set -eu
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

fail() {
    cat "$work/out" >&2
    echo "check-memory: $1" >&2
    exit 1
}

memory() { "$MAKE" memory TARGET=cortex-m3 "$@" > "$work/out" 2>&1; }

# usage: shows PATTERN SETTING...
shows() {
    pattern=$1
    shift
    memory "$@" || fail "$* failed"
    grep -q -e "$pattern" "$work/out" || fail "$* does not show $pattern"
}

refuses() {
    pattern=$1
    shift
    if memory "$@"; then fail "$* passed"; fi
    grep -q -e "$pattern" "$work/out" || fail "$* does not say $pattern"
}

shows '^  structures/console ' JSON="$work/classic.json"
if grep -q 'gen/modern\|structures/city' "$work/out"; then fail "a classic game links too much"; fi
cp "$work/classic.json" "$work/kept.json"
shows '^ROM  *[0-9]*$' BASELINE="$work/classic.json" GROWTH=0
shows '^  gen/modern  *[0-9]*  *+[0-9]' BASELINE="$work/classic.json" TERRAIN=modern
shows '^  structures/console  *0  *-[0-9]' BASELINE="$work/classic.json" STRUCTURES=0 GROWTH=0
shows '^ROM of the pack ' PACK=tools/example/watchtower
shows '^level, ' RADIUS=2 LAYERS=64
shows 'emulator is not installed' cortex-m3.EMULATOR=no-such-emulator

refuses 'rom_bytes grew' CITIES=default BASELINE="$work/classic.json" GROWTH=1K JSON="$work/classic.json"
cmp "$work/classic.json" "$work/kept.json" || fail "figures that failed replaced the baseline"
refuses 'TERRAIN=alpine' TERRAIN=alpine
refuses 'LAYERS=20' RADIUS=1 LAYERS=20
refuses 'no-such-pack' PACK=no-such-pack
refuses 'no-such.json' BASELINE=no-such.json
echo '{"arena_bytes": 1}' > "$work/other.json"
refuses 'was not written by' BASELINE="$work/other.json"
echo "make memory follows the world, and compares it with a baseline."
