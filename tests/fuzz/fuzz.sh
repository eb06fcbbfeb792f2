#!/bin/sh
# fuzz.sh FUZZER FOLDER SECONDS PARSER...: fuzzes one parser after the other. Each has a folder
# with its log, the corpus that the next run goes on from, and any input that made it fail.
set -u
fuzzer=$1 root=$2 seconds=$3
shift 3

status=0
for parser in "$@"; do
    folder=$root/$parser
    mkdir -p "$folder/corpus"
    # The parsers' own messages are left out; libFuzzer and the sanitizers keep their stream.
    if FUZZ_PARSER=$parser FUZZ_FOLDER=$folder "$fuzzer" -max_total_time="$seconds" -timeout=20 \
        -malloc_limit_mb=256 -close_fd_mask=3 -print_funcs=0 -artifact_prefix="$folder/" \
        "$folder/corpus" 2> "$folder/log"; then
        echo "$parser: $(grep '^Done' "$folder/log"), no finding"
    else
        grep -v '^#[0-9]' "$folder/log" | tail -n 60 >&2
        echo "$parser: failed; see $folder/log" >&2
        status=1
    fi
done
exit $status
