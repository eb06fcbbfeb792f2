/* Copies blocks into the caller's own arrays. */
#include "gen/block/palette.h"
#include "gen/core/fixed.h"

static bool ids_fit_palette(const uint16_t *ids, const trm_palette *palette) {
    return !palette || !palette->is_open || (ids != trm_legacy_ids && ids != trm_classic_ids);
}

static bool copy_is_possible(const trm_chunk *chunk, const trm_layout *layout, const void *out) {
    return chunk && chunk->blocks && chunk->stage >= TRM_STAGE_TERRAIN && layout && out &&
           (layout->element_bytes == 1 || layout->element_bytes == 2) &&
           ids_fit_palette(layout->ids, chunk->palette);
}

static void copy_upward(const trm_block *blocks, int32_t count, const trm_layout *layout, void *out,
                        ptrdiff_t first) {
    const uint16_t *const ids = layout->ids;
    const ptrdiff_t stride = layout->y_stride;
    if (layout->element_bytes == 2) {
        uint16_t *const column = (uint16_t *)out + first;
        for (int32_t y = 0; y < count; y++)
            column[y * stride] = ids ? ids[blocks[y]] : blocks[y];
    } else if (ids || stride != 1) {
        uint8_t *const column = (uint8_t *)out + first;
        for (int32_t y = 0; y < count; y++)
            column[y * stride] = ids ? (uint8_t)ids[blocks[y]] : blocks[y];
    } else {
        memcpy((uint8_t *)out + first, blocks, (size_t)count);
    }
}

trm_status trm_copy_column(const trm_chunk *chunk, int32_t x, int32_t z, const trm_layout *layout,
                           void *out) {
    if (!copy_is_possible(chunk, layout, out))
        return TRM_ERR_ARGUMENT;
    if (x < 0 || x >= 16 || z < 0 || z >= 16)
        return TRM_ERR_OUTSIDE;
    copy_upward(&chunk->blocks[(ptrdiff_t)(z * 16 + x) * chunk->height], chunk->height, layout, out,
                0);
    return TRM_OK;
}

trm_status trm_copy_section(const trm_chunk *chunk, int32_t section, const trm_layout *layout,
                            void *out) {
    if (!copy_is_possible(chunk, layout, out))
        return TRM_ERR_ARGUMENT;
    if (section < 0 || section >= chunk->height / 16)
        return TRM_ERR_OUTSIDE;
    for (ptrdiff_t column = 0; column < 256; column++)
        copy_upward(&chunk->blocks[column * chunk->height + (ptrdiff_t)section * 16], 16, layout,
                    out, (column & 15) * layout->x_stride + (column >> 4) * layout->z_stride);
    return TRM_OK;
}
