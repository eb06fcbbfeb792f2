/* Lays sheets in the chunk under way. x and z count from its corner, and y from its min_y. */
#ifndef TRM_SHEET_PAINTER_H
#define TRM_SHEET_PAINTER_H

#include "structures/city/lots/lot.h"
#include "structures/city/parts/sheet.h"

#define TRM_MAX_MARKS 16 /* a park has 12 trees, and a floor 8 marks */

typedef struct trm_marker {
    uint16_t y;
    uint8_t x, z;
    char ink;
    trm_block chest; /* one that faces as the sheet's south does */
} trm_marker;

typedef struct trm_sheet_painter {
    trm_world *world;
    const trm_neighbourhood *around;
    trm_block inks[TRM_LETTERS]; /* classic blocks */
    trm_block bytes[256];        /* of those in the chunk's palette; 0 until first used */
    const trm_box *spared;       /* a box of the world that stays as it is, or NULL */
    trm_area glazed;             /* elsewhere glass is laid as wall */
    /* Rows of z with a bit for each x. The letter '.' adds its column to `indoors`. */
    uint16_t indoors[16];
    bool furnishing; /* lays only indoors, and off the aisles from the doorways */
    uint8_t mark_count;
    trm_marker marks[TRM_MAX_MARKS];
    uint8_t rows_laid; /* of a sheet that a slice has left unfinished */
} trm_sheet_painter;

void trm_init_painter(trm_sheet_painter *painter, trm_world *world,
                      const trm_neighbourhood *around);

void trm_lay_sheet(trm_sheet_painter *painter, const trm_sheet *sheet, const trm_key *key,
                   const trm_frame *frame);

/* The same for a large one. False if the slice ran out: lay it again, and nothing else before. */
bool trm_try_lay_sheet(trm_sheet_painter *painter, const trm_sheet *sheet, const trm_key *key,
                       const trm_frame *frame);

static inline void trm_lay_part(trm_sheet_painter *painter, const trm_part *part,
                                const trm_frame *frame) {
    trm_lay_sheet(painter, &part->sheet, part->key, frame);
}

/* How many blocks its highest column has. */
int32_t trm_part_height(const trm_part *part);

/* One of the eight images of the chunk, by TRM_MIRROR_X and its kin. */
trm_frame trm_mirrored_frame(uint32_t mirrors, int32_t y);

/* Puts a sheet's north on a side. Its x runs east or south, so both chunks of a border agree. */
trm_frame trm_side_frame(trm_facing side, int32_t y);

static inline trm_frame trm_shifted_frame(trm_frame frame, int32_t x, int32_t z) {
    frame.origin = trm_frame_point(&frame, x, 0, z);
    return frame;
}

/* A classic block in the chunk's palette. */
TRM_INLINE trm_block trm_painter_block(trm_sheet_painter *painter, trm_block block) {
    if (block < TRM_NATURAL_COUNT)
        return block;
    if (!painter->bytes[block])
        painter->bytes[block] = trm_classic_block(painter->world, block);
    return painter->bytes[block];
}

TRM_INLINE bool trm_is_spared(const trm_sheet_painter *painter, trm_position at) {
    const trm_chunk *chunk = &painter->world->chunk;
    return painter->spared &&
           trm_box_has(painter->spared, (trm_position){chunk->x * 16 + at.x, chunk->min_y + at.y,
                                                       chunk->z * 16 + at.z});
}

/* Sets one classic block. */
void trm_put_block(trm_sheet_painter *painter, trm_position at, trm_block block);

TRM_INLINE trm_block trm_ink_block(trm_sheet_painter *painter, char ink) {
    return trm_painter_block(painter, painter->inks[ink - ' ']);
}

TRM_INLINE trm_material trm_laid_material(const trm_sheet_painter *painter, trm_block block) {
    return (trm_material)painter->world->chunk.palette->kinds[block].material;
}

static inline int32_t trm_floor_y(const trm_sheet_painter *painter, int32_t storey) {
    return trm_storey_y(storey) - painter->world->chunk.min_y;
}

/* One of `count` choices, without a division. */
TRM_INLINE uint32_t trm_pick_index(uint32_t bits, size_t count) {
    return (bits >> 16) * (uint32_t)count >> 16;
}

/* Well-mixed bits for a block, which may lie outside the chunk. */
TRM_INLINE uint32_t trm_city_block_bits(const trm_sheet_painter *painter, int32_t x, int32_t y,
                                        int32_t z) {
    const trm_world *world = painter->world;
    return trm_city_mix((uint32_t)world->seeder.x_factor +
                            (uint32_t)(world->chunk.x * 16 + x) * UINT32_C(0x7FEB352D) +
                            (uint32_t)(world->chunk.z * 16 + z) * UINT32_C(0x846CA68B),
                        (uint32_t)y);
}

/* Smooth noise from 0 to 255 that runs on across borders: its values at every eighth block. */
typedef struct trm_smooth_noise {
    uint8_t knots[3][3];
} trm_smooth_noise;

trm_smooth_noise trm_smooth_noise_of(const trm_sheet_painter *painter, int32_t salt);

TRM_INLINE int32_t trm_smooth_noise_at(const trm_smooth_noise *noise_map, int32_t x, int32_t z) {
    const uint8_t *north = &noise_map->knots[z >> 3][x >> 3];
    const uint8_t *south = &noise_map->knots[(z >> 3) + 1][x >> 3];
    const int32_t near = north[0] * 8 + (north[1] - north[0]) * (x & 7);
    const int32_t far = south[0] * 8 + (south[1] - south[0]) * (x & 7);
    return (near * 8 + (far - near) * (z & 7)) >> 6;
}

#endif
