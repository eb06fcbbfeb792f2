/* Blocks and biomes of a packed chunk, read in place. */
#include "gen/core/fixed.h"
#include "gen/packed/packed_biomes.h"

#define NO_PACKED_BIOME 255

TRM_FAST_3 void trm_unpack_column(const uint8_t *data, uint32_t number, int32_t bottom,
                                  int32_t count, trm_state *states) {
    trm_run_walk walk = trm_walk_column(data, number);
    trm_state *at = states + count;
    trm_state state = 0;
    for (;;) {
        const trm_state *const lowest = states + trm_clamp(walk.top - bottom, 0, count);
        while (at != lowest)
            *--at = state;
        if (at == states)
            return;
        state = trm_slot_state(data, trm_next_run(&walk).slot);
    }
}

static bool packed_has(const trm_packed *packed, int32_t x, int32_t y, int32_t z) {
    return packed && (uint32_t)(x | z) < 16 &&
           (uint32_t)y - (uint32_t)packed->min_y < (uint32_t)packed->height;
}

trm_state trm_packed_block(const trm_packed *packed, int32_t x, int32_t y, int32_t z) {
    if (!packed_has(packed, x, y, z))
        return TRM_NO_STATE;
    return trm_slot_state(packed->data,
                          trm_slot_at(packed->data, (uint32_t)(z * 16 + x), y - packed->min_y));
}

uint8_t trm_packed_biome(const trm_packed *packed, int32_t x, int32_t y, int32_t z) {
    if (!packed_has(packed, x, y, z))
        return NO_PACKED_BIOME;
    return trm_read_biome(packed->data, (uint32_t)(z * 16 + x), y - packed->min_y);
}

uint8_t trm_packed_surface_biome(const trm_packed *packed, int32_t x, int32_t z) {
    if (!packed || !packed_has(packed, x, packed->min_y, z))
        return NO_PACKED_BIOME;
    return trm_read_biome(packed->data, (uint32_t)(z * 16 + x), -1);
}

trm_status trm_unpack_section(const trm_packed *packed, int32_t section, trm_state states[4096]) {
    if (!packed || !packed->data || !states)
        return TRM_ERR_ARGUMENT;
    if (section < 0 || section >= packed->height / 16)
        return TRM_ERR_OUTSIDE;
    for (uint32_t column = 0; column < 256; column++)
        trm_unpack_column(packed->data, column, section * 16, 16, states + column * 16);
    return TRM_OK;
}
