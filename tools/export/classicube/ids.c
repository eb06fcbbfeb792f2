#include "tools/export/classicube/ids.h"

#include "tools/numbers.h"

#include <stdlib.h>

/* Lanterns and slabs come first in any town, and must leave ids for the land beyond it. */
#define MAX_SMALL_DEFINITIONS 90

/* The first row that fits counts. A door cannot open there, so it is left out. End stone must not
 * be sand, which would fall. */
/* clang-format off */
static const struct {
    const char *blocks;
    uint8_t id;
} own_blocks[] = {
    {"air *_air *_door *_trapdoor *_fence_gate", CLASSICUBE_AIR},
    {"stone infested_stone stone_stairs", 1}, {"grass_block", CLASSICUBE_GRASS}, {"dirt", 3},
    {"cobblestone cobblestone_stairs infested_cobblestone", 4}, {"oak_planks oak_stairs", 5},
    {"*_sapling", 6}, {"bedrock", CLASSICUBE_BEDROCK}, {"water bubble_column", CLASSICUBE_WATER},
    {"lava", CLASSICUBE_LAVA}, {"sand suspicious_sand", 12}, {"gravel suspicious_gravel", 13},
    {"gold_ore", 14}, {"iron_ore", 15}, {"coal_ore", 16}, {"oak_log oak_wood", 17},
    {"oak_leaves", 18}, {"*sponge", 19}, {"glass glass_pane", 20}, {"white_wool", 36},
    {"gold_block", 41}, {"iron_block", 42}, {"smooth_stone smooth_stone_slab[type=double]", 43},
    {"!*[type=top] !*[type=double] smooth_stone_slab", 44}, {"bricks brick_stairs", 45},
    {"tnt", 46}, {"bookshelf", 47}, {"mossy_cobblestone", 48}, {"obsidian", 49},
    {"!*[type=top] !*[type=double] cobblestone_slab", 50}, {"ladder", 51},
    {"sandstone sandstone_stairs cut_sandstone chiseled_sandstone smooth_sandstone end_stone", 52},
    {"snow", 53}, {"fire soul_fire", 54}, {"ice frosted_ice", 60}, {"magma_block", 62},
    {"quartz_pillar", 63}, {"chest trapped_chest barrel crafting_table", 64},
    {"stone_bricks stone_brick_stairs chiseled_stone_bricks cracked_stone_bricks "
     "infested_stone_bricks", 65},
};
/* clang-format on */

static int32_t colour_distance(uint32_t a, uint32_t b) {
    int32_t sum = 0;
    for (uint32_t shift = 0; shift < 24; shift += 8)
        sum += abs((int32_t)(a >> shift & 0xFF) - (int32_t)(b >> shift & 0xFF));
    return sum;
}

/* For when the ids have run out: of like size, and then of the nearest colour. */
static size_t nearest_definition(const classicube_ids *ids, const block_definition *wanted) {
    size_t best = 0;
    int32_t least = INT32_MAX;
    for (size_t i = 0; i < ids->count; i++) {
        const block_definition *const other = &ids->definitions[i];
        int32_t distance = colour_distance(other->colour, wanted->colour) +
                           1000 * (other->is_solid != wanted->is_solid);
        for (size_t side = 0; side < COUNT_OF(other->box); side++)
            distance += 20 * abs(other->box[side] - wanted->box[side]);
        best = distance < least ? i : best;
        least = int_min(least, distance);
    }
    return best;
}

static size_t defined(classicube_ids *ids, const block_definition *wanted) {
    const bool is_small = !definition_is_cube(wanted);
    for (size_t i = 0; i < ids->count; i++)
        if (definitions_agree(&ids->definitions[i], wanted))
            return i;
    if (ids->count == MAX_DEFINITIONS || (is_small && ids->small_count == MAX_SMALL_DEFINITIONS))
        return nearest_definition(ids, wanted);
    ids->small_count += is_small;
    ids->definitions[ids->count] = *wanted;
    return ids->count++;
}

static uint8_t find_id(classicube_ids *ids, const char *name, trm_state state,
                       trm_block_kind kind) {
    for (size_t i = 0; i < COUNT_OF(own_blocks); i++)
        if (trm_name_matches(name, own_blocks[i].blocks))
            return own_blocks[i].id;
    if (trm_is_liquid(kind))
        return CLASSICUBE_WATER;
    block_definition definition;
    if (define_block(&definition, name, kind))
        return (uint8_t)(CLASSICUBE_FIRST_DEFINED + defined(ids, &definition));
    return state == TRM_NO_STATE ? CLASSICUBE_AIR : (uint8_t)trm_state_id(state, TRM_CLASSIC_IDS);
}

uint8_t classicube_id(classicube_ids *ids, const char *name, trm_state state, trm_block_kind kind) {
    if (state >= COUNT_OF(ids->known))
        return find_id(ids, name, state, kind);
    if (ids->known[state] == 0)
        ids->known[state] = (uint16_t)(find_id(ids, name, state, kind) + 1);
    return (uint8_t)(ids->known[state] - 1);
}

void classicube_write_definitions(nbt_writer *nbt, const classicube_ids *ids) {
    nbt_open_compound(nbt, "BlockDefinitions");
    nbt_int(nbt, "ExtensionVersion", 1);
    for (size_t i = 0; i < ids->count; i++)
        write_definition(nbt, &ids->definitions[i], (uint8_t)(CLASSICUBE_FIRST_DEFINED + i));
    nbt_close_compound(nbt);
}
