#!/bin/sh
# usage: need.sh COMMAND|HEADER.h|LIBRARY.so [PACKAGE...]    Fails, naming the packages, unless that exists.
wanted=$1
shift
case $wanted in
*.h) cc -E -include "$wanted" -x c /dev/null >/dev/null 2>&1 && exit 0 ;;
*.so) [ -e "$wanted" ] && exit 0 ;;
*) command -v "$wanted" >/dev/null && exit 0 ;;
esac
echo "$wanted was not found. On Debian and Ubuntu: apt-get install ${*:-$wanted}" >&2
exit 1
