/* The catalogue of classic and flat worlds. */
#include "structures/console/console.h"

static const trm_spawn console_fortress_monsters[] = {
    {"blaze", 10, 2, 3}, {"zombified_piglin", 10, 4, 4}, {"magma_cube", 3, 4, 4}};
static const trm_spawn console_hut_monsters[] = {{"witch", 1, 1, 1}};

/* clang-format off */
#define CONSOLE_TYPE(id, builder, where, dimension) \
    .name = (id), .family = &(builder), .biomes = (where), .dimensions = 1 << TRM_##dimension, .in_pack = TRM_NOT_IN_PACK
#define CONSOLE_MONSTERS(list) .monsters = {list, TRM_COUNT(list), true, false}

static const trm_type_record console_types[TRM_CONSOLE_TYPES] = {
    [TRM_VILLAGE] = {CONSOLE_TYPE("village", trm_villages, TRM_BIOMES(TRM_PLAINS, TRM_DESERT), OVERWORLD),
        .clears_cities = true},
    [TRM_STRONGHOLD] = {CONSOLE_TYPE("stronghold", trm_strongholds, TRM_ALL_BIOMES, OVERWORLD), .clears_cities = true},
    [TRM_MINESHAFT] = {CONSOLE_TYPE("mineshaft", trm_mineshafts, TRM_ALL_BIOMES, OVERWORLD)},
    [TRM_FORTRESS] = {CONSOLE_TYPE("fortress", trm_fortresses, TRM_ALL_BIOMES, NETHER),
        CONSOLE_MONSTERS(console_fortress_monsters)},
    [TRM_DESERT_PYRAMID] = {CONSOLE_TYPE("desert_pyramid", trm_temples, TRM_BIOMES(TRM_IS_DESERT), OVERWORLD),
        .clears_cities = true},
    [TRM_JUNGLE_TEMPLE] = {CONSOLE_TYPE("jungle_temple", trm_temples, TRM_BIOMES(TRM_IS_JUNGLE), OVERWORLD)},
    [TRM_WITCH_HUT] = {CONSOLE_TYPE("witch_hut", trm_temples, TRM_BIOMES(TRM_IS_SWAMP), OVERWORLD),
        CONSOLE_MONSTERS(console_hut_monsters)},
};

#define CONSOLE_SET(rules, chunks, dimension, sure) \
    .siting = &(rules), .reach = {[TRM_##dimension] = (chunks)}, .dimensions = 1 << TRM_##dimension, .guaranteed = TRM_##sure

/* The stronghold comes last, so that nothing is built through it. */
static const trm_set_record console_sets[] = {
    {CONSOLE_SET(trm_mineshaft_siting, TRM_MINESHAFT_REACH, OVERWORLD, ANY_STRUCTURE), TRM_MEMBERS({TRM_MINESHAFT, 1})},
    {CONSOLE_SET(trm_village_siting, TRM_VILLAGE_REACH, OVERWORLD, ANY_STRUCTURE), TRM_MEMBERS({TRM_VILLAGE, 1})},
    {CONSOLE_SET(trm_temple_siting, TRM_TEMPLE_REACH, OVERWORLD, ANY_STRUCTURE),
        TRM_MEMBERS({TRM_DESERT_PYRAMID, 1}, {TRM_JUNGLE_TEMPLE, 1}, {TRM_WITCH_HUT, 1})},
    {CONSOLE_SET(trm_stronghold_siting, TRM_STRONGHOLD_REACH, OVERWORLD, STRONGHOLD), TRM_MEMBERS({TRM_STRONGHOLD, 1})},
    {CONSOLE_SET(trm_fortress_siting, TRM_FORTRESS_REACH, NETHER, FORTRESS), TRM_MEMBERS({TRM_FORTRESS, 1})},
};
/* clang-format on */

const trm_catalogue trm_console_catalogue = {
    .types = console_types,
    .sets = console_sets,
    .type_count = TRM_COUNT(console_types),
    .set_count = TRM_COUNT(console_sets),
    .try_fixtures = trm_try_end_fixtures,
    .own_bytes = sizeof(trm_stronghold_search),
};

bool trm_lay_out_console_start(const trm_set *set, trm_growth *layout) {
    trm_plan *plan = &layout->plan;
    if (!plan->family) {
        plan->type = set->data->members->type;
        plan->family = trm_record_of(layout->world, plan->type)->family;
        plan->claims = plan->family->manner == TRM_BUILD_ON_SURFACE;
    }
    return plan->family->grow(layout);
}

static const char *describe_console_type(const trm_config *config, trm_structure_type type,
                                         trm_dimension *dimension) {
    const trm_catalogue *catalogue = config->structures->catalogue;
    if ((uint32_t)type >= catalogue->type_count)
        return NULL;
    *dimension = trm_first_dimension(catalogue->types[type].dimensions);
    return catalogue->types[type].name;
}

static void reserve_console(trm_world *world, trm_arena *arena) {
    trm_reserve_structures(world, arena, TRM_MAX_SURFACE_PIECES);
}

/* These structures know only classic biomes, and no pack. */
static trm_status check_console(const trm_config *config) {
    return !trm_terrain_biome(config->terrain, TRM_PLAINS) || config->pack
               ? TRM_ERR_ARGUMENT
               : trm_check_rules(config);
}

const trm_structures trm_console_structures = {
    .catalogue = &trm_console_catalogue,
    .reserve = reserve_console,
    .check = check_console,
    .passes = trm_structure_passes,
    .describe_type = describe_console_type,
};
