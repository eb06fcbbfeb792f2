/* Copies blocks out as ids of the caller's choice. */
#include "gen/block/palette.h"
#include "platform/platform.h"

TRM_NOINLINE static trm_status check_section(const trm_chunk *chunk, int32_t section) {
    if (!chunk || !chunk->blocks || !chunk->palette || chunk->stage < TRM_STAGE_TERRAIN)
        return TRM_ERR_ARGUMENT;
    return section < 0 || section >= chunk->height / 16 ? TRM_ERR_OUTSIDE : TRM_OK;
}

trm_status trm_copy_legacy_section(const trm_chunk *chunk, int32_t section, uint8_t ids[4096],
                                   uint8_t metadata[2048]) {
    const trm_status status = check_section(chunk, section);
    if (status == TRM_ERR_ARGUMENT || chunk->palette->is_open || !ids || !metadata)
        return TRM_ERR_ARGUMENT;
    if (status != TRM_OK)
        return status;
    for (ptrdiff_t column = 0; column < 256; column += 2) {
        const trm_block *const west =
            &chunk->blocks[column * chunk->height + (ptrdiff_t)section * 16];
        const trm_block *const east = west + chunk->height;
        for (ptrdiff_t y = 0, index = column; y < 16; y++, index += 256) {
            const uint32_t even = trm_legacy_ids[west[y]];
            const uint32_t odd = trm_legacy_ids[east[y]];
            ids[index] = (uint8_t)(even >> 4);
            ids[index + 1] = (uint8_t)(odd >> 4);
            metadata[index >> 1] = (uint8_t)((even & 15) | odd << 4);
        }
    }
    return TRM_OK;
}

/* Names are constant, so a palette's addresses of them tell it from any that means otherwise. */
static uint32_t hash_of_palette(const trm_palette *palette) {
    uint32_t hash = palette->count;
    for (size_t block = 0; block < palette->count; block++) {
        hash = (hash ^ (uint32_t)(uintptr_t)palette->names[block]) * UINT32_C(0x9E3779B1);
        hash ^= hash >> 15;
    }
    return hash;
}

/* A block that the table lacks is judged by its material. */
static uint16_t id_of_palette_block(const trm_palette *palette, trm_block block, trm_id_set set) {
    const trm_state state = trm_palette_state(palette, block);
    if (state != TRM_NO_STATE || set == TRM_STATE_IDS)
        return trm_state_id(state, set);
    return trm_state_id(TRM_OWN_STATE(0, palette->kinds[block].material, 0), set);
}

trm_status trm_fill_ids(trm_id_table *table, const trm_palette *palette, trm_id_set set) {
    if (!table || !palette || (uint32_t)set > TRM_CLASSIC_IDS)
        return TRM_ERR_ARGUMENT;
    for (size_t block = 0; block < 256; block++)
        table->ids[block] =
            block < palette->count ? id_of_palette_block(palette, (trm_block)block, set) : 0;
    table->palette_hash = hash_of_palette(palette);
    return TRM_OK;
}

TRM_NOINLINE static bool is_sound_array(const trm_array *array) {
    return array && array->shift < 16 &&
           (array->bits == 4 || array->bits == 8 || array->bits == 16);
}

TRM_NOINLINE static void store_in_array(const trm_array *array, void *out, ptrdiff_t index,
                                        uint32_t value) {
    value >>= array->shift;
    if (array->bits == 16) {
        ((uint16_t *)out)[index] = (uint16_t)value;
    } else if (array->bits == 8) {
        ((uint8_t *)out)[index] = (uint8_t)value;
    } else {
        uint8_t *const pair = (uint8_t *)out + (index >> 1);
        *pair = (uint8_t)(index & 1 ? (*pair & 15U) | value << 4 : (*pair & 0xF0U) | (value & 15));
    }
}

static ptrdiff_t column_in_array(const trm_array *array, ptrdiff_t column) {
    return array->first + (column & 15) * array->x_stride + (column >> 4) * array->z_stride;
}

trm_status trm_copy_ids(const trm_chunk *chunk, int32_t section, const trm_id_table *table,
                        const trm_array *array, void *out) {
    if (!table || !is_sound_array(array) || !out)
        return TRM_ERR_ARGUMENT;
    const trm_status status = check_section(chunk, section);
    if (status != TRM_OK)
        return status;
    if (table->palette_hash != hash_of_palette(chunk->palette))
        return TRM_ERR_ARGUMENT;
    for (ptrdiff_t column = 0; column < 256; column++) {
        const trm_block *const blocks =
            &chunk->blocks[column * chunk->height + (ptrdiff_t)section * 16];
        const ptrdiff_t bottom = column_in_array(array, column);
        for (ptrdiff_t y = 0; y < 16; y++)
            store_in_array(array, out, bottom + y * array->y_stride, table->ids[blocks[y]]);
    }
    return TRM_OK;
}

trm_status trm_copy_light(const uint8_t nibbles[2048], const trm_array *array, void *out) {
    if (!nibbles || !is_sound_array(array) || !out)
        return TRM_ERR_ARGUMENT;
    for (ptrdiff_t column = 0; column < 256; column++) {
        const ptrdiff_t bottom = column_in_array(array, column);
        for (ptrdiff_t y = 0; y < 16; y++)
            store_in_array(array, out, bottom + y * array->y_stride,
                           (uint32_t)nibbles[y * 128 + (column >> 1)] >> (column & 1) * 4 & 15);
    }
    return TRM_OK;
}
