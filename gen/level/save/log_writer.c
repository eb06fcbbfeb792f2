/* All that programs or erases the log's flash. Whatever is written is read back. */
#include "gen/core/fixed.h"
#include "gen/level/save/save_bytes.h"
#include "gen/level/save/save_costs.h"
#include "gen/level/save/save_log.h"

#define FLASH_PEEK_BYTES 64   /* read at a time, on the stack */
#define ERASE_CHECK_BYTES 256 /* read back in one piece of work */

/* How flash compares with the bytes that are wanted there, from best to worst. */
typedef enum flash_match { FLASH_EQUAL, FLASH_PROGRAMMABLE, FLASH_OTHER, FLASH_FAILED } flash_match;

/* `wanted` is NULL for erased bytes. */
static flash_match compare_flash(const trm_log *log, uint32_t at, const uint8_t *wanted,
                                 uint32_t bytes) {
    uint32_t surplus = 0;
    uint32_t missing = 0;
    for (uint32_t done = 0; done < bytes; done += FLASH_PEEK_BYTES) {
        uint8_t found[FLASH_PEEK_BYTES];
        const uint32_t count = (uint32_t)trm_min((int32_t)(bytes - done), FLASH_PEEK_BYTES);
        if (trm_read_flash(log, at + done, found, count) != TRM_OK)
            return FLASH_FAILED;
        if (wanted) {
            for (uint32_t i = 0; i < count; i++) {
                surplus |= found[i] & ~(uint32_t)wanted[done + i];
                missing |= wanted[done + i] & ~(uint32_t)found[i];
            }
        } else {
            for (uint32_t i = 0; i < count; i++)
                missing |= found[i] ^ (uint32_t)TRM_ERASED;
        }
    }
    if (missing)
        return FLASH_OTHER;
    return surplus ? FLASH_PROGRAMMABLE : FLASH_EQUAL;
}

static trm_status program_flash(const trm_log *log, uint32_t at, const uint8_t *data,
                                uint32_t bytes) {
    const bool done = log->flash.program(log->flash.context, at, data, bytes) == 0 &&
                      compare_flash(log, at, data, bytes) == FLASH_EQUAL;
    return done ? TRM_OK : TRM_ERR_FLASH;
}

trm_status trm_erase_ahead(trm_log *log, int32_t *budget) {
    const uint32_t sector_at = trm_next_sector(log, log->head).sector_at;
    if (log->head.sequence != 0 && sector_at == log->tail.sector_at)
        return TRM_ERR_FULL;
    while (log->checked < log->sector_bytes) {
        if (*budget <= 0)
            return TRM_BUSY;
        bool sound;
        if (log->erased < log->sector_bytes) {
            *budget -= TRM_COST_ERASE_BLOCK;
            const uint32_t block = (sector_at + log->erased) / log->flash.block_bytes;
            sound = log->flash.erase(log->flash.context, block) == 0;
            log->erased += log->flash.block_bytes;
        } else {
            const int32_t count =
                trm_min((int32_t)(log->sector_bytes - log->checked), ERASE_CHECK_BYTES);
            *budget -= TRM_COST_CHECK_BYTE * count;
            sound =
                compare_flash(log, sector_at + log->checked, NULL, (uint32_t)count) == FLASH_EQUAL;
            log->checked += (uint32_t)count;
        }
        if (!sound) {
            log->erased = log->checked = 0;
            return TRM_ERR_FLASH;
        }
    }
    return TRM_OK;
}

static void format_next_header(const trm_log *log, uint8_t bytes[TRM_SECTOR_HEADER_BYTES]) {
    const trm_sector_header header = {.format = TRM_SAVE_FORMAT,
                                      .sector_bytes = log->sector_bytes,
                                      .sector_count = log->bytes / log->sector_bytes,
                                      .sequence = log->head.sequence + 1,
                                      .tail = trm_address_of(log->tail),
                                      .previous_end = log->end};
    trm_format_sector_header(bytes, &header);
}

trm_status trm_find_space(trm_log *log, uint32_t size, int32_t *budget) {
    if (size <= trm_space_at_head(log))
        return TRM_OK;
    trm_status status = trm_erase_ahead(log, budget);
    if (status != TRM_OK)
        return status;
    *budget -= TRM_COST_BEGIN_SECTOR;
    const trm_log_place next = trm_next_sector(log, log->head);
    uint8_t header[TRM_SECTOR_HEADER_BYTES];
    format_next_header(log, header);
    log->erased = log->checked = 0;
    status = program_flash(log, next.sector_at, header, sizeof header);
    if (status == TRM_OK) {
        log->head = next;
        log->end = next.offset;
        log->torn = 0;
    }
    return status;
}

/* New flash, new SRAM and emulators hold 0xFF or 0, and a power cut may have left a part of the
 * first header. */
static trm_status check_flash_is_blank(const trm_log *log, const uint8_t *header) {
    for (uint32_t at = 0; at < log->bytes; at += FLASH_PEEK_BYTES) {
        uint8_t found[FLASH_PEEK_BYTES];
        const uint32_t count = (uint32_t)trm_min((int32_t)(log->bytes - at), FLASH_PEEK_BYTES);
        if (trm_read_flash(log, at, found, count) != TRM_OK)
            return TRM_ERR_FLASH;
        for (uint32_t i = 0; i < count; i++) {
            const uint8_t ones = at + i < TRM_SECTOR_HEADER_BYTES ? header[i] : TRM_ERASED;
            if (found[i] != 0 && (found[i] & ones) != ones)
                return TRM_ERR_DATA;
        }
    }
    return TRM_OK;
}

trm_status trm_format_log(trm_log *log) {
    /* As if the last sector, number 0, were full. */
    log->head = (trm_log_place){log->bytes - log->sector_bytes, log->sector_bytes, 0};
    log->tail = trm_next_sector(log, log->head);
    log->end = 0;
    uint8_t header[TRM_SECTOR_HEADER_BYTES];
    format_next_header(log, header);
    const trm_status status = check_flash_is_blank(log, header);
    if (status != TRM_OK)
        return status;
    /* An erase that is cut short may leave anything, which would no longer pass for blank. */
    if (compare_flash(log, 0, header, sizeof header) <= FLASH_PROGRAMMABLE &&
        compare_flash(log, sizeof header, NULL, log->sector_bytes - (uint32_t)sizeof header) ==
            FLASH_EQUAL)
        log->erased = log->checked = log->sector_bytes;
    int32_t budget = INT32_MAX;
    return trm_find_space(log, 1, &budget);
}

/* After a power cut, compaction makes the same entry again. Finishing the torn one takes no more
 * room, so that no number of cuts can use up the room that compaction needs. Nothing torn may lie
 * behind it, where readers would no longer find its start. */
static flash_match compare_torn_entry(const trm_log *log, const uint8_t *entry, uint32_t size) {
    const uint32_t at = trm_address_of(log->head);
    const int32_t reach =
        trm_min((int32_t)(log->sector_bytes - log->head.offset), 2 * (int32_t)log->entry_limit);
    const flash_match behind = compare_flash(log, at + size, NULL, (uint32_t)reach - size);
    return behind == FLASH_EQUAL ? compare_flash(log, at, entry, size) : behind;
}

trm_status trm_append_entry(trm_log *log, uint8_t *entry, uint32_t size, int32_t *budget) {
    const uint32_t space = trm_space_at_head(log);
    const uint32_t at = trm_address_of(log->head);
    TRM_ASSERT(size <= space);
    *budget -= TRM_COST_APPEND_ENTRY + TRM_COST_APPEND_BYTE * (int32_t)size;
    entry[TRM_MARK_AT] = TRM_ERASED;
    entry[TRM_SIZE_AT] = (uint8_t)size;
    entry[TRM_FLAGS_AT] = (uint8_t)((entry[TRM_FLAGS_AT] & (TRM_COMPACTED | TRM_KIND_MASK)) |
                                    (log->torn & TRM_TORN_MASK) << TRM_TORN_SHIFT);
    trm_store_le(entry + size - TRM_CRC_BYTES, TRM_CRC_BYTES,
                 trm_entry_crc(entry, size, log->head.sequence));

    flash_match match = compare_flash(log, at, NULL, space);
    if (match == FLASH_OTHER && (entry[TRM_FLAGS_AT] & TRM_COMPACTED))
        match = compare_torn_entry(log, entry, size);
    if (match == FLASH_FAILED)
        return TRM_ERR_FLASH;
    if (match == FLASH_OTHER) {
        log->head.offset += space;
        log->torn++;
        return TRM_BUSY;
    }
    entry[TRM_MARK_AT] = TRM_ENTRY_MARK;
    if (program_flash(log, at + TRM_SIZE_AT, entry + TRM_SIZE_AT, size - TRM_SIZE_AT) != TRM_OK ||
        program_flash(log, at, entry, 1) != TRM_OK)
        return TRM_ERR_FLASH;
    log->head.offset += size;
    log->end = log->head.offset;
    log->torn = 0;
    return TRM_OK;
}
