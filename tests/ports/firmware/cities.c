/* Generates parts of cities on a port, each world in its smallest arena. It logs their hash, and
 * fails if a step, the stack or an arena is larger than promised. */
#include "gen/core/fixed.h"
#include "platform/port.h"
#include "tests/ports/firmware/paint.h"
#include "tests/ports/firmware/sampling.h"

_Static_assert(TRM_CITY_BYTES <= 96 * 1024 && TRM_TALL_CITY_BYTES <= 128 * 1024, "as promised");

#define SEARCHED_CHUNKS 12

static trm_config world_with(const trm_city_profile *cities, int64_t seed) {
    return (trm_config){.seed = seed,
                        .terrain = &trm_classic,
                        .structures = &trm_console_structures,
                        .cities = cities};
}

/* The place is searched for, so that no change to the plan can leave the sample empty. The world
 * is then opened again, so that the plan is made in metered steps. */
static bool run_around(cost_meter *meter, const trm_config *config, trm_city_use use) {
    trm_world *world = sampling_open(meter, config);
    trm_city_chunk city;
    paint_stack(true);
    if (!world || trm_nearest_in_city(world, use, 150, 150, SEARCHED_CHUNKS, &city) != TRM_OK)
        return false;
    paint_inspect();
    const int32_t x = city.position.x >> 4;
    const int32_t z = city.position.z >> 4;
    meter_add_to_hash(meter, (uint64_t)(city.position.y << 8 | city.floors));
    world = sampling_open(meter, config);
    return meter_area(meter, world, &(chunk_area){TRM_OVERWORLD, x - 1, z, x + 1, z + 1},
                      TRM_STAGE_FULL) == TRM_OK;
}

int main(void) {
    static cost_meter meter = {.watches_stack = true};
    static trm_city_profile bombed;
    bombed = trm_tall_cities;
    bombed.small_explosions = (trm_blast_profile){TRM_CERTAIN / 4, 8, 16, 60, 120};
    bombed.water = bombed.foliage = false;
    const trm_config plain = world_with(&trm_default_cities, 1);
    const trm_config ruined = world_with(&trm_ancient_cities, -7);
    const trm_config tall = world_with(&bombed, 1);
    if (!run_around(&meter, &plain, TRM_CITY_STATION) ||
        !run_around(&meter, &ruined, TRM_CITY_BUILDING) ||
        !run_around(&meter, &tall, TRM_CITY_BUILDING)) {
        port_log("error: a world did not open, a chunk was refused, or a city is missing");
        return 1;
    }
    bool sound = sampling_log_results(&meter);
    sound = sampling_log_arena("arena", &plain, TRM_CITY_BYTES) && sound;
    sound = sampling_log_arena("tall_arena", &tall, TRM_TALL_CITY_BYTES) && sound;
    return sound ? 0 : 1;
}
