#include "gen/modern/surface/surface_pillars.h"

#define HOODOO_BASE 64

typedef struct spire_kind {
    trm_stretch pillar, roof;
    int32_t weakest_tenths, steepness_tenths;
    int32_t roof_scale, lowest_roof;
} spire_kind;

static const spire_kind hoodoo_kind = {
    TRM_STRETCH(1, 5, 0, 1), TRM_STRETCH(3, 4, 0, 1), 0, 25, 75, 24};
static const spire_kind iceberg_kind = {
    TRM_STRETCH(128, 100, 0, 1), TRM_STRETCH(117, 100, 0, 1), 18, 12, 60, 14};

/* Negative where there is none. */
static trm_q22 spire_height(const spire_kind *kind, const trm_spire_noises *noises, int32_t x,
                            int32_t z) {
    const trm_position at = {x, 0, z};
    const trm_q24 pillar = 15 * trm_noise_at(&noises->pillar, &kind->pillar, at);
    const trm_q24 weakest = TRM_REAL(1, 10) * kind->weakest_tenths;
    if (pillar <= weakest)
        return -1;
    const trm_q24 strength =
        trm_min(pillar, trm_times(trm_abs(trm_noise_at(&noises->surface, &trm_unstretched, at)),
                                  TRM_REAL(33, 4)));
    if (strength <= weakest)
        return -1;
    const int32_t roof =
        kind->lowest_roof -
        trm_mul(-trm_abs(trm_noise_at(&noises->roof, &kind->roof, at)), kind->roof_scale, 24);
    const int64_t height = ((int64_t)strength * strength >> 26) * kind->steepness_tenths / 10;
    return height < roof * TRM_ONE(22) ? (trm_q22)height : roof * TRM_ONE(22);
}

static trm_block *column_from_zero(const trm_world *world, trm_position at) {
    return trm_column(world, at.x & 15, at.z & 15) - TRM_MODERN_MIN_Y;
}

void trm_raise_hoodoo(trm_world *world, const trm_spire_noises *noises, trm_position top) {
    const trm_q22 height = spire_height(&hoodoo_kind, noises, top.x, top.z);
    const int32_t tip = HOODOO_BASE + (height >> 22);
    if (height < 0 || tip < top.y)
        return;
    trm_block *column = column_from_zero(world, top);
    for (int32_t y = top.y - 1; y >= TRM_MODERN_MIN_Y && column[y] != TRM_STONE; y--)
        if (column[y] == TRM_WATER)
            return;
    memset(column + top.y, TRM_STONE, (size_t)tip - (size_t)top.y + 1);
}

void trm_raise_iceberg(trm_world *world, const trm_spire_noises *noises, trm_position top,
                       bool thawed) {
    const trm_modern_state *state = trm_modern_of(world);
    const trm_q22 height =
        spire_height(&iceberg_kind, noises, top.x, top.z) - (thawed ? 2 * TRM_ONE(22) : 0);
    if (height <= 2 * TRM_ONE(22))
        return;
    const int32_t tip = TRM_MODERN_SEA_LEVEL + (height >> 22);
    const int32_t keel = ((TRM_MODERN_SEA_LEVEL - 7) * TRM_ONE(22) - height) / TRM_ONE(22);
    trm_xoroshiro random = trm_xoroshiro_at(&state->soil_factory, top.x, 0, top.z);
    int32_t snow_left = 3 + trm_xoroshiro_below(&random, 4);
    const int32_t snow_line = TRM_MODERN_SEA_LEVEL + 18 + trm_xoroshiro_below(&random, 10);
    trm_block *column = column_from_zero(world, top);
    const int32_t floor =
        trm_max(state->covers[(top.z & 15) * 16 + (top.x & 15)].floor, TRM_MODERN_MIN_Y);
    for (int32_t y = tip - 1; y >= floor; y--) {
        const bool afloat = column[y] == TRM_WATER && y > keel && y < TRM_MODERN_SEA_LEVEL;
        if ((column[y] != TRM_AIR && !afloat) ||
            trm_xoroshiro_float(&random) <= (afloat ? TRM_REAL(15, 100) : TRM_REAL(1, 100)))
            continue;
        column[y] = snow_left > 0 && y > snow_line ? TRM_SNOW_BLOCK : TRM_PACKED_ICE;
        snow_left--;
    }
}
