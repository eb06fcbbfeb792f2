/* Desert pyramids, jungle temples and witch huts: one piece each, on one grid. */
#include "structures/console/temple.h"

#include "gen/biome/biome.h"
#include "structures/console/console.h"

#define TEMPLE_SALT 14357617
#define TEMPLE_SPACING 32

static int32_t temple_spacing(const trm_config *config) {
    return trm_is_left_out(config, TRM_DESERT_PYRAMID) ? 0 : TEMPLE_SPACING;
}

static bool temple_in_cell(const trm_world *world, const trm_set *set, trm_site cell,
                           trm_site *site) {
    (void)set;
    *site = trm_grid_site(world, cell.x, cell.z, TEMPLE_SPACING, TEMPLE_SALT);
    return true;
}

/* TRM_ANY_TEMPLE where none belongs. */
static trm_structure_type temple_of_biome(const trm_world *world, uint8_t biome) {
    for (int32_t type = TRM_DESERT_PYRAMID; type <= TRM_WITCH_HUT; type++)
        if (trm_suits_console_type(world, (trm_structure_type)type, biome))
            return (trm_structure_type)type;
    return TRM_ANY_TEMPLE;
}

static bool grow_temple(trm_growth *layout) {
    trm_world *world = layout->world;
    trm_structure_type type = layout->forced ? layout->forced->type : TRM_ANY_TEMPLE;
    if (type == TRM_ANY_TEMPLE) {
        uint8_t biome = 0;
        const trm_position anchor = trm_console_anchor(layout->plan.site);
        if (!world->config.terrain->try_biome(world, anchor.x, anchor.z, &biome))
            return false;
        type = temple_of_biome(world, biome);
    }
    if (type == TRM_ANY_TEMPLE && !layout->forced)
        return true;
    if (type == TRM_ANY_TEMPLE)
        type = TRM_DESERT_PYRAMID;
    trm_add_first(layout, (uint8_t)(type - TRM_DESERT_PYRAMID), 0);
    layout->plan.type = (uint16_t)type;
    layout->plan.style = type != TRM_DESERT_PYRAMID;
    return true;
}

const trm_family trm_temples = {
    .reach = TRM_TEMPLE_REACH,
    .position = &trm_in_start_chunk,
    .manner = TRM_BUILD_ON_SURFACE,
    .kinds = trm_temple_kinds,
    .kind_count = TRM_TEMPLE_KINDS,
    .legends = {&trm_pyramid_legend, &trm_jungle_legend},
    .grow = grow_temple,
};

const trm_siting trm_temple_siting = {
    .spacing = temple_spacing,
    .site_in_cell = temple_in_cell,
    .lay_out = trm_lay_out_console_start,
};
