/* The chunk's lists of mobs and block entities. */
#include "gen/world/world.h"

static bool same_place(trm_position a, trm_position b) {
    return a.x == b.x && a.y == b.y && a.z == b.z;
}

void trm_add_block_entity(trm_world *world, const trm_entity *entity) {
    for (uint16_t i = 0; i < world->chunk.block_entity_count; i++) {
        if (same_place(world->block_entities[i].position, entity->position)) {
            world->block_entities[i] = *entity;
            return;
        }
    }
    if (world->chunk.block_entity_count == world->most_block_entities)
        world->cuts++;
    else
        world->block_entities[world->chunk.block_entity_count++] = *entity;
}

void trm_add_entity(trm_world *world, const trm_entity *entity) {
    if (world->chunk.entity_count == world->most_entities)
        world->cuts++;
    else
        world->entities[world->chunk.entity_count++] = *entity;
}
