/* Structure templates as the game saves them. */
#include "gen/block/classic_blocks.h"
#include "gen/core/fixed.h"
#include "tools/pack/compiler/block_facts.h"
#include "tools/pack/compiler/columns.h"
#include "tools/pack/compiler/import.h"
#include "tools/pack/compiler/parts.h"
#include "tools/pack/java/upgrade.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct template_reader {
    pack_compiler *compiler;
    memory_pool pool;
    trm_pack_template record;
    const tree_value *palette; /* the first */
    template_block *blocks;
    size_t block_count;
    int32_t data_version;
} template_reader;

static const char *block_of(const tree_value *entry) {
    return pack_bare_id(tree_text(tree_get(entry, "Name"), ""));
}

/* The game takes structure blocks out of jigsaw pieces. */
static bool leaves_no_block(const char *block) {
    return strcmp(block, "structure_void") == 0 || strcmp(block, "structure_block") == 0;
}

static bool is_inside(const trm_pack_template *record, int64_t x, int64_t y, int64_t z) {
    return x >= 0 && x < record->width && y >= 0 && y < record->height && z >= 0 &&
           z < record->depth;
}

static const tree_value *upgraded(template_reader *reader, const tree_value *tags) {
    return upgrade_tags(&reader->pool, tags, reader->data_version);
}

static void read_data_version(template_reader *reader, const tree_value *root) {
    reader->data_version = tree_int32(tree_get(root, "DataVersion"), DATA_VERSION_UNSTATED);
    if (reader->data_version < DATA_VERSION_1_13)
        pack_warn(reader->compiler, NULL,
                  "it is of before 1.13, whose blocks and items are not upgraded; load and save it "
                  "with a structure block");
    if (reader->data_version > JAVA_DATA_VERSION)
        pack_note(reader->compiler, NULL,
                  "a game after " JAVA_VERSION_NAME " saved it; its tags are exported as they are");
}

static void read_size(template_reader *reader, const tree_value *root) {
    const tree_value *size = pack_field(reader->compiler, root, "size", TREE_LIST);
    int32_t sides[3];
    for (size_t axis = 0; axis < 3; axis++) {
        sides[axis] = tree_int32(tree_at(size, axis), -1);
        if (sides[axis] < 0 || sides[axis] > TRM_PACK_MAX_SIDE) {
            pack_fail(reader->compiler, size,
                      "\"size\" must be three numbers from 0 to the limit "
                      "of %d, but one is %" PRId32,
                      TRM_PACK_MAX_SIDE, sides[axis]);
            return;
        }
    }
    if (sides[0] > 0 && sides[1] > 0 && sides[2] > 0) {
        reader->record.width = sides[0];
        reader->record.height = sides[1];
        reader->record.depth = sides[2];
    }
}

static void read_blocks(template_reader *reader, const tree_value *root) {
    pack_compiler *compiler = reader->compiler;
    const tree_value *list = pack_field(compiler, root, "blocks", TREE_LIST);
    reader->blocks = pool_take(&reader->pool, tree_count(list) + 1, sizeof *reader->blocks);
    for (size_t i = 0; i < tree_count(list) && !compiler->failed; i++) {
        const tree_value *item = tree_at(list, i);
        const tree_value *at = tree_get(item, "pos");
        const template_block block = {tree_int32(tree_at(at, 0), 0),
                                      tree_int32(tree_at(at, 1), 0),
                                      tree_int32(tree_at(at, 2), 0),
                                      tree_int32(tree_get(item, "state"), -1),
                                      FROM_PALETTE,
                                      upgraded(reader, tree_get(item, "nbt"))};
        if (tree_count(at) != 3)
            pack_fail(compiler, NULL, "blocks[%zu] has no \"pos\" of three numbers", i);
        else if (block.entry < 0 || (size_t)block.entry >= tree_count(reader->palette))
            pack_fail(compiler, NULL,
                      "blocks[%zu] has the state %" PRId32 ", but the palette has "
                      "%zu",
                      i, block.entry, tree_count(reader->palette));
        else if (!is_inside(&reader->record, block.x, block.y, block.z))
            pack_warn(compiler, NULL, "blocks outside the template's size are left out");
        else
            reader->blocks[reader->block_count++] = block;
    }
    reader->record.block_count = (int32_t)reader->block_count;
}

static int compare_places(const void *first, const void *second) {
    const template_block *one = *(const template_block *const *)first;
    const template_block *other = *(const template_block *const *)second;
    if (one->y != other->y)
        return one->y - other->y;
    if (one->x != other->x)
        return one->x - other->x;
    return one->z != other->z ? one->z - other->z : (one > other) - (one < other);
}

/* The jigsaws and other blocks with data, in the game's order; then NULL. */
static template_block **special_blocks(template_reader *reader) {
    const size_t entries = tree_count(reader->palette);
    bool *is_jigsaw = pool_take(&reader->pool, entries + 1, sizeof *is_jigsaw);
    for (size_t i = 0; i < entries; i++)
        is_jigsaw[i] = strcmp(block_of(tree_at(reader->palette, i)), "jigsaw") == 0;
    template_block **special =
        (template_block **)pool_take(&reader->pool, reader->block_count + 1, sizeof(void *));
    size_t count = 0;
    for (size_t i = 0; i < reader->block_count; i++)
        if (reader->blocks[i].nbt || is_jigsaw[reader->blocks[i].entry])
            special[count++] = &reader->blocks[i];
    qsort((void *)special, count, sizeof(void *), compare_places);
    return special;
}

static int32_t direction_of(const char *text, int32_t fallback) {
    static const char *const names[] = {"north", "east", "south", "west", "up", "down"};
    for (int32_t i = 0; i < (int32_t)TRM_COUNT(names); i++)
        if (strncmp(text, names[i], strlen(names[i])) == 0)
            return i;
    return fallback;
}

/* Before 1.16 a jigsaw had other keys. */
static const char *jigsaw_id(pack_compiler *compiler, const tree_value *nbt, const char *key,
                             const char *older_key) {
    const tree_value *value = tree_get(nbt, tree_get(nbt, key) ? key : older_key);
    if (*pack_bare_id(tree_text(value, "")) == '\0')
        return "empty";
    return pack_id_of(compiler, value, "a jigsaw's name, target or pool");
}

static int32_t priority_of(const tree_value *nbt, const char *key) {
    return trm_max(INT16_MIN, trm_min(tree_int32(tree_get(nbt, key), 0), INT16_MAX));
}

static int32_t final_state(pack_compiler *compiler, const tree_value *nbt) {
    const char *text = tree_text(tree_get(nbt, "final_state"), "air");
    trm_state_parts state;
    if (state_parse(&state, text))
        return leaves_no_block(state.block) ? TRM_PACK_NONE : pack_state_named(compiler, text);
    pack_warn(compiler, NULL, "a jigsaw turns into '%s', which is no block state", text);
    return TRM_PACK_NONE;
}

static void add_jigsaw(pack_compiler *compiler, template_block *block, const tree_value *entry) {
    const tree_value *nbt = block->nbt;
    const char *orientation = tree_text(tree_path(entry, "Properties/orientation"),
                                        tree_text(tree_path(entry, "Properties/facing"), ""));
    const char *top = strchr(orientation, '_');
    trm_pack_jigsaw jigsaw = {block->x, block->y, block->z,
                              .front = direction_of(orientation, TRM_NORTH)};
    const bool is_level = jigsaw.front < TRM_PACK_UP;
    jigsaw.top = direction_of(top ? top + 1 : "", is_level ? TRM_PACK_UP : TRM_NORTH);
    jigsaw.aligned = tree_text_is(tree_get(nbt, "joint"), "aligned") ||
                     (is_level && !tree_text_is(tree_get(nbt, "joint"), "rollable"));
    jigsaw.name = pack_string(compiler, jigsaw_id(compiler, nbt, "name", "attachement_type"));
    jigsaw.target = pack_string(compiler, jigsaw_id(compiler, nbt, "target", "attachement_type"));
    jigsaw.pool = pack_pool(compiler, NULL, jigsaw_id(compiler, nbt, "pool", "target_pool"));
    jigsaw.selection_priority = priority_of(nbt, "selection_priority");
    jigsaw.placement_priority = priority_of(nbt, "placement_priority");
    builder_add(&compiler->builder, TRM_PACK_JIGSAWS, &jigsaw);
    block->state = final_state(compiler, nbt);
}

static trm_pack_range limited(pack_compiler *compiler, trm_pack_table table, int32_t first,
                              int32_t most, const char *what) {
    const trm_pack_range range = builder_since(&compiler->builder, table, first);
    if (range.count > most)
        pack_fail(compiler, NULL, "it has %" PRId32 " %s; the limit is %" PRId32, range.count, what,
                  most);
    return range;
}

static void read_special_blocks(template_reader *reader) {
    pack_compiler *compiler = reader->compiler;
    const int32_t first_jigsaw = builder_count(&compiler->builder, TRM_PACK_JIGSAWS);
    const int32_t first_placed = builder_count(&compiler->builder, TRM_PACK_PLACED);
    for (template_block **next = special_blocks(reader); *next && !compiler->failed; next++) {
        template_block *block = *next;
        const tree_value *entry = tree_at(reader->palette, (size_t)block->entry);
        if (strcmp(block_of(entry), "jigsaw") == 0) {
            add_jigsaw(compiler, block, entry);
        } else if (!leaves_no_block(block_of(entry))) {
            const trm_pack_placed placed = {
                block->x, block->y, block->z,
                pack_block_contents(compiler, block->nbt, block_of(entry))};
            if (placed.contents != TRM_PACK_NONE)
                builder_add(&compiler->builder, TRM_PACK_PLACED, &placed);
        }
    }
    reader->record.jigsaws =
        limited(compiler, TRM_PACK_JIGSAWS, first_jigsaw, TRM_PACK_MAX_JIGSAWS, "jigsaws");
    reader->record.block_entities =
        limited(compiler, TRM_PACK_PLACED, first_placed, TRM_PACK_MAX_PLACED, "block entities");
}

/* One that leans out of the template belongs to the nearest block inside. */
static void add_entity(template_reader *reader, const tree_value *entity) {
    const int32_t size[3] = {reader->record.width, reader->record.height, reader->record.depth};
    int32_t block[3];
    double offset[3];
    for (size_t axis = 0; axis < 3; axis++) {
        const double at = tree_real(tree_at(tree_get(entity, "pos"), axis), NAN);
        const tree_value *given = tree_at(tree_get(entity, "blockPos"), axis);
        const bool is_near = at > -2 && at < size[axis] + 2;
        const int32_t wanted = tree_int32(given, is_near ? (int32_t)floor(at) : 0);
        block[axis] = trm_max(0, trm_min(wanted, size[axis] - 1));
        offset[axis] = is_near ? at - block[axis] : 0.5 * (axis != 1);
    }
    const trm_pack_placed placed = {
        block[0], block[1], block[2],
        pack_entity_contents(reader->compiler, upgraded(reader, tree_get(entity, "nbt")), offset)};
    if (placed.contents != TRM_PACK_NONE)
        builder_add(&reader->compiler->builder, TRM_PACK_PLACED, &placed);
}

static void read_entities(template_reader *reader, const tree_value *entities) {
    pack_compiler *compiler = reader->compiler;
    const int32_t first = builder_count(&compiler->builder, TRM_PACK_PLACED);
    for (size_t i = 0; i < tree_count(entities) && !compiler->failed; i++)
        add_entity(reader, tree_at(entities, i));
    reader->record.entities =
        limited(compiler, TRM_PACK_PLACED, first, TRM_PACK_MAX_PLACED, "entities");
}

static void add_palette(template_reader *reader, const tree_value *palette) {
    pack_compiler *compiler = reader->compiler;
    const size_t count = tree_count(reader->palette);
    if (tree_count(palette) < count)
        pack_fail(compiler, NULL, "its palettes differ in length");
    int32_t *states = pool_take(&reader->pool, count + 1, sizeof *states);
    for (size_t i = 0; i < count && !compiler->failed; i++) {
        const char *block = block_of(tree_at(palette, i));
        const bool is_void = leaves_no_block(block) || strcmp(block, "jigsaw") == 0;
        const tree_value *state =
            upgrade_state(&reader->pool, tree_at(palette, i), reader->data_version);
        states[i] = is_void ? TRM_PACK_NONE : pack_state(compiler, state);
    }
    if (pack_has_room(compiler))
        add_columns(compiler, &reader->record, reader->blocks, reader->block_count, states);
    reader->record.palette_count++;
}

static void read_template(template_reader *reader, const tree_value *root) {
    pack_compiler *compiler = reader->compiler;
    const tree_value *palettes = NULL;
    if (tree_count(tree_get(root, "palettes")) > 0)
        palettes = pack_list(compiler, root, "palettes", TRM_PACK_MAX_PALETTES);
    read_data_version(reader, root);
    read_size(reader, root);
    reader->palette = palettes ? tree_at(palettes, 0) : tree_get(root, "palette");
    read_blocks(reader, root);
    if (compiler->failed || reader->record.width == 0)
        return;
    read_special_blocks(reader);
    read_entities(reader, tree_get(root, "entities"));
    reader->record.first_column = builder_count(&compiler->builder, TRM_PACK_COLUMNS);
    add_palette(reader, reader->palette);
    for (size_t i = 1; i < tree_count(palettes); i++)
        add_palette(reader, tree_at(palettes, i));
}

int32_t pack_template(pack_compiler *compiler, const tree_value *place, const char *id) {
    pack_resource *resource = resources_find(&compiler->resources, RESOURCE_TEMPLATE, id);
    if (!resource)
        pack_warn_missing(compiler, place, RESOURCE_TEMPLATE, id);
    int32_t index = name_map_get(&compiler->indices[TRM_PACK_TEMPLATES], id);
    if (index != NAME_ABSENT)
        return index;
    template_reader reader = {.compiler = compiler};
    const char *file = compiler->file;
    const tree_value *root = resource ? pack_read(compiler, resource, &reader.pool) : NULL;
    if (root)
        read_template(&reader, root);
    else if (resource && !compiler->failed)
        reader.record = import_template(compiler, resource->compiled, resource->template_index);
    reader.record.name = pack_string(compiler, id);
    compiler->file = file;
    pool_free(&reader.pool);
    index = builder_add(&compiler->builder, TRM_PACK_TEMPLATES, &reader.record);
    name_map_put(&compiler->indices[TRM_PACK_TEMPLATES], id, index);
    return index;
}
