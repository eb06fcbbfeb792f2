#include "tools/profile/arena_profile.h"

#include "gen/core/fixed.h"
#include "tools/io/progress.h"

#include <stdlib.h>
#include <string.h>

/* A written byte may happen to equal one paint, but not both. */
static const uint8_t paints[] = {0xA5, 0x5A};

typedef struct painted_arena {
    uint8_t *memory;
    uint8_t *writers;      /* for each byte, a bit for each stage that was seen to write it */
    uint8_t *last_scratch; /* as the last stage left it */
    size_t bytes, scratch_offset, scratch_bytes;
    uint8_t paint;
    progress_bar bar;
    uint64_t chunks_made;
} painted_arena;

#define ANY_STAGE 0xFF
_Static_assert(TRM_STAGE_COUNT <= 8, "a byte has a bit for each stage");

static void note_writes(painted_arena *arena) {
    for (size_t i = 0; i < arena->scratch_offset; i++)
        if (arena->memory[i] != arena->paint)
            arena->writers[i] = ANY_STAGE;
}

static size_t count_written(const painted_arena *arena, size_t offset, size_t bytes,
                            uint8_t stages) {
    size_t count = 0;
    for (size_t i = offset; i < offset + bytes; i++)
        count += (arena->writers[i] & stages) != 0;
    return count;
}

static uint8_t bit_of(trm_stage stage) {
    return (uint8_t)(1U << stage);
}

/* A stage may read what an earlier one has left in the scratch, so it is seen by what it changes.
 */
static void note_scratch_changes(painted_arena *arena, trm_stage stage) {
    const uint8_t *const scratch = arena->memory + arena->scratch_offset;
    for (size_t i = 0; i < arena->scratch_bytes; i++)
        if (scratch[i] != arena->last_scratch[i])
            arena->writers[arena->scratch_offset + i] |= bit_of(stage);
    memcpy(arena->last_scratch, scratch, arena->scratch_bytes);
}

static trm_status generate(painted_arena *arena, trm_world *world, trm_dimension dimension,
                           chunk_position position) {
    trm_status status = trm_begin(world, dimension, position.x, position.z);
    if (status != TRM_OK)
        return status;
    memset(arena->memory + arena->scratch_offset, arena->paint, arena->scratch_bytes);
    memset(arena->last_scratch, arena->paint, arena->scratch_bytes);
    do {
        const trm_stage stage = trm_next_stage(world);
        status = trm_step(world);
        if (status != TRM_BUSY || trm_next_stage(world) != stage)
            note_scratch_changes(arena, stage);
    } while (status == TRM_BUSY);
    progress_show(&arena->bar, ++arena->chunks_made);
    return status;
}

static trm_status paint_and_generate(painted_arena *arena, const trm_config *config,
                                     const arena_sample *samples, size_t sample_count,
                                     uint32_t *cuts) {
    memset(arena->memory, arena->paint, arena->bytes);
    trm_world *world = NULL;
    trm_status status = trm_open(&world, config, arena->memory, arena->bytes);
    for (size_t i = 0; i < sample_count; i++)
        for (uint64_t n = 0; n < area_count(samples[i].area) && status == TRM_OK; n++)
            status = generate(arena, world, samples[i].dimension, area_at(samples[i].area, n));
    if (status != TRM_OK)
        return status;
    note_writes(arena);
    *cuts = trm_cuts(world);
    return TRM_OK;
}

static void find_scratch(painted_arena *arena, const arena_profile *profile) {
    for (size_t i = 0; i < profile->region_count; i++) {
        const trm_region *const region = &profile->regions[i];
        if (region->shared && region->bytes > arena->scratch_bytes) {
            arena->scratch_offset = region->offset;
            arena->scratch_bytes = region->bytes;
        }
    }
}

static void add_up(arena_profile *profile, const painted_arena *arena) {
    profile->scratch.reserved = arena->scratch_bytes;
    profile->scratch.used =
        count_written(arena, arena->scratch_offset, arena->scratch_bytes, ANY_STAGE);
    profile->total = profile->scratch;
    for (size_t i = 0; i < profile->region_count; i++) {
        const trm_region *const region = &profile->regions[i];
        const size_t used = count_written(arena, region->offset,
                                          region->shared ? arena->scratch_bytes : region->bytes,
                                          bit_of(region->stage));
        profile->region_used[i] = used;
        if (region->shared)
            continue;
        profile->stages[region->stage].reserved += region->bytes;
        profile->stages[region->stage].used += used;
        profile->total.reserved += region->bytes;
        profile->total.used += used;
    }
}

outcome arena_profile_measure(arena_profile *profile, const trm_config *config, size_t bytes,
                              const arena_sample *samples, size_t sample_count) {
    *profile = (arena_profile){0};
    profile->region_count = trm_arena_regions(config, bytes, profile->regions);
    for (size_t i = 0; i < sample_count; i++)
        profile->chunks += area_count(samples[i].area);

    painted_arena arena = {
        .memory = allocate(bytes, 1),
        .writers = allocate(bytes, 1),
        .bytes = bytes,
        .bar = progress_start("memory", profile->chunks * TRM_COUNT(paints)),
    };
    find_scratch(&arena, profile);
    arena.last_scratch = allocate(arena.scratch_bytes, 1);
    trm_status status = TRM_OK;
    for (size_t i = 0; i < TRM_COUNT(paints) && status == TRM_OK; i++) {
        arena.paint = paints[i];
        status = paint_and_generate(&arena, config, samples, sample_count, &profile->cuts);
    }
    progress_erase();
    add_up(profile, &arena);
    free(arena.last_scratch);
    free(arena.writers);
    free(arena.memory);
    return status == TRM_OK ? OUTCOME_OK : FAIL("cannot generate: %s", trm_status_text(status));
}
