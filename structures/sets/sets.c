/* The registry as the framework and the jigsaw assembler see it. */
#include "structures/sets/sets.h"

#include "gen/block/palette.h"
#include "structures/adapt/adapt.h"
#include "structures/pack/pack.h"

#define LONGEST_CHUNK_LIST 256

const trm_siting trm_placement_siting = {NULL, trm_spread_site, trm_next_rare_site,
                                         trm_choose_and_grow};

bool trm_type_suits(const trm_world *world, uint16_t type, const trm_biome_set *biomes) {
    const trm_type_record *record = trm_record_of(world, type);
    if (record->in_pack == TRM_NOT_IN_PACK)
        return trm_any_biome_is_listed(&world->config.terrain->biomes, biomes, record->biomes);
    return trm_pack_has_any_biome(world->config.pack, TRM_PACK_STRUCTURES, record->in_pack, biomes);
}

const char *trm_describe_listed_type(const trm_config *config, trm_structure_type type,
                                     trm_dimension *dimension) {
    trm_type_record record;
    trm_type_map map;
    trm_map_types(&map, config);
    if (!trm_resolve_type(&map, (int32_t)type, &record))
        return NULL;
    *dimension = trm_first_dimension(record.dimensions);
    return record.name;
}

trm_jigsaw_source trm_jigsaw_source_of(const trm_world *world, const trm_plan *plan) {
    const trm_type_record *type = trm_record_of(world, plan->type);
    return type->is_packed
               ? (trm_jigsaw_source){&trm_pack_reader, world->config.pack, type->in_pack}
               : (trm_jigsaw_source){&trm_blueprint_reader, type->blueprint, 0};
}

trm_assembler *trm_assembler_of(const trm_world *world) {
    return trm_sets_of(world)->assembler;
}

/* A template may lie in one chunk. Steps go through the whole list, so it has an end. */
static void lengthen_lists_for_pack(trm_world *world, const trm_pack *pack) {
    int32_t block_entities = world->most_block_entities;
    int32_t entities = world->most_entities;
    for (int32_t i = 0; i < trm_pack_count(pack, TRM_PACK_TEMPLATES); i++) {
        const int32_t own_blocks =
            TRM_PACK_FIELD(pack, TEMPLATES, template, i, block_entities.count);
        const int32_t own_mobs = TRM_PACK_FIELD(pack, TEMPLATES, template, i, entities.count);
        block_entities = trm_max(block_entities, trm_min(own_blocks, LONGEST_CHUNK_LIST));
        entities = trm_max(entities, trm_min(own_mobs, LONGEST_CHUNK_LIST));
    }
    world->most_block_entities = (uint16_t)block_entities;
    world->most_entities = (uint16_t)entities;
}

void trm_reserve_sets(trm_world *world, trm_arena *arena, const trm_terrain_probe *probe) {
    trm_reserve_open_palette(world, arena);
    if (world->config.pack)
        lengthen_lists_for_pack(world, world->config.pack);
    trm_reserve_structures(world, arena, 2 * trm_most_jigsaw_pieces(&world->config));
    trm_reserve_adaptation(world, arena);
    const size_t most_members = trm_reserve_registry(world, arena);
    trm_sets_state *state = trm_take(arena, sizeof *state + most_members * sizeof(bool),
                                     TRM_STAGE_TERRAIN, "structure choice");
    trm_assembler *assembler = trm_reserve_assembler(arena, &trm_pack_reader, world->config.pack);
    if (state) {
        *state = (trm_sets_state){.probe = probe, .assembler = assembler};
        trm_structures_of(world)->sets = state;
    }
}
