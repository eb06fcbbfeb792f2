/* The layout of a compiled pack, which docs/packs.md describes. Numbers are little-endian. */
#ifndef TRM_PACK_BLOB_H
#define TRM_PACK_BLOB_H

#include "gen/terrarium.h"
#include "structures/pack/records.h"

#define TRM_PACK_MAGIC "TRMPACK\x1a"
#define TRM_PACK_MAGIC_BYTES 8
#define TRM_PACK_VERSION 1
#define TRM_PACK_MAX_BYTES (INT32_C(1) << 30)
#define TRM_PACK_MAX_FIELDS 30

/* The header. The checksum covers all that follows it. */
enum {
    TRM_PACK_VERSION_AT = TRM_PACK_MAGIC_BYTES,
    TRM_PACK_SIZE_AT = 12,
    TRM_PACK_CHECKSUM_AT = 16,
    TRM_PACK_TEXT_AT = 20,    /* offset and size */
    TRM_PACK_SOURCES_AT = 28, /* the same, of what only the compiler reads */
    TRM_PACK_DIRECTORY_AT = 36
};

/* A table's entry in the directory. Fields are signed and 0 to 4 bytes wide. */
enum {
    TRM_PACK_OFFSET_AT = 0,
    TRM_PACK_COUNT_AT = 4,
    TRM_PACK_FIELDS_AT = 8, /* one byte: how many there are */
    TRM_PACK_STARTS_AT =
        9, /* a byte for each: where it starts in a record; then the record's size */
    TRM_PACK_ENTRY_BYTES = TRM_PACK_STARTS_AT + TRM_PACK_MAX_FIELDS + 1,
    TRM_PACK_HEADER_BYTES = TRM_PACK_DIRECTORY_AT + TRM_PACK_TABLE_COUNT * TRM_PACK_ENTRY_BYTES
};

#define TRM_PACK_TRAILER_BYTES 8 /* behind the id of trm_pack_contents */

static inline uint32_t trm_pack_word(const uint8_t *bytes) {
    return bytes[0] | (uint32_t)bytes[1] << 8 | (uint32_t)bytes[2] << 16 | (uint32_t)bytes[3] << 24;
}

/* Reads the word that ends with the field: the header lies before every table. */
static inline int32_t trm_pack_signed(const uint8_t *bytes, int32_t width) {
    return width == 0 ? 0 : (int32_t)trm_pack_word(bytes + width - 4) >> (32 - 8 * width);
}

static inline const uint8_t *trm_pack_entry(const uint8_t *blob, trm_pack_table table) {
    return blob + TRM_PACK_DIRECTORY_AT + (size_t)table * TRM_PACK_ENTRY_BYTES;
}

/* How many fields a table's records have. */
int32_t trm_pack_fields(trm_pack_table table);

uint32_t trm_pack_checksum(const uint8_t *blob, size_t bytes);

/* The same in parts, all of whole words but the last. */
#define TRM_PACK_FIRST_SUM 1U
#define TRM_PACK_SUMMED_FROM (TRM_PACK_CHECKSUM_AT + 4)
uint32_t trm_pack_add_to_sum(uint32_t sum, const uint8_t *data, size_t bytes);

#endif
