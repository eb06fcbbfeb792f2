/* Opens a packed chunk that may be anything, so that the readers can trust it. */
#include "gen/packed/packed_biomes.h"
#include "gen/packed/packed_entities.h"

static bool packed_header_is_sound(const uint8_t *data, size_t bytes) {
    if (bytes < TRM_PACKED_PALETTE_AT || trm_load16(data) != TRM_PACKED_MAGIC ||
        data[TRM_PACKED_VERSION_AT] != TRM_PACKED_VERSION)
        return false;
    const uint32_t columns_at = trm_load24(data + TRM_PACKED_INDEX_AT);
    return (data[TRM_PACKED_DIMENSION_AT] & ~TRM_PACKED_HAS_CELLS) <= TRM_END &&
           trm_packed_layers(data) > 0 && trm_packed_layers(data) <= TRM_PACKED_MOST_LAYERS &&
           trm_packed_size(data) <= bytes && columns_at <= trm_packed_size(data) &&
           columns_at >= TRM_PACKED_PALETTE_AT + TRM_SLOT_PAGED * TRM_SLOT_BYTES &&
           (columns_at - TRM_PACKED_PALETTE_AT) % TRM_SLOT_BYTES == 0 &&
           trm_slot_count(data) <= TRM_MOST_SLOTS &&
           data[TRM_PACKED_BASE_AT] < trm_slot_count(data) &&
           trm_slot_state(data, TRM_SLOT_AIR) == 0;
}

static bool packed_column_is_sound(const uint8_t *data, trm_column_bytes column) {
    int32_t top = trm_column_height(data, column);
    if (top > trm_packed_layers(data))
        return false;
    uint32_t paged = 0;
    for (const uint8_t *at = column.start + 1; at != column.end; at++) {
        if (*at >= TRM_CODE_PREFIX) {
            paged += trm_prefix_slots(*at);
            continue;
        }
        const trm_run_code code = trm_run_codes[*at];
        top -= code.layers;
        if (top < 0 || paged + code.slot >= trm_slot_count(data) ||
            (paged > 0 && code.slot < TRM_SLOT_PAGED))
            return false;
        paged = 0;
    }
    return paged == 0;
}

/* Its columns must fill the bytes up to the next group, one after the other. */
static bool packed_group_is_sound(const uint8_t *data, uint32_t group) {
    const uint8_t *const entry = data + trm_group_entry_at(group);
    const uint32_t start = trm_load24(entry);
    const uint32_t end = trm_load24(entry + TRM_GROUP_ENTRY_BYTES);
    const uint32_t lengths = trm_load32(entry + 3);
    uint32_t at = start + (lengths == 0 ? TRM_GROUP_ENDS_BYTES : 0);
    if (at > end || end > trm_packed_size(data))
        return false;
    for (uint32_t index = 0; index < TRM_GROUP_COLUMNS; index++) {
        const uint32_t next = lengths == 0 ? start + trm_load16(data + start + 2 * index)
                                           : at + (lengths >> 4 * index & 15);
        if (next <= at || next > end ||
            !packed_column_is_sound(data, (trm_column_bytes){data + at, data + next}))
            return false;
        at = next;
    }
    return at == end;
}

trm_status trm_open_packed(trm_packed *packed, const void *data, size_t bytes) {
    if (!packed)
        return TRM_ERR_ARGUMENT;
    memset(packed, 0, sizeof *packed);
    const uint8_t *const header = data;
    if (!header)
        return TRM_ERR_ARGUMENT;
    if (!packed_header_is_sound(header, bytes))
        return TRM_ERR_DATA;
    for (uint32_t group = 0; group < TRM_GROUP_COUNT; group++)
        if (!packed_group_is_sound(header, group))
            return TRM_ERR_DATA;
    trm_packed opened = {
        .data = header,
        .bytes = trm_packed_size(header),
        .x = (int16_t)trm_load16(header + TRM_PACKED_X_AT),
        .z = (int16_t)trm_load16(header + TRM_PACKED_Z_AT),
        .min_y = (int8_t)header[TRM_PACKED_MIN_SECTION_AT] * 16,
        .height = trm_packed_layers(header),
        .dimension = (trm_dimension)(header[TRM_PACKED_DIMENSION_AT] & ~TRM_PACKED_HAS_CELLS),
    };
    if (trm_biomes_end(header) == 0 || !trm_check_entities(&opened))
        return TRM_ERR_DATA;
    *packed = opened;
    return TRM_OK;
}
