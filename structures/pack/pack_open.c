#include "structures/pack/blob.h"
#include "structures/pack/processors.h"

static bool pack_holds(uint32_t size, uint32_t offset, uint64_t bytes) {
    return offset >= TRM_PACK_HEADER_BYTES && offset + bytes <= size;
}

static bool pack_table_fits(const uint8_t *blob, uint32_t size, trm_pack_table table) {
    const uint8_t *entry = trm_pack_entry(blob, table);
    const uint8_t *starts = entry + TRM_PACK_STARTS_AT;
    const int32_t fields = trm_pack_fields(table);
    if (entry[TRM_PACK_FIELDS_AT] != fields || starts[0] != 0 || starts[fields] == 0)
        return false;
    for (int32_t field = 0; field < fields; field++)
        if (starts[field + 1] < starts[field] || starts[field + 1] - starts[field] > 4)
            return false;
    return pack_holds(size, trm_pack_word(entry + TRM_PACK_OFFSET_AT),
                      (uint64_t)trm_pack_word(entry + TRM_PACK_COUNT_AT) * starts[fields]);
}

static bool pack_sections_fit(const uint8_t *blob, uint32_t size) {
    const uint32_t text = trm_pack_word(blob + TRM_PACK_TEXT_AT);
    const uint32_t text_bytes = trm_pack_word(blob + TRM_PACK_TEXT_AT + 4);
    if (text_bytes == 0 || !pack_holds(size, text, text_bytes) || blob[text] != 0 ||
        blob[text + text_bytes - 1] != 0)
        return false;
    for (int32_t table = 0; table < TRM_PACK_TABLE_COUNT; table++)
        if (!pack_table_fits(blob, size, (trm_pack_table)table))
            return false;
    return pack_holds(size, trm_pack_word(blob + TRM_PACK_SOURCES_AT),
                      trm_pack_word(blob + TRM_PACK_SOURCES_AT + 4));
}

static bool pack_header_is_ours(const uint8_t *blob, size_t bytes) {
    if (bytes < TRM_PACK_HEADER_BYTES)
        return false;
    for (int32_t i = 0; i < TRM_PACK_MAGIC_BYTES; i++)
        if (blob[i] != (uint8_t)TRM_PACK_MAGIC[i])
            return false;
    /* A file in ROM is often padded, so more bytes than the header names are fine. */
    const uint32_t size = trm_pack_word(blob + TRM_PACK_SIZE_AT);
    return trm_pack_word(blob + TRM_PACK_VERSION_AT) == TRM_PACK_VERSION && size <= bytes &&
           size >= TRM_PACK_HEADER_BYTES && size <= TRM_PACK_MAX_BYTES;
}

trm_status trm_open_pack(trm_pack *pack, const void *data, size_t bytes) {
    if (!pack || !data)
        return TRM_ERR_ARGUMENT;
    const trm_pack opened = {data};
    const uint8_t *blob = data;
    pack->data = NULL;
    if (!pack_header_is_ours(blob, bytes))
        return TRM_ERR_DATA;
    const uint32_t size = trm_pack_word(blob + TRM_PACK_SIZE_AT);
    if (trm_pack_word(blob + TRM_PACK_CHECKSUM_AT) != trm_pack_checksum(blob, size) ||
        !pack_sections_fit(blob, size) || !trm_pack_records_are_sound(&opened) ||
        !trm_processors_are_sound(&opened))
        return TRM_ERR_DATA;
    *pack = opened;
    return TRM_OK;
}
