#include "structures/city/parts/sheet_painter.h"

#define MASON_SHEET_COST 500
#define MASON_CELL_COST 14
#define MASON_COLUMN_COST 70
#define MASON_INK_COST 35
#define MASON_AISLES (3U << 7)

void trm_init_painter(trm_sheet_painter *painter, trm_world *world,
                      const trm_neighbourhood *around) {
    painter->world = world;
    painter->around = around;
    painter->glazed = (trm_area){0, 0, 15, 15};
}

static trm_frame mirror_in_chunk(trm_frame frame, uint32_t mirrors) {
    if (mirrors & TRM_MIRROR_DIAGONAL)
        frame =
            (trm_frame){frame.origin, frame.ahead_x, frame.ahead_z, frame.across_x, frame.across_z};
    if (mirrors & TRM_MIRROR_X)
        frame = (trm_frame){trm_frame_point(&frame, 15, 0, 0), -frame.across_x, -frame.across_z,
                            frame.ahead_x, frame.ahead_z};
    if (mirrors & TRM_MIRROR_Z)
        frame = (trm_frame){trm_frame_point(&frame, 0, 0, 15), frame.across_x, frame.across_z,
                            -frame.ahead_x, -frame.ahead_z};
    return frame;
}

trm_frame trm_mirrored_frame(uint32_t mirrors, int32_t y) {
    return mirror_in_chunk((trm_frame){{0, y, 0}, 1, 0, 0, 1}, mirrors);
}

trm_frame trm_side_frame(trm_facing side, int32_t y) {
    static const uint8_t mirrors[4] = {0, TRM_MIRROR_DIAGONAL | TRM_MIRROR_Z, TRM_MIRROR_Z,
                                       TRM_MIRROR_DIAGONAL};
    return trm_mirrored_frame(mirrors[side], y);
}

static void note_mark(trm_sheet_painter *painter, const trm_frame *frame, char ink,
                      trm_position at) {
    if (painter->mark_count == TRM_MAX_MARKS) {
        painter->world->cuts++;
        return;
    }
    painter->marks[painter->mark_count++] = (trm_marker){
        (uint16_t)at.y, (uint8_t)at.x, (uint8_t)at.z, ink, trm_frame_block(frame, TRM_CHEST_SOUTH)};
}

static trm_block plant_for(const trm_sheet_painter *painter, trm_position at) {
    static const trm_block plants[8] = {TRM_POPPY,     TRM_POPPY,       TRM_POPPY, TRM_DANDELION,
                                        TRM_DANDELION, TRM_SHORT_GRASS, TRM_FERN,  TRM_DANDELION};
    const uint32_t bits = trm_city_block_bits(painter, at.x, at.y, at.z);
    if (painter->inks['g' - ' '] == TRM_GRASS_BLOCK)
        return plants[bits & 7];
    return bits & 3 ? TRM_AIR : TRM_DEAD_BUSH;
}

/* For the inks that are more than a plain cube. */
static trm_block block_of_ink(trm_sheet_painter *painter, const trm_frame *frame, char ink,
                              trm_position at) {
    const trm_block block = painter->inks[ink - ' '];
    switch (ink) {
    case 'G':
        return trm_area_has(&painter->glazed, at.x, at.z) ? block : painter->inks['W' - ' '];
    case '?':
        return plant_for(painter, at);
    case '$':
    case '&':
    case '@':
    case '+':
        note_mark(painter, frame, ink, at);
        return TRM_AIR;
    default:
        return block == TRM_AIR ? block : trm_frame_block(frame, block);
    }
}

static void lay_column(trm_sheet_painter *painter, const trm_frame *frame, const char *inks,
                       trm_position at) {
    trm_world *world = painter->world;
    trm_block *column = trm_column(world, at.x, at.z);
    const int32_t height = world->chunk.height;
    const int32_t bottom = at.y;
    for (; *inks && at.y < height; inks++, at.y++) {
        if (*inks == ' ' || trm_is_spared(painter, at))
            continue;
        trm_block block = painter->inks[*inks - ' '];
        if (trm_material_of(block) != TRM_SOLID || block == TRM_FURNACE_SOUTH)
            block = block_of_ink(painter, frame, *inks, at);
        column[at.y] = trm_painter_block(painter, block);
    }
    trm_spend(world, MASON_COLUMN_COST + MASON_INK_COST * (at.y - bottom));
}

void trm_put_block(trm_sheet_painter *painter, trm_position at, trm_block block) {
    if (!trm_is_spared(painter, at))
        trm_column(painter->world, at.x, at.z)[at.y] = trm_painter_block(painter, block);
    trm_spend(painter->world, MASON_COLUMN_COST);
}

static bool may_furnish(const trm_sheet_painter *painter, trm_position at) {
    return (painter->indoors[at.z] & ~MASON_AISLES) >> at.x & ~(MASON_AISLES >> at.z) & 1;
}

static void lay_row(trm_sheet_painter *painter, const trm_sheet *sheet, const trm_key *key,
                    const uint8_t entries[TRM_LETTERS], const trm_frame *frame, int32_t row) {
    const char *letter = sheet->plan + (ptrdiff_t)row * sheet->width;
    for (int32_t x = 0; x < sheet->width; x++, letter++) {
        const uint8_t entry = entries[*letter - ' '];
        if (!entry)
            continue;
        const trm_position at = trm_frame_point(frame, sheet->x + x, 0, sheet->z + row);
        if (painter->furnishing && !may_furnish(painter, at))
            continue;
        if (*letter == '.')
            painter->indoors[at.z] |= (uint16_t)(1U << at.x);
        lay_column(painter, frame, key->columns[entry - 1] + 2, at);
    }
    trm_spend(painter->world, MASON_CELL_COST * sheet->width);
}

static bool lay_rows(trm_sheet_painter *painter, const trm_sheet *sheet, const trm_key *key,
                     const trm_frame *frame, bool may_stop) {
    uint8_t entries[TRM_LETTERS] = {0};
    for (uint8_t i = 0; i < key->count; i++)
        entries[key->columns[i][0] - ' '] = (uint8_t)(i + 1);
    const uint8_t resumed = painter->rows_laid;
    uint8_t rows = 0;
    painter->rows_laid = 0;
    for (uint32_t mirrors = 0; mirrors <= sheet->mirrors; mirrors++) {
        if (mirrors & ~(uint32_t)sheet->mirrors)
            continue;
        const trm_frame image = mirror_in_chunk(*frame, mirrors);
        for (int32_t row = 0; row < sheet->rows; row++, rows++) {
            if (may_stop && rows > resumed && trm_slice_spent(painter->world)) {
                painter->rows_laid = rows;
                return false;
            }
            if (rows >= resumed)
                lay_row(painter, sheet, key, entries, &image, row);
        }
    }
    trm_spend(painter->world, MASON_SHEET_COST);
    return true;
}

void trm_lay_sheet(trm_sheet_painter *painter, const trm_sheet *sheet, const trm_key *key,
                   const trm_frame *frame) {
    lay_rows(painter, sheet, key, frame, false);
}

bool trm_try_lay_sheet(trm_sheet_painter *painter, const trm_sheet *sheet, const trm_key *key,
                       const trm_frame *frame) {
    return lay_rows(painter, sheet, key, frame, true);
}

int32_t trm_part_height(const trm_part *part) {
    int32_t highest = 0;
    for (uint8_t i = 0; i < part->key->count; i++) {
        const char *column = part->key->columns[i];
        const char *letter = part->sheet.plan;
        while (*letter && *letter != column[0])
            letter++;
        int32_t height = 0;
        while (*letter && column[height + 2])
            height++;
        highest = trm_max(highest, height);
    }
    return highest;
}

trm_smooth_noise trm_smooth_noise_of(const trm_sheet_painter *painter, int32_t salt) {
    trm_smooth_noise noise_map;
    for (int32_t z = 0; z < 3; z++)
        for (int32_t x = 0; x < 3; x++)
            noise_map.knots[z][x] = (uint8_t)trm_city_block_bits(painter, x * 8, salt, z * 8);
    return noise_map;
}
