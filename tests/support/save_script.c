#include "tests/support/save_script.h"

#include <string.h>

#define CHUNKS 8
#define RECORD_MOST_BYTES 40

const trm_config script_config = {.seed = -42, .size = TRM_SIZE_SMALL, .terrain = &trm_classic};

static const struct {
    trm_dimension dimension;
    int32_t x, z;
} chunks[CHUNKS] = {{TRM_OVERWORLD, -32, -32}, {TRM_OVERWORLD, -1, 0}, {TRM_OVERWORLD, 0, 0},
                    {TRM_OVERWORLD, 31, 31},   {TRM_NETHER, 0, 0},     {TRM_NETHER, -9, 8},
                    {TRM_END, 0, 0},           {TRM_END, 3, -4}};

/* Half of a chunk's places lie in a row, and half far apart. */
static trm_position position_of(int32_t place) {
    const int32_t i = place / CHUNKS;
    const int32_t x = chunks[place % CHUNKS].x * 16;
    const int32_t z = chunks[place % CHUNKS].z * 16;
    if (i % 2 == 0)
        return (trm_position){x + i / 2, 0, z};
    return (trm_position){x + i * 7 % 16, 127 - (i - 1) * 4, z + 15 - i % 16};
}

/* A write's number tells its place, so a state in the wrong place is noticed. */
static int32_t place_of(const save_script *script, uint32_t write) {
    return (int32_t)(write * 40503 >> 7) % script->places;
}

static uint64_t key_of(int32_t record) {
    return record == SCRIPT_RECORDS - 1 ? TRM_RECORD_KEYS - 1 : (uint64_t)record;
}

/* One write in four removes its record. */
static size_t record_of(uint16_t write, uint8_t data[RECORD_MOST_BYTES]) {
    const size_t bytes = write % 4 == 0 ? 0 : 2 + write % (RECORD_MOST_BYTES - 1U);
    for (size_t i = 0; i < bytes; i++)
        data[i] = (uint8_t)(i == 1 ? write >> 8 : write * (i + 1));
    return bytes;
}

save_script begin_save_script(uint64_t seed, int32_t places) {
    return (save_script){.random = trm_random_from(seed), .places = places};
}

trm_status sync_save_script(save_script *script, trm_save *save) {
    const trm_status status = trm_save_sync(save);
    if (status == TRM_OK)
        memcpy(script->synced, script->accepted, SCRIPT_PLACES * sizeof *script->synced);
    return status;
}

static trm_status put_record(save_script *script, trm_save *save) {
    const int32_t record = trm_random_below(&script->random, SCRIPT_RECORDS);
    const int32_t slot = SCRIPT_PLACES + record;
    uint8_t data[RECORD_MOST_BYTES];
    const size_t bytes = record_of(++script->writes, data);
    const uint16_t write = bytes > 0 ? script->writes : 0;
    script->tried[slot] = write;
    const trm_status status = trm_put_record(save, key_of(record), data, bytes);
    if (status == TRM_OK) {
        script->accepted[slot] = write;
        memcpy(script->synced, script->accepted, sizeof script->synced);
    }
    return status;
}

trm_status play_save_script(save_script *script, trm_save *save) {
    const int32_t choice = trm_random_below(&script->random, 20);
    if (choice == 0)
        return put_record(script, save);
    if (choice < 3)
        return sync_save_script(script, save);
    if (choice < 7) {
        int32_t budget = trm_random_below(&script->random, 20000);
        const trm_status status = trm_save_step(save, &budget);
        return status == TRM_BUSY ? TRM_OK : status;
    }
    const int32_t place = place_of(script, ++script->writes);
    script->tried[place] = script->writes;
    const trm_status status =
        trm_save_edit(save, chunks[place % CHUNKS].dimension, position_of(place), script->writes);
    if (status == TRM_OK)
        script->accepted[place] = script->writes;
    return status;
}

static bool read_chunk(const save_script *script, trm_save *save, int32_t chunk, uint16_t *found) {
    trm_begin_replay(save, chunks[chunk].dimension, chunks[chunk].x, chunks[chunk].z);
    for (;;) {
        int32_t budget = 1;
        trm_edit edit;
        const trm_status status = trm_replay_edit(save, &budget, &edit);
        if (status == TRM_BUSY)
            continue;
        if (status != TRM_OK)
            return status == TRM_ERR_NOT_FOUND;
        const int32_t place = place_of(script, edit.state);
        const trm_position expected = position_of(place);
        if (place % CHUNKS != chunk || memcmp(&expected, &edit.position, sizeof expected) != 0)
            return false;
        found[place] = edit.state;
    }
}

static bool read_record(trm_save *save, int32_t record, uint16_t *found) {
    uint8_t data[RECORD_MOST_BYTES];
    uint8_t expected[RECORD_MOST_BYTES];
    size_t bytes = 0;
    const trm_status status = trm_get_record(save, key_of(record), data, sizeof data, &bytes);
    if (status != TRM_OK)
        return status == TRM_ERR_NOT_FOUND;
    *found = (uint16_t)(data[0] | data[1] << 8);
    return record_of(*found, expected) == bytes && memcmp(data, expected, bytes) == 0;
}

static bool read_slots(const save_script *script, trm_save *save, uint16_t found[SCRIPT_SLOTS]) {
    memset(found, 0, SCRIPT_SLOTS * sizeof *found);
    for (int32_t chunk = 0; chunk < CHUNKS; chunk++)
        if (!read_chunk(script, save, chunk, found))
            return false;
    for (int32_t record = 0; record < SCRIPT_RECORDS; record++)
        if (!read_record(save, record, &found[SCRIPT_PLACES + record]))
            return false;
    return true;
}

bool resume_save_script(save_script *script, trm_save *save) {
    uint16_t found[SCRIPT_SLOTS];
    if (!read_slots(script, save, found))
        return false;
    for (int32_t slot = 0; slot < SCRIPT_SLOTS; slot++) {
        const bool is_between = slot < SCRIPT_PLACES && found[slot] >= script->synced[slot] &&
                                found[slot] <= script->tried[slot];
        if (!is_between && found[slot] != script->synced[slot] &&
            found[slot] != script->tried[slot])
            return false;
    }
    memcpy(script->synced, found, sizeof found);
    memcpy(script->tried, found, sizeof found);
    memcpy(script->accepted, found, sizeof found);
    return true;
}

bool replays_save_script(const save_script *script, trm_save *save) {
    uint16_t found[SCRIPT_SLOTS];
    return read_slots(script, save, found) && memcmp(found, script->accepted, sizeof found) == 0;
}
