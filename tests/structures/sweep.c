/* usage: sweep SEEDS classic|modern
 * Checks for seeds 1 to SEEDS, in the four named sizes, that the world can be finished and that no
 * pool overflows, and prints the most that each pool had to hold. In modern worlds some seeds also
 * have all chunks of one structure made, each type in its turn. */
#include "gen/block/palette.h"
#include "structures/adapt/adapt.h"
#include "structures/sets/sets.h"
#include "tests/support/finishable.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define SEEDS_PER_BUILDING 50
#define WIDE_WORLD 4096 /* has every type */

static TRM_ARENA(arena, TRM_SMALL_MODERN_BYTES);

typedef struct type_tally {
    int64_t starts, pieces, repeated;
    int32_t most_pieces, most_waiting, most_attempts;
} type_tally;

typedef struct chunk_tally {
    int64_t buildings, chunks;
    int32_t most_states, most_block_entities, most_entities, most_footings;
} chunk_tally;

typedef struct sweep {
    trm_world *world;
    type_tally types[TRM_MODERN_TYPES];
    chunk_tally built;
    int64_t faults;
} sweep;

/* In a fresh world each start is laid out just before it is visited. */
static bool tally_start(void *context, const trm_start *start) {
    sweep *job = context;
    const trm_growth *layout = &trm_structures_of(job->world)->cache.layout;
    type_tally *tally = &job->types[start->type];
    tally->starts++;
    tally->pieces += start->piece_count;
    tally->repeated += layout->attempts > 0;
    tally->most_pieces = trm_max(tally->most_pieces, start->piece_count);
    tally->most_waiting = trm_max(tally->most_waiting, layout->most_waiting);
    tally->most_attempts = trm_max(tally->most_attempts, layout->attempts + 1);
    return true;
}

static trm_status open_in_small_arena(sweep *job, const trm_config *config) {
    return trm_open(&job->world, config, arena,
                    config->terrain == &trm_modern ? sizeof arena : TRM_SMALL_CLASSIC_BYTES);
}

static const char *world_fault(sweep *job, const trm_config *config) {
    if (open_in_small_arena(job, config) != TRM_OK)
        return "the world does not open";
    /* Larger worlds have more villages and mineshafts, but no other ones. */
    const trm_structure_type type =
        config->size == TRM_SIZE_CLASSIC ? TRM_ANY_STRUCTURE : TRM_STRONGHOLD;
    trm_each_start(job->world, TRM_OVERWORLD, type, NULL, tally_start, job);
    const char *fault = stronghold_fault(job->world, config);
    trm_each_start(job->world, TRM_NETHER, type == TRM_STRONGHOLD ? TRM_FORTRESS : type, NULL,
                   tally_start, job);
    if (!fault)
        fault = fortress_fault(job->world, config);
    return !fault && trm_cuts(job->world) > 0 ? "a pool overflowed" : fault;
}

static void tally_chunk(chunk_tally *tally, const trm_world *world) {
    const trm_chunk *chunk = trm_result(world);
    tally->most_footings = trm_max(tally->most_footings, trm_footing_count(world));
    tally->chunks++;
    tally->most_states = trm_max(tally->most_states, chunk->palette->count);
    tally->most_block_entities = trm_max(tally->most_block_entities, chunk->block_entity_count);
    tally->most_entities = trm_max(tally->most_entities, chunk->entity_count);
}

/* Some pools are the chunk's own, and some types are too far out or too rare for a small world. */
static const char *building_fault(sweep *job, const trm_config *config) {
    const trm_structure_type type = (trm_structure_type)(job->built.buildings++ % TRM_MODERN_TYPES);
    trm_dimension dimension = TRM_OVERWORLD;
    trm_start start;
    trm_describe_listed_type(config, type, &dimension);
    if (open_in_small_arena(job, config) != TRM_OK ||
        trm_nearest_start(job->world, dimension, type, 0, 0, &start) != TRM_OK)
        return "a type is missing";
    job->types[type].most_pieces = trm_max(job->types[type].most_pieces, start.piece_count);
    for (int32_t z = start.blocks.z0 >> 4; z <= start.blocks.z1 >> 4; z++) {
        for (int32_t x = start.blocks.x0 >> 4; x <= start.blocks.x1 >> 4; x++) {
            if (trm_generate(job->world, dimension, x, z) != TRM_OK)
                return "a chunk was refused";
            tally_chunk(&job->built, job->world);
        }
    }
    return trm_cuts(job->world) > 0 ? "a pool overflowed" : NULL;
}

static void report_fault(sweep *job, const trm_config *config, const char *fault) {
    if (fault)
        printf("seed %" PRId64 ", size %" PRId32 ": %s\n", config->seed, config->size, fault);
    job->faults += fault != NULL;
}

static void print_tallies(const sweep *job, const trm_config *config) {
    printf("%-22s %8s %11s %11s %12s %14s %13s\n", "type", "starts", "mean pieces", "most pieces",
           "most waiting", "laid out again", "most attempts");
    for (trm_structure_type type = TRM_VILLAGE; trm_structure_name(config, type); type++) {
        const type_tally *tally = &job->types[type];
        printf("%-22s %8" PRId64 " %11" PRId64 " %11" PRId32 " %12" PRId32 " %14" PRId64
               " %13" PRId32 "\n",
               trm_structure_name(config, type), tally->starts,
               tally->starts ? tally->pieces / tally->starts : 0, tally->most_pieces,
               tally->most_waiting, tally->repeated, tally->most_attempts);
    }
    const chunk_tally *built = &job->built;
    if (built->chunks > 0)
        printf("%" PRId64 " structures built in %" PRId64 " chunks, with at most %" PRId32
               " states, %" PRId32 " block entities, %" PRId32 " entities and %" PRId32
               " footings in one\n",
               built->buildings, built->chunks, built->most_states, built->most_block_entities,
               built->most_entities, built->most_footings);
}

int main(int argc, char **argv) {
    static const int32_t sizes[] = {TRM_SIZE_CLASSIC, TRM_SIZE_SMALL, TRM_SIZE_MEDIUM,
                                    TRM_SIZE_LARGE};
    char *end = NULL;
    const int64_t seeds = argc == 3 ? strtoll(argv[1], &end, 10) : 0;
    if (seeds < 1 || *end != '\0') {
        fputs("sweep: SEEDS must be a positive number\n", stderr);
        return 2;
    }
    trm_config config = {.terrain = &trm_classic_bare, .structures = &trm_console_structures};
    if (strcmp(argv[2], "modern") == 0) {
        config = (trm_config){.terrain = &trm_modern, .structures = &trm_modern_structures};
    } else if (strcmp(argv[2], "classic") != 0) {
        fputs("sweep: TERRAIN must be classic or modern\n", stderr);
        return 2;
    }
    sweep job = {0};
    for (int64_t seed = 1; seed <= seeds; seed++) {
        for (size_t i = 0; i < TRM_COUNT(sizes); i++) {
            config.seed = seed;
            config.size = sizes[i];
            report_fault(&job, &config, world_fault(&job, &config));
        }
        config.size = WIDE_WORLD;
        if (config.terrain->min_y < 0 && seed % SEEDS_PER_BUILDING == 0)
            report_fault(&job, &config, building_fault(&job, &config));
    }
    print_tallies(&job, &config);
    printf("%" PRId64 " seeds in 4 sizes, %" PRId64 " faults\n", seeds, job.faults);
    return job.faults > 0;
}
