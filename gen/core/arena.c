#include "gen/core/arena.h"

#include "gen/core/fixed.h"

#define TOP_TIER (TRM_CACHE_TIERS - 1)

static size_t aligned(size_t bytes) {
    return (bytes + TRM_ARENA_ALIGNMENT - 1) & ~(size_t)(TRM_ARENA_ALIGNMENT - 1);
}

static void record(trm_arena *arena, trm_region region) {
    TRM_ASSERT(arena->region_count < TRM_MAX_REGIONS);
    if (arena->regions)
        arena->regions[arena->region_count] = region;
    arena->region_count++;
}

static void *memory_at(const trm_arena *arena, size_t offset) {
    return arena->memory ? arena->memory + offset : NULL;
}

void *trm_take(trm_arena *arena, size_t bytes, trm_stage stage, const char *name) {
    const size_t offset = arena->taken;
    arena->taken += aligned(bytes);
    record(arena, (trm_region){name, offset, aligned(bytes), stage, false});
    return memory_at(arena, offset);
}

void *trm_take_high(trm_arena *arena, size_t bytes, trm_stage stage, const char *name) {
    arena->taken_high += aligned(bytes);
    const size_t offset = arena->scratch_start - arena->taken_high;
    record(arena, (trm_region){name, offset, aligned(bytes), stage, false});
    return memory_at(arena, offset);
}

/* These are stacked from the scratch's end down, and a stage's own share lies at its start. */
void *trm_take_during(trm_arena *arena, size_t bytes, trm_stage first, trm_stage last) {
    uint32_t depth = 0;
    for (trm_stage stage = first; stage <= last; stage++)
        if (arena->kept_scratch[stage] > depth)
            depth = arena->kept_scratch[stage];
    depth += (uint32_t)aligned(bytes);
    for (trm_stage stage = first; stage <= last; stage++)
        arena->kept_scratch[stage] = depth;
    return memory_at(arena, arena->scratch_end - depth);
}

void trm_share(trm_arena *arena, size_t bytes, trm_stage stage) {
    if (aligned(bytes) > arena->own_scratch[stage])
        arena->own_scratch[stage] = (uint32_t)aligned(bytes);
}

static size_t scratch_of_stage(const trm_arena *arena, trm_stage stage) {
    return (size_t)arena->own_scratch[stage] + arena->kept_scratch[stage];
}

void *trm_take_scratch(trm_arena *arena) {
    arena->scratch_end = arena->scratch_start = arena->taken + arena->taken_high;
    for (trm_stage stage = TRM_STAGE_BIOMES; stage <= TRM_STAGE_FULL; stage++)
        if (arena->scratch_start + scratch_of_stage(arena, stage) > arena->scratch_end)
            arena->scratch_end = arena->scratch_start + scratch_of_stage(arena, stage);
    return memory_at(arena, arena->scratch_start);
}

int32_t trm_cache_entries(trm_arena *arena, const uint16_t wanted[TRM_CACHE_TIERS],
                          size_t entry_bytes) {
    uint32_t entries = wanted[arena->tier];
    for (uint32_t tier = 0; tier < TOP_TIER; tier++) {
        TRM_ASSERT(wanted[tier + 1] >= wanted[tier]);
        const uint32_t more = (uint32_t)(wanted[tier + 1] - wanted[tier]);
        arena->growth[tier] += more * (uint32_t)entry_bytes;
        if (tier == arena->tier)
            entries += more * arena->past_tier >> 16;
    }
    return (int32_t)entries;
}

size_t trm_bytes_taken(const trm_arena *arena) {
    return arena->scratch_end;
}

void trm_fill_caches(trm_arena *arena, size_t bytes) {
    /* Any region may need more padding than it has at the floor. */
    const size_t least = trm_bytes_taken(arena) + arena->region_count * (TRM_ARENA_ALIGNMENT / 2);
    size_t spare = bytes > least ? bytes - least : 0;
    uint32_t tier = 0;
    for (; tier < TOP_TIER && spare >= arena->growth[tier]; tier++)
        spare -= arena->growth[tier];
    const int64_t past_tier =
        tier < TOP_TIER ? (int64_t)spare * TRM_ONE(16) / arena->growth[tier] : 0;
    *arena = (trm_arena){.tier = tier, .past_tier = (uint32_t)past_tier};
}

void trm_begin_dividing(trm_arena *arena) {
    *arena = (trm_arena){.scratch_start = arena->scratch_start,
                         .scratch_end = arena->scratch_end,
                         .tier = arena->tier,
                         .past_tier = arena->past_tier};
}

void trm_finish_regions(trm_arena *arena) {
    static const char *const names[TRM_STAGE_COUNT] = {
        "for biomes",     "for terrain",    "for surface",   "for carvers",
        "for structures", "for decoration", "for the result"};
    trm_region *const regions = arena->regions;
    for (size_t sorted = 1; sorted < arena->region_count; sorted++) {
        const trm_region next = regions[sorted];
        size_t place = sorted;
        for (; place > 0 && regions[place - 1].offset > next.offset; place--)
            regions[place] = regions[place - 1];
        regions[place] = next;
    }
    for (trm_stage stage = TRM_STAGE_BIOMES; stage <= TRM_STAGE_FULL; stage++)
        if (scratch_of_stage(arena, stage) > 0)
            record(arena, (trm_region){names[stage], arena->scratch_start,
                                       scratch_of_stage(arena, stage), stage, true});
}
