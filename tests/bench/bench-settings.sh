#!/bin/sh
# usage: bench-settings.sh SEED DIM STAGE ARENA ROWS TERRAIN STRUCTURES CITIES
# Prints the C that bench.h declares.
set -eu

refuse() {
    echo "$1" >&2
    exit 2
}

capitals() { echo "$1" | tr a-z A-Z; }

case $2 in
overworld | nether | end) ;;
*) refuse "DIM=$2: choose overworld, nether or end" ;;
esac
case $3 in
biomes | terrain | surface | carved | structures | decorated | full) ;;
*) refuse "STAGE=$3: choose biomes, terrain, surface, carved, structures, decorated or full" ;;
esac
case $4 in
*[!0-9]* | 0?* | ??????????*) refuse "ARENA=$4: give a number of bytes, or 0 for the smallest" ;;
esac
case $5 in
*[!0-9]* | 0?* | ??????*) refuse "ROWS=$5: give a number of rows, or 0 for all" ;;
esac

# As octal escapes, so that any seed stays text.
seed=$(printf %s "$1" | od -An -v -to1 | tr -d '\n' | sed 's/  *\([0-7]\)/\\\1/g; s/ //g')
sh tools/footprint/world-settings.sh "$6" "$7" "$8"
cat <<END
#include "tests/bench/bench.h"
const bench_settings settings = {"$seed", TRM_$(capitals "$2"), TRM_STAGE_$(capitals "$3"), $4, $5,
    WORLD_FIELDS};
END
