#include "tools/export/java/saved_tags.h"

#include "gen/core/fixed.h"
#include "tools/format/tree_writer.h"
#include "tools/pack/compiler/import.h"
#include "tools/pack/source/patterns.h"

#include <math.h>
#include <string.h>

static int32_t turns_of(const trm_entity *entity) {
    return (int32_t)(entity->loot_seed & 3);
}

/* The template keeps where in its block a mob stands. */
static void write_position(nbt_writer *nbt, const trm_entity *entity, const tree_value *offset) {
    double x = tree_real(tree_at(offset, 0), 0.5);
    double z = tree_real(tree_at(offset, 2), 0.5);
    for (int32_t turn = 0; turn < turns_of(entity); turn++) {
        const double west = x;
        x = 1 - z;
        z = west;
    }
    nbt_open_list(nbt, "Pos");
    nbt_double(nbt, NULL, entity->position.x + x);
    nbt_double(nbt, NULL, entity->position.y + tree_real(tree_at(offset, 1), 0));
    nbt_double(nbt, NULL, entity->position.z + z);
    nbt_close_list(nbt);
}

static void write_rotation(nbt_writer *nbt, const trm_entity *entity, const tree_value *angles) {
    nbt_open_list(nbt, "Rotation");
    nbt_float(nbt, NULL,
              (float)fmod(tree_real(tree_at(angles, 0), 0) + 90 * turns_of(entity), 360));
    nbt_float(nbt, NULL, (float)tree_real(tree_at(angles, 1), 0));
    nbt_close_list(nbt);
}

/* A painting counts its four ways clockwise; a frame has six, from down, up, north and south. */
static void write_hanging(nbt_writer *nbt, const trm_entity *entity, const tree_value *tags) {
    static const uint8_t turned_frame[] = {0, 1, 5, 4, 2, 3};
    const tree_value *saved = tree_get(tags, tree_get(tags, "facing") ? "facing" : "Facing");
    const bool is_painting = strcmp(entity->id, "painting") == 0;
    int32_t facing = trm_max(0, tree_int32(saved, 0)) % (is_painting ? 4 : 6);
    for (int32_t turn = 0; turn < turns_of(entity); turn++)
        facing = is_painting ? (facing + 1) % 4 : turned_frame[facing];
    nbt_byte(nbt, is_painting ? "facing" : "Facing", facing);
    nbt_int(nbt, "TileX", entity->position.x);
    nbt_int(nbt, "TileY", entity->position.y);
    nbt_int(nbt, "TileZ", entity->position.z);
}

static void write_tags(nbt_writer *nbt, const trm_entity *entity, const tree_value *tags,
                       bool drawn) {
    const bool is_mob = tree_get(tags, "Pos") != NULL;
    const bool hangs = is_mob && id_matches(entity->id, "painting *item_frame");
    for (size_t i = 0; i < tree_count(tags); i++) {
        const tree_value *tag = tree_at(tags, i);
        if (!(is_mob && id_matches(tag->key, "Pos Rotation")) &&
            !(hangs && id_matches(tag->key, "facing Facing")) &&
            !(drawn && id_matches(tag->key, "LootTable Items item")))
            tree_write_nbt(nbt->out, tag->key, tag);
    }
    if (is_mob) {
        write_position(nbt, entity, tree_get(tags, "Pos"));
        write_rotation(nbt, entity, tree_get(tags, "Rotation"));
    }
    if (hangs)
        write_hanging(nbt, entity, tags);
}

bool java_write_saved_tags(nbt_writer *nbt, const trm_pack *pack, const trm_entity *entity,
                           bool *drawn) {
    const int32_t contents = pack ? trm_pack_contents_of(pack, entity) : TRM_PACK_NONE;
    memory_pool pool = {0};
    read_error error;
    const tree_value *tags =
        contents == TRM_PACK_NONE ? NULL : read_saved_tags(pack, contents, &pool, &error);
    trm_item items[TRM_CONTAINER_SLOTS];
    *drawn = !tags || (tree_get(tags, "LootTable") && trm_entity_items(entity, items) > 0);
    if (tags)
        write_tags(nbt, entity, tags, *drawn);
    pool_free(&pool);
    return tags != NULL;
}
