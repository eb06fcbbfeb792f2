#include "tools/pack/bedrock/contents.h"

#include "tools/format/json.h"
#include "tools/pack/bedrock/blocks.h"
#include "tools/pack/bedrock/words.h"
#include "tools/pack/compiler/block_facts.h"
#include "tools/pack/source/patterns.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#define SIGN_LINES 4
#define MAX_SLOTS 54
#define MAX_ENCHANTMENTS 16
#define BABY_AGE (-24000)

static const char renamed_items[] =
    "appleEnchanted:enchanted_golden_apple appleenchanted:enchanted_golden_apple beetroot:beetroot "
    "boat:oak_boat chorus_fruit_popped:popped_chorus_fruit clownfish:tropical_fish "
    "cooked_fish:cooked_cod empty_map:map emptymap:map fireball:fire_charge "
    "fireworks:firework_rocket fish:cod frame:item_frame glow_frame:glow_item_frame "
    "horsearmordiamond:diamond_horse_armor horsearmorgold:golden_horse_armor "
    "horsearmoriron:iron_horse_armor horsearmorleather:leather_horse_armor "
    "lodestone_compass:compass melon:melon_slice muttonCooked:cooked_mutton muttonRaw:mutton "
    "netherbrick:nether_brick netherstar:nether_star scute:turtle_scute sign:oak_sign "
    "speckled_melon:glistering_melon_slice totem:totem_of_undying turtle_shell_piece:turtle_scute "
    "zombie_pigman_spawn_egg:zombified_piglin_spawn_egg";

static const char old_dyes[] =
    "ink_sac red_dye green_dye cocoa_beans lapis_lazuli purple_dye cyan_dye light_gray_dye "
    "gray_dye "
    "pink_dye lime_dye yellow_dye light_blue_dye magenta_dye orange_dye bone_meal black_dye "
    "brown_dye blue_dye white_dye";

static const char heads[] = "skeleton_skull wither_skeleton_skull zombie_head player_head "
                            "creeper_head dragon_head piglin_head";

static const char enchantments[] =
    "protection fire_protection feather_falling blast_protection projectile_protection thorns "
    "respiration depth_strider aqua_affinity sharpness smite bane_of_arthropods knockback "
    "fire_aspect looting efficiency silk_touch unbreaking fortune power punch flame infinity "
    "luck_of_the_sea lure frost_walker mending binding_curse vanishing_curse impaling riptide "
    "loyalty channeling multishot piercing quick_charge soul_speed swift_sneak wind_burst density "
    "breach";

static const char renamed_loot[] =
    "buriedtreasure:buried_treasure dispenser_trap:jungle_temple_dispenser "
    "monster_room:simple_dungeon shipwreck:shipwreck_map shipwrecksupply:shipwreck_supply "
    "shipwrecktreasure:shipwreck_treasure";

static const char renamed_entities[] =
    "ender_crystal:end_crystal evocation_illager:evoker tropicalfish:tropical_fish "
    "villager_v2:villager zombie_pigman:zombified_piglin zombie_villager_v2:zombie_villager";

/* Java has no such thing, or it would lack what makes it one. */
static const char dropped_entities[] = "agent npc tripod_camera player item xp_orb painting "
                                       "leash_knot falling_block fishing_hook arrow thrown_trident";

static const char *word_at(memory_pool *pool, const char *words, int64_t place) {
    return words_value(pool, words, pool_print(pool, "%" PRId64, place));
}

static const char *respelled(memory_pool *pool, const char *words, const char *name) {
    const char *const other = words_value(pool, words, name);
    return other ? other : name;
}

static const char *text_in(const tree_value *object, const char *key) {
    return tree_text(tree_get(object, key), "");
}

/* NULL unless the number makes the name. */
static const char *item_by_data(memory_pool *pool, const char *name, int32_t data) {
    if (trm_name_matches(name, "bed banner"))
        return pool_print(pool, "%s_%s",
                          word_at(pool, DYE_COLOURS, (name[1] == 'a' ? ~data : data) & 15), name);
    if (strcmp(name, "coal") == 0 && data == 1)
        return "charcoal";
    if (strcmp(name, "bucket") == 0)
        return word_at(pool, "1:milk_bucket 8:water_bucket 10:lava_bucket", data);
    if (strcmp(name, "skull") == 0)
        return word_at(pool, heads, data);
    return strcmp(name, "dye") == 0 ? word_at(pool, old_dyes, data) : NULL;
}

const char *bedrock_item_id(memory_pool *pool, const char *id, int32_t data) {
    const char *name = without_game_namespace(id);
    const char *const colon = strrchr(name, ':');
    if (colon && colon[1] != '\0' && colon[1 + strspn(colon + 1, "0123456789")] == '\0') {
        data = (int32_t)(strtol(colon + 1, NULL, 10) & INT16_MAX);
        name = pool_text(pool, name, (size_t)(colon - name));
    }
    if (strchr(name, ':'))
        return name;
    const char *java = item_by_data(pool, name, data);
    if (!java)
        java = words_value(pool, renamed_items, name);
    if (!java && trm_name_matches(name, "record_*"))
        java = words_replace(pool, name, "record", "music_disc");
    if (!java) {
        tree_draft states = draft_object(pool, "");
        draft_add(&states, tree_of_text("color", word_at(pool, DYE_COLOURS, data & 15)));
        java = bedrock_block_name(pool, name, &states.value).name;
    }
    return with_game_namespace(pool, java);
}

const char *bedrock_loot_id(memory_pool *pool, const char *path) {
    if (trm_name_matches(path, "loot_tables/*"))
        path = strchr(path, '/') + 1;
    if (trm_name_matches(path, "*.json"))
        path = pool_text(pool, path, (size_t)(strrchr(path, '.') - path));
    if (trm_name_matches(path, "chests/*"))
        path = pool_print(pool, "chests/%s", respelled(pool, renamed_loot, strchr(path, '/') + 1));
    else if (trm_name_matches(path, "entities/*_brushable_block"))
        path = words_replace(pool, words_replace(pool, path, "entities", "archaeology"),
                             "_brushable_block", "");
    return with_game_namespace(pool, path);
}

static void complete_head(java_block *block, memory_pool *pool, const tree_value *block_entity) {
    const bool on_wall = strstr(block->name, "_wall_") != NULL;
    const char *const kind =
        word_at(pool, heads, tree_integer(tree_get(block_entity, "SkullType"), -1));
    if (kind && trm_name_matches(block->name, "skeleton_*"))
        block->name = on_wall
                          ? words_replace(pool, words_replace(pool, kind, "_skull", "_wall_skull"),
                                          "_head", "_wall_head")
                          : kind;
    const int32_t degrees = tree_int32(tree_get(block_entity, "Rotation"), 0) % 360 + 360;
    if (!on_wall)
        java_block_set(block, "rotation",
                       pool_print(pool, "%" PRId32, (degrees * 16 + 180) / 360 % 16));
}

void bedrock_complete_block(java_block *block, memory_pool *pool, const tree_value *block_entity) {
    const tree_value *const plant = tree_get(block_entity, "PlantBlock");
    if (strcmp(block->name, "red_bed") == 0) {
        block->name = without_game_namespace(
            bedrock_item_id(pool, "bed", tree_int32(tree_get(block_entity, "color"), 14)));
    } else if (trm_name_matches(block->name, "white_banner white_wall_banner")) {
        const int32_t base = tree_int32(tree_get(block_entity, "Base"), 15);
        block->name =
            words_replace(pool, block->name, "white", word_at(pool, DYE_COLOURS, ~base & 15));
    } else if (tree_text_is(tree_get(block_entity, "id"), "Skull")) {
        complete_head(block, pool, block_entity);
    } else if (strcmp(block->name, "flower_pot") == 0 && plant) {
        const char *const name = bedrock_block(pool, plant).name;
        if (strcmp(name, "air") != 0 && !strchr(name, ':'))
            block->name = pool_print(pool, "potted_%s%s", name,
                                     trm_name_matches(name, "*azalea") ? "_bush" : "");
    } else if (strcmp(block->name, "note_block") == 0) {
        const uint32_t note = (uint32_t)tree_int32(tree_get(block_entity, "note"), 0);
        java_block_set(block, "note", pool_print(pool, "%" PRIu32, note % 25));
    }
}

static tree_value wrapped(memory_pool *pool, const char *key, tree_value member) {
    tree_draft object = draft_object(pool, key);
    draft_add(&object, member);
    return object.value;
}

static void add_enchantments(tree_draft *stack, const char *id, const tree_value *list) {
    memory_pool *const pool = stack->pool;
    tree_draft levels = draft_object(pool, "levels");
    for (size_t i = 0; i < tree_count(list) && i < MAX_ENCHANTMENTS; i++) {
        const tree_value *const entry = tree_at(list, i);
        const char *const name =
            word_at(pool, enchantments, tree_integer(tree_get(entry, "id"), -1));
        if (name)
            draft_set(&levels, tree_of_integer(with_game_namespace(pool, name), TAG_INT,
                                               tree_int32(tree_get(entry, "lvl"), 1)));
    }
    const char *const key = strcmp(id, "minecraft:enchanted_book") == 0
                                ? "minecraft:stored_enchantments"
                                : "minecraft:enchantments";
    if (levels.value.count > 0)
        draft_add(stack, wrapped(pool, "components", wrapped(pool, key, levels.value)));
}

/* Empty if there is nothing in it. */
static tree_value stack_of(memory_pool *pool, const char *key, const tree_value *item) {
    tree_draft stack = draft_object(pool, key);
    const int32_t count = tree_int32(tree_get(item, "Count"), 0);
    if (count <= 0 || text_in(item, "Name")[0] == '\0')
        return stack.value;
    const char *const id =
        tree_get(item, "Block") && trm_name_matches(text_in(item, "Name"), "minecraft:*")
            ? with_game_namespace(
                  pool, bedrock_block_name(pool, without_game_namespace(text_in(item, "Name")),
                                           tree_path(item, "Block/states"))
                            .name)
            : bedrock_item_id(pool, text_in(item, "Name"), tree_int32(tree_get(item, "Damage"), 0));
    draft_add(&stack, tree_of_text("id", id));
    draft_add(&stack, tree_of_integer("count", TAG_INT, count));
    if (tree_get(item, "Slot"))
        draft_add(&stack,
                  tree_of_integer("Slot", TAG_BYTE, tree_integer(tree_get(item, "Slot"), 0) & 127));
    add_enchantments(&stack, id, tree_path(item, "tag/ench"));
    return stack.value;
}

static void add_stack(tree_draft *holder, const char *key, const tree_value *item) {
    const tree_value stack = stack_of(holder->pool, key, item);
    if (stack.count > 0)
        draft_add(holder, stack);
}

static void add_inventory(tree_draft *holder, const tree_value *source, const char *key) {
    const tree_value *const items = tree_get(source, key);
    tree_draft list = draft_list(holder->pool, "Items");
    for (size_t i = 0; i < tree_count(items) && i < MAX_SLOTS; i++)
        add_stack(&list, "", tree_at(items, i));
    if (list.value.count > 0)
        draft_add(holder, list.value);
    if (text_in(source, "LootTable")[0] != '\0')
        draft_add(holder, tree_of_text("LootTable", bedrock_loot_id(holder->pool,
                                                                    text_in(source, "LootTable"))));
}

/* Java keeps what a player wrote as a JSON string. */
static tree_value written_text(memory_pool *pool, const char *key, const char *text,
                               size_t length) {
    byte_buffer quoted = {0};
    json_string(&(json_writer){.out = &quoted}, NULL, pool_text(pool, text, length));
    const tree_value value =
        tree_of_text(key, pool_text(pool, (const char *)quoted.bytes, quoted.count));
    buffer_free(&quoted);
    return value;
}

static void add_custom_name(tree_draft *holder, const tree_value *source) {
    const char *const name = text_in(source, "CustomName");
    if (name[0] != '\0')
        draft_add(holder, written_text(holder->pool, "CustomName", name, strlen(name)));
}

static void add_sign_side(tree_draft *sign, const char *key, const char *text) {
    tree_draft lines = draft_list(sign->pool, "messages");
    for (int32_t i = 0; i < SIGN_LINES; i++) {
        const size_t length = strcspn(text, "\n");
        draft_add(&lines, written_text(sign->pool, "", text, length));
        text += length + (text[length] == '\n');
    }
    draft_add(sign, wrapped(sign->pool, key, lines.value));
}

static void add_jigsaw(tree_draft *jigsaw, const tree_value *source) {
    static const char *const ids[][2] = {
        {"name", "name"}, {"target", "target"}, {"pool", "target_pool"}};
    static const char *const priorities[] = {"selection_priority", "placement_priority"};
    memory_pool *const pool = jigsaw->pool;
    for (size_t i = 0; i < 3; i++) {
        const char *const id = text_in(source, ids[i][1]);
        draft_add(jigsaw, tree_of_text(ids[i][0], with_game_namespace(pool, id[0] ? id : "empty")));
    }
    for (size_t i = 0; i < 2; i++)
        draft_add(jigsaw, tree_of_integer(priorities[i], TAG_INT,
                                          tree_int32(tree_get(source, priorities[i]), 0)));
    draft_add(jigsaw, tree_of_text("joint", tree_text(tree_get(source, "joint"), "rollable")));
    java_block final = bedrock_block(
        pool, text_in(source, "final_state")[0] ? tree_get(source, "final_state") : NULL);
    byte_buffer spelling = {0};
    final.name = with_game_namespace(pool, final.name);
    java_block_spell(&final, &spelling);
    draft_add(jigsaw, tree_of_text("final_state", pool_print(pool, "%s", buffer_text(&spelling))));
    buffer_free(&spelling);
}

static const char *entity_id(memory_pool *pool, const char *id) {
    return with_game_namespace(pool, respelled(pool, renamed_entities, without_game_namespace(id)));
}

tree_value bedrock_block_entity(memory_pool *pool, const java_block *block,
                                const tree_value *block_entity) {
    tree_draft nbt = draft_object(pool, "nbt");
    const char *const id = block_entity_id(block->name);
    if (!id || text_in(block_entity, "id")[0] == '\0')
        return nbt.value;
    draft_add(&nbt, tree_of_text("id", with_game_namespace(pool, id)));
    add_inventory(&nbt, block_entity, "Items");
    add_stack(&nbt, "item", tree_get(block_entity, "item"));
    add_custom_name(&nbt, block_entity);
    const char *const mob = text_in(block_entity, "EntityIdentifier");
    if (mob[0] != '\0')
        draft_add(&nbt, wrapped(pool, "SpawnData",
                                wrapped(pool, "entity", tree_of_text("id", entity_id(pool, mob)))));
    if (strcmp(id, "jigsaw") == 0)
        add_jigsaw(&nbt, block_entity);
    if (trm_name_matches(id, "*sign")) {
        const tree_value *const front = tree_get(block_entity, "FrontText");
        add_sign_side(&nbt, "front_text", text_in(front ? front : block_entity, "Text"));
        add_sign_side(&nbt, "back_text", text_in(tree_get(block_entity, "BackText"), "Text"));
    }
    return nbt.value;
}

/* Bedrock lists armour from the head down, Java from the feet up. */
static void add_equipment(tree_draft *nbt, const tree_value *entity) {
    tree_draft armour = draft_list(nbt->pool, "ArmorItems");
    tree_draft hands = draft_list(nbt->pool, "HandItems");
    for (size_t i = 4; i-- > 0;)
        draft_add(&armour, stack_of(nbt->pool, "", tree_at(tree_get(entity, "Armor"), i)));
    draft_add(&hands, stack_of(nbt->pool, "", tree_at(tree_get(entity, "Mainhand"), 0)));
    draft_add(&hands, stack_of(nbt->pool, "", tree_at(tree_get(entity, "Offhand"), 0)));
    draft_add(nbt, armour.value);
    draft_add(nbt, hands.value);
}

static void add_profession(tree_draft *nbt, const char *profession) {
    tree_draft data = draft_object(nbt->pool, "VillagerData");
    draft_add(&data, tree_of_text("profession", with_game_namespace(nbt->pool, profession)));
    draft_add(&data, tree_of_text("type", "minecraft:plains"));
    draft_add(&data, tree_of_integer("level", TAG_INT, 1));
    draft_add(nbt, data.value);
}

tree_value bedrock_entity(memory_pool *pool, const tree_value *entity) {
    tree_draft nbt = draft_object(pool, "nbt");
    const char *const id = text_in(entity, "identifier");
    if (id[0] == '\0' || trm_name_matches(without_game_namespace(id), dropped_entities))
        return nbt.value;
    draft_add(&nbt, tree_of_text("id", entity_id(pool, id)));
    tree_draft rotation = draft_list(pool, "Rotation");
    for (size_t i = 0; i < 2; i++) {
        const int32_t degrees = tree_int32(tree_at(tree_get(entity, "Rotation"), i), 0) % 360;
        draft_add(&rotation, tree_of_real("", TAG_FLOAT, degrees));
    }
    draft_add(&nbt, rotation.value);
    if (tree_bool(tree_get(entity, "IsBaby"), false)) {
        draft_add(&nbt, tree_of_integer("IsBaby", TAG_BYTE, 1));
        draft_add(&nbt, tree_of_integer("Age", TAG_INT, BABY_AGE));
    }
    if (tree_bool(tree_get(entity, "Persistent"), false))
        draft_add(&nbt, tree_of_integer("PersistenceRequired", TAG_BYTE, 1));
    if (tree_get(entity, "Armor"))
        add_equipment(&nbt, entity);
    if (text_in(entity, "PreferredProfession")[0] != '\0')
        add_profession(&nbt, text_in(entity, "PreferredProfession"));
    if (trm_name_matches(id, "*_minecart *chest_boat"))
        add_inventory(&nbt, entity, "ChestItems");
    add_custom_name(&nbt, entity);
    return nbt.value;
}

tree_value bedrock_item_frame(memory_pool *pool, const java_block *block,
                              const tree_value *block_entity) {
    tree_draft nbt = draft_object(pool, "nbt");
    const char *const facing = java_block_get(block, "facing");
    const char *const side =
        words_value(pool, "down:0 up:1 north:2 south:3 west:4 east:5", facing ? facing : "");
    draft_add(&nbt, tree_of_text("id", bedrock_item_id(pool, block->name, 0)));
    draft_add(&nbt, tree_of_integer("Facing", TAG_BYTE, side ? side[0] - '0' : 0));
    add_stack(&nbt, "Item", tree_get(block_entity, "Item"));
    return nbt.value;
}
