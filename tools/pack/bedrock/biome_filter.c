#include "tools/pack/bedrock/biome_filter.h"

#include "gen/biome/biome.h"
#include "tools/format/tree_draft.h"
#include "tools/pack/bedrock/words.h"
#include "tools/pack/source/patterns.h"

#include <inttypes.h>
#include <string.h>

#define MAX_WARNINGS 8

typedef struct tagged_biome {
    const char *java_name;
    int32_t temperature; /* in hundredths */
    const char *tags;    /* Bedrock's, without those that only steer spawning */
} tagged_biome;

static const tagged_biome biomes[] = {
    {"mushroom_fields", 90, "mooshroom_island overworld"},
    {"deep_frozen_ocean", 0, "deep frozen monster ocean overworld"},
    {"deep_cold_ocean", 50, "cold deep monster ocean overworld"},
    {"deep_ocean", 50, "deep monster ocean overworld"},
    {"deep_lukewarm_ocean", 50, "deep lukewarm monster ocean overworld"},
    {"frozen_ocean", 0, "frozen monster ocean overworld"},
    {"cold_ocean", 50, "cold monster ocean overworld"},
    {"ocean", 50, "monster ocean overworld"},
    {"lukewarm_ocean", 50, "lukewarm monster ocean overworld"},
    {"warm_ocean", 50, "monster ocean overworld warm"},
    {"river", 50, "overworld river"},
    {"frozen_river", 0, "frozen overworld river"},
    {"beach", 80, "beach monster overworld warm"},
    {"snowy_beach", 5, "beach cold monster overworld"},
    {"stony_shore", 20, "beach monster overworld stone"},
    {"swamp", 80, "animal monster overworld swamp"},
    {"mangrove_swamp", 80, "mangrove_swamp monster overworld"},
    {"plains", 80, "animal bee_habitat monster overworld plains"},
    {"sunflower_plains", 80, "animal bee_habitat monster mutated overworld plains"},
    {"snowy_plains", 0, "frozen ice ice_plains overworld"},
    {"ice_spikes", 0, "frozen ice_plains monster mutated overworld"},
    {"desert", 200, "desert monster overworld"},
    {"savanna", 120, "animal monster overworld savanna"},
    {"savanna_plateau", 100, "animal monster overworld plateau savanna"},
    {"forest", 70, "animal bee_habitat forest monster overworld"},
    {"flower_forest", 70, "animal bee_habitat flower_forest monster mutated overworld"},
    {"birch_forest", 60, "animal bee_habitat birch forest monster overworld"},
    {"old_growth_birch_forest", 60,
     "animal bee_habitat birch forest has_structure_trail_ruins monster mutated "
     "overworld_generation"},
    {"dark_forest", 70, "animal forest monster overworld roofed"},
    {"taiga", 25, "animal forest has_structure_trail_ruins monster overworld taiga"},
    {"snowy_taiga", -50, "animal cold forest has_structure_trail_ruins monster overworld taiga"},
    {"old_growth_pine_taiga", 30,
     "animal forest has_structure_trail_ruins mega monster overworld rare taiga"},
    {"old_growth_spruce_taiga", 25,
     "animal forest has_structure_trail_ruins mega monster mutated overworld taiga"},
    {"jungle", 95, "animal has_structure_trail_ruins jungle monster overworld rare"},
    {"sparse_jungle", 95, "animal edge jungle monster overworld"},
    {"bamboo_jungle", 95, "animal bamboo jungle monster overworld"},
    {"badlands", 200, "animal mesa monster overworld"},
    {"eroded_badlands", 200, "animal mesa monster mutated overworld"},
    {"wooded_badlands", 200, "animal mesa monster overworld plateau rare stone"},
    {"windswept_hills", 20, "animal extreme_hills monster overworld"},
    {"windswept_gravelly_hills", 20, "animal extreme_hills monster mutated overworld"},
    {"windswept_forest", 20, "animal extreme_hills forest monster mountain overworld"},
    {"windswept_savanna", 200, "animal monster mutated overworld savanna"},
    {"meadow", 30, "bee_habitat meadow monster mountains overworld"},
    {"cherry_grove", 30, "bee_habitat cherry_grove monster mountains overworld"},
    {"grove", -20, "cold grove monster mountains overworld"},
    {"snowy_slopes", -30, "frozen monster mountains overworld snowy_slopes"},
    {"frozen_peaks", -70, "frozen frozen_peaks monster mountains overworld"},
    {"jagged_peaks", -70, "frozen jagged_peaks monster mountains overworld"},
    {"stony_peaks", 100, "monster mountains overworld"},
    {"dripstone_caves", 20, "caves dripstone_caves monster overworld"},
    {"lush_caves", 90, "caves lush_caves monster overworld"},
    {"deep_dark", 80, "caves deep_dark overworld"},
    {"nether_wastes", 200, "nether nether_wastes"},
    {"soul_sand_valley", 200, "nether soulsand_valley"},
    {"crimson_forest", 200, "crimson_forest nether netherwart_forest"},
    {"warped_forest", 200, "nether netherwart_forest warped_forest"},
    {"basalt_deltas", 200, "basalt_deltas nether"},
    {"the_end", 50, "the_end"},
    {"end_highlands", 50, "the_end"},
    {"end_midlands", 50, "the_end"},
    {"small_end_islands", 50, "the_end"},
    {"end_barrens", 50, "the_end"},
};

/* Which of those pass. */
typedef struct biome_set {
    bool has[TRM_COUNT(biomes)];
} biome_set;

typedef enum filter_logic { ALL_OF, ANY_OF, NONE_OF } filter_logic;

/* A test, a list of filters or an object of named lists, while it is worked through. */
typedef struct open_filter {
    const tree_value *group;
    size_t next;
    filter_logic logic;
    biome_set passed;
} open_filter;

typedef struct filter_reader {
    memory_pool *pool;
    const char *label;
    int32_t warnings;
} filter_reader;

static void warn(filter_reader *reader, const tree_value *test, const char *name,
                 const char *what) {
    if (reader->warnings++ < MAX_WARNINGS)
        report("warning: %s: line %" PRIu32 ", column %" PRIu32 ": \"%.64s\" %s", reader->label,
               test->line, test->column, name, what);
}

static biome_set inverse(biome_set set) {
    for (size_t i = 0; i < TRM_COUNT(biomes); i++)
        set.has[i] = !set.has[i];
    return set;
}

static biome_set both(biome_set one, biome_set other) {
    for (size_t i = 0; i < TRM_COUNT(biomes); i++)
        one.has[i] = one.has[i] && other.has[i];
    return one;
}

static biome_set either(biome_set one, biome_set other) {
    return inverse(both(inverse(one), inverse(other)));
}

static biome_set every_biome(void) {
    return inverse((biome_set){{false}});
}

static biome_set biomes_tagged(const char *tag) {
    biome_set set;
    for (size_t i = 0; i < TRM_COUNT(biomes); i++)
        set.has[i] = trm_name_matches(tag, biomes[i].tags);
    return set;
}

static biome_set biomes_between(double coldest, double warmest) {
    biome_set set;
    for (size_t i = 0; i < TRM_COUNT(biomes); i++)
        set.has[i] = biomes[i].temperature >= coldest && biomes[i].temperature <= warmest;
    return set;
}

static biome_set test_tag(filter_reader *reader, const tree_value *test, bool by_type) {
    const char *const value = without_game_namespace(tree_text(tree_get(test, "value"), ""));
    const char *const tag_of_type = words_value(
        reader->pool,
        "plain:plains ice:ice_plains mushroom_island:mooshroom_island the_nether:nether", value);
    const biome_set set = by_type && strcmp(value, "stone_beach") == 0
                              ? both(biomes_tagged("beach"), biomes_tagged("stone"))
                              : biomes_tagged(by_type && tag_of_type ? tag_of_type : value);
    if (!memchr(set.has, true, sizeof set.has))
        warn(reader, test, value, "is the tag or type of no biome here");
    return set;
}

static biome_set test_temperature(const tree_value *test, const char *comparison) {
    const double value = 100 * tree_real(tree_get(test, "value"), 0);
    const biome_set equal = biomes_between(value - 0.01, value + 0.01);
    if (!trm_name_matches(comparison, "< <= > >="))
        return equal;
    const biome_set beyond =
        comparison[0] == '<' ? biomes_between(INT32_MIN, value) : biomes_between(value, INT32_MAX);
    return comparison[1] == '=' ? either(beyond, equal) : both(beyond, inverse(equal));
}

static biome_set run_test(filter_reader *reader, const tree_value *test) {
    const char *const name = tree_text(tree_get(test, "test"), "");
    const char *const comparison = tree_text(tree_get(test, "operator"), "==");
    biome_set set = biomes_between(INT32_MIN, TRM_SNOW_BELOW - 1);
    if (trm_name_matches(name, "has_biome_tag is_biome"))
        set = test_tag(reader, test, strcmp(name, "is_biome") == 0);
    else if (strcmp(name, "is_temperature_value") == 0)
        set = test_temperature(test, comparison);
    else if (strcmp(name, "is_snow_covered") == 0)
        set = tree_bool(tree_get(test, "value"), true) ? set : inverse(set);
    else {
        warn(reader, test, name, "is a test that is not made here; every biome passes it");
        return every_biome();
    }
    return strcmp(comparison, "!=") == 0 || trm_name_matches(comparison, "<> not") ? inverse(set)
                                                                                   : set;
}

static void combine(open_filter *filter, biome_set set) {
    if (filter->logic == ANY_OF)
        filter->passed = either(filter->passed, set);
    else
        filter->passed = both(filter->passed, filter->logic == ALL_OF ? set : inverse(set));
}

static open_filter open_group(filter_reader *reader, const tree_value *group) {
    open_filter filter = {group, .logic = ALL_OF, .passed = every_biome()};
    if (trm_name_matches(group->key, "any_of OR"))
        filter = (open_filter){group, .logic = ANY_OF};
    else if (trm_name_matches(group->key, "none_of NOT"))
        filter.logic = NONE_OF;
    if (tree_get(group, "test"))
        combine(&filter, run_test(reader, group));
    return filter;
}

static biome_set run_filters(filter_reader *reader, const tree_value *filters) {
    open_filter *const stack = pool_take(reader->pool, TREE_MAX_DEPTH, sizeof *stack);
    open_filter *top = stack;
    *top = open_group(reader, filters);
    for (;;) {
        const tree_value *const item = tree_at(top->group, top->next++);
        if (tree_is(item, TREE_OBJECT) || tree_is(item, TREE_LIST))
            *++top = open_group(reader, item);
        else if (!item && top == stack)
            return top->passed;
        else if (!item) {
            top--;
            combine(top, top[1].passed);
        }
    }
}

tree_value bedrock_biomes(memory_pool *pool, const char *key, const tree_value *filters,
                          const char *label) {
    filter_reader reader = {pool, label, 0};
    const biome_set set = tree_count(filters) > 0
                              ? run_filters(&reader, filters)
                              : inverse(either(biomes_tagged("nether"), biomes_tagged("the_end")));
    tree_draft list = draft_list(pool, key);
    for (size_t i = 0; i < TRM_COUNT(biomes); i++)
        if (set.has[i])
            draft_add(&list, tree_of_text("", with_game_namespace(pool, biomes[i].java_name)));
    return list.value;
}
