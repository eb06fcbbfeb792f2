/* Reads the values that users type. Each parser is false unless it understands all of the text. */
#ifndef TOOLS_PARSE_H
#define TOOLS_PARSE_H

#include "tools/io/area.h"
#include "tools/io/shard.h"

#define MAX_SHARDS 1000000000

bool parse_integer(const char *text, int32_t low, int32_t high, int32_t *value);

/* "X,Z". Numbers too large for any world are cut to one that is still too large. */
bool parse_position(const char *text, chunk_position *position);

/* "X0,Z0:X1,Z1": any two opposite corners. */
bool parse_area(const char *text, chunk_area *area);

/* "A..B", or one number for both. */
bool parse_seeds(const char *text, seed_range *seeds);

/* "K/N", K from 1 to N. */
bool parse_shard(const char *text, task_shard *shard);

/* A number with an optional K, KiB, M or MiB, up to `most`. */
bool parse_bytes(const char *text, size_t most, size_t *bytes);

/* One of `names`, which ends with NULL. */
bool parse_name(const char *text, const char *const *names, size_t *index);

/* Whether `typed` is the start of `word`, or a slip or two away from it. */
bool resembles(const char *typed, const char *word);

#endif
