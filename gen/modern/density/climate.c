#include "gen/modern/density/climate.h"

#include "gen/modern/density/density.h"
#include "gen/modern/density/modern_border.h"

#define ROUGH_UNKNOWN INT8_MIN

#define EROSION_SAMPLE_COST (10 * TRM_PAIR_COST) /* with its offset */
#define NETHER_BIOME_COST (5 * TRM_PAIR_COST)
#define ISLAND_DENSITY_COST 800

static const trm_stretch per_cell = TRM_STRETCH(1, 4, 1, 4);

trm_noise_places trm_climate_places(int32_t x, int32_t z, int64_t east, int64_t south) {
    trm_noise_places places = {{0}, {0}, {0}};
    for (int32_t half = 0; half < 2; half++) {
        const uint64_t scale = per_cell.across[half];
        places.x[half] = (uint64_t)x * scale + (uint64_t)(east * (int64_t)(scale >> 8) >> 12);
        places.z[half] = (uint64_t)z * scale + (uint64_t)(south * (int64_t)(scale >> 8) >> 12);
    }
    return places;
}

trm_noise_places trm_shifted_places(const trm_modern_state *state, int32_t x, int32_t z) {
    const trm_noise *offset = &state->noises[TRM_NOISE_OFFSET];
    const trm_q24 east = trm_noise_at(offset, &per_cell, (trm_position){x, 0, z});
    const trm_q24 south = trm_noise_at(offset, &per_cell, (trm_position){z, x, 0});
    return trm_climate_places(x, z, east, south);
}

typedef struct land_noises {
    trm_q24 continentalness, erosion, weirdness;
} land_noises;

static land_noises land_noises_at(const trm_modern_state *state, const trm_noise_places *places,
                                  int32_t x, int32_t z) {
    const trm_q24 inland = trm_noise_between(&state->noises[TRM_NOISE_CONTINENTALNESS], places);
    const trm_q24 weirdness = trm_noise_between(&state->noises[TRM_NOISE_RIDGE], places);
    return (land_noises){trm_toward_the_sea(state, inland, weirdness, x, z),
                         trm_noise_between(&state->noises[TRM_NOISE_EROSION], places), weirdness};
}

static trm_terrain_shape terrain_shape_of_land(const trm_modern_state *state, land_noises land) {
    return trm_terrain_shape_of(land.continentalness, land.erosion, land.weirdness,
                                state->amplified);
}

static trm_climate climate_of_land(const trm_modern_state *state, const trm_noise_places *places,
                                   land_noises land) {
    return (trm_climate){
        trm_climate_units(trm_noise_between(&state->noises[TRM_NOISE_TEMPERATURE], places)),
        trm_climate_units(trm_noise_between(&state->noises[TRM_NOISE_VEGETATION], places)),
        trm_climate_units(land.continentalness), trm_climate_units(land.erosion),
        trm_climate_units(land.weirdness)};
}

trm_climate trm_climate_at(const trm_modern_state *state, int32_t x, int32_t z) {
    const trm_noise_places places = trm_shifted_places(state, x, z);
    return climate_of_land(state, &places, land_noises_at(state, &places, x, z));
}

trm_climate_sample trm_sample_climate_cell(const trm_modern_state *state, int32_t cell_x,
                                           int32_t cell_z) {
    const trm_noise_places places = trm_shifted_places(state, cell_x * 4, cell_z * 4);
    const land_noises land = land_noises_at(state, &places, cell_x * 4, cell_z * 4);
    const trm_climate climate = climate_of_land(state, &places, land);
    return (trm_climate_sample){
        {cell_x, cell_z}, terrain_shape_of_land(state, land), trm_overworld_biomes(&climate)};
}

uint8_t trm_nether_biome_at(const trm_modern_state *state, int32_t cell_x, int32_t cell_z) {
    const trm_position cell = {cell_x, 0, cell_z};
    return trm_nether_biome(
        trm_climate_units(trm_sample(state, TRM_NOISE_NETHER_TEMPERATURE, cell)),
        trm_climate_units(trm_sample(state, TRM_NOISE_NETHER_VEGETATION, cell)));
}

const trm_climate_sample *trm_try_climate_sample(trm_world *world, int32_t cell_x, int32_t cell_z) {
    const trm_modern_state *state = trm_modern_of(world);
    trm_climate_sample *sample = trm_grid_entry(&state->climate, cell_x, cell_z);
    if (!trm_key_is(&sample->cell, cell_x, cell_z)) {
        if (!trm_try_afford(world, TRM_CLIMATE_SAMPLE_COST))
            return NULL;
        *sample = trm_sample_climate_cell(state, cell_x, cell_z);
        trm_spend(world, TRM_CLIMATE_SAMPLE_COST);
    }
    return sample;
}

bool trm_try_island_density(trm_world *world, int32_t x, int32_t z, trm_q24 *density) {
    trm_modern_state *state = trm_modern_of(world);
    trm_island_search *search = &state->island_search;
    const trm_island_search fresh = trm_begin_island_search(x, z);
    if (search->x != fresh.x || search->z != fresh.z)
        *search = fresh;
    while (search->rows_left > 0) {
        if (trm_slice_spent(world))
            return false;
        const int32_t cost = trm_search_island_row(search, &state->islands);
        trm_spend(world, cost);
    }
    *density = trm_island_density(search);
    trm_spend(world, ISLAND_DENSITY_COST);
    return true;
}

bool trm_try_lesser_biome(trm_world *world, trm_dimension dimension, int32_t cell_x, int32_t cell_z,
                          uint8_t *biome) {
    trm_q24 density = 0;
    if (dimension == TRM_NETHER) {
        *biome = trm_nether_biome_at(trm_modern_of(world), cell_x, cell_z);
        trm_spend(world, NETHER_BIOME_COST);
    } else if (trm_is_in_empty_ring(cell_x >> 2, cell_z >> 2)) {
        *biome = TRM_BIOME_THE_END;
    } else if (trm_try_island_density(world, (cell_x & ~3) * 4 + 8, (cell_z & ~3) * 4 + 8,
                                      &density)) {
        *biome = trm_outer_end_biome(density);
    } else {
        return false;
    }
    return true;
}

static trm_terrain_shape terrain_shape_at_cell(const trm_modern_state *state, int32_t cell_x,
                                               int32_t cell_z) {
    const trm_climate_sample *sample = trm_grid_entry(&state->climate, cell_x, cell_z);
    if (trm_key_is(&sample->cell, cell_x, cell_z))
        return sample->terrain_shape;
    const trm_noise_places places = trm_shifted_places(state, cell_x * 4, cell_z * 4);
    return terrain_shape_of_land(state, land_noises_at(state, &places, cell_x * 4, cell_z * 4));
}

bool trm_try_preliminary_surface(trm_world *world, int32_t x, int32_t z, int32_t *y) {
    const trm_modern_state *state = trm_modern_of(world);
    trm_preliminary_tile *tile = trm_grid_entry(&state->preliminary_surface, x >> 4, z >> 4);
    if (!trm_key_is(&tile->chunk, x >> 4, z >> 4)) {
        tile->chunk = (trm_grid_key){x >> 4, z >> 4};
        memset(tile->eighths, ROUGH_UNKNOWN, sizeof tile->eighths);
    }
    int8_t *eighths = &tile->eighths[z >> 2 & 3][x >> 2 & 3];
    if (*eighths == ROUGH_UNKNOWN) {
        if (!trm_try_afford(world, TRM_CLIMATE_SAMPLE_COST))
            return false;
        const trm_terrain_shape terrain_shape = terrain_shape_at_cell(state, x >> 2, z >> 2);
        *eighths = (int8_t)(trm_preliminary_surface_of(state, &terrain_shape) / 8);
        trm_spend(world, TRM_CLIMATE_SAMPLE_COST);
    }
    *y = *eighths * 8;
    return true;
}

bool trm_try_is_under_mountains(trm_world *world, trm_grid_key chunk, trm_position at,
                                bool *under) {
    const trm_modern_state *state = trm_modern_of(world);
    /* The game has the values of its own cells at hand, and computes those of any other block. */
    if ((uint32_t)(at.x - chunk.x * 16) < 20 && (uint32_t)(at.z - chunk.z * 16) < 20) {
        at.x &= ~3;
        at.z &= ~3;
    }
    const trm_noise_places places = trm_shifted_places(state, at.x, at.z);
    trm_spend(world, EROSION_SAMPLE_COST);
    *under = trm_noise_between(&state->noises[TRM_NOISE_EROSION], &places) < -TRM_REAL(225, 1000);
    if (!*under)
        return true;
    if (!trm_try_afford(world, TRM_CLIMATE_SAMPLE_COST))
        return false;
    trm_spend(world, TRM_CLIMATE_SAMPLE_COST);
    const trm_terrain_shape terrain_shape =
        terrain_shape_of_land(state, land_noises_at(state, &places, at.x, at.z));
    *under = trm_depth_at(terrain_shape.offset, at.y) > TRM_REAL(9, 10);
    return true;
}
