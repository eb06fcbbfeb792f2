/* The catalogue of classic and flat worlds. */
#include "structures/console/console.h"

#define CONSOLE_POOL_RECORDS 1344

_Static_assert(CONSOLE_POOL_RECORDS >= TRM_MAX_PIECES + TRM_PIECES_PER_STEP, "any one plan fits");

/* The stronghold comes last, so that nothing is built through it. */
static const trm_console_set *const console_sets[] = {
    &trm_mineshaft_set, &trm_village_set, &trm_temple_set, &trm_stronghold_set, &trm_fortress_set};

const char *trm_describe_console_type(const trm_config *config, trm_structure_type type,
                                      trm_dimension *dimension) {
    static const char *const names[TRM_CONSOLE_TYPES] = {
        [TRM_VILLAGE] = "village",
        [TRM_STRONGHOLD] = "stronghold",
        [TRM_MINESHAFT] = "mineshaft",
        [TRM_FORTRESS] = "fortress",
        [TRM_DESERT_PYRAMID] = "desert_pyramid",
        [TRM_JUNGLE_TEMPLE] = "jungle_temple",
        [TRM_WITCH_HUT] = "witch_hut",
    };
    (void)config;
    *dimension = type == TRM_FORTRESS ? TRM_NETHER : TRM_OVERWORLD;
    return (uint32_t)type < TRM_CONSOLE_TYPES ? names[type] : NULL;
}

static bool console_set_has(const trm_world *world, const trm_set *set, trm_structure_type type) {
    const trm_console_set *own = set->data;
    (void)world;
    return type >= own->first_type && type <= own->last_type;
}

static bool console_site_in_cell(const trm_world *world, const trm_set *set, trm_site cell,
                                 trm_site *site) {
    const trm_console_set *own = set->data;
    return own->site_in_cell(world, cell.x, cell.z, site);
}

static trm_answer next_console_site(trm_world *world, const trm_set *set, const trm_area *chunks,
                                    size_t *cursor, trm_site *site) {
    const trm_console_set *own = set->data;
    trm_fixed_sites fixed = {.count = 0};
    if (own->try_fixed_sites && !own->try_fixed_sites(world, chunks, &fixed))
        return TRM_ASK_AGAIN;
    if (*cursor >= (size_t)fixed.count)
        return TRM_NO;
    *site = fixed.sites[(*cursor)++];
    return TRM_YES;
}

static bool lay_out_console_start(const trm_set *set, trm_growth *layout) {
    const trm_console_set *own = set->data;
    if (!layout->plan.family) {
        layout->plan.family = own->family;
        layout->plan.type = (uint16_t)own->first_type;
        layout->plan.claims = own->family->manner == TRM_BUILD_ON_SURFACE;
    }
    return own->family->grow(layout);
}

static const trm_siting console_siting = {console_set_has, console_site_in_cell, next_console_site,
                                          lay_out_console_start};

trm_answer trm_describe_console_set(const trm_world *world, uint16_t index, trm_set *set) {
    if (index >= TRM_COUNT(console_sets))
        return TRM_NO;
    const trm_console_set *own = console_sets[index];
    if (set->dimension != (own == &trm_fortress_set ? TRM_NETHER : TRM_OVERWORLD))
        return TRM_ASK_AGAIN;
    set->siting = &console_siting;
    set->data = own;
    set->spacing = own->spacing ? (uint16_t)own->spacing(&world->config) : 0;
    set->reach = (uint8_t)own->family->reach;
    return TRM_YES;
}

trm_type_traits trm_console_traits(const trm_world *world, trm_structure_type type) {
    static const trm_spawn in_fortress[] = {
        {"blaze", 10, 2, 3}, {"zombified_piglin", 10, 4, 4}, {"magma_cube", 3, 4, 4}};
    static const trm_spawn in_hut[] = {{"witch", 1, 1, 1}};
    trm_type_traits traits = {0};
    traits.name = trm_describe_console_type(&world->config, type, &traits.dimension);
    for (size_t i = 0; i < TRM_COUNT(console_sets); i++)
        if (type >= console_sets[i]->first_type && type <= console_sets[i]->last_type)
            traits.family = console_sets[i]->family;
    if (type == TRM_FORTRESS)
        traits.monsters = (trm_spawn_override){in_fortress, TRM_COUNT(in_fortress), true, false};
    else if (type == TRM_WITCH_HUT)
        traits.monsters = (trm_spawn_override){in_hut, TRM_COUNT(in_hut), true, false};
    return traits;
}

static const trm_catalogue console_catalogue = {
    .describe_set = trm_describe_console_set,
    .traits_of = trm_console_traits,
    .try_fixtures = trm_try_end_fixtures,
    .own_bytes = sizeof(trm_stronghold_search),
    .pool_records = CONSOLE_POOL_RECORDS,
};

static void reserve_console(trm_world *world, trm_arena *arena) {
    trm_reserve_structures(world, arena, &console_catalogue);
}

/* These structures know only classic biomes, and no pack. */
static trm_status check_console(const trm_config *config) {
    return config->terrain->modern || config->pack ? TRM_ERR_ARGUMENT : trm_check_rules(config);
}

const trm_structures trm_console_structures = {
    .reserve = reserve_console,
    .check = check_console,
    .step = trm_step_structures,
    .describe_type = trm_describe_console_type,
};
