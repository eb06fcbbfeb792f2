#include "gen/core/fixed.h"
#include "tools/pack/compiler/parts.h"
#include "tools/pack/source/game_tags.h"
#include "tools/pack/source/patterns.h"

#include <string.h>

#define TYPE_NAME(constant, name) name,

static int32_t type_of(const char *id) {
    static const char *const types[] = {TRM_PACK_TYPES(TYPE_NAME)};
    for (int32_t type = 0; type < (int32_t)TRM_COUNT(types); type++)
        if (strcmp(id, types[type]) == 0)
            return type;
    return TRM_PACK_UNKNOWN_TYPE;
}

static int32_t spawn_number(pack_compiler *compiler, const tree_value *spawn, const char *key) {
    return trm_min(pack_integer(compiler, spawn, key, 0, INT32_MAX, 1), UINT8_MAX);
}

static trm_pack_range read_spawns(pack_compiler *compiler, const tree_value *category) {
    const int32_t first = builder_count(&compiler->builder, TRM_PACK_SPAWNS);
    const tree_value *spawns = pack_list(compiler, category, "spawns", TRM_PACK_MAX_SPAWNS);
    for (size_t i = 0; i < tree_count(spawns); i++) {
        const tree_value *item = tree_at(spawns, i);
        trm_pack_spawn spawn = {.mob = pack_string(compiler, pack_id(compiler, item, "type"))};
        spawn.weight = spawn_number(compiler, item, "weight");
        spawn.min_group = spawn_number(compiler, item, "minCount");
        spawn.max_group = spawn_number(compiler, item, "maxCount");
        builder_add(&compiler->builder, TRM_PACK_SPAWNS, &spawn);
    }
    return builder_since(&compiler->builder, TRM_PACK_SPAWNS, first);
}

static trm_pack_range read_overrides(pack_compiler *compiler, const tree_value *categories) {
    static const char *const boxes[] = {"piece", "full", NULL};
    static const char *const names[] = {
        "monster",        "creature",      "ambient", "axolotls", "underground_water_creature",
        "water_creature", "water_ambient", "misc"};
    const int32_t first = builder_count(&compiler->builder, TRM_PACK_OVERRIDES);
    for (size_t i = 0; i < TRM_COUNT(names); i++) {
        const tree_value *category = tree_get(categories, names[i]);
        if (!category)
            continue;
        trm_pack_override record = {.category = pack_string(compiler, names[i])};
        record.in_full_box = pack_choice(compiler, category, "bounding_box", boxes, 0);
        record.spawns = read_spawns(compiler, category);
        builder_add(&compiler->builder, TRM_PACK_OVERRIDES, &record);
    }
    return builder_since(&compiler->builder, TRM_PACK_OVERRIDES, first);
}

static void read_bounds(pack_compiler *compiler, const tree_value *root,
                        trm_pack_structure *structure) {
    const char *const distance_key = "max_distance_from_center";
    const tree_value *distance = tree_get(root, distance_key);
    if (tree_is(distance, TREE_OBJECT)) {
        structure->max_distance =
            pack_integer(compiler, distance, "horizontal", 1, TRM_PACK_MAX_DISTANCE, PACK_REQUIRED);
        structure->max_vertical_distance =
            pack_integer(compiler, distance, "vertical", 1, TRM_PACK_MAX_Y, TRM_PACK_MAX_Y);
    } else {
        structure->max_distance =
            pack_integer(compiler, root, distance_key, 1, TRM_PACK_MAX_DISTANCE, 80);
        structure->max_vertical_distance = structure->max_distance;
    }
    const tree_value *padding = tree_get(root, "dimension_padding");
    if (tree_is(padding, TREE_OBJECT)) {
        structure->padding_bottom = pack_integer(compiler, padding, "bottom", 0, TRM_PACK_MAX_Y, 0);
        structure->padding_top = pack_integer(compiler, padding, "top", 0, TRM_PACK_MAX_Y, 0);
    } else {
        structure->padding_top =
            pack_integer(compiler, root, "dimension_padding", 0, TRM_PACK_MAX_Y, 0);
        structure->padding_bottom = structure->padding_top;
    }
}

static void read_jigsaw(pack_compiler *compiler, const tree_value *root,
                        trm_pack_structure *structure) {
    static const char *const heightmaps[] = {"world_surface_wg",
                                             "ocean_floor_wg",
                                             "world_surface",
                                             "ocean_floor",
                                             "motion_blocking",
                                             "motion_blocking_no_leaves",
                                             NULL};
    static const char *const liquids[] = {"apply_waterlogging", "ignore_waterlogging", NULL};
    if (tree_get(root, "pool_aliases"))
        structure->aliases =
            compile_aliases(compiler, pack_field(compiler, root, "pool_aliases", TREE_LIST));
    if (!tree_get(root, "start_pool"))
        pack_field(compiler, root, "start_pool", TREE_TEXT);
    structure->start_pool = pack_pool_of(compiler, tree_get(root, "start_pool"), "\"start_pool\"");
    if (tree_get(root, "start_jigsaw_name"))
        structure->start_jigsaw =
            pack_string(compiler, pack_id(compiler, root, "start_jigsaw_name"));
    structure->heights =
        compile_heights(compiler, pack_field(compiler, root, "start_height", TREE_OBJECT),
                        &structure->heights_weight);
    structure->heightmap =
        pack_choice(compiler, root, "project_start_to_heightmap", heightmaps, TRM_PACK_NONE);
    const char *depth_key = /* Java's, or Bedrock's */
        tree_get(root, "size") || !tree_get(root, "max_depth") ? "size" : "max_depth";
    structure->max_depth =
        pack_integer(compiler, root, depth_key, 0, TRM_PACK_MAX_DEPTH, PACK_REQUIRED);
    structure->expansion_hack = pack_flag(compiler, root, "use_expansion_hack", false);
    structure->ignores_waterlogging = pack_choice(compiler, root, "liquid_settings", liquids, 0);
    read_bounds(compiler, root, structure);
}

static int32_t read_variant(pack_compiler *compiler, const tree_value *root, int32_t type) {
    static const char *const mineshafts[] = {"normal", "mesa", NULL};
    static const char *const waters[] = {"cold", "warm", NULL};
    static const char *const sites[] = {"on_land_surface",
                                        "partly_buried",
                                        "on_ocean_floor",
                                        "in_mountain",
                                        "underground",
                                        "in_nether",
                                        NULL};
    switch (type) {
    case TRM_PACK_MINESHAFT:
        return pack_choice(compiler, root, "mineshaft_type", mineshafts, 0);
    case TRM_PACK_OCEAN_RUIN:
        return pack_choice(compiler, root, "biome_temp", waters, 0);
    case TRM_PACK_SHIPWRECK:
        return pack_flag(compiler, root, "is_beached", false);
    case TRM_PACK_RUINED_PORTAL:
        return pack_choice(compiler, tree_at(tree_get(root, "setups"), 0), "placement", sites, 0);
    default:
        return 0;
    }
}

static void read_structure(pack_compiler *compiler, const tree_value *root, bool is_wanted,
                           trm_pack_structure *structure) {
    static const char *const steps[] = {"raw_generation",         "lakes",
                                        "local_modifications",    "underground_structures",
                                        "surface_structures",     "strongholds",
                                        "underground_ores",       "underground_decoration",
                                        "fluid_springs",          "vegetal_decoration",
                                        "top_layer_modification", NULL};
    static const char *const adaptations[] = {"none", "beard_thin",  "beard_box",
                                              "bury", "encapsulate", NULL};
    const char *type = pack_id(compiler, root, "type");
    structure->type = type_of(type);
    if (structure->type == TRM_PACK_UNKNOWN_TYPE) {
        pack_warn(compiler, tree_get(root, "type"),
                  "only a mod knows the structure type %s%s; this structure will not generate",
                  pack_namespace(type), type);
        return;
    }
    structure->variant = read_variant(compiler, root, structure->type);
    structure->step = pack_choice(compiler, root, "step", steps, 4);
    structure->adaptation = pack_choice(compiler, root, "terrain_adaptation", adaptations, 0);
    structure->biomes = pack_biomes(compiler, root, "biomes");
    structure->overrides = read_overrides(compiler, tree_get(root, "spawn_overrides"));
    if (structure->type == TRM_PACK_JIGSAW && is_wanted)
        read_jigsaw(compiler, root, structure);
    else if (structure->type == TRM_PACK_NETHER_FOSSIL && tree_get(root, "height"))
        structure->heights =
            compile_heights(compiler, tree_get(root, "height"), &structure->heights_weight);
}

/* With the biomes that the packs' tags give it, or the game's own where `compiler` has no files. */
static trm_pack_biomes biomes_of_built_in(pack_compiler *compiler, const char *id) {
    return pack_tagged_biomes(compiler, game_structure_tag(id, &compiler->scratch));
}

static bool is_built_in(const char *id) {
    for (size_t i = 0; game_structure_id(i); i++)
        if (strcmp(game_structure_id(i), id) == 0)
            return true;
    return false;
}

static void name_retagged_structures(pack_compiler *compiler, name_map *names) {
    pack_compiler game = {0};
    for (size_t i = 0; game_structure_id(i); i++) {
        const char *id = game_structure_id(i);
        if (name_map_get(names, id) != NAME_ABSENT)
            continue;
        const trm_pack_biomes own = biomes_of_built_in(&game, id);
        const trm_pack_biomes changed = biomes_of_built_in(compiler, id);
        if (memcmp(&own, &changed, sizeof own) != 0)
            name_map_put(names, id, 1);
    }
    pool_free(&game.scratch);
}

static void name_members_of_sets(pack_compiler *compiler, name_map *names) {
    const name_map *sets = &compiler->resources.by_id[RESOURCE_SET];
    for (size_t set = 0; set < sets->count && !compiler->failed; set++) {
        const tree_value *root = pack_read(
            compiler, &compiler->resources.all[sets->entries[set].value], &compiler->scratch);
        const tree_value *members = pack_list(compiler, root, "structures", TRM_PACK_MAX_ELEMENTS);
        for (size_t i = 0; i < tree_count(members); i++)
            name_map_put(names, pack_id(compiler, tree_at(members, i), "structure"), 1);
        pool_free(&compiler->scratch);
    }
    compiler->file = NULL;
}

static void compile_structure(pack_compiler *compiler, const char *id) {
    trm_pack_structure structure = {.name = pack_string(compiler, id),
                                    .type = TRM_PACK_UNKNOWN_TYPE,
                                    .heightmap = TRM_PACK_NONE};
    pack_resource *resource = resources_find(&compiler->resources, RESOURCE_STRUCTURE, id);
    const bool known = is_built_in(id);
    compiler->file = NULL;
    if (resource) {
        const bool is_wanted = !compiler->only || trm_name_matches(id, compiler->only);
        read_structure(compiler, pack_read(compiler, resource, &compiler->scratch), is_wanted,
                       &structure);
        if (structure.type == TRM_PACK_JIGSAW && !is_wanted) {
            structure.type = known ? TRM_PACK_BUILT_IN : TRM_PACK_UNKNOWN_TYPE;
            structure.biomes = known ? structure.biomes : (trm_pack_biomes){0};
        }
    } else if (known) {
        structure.type = TRM_PACK_BUILT_IN;
        structure.biomes = biomes_of_built_in(compiler, id);
    }
    name_map_put(&compiler->indices[TRM_PACK_STRUCTURES], id,
                 builder_add(&compiler->builder, TRM_PACK_STRUCTURES, &structure));
    pool_free(&compiler->scratch);
}

static void check_wanted(pack_compiler *compiler, const name_map *files) {
    for (const char *rest = compiler->only; rest && *rest != '\0';) {
        const char *pattern = take_pattern(&rest, &compiler->scratch);
        size_t i = 0;
        while (i < files->count &&
               !trm_name_matches(files->entries[i].name, pattern + (*pattern == '!')))
            i++;
        if (i == files->count)
            pack_fail(compiler, NULL, "--only %s: the packs have no such structure", pattern);
    }
}

void compile_structures(pack_compiler *compiler) {
    const name_map *files = &compiler->resources.by_id[RESOURCE_STRUCTURE];
    name_map names = {0};
    for (size_t i = 0; i < files->count; i++)
        name_map_put(&names, files->entries[i].name, 1);
    check_wanted(compiler, files);
    name_members_of_sets(compiler, &names);
    name_retagged_structures(compiler, &names);
    if (names.count > TRM_PACK_MAX_STRUCTURES)
        pack_fail(compiler, NULL, "the packs have %zu structures; the limit is %d", names.count,
                  TRM_PACK_MAX_STRUCTURES);
    const char **ids = sorted_ids(&names, &names.names);
    for (size_t i = 0; ids[i] && !compiler->failed; i++)
        compile_structure(compiler, ids[i]);
    name_map_free(&names);
}
