#!/bin/sh
# usage: shards.sh PROGRAM    The path must be absolute.
set -eu
export TERRARIUM="$1"
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
export PARALLEL_HOME="$scratch"

fail() {
    echo "check-shards: $*" >&2
    exit 1
}

# usage: in_shards COUNT ARGUMENT...    All at once; {} stands for a shard's number.
in_shards() {
    count=$1
    shift
    seq "$count" | parallel --keep-order --jobs "$count" '"$TERRARIUM"' "$@" --shard "{}/$count"
}

check_find() {
    "$TERRARIUM" find "$@" > one.txt
    in_shards 7 find "$@" > shards.txt
    [ -s one.txt ] || fail "find $* lists no seed"
    cmp one.txt shards.txt || fail "the shards of find $* differ from one run"
}

# Leaves out the time of the export, the 8 bytes after its name.
timeless_level() {
    gzip -dc "$1/level.dat" | od -An -v -tx1 | tr -d '\n' |
        sed 's/ 4c 61 73 74 50 6c 61 79 65 64\( ..\)\{8\}//'
}

same_world() {
    diff -r -x level.dat -x .terrarium-sum one/world "$1" && [ -f "$1/level.dat" ] &&
        [ "$(timeless_level one/world)" = "$(timeless_level "$1")" ]
}

check_export() {
    rm -rf one shared apart
    mkdir one shared apart apart/1 apart/2 apart/3
    "$TERRARIUM" export "$@" -o one/world
    in_shards 5 export "$@" -o shared/world
    same_world shared/world || fail "the shards of export $* differ from one run"

    in_shards 3 export "$@" -o 'apart/{}/world'
    twice=$(find apart -type f | cut -d / -f 3- | sort | uniq -d)
    [ -z "$twice" ] || fail "several shards of export $* wrote $twice"
    cp -R apart/2/world apart/3/world apart/1
    "$TERRARIUM" export "$@" -o apart/1/world --shard 1/3
    same_world apart/1/world || fail "the gathered shards of export $* differ from one run"
}

check_find --seeds -5000..5000 --has village:200 --has jungle:300
check_find --seeds 1..300 --terrain modern --has village:200
check_export --seed glacier --force village:0,0 --chunks -3,-3:2,2
check_export --seed 1 --terrain modern --chunks -1,0:0,0
echo "The shards of find and export together equal one run."
