/* The registry as the framework and the jigsaw assembler see it. */
#include "structures/sets/sets.h"

#include "gen/block/palette.h"
#include "structures/adapt/adapt.h"
#include "structures/pack/pack.h"

#define LONGEST_CHUNK_LIST 256

static bool listed_set_has(const trm_world *world, const trm_set *set, trm_structure_type type) {
    const trm_registry *registry = &trm_sets_of(world)->registry;
    const trm_set_record *record = set->data;
    if ((uint32_t)type >= registry->type_count ||
        !(registry->types[type].dimensions >> set->dimension & 1))
        return false;
    for (uint16_t i = 0; i < record->member_count; i++)
        if (record->members[i].type == type)
            return true;
    return &registry->sets[registry->types[type].home] == record;
}

static const trm_siting listed_siting = {listed_set_has, trm_spread_site, trm_next_rare_site,
                                         trm_choose_and_grow};

trm_set trm_set_of_record(const trm_set_record *record, trm_dimension dimension) {
    return (trm_set){.siting = &listed_siting,
                     .data = record,
                     .spacing = record->placement.spacing,
                     .reach = record->reach[dimension],
                     .dimension = (uint8_t)dimension,
                     .adapts = record->adapting >> dimension & 1};
}

trm_answer trm_describe_listed_set(const trm_world *world, uint16_t index, trm_set *set) {
    const trm_registry *registry = &trm_sets_of(world)->registry;
    if (index >= registry->set_count)
        return TRM_NO;
    *set = trm_set_of_record(&registry->sets[index], (trm_dimension)set->dimension);
    return registry->sets[index].dimensions >> set->dimension & 1 ? TRM_YES : TRM_ASK_AGAIN;
}

trm_type_traits trm_listed_traits(const trm_world *world, trm_structure_type type) {
    const trm_type_record *record = trm_record_of(world, (uint16_t)type);
    return (trm_type_traits){record->name, trm_first_dimension(record->dimensions), record->family,
                             record->monsters};
}

const char *trm_describe_listed_type(const trm_config *config, trm_structure_type type,
                                     trm_dimension *dimension) {
    trm_type_record record;
    if (!trm_resolve_type(config, (int32_t)type, &record))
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

void trm_reserve_sets(trm_world *world, trm_arena *arena, const trm_catalogue *catalogue,
                      const trm_terrain_probe *probe) {
    trm_reserve_open_palette(world, arena);
    if (world->config.pack)
        lengthen_lists_for_pack(world, world->config.pack);
    trm_reserve_structures(world, arena, catalogue);
    trm_reserve_adaptation(world, arena);
    trm_sets_state *state = trm_take(arena, sizeof *state, TRM_STAGE_TERRAIN, "structure choice");
    trm_assembler *assembler = trm_reserve_assembler(arena, &trm_pack_reader, world->config.pack);
    if (state) {
        *state = (trm_sets_state){.probe = probe, .assembler = assembler};
        trm_structures_of(world)->sets = state;
    }
    trm_reserve_registry(state ? &state->registry : NULL, arena, &world->config);
}
