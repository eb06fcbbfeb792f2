/* Questions about terrain that make no chunk. */
#include "gen/world/world.h"

trm_status trm_biome_at(const trm_world *world, trm_dimension dimension, int32_t x, int32_t z,
                        uint8_t *biome) {
    if (!world || !biome)
        return TRM_ERR_ARGUMENT;
    const trm_status status = trm_check_chunk(&world->config, dimension, x >> 4, z >> 4);
    if (status == TRM_OK)
        *biome = world->config.terrain->biome_at(world, dimension, x, z);
    return status;
}

trm_status trm_ground_at(trm_world *world, trm_dimension dimension, int32_t x, int32_t z,
                         int32_t *y) {
    if (!world || !y)
        return TRM_ERR_ARGUMENT;
    const trm_status status = trm_check_chunk(&world->config, dimension, x >> 4, z >> 4);
    if (status != TRM_OK)
        return status;
    trm_interrupt(world);
    do
        trm_new_slice(world);
    while (!world->config.terrain->try_ground(world, dimension, x, z, y));
    return *y == world->config.terrain->min_y ? TRM_ERR_NOT_FOUND : TRM_OK;
}
