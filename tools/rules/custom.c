#include "tools/rules/custom.h"

#include "gen/block/classic_blocks.h"
#include "gen/core/fixed.h"
#include "gen/world/world.h"
#include "tools/io/names.h"
#include "tools/rules/parts.h"

#include <inttypes.h>
#include <string.h>

static trm_position world_position(const trm_custom_structure *custom, int32_t x, int32_t y,
                                   int32_t z) {
    for (uint8_t turn = 0; turn < custom->turns; turn++) {
        const int32_t east = -z;
        z = x;
        x = east;
    }
    return (trm_position){custom->origin.x + x, custom->origin.y + y, custom->origin.z + z};
}

static trm_box world_box(const trm_custom_structure *custom, const trm_box *box) {
    const trm_position a = world_position(custom, box->x0, box->y0, box->z0);
    const trm_position b = world_position(custom, box->x1, box->y1, box->z1);
    return (trm_box){trm_min(a.x, b.x), a.y, trm_min(a.z, b.z),
                     trm_max(a.x, b.x), b.y, trm_max(a.z, b.z)};
}

static bool check_inside(rules_reader *reader, const xml_element *element,
                         const trm_custom_structure *custom, const trm_box *relative) {
    const trm_box box = world_box(custom, relative);
    const int32_t half = trm_dimension_size(reader->config, custom->dimension) * 8;
    int32_t bottom = 0;
    int32_t height = 0;
    (void)trm_dimension_range(reader->config, custom->dimension, &bottom, &height);
    const int32_t top = bottom + height - 1;
    if (trm_min(box.x1, box.z1) < -half || trm_max(box.x0, box.z0) >= half || box.y1 < bottom ||
        box.y0 > top)
        return reader_fail(reader, element->line,
                           "<%s> at %" PRId32 ",%" PRId32 ",%" PRId32 " lies outside the world: in "
                           "the %s x and z run from %" PRId32 " to %" PRId32 ", y from %" PRId32
                           " to %" PRId32,
                           element->name, box.x0, box.y0, box.z0,
                           dimension_names[custom->dimension], -half, half - 1, bottom, top);
    if (trm_min(box.x0, box.z0) < -half || trm_max(box.x1, box.z1) >= half || box.y0 < bottom ||
        box.y1 > top)
        reader_warn(reader, element->line, "the box is cut off at the world's edge");
    return true;
}

static int32_t block_entities_in_chunk(const trm_custom_structure *custom, trm_position at) {
    int32_t count = 0;
    for (size_t i = 0; i < custom->part_count; i++) {
        if (!custom->parts[i].block_entity)
            continue;
        const trm_box box = world_box(custom, &custom->parts[i].box);
        count += box.x0 >> 4 == at.x >> 4 && box.z0 >> 4 == at.z >> 4;
    }
    return count;
}

/* The library would place the block and drop its contents. */
static bool check_room(const rules_reader *reader, const xml_element *element,
                       const trm_custom_structure *custom, const trm_box *box) {
    const trm_rules *const rules = &reader->book->rules;
    const trm_position at = world_position(custom, box->x0, box->y0, box->z0);
    int32_t count = block_entities_in_chunk(custom, at);
    for (size_t i = 0; i < rules->custom_count; i++)
        if (rules->customs[i].dimension == custom->dimension)
            count += block_entities_in_chunk(&rules->customs[i], at);
    return count < TRM_MAX_BLOCK_ENTITIES ||
           reader_fail(reader, element->line,
                       "chunk %" PRId32 ",%" PRId32 " is full: a chunk may have %d containers and "
                       "spawners",
                       at.x >> 4, at.z >> 4, TRM_MAX_BLOCK_ENTITIES);
}

/* An upper half takes its facing from the lower. */
static void join_door(trm_custom_part *top, const trm_custom_structure *custom) {
    const int32_t lower = top->edge == TRM_OAK_DOOR_TOP ? TRM_OAK_DOOR : TRM_IRON_DOOR;
    const trm_block northward = top->edge;
    trm_box below = top->box;
    below.y0--;
    below.y1--;
    for (const trm_custom_part *part = custom->parts; part < custom->parts + custom->part_count;
         part++) {
        const int32_t facing = part->edge - lower;
        if (facing >= TRM_NORTH && facing <= TRM_WEST &&
            memcmp(&part->box, &below, sizeof below) == 0)
            top->edge = (trm_block)(northward + facing);
    }
}

static bool read_parts(rules_reader *reader, const xml_element *element,
                       trm_custom_structure *custom) {
    size_t children = 0;
    for (const xml_element *child = element->first_child; child; child = child->next)
        children++;
    trm_custom_part *const parts = rule_book_allocate(reader->book, children, sizeof *parts);
    custom->parts = parts;
    for (const xml_element *child = element->first_child; child; child = child->next) {
        part_reader *const read = part_reader_for(child);
        trm_custom_part *const part = &parts[custom->part_count];
        if (!read) {
            if (!reader_skip(reader, child))
                return false;
            continue;
        }
        if (reader->book->part_count++ == RULES_MAX_PARTS)
            return reader_fail(reader, child->line, "rules may have %d boxes and blocks",
                               RULES_MAX_PARTS);
        if (!read(reader, child, part) || !check_inside(reader, child, custom, &part->box) ||
            (part->block_entity && !check_room(reader, child, custom, &part->box)))
            return false;
        custom->part_count++;
    }
    for (size_t i = 0; i < custom->part_count; i++)
        if (parts[i].edge == TRM_OAK_DOOR_TOP || parts[i].edge == TRM_IRON_DOOR_TOP)
            join_door(&parts[i], custom);
    return true;
}

bool custom_read(rules_reader *reader, const xml_element *element) {
    static const trm_dimension dimensions[] = {TRM_NETHER, TRM_OVERWORLD, TRM_END};
    trm_custom_structure custom = {0};
    int32_t orientation = 0;
    int32_t dimension = 0;
    reader_expect(reader, element, "x y z orientation dimension");
    if (!reader_required(reader, element, "x", INT32_MIN, INT32_MAX, &custom.origin.x) ||
        !reader_required(reader, element, "y", INT32_MIN, INT32_MAX, &custom.origin.y) ||
        !reader_required(reader, element, "z", INT32_MIN, INT32_MAX, &custom.origin.z) ||
        !reader_optional(reader, element, "orientation", 0, 3, &orientation) ||
        !reader_optional(reader, element, "dimension", -1, 1, &dimension))
        return false;
    custom.turns = (uint8_t)orientation;
    custom.dimension = dimensions[dimension + 1];
    if (reader->book->rules.custom_count == RULES_MAX_CUSTOMS)
        return reader_fail(reader, element->line, "rules may have %d custom structures",
                           RULES_MAX_CUSTOMS);
    if (!check_inside(reader, element, &custom, &(trm_box){0}) ||
        !read_parts(reader, element, &custom))
        return false;
    rule_book_add_custom(reader->book, custom);
    return true;
}
