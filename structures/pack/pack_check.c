/* What the fields of a pack's records may hold. Code that reads an open pack relies on this. */
#include "structures/pack/pack_check.h"

#include "structures/pack/blob.h"
#include "structures/pack/pack.h"
#include "structures/piece/family.h"

#define NUMBERS_AT_A_TIME 128
#define PARTS_AT_A_TIME 16

#define PACK_NUMBER_COST 25 /* in a run of records */
#define PACK_FIELD_COST 70
#define PACK_RECORD_COST 1500

typedef enum pack_rule_kind {
    PACK_RULE_NUMBER,   /* from `least` to `most` */
    PACK_RULE_INDEX,    /* in `target`, from `least` on */
    PACK_RULE_STRING,   /* from `least` on */
    PACK_RULE_RANGE,    /* of `target`, with `least` to `most` records */
    PACK_RULE_WEIGHTED, /* the same; their field `least` adds up to the field after the range */
} pack_rule_kind;

typedef struct pack_rule {
    uint8_t table, field, kind, target;
    int32_t least, most;
} pack_rule;

#define PACK_AT(record, field) (offsetof(trm_pack_##record, field) / sizeof(int32_t))
#define PACK_RULE(table, record, field, kind, target, least, most)                                 \
    { TRM_PACK_##table, PACK_AT(record, field), PACK_RULE_##kind, TRM_PACK_##target, least, most }
#define PACK_NUMBER(table, record, field, least, most)                                             \
    PACK_RULE(table, record, field, NUMBER, table, least, most)
#define PACK_INDEX(table, record, field, target)                                                   \
    PACK_RULE(table, record, field, INDEX, target, 0, 0)
#define PACK_OPTIONAL(table, record, field, target)                                                \
    PACK_RULE(table, record, field, INDEX, target, TRM_PACK_NONE, 0)
#define PACK_STRING(table, record, field) PACK_RULE(table, record, field, STRING, table, 0, 0)
#define PACK_NAME(table, record, field) PACK_RULE(table, record, field, STRING, table, 1, 0)
#define PACK_RANGE(table, record, field, target, most)                                             \
    PACK_RULE(table, record, field, RANGE, target, 0, most)
#define PACK_WEIGHTED(table, record, field, target, member)                                        \
    PACK_RULE(table, record, field, WEIGHTED, target, PACK_AT(member, weight),                     \
              TRM_PACK_MAX_ELEMENTS)

#define PACK_CERTAIN (INT32_C(1) << 24)

static const pack_rule pack_rules[] = {
    PACK_NAME(SETS, set, name),
    PACK_WEIGHTED(SETS, set, members, MEMBERS, member),
    PACK_NUMBER(SETS, set, placement, 0, TRM_PACK_RINGS),
    PACK_NUMBER(SETS, set, spacing, 1, TRM_PACK_MAX_SPACING),
    PACK_NUMBER(SETS, set, separation, 0, TRM_PACK_MAX_SPACING),
    PACK_NUMBER(SETS, set, reduction, 0, 3),
    PACK_NUMBER(SETS, set, frequency, 0, PACK_CERTAIN),
    PACK_NUMBER(SETS, set, one_in, 1, INT32_MAX),
    PACK_STRING(SETS, set, excluded_set),
    PACK_NUMBER(SETS, set, excluded_chunks, 0, 16),
    PACK_NUMBER(SETS, set, locate_x, -16, 16),
    PACK_NUMBER(SETS, set, locate_y, -16, 16),
    PACK_NUMBER(SETS, set, locate_z, -16, 16),
    PACK_NUMBER(SETS, set, ring_distance, 0, 1023),
    PACK_NUMBER(SETS, set, ring_spread, 0, 1023),
    PACK_NUMBER(SETS, set, ring_count, 0, 4095),
    PACK_INDEX(MEMBERS, member, structure, STRUCTURES),
    PACK_NUMBER(MEMBERS, member, weight, 1, TRM_PACK_MAX_SHARE),

    PACK_NAME(STRUCTURES, structure, name),
    PACK_NUMBER(STRUCTURES, structure, type, 0, TRM_PACK_UNKNOWN_TYPE),
    PACK_NUMBER(STRUCTURES, structure, variant, 0, TRM_PACK_IN_NETHER),
    PACK_NUMBER(STRUCTURES, structure, step, 0, TRM_PACK_STEPS - 1),
    PACK_NUMBER(STRUCTURES, structure, adaptation, 0, TRM_ADAPT_ENCAPSULATE),
    PACK_RANGE(STRUCTURES, structure, overrides, OVERRIDES, TRM_PACK_MAX_SPAWNS),
    PACK_WEIGHTED(STRUCTURES, structure, heights, HEIGHTS, height),
    PACK_INDEX(STRUCTURES, structure, start_pool, POOLS),
    PACK_STRING(STRUCTURES, structure, start_jigsaw),
    PACK_NUMBER(STRUCTURES, structure, heightmap, TRM_PACK_NONE, TRM_MOTION_BLOCKING_NO_LEAVES),
    PACK_NUMBER(STRUCTURES, structure, max_depth, 0, TRM_PACK_MAX_DEPTH),
    PACK_NUMBER(STRUCTURES, structure, max_distance, 0, TRM_PACK_MAX_DISTANCE),
    PACK_NUMBER(STRUCTURES, structure, max_vertical_distance, 0, TRM_PACK_MAX_Y),
    PACK_NUMBER(STRUCTURES, structure, padding_bottom, 0, TRM_PACK_MAX_Y),
    PACK_NUMBER(STRUCTURES, structure, padding_top, 0, TRM_PACK_MAX_Y),
    PACK_NUMBER(STRUCTURES, structure, expansion_hack, 0, 1),
    PACK_NUMBER(STRUCTURES, structure, ignores_waterlogging, 0, 1),
    PACK_RANGE(STRUCTURES, structure, aliases, ALIASES, TRM_PACK_MAX_ALIASES),
    PACK_NAME(OVERRIDES, override, category),
    PACK_RANGE(OVERRIDES, override, spawns, SPAWNS, TRM_PACK_MAX_SPAWNS),
    PACK_NAME(SPAWNS, spawn, mob),
    PACK_NUMBER(SPAWNS, spawn, weight, 0, UINT8_MAX),
    PACK_NUMBER(SPAWNS, spawn, min_group, 0, UINT8_MAX),
    PACK_NUMBER(SPAWNS, spawn, max_group, 0, UINT8_MAX),
    PACK_NUMBER(HEIGHTS, height, distribution, 0, TRM_PACK_TRAPEZOID),
    PACK_NUMBER(HEIGHTS, height, low_anchor, 0, TRM_PACK_BELOW_TOP),
    PACK_NUMBER(HEIGHTS, height, low, -TRM_PACK_MAX_Y, TRM_PACK_MAX_Y),
    PACK_NUMBER(HEIGHTS, height, high_anchor, 0, TRM_PACK_BELOW_TOP),
    PACK_NUMBER(HEIGHTS, height, high, -TRM_PACK_MAX_Y, TRM_PACK_MAX_Y),
    PACK_NUMBER(HEIGHTS, height, inner, 0, TRM_PACK_MAX_Y),
    PACK_NUMBER(HEIGHTS, height, weight, 0, TRM_PACK_MAX_SHARE),
    PACK_NUMBER(ALIASES, alias, type, 0, TRM_PACK_OPTION),
    PACK_INDEX(ALIASES, alias, pool, POOLS),
    PACK_INDEX(ALIASES, alias, target, POOLS),
    PACK_NUMBER(ALIASES, alias, weight, 1, TRM_PACK_MAX_SHARE),
    PACK_NUMBER(ALIASES, alias, span, 0, TRM_PACK_MAX_ALIASES),

    PACK_NAME(POOLS, pool, name),
    PACK_WEIGHTED(POOLS, pool, elements, ELEMENTS, element),
    PACK_INDEX(POOLS, pool, fallback, POOLS),
    PACK_NUMBER(POOLS, pool, max_height, 0, TRM_PACK_MAX_SIDE),
    PACK_NUMBER(ELEMENTS, element, type, 0, TRM_PACK_FEATURE),
    PACK_NUMBER(ELEMENTS, element, weight, 1, TRM_PACK_MAX_WEIGHT),
    PACK_OPTIONAL(ELEMENTS, element, template_index, TEMPLATES),
    PACK_NUMBER(ELEMENTS, element, follows_terrain, 0, 1),
    PACK_OPTIONAL(ELEMENTS, element, processors, PROCESSOR_LISTS),
    PACK_NUMBER(ELEMENTS, element, liquids, 0, TRM_PACK_IGNORE_WATERLOGGING),
    PACK_RANGE(ELEMENTS, element, parts, ELEMENTS, TRM_PACK_MAX_ELEMENTS),

    PACK_NAME(TEMPLATES, template, name),
    PACK_NUMBER(TEMPLATES, template, width, 0, TRM_PACK_MAX_SIDE),
    PACK_NUMBER(TEMPLATES, template, height, 0, TRM_PACK_MAX_SIDE),
    PACK_NUMBER(TEMPLATES, template, depth, 0, TRM_PACK_MAX_SIDE),
    PACK_NUMBER(TEMPLATES, template, palette_count, 0, TRM_PACK_MAX_PALETTES),
    PACK_NUMBER(TEMPLATES, template, first_column, 0, TRM_PACK_MAX_BYTES),
    PACK_NUMBER(TEMPLATES, template, block_count, 0, TRM_PACK_MAX_BYTES),
    PACK_RANGE(TEMPLATES, template, jigsaws, JIGSAWS, TRM_PACK_MAX_JIGSAWS),
    PACK_RANGE(TEMPLATES, template, block_entities, PLACED, TRM_PACK_MAX_PLACED),
    PACK_RANGE(TEMPLATES, template, entities, PLACED, TRM_PACK_MAX_PLACED),
    PACK_NUMBER(JIGSAWS, jigsaw, front, 0, TRM_PACK_DOWN),
    PACK_NUMBER(JIGSAWS, jigsaw, top, 0, TRM_PACK_DOWN),
    PACK_NUMBER(JIGSAWS, jigsaw, aligned, 0, 1),
    PACK_STRING(JIGSAWS, jigsaw, name),
    PACK_STRING(JIGSAWS, jigsaw, target),
    PACK_INDEX(JIGSAWS, jigsaw, pool, POOLS),
    PACK_NUMBER(JIGSAWS, jigsaw, selection_priority, INT16_MIN, INT16_MAX),
    PACK_NUMBER(JIGSAWS, jigsaw, placement_priority, INT16_MIN, INT16_MAX),
    PACK_INDEX(PLACED, placed, contents, CONTENTS),
    PACK_INDEX(COLUMNS, column, first_run, RUNS),
    PACK_OPTIONAL(RUNS, run, state, STATES),
    PACK_NUMBER(RUNS, run, length, 1, TRM_PACK_MAX_SIDE),

    PACK_NAME(STATES, state, name),
    PACK_NAME(STATES, state, block),
    PACK_NUMBER(STATES, state, material, 0, TRM_SOLID),
    PACK_NUMBER(STATES, state, emission, 0, 15),
    PACK_NUMBER(STATES, state, opacity, 0, 15),
    PACK_INDEX(STATES, state, turned, STATES),
    PACK_INDEX(STATES, state, soaked, STATES),
    PACK_RANGE(PROCESSOR_LISTS, processor_list, numbers, NUMBERS, INT32_MAX),

    PACK_NAME(CONTENTS, contents, id),
    PACK_STRING(CONTENTS, contents, variant),
    PACK_OPTIONAL(CONTENTS, contents, loot, LOOT_TABLES),
    PACK_NUMBER(CONTENTS, contents, slots, 0, TRM_CONTAINER_SLOTS),
    PACK_STRING(LOOT_TABLES, loot_table, name),
    PACK_RANGE(LOOT_TABLES, loot_table, pools, LOOT_POOLS, TRM_PACK_MAX_ELEMENTS),
    PACK_WEIGHTED(LOOT_POOLS, loot_pool, entries, LOOT_ENTRIES, loot_entry),
    PACK_NUMBER(LOOT_POOLS, loot_pool, min_rolls, 0, INT16_MAX),
    PACK_NUMBER(LOOT_POOLS, loot_pool, max_rolls, 0, INT16_MAX),
    PACK_STRING(LOOT_ENTRIES, loot_entry, item),
    PACK_OPTIONAL(LOOT_ENTRIES, loot_entry, table, LOOT_TABLES),
    PACK_NUMBER(LOOT_ENTRIES, loot_entry, weight, 0, TRM_PACK_MAX_SHARE),
    PACK_NUMBER(LOOT_ENTRIES, loot_entry, min_count, INT16_MIN, INT16_MAX),
    PACK_NUMBER(LOOT_ENTRIES, loot_entry, max_count, INT16_MIN, INT16_MAX),
    PACK_NUMBER(LOOT_ENTRIES, loot_entry, slot, TRM_PACK_NONE, TRM_CONTAINER_SLOTS - 1),
    PACK_RANGE(LOOT_ENTRIES, loot_entry, enchantments, ENCHANTMENTS, TRM_PACK_MAX_ELEMENTS),
    PACK_NAME(ENCHANTMENTS, enchantment, id),
    PACK_NUMBER(ENCHANTMENTS, enchantment, min_level, 1, UINT8_MAX),
    PACK_NUMBER(ENCHANTMENTS, enchantment, max_level, 1, UINT8_MAX),
};

static int32_t pack_text_bytes(const trm_pack *pack) {
    return (int32_t)trm_pack_word(pack->data + TRM_PACK_TEXT_AT + 4);
}

static bool pack_range_fits(trm_pack_range range, int32_t count) {
    return range.first >= 0 && range.count >= 0 && range.count <= count - range.first;
}

/* Most of a pack is columns and runs, so this loop decides how long opening takes. */
static bool pack_numbers_are_within(trm_pack_check *check, const pack_rule *rule, int32_t count,
                                    int32_t most) {
    const uint8_t *data = check->pack.data;
    const uint8_t *entry = trm_pack_entry(data, (trm_pack_table)rule->table);
    const uint8_t *starts = entry + TRM_PACK_STARTS_AT;
    const size_t stride = starts[entry[TRM_PACK_FIELDS_AT]];
    const int32_t width = starts[rule->field + 1] - starts[rule->field];
    size_t at = trm_pack_word(entry + TRM_PACK_OFFSET_AT) + (size_t)starts[rule->field] +
                (size_t)check->record * stride;
    check->record += count;
    check->spent += PACK_NUMBER_COST * count;
    for (; count > 0; count--, at += stride) {
        const int32_t value = trm_pack_signed(data + at, width);
        if (value < rule->least || value > most)
            return false;
    }
    return true;
}

/* Takes the next few of a record's parts; after the last, moves on to the next record. */
static trm_pack_range pack_next_parts(trm_pack_check *check, int32_t count) {
    const trm_pack_range parts = {check->part, trm_min(count - check->part, PARTS_AT_A_TIME)};
    check->part += parts.count;
    if (check->part == count) {
        check->part = 0;
        check->record++;
    }
    return parts;
}

static bool pack_range_obeys(trm_pack_check *check, const pack_rule *rule) {
    const trm_pack *pack = &check->pack;
    const trm_pack_table table = (trm_pack_table)rule->table;
    const trm_pack_table target = (trm_pack_table)rule->target;
    const int32_t index = check->record;
    const trm_pack_range range = {trm_pack_field(pack, table, index, rule->field),
                                  trm_pack_field(pack, table, index, rule->field + 1U)};
    if (!pack_range_fits(range, trm_pack_count(pack, target)) || range.count > rule->most)
        return false;
    const bool weighted = rule->kind == PACK_RULE_WEIGHTED;
    const trm_pack_range parts = pack_next_parts(check, weighted ? range.count : 0);
    for (int32_t i = parts.first; i < parts.first + parts.count; i++)
        check->weight += trm_pack_field(pack, target, range.first + i, (size_t)rule->least);
    check->spent += PACK_FIELD_COST * (parts.count + 3);
    if (!weighted || check->part > 0)
        return true;
    const int64_t total = check->weight;
    check->weight = 0;
    check->weighed += range.count; /* weighted ranges share no record */
    return check->weighed <= trm_pack_count(pack, target) &&
           total == trm_pack_field(pack, table, index, rule->field + 2U);
}

/* Only offset 0 is the empty string, so that a reader can tell by the offset. */
static bool pack_string_obeys(trm_pack_check *check, const pack_rule *rule) {
    const trm_pack *pack = &check->pack;
    const trm_pack_string string =
        trm_pack_field(pack, (trm_pack_table)rule->table, check->record++, rule->field);
    check->spent += PACK_FIELD_COST;
    return string >= rule->least && string < pack_text_bytes(pack) &&
           (string == 0 || trm_pack_text(pack, string)[0] != 0);
}

static bool pack_obeys(trm_pack_check *check, const pack_rule *rule, int32_t records_left) {
    if (rule->kind == PACK_RULE_STRING)
        return pack_string_obeys(check, rule);
    if (rule->kind > PACK_RULE_STRING)
        return pack_range_obeys(check, rule);
    return pack_numbers_are_within(
        check, rule, trm_min(records_left, NUMBERS_AT_A_TIME),
        rule->kind == PACK_RULE_NUMBER
            ? rule->most
            : trm_pack_count(&check->pack, (trm_pack_table)rule->target) - 1);
}

static bool pack_counts_are_sound(const trm_pack *pack) {
    return trm_pack_count(pack, TRM_PACK_POOLS) > TRM_PACK_EMPTY_POOL &&
           trm_pack_count(pack, TRM_PACK_STATES) > TRM_PACK_WATER &&
           trm_pack_count(pack, TRM_PACK_SETS) <= TRM_PACK_MAX_STRUCTURES &&
           trm_pack_count(pack, TRM_PACK_STRUCTURES) <= TRM_PACK_MAX_STRUCTURES;
}

trm_verdict trm_check_pack_fields(trm_pack_check *check) {
    if (check->rule == (int32_t)TRM_COUNT(pack_rules))
        return pack_counts_are_sound(&check->pack) ? TRM_SOUND : TRM_UNSOUND;
    const pack_rule *rule = &pack_rules[check->rule];
    const int32_t left = trm_pack_count(&check->pack, (trm_pack_table)rule->table) - check->record;
    check->spent += 2 * PACK_FIELD_COST;
    if (left > 0)
        return pack_obeys(check, rule, left) ? TRM_SOUND_SO_FAR : TRM_UNSOUND;
    check->rule++;
    check->record = check->weighed = 0;
    return TRM_SOUND_SO_FAR;
}

static bool pack_set_is_sound(const trm_pack *pack, int32_t index) {
    const trm_pack_set set = trm_pack_set_at(pack, index);
    return set.separation < set.spacing && (set.placement != TRM_PACK_RINGS || set.ring_count > 0);
}

static bool pack_structure_is_sound(const trm_pack *pack, int32_t index) {
    const trm_pack_structure structure = trm_pack_structure_at(pack, index);
    return (structure.type == TRM_PACK_RUINED_PORTAL || structure.variant <= 1) &&
           (structure.type != TRM_PACK_JIGSAW || structure.heights.count > 0);
}

static bool pack_element_is_sound(trm_pack_check *check) {
    const trm_pack *pack = &check->pack;
    const trm_pack_element element = trm_pack_element_at(pack, check->record);
    const trm_pack_range parts = pack_next_parts(check, element.parts.count);
    check->spent += PACK_FIELD_COST * parts.count;
    for (int32_t i = parts.first; i < parts.first + parts.count; i++)
        if (TRM_PACK_FIELD(pack, ELEMENTS, element, element.parts.first + i, type) == TRM_PACK_LIST)
            return false;
    return (element.type == TRM_PACK_EMPTY) == (element.template_index == TRM_PACK_NONE) &&
           (element.type == TRM_PACK_LIST || element.parts.count == 0);
}

/* Of its jigsaws, block entities and entities, counted in one row. All begin with x, y and z. */
static bool pack_part_lies_inside(const trm_pack *pack, const trm_pack_template *source,
                                  int32_t part) {
    const int32_t size[3] = {source->width, source->height, source->depth};
    const int32_t placed = part - source->jigsaws.count;
    const int32_t entity = placed - source->block_entities.count;
    const int32_t index = placed < 0   ? source->jigsaws.first + part
                          : entity < 0 ? source->block_entities.first + placed
                                       : source->entities.first + entity;
    for (size_t axis = 0; axis < 3; axis++) {
        const int32_t at =
            trm_pack_field(pack, placed < 0 ? TRM_PACK_JIGSAWS : TRM_PACK_PLACED, index, axis);
        if (at < 0 || at >= size[axis])
            return false;
    }
    return true;
}

static bool pack_template_is_sound(trm_pack_check *check) {
    const trm_pack *pack = &check->pack;
    const trm_pack_template source = trm_pack_template_at(pack, check->record);
    const trm_pack_range columns = {source.first_column,
                                    source.palette_count * source.width * source.depth};
    const trm_pack_range parts = pack_next_parts(
        check, source.jigsaws.count + source.block_entities.count + source.entities.count);
    check->spent += 3 * PACK_FIELD_COST * parts.count;
    for (int32_t i = parts.first; i < parts.first + parts.count; i++)
        if (!pack_part_lies_inside(pack, &source, i))
            return false;
    return pack_range_fits(columns, trm_pack_count(pack, TRM_PACK_COLUMNS));
}

static bool pack_contents_are_sound(const trm_pack *pack, int32_t index) {
    const trm_pack_contents contents = trm_pack_contents_at(pack, index);
    const uint8_t *id = (const uint8_t *)trm_pack_text(pack, contents.id);
    int32_t length = 0;
    while (length <= TRM_PACK_MAX_ID_BYTES && id[length] != 0)
        length++;
    const trm_pack_range trailer = {contents.id + length + 1, TRM_PACK_TRAILER_BYTES};
    return id[length] == 0 && pack_range_fits(trailer, pack_text_bytes(pack)) &&
           trm_pack_word(id + length + 1) == (uint32_t)(id - pack->data) &&
           trm_pack_word(id + length + 5) == (uint32_t)index &&
           pack_range_fits(contents.nbt, pack_text_bytes(pack));
}

static bool pack_record_is_sound(trm_pack_check *check, trm_pack_table table) {
    switch (table) {
    case TRM_PACK_SETS:
        return pack_set_is_sound(&check->pack, check->record++);
    case TRM_PACK_STRUCTURES:
        return pack_structure_is_sound(&check->pack, check->record++);
    case TRM_PACK_ELEMENTS:
        return pack_element_is_sound(check);
    case TRM_PACK_TEMPLATES:
        return pack_template_is_sound(check);
    default:
        return pack_contents_are_sound(&check->pack, check->record++);
    }
}

trm_verdict trm_check_pack_records(trm_pack_check *check) {
    static const trm_pack_table entangled[] = {TRM_PACK_SETS, TRM_PACK_STRUCTURES,
                                               TRM_PACK_ELEMENTS, TRM_PACK_TEMPLATES,
                                               TRM_PACK_CONTENTS};
    if (check->rule == (int32_t)TRM_COUNT(entangled))
        return TRM_SOUND;
    check->spent += PACK_RECORD_COST;
    if (check->record < trm_pack_count(&check->pack, entangled[check->rule]))
        return pack_record_is_sound(check, entangled[check->rule]) ? TRM_SOUND_SO_FAR : TRM_UNSOUND;
    check->rule++;
    check->record = 0;
    return TRM_SOUND_SO_FAR;
}
