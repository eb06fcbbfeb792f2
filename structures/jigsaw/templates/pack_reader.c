/* Reads a compiled pack for the assembler. */
#include "structures/jigsaw/templates/packed.h"

#define PACKED_START_COST 2000

_Static_assert(TRM_PACK_MAX_ELEMENTS <= TRM_MAX_CHOICES_IN_POOL, "every pool fits");
_Static_assert((int32_t)TRM_PACK_UP == (int32_t)TRM_FACES_UP, "joints face alike");

static trm_jigsaw_needs needs_of_pack(const void *data) {
    const trm_pack *pack = data;
    trm_jigsaw_needs needs = {0};
    int32_t aliases = 0;
    for (int32_t i = 0; i < trm_pack_count(pack, TRM_PACK_TEMPLATES); i++)
        needs.joints =
            trm_max(needs.joints, TRM_PACK_FIELD(pack, TEMPLATES, template, i, jigsaws.count));
    for (int32_t i = 0; i < trm_pack_count(pack, TRM_PACK_POOLS); i++) {
        const trm_pack_pool pool = trm_pack_pool_at(pack, i);
        needs.candidates = trm_max(
            needs.candidates,
            pool.total_weight + TRM_PACK_FIELD(pack, POOLS, pool, pool.fallback, total_weight));
    }
    for (int32_t i = 0; i < trm_pack_count(pack, TRM_PACK_STRUCTURES); i++)
        aliases = trm_max(aliases, TRM_PACK_FIELD(pack, STRUCTURES, structure, i, aliases.count));
    needs.own_bytes = sizeof(trm_packed_state) + (size_t)aliases * sizeof(trm_pool_alias);
    return needs;
}

static trm_start_level level_of_heightmap(int32_t heightmap) {
    if (heightmap == TRM_PACK_NONE)
        return TRM_FROM_ZERO;
    return heightmap == TRM_OCEAN_FLOOR || heightmap == TRM_OCEAN_FLOOR_WG ? TRM_FROM_BED
                                                                           : TRM_FROM_SURFACE;
}

static void begin_packed(const trm_jigsaw_source *source, trm_growth *layout,
                         trm_jigsaw_rules *rules) {
    const trm_pack_structure structure = trm_pack_structure_at(source->data, source->structure);
    *rules = (trm_jigsaw_rules){.start_y = trm_draw_start_height(source->data, &structure, layout),
                                .level = level_of_heightmap(structure.heightmap),
                                .start_pool = structure.start_pool,
                                .start_joint =
                                    structure.start_jigsaw ? structure.start_jigsaw : TRM_ANY_JOINT,
                                .max_depth = structure.max_depth,
                                .max_distance = structure.max_distance,
                                .max_vertical_distance = structure.max_vertical_distance,
                                .padding_bottom = structure.padding_bottom,
                                .padding_top = structure.padding_top,
                                .expansion_hack = structure.expansion_hack};
    trm_begin_aliases(layout, structure.aliases, rules->start_y);
    trm_spend(layout->world, PACKED_START_COST);
}

static void read_packed_pool(const trm_jigsaw_source *source, int32_t index,
                             trm_jigsaw_pool *pool) {
    const trm_pack_pool own = trm_pack_pool_at(source->data, index);
    *pool =
        (trm_jigsaw_pool){.first = own.elements.first,
                          .count = own.elements.count,
                          .total_weight = own.total_weight,
                          .fallback = own.fallback,
                          .max_height = own.max_height,
                          .is_missing = own.elements.count == 0 && index != TRM_PACK_EMPTY_POOL};
}

static void read_packed_choice(const trm_jigsaw_source *source, const trm_jigsaw_pool *pool,
                               int32_t index, trm_jigsaw_choice *choice) {
    const int32_t element = pool->first + index;
    const bool is_empty =
        TRM_PACK_FIELD(source->data, ELEMENTS, element, element, type) == TRM_PACK_EMPTY;
    *choice = (trm_jigsaw_choice){is_empty ? TRM_EMPTY_ELEMENT : element,
                                  TRM_PACK_FIELD(source->data, ELEMENTS, element, element, weight)};
}

static int32_t template_of_element(const trm_jigsaw_source *source, int32_t index) {
    return TRM_PACK_FIELD(source->data, ELEMENTS, element, index, template_index);
}

static void read_packed_element(const trm_jigsaw_source *source, int32_t index,
                                trm_jigsaw_element *element) {
    const trm_pack_template own =
        trm_pack_template_at(source->data, template_of_element(source, index));
    *element = (trm_jigsaw_element){
        .size = {own.width, own.height, own.depth},
        .first_joint = own.jigsaws.first,
        .joint_count = own.jigsaws.count,
        .follows_terrain = TRM_PACK_FIELD(source->data, ELEMENTS, element, index, follows_terrain)};
}

static bool read_packed_joint(const trm_jigsaw_source *source, const trm_jigsaw_element *element,
                              int32_t index, int32_t name, trm_jigsaw_joint *joint) {
    index += element->first_joint;
    if (name != TRM_ANY_JOINT && TRM_PACK_FIELD(source->data, JIGSAWS, jigsaw, index, name) != name)
        return false;
    const trm_pack_jigsaw own = trm_pack_jigsaw_at(source->data, index);
    *joint = (trm_jigsaw_joint){.at = {own.x, own.y, own.z},
                                .name = own.name,
                                .target = own.target,
                                .pool = own.pool,
                                .selection_priority = own.selection_priority,
                                .placement_priority = own.placement_priority,
                                .front = (uint8_t)own.front,
                                .top = (uint8_t)own.top,
                                .aligned = own.aligned};
    return true;
}

static const char *packed_element_name(const trm_jigsaw_source *source, int32_t element) {
    return trm_pack_text(source->data, TRM_PACK_FIELD(source->data, TEMPLATES, template,
                                                      template_of_element(source, element), name));
}

const trm_jigsaw_reader trm_pack_reader = {
    .cost = 500,
    .needs = needs_of_pack,
    .begin = begin_packed,
    .try_aliases = trm_try_draw_aliases,
    .alias = trm_aliased_pool,
    .pool = read_packed_pool,
    .choice = read_packed_choice,
    .element = read_packed_element,
    .joint = read_packed_joint,
    .name = packed_element_name,
    .try_build = trm_try_place_element,
};
