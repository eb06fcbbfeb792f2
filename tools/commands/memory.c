#include "tools/cli/command.h"
#include "tools/format/json.h"
#include "tools/io/names.h"
#include "tools/io/output.h"
#include "tools/profile/arena_profile.h"
#include "tools/profile/budget.h"

#include <inttypes.h>
#include <stdio.h>

#define DIMENSION_COUNT 3
#define OVERWORLD_SAMPLE_SIDE 16
#define OTHER_SAMPLE_SIDE 6
#define NAME_WIDTH 28
#define BAR_WIDTH 30

static size_t choose_samples(const cli_request *request, arena_sample samples[DIMENSION_COUNT]) {
    if (request->given[OPTION_CHUNKS]) {
        samples[0] = (arena_sample){request->dimension, request->area};
        return 1;
    }
    size_t count = 0;
    for (size_t i = 0; i < DIMENSION_COUNT; i++) {
        const trm_dimension dimension = (trm_dimension)i;
        const int32_t side = dimension == TRM_OVERWORLD ? OVERWORLD_SAMPLE_SIDE : OTHER_SAMPLE_SIDE;
        if (!request->given[OPTION_DIM] || dimension == request->dimension)
            samples[count++] =
                (arena_sample){dimension, area_of_centre(&request->config, dimension, side)};
    }
    return count;
}

static size_t bar_length(size_t bytes, size_t longest) {
    return (size_t)(((uint64_t)bytes * BAR_WIDTH + longest - 1) / longest);
}

static void print_row(int indent, const char *name, byte_use use, size_t longest) {
    printf("%*s%-*s %9zu %9zu  ", indent, "", NAME_WIDTH - indent, name, use.reserved, use.used);
    for (size_t i = 0; i < bar_length(use.reserved, longest); i++)
        putchar(i < bar_length(use.used, longest) ? '#' : '.');
    putchar('\n');
}

static void print_regions(const arena_profile *profile, size_t stage, bool shared, size_t longest) {
    for (size_t i = 0; i < profile->region_count; i++) {
        const trm_region *const region = &profile->regions[i];
        if (region->shared == shared && region->stage == stage)
            print_row(2, region->name, (byte_use){region->bytes, profile->region_used[i]}, longest);
    }
}

static void print_table(const cli_request *request, const arena_profile *profile) {
    const size_t ceiling = trm_arena_bytes(&request->config);
    printf("Memory ceiling: %zu bytes (%.1f KiB), for any seed and size\n", ceiling,
           (double)ceiling / 1024);
    if (request->given[OPTION_ARENA])
        printf("Below: an arena of %zu bytes, with the caches that fit\n", request->arena_bytes);

    size_t longest = profile->scratch.reserved + 1;
    for (size_t stage = 0; stage < TRM_STAGE_COUNT; stage++)
        if (profile->stages[stage].reserved > longest)
            longest = profile->stages[stage].reserved;
    printf("\n%-*s %9s %9s\n", NAME_WIDTH, "stage and region", "reserved", "used");
    for (size_t stage = 0; stage < TRM_STAGE_COUNT; stage++) {
        if (profile->stages[stage].reserved > 0)
            print_row(0, stage_names[stage], profile->stages[stage], longest);
        print_regions(profile, stage, false, longest);
    }
    if (profile->scratch.reserved > 0)
        print_row(0, "scratch, shared in turn", profile->scratch, longest);
    for (size_t stage = 0; stage < TRM_STAGE_COUNT; stage++)
        print_regions(profile, stage, true, longest);
    printf("%-*s %9zu %9zu\n", NAME_WIDTH, "total", profile->total.reserved, profile->total.used);
    printf("\nUsed (#): written in a sample of %" PRIu64 " chunks. Cuts: %" PRIu32 ".\n",
           profile->chunks, profile->cuts);
}

static void write_use(json_writer *json, byte_use use) {
    json_integer(json, "reserved_bytes", (int64_t)use.reserved);
    json_integer(json, "used_bytes", (int64_t)use.used);
}

static void write_part(json_writer *json, const char *key, byte_use use) {
    json_open_object(json, key);
    write_use(json, use);
    json_close_object(json);
}

static void write_regions(json_writer *json, const arena_profile *profile) {
    json_open_array(json, "regions");
    for (size_t i = 0; i < profile->region_count; i++) {
        const trm_region *const region = &profile->regions[i];
        json_open_object(json, NULL);
        json_string(json, "name", region->name);
        json_string(json, "stage", stage_names[region->stage]);
        json_bool(json, "shared", region->shared);
        json_integer(json, "offset", (int64_t)region->offset);
        write_use(json, (byte_use){region->bytes, profile->region_used[i]});
        json_close_object(json);
    }
    json_close_array(json);
}

static outcome print_json(const cli_request *request, const arena_profile *profile) {
    const size_t ceiling = trm_arena_bytes(&request->config);
    byte_buffer text = {0};
    json_writer json = {.out = &text};
    json_open_object(&json, NULL);
    json_integer(&json, "arena_bytes", (int64_t)ceiling);
    write_use(&json, profile->total);
    if (request->given[OPTION_BUDGET]) {
        json_integer(&json, "budget_bytes", (int64_t)request->budget_bytes);
        json_bool(&json, "fits", ceiling <= request->budget_bytes);
    }
    json_integer(&json, "sample_chunks", (int64_t)profile->chunks);
    json_integer(&json, "cuts", profile->cuts);
    json_open_object(&json, "stages");
    for (size_t stage = 0; stage < TRM_STAGE_COUNT; stage++)
        write_part(&json, stage_names[stage], profile->stages[stage]);
    json_close_object(&json);
    write_part(&json, "scratch", profile->scratch);
    write_regions(&json, profile);
    json_close_object(&json);
    json_end_line(&json);
    const outcome result = stdout_write(text.bytes, text.count);
    buffer_free(&text);
    return result;
}

static outcome run(const cli_request *request) {
    const trm_config *const config = &request->config;
    const size_t bytes =
        request->given[OPTION_ARENA] ? request->arena_bytes : trm_arena_bytes(config);
    arena_sample samples[DIMENSION_COUNT];
    const size_t sample_count = choose_samples(request, samples);
    arena_profile profile;
    outcome result = arena_profile_measure(&profile, config, bytes, samples, sample_count);
    if (result != OUTCOME_OK)
        return result;
    if (request->given[OPTION_JSON])
        result = print_json(request, &profile);
    else
        print_table(request, &profile);
    if (result == OUTCOME_OK)
        result = stdout_flush(); /* so that the verdict comes last in a log */
    if (result == OUTCOME_OK && request->given[OPTION_BUDGET])
        result = budget_check(config, request->budget_bytes);
    return result;
}

const cli_command memory_command = {
    .name = "memory",
    .summary = "show the memory ceiling and who uses it",
    .details = "Prints the smallest arena that works. For each stage and region it shows what is\n"
               "reserved beside what a sample of chunks really wrote. The sample is the middle of\n"
               "all three dimensions, unless --dim or --chunks chooses another.",
    .example = "--budget 96K",
    .options =
        WORLD_OPTIONS | AREA_OPTIONS | WITH(OPTION_ARENA) | WITH(OPTION_BUDGET) | WITH(OPTION_JSON),
    .run = run,
};
