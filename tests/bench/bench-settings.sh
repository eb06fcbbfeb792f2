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
case $6 in
classic | flat | modern | amplified) ;;
*) refuse "TERRAIN=$6: choose classic, flat, modern or amplified" ;;
esac
case $7/$6 in
1/classic | 1/flat) structures='&trm_console_structures' ;;
1/*) structures='&trm_modern_structures' ;;
0/*) structures=NULL ;;
*) refuse "STRUCTURES=$7: give 1 or 0" ;;
esac
case $8 in
none) cities=NULL ;;
default | nodamage | safe | ancient | wasteland) cities="&trm_$8_cities" ;;
rarecities | onlycities | largecities) cities="&trm_${8%cities}_cities" ;;
tallbuildings) cities='&trm_tall_cities' ;;
*) refuse "CITIES=$8: give none, or a profile of docs/cities.md" ;;
esac

# As octal escapes, so that any seed stays text.
seed=$(printf %s "$1" | od -An -v -to1 | tr -d '\n' | sed 's/  *\([0-7]\)/\\\1/g; s/ //g')
cat <<END
#include "tests/bench/bench.h"
const bench_settings settings = {"$seed", TRM_$(capitals "$2"), TRM_STAGE_$(capitals "$3"), $4, $5, &trm_$6,
    $structures, $cities};
END
