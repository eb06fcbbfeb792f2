#!/bin/sh
# usage: check-package.sh ARCHIVE    Does what a user and a packager would, in a temporary folder.
set -eu
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
strict="-Wall -Wextra -pedantic -Wconversion -Wshadow -Werror"

fail() {
    echo "check-package: $1" >&2
    exit 1
}

# usage: try_install SOURCE DESTDIR PREFIX    Unoptimised, which halves the time.
try_install() {
    root=$2$3
    "$MAKE" -C "$1" BUILD=build CFLAGS=-O0 install DESTDIR="$2" PREFIX="$3" >/dev/null
    "$root/bin/terrarium" map --seed 1 --size 16 -o "$work/map.png" >/dev/null
    head -c 4 "$work/map.png" | grep -q PNG || fail "the installed program wrote no map"
    rm "$work/map.png"

    export PKG_CONFIG_LIBDIR="$root/lib/pkgconfig" PKG_CONFIG_SYSROOT_DIR="$2"
    "$root/bin/terrarium" --version | grep -qF "$(pkg-config --modversion terrarium)" ||
        fail "the program and the pkg-config file give different versions"
    flags=$(pkg-config --cflags --libs terrarium)
    cc -std=c99 $strict "$1/tools/example/example.c" $flags -o "$work/example"
    "$work/example" glacier | grep -q bedrock || fail "the example found no bedrock"
    cc -std=c99 $strict "$1/tools/example/walker.c" $flags -o "$work/walker"
    "$work/walker" "$work/walker.sav" | grep -q "49 of 49" || fail "the walker lit too little"
    rm "$work/walker.sav"
    printf '#include <terrarium.h>\nint main() { return trm_seed_from_text("7") != 7; }\n' |
        clang++ -std=c++11 $strict -x c++ - $flags -o "$work/from-c++"
    "$work/from-c++" || fail "a call from C++ gave a wrong result"

    cmake -S tests/package/installed -B "$work/cmake" -DCMAKE_PREFIX_PATH="$root" >/dev/null
    cmake --build "$work/cmake" >/dev/null
    "$work/cmake/example" glacier | grep -q bedrock || fail "find_package gave no working example"
    rm -r "$work/cmake"

    [ -s "$root/share/man/man1/terrarium.1" ] || fail "no manual page was installed"

    "$MAKE" -C "$1" BUILD=build uninstall DESTDIR="$2" PREFIX="$3" >/dev/null
    if find "$root" -type f | grep . >&2; then fail "uninstall left these behind"; fi
}

tar -xzf "$1" -C "$work"
try_install "$work"/terrarium-* "" "$work/prefix"
git clone --quiet . "$work/clone"
try_install "$work/clone" "$work/staging" /opt/terrarium
echo "The archive and a clone both install, work and uninstall."
