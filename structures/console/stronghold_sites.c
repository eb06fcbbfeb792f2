/* Where strongholds start: a point on a ring, moved to a suitable biome near it. */
#include "gen/biome/biome.h"
#include "structures/console/console.h"

#define STRONGHOLD_BIOMES                                                                          \
    TRM_IS_DESERT, TRM_IS_HILL, TRM_IS_FOREST, TRM_IS_TAIGA, TRM_IS_SWAMP, TRM_IS_SNOWY_PLAINS,    \
        TRM_IS_JUNGLE
#define HOLD_SEARCH_RADIUS 112
#define HOLD_THIRD_OF_A_TURN UINT32_C(0x55555555)
#define HOLD_BORDER_MARGIN 3 /* in chunks; only worlds smaller than classic need it */

static const trm_biome_entry console_stronghold_biomes[] = TRM_BIOME_LIST(STRONGHOLD_BIOMES);
static const trm_biome_entry java_stronghold_biomes[] =
    TRM_BIOME_LIST(STRONGHOLD_BIOMES, TRM_EXCEPT, TRM_TAIGA_HILLS);

trm_site trm_draw_stronghold_centre(const trm_world *world, trm_random *random, uint32_t angle) {
    const trm_q24 factor = TRM_ONE(24) / 4 * 5 + (trm_q24)(trm_draw_fraction(random) >> 8);
    const trm_q24 distance =
        factor * (trm_is_roomy(&world->config) ? 32 : 3 + trm_random_below(random, 4));
    return trm_site_on_ring(angle, distance, 24);
}

trm_site trm_keep_stronghold_inside(const trm_world *world, trm_site site) {
    const int32_t limit = world->config.size / 2 - HOLD_BORDER_MARGIN;
    return (trm_site){trm_clamp(site.x, -limit, limit - 1), trm_clamp(site.z, -limit, limit - 1)};
}

static void keep_hold_site(const trm_world *world, trm_stronghold_search *search, trm_site site) {
    search->found.sites[search->found.count++] =
        trm_is_console(&world->config) ? trm_keep_stronghold_inside(world, site) : site;
    search->angle += HOLD_THIRD_OF_A_TURN;
}

static void begin_hold_try(const trm_world *world, trm_stronghold_search *search) {
    search->centre = trm_draw_stronghold_centre(world, &search->random, search->angle);
    const int32_t x = search->centre.x * 16 + 8;
    const int32_t z = search->centre.z * 16 + 8;
    if (world->config.terrain->biome_source == TRM_FIXED_BIOME) {
        const int32_t east =
            trm_random_between(&search->random, -HOLD_SEARCH_RADIUS, HOLD_SEARCH_RADIUS);
        const int32_t south =
            trm_random_between(&search->random, -HOLD_SEARCH_RADIUS, HOLD_SEARCH_RADIUS);
        keep_hold_site(world, search, (trm_site){(x + east) >> 4, (z + south) >> 4});
        return;
    }
    trm_begin_biome_search(&search->biomes, x, z, HOLD_SEARCH_RADIUS,
                           trm_is_console(&world->config) ? console_stronghold_biomes
                                                          : java_stronghold_biomes);
    search->searching = true;
}

static void end_hold_try(const trm_world *world, trm_stronghold_search *search) {
    const int32_t console_tries = trm_is_roomy(&world->config) ? 30 : 10;
    search->searching = false;
    if (search->biomes.choices > 0)
        keep_hold_site(world, search,
                       (trm_site){search->biomes.block_x >> 4, search->biomes.block_z >> 4});
    else if (!trm_is_console(&world->config) || ++search->tries == console_tries)
        keep_hold_site(world, search, search->centre);
    else if (trm_is_roomy(&world->config))
        search->angle = trm_draw_fraction(&search->random) / 3;
}

/* Spares the search where no stronghold can start: a far one is 40 to 72 chunks out, give or take
 * the biome search's 7. */
static bool may_hold_stronghold(const trm_world *world, const trm_area *chunks) {
    const trm_area outer = trm_area_around(0, 0, trm_is_roomy(&world->config) ? 80 : 22);
    const trm_area inner = trm_area_around(0, 0, 20);
    const bool too_near = trm_is_roomy(&world->config) &&
                          trm_area_has(&inner, chunks->x0, chunks->z0) &&
                          trm_area_has(&inner, chunks->x1, chunks->z1);
    return !too_near && trm_areas_meet(chunks, &outer);
}

TRM_COLD trm_answer trm_next_stronghold_site(trm_world *world, const trm_set *set,
                                             const trm_area *chunks, size_t *cursor,
                                             trm_site *site) {
    (void)set;
    trm_stronghold_search *search = trm_structures_of(world)->own;
    const int32_t in_java =
        world->config.terrain->rules.lacks_java_strongholds ? 0 : TRM_MAX_FIXED_SITES;
    if (!may_hold_stronghold(world, chunks))
        return TRM_NO;
    if (!search->begun) {
        search->random = trm_random_from(world->seeder.seed);
        search->angle = trm_draw_fraction(&search->random);
        search->begun = true;
    }
    while (search->found.count < (trm_is_console(&world->config) ? 1 : in_java)) {
        if (!search->searching)
            begin_hold_try(world, search);
        else if (trm_try_biome_search(world, &search->biomes, &search->random))
            end_hold_try(world, search);
        else
            return TRM_ASK_AGAIN;
    }
    if (*cursor >= (size_t)search->found.count)
        return TRM_NO;
    *site = search->found.sites[(*cursor)++];
    return TRM_YES;
}
