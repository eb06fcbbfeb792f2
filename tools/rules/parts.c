#include "tools/rules/parts.h"

#include "gen/block/classic_blocks.h"
#include "gen/core/fixed.h"
#include "tools/io/parse.h"
#include "tools/rules/contents.h"
#include "tools/rules/legacy_blocks.h"
#include "tools/rules/legacy_mobs.h"

#include <inttypes.h>

#define REACH 4096 /* of a part from its structure's origin */
#define CHEST_ID 54
#define SPAWNER_ID 52
#define DISPENSER_SLOTS 9

static const char *block_entity_of(trm_block block) {
    return trm_state_block_entity(trm_palette_state(&trm_classic_palette, block));
}

/* 0 if a rule cannot fill it. */
static uint8_t slots_of_block(trm_block block) {
    const char *const id = block_entity_of(block);
    if (trm_name_matches(id, "chest"))
        return TRM_CONTAINER_SLOTS;
    return trm_name_matches(id, "dispenser") ? DISPENSER_SLOTS : 0;
}

static trm_block block_of(rules_reader *reader, const xml_element *element, int32_t id,
                          int32_t data) {
    const block_match match = legacy_block(id, data);
    if (!match.exact)
        reader_warn(reader, element->line,
                    "block %" PRId32 " with data %" PRId32 " is not in the palette; using %s", id,
                    data, trm_block_name(&trm_classic_palette, match.block));
    return match.block;
}

static bool read_offset(const rules_reader *reader, const xml_element *element, const char *name,
                        int32_t *offset) {
    return reader_required(reader, element, name, -REACH, REACH, offset);
}

static bool read_range(const rules_reader *reader, const xml_element *element, const char *from,
                       const char *to, int32_t *low, int32_t *high) {
    int32_t a = 0;
    int32_t b = 0;
    const bool valid =
        read_offset(reader, element, from, &a) && read_offset(reader, element, to, &b);
    *low = trm_min(a, b);
    *high = trm_max(a, b);
    return valid;
}

static const char *spelling(const xml_element *element, const char *usual, const char *other) {
    return attribute_of(element, other) ? other : usual;
}

static bool read_box(rules_reader *reader, const xml_element *element, trm_custom_part *part) {
    trm_box *const box = &part->box;
    int32_t edge = 0;
    int32_t fill = 0;
    reader_expect(reader, element,
                  "x0 y0 z0 x1 y1 z1 edgeTile fillTile edgeBlock fillBlock skipAir");
    if (!read_range(reader, element, "x0", "x1", &box->x0, &box->x1) ||
        !read_range(reader, element, "y0", "y1", &box->y0, &box->y1) ||
        !read_range(reader, element, "z0", "z1", &box->z0, &box->z1) ||
        !reader_required(reader, element, spelling(element, "edgeTile", "edgeBlock"), 0,
                         LEGACY_LAST_BLOCK, &edge) ||
        !reader_optional(reader, element, spelling(element, "fillTile", "fillBlock"), 0,
                         LEGACY_LAST_BLOCK, &fill) ||
        !reader_flag(reader, element, "skipAir", &part->skip_air))
        return false;
    part->edge = block_of(reader, element, edge, 0);
    part->fill = block_of(reader, element, fill, 0);
    return reader_skip_children(reader, element);
}

/* `id` is the block unless the element names one. */
static bool read_single(rules_reader *reader, const xml_element *element, int32_t id,
                        const char *data_name, trm_custom_part *part) {
    trm_position at = {0};
    int32_t data = 0;
    if (!read_offset(reader, element, "x", &at.x) || !read_offset(reader, element, "y", &at.y) ||
        !read_offset(reader, element, "z", &at.z) ||
        !reader_optional(reader, element, "block", 0, LEGACY_LAST_BLOCK, &id) ||
        !reader_optional(reader, element, data_name, 0, LEGACY_LAST_DATA, &data))
        return false;
    part->box = (trm_box){at.x, at.y, at.z, at.x, at.y, at.z};
    part->edge = block_of(reader, element, id, data);
    return true;
}

static bool read_block(rules_reader *reader, const xml_element *element, trm_custom_part *part) {
    static const trm_loot nothing = {0};
    int32_t id = 0;
    reader_expect(reader, element, "x y z block data");
    if (!reader_required(reader, element, "block", 0, LEGACY_LAST_BLOCK, &id) ||
        !read_single(reader, element, id, "data", part))
        return false;
    if (slots_of_block(part->edge) > 0) {
        part->block_entity = block_entity_of(part->edge);
        part->loot = &nothing;
    }
    return reader_skip_children(reader, element);
}

static bool read_container(rules_reader *reader, const xml_element *element,
                           trm_custom_part *part) {
    reader_expect(reader, element, "x y z block data facing");
    if (!read_single(reader, element, CHEST_ID, spelling(element, "data", "facing"), part))
        return false;
    const uint8_t slots = slots_of_block(part->edge);
    if (slots == 0)
        return reader_fail(reader, element->line,
                           "the block of a container must be 54 (a chest) or 23 (a dispenser)");
    part->block_entity = block_entity_of(part->edge);
    part->loot = contents_read(reader, element, slots);
    return part->loot != NULL;
}

static bool read_spawner(rules_reader *reader, const xml_element *element, trm_custom_part *part) {
    const xml_attribute *const entity = attribute_of(element, "entity");
    reader_expect(reader, element, "x y z block data entity");
    if (!read_single(reader, element, SPAWNER_ID, "data", part))
        return false;
    if (part->edge != TRM_SPAWNER)
        return reader_fail(reader, element->line, "the block of a spawner must be %d", SPAWNER_ID);
    if (!entity)
        return reader_fail(reader, element->line, "<PlaceSpawner> needs the attribute entity");
    part->block_entity = block_entity_of(part->edge);
    const plain_name mob = plain_name_of(entity->value);
    part->mob = legacy_mob(mob.text);
    if (!part->mob)
        return reader_fail(reader, entity->line,
                           "unknown entity '%.64s'; name a mob such as Zombie or CaveSpider",
                           entity->value);
    return reader_skip_children(reader, element);
}

part_reader *part_reader_for(const xml_element *element) {
    if (element_is(element, "GenerateBox"))
        return read_box;
    if (element_is(element, "PlaceBlock"))
        return read_block;
    if (element_is(element, "PlaceContainer"))
        return read_container;
    return element_is(element, "PlaceSpawner") ? read_spawner : NULL;
}
