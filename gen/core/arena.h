/* Divides the caller's memory. Over no memory it only counts, so that one function both measures
 * and divides, and the two cannot disagree.
 *
 *     | world | chunk | tables and caches ... | structure pieces | noise tables | scratch |
 *
 * The noise tables follow the pieces so that a large layout can run over into them: see loan.h. */
#ifndef TRM_ARENA_H
#define TRM_ARENA_H

#include "gen/terrarium.h"

#define TRM_ARENA_ALIGNMENT 8

/* Each cache says how many entries it wants at each tier, and an arena between two tiers takes them
 * all the same part of the way. Tier 0 is the least with which a chunk can be made. Tiers 1 to 3
 * add what saves most for its size, in that order, as measured on a walk through the world. At 4
 * nothing has to be borrowed, 5 holds the chunks nearby, 6 a row of a small world and 7 of a large
 * one. */
#define TRM_CACHE_TIERS 8

typedef struct trm_arena {
    uint8_t *memory;     /* NULL while counting */
    trm_region *regions; /* NULL unless somebody asks */
    size_t region_count;
    size_t taken, taken_high;          /* from the start up, and from the scratch down */
    size_t scratch_start, scratch_end; /* as they were counted; 0 while counting */
    uint32_t own_scratch[TRM_STAGE_COUNT], kept_scratch[TRM_STAGE_COUNT];

    uint32_t growth[TRM_CACHE_TIERS]; /* the bytes from each tier to the next */
    uint32_t tier;
    uint32_t past_tier; /* the part of the way to the next, with 16 fraction bits */
} trm_arena;

/* Memory that stays the taker's. It is not cleared, and NULL while counting. */
void *trm_take(trm_arena *arena, size_t bytes, trm_stage stage, const char *name);

/* The same, ending where the last one taken this way begins. */
void *trm_take_high(trm_arena *arena, size_t bytes, trm_stage stage, const char *name);

/* Memory that is the taker's from one stage of each chunk to another, and scratch in the rest. What
 * lasts to TRM_STAGE_FULL stays until the next trm_begin. Take what lasts longest first. */
void *trm_take_during(trm_arena *arena, size_t bytes, trm_stage first, trm_stage last);

/* Asks that world->scratch hold at least this much. It is a stage's own only while that runs. */
void trm_share(trm_arena *arena, size_t bytes, trm_stage stage);

/* Takes the scratch, after everybody has asked for a share. */
void *trm_take_scratch(trm_arena *arena);

/* How many entries a cache is to take room for. `wanted` must not fall from tier to tier. */
int32_t trm_cache_entries(trm_arena *arena, const uint16_t wanted[TRM_CACHE_TIERS],
                          size_t entry_bytes);

/* All that has been taken. */
size_t trm_bytes_taken(const trm_arena *arena);

/* After a count at the floor: starts anew, with caches that fill `bytes`. */
void trm_fill_caches(trm_arena *arena, size_t bytes);

/* After a count: starts anew, to hand out what was counted. */
void trm_begin_dividing(trm_arena *arena);

/* Completes arena->regions: adds each stage's scratch, and puts all in the order of offsets. */
void trm_finish_regions(trm_arena *arena);

#endif
