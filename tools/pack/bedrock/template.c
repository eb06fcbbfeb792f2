/* An .mcstructure is a dense grid in two layers, the second of which holds the water in blocks. A
 * Java template is a list of blocks. */
#include "tools/pack/bedrock/translate.h"

#include "gen/core/fixed.h"
#include "structures/pack/records.h"
#include "tools/pack/bedrock/blocks.h"
#include "tools/pack/bedrock/contents.h"
#include "tools/pack/bedrock/words.h"
#include "tools/pack/source/name_map.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#define JAVA_DATA_VERSION 3955
#define MAX_EXTRAS 32768 /* block entities, and entities */
#define NO_BLOCK (-1)

typedef enum block_role {
    ROLE_PLAIN,
    ROLE_VOID,
    ROLE_DOOR,
    ROLE_GROWS_UP,
    ROLE_GROWS_DOWN,
    ROLE_FRAME,
    ROLE_WATER
} block_role;

typedef struct palette_entry {
    java_block block;
    block_role role;
    int32_t state; /* in the Java palette, where nothing is added to it; else NAME_ABSENT */
} palette_entry;

typedef struct extra_data {
    int64_t cell;
    const tree_value *block_entity;
} extra_data;

typedef struct template_reader {
    memory_pool *pool;
    int32_t size[3];
    const tree_value *layers[2];
    palette_entry *palette;
    size_t palette_count;
    extra_data *extras; /* by cell */
    size_t extra_count, next_extra;
    name_map states;
    byte_buffer spelling;
    tree_draft java_palette, blocks, entities;
    read_error error;
} template_reader;

static int64_t cell_count(const template_reader *reader) {
    return (int64_t)reader->size[0] * reader->size[1] * reader->size[2];
}

/* z runs fastest, then y. */
static int32_t coordinate_of(const template_reader *reader, int64_t cell, size_t axis) {
    for (size_t faster = 2; faster > axis; faster--)
        cell /= reader->size[faster];
    return (int32_t)(cell % reader->size[axis]);
}

static block_role role_of(const char *name) {
    static const char *const names[] = {
        [ROLE_VOID] = "structure_void",          [ROLE_DOOR] = "*_door",
        [ROLE_GROWS_UP] = "kelp twisting_vines", [ROLE_GROWS_DOWN] = "weeping_vines cave_vines",
        [ROLE_FRAME] = "frame glow_frame",       [ROLE_WATER] = "water"};
    for (size_t role = ROLE_VOID; role < TRM_COUNT(names); role++)
        if (trm_name_matches(name, names[role]))
            return (block_role)role;
    return ROLE_PLAIN;
}

static bool read_size(template_reader *reader, const tree_value *size) {
    for (size_t axis = 0; axis < 3; axis++) {
        const int64_t side = tree_integer_at(size, axis, -1);
        if (side < 0 || side > TRM_PACK_MAX_SIDE)
            return READ_FAIL(&reader->error, "size: expected three numbers from 0 to %d",
                             TRM_PACK_MAX_SIDE);
        reader->size[axis] = (int32_t)side;
    }
    return true;
}

static bool read_palette(template_reader *reader, const tree_value *palette) {
    reader->palette_count = tree_count(palette);
    if (reader->palette_count > BEDROCK_MAX_PALETTE)
        return READ_FAIL(&reader->error, "block_palette: too large: it may have %d blocks",
                         BEDROCK_MAX_PALETTE);
    reader->palette = pool_take(reader->pool, reader->palette_count, sizeof *reader->palette);
    for (size_t i = 0; i < reader->palette_count; i++) {
        const tree_value *const entry = tree_at(palette, i);
        if (!tree_is(tree_get(entry, "name"), TREE_TEXT))
            return READ_FAIL(&reader->error, "block_palette: block %zu has no name", i);
        const java_block block = bedrock_block(reader->pool, entry);
        reader->palette[i] = (palette_entry){block, role_of(block.name), NAME_ABSENT};
    }
    return true;
}

static palette_entry *entry_at(const template_reader *reader, size_t layer, int64_t cell) {
    const int64_t index = tree_integer_at(reader->layers[layer], (size_t)cell, NO_BLOCK);
    return index >= 0 && (uint64_t)index < reader->palette_count ? &reader->palette[index] : NULL;
}

static bool read_layers(template_reader *reader, const tree_value *layers) {
    reader->layers[0] = tree_at(layers, 0);
    reader->layers[1] = tree_at(layers, 1);
    if ((int64_t)tree_count(reader->layers[0]) != cell_count(reader))
        return READ_FAIL(&reader->error,
                         "block_indices: %zu blocks, where the size asks for %" PRId64,
                         tree_count(reader->layers[0]), cell_count(reader));
    size_t placed = 0;
    for (int64_t cell = 0; cell < cell_count(reader); cell++) {
        const palette_entry *const entry = entry_at(reader, 0, cell);
        const int64_t index = tree_integer_at(reader->layers[0], (size_t)cell, NO_BLOCK);
        if (!entry && index != NO_BLOCK)
            return READ_FAIL(&reader->error,
                             "block_indices: block %" PRId64 " is %" PRId64
                             ", but the palette has %zu",
                             cell, index, reader->palette_count);
        placed += entry && entry->role != ROLE_VOID;
    }
    if (placed > BEDROCK_MAX_BLOCKS)
        return READ_FAIL(&reader->error, "block_indices: too large: a template may have %d blocks",
                         BEDROCK_MAX_BLOCKS);
    draft_reserve(&reader->blocks, placed);
    return true;
}

static int by_cell(const void *left, const void *right) {
    const extra_data *const a = left;
    const extra_data *const b = right;
    if (a->cell != b->cell)
        return a->cell < b->cell ? -1 : 1;
    return (a->block_entity > b->block_entity) - (a->block_entity < b->block_entity);
}

static bool read_extras(template_reader *reader, const tree_value *by_position,
                        const tree_value *entities) {
    reader->extras = pool_take(reader->pool, MAX_EXTRAS, sizeof *reader->extras);
    size_t count = 0;
    for (size_t i = 0; tree_at(by_position, i); i++) {
        const tree_value *const data = tree_at(by_position, i);
        if (tree_get(data, "block_entity_data") && count++ < MAX_EXTRAS)
            reader->extras[reader->extra_count++] =
                (extra_data){strtoll(data->key, NULL, 10), data};
    }
    qsort(reader->extras, reader->extra_count, sizeof *reader->extras, by_cell);
    return count + tree_count(entities) <= MAX_EXTRAS ||
           READ_FAIL(&reader->error,
                     "too large: a template may have %d entities and block entities", MAX_EXTRAS);
}

/* The cells must be asked for in order. */
static const tree_value *block_entity_at(template_reader *reader, int64_t cell) {
    const tree_value *found = NULL;
    for (; reader->next_extra < reader->extra_count &&
           reader->extras[reader->next_extra].cell <= cell;
         reader->next_extra++)
        if (reader->extras[reader->next_extra].cell == cell)
            found = reader->extras[reader->next_extra].block_entity;
    return tree_get(found, "block_entity_data");
}

/* The block one up or one down, if it is of the same kind. */
static const java_block *twin_of(const template_reader *reader, int64_t cell, int32_t rise) {
    const int32_t y = coordinate_of(reader, cell, 1) + rise;
    const palette_entry *const other =
        y >= 0 && y < reader->size[1] ? entry_at(reader, 0, cell + (int64_t)rise * reader->size[2])
                                      : NULL;
    const char *const name = entry_at(reader, 0, cell)->block.name;
    return other && strncmp(other->block.name, name, strlen(name)) == 0 ? &other->block : NULL;
}

/* Of a door, the lower half knows the facing and the upper half the hinge. */
static void complete_door(const template_reader *reader, int64_t cell, java_block *door) {
    const bool is_upper = java_block_has(door, "half", "upper");
    const java_block *const other = twin_of(reader, cell, is_upper ? -1 : 1);
    if (other && is_upper) {
        java_block_set(door, "facing", java_block_get(other, "facing"));
        java_block_set(door, "open", java_block_get(other, "open"));
    } else if (other)
        java_block_set(door, "hinge", java_block_get(other, "hinge"));
}

/* Only the tip of a vine or of kelp has the plant's name. */
static void complete_stem(const template_reader *reader, int64_t cell, java_block *stem,
                          int32_t rise) {
    if (!twin_of(reader, cell, rise))
        return;
    stem->name = pool_print(reader->pool, "%s_plant", stem->name);
    java_block_set(stem, "age", NULL);
}

static int32_t state_of(template_reader *reader, const java_block *block) {
    java_block_spell(block, &reader->spelling);
    name_entry *const known =
        name_map_entry(&reader->states, reader->spelling.bytes, reader->spelling.count);
    if (known->value == NAME_ABSENT) {
        known->value = (int32_t)reader->java_palette.value.count;
        draft_add(&reader->java_palette, java_block_tree(block, reader->pool, ""));
    }
    return known->value;
}

static tree_value whole_place(memory_pool *pool, const char *key, const int32_t place[3]) {
    tree_draft list = draft_list(pool, key);
    draft_reserve(&list, 3);
    for (size_t axis = 0; axis < 3; axis++)
        draft_add(&list, tree_of_integer("", TAG_INT, place[axis]));
    return list.value;
}

/* One whose feet are just outside the box, as a structure block saves them, is moved in. */
static void add_entity(template_reader *reader, const double place[3], tree_value nbt) {
    tree_draft exact = draft_list(reader->pool, "pos");
    int32_t whole[3];
    if (nbt.count == 0 || cell_count(reader) == 0)
        return;
    for (size_t axis = 0; axis < 3; axis++) {
        const double inside = fmin(fmax(place[axis], 0), reader->size[axis] - 1.0 / 64);
        whole[axis] = (int32_t)inside;
        draft_add(&exact, tree_of_real("", TAG_DOUBLE, inside));
    }
    tree_draft entity = draft_object(reader->pool, "");
    draft_add(&entity, exact.value);
    draft_add(&entity, whole_place(reader->pool, "blockPos", whole));
    draft_add(&entity, nbt);
    draft_add(&reader->entities, entity.value);
}

static java_block completed_block(template_reader *reader, int64_t cell, const palette_entry *entry,
                                  const tree_value *block_entity) {
    java_block block = entry->block;
    if (block_entity)
        bedrock_complete_block(&block, reader->pool, block_entity);
    if (entry->role == ROLE_DOOR)
        complete_door(reader, cell, &block);
    if (entry->role == ROLE_GROWS_UP || entry->role == ROLE_GROWS_DOWN)
        complete_stem(reader, cell, &block, entry->role == ROLE_GROWS_UP ? 1 : -1);
    return entry->role == ROLE_FRAME ? (java_block){.name = "air"} : block;
}

static void add_block(template_reader *reader, int64_t cell, palette_entry *entry) {
    const int32_t place[3] = {coordinate_of(reader, cell, 0), coordinate_of(reader, cell, 1),
                              coordinate_of(reader, cell, 2)};
    const tree_value *const block_entity = block_entity_at(reader, cell);
    const palette_entry *const second = entry_at(reader, 1, cell);
    const bool is_wet =
        second && second->role == ROLE_WATER && java_block_get(&entry->block, "waterlogged");
    const bool is_plain = !block_entity && !is_wet && entry->role == ROLE_PLAIN;
    int32_t state = is_plain ? entry->state : NAME_ABSENT;
    if (state == NAME_ABSENT) {
        java_block block = completed_block(reader, cell, entry, block_entity);
        if (is_wet)
            java_block_set(&block, "waterlogged", "true");
        state = state_of(reader, &block);
    }
    if (is_plain)
        entry->state = state;
    if (entry->role == ROLE_FRAME && block_entity)
        add_entity(reader, (const double[]){place[0] + 0.5, place[1] + 0.5, place[2] + 0.5},
                   bedrock_item_frame(reader->pool, &entry->block, block_entity));
    tree_draft placed = draft_object(reader->pool, "");
    draft_add(&placed, whole_place(reader->pool, "pos", place));
    draft_add(&placed, tree_of_integer("state", TAG_INT, state));
    const tree_value nbt = block_entity
                               ? bedrock_block_entity(reader->pool, &entry->block, block_entity)
                               : (tree_value){0};
    if (nbt.count > 0)
        draft_add(&placed, nbt);
    draft_add(&reader->blocks, placed.value);
}

/* Entities keep the places that they had in the world that they were saved from. */
static void add_entities(template_reader *reader, const tree_value *entities,
                         const tree_value *origin) {
    for (size_t i = 0; tree_at(entities, i); i++) {
        double place[3];
        for (size_t axis = 0; axis < 3; axis++)
            place[axis] = tree_real(tree_at(tree_get(tree_at(entities, i), "Pos"), axis), 0) -
                          (double)tree_integer_at(origin, axis, 0);
        add_entity(reader, place, bedrock_entity(reader->pool, tree_at(entities, i)));
    }
}

static const tree_value *translated(template_reader *reader, const tree_value *root) {
    const tree_value *const palette = tree_path(root, "structure/palette/default");
    const tree_value *const entities = tree_path(root, "structure/entities");
    if (!read_size(reader, tree_get(root, "size")) ||
        !read_palette(reader, tree_get(palette, "block_palette")) ||
        !read_layers(reader, tree_path(root, "structure/block_indices")) ||
        !read_extras(reader, tree_get(palette, "block_position_data"), entities))
        return NULL;
    for (int64_t cell = 0; cell < cell_count(reader); cell++) {
        palette_entry *const entry = entry_at(reader, 0, cell);
        if (entry && entry->role != ROLE_VOID)
            add_block(reader, cell, entry);
    }
    add_entities(reader, entities, tree_get(root, "structure_world_origin"));
    tree_draft java = draft_object(reader->pool, "");
    draft_add(&java, whole_place(reader->pool, "size", reader->size));
    draft_add(&java, reader->java_palette.value);
    draft_add(&java, reader->blocks.value);
    draft_add(&java, reader->entities.value);
    draft_add(&java, tree_of_integer("DataVersion", TAG_INT, JAVA_DATA_VERSION));
    return tree_keep(reader->pool, java.value);
}

const tree_value *bedrock_template(pack_files *addon, size_t file, memory_pool *pool) {
    const tree_value *const root = pack_files_read_nbt(addon, file, NBT_BEDROCK, pool);
    if (!root)
        return NULL;
    template_reader reader = {.pool = pool,
                              .java_palette = draft_list(pool, "palette"),
                              .blocks = draft_list(pool, "blocks"),
                              .entities = draft_list(pool, "entities")};
    const tree_value *const java = translated(&reader, root);
    if (!java)
        report("%s: %s", pack_files_label(addon, file), reader.error.text);
    name_map_free(&reader.states);
    buffer_free(&reader.spelling);
    return java;
}
