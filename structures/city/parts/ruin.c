/* Breaks a building off along an uneven line, and drops whatever that leaves without support. */
#include "structures/city/parts/parts.h"

#define RUIN_RELIEF 10 /* with the storey below, the break stays within 16 layers */
#define RUIN_BARS_IN_256 51
#define RUIN_PIECES 8 /* of two rows */
#define RUIN_SCAN_COST (64000 / RUIN_PIECES)

/* The floor under the lowest point of the break. It rests on whole walls. */
static int32_t ruin_base(const trm_sheet_painter *painter) {
    const trm_lot *lot = trm_own_lot(painter->around);
    const int32_t lowest = trm_max(lot->ruin - RUIN_RELIEF / 2, 0);
    return trm_min(trm_floor_y(painter, lot->level + trm_min(lowest / TRM_STOREY, lot->floors - 1)),
                   painter->world->chunk.height - 1);
}

/* The last layer that stays in a column, counted from the base. */
static int32_t ruin_break(const trm_sheet_painter *painter, const trm_smooth_noise *noise_map,
                          int32_t lowest, int32_t x, int32_t z) {
    const int32_t jag = (int32_t)(trm_city_block_bits(painter, x, 'J', z) & 31);
    const int32_t rise = ((trm_smooth_noise_at(noise_map, x, z) - 64) * 2 + jag) * RUIN_RELIEF >> 8;
    return trm_min(lowest + trm_clamp(rise, 0, RUIN_RELIEF), 15);
}

static int32_t lowest_break(const trm_sheet_painter *painter) {
    const trm_lot *lot = trm_own_lot(painter->around);
    return trm_floor_y(painter, lot->level) + trm_max(lot->ruin - RUIN_RELIEF / 2, 0) -
           ruin_base(painter);
}

bool trm_break_building(trm_parts_work *work) {
    const trm_sheet_painter *painter = &work->painter;
    if (!trm_own_lot(painter->around)->ruin)
        return true;
    const trm_smooth_noise noise_map = trm_smooth_noise_of(painter, 'R');
    const int32_t base = ruin_base(painter);
    const int32_t lowest = lowest_break(painter);
    const int32_t above = painter->world->chunk.height - base;
    for (int32_t i = work->piece * 32; i < (work->piece + 1) * 32; i++) {
        trm_block *column = trm_column(painter->world, i & 15, i >> 4) + base;
        const int32_t kept =
            trm_min(ruin_break(painter, &noise_map, lowest, i & 15, i >> 4) + 1, above);
        memset(column + kept, TRM_AIR, (size_t)(above - kept));
        uint32_t standing = 0;
        for (int32_t y = 0; y < kept; y++)
            standing |= (uint32_t)(column[y] != TRM_AIR) << y;
        work->ruin.standing[i] = (uint16_t)standing;
        work->ruin.supported[i] = (uint16_t)(standing & 1);
    }
    trm_spend(painter->world, RUIN_SCAN_COST);
    return work->piece == RUIN_PIECES - 1;
}

static bool is_lower_door(const trm_sheet_painter *painter, trm_block block) {
    return block != TRM_AIR &&
           (block == painter->bytes[TRM_OAK_DOOR] || block == painter->bytes[TRM_OAK_DOOR_EAST] ||
            block == painter->bytes[TRM_OAK_DOOR_SOUTH] ||
            block == painter->bytes[TRM_OAK_DOOR_WEST]);
}

static void scar_column(trm_sheet_painter *painter, trm_block *column, int32_t last,
                        uint32_t bits) {
    static const trm_block rubble[4] = {TRM_COBBLESTONE, TRM_COBBLESTONE, TRM_MOSSY_COBBLESTONE,
                                        TRM_CRACKED_STONE_BRICKS};
    int32_t top = last;
    while (top > 0 && column[top] == TRM_AIR)
        top--;
    const trm_material material = trm_laid_material(painter, column[top]);
    const trm_block scrap = trm_painter_block(painter, rubble[bits >> 8 & 3]);
    if (is_lower_door(painter, column[top]))
        column[top] = TRM_AIR;
    if (material != TRM_SOLID)
        return;
    if (top == last && (bits & 255) < RUIN_BARS_IN_256)
        column[top + 1] = trm_ink_block(painter, 'I');
    else if (top == last && (bits >> 10 & 1))
        column[top] = scrap;
    else if ((bits >> 11 & 15) == 0)
        column[top + 1] = bits >> 15 & 1 ? scrap : trm_ink_block(painter, 'W');
}

bool trm_support_ruin(trm_parts_work *work) {
    if (!trm_own_lot(work->painter.around)->ruin)
        return true;
    trm_spend(work->painter.world, TRM_SUPPORT_SWEEP_COST);
    return !trm_spread_support(&work->ruin, !(work->piece & 1));
}

bool trm_drop_ruin(trm_parts_work *work) {
    trm_sheet_painter *painter = &work->painter;
    if (!trm_own_lot(painter->around)->ruin)
        return true;
    const trm_smooth_noise noise_map = trm_smooth_noise_of(painter, 'R');
    const int32_t base = ruin_base(painter);
    const int32_t lowest = lowest_break(painter);
    for (int32_t i = work->piece * 32; i < (work->piece + 1) * 32; i++) {
        trm_block *column = trm_column(painter->world, i & 15, i >> 4) + base;
        uint32_t loose = (uint32_t)work->ruin.standing[i] & ~(uint32_t)work->ruin.supported[i];
        for (int32_t y = 0; loose; y++, loose >>= 1)
            if (loose & 1)
                column[y] = TRM_AIR;
        const int32_t last = ruin_break(painter, &noise_map, lowest, i & 15, i >> 4);
        if (base + last + 1 < painter->world->chunk.height)
            scar_column(painter, column, last, trm_city_block_bits(painter, i & 15, 'S', i >> 4));
    }
    trm_spend(painter->world, RUIN_SCAN_COST);
    return work->piece == RUIN_PIECES - 1;
}
