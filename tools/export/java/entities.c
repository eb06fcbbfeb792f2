#include "tools/export/java/entities.h"

#include "gen/core/fixed.h"
#include "tools/export/java/java.h"
#include "tools/export/java/saved_tags.h"

#include <stdio.h>
#include <string.h>

static const char *const wool_colours[] = {
    "white",      "orange", "magenta", "light_blue", "yellow", "lime",  "pink", "gray",
    "light_gray", "cyan",   "purple",  "blue",       "brown",  "green", "red",  "black",
};

/* A book only stores its enchantment. */
static void write_enchantment(nbt_writer *nbt, const trm_item *item) {
    const bool book = strcmp(item->id, "enchanted_book") == 0;
    char key[JAVA_MAX_KEY_BYTES];
    snprintf(key, sizeof key, "%s%s",
             strchr(item->enchantment, ':') ? "" : "minecraft:", item->enchantment);
    nbt_open_compound(nbt, "components");
    nbt_open_compound(nbt, book ? "minecraft:stored_enchantments" : "minecraft:enchantments");
    nbt_open_compound(nbt, "levels");
    nbt_int(nbt, key, item->enchantment_level);
    nbt_close_compound(nbt);
    nbt_close_compound(nbt);
    nbt_close_compound(nbt);
}

static void write_stack(nbt_writer *nbt, const trm_item *item) {
    nbt_id(nbt, "id", item->id);
    nbt_int(nbt, "count", item->count);
    if (item->enchantment)
        write_enchantment(nbt, item);
}

static void write_only_item(nbt_writer *nbt, const char *key, const trm_item *item) {
    nbt_open_compound(nbt, key);
    write_stack(nbt, item);
    nbt_close_compound(nbt);
}

static void write_items(nbt_writer *nbt, const trm_entity *entity) {
    trm_item items[TRM_CONTAINER_SLOTS];
    if (!entity->loot)
        return;
    const size_t count = trm_entity_items(entity, items);
    if (strcmp(entity->id, "brushable_block") == 0 || strcmp(entity->id, "decorated_pot") == 0) {
        if (count > 0)
            write_only_item(nbt, "item", &items[0]);
        return;
    }
    nbt_open_list(nbt, "Items");
    for (size_t i = 0; i < count; i++) {
        nbt_open_compound(nbt, NULL);
        nbt_byte(nbt, "Slot", items[i].slot);
        write_stack(nbt, &items[i]);
        nbt_close_compound(nbt);
    }
    nbt_close_list(nbt);
}

/* True if a pack has said all that there is to say of it. */
static bool write_contents(nbt_writer *nbt, const trm_pack *pack, const trm_entity *entity) {
    bool drawn = true;
    const bool is_saved = java_write_saved_tags(nbt, pack, entity, &drawn);
    if (drawn)
        write_items(nbt, entity);
    return is_saved;
}

static void write_spawn_data(nbt_writer *nbt, const char *key, const char *mob) {
    nbt_open_compound(nbt, key);
    nbt_open_compound(nbt, "entity");
    nbt_id(nbt, "id", mob);
    nbt_close_compound(nbt);
    nbt_close_compound(nbt);
}

/* Under an omen a trial gives the key to the ominous vaults. */
static void write_trial(nbt_writer *nbt, const char *mob, bool ominous) {
    nbt_open_compound(nbt, ominous ? "ominous_config" : "normal_config");
    if (ominous) {
        nbt_open_list(nbt, "loot_tables_to_eject");
        nbt_open_compound(nbt, NULL);
        nbt_id(nbt, "data", "spawners/ominous/trial_chamber/key");
        nbt_int(nbt, "weight", 1);
        nbt_close_compound(nbt);
        nbt_close_list(nbt);
    }
    nbt_open_list(nbt, "spawn_potentials");
    nbt_open_compound(nbt, NULL);
    write_spawn_data(nbt, "data", mob);
    nbt_int(nbt, "weight", 1);
    nbt_close_compound(nbt);
    nbt_close_list(nbt);
    nbt_close_compound(nbt);
}

/* The game's defaults serve for delays, ranges and rewards, and for a vault that is not ominous. */
static void write_block_variant(nbt_writer *nbt, const trm_entity *entity) {
    if (strcmp(entity->id, "mob_spawner") == 0) {
        nbt_short(nbt, "Delay", 20);
        write_spawn_data(nbt, "SpawnData", entity->variant);
    } else if (strcmp(entity->id, "trial_spawner") == 0) {
        write_trial(nbt, entity->variant, false);
        write_trial(nbt, entity->variant, true);
    } else if (strcmp(entity->id, "vault") == 0 && strcmp(entity->variant, "ominous") == 0) {
        nbt_open_compound(nbt, "config");
        write_only_item(nbt, "key_item", &(const trm_item){.id = "ominous_trial_key", .count = 1});
        nbt_id(nbt, "loot_table", "chests/trial_chambers/reward_ominous");
        nbt_close_compound(nbt);
    }
}

static void open_block_entity(nbt_writer *nbt, const char *id, trm_position at) {
    nbt_open_compound(nbt, NULL);
    nbt_id(nbt, "id", id);
    nbt_int(nbt, "x", at.x);
    nbt_int(nbt, "y", at.y);
    nbt_int(nbt, "z", at.z);
    nbt_byte(nbt, "keepPacked", false);
}

static bool lists_block_entity(const trm_chunk *chunk, trm_position at) {
    for (size_t i = 0; i < chunk->block_entity_count; i++) {
        const trm_position listed = chunk->block_entities[i].position;
        if (listed.x == at.x && listed.y == at.y && listed.z == at.z)
            return true;
    }
    return false;
}

static void write_blank_block_entities(nbt_writer *nbt, const trm_chunk *chunk, trm_block block,
                                       const char *id) {
    const trm_block *const end = chunk->blocks + (ptrdiff_t)256 * chunk->height;
    for (const trm_block *next = chunk->blocks;
         (next = memchr(next, block, (size_t)(end - next))) != NULL; next++) {
        const int32_t index = (int32_t)(next - chunk->blocks);
        const int32_t column = index / chunk->height;
        const trm_position at = {chunk->x * 16 + (column & 15),
                                 chunk->min_y + index % chunk->height,
                                 chunk->z * 16 + (column >> 4)};
        if (!lists_block_entity(chunk, at)) {
            open_block_entity(nbt, id, at);
            nbt_close_compound(nbt);
        }
    }
}

void java_write_block_entities(nbt_writer *nbt, const trm_chunk *chunk, const block_table *table,
                               const trm_pack *pack) {
    nbt_open_list(nbt, "block_entities");
    for (size_t i = 0; i < chunk->block_entity_count; i++) {
        const trm_entity *const entity = &chunk->block_entities[i];
        open_block_entity(nbt, entity->id, entity->position);
        const bool is_saved = write_contents(nbt, pack, entity);
        if (!is_saved && entity->variant)
            write_block_variant(nbt, entity);
        if (!is_saved &&
            strcmp(entity->id, "end_gateway") == 0) { /* it leads back to the platform */
            nbt_ints(nbt, "exit_portal", (const int32_t[]){100, 50, 0}, 3);
            nbt_byte(nbt, "ExactTeleport", true);
        }
        nbt_close_compound(nbt);
    }
    for (size_t block = 0; block < TRM_COUNT(table->states); block++)
        if (table->states[block].entity)
            write_blank_block_entities(nbt, chunk, (trm_block)block, table->states[block].entity);
    nbt_close_list(nbt);
}

static const char *villager_type_in(const char *biome) {
    static const struct {
        const char *part_of_name, *type;
    } types[] = {
        {"desert", "desert"}, {"savanna", "savanna"}, {"snowy", "snow"}, {"taiga", "taiga"}};
    for (size_t i = 0; i < TRM_COUNT(types); i++)
        if (strstr(biome, types[i].part_of_name))
            return types[i].type;
    return "plains";
}

/* A villager without experience would give up a profession that has no work block near. */
static void write_villager(nbt_writer *nbt, const trm_chunk *chunk, const trm_entity *entity) {
    nbt_open_compound(nbt, "VillagerData");
    nbt_id(nbt, "profession", entity->variant);
    nbt_id(nbt, "type", villager_type_in(java_biome_at(chunk, entity->position)));
    nbt_int(nbt, "level", 1);
    nbt_close_compound(nbt);
    nbt_int(nbt, "Xp", strcmp(entity->variant, "none") != 0);
}

/* The frame lies face up on the block below it. */
static void write_framed_item(nbt_writer *nbt, const trm_entity *entity) {
    write_only_item(nbt, "Item", &(const trm_item){.id = entity->variant, .count = 1});
    nbt_byte(nbt, "Facing", 1);
    nbt_int(nbt, "TileX", entity->position.x);
    nbt_int(nbt, "TileY", entity->position.y);
    nbt_int(nbt, "TileZ", entity->position.z);
}

static void write_variant(nbt_writer *nbt, const trm_chunk *chunk, const trm_entity *entity) {
    if (strcmp(entity->id, "item_frame") == 0)
        write_framed_item(nbt, entity);
    if (strcmp(entity->id, "villager") == 0)
        write_villager(nbt, chunk, entity);
    if (strcmp(entity->id, "sheep") == 0)
        for (size_t i = 0; i < TRM_COUNT(wool_colours); i++)
            if (strcmp(entity->variant, wool_colours[i]) == 0)
                nbt_byte(nbt, "Color", (int32_t)i);
}

static void write_triple(nbt_writer *nbt, const char *key, double x, double y, double z) {
    nbt_open_list(nbt, key);
    nbt_double(nbt, NULL, x);
    nbt_double(nbt, NULL, y);
    nbt_double(nbt, NULL, z);
    nbt_close_list(nbt);
}

static void write_plain_entity(nbt_writer *nbt, const trm_chunk *chunk, int32_t index) {
    const trm_entity *const entity = &chunk->entities[index];
    const trm_position at = entity->position;
    const uint32_t scatter =
        ((uint32_t)at.x * 31 + (uint32_t)at.z + (uint32_t)index) * UINT32_C(0x9E3779B1);
    const bool is_cart = strstr(entity->id, "minecart") != NULL;
    write_triple(nbt, "Pos", at.x + 0.5, at.y, at.z + 0.5);
    nbt_open_list(nbt, "Rotation");
    nbt_float(nbt, NULL, is_cart ? 0 : (float)((scatter >> 16) % 360));
    nbt_float(nbt, NULL, 0);
    nbt_close_list(nbt);
    nbt_short(nbt, "Air", 300);
    nbt_byte(nbt, "PersistenceRequired", true);
    if (entity->variant)
        write_variant(nbt, chunk, entity);
}

static void write_entity(nbt_writer *nbt, const trm_chunk *chunk, int32_t index,
                         const trm_config *config) {
    const trm_entity *const entity = &chunk->entities[index];
    const int32_t uuid[4] = {(int32_t)(config->seed ^ config->seed >> 32), chunk->x, chunk->z,
                             (int32_t)chunk->dimension << 16 | (index + 1)};
    nbt_open_compound(nbt, NULL);
    nbt_id(nbt, "id", entity->id);
    nbt_ints(nbt, "UUID", uuid, TRM_COUNT(uuid));
    write_triple(nbt, "Motion", 0, 0, 0);
    if (!write_contents(nbt, config->pack, entity))
        write_plain_entity(nbt, chunk, index);
    nbt_close_compound(nbt);
}

void java_append_entity_chunk(byte_buffer *out, const trm_chunk *chunk, const trm_config *config) {
    nbt_writer nbt = {.out = out};
    nbt_open_compound(&nbt, "");
    nbt_int(&nbt, "DataVersion", JAVA_DATA_VERSION);
    nbt_ints(&nbt, "Position", (const int32_t[]){chunk->x, chunk->z}, 2);
    nbt_open_list(&nbt, "Entities");
    for (int32_t i = 0; i < chunk->entity_count; i++)
        write_entity(&nbt, chunk, i, config);
    nbt_close_list(&nbt);
    nbt_close_compound(&nbt);
}
