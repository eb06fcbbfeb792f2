#include "tools/export/java/block_entities.h"

#include "tools/export/java/items.h"
#include "tools/export/java/saved_tags.h"
#include "tools/numbers.h"

#include <inttypes.h>
#include <string.h>

#define BLANK_TEXT "{messages:['\"\"','\"\"','\"\"','\"\"'],color:black,has_glowing_text:0b}"
#define WILD_BEE "{entity_data:{id:'minecraft:bee'},ticks_in_hive:0,min_ticks_in_hive:600}"

/* A gateway of the outer islands leads back to the platform. */
static const default_tags block_defaults[] = {
    {"*", "keepPacked:0b"},
    {"chest trapped_chest barrel shulker_box dispenser dropper hopper furnace smoker blast_furnace "
     "brewing_stand campfire chiseled_bookshelf crafter",
     "Items:[]"},
    {"furnace smoker blast_furnace", "BurnTime:0s,CookTime:0s,CookTimeTotal:0s,RecipesUsed:{}"},
    {"brewing_stand", "BrewTime:0s,Fuel:0b"},
    {"campfire", "CookingTimes:[I;0,0,0,0],CookingTotalTimes:[I;0,0,0,0]"},
    {"hopper", "TransferCooldown:0"},
    {"sign hanging_sign", "front_text:" BLANK_TEXT ",back_text:" BLANK_TEXT ",is_waxed:0b"},
    {"beacon", "Levels:0"},
    {"beehive", "bees:[]"},
    {"comparator", "OutputSignal:0"},
    {"end_gateway", "Age:0L,ExactTeleport:1b,exit_portal:[I;100,50,0]"},
    {"mob_spawner", "Delay:20s,MinSpawnDelay:200s,MaxSpawnDelay:800s,SpawnCount:4s,SpawnRange:4s,"
                    "MaxNearbyEntities:6s,RequiredPlayerRange:16s,SpawnPotentials:[]"},
    {"sculk_catalyst", "cursors:[]"},
    {"*sculk_sensor", "last_vibration_frequency:0,listener:" IDLE_LISTENER},
    {"sculk_shrieker", "warning_level:0,listener:" IDLE_LISTENER},
    {"vault", "config:{key_item:{id:'minecraft:trial_key',count:1}},server_data:{},shared_data:{}"},
};

static tree_draft blank_entity(memory_pool *pool, const char *id, trm_position at) {
    tree_draft tags = draft_object(pool, "");
    set_id(&tags, "id", id);
    set_coordinates(&tags, "x", "y", "z", at);
    set_defaults(&tags, id, block_defaults, COUNT_OF(block_defaults));
    return tags;
}

/* How many mobs a trial sends, and what its undead wear under an omen. */
typedef struct trial_kind {
    const char *mobs;
    const char *normal, *ominous, *equipment; /* SNBT */
} trial_kind;

#define THREE_AT_ONCE "simultaneous_mobs:3f"
#define EQUIPMENT(kind)                                                                            \
    "equipment:{loot_table:'minecraft:equipment/trial_chamber_" kind "',slot_drop_chances:0f}"
#define TRIAL_PACE "ticks_between_spawn:20,simultaneous_mobs_added_per_player:0.5f"

static const trial_kind trial_kinds[] = {
    {"breeze", "simultaneous_mobs:1f,total_mobs:2f,total_mobs_added_per_player:1f",
     "total_mobs:4f,total_mobs_added_per_player:1f", ""},
    {"zombie husk", THREE_AT_ONCE, THREE_AT_ONCE, EQUIPMENT("melee")},
    {"skeleton stray bogged", THREE_AT_ONCE, THREE_AT_ONCE, EQUIPMENT("ranged")},
    {"*", THREE_AT_ONCE, "simultaneous_mobs:4f,total_mobs:12f", ""},
};

/* Under an omen 3 trials in 10 give the key to the ominous vaults. */
static void set_trial(tree_draft *tags, const char *mob) {
    const char *const id = snbt_id(tags->pool, mob);
    const trial_kind *kind = trial_kinds;
    while (!trm_name_matches(mob, kind->mobs))
        kind++;
    draft_snbt(tags,
               "normal_config:{" TRIAL_PACE
               ",%s,spawn_potentials:[{data:{entity:{id:%s}},weight:1}]}",
               kind->normal, id);
    draft_snbt(tags,
               "ominous_config:{" TRIAL_PACE
               ",%s,spawn_potentials:[{data:{entity:{id:%s},%s},weight:1}],"
               "loot_tables_to_eject:["
               "{data:'minecraft:spawners/ominous/trial_chamber/key',weight:3},"
               "{data:'minecraft:spawners/ominous/trial_chamber/consumables',weight:7}]}",
               kind->ominous, id, kind->equipment);
}

static void set_variant(tree_draft *tags, const trm_entity *entity) {
    if (strcmp(entity->id, "mob_spawner") == 0)
        draft_snbt(tags, "SpawnData:{entity:{id:%s}}", snbt_id(tags->pool, entity->variant));
    else if (strcmp(entity->id, "trial_spawner") == 0)
        set_trial(tags, entity->variant);
    else if (strcmp(entity->id, "vault") == 0 && strcmp(entity->variant, "ominous") == 0)
        draft_snbt(tags, "config:{key_item:{id:'minecraft:ominous_trial_key',count:1},"
                         "loot_table:'minecraft:chests/trial_chambers/reward_ominous'}");
}

static void write_listed(nbt_writer *nbt, const trm_entity *entity, const trm_pack *pack) {
    memory_pool pool = {0};
    tree_draft tags = blank_entity(&pool, entity->id, entity->position);
    if (!java_set_saved_tags(&tags, pack, entity) && entity->variant)
        set_variant(&tags, entity);
    java_set_contents(&tags, entity, pack);
    write_element(nbt, &tags);
}

/* One that is not tracked needs no lodestone. */
static void set_compass(tree_draft *chest, trm_position target) {
    draft_snbt(chest,
               "Items:[{Slot:13b,id:'minecraft:compass',count:1,components:{"
               "'minecraft:custom_name':'\"To the stronghold\"','minecraft:lodestone_tracker':"
               "{tracked:0b,target:{dimension:'minecraft:overworld',"
               "pos:[I;%" PRId32 ",%" PRId32 ",%" PRId32 "]}}}}]",
               target.x, target.y, target.z);
}

static void write_unlisted(nbt_writer *nbt, added_block block) {
    memory_pool pool = {0};
    tree_draft tags = blank_entity(&pool, trm_state_block_entity(block.state), block.position);
    if (block.compass)
        set_compass(&tags, *block.compass);
    if (strcmp(trm_state_block(block.state), "bee_nest") == 0)
        draft_snbt(&tags, "bees:[" WILD_BEE "," WILD_BEE "]");
    write_element(nbt, &tags);
}

static bool is_listed(const trm_chunk *chunk, trm_position at) {
    for (size_t i = 0; i < chunk->block_entity_count; i++) {
        const trm_position listed = chunk->block_entities[i].position;
        if (listed.x == at.x && listed.y == at.y && listed.z == at.z)
            return true;
    }
    return false;
}

static void write_all_unlisted(nbt_writer *nbt, const trm_chunk *chunk, trm_block block,
                               trm_state state) {
    const trm_block *const end = chunk->blocks + (ptrdiff_t)256 * chunk->height;
    for (const trm_block *next = chunk->blocks;
         (next = memchr(next, block, (size_t)(end - next))) != NULL; next++) {
        const int32_t index = (int32_t)(next - chunk->blocks);
        const trm_position at =
            place_in_chunk(chunk, index / chunk->height, chunk->min_y + index % chunk->height);
        if (!is_listed(chunk, at))
            write_unlisted(nbt, (added_block){at, state, NULL});
    }
}

void java_write_block_entities(nbt_writer *nbt, const java_chunk *source) {
    const trm_chunk *const chunk = source->around.chunks[4];
    const join_block *const blocks = source->around.blocks[4];
    nbt_open_list(nbt, "block_entities");
    for (size_t i = 0; i < chunk->block_entity_count; i++)
        write_listed(nbt, &chunk->block_entities[i], source->pack);
    for (size_t block = 0; block < trm_palette_size(chunk->palette); block++)
        if (trm_state_block_entity(blocks[block].state))
            write_all_unlisted(nbt, chunk, (trm_block)block, blocks[block].state);
    for (size_t i = 0; i < source->added_count; i++)
        if (trm_state_block_entity(source->added[i].state))
            write_unlisted(nbt, source->added[i]);
    nbt_close_list(nbt);
}
