#include "tools/cli/command.h"
#include "tools/format/json.h"
#include "tools/io/names.h"
#include "tools/io/output.h"
#include "tools/profile/arena_profile.h"
#include "tools/profile/budget.h"
#include "tools/profile/ceiling.h"

#include <inttypes.h>
#include <stdio.h>

#define DIMENSION_COUNT 3
#define OVERWORLD_SAMPLE_SIDE 16
#define OTHER_SAMPLE_SIDE 6
#define NAME_WIDTH 28
#define BAR_WIDTH 30

static const trm_level_config *view_of(const cli_request *request) {
    return request->given[OPTION_RADIUS] ? &request->view : NULL;
}

static const machine_ram *machine_of(const cli_request *request) {
    return request->given[OPTION_MACHINE] ? &machine_rams[request->machine] : NULL;
}

static bool fits_machine(const cli_request *request, const memory_ceiling *ceiling) {
    const machine_ram *const machine = machine_of(request);
    return !machine || ceiling_bytes_on(ceiling, machine) <= machine->bytes;
}

/* A budget is for the one block of memory that a game hands over. */
static bool fits_budget(const cli_request *request, const memory_ceiling *ceiling) {
    return !request->given[OPTION_BUDGET] ||
           (ceiling->level ? ceiling->level : ceiling->arena) <= request->budget_bytes;
}

static int32_t largest_radius(const cli_request *request, const machine_ram *machine) {
    return ceiling_largest_radius(&request->config, request->view.layers, machine);
}

#define ADVICE_BYTES 96

static const char *radius_advice(const cli_request *request, const machine_ram *machine,
                                 char advice[ADVICE_BYTES]) {
    const int32_t radius = largest_radius(request, machine);
    char layers[32] = "all layers";
    if (request->view.layers > 0)
        (void)snprintf(layers, sizeof layers, "%" PRId32 " layers", request->view.layers);
    if (radius == NO_RADIUS)
        (void)snprintf(advice, ADVICE_BYTES, "with %s, no level fits", layers);
    else
        (void)snprintf(advice, ADVICE_BYTES, "with %s, the largest radius that fits is %" PRId32,
                       layers, radius);
    return advice;
}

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

static void print_ceiling(const cli_request *request, const memory_ceiling *ceiling) {
    printf("\n%-*s %9s\n", NAME_WIDTH, "all that a game needs", "bytes");
    printf("%-*s %9zu\n", NAME_WIDTH, "  arena", ceiling->arena);
    if (ceiling->level)
        printf("%-*s %9zu  radius %" PRId32 ", packed and lit\n", NAME_WIDTH, "  rest of the level",
               ceiling->level - ceiling->arena, request->view.radius);
    else
        printf("%-*s %9zu  without the chunks around; see --radius\n", NAME_WIDTH, "  light",
               ceiling->light);
    printf("%-*s %9zu\n", NAME_WIDTH, "  stack", ceiling->stack);
    printf("%-*s %9zu  %.1f KiB\n", NAME_WIDTH, "in all", ceiling->total,
           (double)ceiling->total / 1024);
    const machine_ram *const machine = machine_of(request);
    char advice[ADVICE_BYTES];
    if (machine && fits_machine(request, ceiling))
        printf("\nIt fits %s, and leaves %zu of %zu bytes; %s.\n", machine_names[request->machine],
               machine->bytes - ceiling_bytes_on(ceiling, machine), machine->bytes,
               radius_advice(request, machine, advice));
}

static void write_ceiling(json_writer *json, const cli_request *request,
                          const memory_ceiling *ceiling) {
    json_integer(json, "light_bytes", (int64_t)ceiling->light);
    json_integer(json, "stack_bytes", (int64_t)ceiling->stack);
    if (ceiling->level) {
        json_integer(json, "radius", request->view.radius);
        json_integer(json, "layers", request->view.layers);
        json_integer(json, "level_bytes", (int64_t)ceiling->level);
    }
    json_integer(json, "total_bytes", (int64_t)ceiling->total);
    const machine_ram *const machine = machine_of(request);
    if (machine) {
        json_string(json, "machine", machine_names[request->machine]);
        json_integer(json, "machine_bytes", (int64_t)machine->bytes);
        json_integer(json, "largest_radius", largest_radius(request, machine));
    }
    if (request->given[OPTION_BUDGET])
        json_integer(json, "budget_bytes", (int64_t)request->budget_bytes);
    if (machine || request->given[OPTION_BUDGET])
        json_bool(json, "fits", fits_machine(request, ceiling) && fits_budget(request, ceiling));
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

static outcome print_json(const cli_request *request, const arena_profile *profile,
                          const memory_ceiling *ceiling) {
    byte_buffer text = {0};
    json_writer json = {.out = &text};
    json_open_object(&json, NULL);
    json_integer(&json, "arena_bytes", (int64_t)ceiling->arena);
    write_use(&json, profile->total);
    write_ceiling(&json, request, ceiling);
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

static outcome judge(const cli_request *request, const memory_ceiling *ceiling) {
    char advice[ADVICE_BYTES];
    const machine_ram *const machine = machine_of(request);
    if (!fits_machine(request, ceiling))
        return FAIL("it needs %zu bytes, and %s has %zu; %s", ceiling_bytes_on(ceiling, machine),
                    machine_names[request->machine], machine->bytes,
                    radius_advice(request, machine, advice));
    if (fits_budget(request, ceiling))
        return OUTCOME_OK;
    if (!ceiling->level)
        return budget_check(&request->config, request->budget_bytes);
    return FAIL("the level of %zu bytes is %zu over --budget; %s", ceiling->level,
                ceiling->level - request->budget_bytes,
                radius_advice(request, &(machine_ram){request->budget_bytes, true}, advice));
}

static outcome run(const cli_request *request) {
    const trm_config *const config = &request->config;
    if (request->given[OPTION_LAYERS] && !view_of(request) && !machine_of(request))
        return MISUSE("--layers needs --radius or --machine");
    const memory_ceiling ceiling = ceiling_of(config, view_of(request));
    if (view_of(request) && ceiling.level == 0)
        return MISUSE("this world has no level with that --radius and --layers");
    const size_t bytes =
        request->given[OPTION_ARENA] ? request->arena_bytes : trm_arena_bytes(config);
    arena_sample samples[DIMENSION_COUNT];
    const size_t sample_count = choose_samples(request, samples);
    arena_profile profile;
    outcome result = arena_profile_measure(&profile, config, bytes, samples, sample_count);
    if (result != OUTCOME_OK)
        return result;
    if (request->given[OPTION_JSON]) {
        result = print_json(request, &profile, &ceiling);
    } else {
        print_table(request, &profile);
        print_ceiling(request, &ceiling);
    }
    if (result == OUTCOME_OK)
        result = stdout_flush(); /* so that the verdict comes last in a log */
    return result == OUTCOME_OK ? judge(request, &ceiling) : result;
}

const cli_command memory_command = {
    .name = "memory",
    .summary = "show the memory ceiling and who uses it",
    .details =
        "Prints the smallest arena that works. For each stage and region it shows what is\n"
        "reserved beside what a sample of chunks really wrote. The sample is the middle of\n"
        "all three dimensions, unless --dim or --chunks chooses another. Then it adds up all\n"
        "that a game needs: arena, light and stack, or with --radius a level and stack.",
    .example = "--machine gba --radius 2 --layers 64",
    .options = WORLD_OPTIONS | AREA_OPTIONS | WITH(OPTION_ARENA) | WITH(OPTION_RADIUS) |
               WITH(OPTION_LAYERS) | WITH(OPTION_MACHINE) | WITH(OPTION_BUDGET) | WITH(OPTION_JSON),
    .run = run,
};
