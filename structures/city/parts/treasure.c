/* The chests and spawners of a building. They are listed last, when a ruin has taken its share. */
#include "gen/decorate/placers.h"
#include "structures/city/parts/parts.h"

#define TREASURE_HIGH_FLOOR 4
#define TREASURE_LISTING_COST 600
#define TREASURE_DEEP_CELLAR (-3)

static const trm_loot_entry household_goods[] = {
    {"bread", 1, 4, 15},      {"apple", 1, 3, 12},       {"baked_potato", 1, 4, 10},
    {"paper", 2, 8, 12},      {"book", 1, 3, 8},         {"torch", 2, 8, 12},
    {"coal", 2, 6, 10},       {"glass_bottle", 1, 3, 6}, {"leather_boots", 1, 1, 4},
    {"oak_sapling", 1, 3, 6}, {"shears", 1, 1, 3},       {"clock", 1, 1, 2},
};
static const trm_loot_entry city_valuables[] = {
    {"iron_ingot", 2, 7, 15}, {"gold_ingot", 1, 5, 10},       {"emerald", 1, 4, 8},
    {"diamond", 1, 3, 5},     {"ender_pearl", 1, 2, 4},       {"golden_apple", 1, 1, 3},
    {"iron_sword", 1, 1, 6},  {"iron_chestplate", 1, 1, 5},   {"diamond_pickaxe", 1, 1, 2},
    {"compass", 1, 1, 5},     {"experience_bottle", 1, 4, 5},
};
static const trm_loot_entry railway_stores[] = {
    {"rail", 4, 16, 20},         {"powered_rail", 2, 6, 10}, {"detector_rail", 1, 4, 5},
    {"minecart", 1, 1, 12},      {"redstone", 4, 9, 10},     {"coal", 3, 8, 10},
    {"iron_ingot", 1, 5, 10},    {"iron_pickaxe", 1, 1, 4},  {"redstone_torch", 1, 4, 6},
    {"chest_minecart", 1, 1, 3},
};
static const trm_loot railway_loot = TRM_LOOT(railway_stores, 4, 8);
static const trm_loot household_loot = TRM_LOOT(household_goods, 3, 7);
static const trm_loot valuables_loot = TRM_LOOT(city_valuables, 3, 6);

/* Whether a floor is one of at most `most` that are spread evenly over the building. */
static bool floor_is_chosen(const trm_sheet_painter *painter, int32_t floor, int32_t most,
                            int32_t least_step) {
    const trm_lot *lot = trm_own_lot(painter->around);
    const int32_t step = trm_max((lot->floors + lot->cellars + most - 1) / most, least_step);
    const int32_t offset = (int32_t)(trm_city_block_bits(painter, 1, most, 1) & 255);
    return !lot->bare && (floor + lot->cellars + offset) % step == 0;
}

static void keep_one_mark(trm_parts_work *work, char ink, trm_block spawner) {
    trm_sheet_painter *painter = &work->painter;
    const uint32_t first = trm_pick_index(trm_city_block_bits(painter, 2, painter->marks[0].y, ink),
                                          painter->mark_count);
    for (uint32_t i = 0; i < painter->mark_count; i++) {
        const trm_marker *mark = &painter->marks[(first + i) % painter->mark_count];
        if (mark->ink == ink) {
            TRM_ASSERT(work->treasure_count < TRM_COUNT(work->treasures));
            work->treasures[work->treasure_count++] = *mark;
            trm_column(painter->world, mark->x, mark->z)[mark->y] = spawner ? spawner : mark->chest;
            return;
        }
    }
}

void trm_hide_treasures(trm_parts_work *work, int32_t floor) {
    trm_sheet_painter *painter = &work->painter;
    const trm_city_profile *profile = painter->around->profile;
    for (const trm_marker *mark = painter->marks; mark < painter->marks + painter->mark_count;
         mark++)
        if (mark->ink == '$')
            trm_column(painter->world, mark->x, mark->z)[mark->y] = trm_ink_block(painter, 'p');
    if (profile->loot && floor_is_chosen(painter, floor, TRM_MAX_CHESTS, 1))
        keep_one_mark(work, '$', TRM_AIR);
    if (profile->spawners && floor_is_chosen(painter, floor, TRM_MAX_SPAWNERS, 4))
        keep_one_mark(work, '&', TRM_SPAWNER);
    painter->mark_count = 0;
}

void trm_hide_rail_treasures(trm_parts_work *work) {
    trm_sheet_painter *painter = &work->painter;
    const trm_city_profile *profile = painter->around->profile;
    for (const trm_marker *mark = painter->marks; mark < painter->marks + painter->mark_count;
         mark++) {
        if (!(mark->ink == '$' ? profile->loot : profile->spawners))
            continue;
        work->treasures[work->treasure_count++] = *mark;
        trm_put_block(painter, (trm_position){mark->x, mark->y, mark->z},
                      mark->ink == '$' ? mark->chest : TRM_SPAWNER);
    }
    painter->mark_count = 0;
}

static const trm_loot *loot_of_chest(const trm_parts_work *work, bool remote, uint32_t bits) {
    if (trm_city_chance(trm_city_mix(bits, 'E'), work->painter.around->profile->empty_chest_chance))
        return NULL;
    if (work->crossings)
        return trm_pick_index(bits, 50) < 30 ? &trm_dungeon_loot : &railway_loot;
    const uint32_t draw = trm_pick_index(bits, remote ? 48 : 40);
    if (draw < 30)
        return &trm_dungeon_loot;
    return draw < 40 ? &household_loot : &valuables_loot;
}

static trm_entity entity_of_treasure(const trm_parts_work *work, const trm_marker *mark) {
    const trm_sheet_painter *painter = &work->painter;
    static const char *const mobs[] = {"zombie", "skeleton", "spider", "blaze", "witch"};
    const trm_chunk *chunk = &painter->world->chunk;
    const int32_t floor = trm_floor_div(
        mark->y - trm_floor_y(painter, trm_own_lot(painter->around)->level), TRM_STOREY);
    const bool remote = floor >= TREASURE_HIGH_FLOOR || floor <= TREASURE_DEEP_CELLAR;
    const uint32_t bits = trm_city_block_bits(painter, mark->x, mark->y, mark->z);
    const trm_position at = {chunk->x * 16 + mark->x, chunk->min_y + mark->y,
                             chunk->z * 16 + mark->z};
    if (mark->ink == '&')
        return (trm_entity){"mob_spawner", mobs[trm_pick_index(bits, remote ? 5 : 3)], NULL, 0, at};
    const trm_loot *loot = loot_of_chest(work, remote, bits);
    return (trm_entity){"chest", NULL, loot, loot ? trm_city_mix(bits, 'L') : 0, at};
}

bool trm_list_treasures(trm_parts_work *work) {
    trm_world *world = work->painter.world;
    for (uint8_t i = 0; i < work->treasure_count; i++) {
        const trm_marker *mark = &work->treasures[i];
        const trm_entity entity = entity_of_treasure(work, mark);
        if (trm_column(world, mark->x, mark->z)[mark->y] ==
            (mark->ink == '&' ? TRM_SPAWNER : mark->chest))
            trm_add_block_entity(world, &entity);
    }
    trm_spend(world, TREASURE_LISTING_COST * work->treasure_count);
    return true;
}
