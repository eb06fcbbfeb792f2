#include "tools/rules/legacy_blocks.h"

#include "gen/block/classic_blocks.h"
#include "gen/core/fixed.h"

#define ANY (-1)
#define SAME (-1)
#define WOOL 35

/* Ids from `first` to `last` with `data` become `to_id` with `to_data`. */
typedef struct id_change {
    int16_t first, last, data;
    int16_t to_id, to_data;
} id_change;

/* clang-format off */
/* Other ways to say a block of the palette. Data 0 is what a box gives to all its blocks. */
static const id_change synonyms[] = {
    {0, 0, ANY, 0, 0},
    {8, 8, 0, 9, 0}, {10, 10, 0, 11, 0},             /* sources of water and lava */
    {54, 54, 0, 54, 2}, {61, 61, 0, 61, 2}, {65, 65, 0, 65, 2}, /* no facing */
    {50, 50, 0, 50, 5},
    {51, 51, ANY, 51, 0}, {81, 81, ANY, 81, 0}, {83, 83, ANY, 83, 0}, /* a timer */
    {31, 31, 0, 32, 0},
};

/* The first row that matches wins. What has no row and is not in the palette becomes stone. */
static const id_change stand_ins[] = {
    {5, 5, 5, 5, 1}, {5, 5, 3, 5, 0},
    {6, 6, ANY, 31, 2},                               /* saplings: a fern */
    {8, 8, ANY, 9, 0}, {10, 10, ANY, 11, 0},
    {19, 19, ANY, 12, 0},                             /* sponge */
    {25, 25, ANY, 5, 1}, {84, 84, ANY, 5, 1},         /* note block, jukebox */
    {26, 26, ANY, 126, 0}, {92, 92, ANY, 126, 0},     /* bed, cake */
    {27, 28, ANY, 66, SAME}, {157, 157, ANY, 66, SAME},
    {33, 33, ANY, 29, SAME}, {36, 36, ANY, 0, 0},
    {43, 43, 1, 24, 0}, {43, 43, 2, 5, 0}, {43, 43, 3, 4, 0}, {43, 43, 4, 45, 0}, /* double slabs */
    {43, 43, 5, 98, 0}, {43, 43, 6, 112, 0}, {125, 125, ANY, 5, SAME},
    {44, 44, 2, 126, 0}, {44, 44, 3, 44, 5},
    {62, 62, ANY, 61, SAME},
    {63, 63, ANY, 85, 0}, {176, 176, ANY, 85, 0},     /* standing signs and banners */
    {68, 68, ANY, 65, SAME}, {177, 177, ANY, 65, SAME}, /* those on walls */
    {74, 74, ANY, 73, 0}, {75, 76, 0, 50, 5}, {75, 76, 5, 50, 5}, {75, 75, ANY, 76, SAME},
    {80, 80, ANY, WOOL, 0}, {216, 216, ANY, WOOL, 0},
    {90, 90, ANY, 102, 0}, {160, 160, ANY, 102, 0},   /* the Nether portal, stained panes */
    {91, 91, ANY, 86, 0}, {103, 103, ANY, 86, 0},
    {93, 94, ANY, 55, 15}, {149, 150, ANY, 55, 15},   /* repeaters, comparators */
    {95, 95, ANY, 20, 0}, {138, 138, ANY, 20, 0}, {166, 166, ANY, 20, 0},
    {96, 96, ANY, 72, 0}, {171, 171, ANY, 72, 0},     /* trapdoor, carpets */
    {104, 105, ANY, 59, 4}, {207, 207, ANY, 141, 4},
    {107, 107, ANY, 85, 0}, {183, 192, ANY, 85, 0},   /* gates and fences */
    {180, 180, ANY, 128, SAME},
    {135, 136, ANY, 53, SAME}, {163, 163, ANY, 53, SAME}, {164, 164, ANY, 134, SAME},
    {203, 203, ANY, 109, SAME},
    {116, 116, ANY, 49, 0}, {119, 119, ANY, 49, 0}, {122, 122, ANY, 49, 0}, {209, 209, ANY, 49, 0},
    {117, 117, ANY, 101, 0},                          /* brewing stand */
    {124, 124, ANY, 89, 0}, {169, 169, ANY, 89, 0}, {198, 198, ANY, 50, 5}, /* lamps */
    {130, 130, ANY, 54, SAME}, {146, 146, ANY, 54, SAME}, {154, 154, ANY, 54, 2},
    {219, 234, ANY, 54, 2},                           /* shulker boxes */
    {143, 143, ANY, 77, SAME}, {144, 144, ANY, 140, 7}, {145, 145, ANY, 118, 0},
    {147, 148, ANY, 70, 0}, {167, 167, ANY, 70, 0},
    {151, 151, ANY, 126, 0}, {178, 178, ANY, 126, 0}, /* daylight sensors */
    {214, 214, ANY, 100, 14},                         /* a block of wart: red */
    {158, 158, ANY, 23, SAME}, {218, 218, ANY, 23, SAME},
    {159, 159, ANY, WOOL, SAME}, {251, 252, ANY, WOOL, SAME}, /* dyed clay, concrete */
    {161, 161, ANY, 18, 4}, {162, 162, ANY, 17, 0},
    {165, 165, ANY, 133, 0}, {168, 168, ANY, 98, 1}, {170, 170, ANY, 43, 9},
    {235, 250, ANY, 172, 0}, {173, 173, ANY, WOOL, 15},
    {174, 174, ANY, 79, 0}, {212, 212, ANY, 79, 0},
    {175, 175, ANY, 31, 1}, {199, 200, ANY, 81, 0},
    {179, 179, ANY, 24, SAME}, {181, 181, ANY, 24, 0}, {182, 182, ANY, 44, 1},
    {193, 197, ANY, 64, SAME},
    {201, 202, ANY, 98, 0}, {204, 204, ANY, 98, 0}, {205, 205, ANY, 44, 5},
    {206, 206, ANY, 121, 0}, {208, 208, ANY, 3, 0}, {213, 213, ANY, 87, 0},
    {215, 215, ANY, 112, 0}, {217, 217, ANY, 0, 0},
};
/* clang-format on */

/* For each dye, the nearest of the palette's wools. */
static const uint8_t wool_colours[16] = {0, 1, 11, 3, 4, 13, 0, 7, 8, 9, 11, 11, 1, 13, 14, 15};

static void apply_change(const id_change *changes, size_t count, int32_t *id, int32_t *data) {
    for (const id_change *change = changes; change < changes + count; change++) {
        if (*id >= change->first && *id <= change->last &&
            (change->data == ANY || change->data == *data)) {
            *id = change->to_id;
            *data = change->to_data == SAME ? *data : change->to_data;
            return;
        }
    }
}

/* The low bits mostly say what a block is and where it faces; in crops all count its age, and in
 * doors the highest says which half it is. */
static int32_t data_distance(int32_t id, int32_t wanted, int32_t offered) {
    if (id == 59 || id == 141 || id == 142)
        return trm_abs(wanted - offered);
    const int32_t differs = wanted ^ offered;
    const int32_t high_weight = id == 64 || id == 71 ? 16 : 1;
    return (differs & 3 ? 4 + (differs & 3) : 0) + (differs >> 1 & 2) +
           (differs >> 3) * high_weight;
}

static block_match nearest_state(int32_t id, int32_t data) {
    block_match match = {TRM_STONE, false};
    int32_t least = INT32_MAX;
    for (size_t block = 0; block < trm_palette_size(&trm_classic_palette); block++) {
        const int32_t distance = data_distance(id, data, trm_legacy_ids[block] & 15);
        if (trm_legacy_ids[block] >> 4 == id && distance < least) {
            least = distance;
            match = (block_match){(trm_block)block, distance == 0};
        }
    }
    return match;
}

block_match legacy_block(int32_t id, int32_t data) {
    apply_change(synonyms, TRM_COUNT(synonyms), &id, &data);
    if (id == 18)
        data = (data & 3) | 4; /* our leaves never decay */
    const block_match match = nearest_state(id, data);
    if (match.exact)
        return match;
    apply_change(stand_ins, TRM_COUNT(stand_ins), &id, &data);
    return (block_match){nearest_state(id, id == WOOL ? wool_colours[data] : data).block, false};
}
