/* What the letters of a drawing stand for.
 *
 *     static const trm_legend_entry letters[] = {
 *         TRM_LETTER('#', TRM_PURPUR_BLOCK),
 *         TRM_FOUR('^', '>', 'v', '<', TRM_PURPUR_STAIRS),
 *         TRM_LETTER('$', TRM_CHEST_EAST, .entity = &chest),
 *         TRM_EITHER('%', '#', 200, '.'),
 *     };
 *     static const trm_legend legend = TRM_MODERN_LEGEND(NULL, letters);
 *
 * A block is a constant of gen/block/classic_table.h or modern_table.h. It turns with its piece. */
#ifndef TRM_LEGEND_H
#define TRM_LEGEND_H

#include "gen/block/classic_blocks.h"
#include "gen/block/modern_table.h"
#include "structures/draw/box.h"

/* The rows of both tables in one numbering, the classic bytes first. The constants themselves will
 * not do, since a byte means one block in the classic palette and another in the modern one. */
#define TRM_ROW_CONSTANT(constant, ...) TRM_ROW_OF_##constant,
#define TRM_NO_ROW(...)
#define TRM_MODERN_ROWS(X)                                                                         \
    TRM_MODERN_TERRAIN_BLOCKS(X, TRM_NO_ROW) TRM_FEATURE_BLOCKS(X) TRM_STRUCTURE_BLOCKS(X)
typedef enum trm_legend_row {
    TRM_CLASSIC_BLOCKS(TRM_ROW_CONSTANT) TRM_MODERN_ROWS(TRM_ROW_CONSTANT) TRM_LEGEND_ROWS
} trm_legend_row;

#define TRM_UNCHANGED 255 /* in a mix */
_Static_assert(TRM_BLOCK_COUNT <= TRM_UNCHANGED, "one byte value is not a block");

/* One of four classic blocks, by position. The last has the share of 256 that the others leave. */
typedef struct trm_mix {
    trm_block blocks[4];
    uint8_t shares[3];
} trm_mix;

typedef enum trm_meaning {
    TRM_MEANS_BLOCK, /* with its block entity, if `entity` is set */
    TRM_MEANS_MOB,   /* which stands in the block */
    TRM_MEANS_MIX,
    TRM_MEANS_CHOICE /* `share` of 256 are `first` */
} trm_meaning;

typedef struct trm_legend_entry {
    union {
        const trm_entity *entity;
        const trm_mix *mix;
    };
    union {
        struct {
            uint16_t row;
            uint16_t flooded; /* the row below the level of the sea; air if it is the same */
        };
        struct {
            char first, second;
            uint8_t share;
        };
    };
    char letter;
    uint8_t meaning; /* a trm_meaning */
} trm_legend_entry;

typedef struct trm_legend {
    const struct trm_legend *base; /* or NULL; explains what this one does not */
    const trm_legend_entry *entries;
    /* NULL if all rows are classic, so that a classic game links no other. */
    trm_block (*modern_byte)(trm_world *world, const trm_frame *frame, uint16_t row);
    uint8_t count;
} trm_legend;

#define TRM_LEGEND(base, entries)                                                                  \
    { base, entries, NULL, TRM_COUNT(entries) }
#define TRM_MODERN_LEGEND(base, entries)                                                           \
    { base, entries, trm_byte_of_modern_row, TRM_COUNT(entries) }

/* The block may be followed by `.entity = &chest` and by TRM_FLOODED(block). */
#define TRM_LETTER(character, ...)                                                                 \
    { .letter = (character), .row = TRM_ROW_OF_##__VA_ARGS__ }
#define TRM_FLOODED(block) .flooded = TRM_ROW_OF_##block

#define TRM_MOB(letter, block, mob)                                                                \
    TRM_LETTER(letter, block, .entity = (mob), .meaning = TRM_MEANS_MOB)
#define TRM_FOUR(north, east, south, west, block)                                                  \
    TRM_LETTER(north, block), TRM_LETTER(east, block##_EAST), TRM_LETTER(south, block##_SOUTH),    \
        TRM_LETTER(west, block##_WEST)
#define TRM_BEAMS(along_x, along_z, block)                                                         \
    TRM_LETTER(along_x, block##_X), TRM_LETTER(along_z, block##_Z)

/* TRM_name, and below the level of the sea TRM_WET_name. */
#define TRM_FLOODING(letter, name) TRM_LETTER(letter, TRM_##name, TRM_FLOODED(TRM_WET_##name))
#define TRM_FOUR_FLOODING(north, east, south, west, name)                                          \
    TRM_FLOODING(north, name), TRM_FLOODING(east, name##_EAST), TRM_FLOODING(south, name##_SOUTH), \
        TRM_FLOODING(west, name##_WEST)

/* The slab and the stairs of a material, in the letters that all sunken buildings use. */
#define TRM_FLOODED_SHAPES(material)                                                               \
    TRM_FLOODING('_', material##_SLAB), TRM_FOUR_FLOODING('^', '>', 'v', '<', material##_STAIRS),  \
        TRM_FOUR_FLOODING('n', 'e', 's', 'w', material##_STAIRS_TOP)

#define TRM_MIX(character, blocks)                                                                 \
    { .letter = (character), .meaning = TRM_MEANS_MIX, .mix = (blocks) }

/* By position, `part` of 256 mean the letter `one` and the others `other`. Either may be ' ', or a
 * further choice, to a depth of TRM_MAX_CHOICES. */
#define TRM_EITHER(character, one, part, other)                                                    \
    {                                                                                              \
        .letter = (character), .meaning = TRM_MEANS_CHOICE, .first = (one), .second = (other),     \
        .share = (part)                                                                            \
    }
#define TRM_MAX_CHOICES 4

/* NULL if the letter means nothing. */
const trm_legend_entry *trm_find_letter(const trm_legend *legend, char letter);

/* The row that faces as it must in the world, which may be mirrored. */
uint16_t trm_frame_row(const trm_frame *frame, uint16_t row, trm_pose pose);
trm_block trm_frame_block(const trm_frame *frame, trm_block block);

/* ---- These link all modern rows ---- */

const char *trm_name_of_row(uint16_t row);
trm_pose trm_pose_of_row(uint16_t row);

/* The byte in the chunk under way of a row beyond the classic ones, turned. */
trm_block trm_byte_of_modern_row(trm_world *world, const trm_frame *frame, uint16_t row);

#endif
