/* The harness of a level's save: any bytes as flash, as they are and with their CRCs made right. */
#include "gen/level/save/save.h"
#include "tests/fuzz/harness.h"
#include "tools/save/save_file.h"

#include <string.h>

#define FLASH_BYTES 2048

static const trm_config config = {.seed = 3, .terrain = &trm_classic};
static uint8_t memory[FLASH_BYTES];
static trm_save save;

static void mend_crcs(const trm_log *log) {
    const uint32_t crc_at = TRM_SECTOR_HEADER_BYTES - TRM_CRC_BYTES;
    for (uint8_t *sector = memory; sector < memory + log->bytes; sector += log->sector_bytes) {
        trm_sector_header header;
        trm_store_le(sector + crc_at, TRM_CRC_BYTES, trm_crc32(0, sector, crc_at));
        if (!trm_parse_sector_header(sector, &header))
            continue;
        for (uint32_t at = TRM_SECTOR_HEADER_BYTES; at + TRM_FIELDS_AT < log->sector_bytes;) {
            const uint32_t size = sector[at + TRM_SIZE_AT];
            if (sector[at] == TRM_ERASED || size < 2 * TRM_CRC_BYTES ||
                at + size > log->sector_bytes) {
                at += log->entry_limit;
                continue;
            }
            trm_store_le(sector + at + size - TRM_CRC_BYTES, TRM_CRC_BYTES,
                         trm_entry_crc(sector + at, size, header.sequence));
            at += size;
        }
    }
}

static void read_back(void) {
    int32_t budget = INT32_MAX;
    trm_edit edit;
    trm_status status;
    trm_begin_replay(&save, TRM_OVERWORLD, 0, 0);
    while ((status = trm_replay_edit(&save, &budget, &edit)) == TRM_OK)
        require(edit.position.x >> 4 == 0 && edit.position.z >> 4 == 0);
    require(status == TRM_ERR_NOT_FOUND);
    uint8_t data[TRM_RECORD_BYTES];
    size_t bytes = 0;
    trm_get_record(&save, 1, data, sizeof data, &bytes);
}

static trm_status write_on(int32_t edits) {
    trm_status status = TRM_OK;
    for (int32_t i = 0; i < edits && status == TRM_OK; i++) {
        const trm_position at = {i * 7 % 40, i % 5, i * 11 % 24};
        status = trm_save_edit(&save, TRM_OVERWORLD, at, (trm_state)(i % 6 * 1000));
        if (status == TRM_OK && i % 3 == 0)
            status = trm_put_record(&save, (uint64_t)i % 4, "a player", (size_t)i % 9);
    }
    return status;
}

/* What opens can be read, and what is then written opens again. */
static bool opens(const trm_flash *flash) {
    trm_save_settings settings = trm_settings_of(&config);
    if (trm_describe_save(flash, &settings.info) != TRM_OK ||
        trm_open_save_with(&save, &settings, flash) != TRM_OK)
        return false;
    read_back();
    if (write_on(100) == TRM_OK)
        require(trm_open_save_with(&save, &settings, flash) == TRM_OK);
    return true;
}

static void load_memory(const uint8_t *bytes, size_t count) {
    memset(memory, TRM_ERASED, sizeof memory);
    if (count > 0)
        memcpy(memory, bytes, count < sizeof memory ? count : sizeof memory);
}

static bool accepts_level_save(const uint8_t *bytes, size_t count) {
    const trm_flash flash = trm_memory_flash(memory, sizeof memory);
    trm_log log;
    require(trm_lay_out_log(&log, &flash) == TRM_OK);
    load_memory(bytes, count);
    if (!opens(&flash)) {
        mend_crcs(&log);
        opens(&flash);
    }
    save_file file;
    sample_save(fuzz_scratch_path, bytes, count);
    const bool accepted = save_file_read(&file, fuzz_scratch_path) == OUTCOME_OK;
    save_file_free(&file);
    return accepted;
}

static void give_level_saves(sample_taker *take) {
    const trm_flash flash = trm_memory_flash(memory, sizeof memory);
    for (int32_t edits = 10; edits <= 250; edits *= 5) {
        byte_buffer sample = {0};
        load_memory(NULL, 0);
        require(trm_open_save(&save, &config, &flash) == TRM_OK && write_on(edits) == TRM_OK);
        buffer_append(&sample, memory, sizeof memory);
        take(&sample);
    }
}

const fuzz_harness level_save_harness = {"level-save", accepts_level_save, give_level_saves,
                                         MUTATE_IN_PLACE};
