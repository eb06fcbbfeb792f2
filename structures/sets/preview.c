#include "structures/sets/preview.h"

#include "gen/version/occurrence.h"
#include "structures/console/console.h"
#include "structures/jigsaw/reader.h"
#include "structures/sets/anchors.h"

static bool level_ground(trm_world *world, trm_dimension dimension, int32_t x, int32_t z,
                         int32_t *y) {
    (void)world;
    (void)dimension;
    (void)x;
    (void)z;
    *y = TRM_SEA_LEVEL;
    return true;
}

/* A preview's heights mean nothing, so this answers for the whole column. */
static bool try_column_biomes(trm_world *world, trm_dimension dimension, trm_position block,
                              int32_t top, trm_biome_set *biomes) {
    trm_preview *const preview = (trm_preview *)world->config.terrain;
    const uint16_t type = trm_structures_of(world)->cache.layout.plan.type;
    bool seen[2] = {false, false};
    (void)top;
    preview->biomes(preview->context, dimension, block.x >> 2, block.z >> 2, biomes);
    for (int32_t id = trm_next_biome(biomes, -1); id >= 0; id = trm_next_biome(biomes, id)) {
        const trm_biome_set one = trm_only_biome((uint8_t)id);
        seen[trm_type_suits(world, type, &one)] = true;
    }
    preview->doubts |= seen[false] && seen[true];
    return true;
}

trm_status trm_open_preview(trm_preview *preview, const trm_config *config, void *arena,
                            size_t bytes, trm_column_biomes *biomes, void *context) {
    *preview = (trm_preview){.terrain = *config->terrain, .biomes = biomes, .context = context};
    preview->terrain.try_ground = level_ground;
    preview->terrain.try_waterline = NULL;
    trm_config level = *config;
    level.terrain = &preview->terrain;
    const trm_status status = trm_open(&preview->world, &level, arena, bytes);
    if (status == TRM_OK && biomes && config->structures) {
        trm_sets_state *const sets = trm_sets_of(preview->world);
        preview->probe = (trm_terrain_probe){try_column_biomes, sets->probe->try_rock};
        sets->probe = &preview->probe;
    }
    return status;
}

void trm_set_preview_seed(trm_preview *preview, int64_t seed) {
    if (preview->world->config.seed == seed)
        return;
    preview->world->config.seed = seed;
    preview->world->seeder = trm_chunk_seeder_from((uint64_t)seed);
}

bool trm_set_is_on_grid(const trm_world *world, const trm_set *set) {
    const trm_config *config = &world->config;
    return set->spacing != 0 && !(config->rules && config->rules->start_count > 0) &&
           (set->data->guaranteed == TRM_ANY_STRUCTURE || !trm_is_completable(config));
}

trm_biome_set trm_biomes_of_type(const trm_world *world, trm_structure_type type) {
    const trm_terrain *terrain = world->config.terrain;
    trm_biome_set biomes = {{0}};
    for (int32_t id = 0; id < TRM_BIOME_IDS; id++) {
        const trm_biome_set one = trm_only_biome((uint8_t)id);
        if (trm_terrain_biome(terrain, (uint8_t)id) && trm_type_suits(world, (uint16_t)type, &one))
            trm_add_biome(&biomes, (uint8_t)id);
    }
    return biomes;
}

bool trm_type_may_start(const trm_world *world, trm_structure_type type) {
    const trm_config *config = &world->config;
    for (size_t i = 0; config->rules && i < config->rules->start_count; i++)
        if (config->rules->starts[i].type == type ||
            config->rules->starts[i].type == TRM_ANY_TEMPLE)
            return true;
    if (type < TRM_CONSOLE_TYPES && trm_is_left_out(config, type))
        return false;
    const trm_biome_set biomes = trm_biomes_of_type(world, type);
    for (int32_t id = trm_next_biome(&biomes, -1); id >= 0; id = trm_next_biome(&biomes, id))
        if (trm_biome_may_occur(config, (uint8_t)id))
            return true;
    return type == TRM_STRONGHOLD || type == TRM_FORTRESS; /* a guaranteed one needs no biome */
}

/* A preview's sites are taken to be natural. */
static trm_growth *begin_attempt(trm_world *world, const trm_set *set, trm_structure_type type,
                                 trm_site site) {
    trm_plan_cache *const cache = &trm_structures_of(world)->cache;
    cache->layout = (trm_growth){.world = world,
                                 .plan = {.family = trm_record_of(world, type)->family,
                                          .pieces = cache->pool,
                                          .site = site,
                                          .type = (uint16_t)type,
                                          .dimension = set->dimension},
                                 .random = trm_random_for_chunk(&world->seeder, site.x, site.z),
                                 .bounds = trm_area_around(0, 0, INT16_MAX)};
    return &cache->layout;
}

/* The site's corner is a first piece's corner, or a joint anywhere in it. */
static int32_t first_piece_drift(trm_growth *layout) {
    const trm_jigsaw_source source = trm_jigsaw_source_of(layout->world, &layout->plan);
    trm_jigsaw_rules rules;
    trm_jigsaw_pool pool;
    int32_t longest = 0;
    source.reader->begin(&source, layout, &rules);
    source.reader->pool(&source, rules.start_pool, &pool);
    for (int32_t i = 0; i < pool.count; i++) {
        trm_jigsaw_choice choice;
        trm_jigsaw_element element = {.joint_count = 0};
        source.reader->choice(&source, &pool, i, &choice);
        if (choice.element != TRM_EMPTY_ELEMENT)
            source.reader->element(&source, choice.element, &element);
        longest = trm_max(longest, trm_max(element.size.x, element.size.z));
    }
    return (rules.start_joint == TRM_ANY_JOINT ? longest / 2 : longest) + 1;
}

trm_area trm_position_range(trm_preview *preview, const trm_set *set, trm_structure_type type) {
    const trm_type_record *const record = trm_record_of(preview->world, type);
    if (record->family->position)
        return *record->family->position;
    if (record->family->assembly && !record->is_packed)
        return trm_area_around(
            0, 0, first_piece_drift(begin_attempt(preview->world, set, type, (trm_site){0, 0})));
    return trm_area_grown(&trm_in_start_chunk, record->family->reach * 16);
}

bool trm_preview_anchor(trm_preview *preview, const trm_set *set, trm_structure_type type,
                        trm_site site, trm_position *anchor) {
    trm_world *const world = preview->world;
    if (set->siting != &trm_placement_siting) {
        *anchor = trm_console_anchor(site);
        return true;
    }
    trm_growth *const layout = begin_attempt(world, set, type, site);
    const trm_assembly *const assembly = layout->plan.family->assembly;
    trm_answer answer = assembly ? TRM_ASK_AGAIN : TRM_YES;
    trm_anchor_search search;
    if (!assembly)
        trm_begin_anchor(layout, trm_record_of(world, (uint16_t)type), &search);
    while (answer == TRM_ASK_AGAIN) {
        trm_new_slice(world);
        answer = assembly->try_start(layout);
    }
    *anchor = layout->anchor;
    return answer == TRM_YES;
}

bool trm_set_ignores_ground(trm_preview *preview, const trm_set *set) {
    trm_world *const world = preview->world;
    const trm_set_record *const record = set->data;
    for (const trm_member *member = record->members;
         member < record->members + record->member_count; member++) {
        const trm_structure_type type = (trm_structure_type)member->type;
        const trm_family *const family =
            type == TRM_ANY_STRUCTURE ? NULL : trm_record_of(world, type)->family;
        if (!family || !family->assembly)
            return false;
        trm_growth *const layout = begin_attempt(world, set, type, (trm_site){0, 0});
        const trm_jigsaw_source source = trm_jigsaw_source_of(world, &layout->plan);
        trm_jigsaw_rules rules;
        source.reader->begin(&source, layout, &rules);
        if (rules.level != TRM_FROM_ZERO && (rules.padding_bottom != 0 || rules.padding_top != 0))
            return false;
    }
    return record->excluded_rank == 0;
}

/* Whether further pieces can no longer undo the start or move its position. */
static bool is_settled(const trm_growth *layout) {
    const trm_plan *const plan = &layout->plan;
    if (plan->count == 0)
        return false;
    if (plan->family->assembly)
        return layout->set_phase == TRM_CHOICE_GROW &&
               trm_area_has(&layout->bounds, plan->pieces->x0, plan->pieces->z0) &&
               trm_area_has(&layout->bounds, plan->pieces->x1, plan->pieces->z1);
    return plan->family->is_settled && plan->family->is_settled(layout);
}

trm_structure_type trm_type_at_site(trm_world *world, const trm_set *set, trm_site site,
                                    trm_position *position) {
    trm_plan_cache *const cache = &trm_structures_of(world)->cache;
    const trm_plan *const plan = &cache->layout.plan;
    do
        trm_new_slice(world);
    while (!trm_try_begin_layout(world, cache, set, site));
    do
        trm_new_slice(world);
    while (!trm_try_lay_out(world, cache, set) && !is_settled(&cache->layout));
    cache->laying_out = false;
    if (plan->count == 0)
        return TRM_ANY_STRUCTURE;
    const trm_box box = trm_piece_box(plan, &plan->pieces[plan->landmark]);
    *position = (trm_position){(box.x0 + box.x1 + 1) >> 1, 0, (box.z0 + box.z1 + 1) >> 1};
    return (trm_structure_type)plan->type;
}
