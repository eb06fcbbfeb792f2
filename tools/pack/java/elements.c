/* The elements of pools. */
#include "tools/pack/java/elements.h"

#include "gen/block/classic_blocks.h"
#include "gen/core/fixed.h"
#include "structures/jigsaw/templates/feature_elements.h"
#include "tools/pack/compiler/parts.h"

#include <string.h>

static int32_t add_processor_list(pack_compiler *compiler, const tree_value *value) {
    pack_builder *builder = &compiler->builder;
    const tree_value *list =
        tree_is(value, TREE_LIST) ? value : pack_field(compiler, value, "processors", TREE_LIST);
    if (tree_count(list) == 0)
        return TRM_PACK_NONE;
    const int32_t first = builder_count(builder, TRM_PACK_NUMBERS);
    compile_processors(compiler, list);
    const trm_pack_processor_list record = {builder_since(builder, TRM_PACK_NUMBERS, first)};
    return record.numbers.count > 0 ? builder_add(builder, TRM_PACK_PROCESSOR_LISTS, &record)
                                    : TRM_PACK_NONE;
}

static int32_t processors_of(pack_compiler *compiler, const tree_value *element) {
    const tree_value *value = tree_get(element, "processors");
    if (!tree_is(value, TREE_TEXT))
        return value ? add_processor_list(compiler, value) : TRM_PACK_NONE;
    const char *id = pack_id(compiler, element, "processors");
    pack_resource *resource = resources_find(&compiler->resources, RESOURCE_PROCESSORS, id);
    name_map *known = &compiler->indices[TRM_PACK_PROCESSOR_LISTS];
    if (!resource && strcmp(id, "empty") != 0)
        pack_warn_missing(compiler, value, RESOURCE_PROCESSORS, id);
    if (resource && !resource->is_used) {
        const char *file = compiler->file;
        const tree_value *root = pack_read(compiler, resource, &compiler->scratch);
        name_map_put(known, id, add_processor_list(compiler, root));
        compiler->file = file;
    }
    return name_map_get(known, id);
}

static int32_t feature_template(pack_compiler *compiler, const tree_value *element) {
    pack_builder *builder = &compiler->builder;
    const tree_value *feature = tree_get(element, "feature");
    while (tree_get(feature, "feature")) /* written out in place */
        feature = tree_get(feature, "feature");
    const char *id = tree_is(feature, TREE_OBJECT) ? pack_id(compiler, feature, "type")
                                                   : pack_id_of(compiler, feature, "\"feature\"");
    if (!trm_feature_form_named(id))
        pack_warn(compiler, feature, "nothing stands in for the feature %s%s, so it is left out",
                  pack_namespace(id), id);
    trm_pack_jigsaw jigsaw = {.front = TRM_PACK_DOWN, .top = TRM_SOUTH};
    jigsaw.name = pack_string(compiler, "bottom");
    jigsaw.target = pack_string(compiler, "empty");
    trm_pack_template record = {pack_string(compiler, id), .width = 1, .height = 1, .depth = 1};
    record.jigsaws = (trm_pack_range){builder_add(builder, TRM_PACK_JIGSAWS, &jigsaw), 1};
    return builder_add(builder, TRM_PACK_TEMPLATES, &record);
}

static int32_t type_of(pack_compiler *compiler, const tree_value *element) {
    static const char *const types[] = {"empty_pool_element", "single_pool_element",
                                        "legacy_single_pool_element", "list_pool_element",
                                        "feature_pool_element"};
    const char *id = pack_id(compiler, element, "element_type");
    for (int32_t type = 0; type < (int32_t)TRM_COUNT(types); type++)
        if (strcmp(id, types[type]) == 0)
            return type;
    const bool has_template = tree_is(tree_get(element, "location"), TREE_TEXT);
    pack_warn(compiler, element, "only a mod knows the element type %s%s; it counts as %s",
              pack_namespace(id), id, types[has_template]);
    return has_template ? TRM_PACK_SINGLE : TRM_PACK_EMPTY;
}

/* A list still lacks its parts and its template. */
static trm_pack_element read_element(pack_compiler *compiler, const tree_value *value) {
    static const char *const projections[] = {"rigid", "terrain_matching", NULL};
    static const char *const liquids[] = {"apply_waterlogging", "ignore_waterlogging", NULL};
    trm_pack_element element = {.type = type_of(compiler, value),
                                .weight = 1,
                                .template_index = TRM_PACK_NONE,
                                .processors = TRM_PACK_NONE};
    element.follows_terrain = pack_choice(compiler, value, "projection", projections, 0);
    if (element.type == TRM_PACK_FEATURE)
        element.template_index = feature_template(compiler, value);
    if (element.type == TRM_PACK_SINGLE || element.type == TRM_PACK_LEGACY) {
        element.template_index = pack_template(compiler, tree_get(value, "location"),
                                               pack_id(compiler, value, "location"));
        element.processors = processors_of(compiler, value);
        element.liquids = 1 + pack_choice(compiler, value, "override_liquid_settings", liquids, -1);
    }
    return element;
}

/* Lists within the list give their parts in their place. */
static void add_parts(pack_compiler *compiler, const tree_value *list, int32_t follows_terrain) {
    const tree_value *lists[PACK_MAX_NESTING] = {list};
    size_t next[PACK_MAX_NESTING] = {0};
    for (size_t depth = 1; depth > 0 && !compiler->failed;) {
        const tree_value *value = tree_at(
            pack_field(compiler, lists[depth - 1], "elements", TREE_LIST), next[depth - 1]++);
        if (!value) {
            depth--;
            continue;
        }
        trm_pack_element part = read_element(compiler, value);
        part.follows_terrain = follows_terrain;
        if (part.type != TRM_PACK_LIST) {
            builder_add(&compiler->builder, TRM_PACK_ELEMENTS, &part);
        } else if (depth == PACK_MAX_NESTING) {
            pack_fail(compiler, value, "lists are nested deeper than the limit of %d",
                      PACK_MAX_NESTING);
        } else {
            lists[depth] = value;
            next[depth++] = 0;
        }
    }
}

/* TRM_PACK_NONE if all parts are empty. */
static int32_t outline_of(pack_builder *builder, trm_pack_range parts) {
    trm_pack_template outline = {0};
    for (int32_t i = 0; i < parts.count; i++) {
        const trm_pack_element *part = builder_record(builder, TRM_PACK_ELEMENTS, parts.first + i);
        if (part->template_index == TRM_PACK_NONE)
            continue;
        const trm_pack_template *own =
            builder_record(builder, TRM_PACK_TEMPLATES, part->template_index);
        outline.name = outline.name ? outline.name : own->name;
        outline.jigsaws = i == 0 ? own->jigsaws : outline.jigsaws;
        outline.width = trm_max(outline.width, own->width);
        outline.height = trm_max(outline.height, own->height);
        outline.depth = trm_max(outline.depth, own->depth);
    }
    return outline.name ? builder_add(builder, TRM_PACK_TEMPLATES, &outline) : TRM_PACK_NONE;
}

trm_pack_element compile_element(pack_compiler *compiler, const tree_value *value) {
    pack_builder *builder = &compiler->builder;
    trm_pack_element element = read_element(compiler, value);
    if (element.type != TRM_PACK_LIST)
        return element;
    const int32_t first = builder_count(builder, TRM_PACK_ELEMENTS);
    add_parts(compiler, value, element.follows_terrain);
    const trm_pack_range parts = builder_since(builder, TRM_PACK_ELEMENTS, first);
    if (parts.count > TRM_PACK_MAX_ELEMENTS)
        pack_fail(compiler, value, "the list has more than the limit of %d elements",
                  TRM_PACK_MAX_ELEMENTS);
    element.template_index = outline_of(builder, parts);
    if (element.template_index == TRM_PACK_NONE)
        element.type = TRM_PACK_EMPTY;
    else
        element.parts = parts;
    return element;
}
