/* From the ids of 1.6.4 to those of Beta 1.7.3, which end at 96. */
#include "gen/core/fixed.h"
#include "gen/terrarium.h"

#define BETA_LAST_ID 96
#define BETA_WOOL 35

/* The ids from `first` to `last` become `id`, with `metadata` and the `kept` bits of their own. */
typedef struct beta_change {
    uint8_t first, last, id, metadata, kept;
} beta_change;

/* clang-format off */
/* What has no row stays if Beta has its id, and is air otherwise. */
static const beta_change beta_changes[] = {
    /* Kinds and poses that came later. */
    {5, 5, 5, 0, 0}, {24, 24, 24, 0, 0}, {53, 53, 53, 0, 3}, {67, 67, 67, 0, 3},
    {54, 54, 54, 0, 0}, {96, 96, 96, 0, 7},
    /* Stone and brick. */
    {97, 98, 1, 0, 0}, {129, 129, 1, 0, 0}, {137, 137, 1, 0, 0}, {112, 112, 45, 0, 0},
    {172, 172, 45, 0, 0}, {121, 121, 24, 0, 0}, {120, 120, 24, 0, 0}, {153, 153, 87, 0, 0},
    {116, 116, 49, 0, 0}, {122, 122, 49, 0, 0}, {130, 130, 49, 0, 0}, {139, 139, 4, 0, 0},
    {118, 118, 42, 0, 0}, {145, 145, 42, 0, 0}, {154, 154, 42, 0, 0}, {110, 110, 2, 0, 0},
    /* Stairs, slabs, fences and panes. */
    {108, 109, 67, 0, 3}, {114, 114, 67, 0, 3}, {128, 128, 67, 0, 3}, {156, 156, 67, 0, 3},
    {134, 136, 53, 0, 3}, {125, 125, 5, 0, 0}, {126, 126, 44, 2, 0}, {151, 151, 44, 2, 0},
    {107, 107, 85, 0, 0}, {113, 113, 85, 0, 0}, {101, 102, 20, 0, 0}, {138, 138, 20, 0, 0},
    /* Blocks of one colour. */
    {99, 99, BETA_WOOL, 12, 0}, {100, 100, BETA_WOOL, 14, 0}, {152, 152, BETA_WOOL, 14, 0},
    {133, 133, BETA_WOOL, 5, 0}, {155, 155, BETA_WOOL, 0, 0}, {159, 159, BETA_WOOL, 0, 15},
    {170, 170, BETA_WOOL, 4, 0}, {173, 173, BETA_WOOL, 15, 0},
    /* Plants and machines. */
    {103, 103, 86, 0, 0}, {104, 105, 59, 0, 7}, {141, 142, 59, 0, 7}, {115, 115, 40, 0, 0},
    {123, 123, 19, 0, 0}, {124, 124, 89, 0, 0}, {143, 143, 77, 0, 15}, {146, 146, 54, 0, 0},
    {147, 148, 70, 0, 0}, {149, 150, 93, 0, 3}, {157, 157, 27, 0, 15}, {158, 158, 23, 0, 7},
};
/* clang-format on */

/* Of the blocks whose metadata has gained kinds since. */
static uint32_t beta_metadata(uint32_t id, uint32_t metadata) {
    if (id == 6 || id == 17 || id == 18) /* jungle wood is oak, and no log lies down */
        return (metadata & 3) == 3 ? 0 : metadata & 3;
    if (id == 43 || id == 44) /* stone, sandstone, wood and cobblestone, all at the bottom */
        return (metadata & 7) > 3 ? 0 : metadata & 7;
    if (id == 64 || id == 71) /* an upper half had no hinge */
        return metadata >= 8 ? 8 : metadata;
    return metadata;
}

uint16_t trm_beta_id(uint16_t legacy_id) {
    const uint32_t id = legacy_id >> 4;
    for (size_t i = 0; i < TRM_COUNT(beta_changes); i++) {
        const beta_change *const change = &beta_changes[i];
        if (id >= change->first && id <= change->last)
            return (uint16_t)(change->id * 16 + change->metadata + (legacy_id & change->kept));
    }
    return id > BETA_LAST_ID ? 0 : (uint16_t)(id * 16 + beta_metadata(id, legacy_id & 15));
}
