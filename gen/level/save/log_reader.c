#include "gen/core/fixed.h"
#include "gen/level/save/save_bytes.h"
#include "gen/level/save/save_costs.h"
#include "gen/level/save/save_log.h"

#define LOG_MAX_BYTES (UINT32_C(1) << (8 * TRM_ADDRESS_BYTES))
#define LOG_MIN_BYTES 1024
#define ENTRY_MIN_BYTES (TRM_FIELDS_AT + 1 + TRM_CRC_BYTES)
#define ENTRY_MAX_FIELDS 24 /* as far as the body can begin */

static const uint8_t sector_magic[4] = {'T', 'R', 'M', 'S'};

enum {
    SECTOR_FORMAT_AT = 4,
    SECTOR_BYTES_AT = 5,
    SECTOR_COUNT_AT = 8,
    SECTOR_SEQUENCE_AT = 10,
    SECTOR_TAIL_AT = 14,
    SECTOR_PREVIOUS_END_AT = 17,
    SECTOR_CRC_AT = 20
};

/* Compaction keeps room for several such entries, which a small flash must be able to spare. */
static int32_t entry_limit_of(uint32_t log_bytes) {
    return trm_clamp((int32_t)log_bytes / 32, 64, TRM_MAX_ENTRY_BYTES);
}

trm_status trm_lay_out_log(trm_log *log, const trm_flash *flash) {
    if (!flash || !flash->read || !flash->program || !flash->erase || flash->block_bytes == 0)
        return TRM_ERR_ARGUMENT;
    const uint32_t block = flash->block_bytes;
    const uint32_t most_blocks = LOG_MAX_BYTES / block;
    const uint32_t bytes =
        (flash->block_count < most_blocks ? flash->block_count : most_blocks) * block;
    if (bytes < LOG_MIN_BYTES)
        return TRM_ERR_ARGUMENT;
    /* Small blocks are grouped: a sector has a header, and loses up to an entry at its end. */
    const uint32_t least =
        (uint32_t)trm_clamp((int32_t)bytes / 32, 4 * entry_limit_of(bytes), 4096);
    *log = (trm_log){.flash = *flash, .sector_bytes = (least + block - 1) / block * block};
    log->bytes = bytes - bytes % log->sector_bytes;
    log->entry_limit = (uint32_t)entry_limit_of(log->bytes);
    return log->bytes >= 2 * log->sector_bytes && log->bytes >= LOG_MIN_BYTES ? TRM_OK
                                                                              : TRM_ERR_ARGUMENT;
}

trm_status trm_read_flash(const trm_log *log, uint32_t at, uint8_t *data, uint32_t bytes) {
    TRM_ASSERT(at + bytes <= log->bytes);
    return log->flash.read(log->flash.context, at, data, bytes) == 0 ? TRM_OK : TRM_ERR_FLASH;
}

bool trm_parse_sector_header(const uint8_t bytes[TRM_SECTOR_HEADER_BYTES],
                             trm_sector_header *header) {
    if (memcmp(bytes, sector_magic, sizeof sector_magic) != 0 ||
        trm_load_le(bytes + SECTOR_CRC_AT, TRM_CRC_BYTES) != trm_crc32(0, bytes, SECTOR_CRC_AT))
        return false;
    header->format = bytes[SECTOR_FORMAT_AT];
    header->sector_bytes = trm_load_le(bytes + SECTOR_BYTES_AT, TRM_ADDRESS_BYTES);
    header->sector_count = trm_load_le(bytes + SECTOR_COUNT_AT, 2);
    header->sequence = trm_load_le(bytes + SECTOR_SEQUENCE_AT, 4);
    header->tail = trm_load_le(bytes + SECTOR_TAIL_AT, TRM_ADDRESS_BYTES);
    header->previous_end = trm_load_le(bytes + SECTOR_PREVIOUS_END_AT, TRM_ADDRESS_BYTES);
    return true;
}

void trm_format_sector_header(uint8_t bytes[TRM_SECTOR_HEADER_BYTES],
                              const trm_sector_header *header) {
    memcpy(bytes, sector_magic, sizeof sector_magic);
    bytes[SECTOR_FORMAT_AT] = (uint8_t)header->format;
    trm_store_le(bytes + SECTOR_BYTES_AT, TRM_ADDRESS_BYTES, header->sector_bytes);
    trm_store_le(bytes + SECTOR_COUNT_AT, 2, header->sector_count);
    trm_store_le(bytes + SECTOR_SEQUENCE_AT, 4, header->sequence);
    trm_store_le(bytes + SECTOR_TAIL_AT, TRM_ADDRESS_BYTES, header->tail);
    trm_store_le(bytes + SECTOR_PREVIOUS_END_AT, TRM_ADDRESS_BYTES, header->previous_end);
    trm_store_le(bytes + SECTOR_CRC_AT, TRM_CRC_BYTES, trm_crc32(0, bytes, SECTOR_CRC_AT));
}

static bool parse_entry_keys(const uint8_t *bytes, uint32_t *at, uint32_t end,
                             trm_log_entry *entry) {
    uint64_t span = 0;
    entry->count = 0;
    entry->first = entry->last = TRM_SETTINGS_KEY;
    if (entry->kind == TRM_ENTRY_SETTINGS)
        return entry->compacted;
    if (!trm_load_varint(bytes, at, end, &entry->first) || entry->first >= TRM_RECORD_KEYS)
        return false;
    if (entry->kind == TRM_ENTRY_RECORD) {
        entry->first += TRM_FIRST_RECORD_KEY;
        entry->last = entry->first;
        return true;
    }
    if (entry->kind != TRM_ENTRY_EDITS || !trm_load_varint(bytes, at, end, &span) || *at >= end ||
        span >= TRM_FIRST_RECORD_KEY - entry->first)
        return false;
    entry->last = entry->first + span;
    entry->count = bytes[(*at)++];
    return entry->count > 0 && (entry->count == 1) == (span == 0);
}

static bool parse_entry_fields(const uint8_t *bytes, uint32_t most, trm_log_entry *entry) {
    const uint8_t flags = bytes[TRM_FLAGS_AT];
    entry->size = bytes[TRM_SIZE_AT];
    if (entry->size < ENTRY_MIN_BYTES || entry->size > most)
        return false;
    entry->kind = (trm_entry_kind)(flags & TRM_KIND_MASK);
    entry->torn_before = flags >> TRM_TORN_SHIFT & TRM_TORN_MASK;
    entry->compacted = (flags & TRM_COMPACTED) != 0;
    uint32_t at = TRM_FIELDS_AT;
    if (entry->compacted) {
        entry->tail = trm_load_le(bytes + at, TRM_ADDRESS_BYTES);
        at += TRM_ADDRESS_BYTES;
    }
    const uint32_t end = (uint32_t)trm_min(entry->size - TRM_CRC_BYTES, ENTRY_MAX_FIELDS);
    if (at > end || !parse_entry_keys(bytes, &at, end, entry))
        return false;
    entry->body_at = (uint8_t)at;
    return true;
}

/* A mark that is half programmed counts, for all else was right by then. One bit that has flipped
 * in erased flash does not. */
static bool is_marked_entry(const uint8_t *bytes) {
    return bytes[TRM_MARK_AT] == TRM_ENTRY_MARK ||
           (bytes[TRM_MARK_AT] != TRM_ERASED && bytes[TRM_SIZE_AT] != TRM_ERASED);
}

trm_status trm_next_entry(const trm_log *log, trm_log_place *place, trm_log_entry *entry,
                          int32_t *budget) {
    while (place->sequence != log->head.sequence || place->offset < log->head.offset) {
        const int32_t left = (int32_t)(log->sector_bytes - place->offset);
        if (left == 0) {
            *place = trm_next_sector(log, *place);
            continue;
        }
        if (*budget <= 0)
            return TRM_BUSY;
        *budget -= TRM_COST_ENTRY_FIELDS;
        const uint32_t most = (uint32_t)trm_min(left, (int32_t)log->entry_limit);
        uint8_t bytes[ENTRY_MAX_FIELDS];
        if (left >= ENTRY_MIN_BYTES) {
            const uint32_t count = (uint32_t)trm_min(left, ENTRY_MAX_FIELDS);
            if (trm_read_flash(log, trm_address_of(*place), bytes, count) != TRM_OK)
                return TRM_ERR_FLASH;
            if (is_marked_entry(bytes)) {
                if (!parse_entry_fields(bytes, most, entry))
                    return TRM_ERR_DATA;
                entry->place = *place;
                place->offset += entry->size;
                return TRM_OK;
            }
        }
        place->offset += most;
    }
    return TRM_ERR_NOT_FOUND;
}

/* With the sector's number in it, what an erase has missed cannot pass for a new entry. */
uint32_t trm_entry_crc(const uint8_t *entry, uint32_t size, uint32_t sequence) {
    return trm_crc32(sequence, entry + TRM_SIZE_AT, size - TRM_SIZE_AT - TRM_CRC_BYTES);
}

trm_status trm_load_entry(const trm_log *log, const trm_log_entry *entry,
                          uint8_t buffer[TRM_ENTRY_BUFFER_BYTES], int32_t *budget) {
    *budget -= TRM_COST_LOAD_ENTRY + TRM_COST_LOAD_BYTE * entry->size;
    if (trm_read_flash(log, trm_address_of(entry->place), buffer, entry->size) != TRM_OK)
        return TRM_ERR_FLASH;
    const uint32_t stored = trm_load_le(buffer + entry->size - TRM_CRC_BYTES, TRM_CRC_BYTES);
    return stored == trm_entry_crc(buffer, entry->size, entry->place.sequence) ? TRM_OK
                                                                               : TRM_ERR_DATA;
}
