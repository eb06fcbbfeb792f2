/* How much of its view a level holds lit over walks through many seeds, and how small chunks pack.
 * It fails if a promise is not kept.
 *
 *     level_view SEEDS MODERN_SEEDS
 */
#include "gen/core/random.h"
#include "gen/terrarium.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define KIB ((size_t)1024)
#define FLASH_BYTES 4096
#define STRIDES 8 /* of a chunk each */

typedef struct view_case {
    const char *name;
    const trm_terrain *terrain;
    const trm_structures *structures;
    size_t bytes;
    int32_t radius, layers;
    int32_t seed_divisor; /* the cases that promise nothing take fewer seeds */
    double least_share;
} view_case;

static const view_case cases[] = {
    {"classic", &trm_classic, &trm_console_structures, 200 * KIB, 3, 64, 1, 0.95},
    {"classic", &trm_classic, &trm_console_structures, 256 * KIB, 3, 0, 5, 0},
    {"modern", &trm_modern, &trm_modern_structures, 1024 * KIB, 4, 0, 1, 0},
    {"modern", &trm_modern, &trm_modern_structures, 1024 * KIB, 5, 0, 1, 0},
};

typedef struct view_tally {
    double share_sum, least_share;
    int32_t stops, whole_stops, least_radius;
    int64_t made, strides;
} view_tally;

static TRM_ARENA(memory, 1024 * KIB);

static void check(trm_status status) {
    if (status == TRM_OK)
        return;
    fprintf(stderr, "level_view: %s\n", trm_status_text(status));
    exit(1);
}

static trm_level_usage stop_at(trm_level *level, trm_position at, view_tally *tally) {
    check(trm_level_focus(level, TRM_OVERWORLD, at));
    trm_status status = TRM_BUSY;
    while (status == TRM_BUSY)
        status = trm_level_step(level, 1000000);
    check(status);
    for (trm_entity entity; trm_level_next_entity(level, &entity, NULL) == TRM_OK;)
        continue;
    trm_level_usage usage;
    trm_level_measure(level, &usage);
    const double share = (double)usage.lit / usage.wanted;
    tally->share_sum += share;
    tally->least_share = share < tally->least_share ? share : tally->least_share;
    tally->least_radius =
        usage.lit_radius < tally->least_radius ? usage.lit_radius : tally->least_radius;
    tally->whole_stops += usage.lit == usage.wanted;
    tally->stops++;
    return usage;
}

/* From the spawn point, on the surface, turning now and then. */
static void walk(const view_case *tried, int64_t seed, view_tally *tally) {
    static uint8_t save[FLASH_BYTES];
    memset(save, 0xFF, sizeof save);
    const trm_flash flash = trm_memory_flash(save, sizeof save);
    const trm_config config = {
        .seed = seed, .terrain = tried->terrain, .structures = tried->structures};
    const trm_level_config view = {
        .radius = tried->radius, .layers = tried->layers, .flash = &flash};
    trm_level *level = NULL;
    trm_position at;
    check(trm_level_open(&level, &config, &view, memory, tried->bytes));
    check(trm_spawn_point(trm_level_world(level), &at));
    trm_random random = trm_random_from((uint64_t)seed);
    int32_t heading = trm_random_below(&random, 4);
    const uint32_t first = stop_at(level, at, tally).chunks_made;
    uint32_t made = first;
    for (int32_t stride = 0; stride < STRIDES; stride++) {
        if (trm_random_below(&random, 3) == 0)
            heading += trm_random_bool(&random) ? 1 : 3;
        trm_position next = at;
        *(heading & 1 ? &next.z : &next.x) += heading & 2 ? -16 : 16;
        trm_state top = 0;
        if (trm_level_height(level, next.x, next.z, &next.y, &top) == TRM_OK)
            at = next;
        made = stop_at(level, at, tally).chunks_made;
    }
    tally->made += made - first;
    tally->strides += STRIDES;
}

static bool report_view(const view_case *tried, int32_t seeds) {
    view_tally tally = {.least_share = 1, .least_radius = tried->radius};
    seeds = (seeds + tried->seed_divisor - 1) / tried->seed_divisor;
    for (int32_t seed = 1; seed <= seeds; seed++)
        walk(tried, seed, &tally);
    const double share = tally.share_sum / tally.stops;
    printf("%-8s %5zu %6d %6d %5d %7.1f%% %7.1f%% %9.1f%% %12d %15.1f\n", tried->name,
           tried->bytes / KIB, (int)tried->radius, (int)tried->layers, (int)seeds, 100 * share,
           100 * tally.least_share, 100.0 * tally.whole_stops / tally.stops,
           (int)tally.least_radius, (double)tally.made / (double)tally.strides);
    fflush(stdout);
    return share >= tried->least_share;
}

/* The chunks of seed "glacier" within `radius` of the centre, against plain 4x4x4 palettes. */
static bool report_packed(const view_case *tried, int32_t radius, size_t to_beat) {
    const trm_config config = {.seed = trm_seed_from_text("glacier"),
                               .terrain = tried->terrain,
                               .structures = tried->structures};
    trm_world *world = NULL;
    check(trm_open(&world, &config, memory, sizeof memory));
    size_t sum = 0;
    size_t most = 0;
    const size_t count = 4 * (size_t)radius * (size_t)radius;
    for (int32_t i = 0; i < 4 * radius * radius; i++) {
        size_t bytes = 0;
        check(trm_generate(world, TRM_OVERWORLD, i % (2 * radius) - radius,
                           i / (2 * radius) - radius));
        trm_pack_chunk(trm_result(world), &config, NULL, 0, &bytes);
        sum += bytes;
        most = bytes > most ? bytes : most;
    }
    printf("%-8s packed: mean %zu, most %zu bytes in %zu chunks; 4x4x4 palettes: mean %zu\n",
           tried->name, sum / count, most, count, to_beat);
    return sum > 0 && sum / count < to_beat;
}

int main(int count, char **arguments) {
    const long seeds = count == 3 ? strtol(arguments[1], NULL, 10) : 0;
    const long modern_seeds = count == 3 ? strtol(arguments[2], NULL, 10) : -1;
    if (seeds < 1 || seeds > 100000 || modern_seeds < 0 || modern_seeds > 100000) {
        fputs("usage: level_view SEEDS MODERN_SEEDS\n", stderr);
        return 2;
    }
    bool is_kept = true;
    puts("terrain    KiB radius layers seeds  lit mean   least  whole view  least radius  chunks a "
         "stride");
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const long taken = cases[i].terrain == &trm_modern ? modern_seeds : seeds;
        if (taken > 0)
            is_kept = report_view(&cases[i], (int32_t)taken) && is_kept;
    }
    is_kept = report_packed(&cases[0], TRM_SIZE_CLASSIC / 2, 3854) && is_kept;
    if (modern_seeds > 0)
        is_kept = report_packed(&cases[2], 10, 8498) && is_kept;
    if (!is_kept)
        fputs("level_view: a figure is worse than promised\n", stderr);
    return is_kept ? 0 : 1;
}
