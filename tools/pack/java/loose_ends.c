/* What `pack --check` looks for once all is compiled. */
#include "gen/core/fixed.h"
#include "tools/pack/compiler/parts.h"

#include <inttypes.h>
#include <string.h>

typedef struct survey {
    pack_compiler *compiler;
    const pack_builder *builder;
    memory_pool pool;
    name_map offers;    /* of the jigsaws in each pool and its fallback */
    name_map wishes;    /* the offers that jigsaws ask for */
    name_map stand_ins; /* for each pool that is an alias: its newest link */
    byte_buffer links;  /* of alias_link */
    bool *pools_that_start, *pools_reached, *templates_reached;
    int32_t *waiting; /* pools */
    int32_t waiting_count;
} survey;

typedef struct alias_link {
    int32_t target, next;
} alias_link;

typedef struct offer {
    int32_t pool;
    trm_pack_string name;
    int32_t front; /* TRM_PACK_UP, TRM_PACK_DOWN, or 0 for any side, as pieces turn */
} offer;

static int32_t count_of(const survey *all, trm_pack_table table) {
    return builder_count(all->builder, table);
}

static void speak_of(const survey *all, resource_kind kind, trm_pack_string name) {
    const pack_resource *resource =
        resources_find(&all->compiler->resources, kind, builder_text(all->builder, name));
    all->compiler->file = resource ? resource_label(resource) : NULL;
}

/* Of zeros for the empty element. */
static trm_pack_template template_of(const survey *all, int32_t element) {
    const trm_pack_element *record = builder_record(all->builder, TRM_PACK_ELEMENTS, element);
    if (record->template_index == TRM_PACK_NONE)
        return (trm_pack_template){0};
    return *(const trm_pack_template *)builder_record(all->builder, TRM_PACK_TEMPLATES,
                                                      record->template_index);
}

static offer offer_of(int32_t pool, const trm_pack_jigsaw *jigsaw) {
    return (offer){pool, jigsaw->name, jigsaw->front < TRM_PACK_UP ? 0 : jigsaw->front};
}

static void add_offers(survey *all, int32_t pool, trm_pack_range elements) {
    for (int32_t element = 0; element < elements.count; element++) {
        const trm_pack_range jigsaws = template_of(all, elements.first + element).jigsaws;
        for (int32_t i = jigsaws.first; i < jigsaws.first + jigsaws.count; i++) {
            const offer key = offer_of(pool, builder_record(all->builder, TRM_PACK_JIGSAWS, i));
            name_map_entry(&all->offers, &key, sizeof key)->value = 1;
        }
    }
}

static bool is_offered(survey *all, int32_t pool, trm_pack_string name, int32_t front) {
    const trm_pack_pool *record = builder_record(all->builder, TRM_PACK_POOLS, pool);
    const offer own = {pool, name, front};
    const offer fallback = {record->fallback, name, front};
    return name_map_entry(&all->offers, &own, sizeof own)->value == 1 ||
           name_map_entry(&all->offers, &fallback, sizeof fallback)->value == 1;
}

static int32_t *newest_link(survey *all, int32_t pool) {
    return &name_map_entry(&all->stand_ins, &pool, sizeof pool)->value;
}

static alias_link link_at(const survey *all, int32_t index) {
    alias_link link;
    memcpy(&link, all->links.bytes + (size_t)index * sizeof link, sizeof link);
    return link;
}

static void link_aliases(survey *all) {
    for (int32_t i = 0; i < count_of(all, TRM_PACK_ALIASES); i++) {
        const trm_pack_alias *alias = builder_record(all->builder, TRM_PACK_ALIASES, i);
        if (alias->type != TRM_PACK_DIRECT)
            continue;
        const alias_link link = {alias->target, *newest_link(all, alias->pool)};
        *newest_link(all, alias->pool) = (int32_t)(all->links.count / sizeof link);
        buffer_append(&all->links, &link, sizeof link);
    }
}

/* A pool with no piece is a way to end, or has been warned of as missing. */
static bool has_pieces(const survey *all, int32_t pool) {
    const trm_pack_pool *record = builder_record(all->builder, TRM_PACK_POOLS, pool);
    return record->max_height > 0;
}

static bool is_stranded(survey *all, int32_t pool, trm_pack_string name, int32_t front) {
    bool has_any = has_pieces(all, pool);
    bool joins = is_offered(all, pool, name, front);
    for (int32_t i = *newest_link(all, pool); i != NAME_ABSENT; i = link_at(all, i).next) {
        has_any |= has_pieces(all, link_at(all, i).target);
        joins |= is_offered(all, link_at(all, i).target, name, front);
    }
    return has_any && !joins;
}

static int32_t front_that_joins(const trm_pack_jigsaw *jigsaw) {
    return jigsaw->front < TRM_PACK_UP ? 0 : TRM_PACK_UP + TRM_PACK_DOWN - jigsaw->front;
}

static void add_wish(survey *all, int32_t pool, const trm_pack_jigsaw *jigsaw) {
    const trm_pack_pool *record = builder_record(all->builder, TRM_PACK_POOLS, pool);
    const offer keys[] = {{pool, jigsaw->target, front_that_joins(jigsaw)},
                          {record->fallback, jigsaw->target, front_that_joins(jigsaw)}};
    for (size_t i = 0; i < TRM_COUNT(keys); i++)
        name_map_entry(&all->wishes, &keys[i], sizeof keys[i])->value = 1;
}

static void add_wishes(survey *all) {
    for (int32_t index = 0; index < count_of(all, TRM_PACK_JIGSAWS); index++) {
        const trm_pack_jigsaw *jigsaw = builder_record(all->builder, TRM_PACK_JIGSAWS, index);
        add_wish(all, jigsaw->pool, jigsaw);
        for (int32_t i = *newest_link(all, jigsaw->pool); i != NAME_ABSENT;
             i = link_at(all, i).next)
            add_wish(all, link_at(all, i).target, jigsaw);
    }
}

/* The one jigsaw by which a piece of a pool can be joined, or TRM_PACK_NONE. It is always taken, so
 * what it points at does not matter. */
static int32_t only_way_in(survey *all, int32_t pool, trm_pack_range jigsaws) {
    int32_t found = TRM_PACK_NONE;
    for (int32_t i = jigsaws.first; i < jigsaws.first + jigsaws.count; i++) {
        const offer key = offer_of(pool, builder_record(all->builder, TRM_PACK_JIGSAWS, i));
        if (name_map_entry(&all->wishes, &key, sizeof key)->value != 1)
            continue;
        if (found != TRM_PACK_NONE)
            return TRM_PACK_NONE;
        found = i;
    }
    return found;
}

static void check_jigsaw(survey *all, const trm_pack_jigsaw *jigsaw) {
    static const char *const ways[] = {"sideways", "up", "down"};
    const int32_t front = front_that_joins(jigsaw);
    if (!is_stranded(all, jigsaw->pool, jigsaw->target, front))
        return;
    const trm_pack_pool *pool = builder_record(all->builder, TRM_PACK_POOLS, jigsaw->pool);
    const char *pool_id = builder_text(all->builder, pool->name);
    const char *target = builder_text(all->builder, jigsaw->target);
    pack_warn(all->compiler, NULL,
              "nothing can join the jigsaw at %" PRId32 ",%" PRId32 ",%" PRId32
              ": no piece in the pool %s%s has a jigsaw named %s%s that faces %s",
              jigsaw->x, jigsaw->y, jigsaw->z, pack_namespace(pool_id), pool_id,
              pack_namespace(target), target, ways[trm_max(0, front - TRM_PACK_UP + 1)]);
}

static void reach_pool(survey *all, int32_t pool) {
    if (!all->pools_reached[pool])
        all->waiting[all->waiting_count++] = pool;
    all->pools_reached[pool] = true;
}

static void check_pool(survey *all, int32_t index) {
    const trm_pack_pool *pool = builder_record(all->builder, TRM_PACK_POOLS, index);
    for (int32_t element = 0; element < pool->elements.count; element++) {
        const trm_pack_template source = template_of(all, pool->elements.first + element);
        const int32_t way_in =
            all->pools_that_start[index] ? TRM_PACK_NONE : only_way_in(all, index, source.jigsaws);
        speak_of(all, RESOURCE_TEMPLATE, source.name);
        for (int32_t i = source.jigsaws.first; i < source.jigsaws.first + source.jigsaws.count; i++)
            if (i != way_in)
                check_jigsaw(all, builder_record(all->builder, TRM_PACK_JIGSAWS, i));
    }
}

static void reach_element(survey *all, int32_t index) {
    const trm_pack_element *element = builder_record(all->builder, TRM_PACK_ELEMENTS, index);
    if (element->template_index != TRM_PACK_NONE)
        all->templates_reached[element->template_index] = true;
}

static void follow_pool(survey *all, int32_t index) {
    const trm_pack_pool *pool = builder_record(all->builder, TRM_PACK_POOLS, index);
    reach_pool(all, pool->fallback);
    for (int32_t i = *newest_link(all, index); i != NAME_ABSENT; i = link_at(all, i).next)
        reach_pool(all, link_at(all, i).target);
    for (int32_t i = 0; i < pool->elements.count; i++) {
        const trm_pack_element *element =
            builder_record(all->builder, TRM_PACK_ELEMENTS, pool->elements.first + i);
        const trm_pack_range jigsaws = template_of(all, pool->elements.first + i).jigsaws;
        reach_element(all, pool->elements.first + i);
        for (int32_t part = 0; part < element->parts.count; part++)
            reach_element(all, element->parts.first + part);
        for (int32_t j = jigsaws.first; j < jigsaws.first + jigsaws.count; j++)
            reach_pool(
                all,
                ((const trm_pack_jigsaw *)builder_record(all->builder, TRM_PACK_JIGSAWS, j))->pool);
    }
}

static bool has_start_jigsaw(survey *all, const trm_pack_structure *structure) {
    static const int32_t fronts[] = {0, TRM_PACK_UP, TRM_PACK_DOWN};
    bool found = structure->start_jigsaw == 0;
    for (size_t i = 0; i < TRM_COUNT(fronts); i++)
        found |= !is_stranded(all, structure->start_pool, structure->start_jigsaw, fronts[i]);
    return found;
}

static void check_structure(survey *all, const trm_pack_structure *structure, bool is_in_a_set) {
    const trm_pack_biomes *biomes = &structure->biomes;
    speak_of(all, RESOURCE_STRUCTURE, structure->name);
    if (!all->compiler->file || structure->type == TRM_PACK_UNKNOWN_TYPE)
        return;
    if (!is_in_a_set && strchr(builder_text(all->builder, structure->name), ':'))
        pack_note(all->compiler, NULL, "no structure set has it, so only --force starts it");
    if ((biomes->classic | biomes->modern_low | biomes->modern_high) == 0)
        pack_note(all->compiler, NULL, "it has no biome, so only --force starts it");
    if (structure->type != TRM_PACK_JIGSAW)
        return;
    if (!has_start_jigsaw(all, structure))
        pack_warn(all->compiler, NULL, "no piece of its start pool has a jigsaw named %s",
                  builder_text(all->builder, structure->start_jigsaw));
    all->pools_that_start[structure->start_pool] = true;
    reach_pool(all, structure->start_pool);
}

static void check_structures(survey *all) {
    const int32_t count = count_of(all, TRM_PACK_STRUCTURES);
    bool *is_in_a_set = pool_take(&all->pool, (size_t)count + 1, sizeof(bool));
    for (int32_t i = 0; i < count_of(all, TRM_PACK_MEMBERS); i++) {
        const trm_pack_member *member = builder_record(all->builder, TRM_PACK_MEMBERS, i);
        is_in_a_set[member->structure] = true;
    }
    for (int32_t i = 0; i < count; i++)
        check_structure(all, builder_record(all->builder, TRM_PACK_STRUCTURES, i), is_in_a_set[i]);
}

static bool is_reached(const survey *all, const pack_resource *resource) {
    const bool is_pool = resource->kind == RESOURCE_POOL;
    if (!is_pool && resource->kind != RESOURCE_TEMPLATE)
        return resource->is_used;
    const int32_t index = name_map_get(
        &all->compiler->indices[is_pool ? TRM_PACK_POOLS : TRM_PACK_TEMPLATES], resource->id);
    return index != NAME_ABSENT && (is_pool ? all->pools_reached : all->templates_reached)[index];
}

static void note_unused_files(const survey *all) {
    pack_compiler *compiler = all->compiler;
    const pack_resources *resources = &compiler->resources;
    for (size_t i = 0; i < resources->count; i++) {
        const pack_resource *resource = &resources->all[i];
        compiler->file = resource_label(resource);
        if (!resource->is_overridden && !is_reached(all, resource))
            pack_note(compiler, NULL, "no structure uses this %s",
                      resource_kind_name(resource->kind));
    }
    for (size_t i = 0; i < resources->ignored.count; i++) {
        const name_entry *folder = &resources->ignored.entries[i];
        compiler->file = folder->name;
        pack_note(compiler, NULL, "files of this kind are not used (%" PRId32 " here)",
                  folder->value);
    }
}

void note_loose_ends(pack_compiler *compiler) {
    survey all = {.compiler = compiler, .builder = &compiler->builder};
    const int32_t pools = count_of(&all, TRM_PACK_POOLS);
    all.pools_reached = pool_take(&all.pool, (size_t)pools, sizeof(bool));
    all.pools_that_start = pool_take(&all.pool, (size_t)pools, sizeof(bool));
    all.waiting = pool_take(&all.pool, (size_t)pools, sizeof *all.waiting);
    all.templates_reached =
        pool_take(&all.pool, (size_t)count_of(&all, TRM_PACK_TEMPLATES) + 1, sizeof(bool));
    for (int32_t i = 0; i < pools; i++) {
        const trm_pack_pool *pool = builder_record(all.builder, TRM_PACK_POOLS, i);
        add_offers(&all, i, pool->elements);
    }
    link_aliases(&all);
    add_wishes(&all);
    reach_pool(&all, TRM_PACK_EMPTY_POOL);
    check_structures(&all);
    for (int32_t i = 0; i < all.waiting_count; i++)
        follow_pool(&all, all.waiting[i]);
    for (int32_t i = 0; i < pools; i++)
        check_pool(&all, i);
    note_unused_files(&all);
    name_map_free(&all.offers);
    name_map_free(&all.wishes);
    name_map_free(&all.stand_ins);
    buffer_free(&all.links);
    pool_free(&all.pool);
}
