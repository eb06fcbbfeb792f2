/* The log: a ring of sectors that entries are appended to. All from its tail to its head is live.
 *
 *     sector  | header | entry | entry | torn entry ... | entry | erased ...
 *     entry   | mark | size | flags | tail, if compacted | keys | body | CRC-32 |
 *
 * The mark is programmed last, once the rest has been read back. So an entry without it was torn by
 * a power cut, and readers skip `entry_limit` bytes; a marked one with a wrong CRC is damage. */
#ifndef TRM_SAVE_LOG_H
#define TRM_SAVE_LOG_H

#include "gen/terrarium.h"

#define TRM_SAVE_FORMAT 1
#define TRM_SECTOR_HEADER_BYTES 24
#define TRM_ADDRESS_BYTES 3
#define TRM_CRC_BYTES 4
#define TRM_ERASED 0xFF

#define TRM_ENTRY_MARK 0x5A
#define TRM_MAX_ENTRY_BYTES 254 /* no size may look erased */
#define TRM_ENTRY_BUFFER_BYTES 256

enum { TRM_MARK_AT, TRM_SIZE_AT, TRM_FLAGS_AT, TRM_FIELDS_AT };

/* The flags: the kind, how many torn entries lie just before this one, and whether compaction
 * wrote it. The count tells them from entries that were lost later. */
#define TRM_KIND_MASK 3
#define TRM_TORN_SHIFT 2
#define TRM_TORN_MASK 31
#define TRM_COMPACTED 0x80

typedef enum trm_entry_kind {
    TRM_ENTRY_SETTINGS,
    TRM_ENTRY_EDITS,
    TRM_ENTRY_RECORD
} trm_entry_kind;

/* One order for all that is stored: edits, then the game's records, then the settings. */
#define TRM_FIRST_RECORD_KEY TRM_RECORD_KEYS
#define TRM_SETTINGS_KEY (2 * TRM_RECORD_KEYS)

typedef struct trm_log_place {
    uint32_t sector_at, offset;
    uint32_t sequence; /* the sector's: 1 for the first that was ever written */
} trm_log_place;

typedef struct trm_log_entry {
    uint64_t first, last; /* keys */
    trm_log_place place;
    uint32_t tail; /* if compacted: the address of the log's tail from here on */
    trm_entry_kind kind;
    bool compacted;
    uint8_t size, body_at, torn_before;
    uint8_t count; /* of edits */
} trm_log_entry;

typedef struct trm_sector_header {
    uint32_t format, sector_bytes, sector_count, sequence;
    uint32_t tail;         /* its address when the sector was begun */
    uint32_t previous_end; /* the offset behind the last entry of the sector before */
} trm_sector_header;

typedef struct trm_log {
    trm_flash flash;
    uint32_t sector_bytes, bytes, entry_limit;
    trm_log_place tail, head;
    uint32_t end;  /* the offset behind the last entry; the head is past what was torn since */
    uint32_t torn; /* how many entries that is */
    uint32_t erased, checked; /* bytes of the next sector */
} trm_log;

/* ---- Reading ---- */

/* Divides the flash into sectors; TRM_ERR_ARGUMENT if it cannot hold a log. */
trm_status trm_lay_out_log(trm_log *log, const trm_flash *flash);

trm_status trm_read_flash(const trm_log *log, uint32_t at, uint8_t *data, uint32_t bytes);

/* False unless the magic number and the CRC are right. */
bool trm_parse_sector_header(const uint8_t bytes[TRM_SECTOR_HEADER_BYTES],
                             trm_sector_header *header);
void trm_format_sector_header(uint8_t bytes[TRM_SECTOR_HEADER_BYTES],
                              const trm_sector_header *header);

static inline uint32_t trm_address_of(trm_log_place place) {
    return place.sector_at + place.offset;
}

static inline trm_log_place trm_next_sector(const trm_log *log, trm_log_place place) {
    const uint32_t next = place.sector_at + log->sector_bytes;
    return (trm_log_place){next == log->bytes ? 0 : next, TRM_SECTOR_HEADER_BYTES,
                           place.sequence + 1};
}

static inline uint32_t trm_bytes_to_head(const trm_log *log, trm_log_place place) {
    return (log->head.sequence - place.sequence) * log->sector_bytes + log->head.offset -
           place.offset;
}

/* Reads the fields of the next entry, and moves `place` behind it. TRM_ERR_NOT_FOUND at the head,
 * TRM_BUSY when the budget is spent. */
trm_status trm_next_entry(const trm_log *log, trm_log_place *place, trm_log_entry *entry,
                          int32_t *budget);

/* Reads all of an entry, and checks its CRC. */
trm_status trm_load_entry(const trm_log *log, const trm_log_entry *entry,
                          uint8_t buffer[TRM_ENTRY_BUFFER_BYTES], int32_t *budget);

uint32_t trm_entry_crc(const uint8_t *entry, uint32_t size, uint32_t sequence);

/* Finds the head and the tail, and checks all between them. TRM_ERR_NOT_FOUND if no sector has a
 * header. */
trm_status trm_mount_log(trm_log *log, uint8_t buffer[TRM_ENTRY_BUFFER_BYTES]);

/* ---- Writing ---- */

/* Begins the first sector; TRM_ERR_DATA, with nothing written, unless the flash is blank. */
trm_status trm_format_log(trm_log *log);

/* The size of the largest entry that fits at the head. */
static inline uint32_t trm_space_at_head(const trm_log *log) {
    const uint32_t left = log->sector_bytes - log->head.offset;
    return left < log->entry_limit ? left : log->entry_limit;
}

/* Erases the sector behind the head's. TRM_ERR_FULL if it holds the tail. */
trm_status trm_erase_ahead(trm_log *log, int32_t *budget);

/* Moves on to the next sector if `size` bytes do not fit at the head. */
trm_status trm_find_space(trm_log *log, uint32_t size, int32_t *budget);

/* Completes an entry that has its flags, fields and body, and writes it at the head. TRM_BUSY if a
 * torn entry lay there: the head is now past it. */
trm_status trm_append_entry(trm_log *log, uint8_t *entry, uint32_t size, int32_t *budget);

#endif
