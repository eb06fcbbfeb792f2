#include "gen/modern/surface/surface_rules.h"

static bool is_dry(const trm_exposure *rock) {
    return rock->at.y >= rock->water_level;
}

static bool is_awash_at_most(const trm_exposure *rock) {
    return rock->at.y >= rock->water_level - 1;
}

static bool is_in_the_shallows(const trm_exposure *rock) {
    return trm_floor_above(rock) >= rock->water_level - 6 - rock->cover->depth;
}

/* What would fall from a ceiling is firm there. */
static trm_block loose_or_firm(const trm_exposure *rock, trm_block loose, trm_block firm) {
    return rock->from_ceiling <= 1 ? firm : loose;
}

static trm_block gravel_bed(const trm_exposure *rock) {
    return loose_or_firm(rock, TRM_GRAVEL, TRM_STONE);
}

static trm_block grass_if_dry(const trm_exposure *rock) {
    return is_dry(rock) ? TRM_GRASS_BLOCK : TRM_DIRT;
}

/* The game's limits are old ones, from when this noise was 8.25 times as strong. */
TRM_INLINE bool soil_reaches(const trm_exposure *rock, int32_t hundredths) {
    return rock->cover->soil >= (trm_q24)((int64_t)hundredths * TRM_UNIT / 825);
}

static bool is_in_a_dry_streak(const trm_exposure *rock) {
    const trm_q24 soil = trm_abs(rock->cover->soil);
    return soil <= TRM_REAL(1818, 10000) ||
           (soil >= TRM_REAL(5454, 10000) && soil <= TRM_REAL(909, 1000));
}

static trm_block clay_band(const trm_modern_state *state, const trm_exposure *rock) {
    return state
        ->clay_bands[(rock->at.y + rock->cover->band_shift + TRM_CLAY_BANDS) % TRM_CLAY_BANDS];
}

static bool is_on_a_mesa(const trm_exposure *rock) {
    return trm_floor_above(rock) >= 74 + rock->cover->depth;
}

static trm_block badlands_top(const trm_modern_state *state, const trm_exposure *rock) {
    if (rock->biome == TRM_BIOME_WOODED_BADLANDS && rock->at.y >= 97 + 2 * rock->cover->depth)
        return is_in_a_dry_streak(rock) ? TRM_COARSE_DIRT : grass_if_dry(rock);
    if (rock->at.y >= 256)
        return TRM_MODERN_BYTE(TRM_ORANGE_TERRACOTTA);
    if (is_on_a_mesa(rock))
        return is_in_a_dry_streak(rock) ? TRM_MODERN_BYTE(TRM_TERRACOTTA) : clay_band(state, rock);
    if (is_awash_at_most(rock))
        return loose_or_firm(rock, TRM_RED_SAND, TRM_RED_SANDSTONE);
    if (!trm_is_hole(rock))
        return TRM_MODERN_BYTE(TRM_ORANGE_TERRACOTTA);
    return is_in_the_shallows(rock) ? TRM_MODERN_BYTE(TRM_WHITE_TERRACOTTA) : gravel_bed(rock);
}

static trm_block badlands_surface(const trm_modern_state *state, const trm_exposure *rock) {
    if (rock->from_floor <= 1)
        return badlands_top(state, rock);
    if (trm_floor_above(rock) >= 63 - rock->cover->depth)
        return rock->at.y >= 63 && !is_on_a_mesa(rock) ? TRM_MODERN_BYTE(TRM_ORANGE_TERRACOTTA)
                                                       : clay_band(state, rock);
    return trm_is_soil(rock) && is_in_the_shallows(rock) ? TRM_MODERN_BYTE(TRM_WHITE_TERRACOTTA)
                                                         : TRM_NO_RULE;
}

static trm_block snow_if_dry(const trm_exposure *rock) {
    return is_dry(rock) ? TRM_SNOW_BLOCK : TRM_NO_RULE;
}

static trm_block frozen_peak_soil(const trm_exposure *rock, bool top) {
    if (trm_meets_condition(rock, TRM_CONDITION_STEEP) ||
        trm_meets_condition(rock,
                            top ? TRM_CONDITION_PACKED_ICE_TOP : TRM_CONDITION_PACKED_ICE_FILL))
        return TRM_PACKED_ICE;
    return trm_meets_condition(rock, top ? TRM_CONDITION_ICE_TOP : TRM_CONDITION_ICE_FILL)
               ? TRM_ICE
               : snow_if_dry(rock);
}

static trm_block snowy_soil(const trm_exposure *rock, bool top) {
    const bool grove = rock->biome == TRM_BIOME_GROVE;
    if (!grove && trm_meets_condition(rock, TRM_CONDITION_STEEP))
        return TRM_STONE;
    if (is_dry(rock) &&
        trm_meets_condition(rock, top ? TRM_CONDITION_POWDER_TOP : TRM_CONDITION_POWDER_FILL))
        return TRM_POWDER_SNOW;
    return grove && !top ? TRM_DIRT : snow_if_dry(rock);
}

static trm_block gravelly_soil(const trm_exposure *rock) {
    if (soil_reaches(rock, 200) || !soil_reaches(rock, -100))
        return gravel_bed(rock);
    return soil_reaches(rock, 100) ? TRM_STONE : TRM_NO_RULE;
}

/* What a biome has in place of grass and dirt. */
static trm_block special_soil(const trm_exposure *rock, bool top) {
    switch (rock->biome) {
    case TRM_BIOME_FROZEN_PEAKS:
        return frozen_peak_soil(rock, top);
    case TRM_BIOME_SNOWY_SLOPES:
    case TRM_BIOME_GROVE:
        return snowy_soil(rock, top);
    case TRM_BIOME_JAGGED_PEAKS:
        return !top || trm_meets_condition(rock, TRM_CONDITION_STEEP) ? TRM_STONE
                                                                      : snow_if_dry(rock);
    case TRM_BIOME_STONY_PEAKS:
        return trm_meets_condition(rock, TRM_CONDITION_CALCITE) ? TRM_CALCITE : TRM_STONE;
    case TRM_BIOME_STONY_SHORE:
        return trm_meets_condition(rock, TRM_CONDITION_SHINGLE) ? gravel_bed(rock) : TRM_STONE;
    case TRM_BIOME_WINDSWEPT_HILLS:
        return soil_reaches(rock, 100) ? TRM_STONE : TRM_NO_RULE;
    case TRM_BIOME_WINDSWEPT_SAVANNA:
        return soil_reaches(rock, 175) ? TRM_STONE : TRM_NO_RULE;
    case TRM_BIOME_WINDSWEPT_GRAVELLY_HILLS:
        return gravelly_soil(rock);
    case TRM_BIOME_WARM_OCEAN:
    case TRM_BIOME_BEACH:
    case TRM_BIOME_SNOWY_BEACH:
    case TRM_BIOME_DESERT:
        return loose_or_firm(rock, TRM_SAND, TRM_SANDSTONE);
    case TRM_BIOME_DRIPSTONE_CAVES:
        return TRM_STONE;
    case TRM_BIOME_MANGROVE_SWAMP:
        return TRM_MUD;
    default:
        return TRM_NO_RULE;
    }
}

static trm_block land_top(const trm_exposure *rock) {
    const trm_block special = special_soil(rock, true);
    if (special != TRM_NO_RULE)
        return special;
    switch (rock->biome) {
    case TRM_BIOME_WINDSWEPT_SAVANNA:
        return soil_reaches(rock, -50) ? TRM_COARSE_DIRT : grass_if_dry(rock);
    case TRM_BIOME_OLD_GROWTH_PINE_TAIGA:
    case TRM_BIOME_OLD_GROWTH_SPRUCE_TAIGA:
        if (soil_reaches(rock, 175))
            return TRM_COARSE_DIRT;
        return soil_reaches(rock, -95) ? TRM_PODZOL : grass_if_dry(rock);
    case TRM_BIOME_ICE_SPIKES:
        return is_dry(rock) ? TRM_SNOW_BLOCK : TRM_DIRT;
    case TRM_BIOME_MUSHROOM_FIELDS:
        return TRM_MYCELIUM;
    default:
        return grass_if_dry(rock);
    }
}

static trm_block soil_and_subsoil(const trm_exposure *rock) {
    if (trm_is_soil(rock)) {
        const trm_block special = special_soil(rock, false);
        return special != TRM_NO_RULE ? special : TRM_DIRT;
    }
    const trm_surface_column *cover = rock->cover;
    static const trm_biome_entry sandy[] = TRM_BIOME_LIST(TRM_SANDY_BIOMES);
    const int32_t under_soil = rock->from_floor - 1 - cover->depth;
    if (rock->biome == TRM_BIOME_DESERT)
        return under_soil <= cover->desert_stone ? TRM_SANDSTONE : TRM_NO_RULE;
    return under_soil <= cover->beach_stone &&
                   trm_biome_is_listed(trm_modern_biome_row(rock->biome), sandy)
               ? TRM_SANDSTONE
               : TRM_NO_RULE;
}

static trm_block sea_floor(const trm_exposure *rock) {
    const uint8_t biome = rock->biome;
    if (biome == TRM_BIOME_FROZEN_PEAKS || biome == TRM_BIOME_JAGGED_PEAKS)
        return TRM_STONE;
    if (biome == TRM_BIOME_WARM_OCEAN || biome == TRM_BIOME_LUKEWARM_OCEAN ||
        biome == TRM_BIOME_DEEP_LUKEWARM_OCEAN)
        return loose_or_firm(rock, TRM_SAND, TRM_SANDSTONE);
    return gravel_bed(rock);
}

static bool is_puddle(const trm_exposure *rock) {
    if (rock->at.y >= 63 || !trm_meets_condition(rock, TRM_CONDITION_PUDDLE))
        return false;
    return rock->biome == TRM_BIOME_SWAMP
               ? rock->at.y == 62
               : rock->biome == TRM_BIOME_MANGROVE_SWAMP && rock->at.y >= 60;
}

static trm_block frozen_hole(const trm_exposure *rock) {
    if (is_dry(rock))
        return TRM_AIR;
    const bool cold =
        rock->biome == TRM_BIOME_FROZEN_OCEAN && !trm_meets_condition(rock, TRM_CONDITION_THAWED);
    return cold && is_awash_at_most(rock) ? TRM_ICE : TRM_WATER;
}

trm_block trm_overworld_surface(const trm_modern_state *state, const trm_exposure *rock) {
    const uint8_t biome = rock->biome;
    if (trm_biome_is(trm_modern_biome_row(biome), TRM_IS_BADLANDS))
        return badlands_surface(state, rock);
    const bool shallow = is_in_the_shallows(rock);
    if (rock->from_floor > 1)
        return shallow ? soil_and_subsoil(rock) : TRM_NO_RULE;
    if (is_puddle(rock))
        return TRM_WATER;
    const bool awash = is_awash_at_most(rock);
    if ((awash || shallow) && trm_has_icebergs(biome) && trm_is_hole(rock))
        return frozen_hole(rock);
    if (awash)
        return land_top(rock);
    const trm_block soil = shallow ? soil_and_subsoil(rock) : TRM_NO_RULE;
    return soil != TRM_NO_RULE ? soil : sea_floor(rock);
}
