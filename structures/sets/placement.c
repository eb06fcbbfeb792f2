/* The chunks in which a set may start, whatever the biome. */
#include "structures/console/console.h"
#include "structures/sets/rings.h"
#include "structures/sets/sets.h"

#define PLACEMENT_TREASURE_SALT 10387320
#define PLACEMENT_FORTRESS_ROOM 6 /* in chunks around a guaranteed one, kept free of its set */

static bool passes_frequency(const trm_world *world, const trm_placement *placement,
                             trm_site site) {
    const uint64_t seed = world->seeder.seed;
    trm_random random;
    switch (placement->frequency_reduction) {
    case TRM_REDUCE_DEFAULT: /* the game has the salt in x's place, and x in z's */
        random = trm_random_for_grid(placement->salt, site.x, seed + (uint64_t)site.z);
        return (uint32_t)trm_random_float(&random) < placement->chance;
    case TRM_REDUCE_LEGACY_1:
        random = trm_random_from((uint64_t)(site.x >> 4) ^ (uint64_t)(site.z >> 4) << 4 ^ seed);
        trm_random_bits(&random, 32);
        return trm_random_below(&random, (int32_t)placement->chance) == 0;
    case TRM_REDUCE_LEGACY_2:
        random = trm_random_for_grid(site.x, site.z, seed + PLACEMENT_TREASURE_SALT);
        return (uint32_t)trm_random_float(&random) < placement->chance;
    case TRM_REDUCE_LEGACY_3:
        random = trm_random_for_chunk(&world->seeder, site.x, site.z);
        return trm_random_double(&random) < placement->chance;
    default:
        return true;
    }
}

static int32_t draw_spread(trm_random *random, const trm_placement *placement) {
    const int32_t range = placement->spacing - placement->separation;
    const int32_t first = trm_random_below(random, range);
    return placement->spread == TRM_TRIANGULAR ? (first + trm_random_below(random, range)) / 2
                                               : first;
}

bool trm_spread_site(const trm_world *world, const trm_set *set, trm_site cell, trm_site *site) {
    const trm_set_record *record = set->data;
    const trm_placement *placement = &record->placement;
    *site = (trm_site){cell.x * placement->spacing, cell.z * placement->spacing};
    if (placement->spacing - placement->separation > 1) {
        trm_random random =
            trm_random_for_grid(cell.x, cell.z, world->seeder.seed + (uint64_t)placement->salt);
        site->x += draw_spread(&random, placement);
        site->z += draw_spread(&random, placement);
    }
    if (record->guaranteed == TRM_FORTRESS) {
        const trm_site guaranteed = trm_guaranteed_fortress_site(world);
        if (trm_max(trm_abs(site->x - guaranteed.x), trm_abs(site->z - guaranteed.z)) <=
            PLACEMENT_FORTRESS_ROOM)
            return false;
    }
    return passes_frequency(world, placement, *site);
}

trm_answer trm_next_rare_site(trm_world *world, const trm_set *set, const trm_area *chunks,
                              size_t *cursor, trm_site *site) {
    const trm_set_record *record = set->data;
    if (record->guaranteed == TRM_FORTRESS && set->dimension == TRM_NETHER && (*cursor)++ == 0) {
        *site = trm_guaranteed_fortress_site(world);
        return TRM_YES;
    }
    if (!record->rings)
        return TRM_NO;
    trm_answer answer;
    do
        answer = trm_next_ring_site(world, set, chunks, cursor, site);
    while (answer == TRM_YES && record->guaranteed == TRM_ANY_STRUCTURE &&
           !passes_frequency(world, &record->placement, *site));
    return answer;
}

static void look_for_neighbours(const trm_world *world, trm_structure_choice *choice,
                                const trm_set *set, trm_site site) {
    const trm_set_record *record = set->data;
    const trm_set other = trm_set_of_record(
        world, trm_set_ranked(&trm_structures_of(world)->catalogue, record->excluded_rank),
        (trm_dimension)set->dimension);
    const trm_area near = trm_area_around(site.x, site.z, record->placement.excluded_chunks);
    trm_site_walk *walk = &choice->neighbours[choice->neighbour_depth++];
    trm_begin_walk(walk, &other, &near);
    walk->source = TRM_FROM_GRID; /* forced starts keep nothing away */
}

/* A neighbour counts unless it is itself kept away by one that counts. */
trm_answer trm_is_excluded(trm_world *world, const trm_set *set, trm_site site) {
    trm_structure_choice *choice = &trm_sets_of(world)->choice;
    if (choice->neighbour_depth == 0)
        look_for_neighbours(world, choice, set, site);
    for (;;) {
        trm_site_walk *walk = &choice->neighbours[choice->neighbour_depth - 1];
        const trm_set_record *walked = walk->set.data;
        trm_site neighbour;
        const trm_answer answer = trm_next_site(world, walk, &neighbour);
        if (answer == TRM_ASK_AGAIN)
            return answer;
        if (answer == TRM_YES && walked->excluded_rank != 0 &&
            choice->neighbour_depth < TRM_MAX_EXCLUSIONS) {
            look_for_neighbours(world, choice, &walk->set, neighbour);
            continue;
        }
        /* A walk without a find makes the site that began it a find of the walk before. */
        choice->neighbour_depth -= answer == TRM_YES ? 1 : 2;
        if (choice->neighbour_depth <= 0)
            return choice->neighbour_depth == 0 ? TRM_YES : TRM_NO;
    }
}
