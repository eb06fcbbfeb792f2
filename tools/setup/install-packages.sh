#!/bin/sh
# usage: install-packages.sh PACKAGE...    Installs those of these Debian packages that are missing.
# Of other systems it knows only how to get cmocka.
set -eu

have() { command -v "$1" >/dev/null; }

as_root() {
    if [ "$(id -u)" = 0 ]; then
        "$@"
    elif have sudo; then
        sudo "$@"
    else
        echo "Please run as root: $*" >&2
        exit 1
    fi
}

if have apt-get; then
    missing=
    for package; do
        dpkg-query -W -f '${Status}\n' "$package" 2>/dev/null | grep -q 'ok installed' ||
            missing="$missing $package"
    done
    [ -n "$missing" ] || exit 0
    echo "Installing$missing"
    # One broken source need not stop the others from serving.
    as_root apt-get update -qq || true
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends $missing
elif [ "$*" != libcmocka-dev ]; then
    echo "There is no apt-get here. Please install what Debian calls: $*" >&2
    exit 1
elif have dnf; then
    as_root dnf install -y libcmocka-devel
elif have pacman; then
    as_root pacman -S --needed --noconfirm cmocka
elif have apk; then
    as_root apk add cmocka-dev
elif have brew; then
    brew install cmocka
else
    echo "No known package manager is here. Please install cmocka, from https://cmocka.org." >&2
    exit 1
fi
