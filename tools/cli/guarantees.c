#include "tools/cli/guarantees.h"

#include "structures/console/console.h"
#include "structures/placement/structure_state.h"
#include "tools/io/report.h"

#include <inttypes.h>
#include <stdlib.h>

typedef struct guarantee {
    trm_structure_type type;
    trm_dimension dimension;
    const char *name, *placement;
} guarantee;

static const guarantee guarantees[] = {
    {TRM_STRONGHOLD, TRM_OVERWORLD, "stronghold", "concentric_rings"},
    {TRM_FORTRESS, TRM_NETHER, "fortress", "random_spread"},
};

/* The world is its arena, for free(). NULL if the configuration is not valid. */
static trm_world *open_on_heap(const trm_config *config) {
    const size_t bytes = trm_arena_bytes(config);
    void *const arena = allocate(bytes, 1);
    trm_world *world = NULL;
    if (trm_open(&world, config, arena, bytes) != TRM_OK)
        free(arena);
    return world;
}

static bool take_first_start(void *context, const trm_start *start) {
    *(trm_start *)context = *start;
    return false;
}

static bool find_start(const trm_config *config, const guarantee *wanted, trm_start *start) {
    trm_world *const world = open_on_heap(config);
    *start = (trm_start){0};
    (void)trm_each_start(world, wanted->dimension, wanted->type, NULL, take_first_start, start);
    free(world);
    return start->piece_count > 0;
}

static const char *name_forced_at(const trm_config *config, const trm_start *place) {
    for (size_t i = 0; i < config->rules->start_count; i++) {
        const trm_forced_start *const forced = &config->rules->starts[i];
        const char *const name = trm_structure_name(config, forced->type);
        if (name && forced->chunk_x == place->chunk_x && forced->chunk_z == place->chunk_z &&
            trm_structure_dimension(config, forced->type) == place->dimension)
            return name;
    }
    return "start";
}

void warn_of_lost_guarantees(const trm_config *config) {
    /* The console's own sets give way to nothing. */
    if (config->structures != &trm_modern_structures || !trm_is_completable(config) ||
        (!config->rules && !config->pack))
        return;
    trm_config unforced = *config;
    unforced.rules = NULL;
    for (const guarantee *lost = guarantees; lost < guarantees + TRM_COUNT(guarantees); lost++) {
        trm_start start;
        if (find_start(config, lost, &start))
            continue;
        if (config->rules && find_start(&unforced, lost, &start))
            report("warning: this world has no %s, so it cannot be finished: the forced %s takes "
                   "its place in chunk %" PRId32 ",%" PRId32,
                   lost->name, name_forced_at(config, &start), start.chunk_x, start.chunk_z);
        else
            report("warning: this world has no %s, so it cannot be finished: --pack changes where "
                   "one may start; try another seed, or --force %s:X,Z",
                   lost->name, lost->name);
    }
}

static bool has_set_for(trm_world *world, trm_structure_type type) {
    const trm_catalogue *const catalogue = &trm_structures_of(world)->catalogue;
    for (size_t i = 0; i < catalogue->set_count; i++)
        if (catalogue->sets[i].guaranteed == type)
            return true;
    return false;
}

void warn_of_pack_guarantees(const trm_pack *pack) {
    trm_world *const world = open_on_heap(
        &(trm_config){.terrain = &trm_modern, .structures = &trm_modern_structures, .pack = pack});
    for (size_t i = 0; world && i < TRM_COUNT(guarantees); i++)
        if (!has_set_for(world, guarantees[i].type))
            report("warning: a small modern world may have no %s with these packs: only a %s set "
                   "that holds minecraft:%s makes sure of one",
                   guarantees[i].name, guarantees[i].placement, guarantees[i].name);
    free(world);
}
