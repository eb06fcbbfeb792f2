/* Sums what the options mean, not their text: paths differ from machine to machine. */
#include "tools/cli/export_identity.h"

#include "gen/core/fixed.h"
#include "gen/level/save/fingerprints.h"
#include "structures/city/ranges.h"
#include "tools/format/compress/checksum.h"

#include <string.h>

#define FIRST_RELEASE "0.1.0"

static void add_numbers(uint32_t *crc, const int64_t *numbers, size_t count) {
    for (size_t i = 0; i < count * 8; i++)
        *crc =
            checksum_crc32(*crc, &(uint8_t){(uint8_t)((uint64_t)numbers[i / 8] >> i % 8 * 8)}, 1);
}

#define ADD_NUMBERS(crc, ...)                                                                      \
    add_numbers(crc, (const int64_t[]){__VA_ARGS__}, TRM_COUNT(((const int64_t[]){__VA_ARGS__})))

static void add_text(uint32_t *crc, const char *text) {
    text = text ? text : "";
    *crc = checksum_crc32(*crc, (const uint8_t *)text, strlen(text) + 1);
}

static void add_buffer(uint32_t *crc, const byte_buffer *buffer) {
    *crc = checksum_crc32(*crc, buffer->bytes, buffer->count);
}

/* Version 1 consists of this and little more, so add new options in identity_of. */
static uint32_t sum_of_places(const cli_request *request, const char *release) {
    const trm_config *const config = &request->config;
    const trm_rules *const rules = &request->rules;
    const bool amplified = config->terrain == &trm_amplified;
    const chunk_area area = request->area;
    uint32_t crc = CRC32_START;
    add_text(&crc, release);
    ADD_NUMBERS(&crc, config->seed, config->size, config->edition, config->large_biomes,
                config->structures != NULL, config->terrain == &trm_flat,
                config->terrain == &trm_modern || amplified, amplified, area.first.x, area.first.z,
                area.last.x, area.last.z);
    for (size_t i = 0; i < rules->start_count; i++)
        ADD_NUMBERS(&crc, rules->starts[i].type, rules->starts[i].chunk_x,
                    rules->starts[i].chunk_z);
    for (size_t i = 0; i < rules->custom_count; i++) {
        const trm_custom_structure *const custom = &rules->customs[i];
        ADD_NUMBERS(&crc, custom->origin.x, custom->origin.y, custom->origin.z,
                    (int64_t)custom->part_count);
    }
    return crc;
}

static uint32_t identity_of_version_1(const cli_request *request) {
    const char *const cities = request->given[OPTION_CITIES] ? request->given[OPTION_CITIES] : "";
    uint32_t crc = sum_of_places(request, FIRST_RELEASE);
    crc = checksum_crc32(crc, (const uint8_t *)cities, strlen(cities));
    add_buffer(&crc, &request->city_settings);
    add_buffer(&crc, &request->pack_blob);
    return crc;
}

static void add_cities(uint32_t *crc, const trm_city_profile *profile) {
    for (const trm_city_field *field = trm_city_fields; field->name; field++) {
        const uint8_t *const place = (const uint8_t *)profile + field->offset;
        int32_t value = *place;
        if (field->kind != TRM_FIELD_FLAG)
            memcpy(&value, place, sizeof value);
        ADD_NUMBERS(crc, value);
    }
}

export_identity identity_of(const cli_request *request) {
    uint32_t crc = sum_of_places(request, TRM_VERSION);
    add_text(&crc, trm_terrain_name(request->config.terrain));
    ADD_NUMBERS(&crc, TRM_REVISION);
    /* Without --chunks the other dimensions are whole, whatever the overworld's area. */
    ADD_NUMBERS(&crc, request->given[OPTION_CHUNKS] != NULL);
    ADD_NUMBERS(&crc, trm_rules_fingerprint(&request->rules));
    if (request->config.cities)
        add_cities(&crc, request->config.cities);
    add_buffer(&crc, &request->pack_blob);
    const save_file *const save = &request->edits.save;
    for (size_t i = 0; i < save->edit_count; i++)
        ADD_NUMBERS(&crc, (int64_t)save->edits[i].key, save->edits[i].state);
    return (export_identity){crc, identity_of_version_1(request)};
}
