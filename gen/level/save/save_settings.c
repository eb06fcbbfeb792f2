#include "gen/level/save/save_settings.h"

#include "gen/core/fixed.h"
#include "gen/level/save/fingerprints.h"
#include "gen/level/save/save_bytes.h"
#include "gen/world/world.h"

enum {
    SETTINGS_REVISION_AT = 0,
    SETTINGS_SEED_AT = 2,
    SETTINGS_SIZE_AT = 10,
    SETTINGS_FLAGS_AT = 13,
    SETTINGS_RULES_AT = 14,
    SETTINGS_CITIES_AT = 18,
    SETTINGS_PACK_AT = 22,
    SETTINGS_SIDE_AT = 26,
    SETTINGS_MIN_Y_AT = 29,
    SETTINGS_Y_BITS_AT = 31,
    SETTINGS_TERRAIN_AT = 32
};

enum { SETTING_STRUCTURES = 1, SETTING_LARGE_BIOMES = 2, SETTING_JAVA = 4, SETTING_ALL = 7 };

#define SETTINGS_MAX_Y_BITS 12

trm_save_settings trm_settings_of(const trm_config *config) {
    trm_save_settings settings = {.info = {.seed = config->seed,
                                           .size = trm_dimension_size(config, TRM_OVERWORLD),
                                           .revision = TRM_REVISION,
                                           .edition = config->edition,
                                           .large_biomes = config->large_biomes,
                                           .structures = config->structures != NULL,
                                           .rules = trm_rules_fingerprint(config->rules),
                                           .cities = trm_cities_fingerprint(config->cities),
                                           .pack = trm_pack_fingerprint(config->pack)},
                                  .grid = {.min_y = config->terrain->min_y}};
    const char *name = config->terrain->name;
    for (size_t i = 0; name[i] != '\0' && i + 1 < sizeof settings.info.terrain; i++)
        settings.info.terrain[i] = name[i];
    for (int32_t dimension = TRM_OVERWORLD; dimension <= TRM_END; dimension++)
        settings.grid.side =
            trm_max(settings.grid.side, trm_dimension_size(config, (trm_dimension)dimension));
    while (INT32_C(1) << settings.grid.y_bits < trm_overworld_height(config))
        settings.grid.y_bits++;
    return settings;
}

static uint32_t settings_flags(const trm_save_info *info) {
    return (info->structures ? SETTING_STRUCTURES : 0U) |
           (info->large_biomes ? SETTING_LARGE_BIOMES : 0U) |
           (info->edition == TRM_EDITION_JAVA ? SETTING_JAVA : 0U);
}

bool trm_is_same_world(const trm_save_info *a, const trm_save_info *b) {
    return a->seed == b->seed && a->size == b->size && settings_flags(a) == settings_flags(b) &&
           a->rules == b->rules && a->cities == b->cities && a->pack == b->pack &&
           memcmp(a->terrain, b->terrain, sizeof a->terrain) == 0;
}

uint32_t trm_store_settings(uint8_t *entry, uint32_t at, const trm_save_settings *settings) {
    const trm_save_info *info = &settings->info;
    uint8_t *body = entry + at;
    trm_store_le(body + SETTINGS_REVISION_AT, 2, info->revision);
    trm_store_le(body + SETTINGS_SEED_AT, 4, (uint32_t)info->seed);
    trm_store_le(body + SETTINGS_SEED_AT + 4, 4, (uint32_t)((uint64_t)info->seed >> 32));
    trm_store_le(body + SETTINGS_SIZE_AT, 3, (uint32_t)info->size);
    body[SETTINGS_FLAGS_AT] = (uint8_t)settings_flags(info);
    trm_store_le(body + SETTINGS_RULES_AT, 4, info->rules);
    trm_store_le(body + SETTINGS_CITIES_AT, 4, info->cities);
    trm_store_le(body + SETTINGS_PACK_AT, 4, info->pack);
    trm_store_le(body + SETTINGS_SIDE_AT, 3, (uint32_t)settings->grid.side);
    trm_store_le(body + SETTINGS_MIN_Y_AT, 2, (uint32_t)settings->grid.min_y);
    body[SETTINGS_Y_BITS_AT] = (uint8_t)settings->grid.y_bits;
    at += SETTINGS_TERRAIN_AT;
    for (const char *letter = info->terrain; *letter != '\0'; letter++)
        entry[at++] = (uint8_t)*letter;
    return at;
}

static bool is_world_side(int32_t chunks) {
    return chunks >= TRM_SIZE_MIN && chunks <= TRM_SIZE_MAX && chunks % 2 == 0;
}

static bool parse_settings(const uint8_t *body, uint32_t bytes, trm_save_settings *settings) {
    if (bytes <= SETTINGS_TERRAIN_AT ||
        bytes >= SETTINGS_TERRAIN_AT + sizeof settings->info.terrain)
        return false;
    const uint32_t flags = body[SETTINGS_FLAGS_AT];
    const uint64_t seed = (uint64_t)trm_load_le(body + SETTINGS_SEED_AT + 4, 4) << 32 |
                          trm_load_le(body + SETTINGS_SEED_AT, 4);
    *settings = (trm_save_settings){
        .info = {.seed = (int64_t)seed,
                 .size = (int32_t)trm_load_le(body + SETTINGS_SIZE_AT, 3),
                 .revision = trm_load_le(body + SETTINGS_REVISION_AT, 2),
                 .edition = flags & SETTING_JAVA ? TRM_EDITION_JAVA : TRM_EDITION_CONSOLE,
                 .large_biomes = (flags & SETTING_LARGE_BIOMES) != 0,
                 .structures = (flags & SETTING_STRUCTURES) != 0,
                 .rules = trm_load_le(body + SETTINGS_RULES_AT, 4),
                 .cities = trm_load_le(body + SETTINGS_CITIES_AT, 4),
                 .pack = trm_load_le(body + SETTINGS_PACK_AT, 4)},
        .grid = {.side = (int32_t)trm_load_le(body + SETTINGS_SIDE_AT, 3),
                 .min_y = (int16_t)trm_load_le(body + SETTINGS_MIN_Y_AT, 2),
                 .y_bits = body[SETTINGS_Y_BITS_AT]}};
    for (uint32_t at = SETTINGS_TERRAIN_AT; at < bytes; at++) {
        if (body[at] <= ' ' || body[at] > '~')
            return false;
        settings->info.terrain[at - SETTINGS_TERRAIN_AT] = (char)body[at];
    }
    return flags <= SETTING_ALL && is_world_side(settings->info.size) &&
           is_world_side(settings->grid.side) && settings->grid.y_bits <= SETTINGS_MAX_Y_BITS;
}

trm_status trm_read_settings(const trm_log *log, uint8_t buffer[TRM_ENTRY_BUFFER_BYTES],
                             trm_save_settings *settings) {
    trm_log_place place = log->tail;
    trm_log_entry entry;
    int32_t budget = INT32_MAX;
    trm_status status = trm_next_entry(log, &place, &entry, &budget);
    if (status != TRM_OK)
        return status;
    while (status == TRM_OK && entry.kind != TRM_ENTRY_SETTINGS)
        status = trm_next_entry(log, &place, &entry, &budget);
    if (status == TRM_OK)
        status = trm_load_entry(log, &entry, buffer, &budget);
    if (status != TRM_OK)
        return status == TRM_ERR_FLASH ? status : TRM_ERR_DATA;
    const uint32_t bytes = entry.size - (uint32_t)TRM_CRC_BYTES - entry.body_at;
    return parse_settings(buffer + entry.body_at, bytes, settings) ? TRM_OK : TRM_ERR_DATA;
}

trm_status trm_describe_save(const trm_flash *flash, trm_save_info *info) {
    trm_log log;
    trm_save_settings settings;
    uint8_t buffer[TRM_ENTRY_BUFFER_BYTES];
    trm_status status = info ? trm_lay_out_log(&log, flash) : TRM_ERR_ARGUMENT;
    if (status == TRM_OK)
        status = trm_mount_log(&log, buffer);
    if (status == TRM_OK)
        status = trm_read_settings(&log, buffer, &settings);
    if (status == TRM_OK)
        *info = settings.info;
    return status;
}
