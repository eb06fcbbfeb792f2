#include "gen/modern/density/ore_veins.h"

#define POOREST_VEIN TRM_REAL(4, 10)
#define VEIN_RADIUS TRM_REAL(8, 100)

#define VEIN_FIELDS 3

#define VEIN_BLOCK_COST 600
#define VEIN_COLUMN_COST 550

typedef struct vein_kind {
    int16_t bottom, top;
    trm_block ore, raw, filler;
} vein_kind;

static const vein_kind copper_vein = {0, 50, TRM_COPPER_ORE, TRM_RAW_COPPER_BLOCK, TRM_GRANITE};
static const vein_kind iron_vein = {-60, -8, TRM_DEEPSLATE_IRON_ORE, TRM_RAW_IRON_BLOCK, TRM_TUFF};

/* The sign of `richness` picks the metal. */
static trm_block vein_block(trm_world *world, trm_position at, trm_q24 richness) {
    const trm_modern_state *state = trm_modern_of(world);
    const vein_kind *kind = richness > 0 ? &copper_vein : &iron_vein;
    const int32_t to_end = trm_min(kind->top - at.y, at.y - kind->bottom);
    const trm_q24 surplus = trm_abs(richness) - POOREST_VEIN;
    if (to_end < 0 || surplus < trm_max(20 - to_end, 0) * TRM_REAL(1, 100))
        return TRM_STONE;
    trm_spend(world, VEIN_BLOCK_COST);
    trm_xoroshiro random = trm_xoroshiro_at(&state->vein_factory, at.x, at.y, at.z);
    if (trm_xoroshiro_float(&random) > TRM_REAL(7, 10))
        return TRM_STONE;
    if (trm_xoroshiro_float(&random) >= TRM_REAL(1, 10) + trm_min(surplus, TRM_REAL(2, 10)) ||
        trm_sample(state, TRM_NOISE_ORE_GAP, at) <= -TRM_REAL(3, 10))
        return kind->filler;
    return trm_xoroshiro_float(&random) < TRM_REAL(2, 100) ? kind->raw : kind->ore;
}

static bool may_be_rich(const trm_corners *richness, int32_t y) {
    for (int32_t i = 0; i < 8; i++)
        if ((y < copper_vein.bottom ? -richness->at[i] : richness->at[i]) >= POOREST_VEIN)
            return true;
    return false;
}

static void lay_vein_column(trm_world *world, const trm_cell *cell, const trm_corners fields[3],
                            int32_t x, int32_t z) {
    const trm_cell_column richness = trm_cell_column_at(cell->shape, &fields[0], x, z);
    const trm_cell_column sheet_a = trm_cell_column_at(cell->shape, &fields[1], x, z);
    const trm_cell_column sheet_b = trm_cell_column_at(cell->shape, &fields[2], x, z);
    const trm_position foot = {cell->corner.x + x, cell->corner.y, cell->corner.z + z};
    trm_block *blocks = trm_column(world, foot.x & 15, foot.z & 15) + (foot.y - TRM_MODERN_MIN_Y);
    for (int32_t y = 0; y < TRM_TALLEST_CELL; y++)
        if (blocks[y] == TRM_STONE && trm_abs(trm_value_in_column(sheet_a, y)) < VEIN_RADIUS &&
            trm_abs(trm_value_in_column(sheet_b, y)) < VEIN_RADIUS)
            blocks[y] = vein_block(world, (trm_position){foot.x, foot.y + y, foot.z},
                                   trm_value_in_column(richness, y));
    trm_spend(world, VEIN_COLUMN_COST);
}

bool trm_try_lay_veins(trm_world *world, trm_field_memo *memo, trm_cell *cell, int32_t *progress) {
    trm_corners *fields = cell->noodles;
    cell->noodles_known = 0;
    for (; cell->corner.y <= copper_vein.top && *progress < VEIN_FIELDS + 16; ++*progress) {
        const int32_t i = *progress;
        if (trm_slice_spent(world))
            return false;
        if (i >= VEIN_FIELDS) {
            lay_vein_column(world, cell, fields, (i - VEIN_FIELDS) & 3, (i - VEIN_FIELDS) >> 2);
            continue;
        }
        trm_field_corners(world, memo, (trm_field)(TRM_VEIN_TOGGLE + i), cell->corner, &fields[i]);
        if (i == 0 ? !may_be_rich(&fields[0], cell->corner.y)
                   : trm_keeps_clear(&fields[i], VEIN_RADIUS))
            break;
    }
    return true;
}
