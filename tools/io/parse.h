/* Reads the values that users type, in options and in files. Each parser is false unless it
 * understands all of the text. Blanks around a value and letter case never matter. */
#ifndef TOOLS_PARSE_H
#define TOOLS_PARSE_H

#include "tools/io/area.h"
#include "tools/io/shard.h"

#define MAX_SHARDS 1000000000
#define MAX_PLAIN_NAME_BYTES 512

bool is_blank(const char *text);
bool starts_with_number(const char *text);

bool parse_integer(const char *text, int32_t low, int32_t high, int32_t *value);

/* A chunk, "X,Z". Numbers too large for any world are cut to one that is still too large. */
bool parse_position(const char *text, chunk_position *position);

/* A block: "X,Z" or "X,Y,Z", or as the game shows it, "100.5 / 64 / -40.2". Y is dropped. */
bool parse_block_position(const char *text, chunk_position *position);

/* "X0,Z0:X1,Z1": any two opposite corners. */
bool parse_area(const char *text, chunk_area *area);

/* "A..B", or one number for both. "1e6" is a million. */
bool parse_seeds(const char *text, seed_range *seeds);

/* "K/N", K from 1 to N. */
bool parse_shard(const char *text, task_shard *shard);

/* A number up to `most`, with an optional B, K, KB, KiB, M, MB or MiB. Each K is 1024. */
bool parse_bytes(const char *text, size_t most, size_t *bytes);

/* true or false, yes or no, on or off, 1 or 0. */
bool parse_flag(const char *text, bool *flag);

/* Also by the game's ids, such as "minecraft:the_nether". */
bool parse_dimension(const char *text, trm_dimension *dimension);

typedef struct plain_name {
    char text[MAX_PLAIN_NAME_BYTES];
} plain_name;

/* In small letters, with _ for a space or hyphen, and without "minecraft:". Empty if too long. */
plain_name plain_name_of(const char *typed);

/* Whether the two have the same plain name. */
bool is_name(const char *typed, const char *name);

/* One of `names`, which ends with NULL. */
bool parse_name(const char *text, const char *const *names, size_t *index);

/* Whether `typed` is the start of `word`, or a slip or two away from it. */
bool resembles(const char *typed, const char *word);

#endif
