#include "gen/world/world.h"
#include "structures/pack/blob.h"
#include "structures/pack/pack_check.h"

#define SUMMED_AT_A_TIME 1024 /* bytes */
#define PACK_SUM_COST 3000
#define PACK_SECTIONS_COST 5000
#define PACK_OPENING_TAG 0x5041434BU

typedef struct pack_opening {
    uint32_t tag;
    uint8_t checker;
    bool refused;
    trm_pack_check check;
} pack_opening;

_Static_assert(sizeof(pack_opening) <= sizeof(trm_pack_opening), "it lives in the caller's");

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

/* `record` counts bytes, and `weight` is their sum. */
static trm_verdict check_pack_sum(trm_pack_check *check) {
    const uint8_t *blob = check->pack.data;
    const int32_t at = TRM_PACK_SUMMED_FROM + check->record;
    const int32_t bytes =
        trm_min((int32_t)trm_pack_word(blob + TRM_PACK_SIZE_AT) - at, SUMMED_AT_A_TIME);
    const uint32_t sum = check->record ? (uint32_t)check->weight : TRM_PACK_FIRST_SUM;
    if (bytes == 0)
        return sum == trm_pack_word(blob + TRM_PACK_CHECKSUM_AT) ? TRM_SOUND : TRM_UNSOUND;
    check->weight = trm_pack_add_to_sum(sum, blob + at, (size_t)bytes);
    check->record += bytes;
    check->spent += PACK_SUM_COST;
    return TRM_SOUND_SO_FAR;
}

static trm_verdict check_pack_sections(trm_pack_check *check) {
    const uint8_t *blob = check->pack.data;
    check->spent += PACK_SECTIONS_COST;
    return pack_sections_fit(blob, trm_pack_word(blob + TRM_PACK_SIZE_AT)) ? TRM_SOUND
                                                                           : TRM_UNSOUND;
}

static trm_status begin_pack_opening(pack_opening *opening, const void *data, size_t bytes) {
    *opening = (pack_opening){.tag = data ? PACK_OPENING_TAG : 0, .check = {.pack = {data}}};
    opening->refused = data && !pack_header_is_ours(data, bytes);
    return data ? TRM_OK : TRM_ERR_ARGUMENT;
}

static trm_status step_pack_opening(pack_opening *opening, int32_t budget, trm_pack *pack) {
    static trm_pack_checker *const checkers[] = {check_pack_sum, check_pack_sections,
                                                 trm_check_pack_fields, trm_check_pack_records,
                                                 trm_check_pack_processors};
    trm_pack_check *check = &opening->check;
    pack->data = NULL;
    for (check->spent = 0; !opening->refused && opening->checker < TRM_COUNT(checkers);) {
        if (check->spent >= budget)
            return TRM_BUSY;
        const trm_verdict verdict = checkers[opening->checker](check);
        opening->refused = verdict == TRM_UNSOUND;
        if (verdict == TRM_SOUND) {
            *check = (trm_pack_check){.pack = check->pack, .spent = check->spent};
            opening->checker++;
        }
    }
    if (opening->refused)
        return TRM_ERR_DATA;
    *pack = check->pack;
    return TRM_OK;
}

trm_status trm_begin_pack_opening(trm_pack_opening *opening, const void *data, size_t bytes) {
    return opening ? begin_pack_opening((void *)opening, data, bytes) : TRM_ERR_ARGUMENT;
}

trm_status trm_step_pack_opening(trm_pack_opening *opening, uint32_t budget, trm_pack *pack) {
    pack_opening *own = (void *)opening;
    return own && pack && own->tag == PACK_OPENING_TAG
               ? step_pack_opening(own, trm_slice_of(budget), pack)
               : TRM_ERR_ARGUMENT;
}

trm_status trm_open_pack(trm_pack *pack, const void *data, size_t bytes) {
    pack_opening opening;
    trm_status status = pack ? begin_pack_opening(&opening, data, bytes) : TRM_ERR_ARGUMENT;
    if (status != TRM_OK)
        return status;
    do
        status = step_pack_opening(&opening, TRM_SLICE, pack);
    while (status == TRM_BUSY);
    return status;
}
