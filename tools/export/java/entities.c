#include "tools/export/java/entities.h"

#include "tools/export/java/items.h"
#include "tools/export/java/mobs.h"
#include "tools/export/java/saved_tags.h"
#include "tools/format/java.h"
#include "tools/numbers.h"

#include <inttypes.h>

/* Frames lie face up on the block below them. */
static const default_tags entity_defaults[] = {
    {"*", "Motion:[0d,0d,0d],Air:300s,Fire:-1s,FallDistance:0f,OnGround:0b,Invulnerable:0b,"
          "PortalCooldown:0"},
    {"*item_frame", "Facing:1b,Fixed:0b,Invisible:0b,ItemDropChance:1f,ItemRotation:0b"},
    {"end_crystal", "ShowBottom:1b"},
};

/* Mobs look any way. */
static void set_place(tree_draft *tags, const trm_entity *entity, size_t index, bool is_mob) {
    const trm_position at = entity->position;
    const uint32_t scatter =
        ((uint32_t)at.x * 31 + (uint32_t)at.z + (uint32_t)index) * UINT32_C(0x9E3779B1);
    draft_snbt(tags, "Pos:[%.1fd,%" PRId32 "d,%.1fd],Rotation:[%" PRIu32 "f,0f]", at.x + 0.5, at.y,
               at.z + 0.5, is_mob ? (scatter >> 16) % 360 : 0);
    if (trm_name_matches(entity->id, "painting *item_frame"))
        set_coordinates(tags, "TileX", "TileY", "TileZ", at);
}

static void write_entity(nbt_writer *nbt, const trm_chunk *chunk, size_t index,
                         const trm_config *config) {
    const trm_entity *const entity = &chunk->entities[index];
    memory_pool pool = {0};
    tree_draft tags = draft_object(&pool, "");
    trm_mob mob;
    const bool is_mob = trm_entity_mob(config->seed, chunk, index, &mob) == TRM_OK;
    set_id(&tags, "id", entity->id);
    draft_snbt(&tags, "UUID:[I;%" PRId32 ",%" PRId32 ",%" PRId32 ",%" PRId32 "]",
               (int32_t)(config->seed ^ config->seed >> 32), chunk->x, chunk->z,
               (int32_t)chunk->dimension << 16 | (int32_t)(index + 1));
    set_defaults(&tags, entity->id, entity_defaults, COUNT_OF(entity_defaults));
    set_place(&tags, entity, index, is_mob);
    if (is_mob)
        java_set_mob(&tags, entity->id, &mob, chunk->dimension);
    if (!java_set_saved_tags(&tags, config->pack, entity) && entity->variant &&
        trm_name_matches(entity->id, "*item_frame"))
        draft_set(&tags,
                  java_item(&pool, "Item", &(trm_item){entity->variant, .count = 1}, NULL).value);
    java_set_contents(&tags, entity, config->pack);
    write_element(nbt, &tags);
}

void java_append_entity_chunk(byte_buffer *out, const trm_chunk *chunk, const trm_config *config) {
    nbt_writer nbt = {.out = out};
    nbt_open_compound(&nbt, "");
    nbt_int(&nbt, "DataVersion", JAVA_DATA_VERSION);
    nbt_ints(&nbt, "Position", (const int32_t[]){chunk->x, chunk->z}, 2);
    nbt_open_list(&nbt, "Entities");
    for (size_t i = 0; i < chunk->entity_count; i++)
        write_entity(&nbt, chunk, i, config);
    nbt_close_list(&nbt);
    nbt_close_compound(&nbt);
}
