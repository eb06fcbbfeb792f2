#include "tools/export/export.h"
#include "gen/world/world.h"
#include "tools/cli/command.h"
#include "tools/export/replace.h"
#include "tools/format/compress/checksum.h"

#include <inttypes.h>
#include <string.h>

/* Beyond this a whole world fills tens of gigabytes. */
#define MAX_UNASKED_SIDE 1024

static uint32_t with_numbers(uint32_t crc, const int64_t *numbers, size_t count) {
    for (size_t i = 0; i < count * 8; i++)
        crc = checksum_crc32(crc, &(uint8_t){(uint8_t)((uint64_t)numbers[i / 8] >> i % 8 * 8)}, 1);
    return crc;
}

static uint32_t with_rules(uint32_t crc, const trm_rules *rules) {
    for (size_t i = 0; i < rules->start_count; i++) {
        const trm_forced_start *const start = &rules->starts[i];
        crc = with_numbers(crc, (int64_t[]){start->type, start->chunk_x, start->chunk_z}, 3);
    }
    for (size_t i = 0; i < rules->custom_count; i++) {
        const trm_custom_structure *const custom = &rules->customs[i];
        crc = with_numbers(crc,
                           (int64_t[]){custom->origin.x, custom->origin.y, custom->origin.z,
                                       (int64_t)custom->part_count},
                           4);
    }
    return crc;
}

/* Of what the options mean, not of their text: paths differ from machine to machine. */
static uint32_t identity_of(const cli_request *request) {
    const trm_config *const config = &request->config;
    const trm_terrain *const terrain = config->terrain;
    const chunk_area area = request->area;
    const int64_t numbers[] = {config->seed,
                               config->size,
                               config->edition,
                               config->large_biomes,
                               config->structures != NULL,
                               terrain->flat,
                               terrain->modern,
                               terrain->amplified,
                               area.first.x,
                               area.first.z,
                               area.last.x,
                               area.last.z};
    const char *const cities =
        config->cities && request->given[OPTION_CITIES] ? request->given[OPTION_CITIES] : "";
    uint32_t crc = checksum_crc32(CRC32_START, (const uint8_t *)TRM_VERSION, sizeof TRM_VERSION);
    crc = with_rules(with_numbers(crc, numbers, TRM_COUNT(numbers)), &request->rules);
    crc = checksum_crc32(crc, (const uint8_t *)cities, strlen(cities));
    crc = checksum_crc32(crc, request->city_settings.bytes, request->city_settings.count);
    return checksum_crc32(crc, request->pack_blob.bytes, request->pack_blob.count);
}

static outcome run_java(const cli_request *request, const export_plan *plan) {
    if (request->given[OPTION_DIM])
        return MISUSE("--dim is for --format classicube; a Java world gets all three dimensions");
    if (strcmp(plan->path, "-") == 0)
        return MISUSE("a Java world is a folder, so -o cannot be -");
    if (plan->whole && request->config.size > MAX_UNASKED_SIDE)
        return MISUSE("--size %" PRId32 " makes %" PRIu64 " chunks to export; name the ones that "
                      "you want, such as --chunks -32,-32:31,31",
                      request->config.size, area_count(request->area));
    if (plan->shard.count > 1 && plan->overwrite)
        return MISUSE("--overwrite does not go with --shard, as no shard has a whole world to put "
                      "in the old one's place; export to a new name");
    return export_java(plan);
}

static outcome run(const cli_request *request) {
    const export_plan plan = {
        .job = request_job(request, "export"),
        .path = request->given[OPTION_OUTPUT],
        .whole = !request->given[OPTION_CHUNKS],
        .overwrite = request->given[OPTION_OVERWRITE] != NULL,
        .shard = request->shard,
        .identity = identity_of(request),
    };
    const char *format = request->given[OPTION_FORMAT];
    if (!format)
        format = has_classicube_name(plan.path) ? "classicube" : "java";
    if (strcmp(format, "java") == 0)
        return run_java(request, &plan);
    if (strcmp(format, "classicube") == 0 && plan.shard.count > 1)
        return MISUSE("--shard is for --format java; a ClassiCube world is one file");
    if (strcmp(format, "classicube") == 0)
        return export_classicube(&plan);
    return MISUSE("--format must be java or classicube, not '%s'", format);
}

const cli_command export_command = {
    .name = "export",
    .summary = "write a world that Java Edition 1.21.1 or ClassiCube opens",
    .details = "Writes a folder with all three dimensions for Java Edition 1.21.1, or a .cw file\n"
               "with one dimension for ClassiCube. What exists stays unless --overwrite is given,\n"
               "and then only a world or an empty folder is replaced.\n"
               "The shards of a Java world each write some regions, and may share the folder.",
    .example = "--seed glacier -o glacier",
    .options = WORLD_OPTIONS | AREA_OPTIONS | RUNNER_OPTIONS | WITH(OPTION_OUTPUT) |
               WITH(OPTION_FORMAT) | WITH(OPTION_OVERWRITE) | WITH(OPTION_SHARD),
    .required = WITH(OPTION_OUTPUT),
    .run = run,
};
