#!/bin/sh
# usage: compare-rom.sh SIZE FOLDER WORLD...
# Fails unless amalgamated-WORLD logs what world-WORLD does, in at most 5% more ROM.
set -eu
size=$1 folder=$2
shift 2

rom_of() { "$size" "$folder/$1.elf" | awk 'NR == 2 { print $1 + $2 }'; }

status=0
printf '%-8s %8s %13s\n' world archive amalgamation
for world; do
    archive=$(rom_of "world-$world")
    joined=$(rom_of "amalgamated-$world")
    printf '%-8s %8s %13s\n' "$world" "$archive" "$joined"
    if [ $((joined * 100)) -gt $((archive * 105)) ]; then
        echo "$world: over 5% more ROM; see tools/package/parts.txt" >&2
        status=1
    fi
    grep -q '^hash ' "$folder/world-$world.log" || status=1
    diff "$folder/world-$world.log" "$folder/amalgamated-$world.log" >&2 || status=1
done
exit $status
