#include "gen/core/fixed.h"
#include "tools/pack/compiler/parts.h"

#include <math.h>
#include <string.h>

static void read_frequency(pack_compiler *compiler, const tree_value *placement,
                           trm_pack_set *set) {
    static const char *const methods[] = {"default", "legacy_type_1", "legacy_type_2",
                                          "legacy_type_3", NULL};
    const tree_value *value = tree_get(placement, "frequency");
    double given =
        value ? tree_real(pack_field(compiler, placement, "frequency", TREE_REAL), 1) : 1;
    if (!(given >= 0 && given <= 1)) {
        pack_fail(compiler, value, "\"frequency\" must be from 0 to 1, not %g", given);
        given = 1;
    }
    const float frequency = (float)given; /* as the game keeps it */
    const uint64_t fine = (uint64_t)ceil(ldexp(frequency, 53));
    set->reduction = pack_choice(compiler, placement, "frequency_reduction_method", methods, 0);
    set->frequency = pack_chance(frequency);
    set->one_in = frequency > 1e-9F ? (int32_t)(1.0F / frequency) : INT32_MAX;
    set->fine_high = (int32_t)(fine >> 32);
    set->fine_low = (int32_t)(uint32_t)fine;
}

static void read_exclusion(pack_compiler *compiler, const tree_value *zone, trm_pack_set *set) {
    const char *other = pack_id(compiler, zone, "other_set");
    set->excluded_set = pack_string(compiler, other);
    set->excluded_chunks = pack_integer(compiler, zone, "chunk_count", 1, 16, PACK_REQUIRED);
    if (strchr(other, ':') && !resources_find(&compiler->resources, RESOURCE_SET, other))
        pack_warn_missing(compiler, zone, RESOURCE_SET, other);
}

static int32_t locate_offset(const tree_value *placement, size_t axis) {
    const int32_t offset = tree_int32(tree_at(tree_get(placement, "locate_offset"), axis), 0);
    return trm_max(-16, trm_min(offset, 16));
}

static void read_spread(pack_compiler *compiler, const tree_value *placement, trm_pack_set *set) {
    static const char *const spreads[] = {"linear", "triangular", NULL};
    set->placement = pack_choice(compiler, placement, "spread_type", spreads, TRM_PACK_LINEAR);
    set->spacing =
        pack_integer(compiler, placement, "spacing", 1, TRM_PACK_MAX_SPACING, PACK_REQUIRED);
    set->separation =
        pack_integer(compiler, placement, "separation", 0, TRM_PACK_MAX_SPACING, PACK_REQUIRED);
    if (set->separation >= set->spacing)
        pack_fail(compiler, tree_get(placement, "separation"),
                  "\"separation\" must be less than \"spacing\"");
}

static void read_rings(pack_compiler *compiler, const tree_value *placement, trm_pack_set *set) {
    set->placement = TRM_PACK_RINGS;
    set->ring_distance = pack_integer(compiler, placement, "distance", 0, 1023, PACK_REQUIRED);
    set->ring_spread = pack_integer(compiler, placement, "spread", 0, 1023, PACK_REQUIRED);
    set->ring_count = pack_integer(compiler, placement, "count", 1, 4095, PACK_REQUIRED);
    set->preferred = pack_biomes(compiler, placement, "preferred_biomes");
}

/* False for a mod's. */
static bool read_placement(pack_compiler *compiler, const tree_value *placement,
                           trm_pack_set *set) {
    const char *type = pack_id(compiler, placement, "type");
    if (strcmp(type, "random_spread") == 0) {
        read_spread(compiler, placement, set);
    } else if (strcmp(type, "concentric_rings") == 0) {
        read_rings(compiler, placement, set);
    } else {
        pack_warn(compiler, tree_get(placement, "type"),
                  "only a mod knows the placement %s%s; this set will not generate",
                  pack_namespace(type), type);
        return false;
    }
    if (tree_get(placement, "salt")) /* the game cuts a long one down to 32 bits */
        set->salt =
            (int32_t)(uint32_t)tree_integer(pack_field(compiler, placement, "salt", TREE_REAL), 0);
    set->locate_x = locate_offset(placement, 0);
    set->locate_y = locate_offset(placement, 1);
    set->locate_z = locate_offset(placement, 2);
    read_frequency(compiler, placement, set);
    if (tree_get(placement, "exclusion_zone"))
        read_exclusion(compiler, tree_get(placement, "exclusion_zone"), set);
    return true;
}

static void read_members(pack_compiler *compiler, const tree_value *members, trm_pack_set *set) {
    pack_builder *builder = &compiler->builder;
    const int32_t first = builder_count(builder, TRM_PACK_MEMBERS);
    for (size_t i = 0; i < tree_count(members); i++) {
        const tree_value *item = tree_at(members, i);
        const char *id = pack_id(compiler, item, "structure");
        const trm_pack_member member = {
            name_map_get(&compiler->indices[TRM_PACK_STRUCTURES], id),
            pack_integer(compiler, item, "weight", 1, TRM_PACK_MAX_SHARE, 1)};
        if (member.structure == NAME_ABSENT) {
            pack_fail(compiler, item, "the file changed while it was being read");
            return;
        }
        const trm_pack_structure *structure =
            builder_record(builder, TRM_PACK_STRUCTURES, member.structure);
        if (structure->type != TRM_PACK_BUILT_IN &&
            !resources_find(&compiler->resources, RESOURCE_STRUCTURE, id))
            pack_warn_missing(compiler, item, RESOURCE_STRUCTURE, id);
        set->total_weight += member.weight;
        builder_add(builder, TRM_PACK_MEMBERS, &member);
    }
    set->members = builder_since(builder, TRM_PACK_MEMBERS, first);
}

void compile_sets(pack_compiler *compiler) {
    const name_map *files = &compiler->resources.by_id[RESOURCE_SET];
    compiler->file = NULL;
    if (files->count > TRM_PACK_MAX_STRUCTURES)
        pack_fail(compiler, NULL, "the packs have %zu structure sets; the limit is %d",
                  files->count, TRM_PACK_MAX_STRUCTURES);
    memory_pool order = {0};
    for (const char **id = sorted_ids(files, &order); *id && !compiler->failed; id++) {
        const tree_value *root = pack_read(
            compiler, resources_find(&compiler->resources, RESOURCE_SET, *id), &compiler->scratch);
        trm_pack_set set = {.name = pack_string(compiler, *id), .spacing = 1, .one_in = 1};
        if (read_placement(compiler, pack_field(compiler, root, "placement", TREE_OBJECT), &set))
            read_members(compiler, pack_list(compiler, root, "structures", TRM_PACK_MAX_ELEMENTS),
                         &set);
        builder_add(&compiler->builder, TRM_PACK_SETS, &set);
        pool_free(&compiler->scratch);
    }
    pool_free(&order);
}
