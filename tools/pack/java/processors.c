/* Compiles processor lists into the numbers that structures/pack/processors.h describes. */
#include "structures/pack/processors.h"
#include "tools/pack/compiler/compiler.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct list_job {
    pack_compiler *compiler;
    int32_t processors, rules, caps;
} list_job;

static int32_t begin_part(pack_compiler *compiler, int32_t first_field) {
    const int32_t at = pack_add_number(compiler, 0);
    pack_add_number(compiler, first_field);
    return at;
}

static void end_part(pack_compiler *compiler, int32_t at) {
    trm_pack_number *length = builder_record(&compiler->builder, TRM_PACK_NUMBERS, at);
    length->value = builder_count(&compiler->builder, TRM_PACK_NUMBERS) - at;
}

static double required_real(pack_compiler *compiler, const tree_value *object, const char *key) {
    return tree_real(pack_field(compiler, object, key, TREE_REAL), 0);
}

/* Where the game lets a draw pass that equals the chance. */
static int32_t inclusive_chance(double chance) {
    const double bounded = chance > 1 ? 1 : chance > -1 ? chance : -1;
    return (int32_t)((float)bounded * (float)TRM_ONE(24)) + 1;
}

/* ---- Tests ---- */

static int by_name(const void *a, const void *b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

/* An id, a "#tag", or a state of which only the block counts. */
static void gather_block(pack_compiler *compiler, const tree_value *value, bool is_tag,
                         name_map *blocks) {
    const tree_value *name = tree_is(value, TREE_OBJECT) ? tree_get(value, "Name") : value;
    if (!tree_is(name, TREE_TEXT))
        pack_fail(compiler, value, "a block must be an id or a tag, not %s", tree_kind_name(name));
    else if (is_tag || name->text[0] == '#')
        pack_tag_members(compiler, RESOURCE_BLOCK_TAG, name, name->text, blocks);
    else
        name_map_put(blocks, pack_id_of(compiler, name, "a block"), 0);
}

static void add_block_test(pack_compiler *compiler, const tree_value *value, bool is_tag,
                           int32_t chance) {
    name_map blocks = {0};
    const bool is_list = tree_is(value, TREE_LIST);
    for (size_t i = 0; i < (is_list ? tree_count(value) : 1); i++)
        gather_block(compiler, is_list ? tree_at(value, i) : value, is_tag, &blocks);
    const char **names =
        (const char **)pool_take(&compiler->scratch, blocks.count + 1, sizeof *names);
    for (size_t i = 0; i < blocks.count; i++) {
        const trm_pack_string block = pack_block(compiler, blocks.entries[i].name);
        names[i] = pool_print(&compiler->scratch, "%s", builder_text(&compiler->builder, block));
    }
    qsort((void *)names, blocks.count, sizeof *names, by_name);
    const int32_t at = begin_part(compiler, TRM_TEST_BLOCKS);
    pack_add_number(compiler, chance);
    for (size_t i = 0; i < blocks.count; i++)
        pack_add_number(compiler, builder_string(&compiler->builder, names[i]));
    end_part(compiler, at);
    name_map_free(&blocks);
}

static void add_empty_test(pack_compiler *compiler, trm_test_type type) {
    const int32_t at = begin_part(compiler, (int32_t)type);
    pack_add_number(compiler, TRM_NO_DRAW);
    end_part(compiler, at);
}

static void add_state_test(pack_compiler *compiler, const tree_value *state, int32_t chance) {
    const int32_t at = begin_part(compiler, TRM_TEST_STATE);
    pack_add_number(compiler, chance);
    pack_add_number(compiler, state ? pack_state(compiler, state) : TRM_PACK_AIR);
    end_part(compiler, at);
}

static void add_predicate(pack_compiler *compiler, const tree_value *rule, const char *key) {
    const tree_value *predicate = tree_get(rule, key);
    const char *type = predicate ? pack_id(compiler, predicate, "predicate_type") : "always_true";
    const bool is_random =
        strcmp(type, "random_block_match") == 0 || strcmp(type, "random_blockstate_match") == 0;
    const int32_t chance =
        is_random ? pack_chance(required_real(compiler, predicate, "probability")) : TRM_NO_DRAW;
    const char *match = is_random ? type + strlen("random_") : type;
    if (strcmp(match, "block_match") == 0) {
        add_block_test(compiler, pack_field(compiler, predicate, "block", TREE_TEXT), false,
                       chance);
    } else if (strcmp(match, "tag_match") == 0) {
        add_block_test(compiler, pack_field(compiler, predicate, "tag", TREE_TEXT), true, chance);
    } else if (strcmp(match, "blockstate_match") == 0) {
        add_state_test(compiler, pack_field(compiler, predicate, "block_state", TREE_OBJECT),
                       chance);
    } else if (strcmp(match, "always_true") == 0) {
        add_empty_test(compiler, TRM_TEST_ANY);
    } else {
        pack_warn(compiler, predicate, "the predicate %s is unknown, so its rule never applies",
                  type);
        add_empty_test(compiler, TRM_TEST_BLOCKS);
    }
}

/* ---- Rules ---- */

static const char *block_entity_of(const char *block) {
    if (strncmp(block, "suspicious_", strlen("suspicious_")) == 0)
        return "brushable_block";
    return strstr(block, "shulker_box") ? "shulker_box" : block;
}

static int32_t contents_of_rule(pack_compiler *compiler, const tree_value *rule,
                                const tree_value *output) {
    const tree_value *modifier = tree_get(rule, "block_entity_modifier");
    const char *type = modifier ? pack_id(compiler, modifier, "type") : "passthrough";
    if (strcmp(type, "append_loot") == 0)
        return pack_loot_contents(compiler, block_entity_of(pack_id(compiler, output, "Name")),
                                  pack_id(compiler, modifier, "loot_table"));
    if (strcmp(type, "clear") == 0)
        return TRM_PACK_NONE;
    if (strcmp(type, "passthrough") != 0)
        pack_note(compiler, modifier, "the block entity modifier %s is not used", type);
    return TRM_SAME_CONTENTS;
}

static int32_t axes_of_predicate(pack_compiler *compiler, const tree_value *predicate) {
    static const char *const axes[] = {"x", "y", "z", NULL};
    const char *type = predicate ? pack_id(compiler, predicate, "predicate_type") : "always_true";
    if (strcmp(type, "linear_pos") == 0)
        return 1 | 2 | 4;
    if (strcmp(type, "axis_aligned_linear_pos") == 0)
        return 1 << pack_choice(compiler, predicate, "axis", axes, 1);
    if (strcmp(type, "always_true") != 0)
        pack_warn(compiler, predicate, "the position predicate %s is unknown, and left out", type);
    return 0;
}

static void add_position_predicate(pack_compiler *compiler, const tree_value *predicate) {
    const int32_t axes = axes_of_predicate(compiler, predicate);
    pack_add_number(compiler, axes);
    if (axes == 0) {
        for (int32_t field = TRM_RULE_NEAR; field < TRM_RULE_HEAD; field++)
            pack_add_number(compiler, 0);
        return;
    }
    const int32_t most = TRM_MAX_RULE_DISTANCE;
    const int32_t near = pack_integer(compiler, predicate, "min_dist", -most, most, 0);
    const int32_t far = pack_integer(compiler, predicate, "max_dist", -most, most, 0);
    if (near >= far)
        pack_fail(compiler, predicate, "min_dist must be less than max_dist");
    pack_add_number(compiler, near);
    pack_add_number(compiler, far);
    pack_add_number(compiler, inclusive_chance(tree_real(tree_get(predicate, "min_chance"), 0)));
    pack_add_number(compiler, inclusive_chance(tree_real(tree_get(predicate, "max_chance"), 0)));
}

static void add_rules(list_job *job, const tree_value *processor) {
    pack_compiler *compiler = job->compiler;
    const tree_value *rules = pack_field(compiler, processor, "rules", TREE_LIST);
    const int32_t start = begin_part(compiler, TRM_PROCESS_RULES);
    for (size_t i = 0; i < tree_count(rules) && !compiler->failed; i++) {
        const tree_value *rule = tree_at(rules, i);
        const tree_value *output = pack_field(compiler, rule, "output_state", TREE_OBJECT);
        if (++job->rules > TRM_MAX_RULES)
            pack_fail(compiler, rule, "a processor list may have at most %d rules", TRM_MAX_RULES);
        if (!output)
            break;
        const int32_t at = begin_part(compiler, pack_state(compiler, output));
        pack_add_number(compiler, contents_of_rule(compiler, rule, output));
        add_position_predicate(compiler, tree_get(rule, "position_predicate"));
        add_predicate(compiler, rule, "input_predicate");
        add_predicate(compiler, rule, "location_predicate");
        end_part(compiler, at);
    }
    end_part(compiler, start);
}

/* ---- The other processors ---- */

static void add_age(list_job *job, const tree_value *processor) {
    static const char *const facings[] = {"north", "east", "south", "west"};
    static const char *const others[TRM_AGED_STATES - TRM_AGED_CRACKED_BRICKS] = {
        "cracked_stone_bricks",   "mossy_stone_bricks",     "stone_slab",     "stone_brick_slab",
        "mossy_stone_brick_slab", "mossy_stone_brick_wall", "crying_obsidian"};
    pack_compiler *compiler = job->compiler;
    const int32_t at = begin_part(compiler, TRM_PROCESS_AGE);
    pack_add_number(compiler, pack_chance(required_real(compiler, processor, "mossiness")));
    for (int32_t i = 0; i < TRM_AGED_CRACKED_BRICKS; i++) {
        char stairs[64];
        snprintf(stairs, sizeof stairs, "%sstone_brick_stairs[facing=%s,half=%s]",
                 i < TRM_AGED_MOSSY_STAIRS ? "" : "mossy_", facings[i / 2 % 4],
                 i % 2 ? "bottom" : "top");
        pack_add_number(compiler, pack_state_named(compiler, stairs));
    }
    for (size_t i = 0; i < TRM_COUNT(others); i++)
        pack_add_number(compiler, pack_state_named(compiler, others[i]));
    end_part(compiler, at);
}

static void add_rot(list_job *job, const tree_value *processor) {
    pack_compiler *compiler = job->compiler;
    const tree_value *rottable = tree_get(processor, "rottable_blocks");
    const int32_t at = begin_part(compiler, TRM_PROCESS_ROT);
    pack_add_number(compiler,
                    trm_max(inclusive_chance(required_real(compiler, processor, "integrity")), 0));
    if (rottable)
        add_block_test(compiler, rottable, false, TRM_NO_DRAW);
    else
        add_empty_test(compiler, TRM_TEST_ANY);
    end_part(compiler, at);
}

static void add_ignore(list_job *job, const tree_value *processor) {
    pack_compiler *compiler = job->compiler;
    const int32_t at = begin_part(compiler, TRM_PROCESS_IGNORE);
    add_block_test(compiler, pack_field(compiler, processor, "blocks", TREE_LIST), false,
                   TRM_NO_DRAW);
    end_part(compiler, at);
}

static void add_protect(list_job *job, const tree_value *processor) {
    pack_compiler *compiler = job->compiler;
    const tree_value *value = tree_get(processor, "value");
    const int32_t at = begin_part(compiler, TRM_PROCESS_PROTECT);
    add_block_test(compiler, value ? value : pack_field(compiler, processor, "value", TREE_TEXT),
                   false, TRM_NO_DRAW);
    end_part(compiler, at);
}

static void add_gravity(list_job *job, const tree_value *processor) {
    static const char *const maps[] = {"world_surface_wg",
                                       "ocean_floor_wg",
                                       "world_surface",
                                       "ocean_floor",
                                       "motion_blocking",
                                       "motion_blocking_no_leaves",
                                       NULL};
    pack_compiler *compiler = job->compiler;
    const int32_t at = begin_part(compiler, TRM_PROCESS_GRAVITY);
    pack_add_number(compiler,
                    pack_choice(compiler, processor, "heightmap", maps, TRM_WORLD_SURFACE_WG));
    pack_add_number(
        compiler, pack_integer(compiler, processor, "offset", -TRM_PACK_MAX_Y, TRM_PACK_MAX_Y, 0));
    end_part(compiler, at);
}

/* A number, or a provider of one. Before 1.20.5 its fields lie in "value". */
static void add_limits(pack_compiler *compiler, const tree_value *processor) {
    const int32_t most = INT32_MAX - 1;
    const tree_value *limit = tree_get(processor, "limit");
    const tree_value *inner = tree_get(limit, "value");
    const tree_value *range = tree_is(inner, TREE_OBJECT) ? inner : limit;
    int32_t low = 0;
    int32_t high = 0;
    if (!tree_is(limit, TREE_OBJECT)) {
        low = high = pack_integer(compiler, processor, "limit", 0, most, PACK_REQUIRED);
    } else if (tree_is_number(inner)) {
        low = high = pack_integer(compiler, limit, "value", 0, most, PACK_REQUIRED);
    } else if (tree_get(range, "max_inclusive")) {
        low = pack_integer(compiler, range, "min_inclusive", 0, most, PACK_REQUIRED);
        high = pack_integer(compiler, range, "max_inclusive", low, most, PACK_REQUIRED);
        if (strcmp(pack_id(compiler, limit, "type"), "uniform") != 0)
            pack_note(compiler, limit, "this limit is drawn uniformly between its ends");
    } else {
        pack_warn(compiler, limit, "a limit of this type is not used, so nothing is changed");
    }
    pack_add_number(compiler, low);
    pack_add_number(compiler, high);
}

static void add_capped(list_job *job, const tree_value *processor) {
    pack_compiler *compiler = job->compiler;
    const tree_value *delegate = pack_field(compiler, processor, "delegate", TREE_OBJECT);
    const char *type = delegate ? pack_id(compiler, delegate, "processor_type") : "";
    const bool has_rules = strcmp(type, "rule") == 0;
    if (!has_rules && strcmp(type, "block_age") != 0) {
        pack_note(compiler, delegate, "a capped %s processor is not used", type);
        return;
    }
    if (++job->caps > TRM_MAX_CAPS)
        pack_fail(compiler, processor, "a list may have at most %d capped processors",
                  TRM_MAX_CAPS);
    const int32_t at = begin_part(compiler, TRM_PROCESS_CAPPED);
    add_limits(compiler, processor);
    (has_rules ? add_rules : add_age)(job, delegate);
    end_part(compiler, at);
}

typedef struct processor_form {
    const char *type;
    void (*add)(list_job *job, const tree_value *processor); /* NULL if there is nothing to do */
} processor_form;

static const processor_form processor_forms[] = {
    {"rule", add_rules},          {"block_rot", add_rot},
    {"block_age", add_age},       {"block_ignore", add_ignore},
    {"gravity", add_gravity},     {"protected_blocks", add_protect},
    {"capped", add_capped},       {"nop", NULL},
    {"jigsaw_replacement", NULL},
};

static void add_processor(list_job *job, const tree_value *processor) {
    const char *type = pack_id(job->compiler, processor, "processor_type");
    if (++job->processors > TRM_MAX_PROCESSORS)
        pack_fail(job->compiler, processor, "a list may have at most %d processors",
                  TRM_MAX_PROCESSORS);
    for (size_t i = 0; i < TRM_COUNT(processor_forms); i++) {
        if (strcmp(type, processor_forms[i].type) == 0) {
            if (processor_forms[i].add)
                processor_forms[i].add(job, processor);
            return;
        }
    }
    pack_warn(job->compiler, processor, "the processor %s is not used", type);
}

void compile_processors(pack_compiler *compiler, const tree_value *processors) {
    list_job job = {.compiler = compiler};
    for (size_t i = 0; i < tree_count(processors) && !compiler->failed; i++)
        add_processor(&job, tree_at(processors, i));
}
