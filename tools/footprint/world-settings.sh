#!/bin/sh
# usage: world-settings.sh TERRAIN STRUCTURES CITIES [PACK [RADIUS [LAYERS]]]
# Prints Make's choice of a world as macros for a trm_config: a bare machine has no command line.
set -eu

refuse() {
    echo "$1" >&2
    exit 2
}

case $1 in
classic | flat) structures=${4:+pack} structures=${structures:-console} ;;
modern | amplified) structures=modern ;;
*) refuse "TERRAIN=$1: choose classic, flat, modern or amplified" ;;
esac
case $2/${4:+pack} in
1/* | 0/) ;;
0/pack) refuse "PACK adds structures, so it does not go with STRUCTURES=0" ;;
*) refuse "STRUCTURES=$2: give 1 or 0" ;;
esac
case $3 in
none | '') cities= ;;
default | nodamage | safe | ancient | wasteland) cities=$3 ;;
rarecities | onlycities | largecities) cities=${3%cities} ;;
tallbuildings) cities=tall ;;
*) refuse "CITIES=$3: give none, or a profile of docs/cities.md" ;;
esac
case ${5:-}/${6:-} in
/ | [0-9]/* | [12][0-9]/* | 3[0-2]/*) ;;
/*) refuse "LAYERS needs a RADIUS" ;;
*) refuse "RADIUS=$5: give a number of chunks from 0 to 32" ;;
esac
case ${6:-0} in
*[!0-9]* | 0?* | ????*) false ;;
*) [ $((${6:-0} % 16)) = 0 ] ;;
esac || refuse "LAYERS=$6: give a multiple of 16, or 0 for all"

[ -z "${5:-}" ] || echo "#define WORLD_VIEW {.radius = $5, .layers = ${6:-0}}"
echo "#define WORLD_TERRAIN (&trm_$1)"
[ "$2" = 0 ] || echo "#define WORLD_STRUCTURES (&trm_${structures}_structures)"
[ -z "$cities" ] || echo "#define WORLD_CITIES (&trm_${cities}_cities)"
echo '#include "tools/footprint/world_config.h"'
