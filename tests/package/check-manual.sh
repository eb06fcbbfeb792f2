#!/bin/sh
# usage: check-manual.sh PROGRAM PAGE
# Fails if groff finds fault with the page, or it lacks a command or option that --help shows.
set -eu
if groff -man -ww -z "$2" 2>&1 | grep . >&2; then exit 1; fi

commands=$("$1" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z][a-z]*\) .*/\1/p')
[ -n "$commands" ] || { echo "$1 --help lists no commands" >&2; exit 1; }
options=$(for command in $commands; do "$1" "$command" --help; done | grep -oE -e '--[a-z-]+' | sort -u)
# The line after each .TP is the heading of an entry.
headings=$(sed -n '/^\.TP/{n;s/\\-/-/g;s/["]/ /g;s/$/ /;p;}' "$2")

status=0
for word in $commands $options; do
    case $headings in
    *" $word "*) ;;
    *) echo "$2 has no entry for $word" >&2; status=1 ;;
    esac
done
exit $status
