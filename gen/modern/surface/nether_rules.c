#include "gen/modern/surface/surface_rules.h"

static bool is_at_the_lava_shore(const trm_exposure *rock) {
    return trm_floor_above(rock) >= 30 && trm_floor_above(rock) < 35;
}

/* Basalt deltas and soul sand valleys line their ceilings too. */
static trm_block barren_surface(const trm_exposure *rock) {
    const bool deltas = rock->biome == TRM_BIOME_BASALT_DELTAS;
    const bool ceiling = rock->from_ceiling <= 1 + rock->cover->depth;
    if (!ceiling && !trm_is_soil(rock))
        return TRM_NO_RULE;
    if (!ceiling && trm_meets_condition(rock, TRM_CONDITION_GRAVEL_PATCH) &&
        is_at_the_lava_shore(rock))
        return TRM_GRAVEL;
    const bool first = trm_meets_condition(rock, TRM_CONDITION_FIRST_CHOICE);
    if (deltas)
        return ceiling || first ? TRM_BASALT : TRM_BLACKSTONE;
    return first ? TRM_SOUL_SAND : TRM_SOUL_SOIL;
}

static trm_block forest_floor(const trm_exposure *rock) {
    if (rock->from_floor > 1 || rock->at.y < 31 || trm_meets_condition(rock, TRM_CONDITION_BARE))
        return TRM_NO_RULE;
    const bool warped = rock->biome == TRM_BIOME_WARPED_FOREST;
    if (trm_meets_condition(rock, TRM_CONDITION_WART))
        return warped ? TRM_WARPED_WART_BLOCK : TRM_NETHER_WART_BLOCK;
    return warped ? TRM_WARPED_NYLIUM : TRM_CRIMSON_NYLIUM;
}

static trm_block wastes_surface(const trm_exposure *rock) {
    if (!is_at_the_lava_shore(rock))
        return TRM_NO_RULE;
    if (trm_is_soil(rock) && trm_meets_condition(rock, TRM_CONDITION_SOUL_SAND))
        return trm_is_hole(rock) ? TRM_NO_RULE : TRM_SOUL_SAND;
    return rock->from_floor <= 1 && rock->at.y >= 31 &&
                   trm_meets_condition(rock, TRM_CONDITION_GRAVEL_BEACH)
               ? TRM_GRAVEL
               : TRM_NO_RULE;
}

trm_block trm_nether_surface(const trm_exposure *rock) {
    const bool barren =
        rock->biome == TRM_BIOME_BASALT_DELTAS || rock->biome == TRM_BIOME_SOUL_SAND_VALLEY;
    const trm_block lining = barren ? barren_surface(rock) : TRM_NO_RULE;
    if (lining != TRM_NO_RULE)
        return lining;
    if (rock->from_floor <= 1 && rock->at.y < 32 && trm_is_hole(rock))
        return TRM_LAVA;
    if (barren)
        return TRM_NO_RULE;
    return rock->biome == TRM_BIOME_NETHER_WASTES ? wastes_surface(rock) : forest_floor(rock);
}
