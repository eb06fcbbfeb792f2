/* Finds a log on flash after the power was off. Nothing is written. */
#include "gen/level/save/save_log.h"

/* TRM_ERR_NOT_FOUND if the sector has none: it is erased, or was being erased or begun. */
static trm_status read_sector_header(const trm_log *log, uint32_t sector_at,
                                     trm_sector_header *header) {
    uint8_t bytes[TRM_SECTOR_HEADER_BYTES];
    if (trm_read_flash(log, sector_at, bytes, sizeof bytes) != TRM_OK)
        return TRM_ERR_FLASH;
    if (!trm_parse_sector_header(bytes, header))
        return TRM_ERR_NOT_FOUND;
    const bool ours = header->format == TRM_SAVE_FORMAT &&
                      header->sector_bytes == log->sector_bytes &&
                      header->sector_count == log->bytes / log->sector_bytes;
    return ours ? TRM_OK : TRM_ERR_DATA;
}

static trm_status find_newest_sector(trm_log *log, uint32_t *tail) {
    trm_status found = TRM_ERR_NOT_FOUND;
    for (uint32_t at = 0; at < log->bytes; at += log->sector_bytes) {
        trm_sector_header header;
        const trm_status status = read_sector_header(log, at, &header);
        if (status == TRM_ERR_NOT_FOUND)
            continue;
        if (status != TRM_OK)
            return status;
        if (found != TRM_OK || header.sequence > log->head.sequence) {
            log->head = (trm_log_place){at, log->sector_bytes, header.sequence};
            *tail = header.tail;
            found = TRM_OK;
        }
    }
    return found;
}

static trm_status next_whole_entry(const trm_log *log, trm_log_place *place, trm_log_entry *entry,
                                   uint8_t *buffer) {
    int32_t budget = INT32_MAX;
    const trm_status status = trm_next_entry(log, place, entry, &budget);
    return status == TRM_OK ? trm_load_entry(log, entry, buffer, &budget) : status;
}

/* TRM_ERR_DATA if a whole entry comes next in that sector. */
static trm_status check_no_entry_from(const trm_log *log, trm_log_place place, uint8_t *buffer) {
    trm_log further = *log;
    further.head = (trm_log_place){place.sector_at, log->sector_bytes, place.sequence};
    trm_log_entry entry;
    const trm_status status = next_whole_entry(&further, &place, &entry, buffer);
    if (status == TRM_ERR_FLASH)
        return status;
    return status == TRM_OK ? TRM_ERR_DATA : TRM_OK;
}

/* Nothing is ever written right behind an entry that has no mark. So if one is there, the mark was
 * lost, and what passes for a torn entry is several that were synced. */
static trm_status check_no_lost_mark(const trm_log *log, uint8_t *buffer) {
    trm_log_place torn = {log->head.sector_at, log->end, log->head.sequence};
    for (; torn.offset + TRM_SIZE_AT < log->sector_bytes; torn.offset += log->entry_limit) {
        uint8_t size;
        if (trm_read_flash(log, trm_address_of(torn) + TRM_SIZE_AT, &size, 1) != TRM_OK)
            return TRM_ERR_FLASH;
        trm_log_place behind = torn;
        behind.offset += size;
        if (size < log->entry_limit && behind.offset < log->sector_bytes) {
            const trm_status status = check_no_entry_from(log, behind, buffer);
            if (status != TRM_OK)
                return status;
        }
    }
    return TRM_OK;
}

static trm_status find_log_head(trm_log *log, uint32_t *tail, uint8_t *buffer) {
    trm_log_place place = {log->head.sector_at, TRM_SECTOR_HEADER_BYTES, log->head.sequence};
    trm_log_entry entry;
    trm_status status;
    log->end = place.offset;
    while ((status = next_whole_entry(log, &place, &entry, buffer)) == TRM_OK) {
        log->end = place.offset;
        if (entry.compacted)
            *tail = entry.tail;
    }
    log->head.offset = log->end;
    return status == TRM_ERR_NOT_FOUND ? check_no_lost_mark(log, buffer) : status;
}

static trm_status place_log_tail(trm_log *log, uint32_t address) {
    const uint32_t offset = address % log->sector_bytes;
    const uint32_t sector_at = address - offset;
    if (address >= log->bytes || offset < TRM_SECTOR_HEADER_BYTES ||
        (sector_at == log->head.sector_at && offset > log->head.offset))
        return TRM_ERR_DATA;
    const uint32_t behind = (log->head.sector_at + log->bytes - sector_at) % log->bytes;
    log->tail = (trm_log_place){sector_at, offset, log->head.sequence - behind / log->sector_bytes};
    return TRM_OK;
}

/* Moves `end`, the place behind the last entry, on to the sector with this number. Each header on
 * the way must agree on where the sector before it ended. */
static trm_status follow_sectors(const trm_log *log, trm_log_place *end, uint32_t sequence) {
    while (end->sequence != sequence) {
        const trm_log_place next = trm_next_sector(log, *end);
        trm_sector_header header;
        const trm_status status = read_sector_header(log, next.sector_at, &header);
        if (status == TRM_ERR_FLASH)
            return status;
        if (status != TRM_OK || header.sequence != next.sequence ||
            header.previous_end != end->offset)
            return TRM_ERR_DATA;
        *end = next;
    }
    return TRM_OK;
}

static trm_status check_live_entries(const trm_log *log, uint8_t *buffer) {
    trm_log_place place = log->tail;
    trm_log_place end = log->tail;
    trm_log_entry entry;
    trm_status status;
    for (bool is_first = true; (status = next_whole_entry(log, &place, &entry, buffer)) == TRM_OK;
         is_first = false) {
        status = follow_sectors(log, &end, place.sequence);
        if (status != TRM_OK)
            return status;
        const uint32_t torn = (entry.place.offset - end.offset) / log->entry_limit;
        const bool is_tail = trm_address_of(entry.place) == trm_address_of(log->tail);
        if (is_first ? !is_tail : (torn & TRM_TORN_MASK) != entry.torn_before)
            return TRM_ERR_DATA;
        end = place;
    }
    if (status == TRM_ERR_NOT_FOUND)
        status = follow_sectors(log, &end, log->head.sequence);
    return status == TRM_OK && end.offset != log->end ? TRM_ERR_DATA : status;
}

trm_status trm_mount_log(trm_log *log, uint8_t buffer[TRM_ENTRY_BUFFER_BYTES]) {
    uint32_t tail = 0;
    log->torn = log->erased = log->checked = 0;
    trm_status status = find_newest_sector(log, &tail);
    /* With its header damaged, a newer sector would go unnoticed, and then be erased. */
    if (status == TRM_OK)
        status = check_no_entry_from(log, trm_next_sector(log, log->head), buffer);
    if (status == TRM_OK)
        status = find_log_head(log, &tail, buffer);
    if (status == TRM_OK)
        status = place_log_tail(log, tail);
    return status == TRM_OK ? check_live_entries(log, buffer) : status;
}
