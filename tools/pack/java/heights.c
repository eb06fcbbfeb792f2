/* Height providers. */
#include "tools/pack/compiler/parts.h"

static void read_anchor(pack_compiler *compiler, const tree_value *value, int32_t *anchor,
                        int32_t *y) {
    static const char *const keys[] = {"absolute", "above_bottom", "below_top"};
    for (*anchor = TRM_PACK_BELOW_TOP; *anchor > TRM_PACK_ABSOLUTE; --*anchor)
        if (tree_get(value, keys[*anchor]))
            break;
    *y = pack_integer(compiler, value, keys[*anchor], -TRM_PACK_MAX_Y, TRM_PACK_MAX_Y,
                      PACK_REQUIRED);
}

static trm_pack_height read_height(pack_compiler *compiler, const tree_value *provider) {
    static const char *const types[] = {
        "constant", "uniform", "biased_to_bottom", "very_biased_to_bottom", "trapezoid", NULL};
    trm_pack_height height = {0};
    height.distribution = pack_choice(compiler, provider, "type", types, TRM_PACK_CONSTANT);
    if (height.distribution == TRM_PACK_CONSTANT) {
        const tree_value *value = tree_get(provider, "value");
        read_anchor(compiler, value ? value : provider, &height.low_anchor, &height.low);
        height.high_anchor = height.low_anchor;
        height.high = height.low;
        return height;
    }
    read_anchor(compiler, pack_field(compiler, provider, "min_inclusive", TREE_OBJECT),
                &height.low_anchor, &height.low);
    read_anchor(compiler, pack_field(compiler, provider, "max_inclusive", TREE_OBJECT),
                &height.high_anchor, &height.high);
    height.inner = height.distribution == TRM_PACK_TRAPEZOID
                       ? pack_integer(compiler, provider, "plateau", 0, TRM_PACK_MAX_Y, 0)
                       : pack_integer(compiler, provider, "inner", 1, TRM_PACK_MAX_Y, 1);
    return height;
}

trm_pack_range compile_heights(pack_compiler *compiler, const tree_value *provider,
                               int32_t *total_weight) {
    pack_builder *builder = &compiler->builder;
    const int32_t first = builder_count(builder, TRM_PACK_HEIGHTS);
    const tree_value *type = tree_get(provider, "type");
    *total_weight = 0;
    if (!tree_text_is(type, "weighted_list") && !tree_text_is(type, "minecraft:weighted_list")) {
        const trm_pack_height height = read_height(compiler, provider);
        return (trm_pack_range){builder_add(builder, TRM_PACK_HEIGHTS, &height), 1};
    }
    const tree_value *list = pack_list(compiler, provider, "distribution", TRM_PACK_MAX_ELEMENTS);
    for (size_t i = 0; i < tree_count(list); i++) {
        const tree_value *item = tree_at(list, i);
        trm_pack_height height =
            read_height(compiler, pack_field(compiler, item, "data", TREE_OBJECT));
        height.weight = pack_integer(compiler, item, "weight", 0, TRM_PACK_MAX_SHARE, 1);
        *total_weight += height.weight;
        builder_add(builder, TRM_PACK_HEIGHTS, &height);
    }
    if (*total_weight == 0)
        pack_fail(compiler, provider, "the list of heights has nothing to choose from");
    return builder_since(builder, TRM_PACK_HEIGHTS, first);
}
