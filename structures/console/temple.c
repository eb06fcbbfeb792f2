/* Desert pyramids, jungle temples and witch huts: one piece each, on one grid. */
#include "structures/console/temple.h"

#include "gen/biome/biome.h"
#include "structures/console/console.h"

#define TEMPLE_SALT 14357617
#define TEMPLE_SPACING 32

static int32_t temple_spacing(const trm_config *config) {
    return config->terrain->flat ? 0 : TEMPLE_SPACING;
}

static bool temple_in_cell(const trm_world *world, int32_t cell_x, int32_t cell_z, trm_site *site) {
    *site = trm_grid_site(world, cell_x, cell_z, TEMPLE_SPACING, TEMPLE_SALT);
    return true;
}

/* TRM_ANY_TEMPLE where none belongs. */
static trm_structure_type temple_of_biome(uint8_t biome) {
    if (biome == TRM_DESERT || biome == TRM_DESERT_HILLS)
        return TRM_DESERT_PYRAMID;
    if (biome == TRM_JUNGLE || biome == TRM_JUNGLE_HILLS)
        return TRM_JUNGLE_TEMPLE;
    return biome == TRM_SWAMP ? TRM_WITCH_HUT : TRM_ANY_TEMPLE;
}

static bool grow_temple(trm_growth *layout) {
    trm_world *world = layout->world;
    trm_structure_type type = layout->forced ? layout->forced->type : TRM_ANY_TEMPLE;
    if (type == TRM_ANY_TEMPLE) {
        uint8_t biome = 0;
        if (!world->config.terrain->try_biome(world, layout->plan.site.x * 16 + 8,
                                              layout->plan.site.z * 16 + 8, &biome))
            return false;
        type = temple_of_biome(biome);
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
    .reach = 2,
    .manner = TRM_BUILD_ON_SURFACE,
    .kinds = trm_temple_kinds,
    .kind_count = TRM_TEMPLE_KINDS,
    .legends = {&trm_pyramid_legend, &trm_jungle_legend},
    .grow = grow_temple,
};

const trm_console_set trm_temple_set = {
    .family = &trm_temples,
    .first_type = TRM_DESERT_PYRAMID,
    .last_type = TRM_WITCH_HUT,
    .spacing = temple_spacing,
    .site_in_cell = temple_in_cell,
};
