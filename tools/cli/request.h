/* What a call of the program asks for, with every default filled in. */
#ifndef TOOLS_REQUEST_H
#define TOOLS_REQUEST_H

#include "tools/io/shard.h"
#include "tools/rules/rule_book.h"
#include "tools/run/runner.h"
#include "tools/save/edited_world.h"

/* In the order of the help. */
typedef enum option_id {
    OPTION_OUTPUT,
    OPTION_FORMAT,
    OPTION_OVERWRITE,
    OPTION_SEEDS,
    OPTION_HAS,
    OPTION_ALL_BIOMES,
    OPTION_SEED,
    OPTION_SIZE,
    OPTION_TERRAIN,
    OPTION_LARGE_BIOMES,
    OPTION_EDITION,
    OPTION_NO_STRUCTURES,
    OPTION_FORCE,
    OPTION_RULES,
    OPTION_PACK,
    OPTION_CITIES,
    OPTION_CITY,
    OPTION_SAVE,
    OPTION_ANY_WORLD,
    OPTION_DIM,
    OPTION_CHUNKS,
    OPTION_STAGE,
    OPTION_NEAR,
    OPTION_PIECES,
    OPTION_AT,
    OPTION_CUT,
    OPTION_FLOOR,
    OPTION_DIG,
    OPTION_DRAIN,
    OPTION_FROM,
    OPTION_SCALE,
    OPTION_RADIUS,
    OPTION_LAYERS,
    OPTION_MACHINE,
    OPTION_BUDGET,
    OPTION_CHECK,
    OPTION_ONLY,
    OPTION_JSON,
    OPTION_SHARD,
    OPTION_ARENA,
    OPTION_THREADS,
    OPTION_COUNT
} option_id;

typedef uint64_t option_set;
#define WITH(option) ((option_set)1 << (option))

/* Which world; which part of it; and with what means. */
#define WORLD_OPTIONS                                                                              \
    (WITH(OPTION_SEED) | WITH(OPTION_SIZE) | WITH(OPTION_TERRAIN) | WITH(OPTION_LARGE_BIOMES) |    \
     WITH(OPTION_EDITION) | WITH(OPTION_NO_STRUCTURES) | WITH(OPTION_FORCE) | WITH(OPTION_RULES) | \
     WITH(OPTION_CITIES) | WITH(OPTION_CITY) | WITH(OPTION_PACK))
#define SAVE_OPTIONS (WITH(OPTION_SAVE) | WITH(OPTION_ANY_WORLD))
#define AREA_OPTIONS (WITH(OPTION_DIM) | WITH(OPTION_CHUNKS))
#define RUNNER_OPTIONS (WITH(OPTION_ARENA) | WITH(OPTION_THREADS))

typedef struct cli_request {
    const char *given[OPTION_COUNT]; /* each option's text: "" for a flag, NULL if absent */
    const char **operands;
    size_t operand_count;

    trm_config config;
    trm_rules rules;
    trm_forced_start *forced; /* owns rules.starts */
    byte_buffer forced_names; /* of its first entries; each ends with a zero */
    rule_book file_rules;     /* owns rules.customs */
    byte_buffer rules_paths;  /* each ends with a zero */
    const char **pack_paths;
    size_t pack_count;
    byte_buffer pack_blob;
    trm_pack pack;
    byte_buffer only; /* patterns for trm_name_matches */
    trm_city_profile cities;
    byte_buffer city_settings; /* each ends with a zero */
    edited_world edits;
    trm_dimension dimension;
    chunk_area area; /* the whole dimension without --chunks */
    trm_stage stage;
    chunk_position at, near; /* in blocks */
    int32_t cut, floor, dig, view_turns;
    int32_t scale;
    size_t arena_bytes, budget_bytes;
    trm_level_config view;
    size_t machine; /* an index into machine_names */
    uint32_t threads;
    seed_range seeds;
    task_shard shard;
    cut_tally *cuts; /* reported when the command ends; may be NULL */
} cli_request;

cli_request request_defaults(void);

/* Checks the options against each other, and fills in the defaults that depend on others. */
outcome request_complete(cli_request *request);

/* Refuses a chunk beyond the border. `source` and `text` say where the user gave it. */
outcome request_check_inside(const cli_request *request, chunk_position position,
                             const char *source, const char *text);

/* A job over the request's area that only lacks its callbacks. */
chunk_job request_job(const cli_request *request, const char *label);

#endif
