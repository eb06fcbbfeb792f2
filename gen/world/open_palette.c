/* A palette that grows with the chunk under way. */
#include "gen/block/classic_blocks.h"
#include "gen/block/state_distance.h"
#include "gen/world/world.h"

#define ROOMY_BLOCK_ENTITIES 64
#define ROOMY_ENTITIES 32
#define NAME_LOOKUP_COST 450
#define TABLE_LOOKUP_COST 4000
#define OTHER_BLOCK_COST 30
#define STATE_DISTANCE_COST 900
#define BYTES_KEPT_PER_OVERFLOW 24 /* for blocks that the chunk does not have yet */
#define MOST_OVERFLOWS 6

static uint32_t chain_of_name(const char *name) {
    uint32_t hash = 0;
    for (; *name != '\0'; name++)
        hash = hash * 31 + (uint8_t)*name;
    return (hash * UINT32_C(0x9E3779B1) >> 16) * TRM_PALETTE_CHAINS >> 16;
}

static bool is_same_name(const char *a, const char *b) {
    if (a == b)
        return true;
    for (; *a != '\0' && *a == *b; a++)
        b++;
    return *a == *b;
}

static trm_block append_state(trm_open_palette *open, const char *name, trm_block_kind kind,
                              uint32_t chain) {
    const trm_block block = (trm_block)open->palette.count++;
    open->names[block] = name;
    open->kinds[block] = kind;
    open->older[block] = open->newest[chain];
    open->newest[chain] = block;
    return block;
}

static trm_block_kind kind_of_name(const char *name) {
    const trm_state state = trm_state_named(name);
    TRM_ASSERT(state != TRM_NO_STATE);
    return trm_state_kind(state);
}

void trm_take_open_palette(trm_world *world, trm_arena *arena) {
    if (world->palette_passes)
        return;
    world->palette_passes = trm_open_palette_passes;
    trm_open_palette *open = trm_take(arena, sizeof *open, TRM_STAGE_TERRAIN, "chunk palette");
    if (!open)
        return;
    const trm_terrain *terrain = world->config.terrain;
    const trm_palette *own = terrain->palette;
    memset(open, 0, sizeof *open);
    open->fixed = terrain->fixed_block_count;
    open->palette = (trm_palette){.names = open->names,
                                  .kinds = open->kinds,
                                  .state_named = trm_state_named,
                                  .is_open = true};
    for (uint16_t block = 0; block < open->fixed; block++)
        append_state(open, own->names[block],
                     block < TRM_NATURAL_COUNT ? trm_classic_kinds[block]
                                               : kind_of_name(own->names[block]),
                     chain_of_name(own->names[block]));
    world->open_palette = open;
}

void trm_reserve_open_palette(trm_world *world, trm_arena *arena) {
    trm_take_open_palette(world, arena);
    world->most_block_entities =
        (uint16_t)trm_max(world->most_block_entities, ROOMY_BLOCK_ENTITIES);
    world->most_entities = (uint16_t)trm_max(world->most_entities, ROOMY_ENTITIES);
}

/* TRM_UNLIKE if the palette has no state of that block. */
static int32_t find_nearest_state(trm_world *world, const char *name, trm_block *nearest) {
    const trm_open_palette *open = world->open_palette;
    int32_t least = TRM_UNLIKE;
    for (uint16_t block = 0; block < open->palette.count; block++) {
        const int32_t distance = trm_state_distance(name, open->names[block]);
        trm_spend(world, distance == TRM_UNLIKE ? OTHER_BLOCK_COST : STATE_DISTANCE_COST);
        if (distance < least) {
            least = distance;
            *nearest = (trm_block)block;
        }
    }
    return least;
}

static bool deserves_a_byte(const trm_open_palette *open, int32_t distance) {
    const int32_t free_bytes = 256 - open->palette.count;
    if (distance == TRM_UNLIKE)
        return free_bytes > 0;
    return distance >= TRM_OTHER_POSE &&
           free_bytes > (open->overflows - 1) * BYTES_KEPT_PER_OVERFLOW;
}

static trm_block add_or_merge(trm_world *world, const char *name, trm_block_kind kind,
                              uint32_t chain) {
    trm_open_palette *open = world->open_palette;
    trm_block nearest = kind.material == TRM_SOLID ? TRM_STONE : TRM_AIR;
    const int32_t distance = find_nearest_state(world, name, &nearest);
    if (deserves_a_byte(open, distance))
        return append_state(open, name, kind, chain);
    open->overflowed |= distance == TRM_UNLIKE && open->overflows < MOST_OVERFLOWS;
    world->cuts++;
    return nearest;
}

static bool find_name(trm_world *world, const char *name, uint32_t chain, trm_block *block) {
    const trm_open_palette *open = world->open_palette;
    trm_spend(world, NAME_LOOKUP_COST);
    for (*block = open->newest[chain]; !is_same_name(name, open->names[*block]);
         *block = open->older[*block])
        if (*block == TRM_AIR)
            return false;
    return true;
}

static trm_block add_name(trm_world *world, const char *name, trm_block_kind kind, uint32_t chain) {
    trm_open_palette *open = world->open_palette;
    if (open->overflows > 0 && !open->overflowed)
        return add_or_merge(world, name, kind, chain);
    if (open->palette.count < 256)
        return append_state(open, name, kind, chain);
    open->overflowed = true;
    return TRM_AIR; /* this attempt will be thrown away */
}

trm_block trm_block_of_kind(trm_world *world, const char *name, trm_block_kind kind) {
    const uint32_t chain = chain_of_name(name);
    trm_block block = TRM_AIR;
    return find_name(world, name, chain, &block) ? block : add_name(world, name, kind, chain);
}

trm_block trm_block_named(trm_world *world, const char *name) {
    const uint32_t chain = chain_of_name(name);
    trm_block block = TRM_AIR;
    if (find_name(world, name, chain, &block))
        return block;
    trm_spend(world, TABLE_LOOKUP_COST);
    return add_name(world, name, kind_of_name(name), chain);
}

trm_block trm_classic_block(trm_world *world, trm_block block) {
    if (block < TRM_NATURAL_COUNT || !world->open_palette)
        return block;
    return trm_block_of_kind(world, trm_classic_palette.names[block], trm_classic_kinds[block]);
}
