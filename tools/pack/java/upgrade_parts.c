#include "tools/format/nbt_text.h"
#include "tools/numbers.h"
#include "tools/pack/java/upgrade.h"
#include "tools/pack/source/patterns.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>

#define ALWAYS INT32_MAX

typedef struct id_rename {
    const char *old, *current;
    int32_t before; /* the DataVersion from which the old id means something else */
} id_rename;

static const id_rename renames[] = {
    {"stone_slab", "smooth_stone_slab", DATA_VERSION_1_14},
    {"sign", "oak_sign", ALWAYS},
    {"rose_red", "red_dye", ALWAYS},
    {"dandelion_yellow", "yellow_dye", ALWAYS},
    {"cactus_green", "green_dye", ALWAYS},
    {"illager_beast", "ravager", ALWAYS},
    {"zombie_pigman", "zombified_piglin", ALWAYS},
    {"zombie_pigman_spawn_egg", "zombified_piglin_spawn_egg", ALWAYS},
    {"grass_path", "dirt_path", ALWAYS},
    {"grass", "short_grass", ALWAYS},
    {"scute", "turtle_scute", ALWAYS},
    {"sweeping", "sweeping_edge", ALWAYS},
};

const char *upgraded_id(const char *id, int32_t data_version) {
    id = without_game_namespace(id);
    for (size_t i = 0; i < COUNT_OF(renames); i++)
        if (data_version < renames[i].before && strcmp(id, renames[i].old) == 0)
            return renames[i].current;
    return id;
}

const tree_value *draft_take(tree_draft *object, const char *key) {
    const tree_value *const member = tree_get(&object->value, key);
    const tree_value *const kept = member ? tree_keep(object->pool, *member) : NULL;
    draft_remove(object, key);
    return kept;
}

void draft_move(tree_draft *from, const char *key, tree_draft *to, const char *new_key) {
    const tree_value *const member = draft_take(from, key);
    if (!member)
        return;
    tree_value moved = *member;
    moved.key = new_key;
    draft_set(to, moved);
}

tree_value upgrade_each(memory_pool *pool, const char *key, const tree_value *list,
                        void (*upgrade)(tree_draft *item)) {
    tree_draft upgraded = draft_list(pool, key);
    for (size_t i = 0; i < tree_count(list); i++) {
        if (!tree_is(tree_at(list, i), TREE_OBJECT))
            continue;
        tree_draft item = draft_copy(pool, tree_at(list, i));
        upgrade(&item);
        draft_add(&upgraded, item.value);
    }
    return upgraded.value;
}

void upgrade_banner_pattern(tree_draft *pattern) {
    /* clang-format off */
    static const char *const names[][2] = {
        {"b", "base"}, {"bl", "square_bottom_left"}, {"br", "square_bottom_right"},
        {"tl", "square_top_left"}, {"tr", "square_top_right"}, {"bs", "stripe_bottom"},
        {"ts", "stripe_top"}, {"ls", "stripe_left"}, {"rs", "stripe_right"},
        {"cs", "stripe_center"}, {"ms", "stripe_middle"}, {"drs", "stripe_downright"},
        {"dls", "stripe_downleft"}, {"ss", "small_stripes"}, {"cr", "cross"},
        {"sc", "straight_cross"}, {"bt", "triangle_bottom"}, {"tt", "triangle_top"},
        {"bts", "triangles_bottom"}, {"tts", "triangles_top"}, {"ld", "diagonal_left"},
        {"rd", "diagonal_up_right"}, {"lud", "diagonal_up_left"}, {"rud", "diagonal_right"},
        {"mc", "circle"}, {"mr", "rhombus"}, {"vh", "half_vertical"}, {"hh", "half_horizontal"},
        {"vhr", "half_vertical_right"}, {"hhb", "half_horizontal_bottom"}, {"bo", "border"},
        {"cbo", "curly_border"}, {"gra", "gradient"}, {"gru", "gradient_up"}, {"bri", "bricks"},
        {"glb", "globe"}, {"cre", "creeper"}, {"sku", "skull"}, {"flo", "flower"},
        {"moj", "mojang"}, {"pig", "piglin"},
    };
    /* clang-format on */
    const char *name = tree_text(draft_take(pattern, "Pattern"), "b");
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (strcmp(name, names[i][0]) == 0)
            name = names[i][1];
    draft_snbt(pattern, "pattern:%s,color:%s", snbt_id(pattern->pool, name),
               java_dye(tree_int32(draft_take(pattern, "Color"), 0)));
}

/* Of a mob, a potion or a stew. Effects had numbers, from 1, before 1.20.2. */
void upgrade_effect(tree_draft *effect) {
    /* clang-format off */
    static const char *const names[] = {
        "speed", "slowness", "haste", "mining_fatigue", "strength", "instant_health",
        "instant_damage", "jump_boost", "nausea", "regeneration", "resistance", "fire_resistance",
        "water_breathing", "invisibility", "blindness", "night_vision", "hunger", "weakness",
        "poison", "wither", "health_boost", "absorption", "saturation", "glowing", "levitation",
        "luck", "unluck", "slow_falling", "conduit_power", "dolphins_grace", "bad_omen",
        "hero_of_the_village", "darkness",
    };
    static const char *const keys[][2] = {
        {"EffectId", "Id"}, {"EffectDuration", "duration"}, {"Duration", "duration"},
        {"Amplifier", "amplifier"}, {"Ambient", "ambient"}, {"ShowParticles", "show_particles"},
        {"ShowIcon", "show_icon"},
    };
    /* clang-format on */
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        draft_rename(effect, keys[i][0], keys[i][1]);
    const int32_t number = tree_int32(draft_take(effect, "Id"), 0);
    if (number >= 1 && (size_t)number <= COUNT_OF(names))
        draft_snbt(effect, "id:'minecraft:%s'", names[number - 1]);
}

/* A modifier was told from others by its UUID, and now by an id. */
void upgrade_modifier(tree_draft *modifier) {
    static const char *const operations[] = {"add_value", "add_multiplied_base",
                                             "add_multiplied_total"};
    const tree_value *const uuid = draft_take(modifier, "UUID");
    uint64_t number = (uint64_t)tree_integer(draft_take(modifier, "UUIDLeast"), 0);
    for (size_t i = 0; i < tree_count(uuid); i++)
        number = number * UINT32_MAX + (uint64_t)tree_integer_at(uuid, i, 0);
    const tree_value *const name = draft_take(modifier, "Name");
    draft_remove(modifier, "UUIDMost");
    draft_rename(modifier, "Amount", "amount");
    draft_snbt(modifier, "operation:%s,id:'minecraft:%" PRIx64 "'",
               operations[int_clamp(tree_int32(draft_take(modifier, "Operation"), 0), 0, 2)],
               number);
    if (tree_text_is(name, "Random spawn bonus"))
        draft_snbt(modifier, "id:'minecraft:random_spawn_bonus'");
}

static void upgrade_texture(tree_draft *property) {
    draft_rename(property, "Value", "value");
    draft_rename(property, "Signature", "signature");
    draft_snbt(property, "name:textures");
}

tree_value upgraded_profile(memory_pool *pool, const char *key, const tree_value *owner) {
    tree_draft profile = draft_object(pool, key);
    const char *const name = tree_text(owner, tree_text(tree_get(owner, "Name"), ""));
    const tree_value *const id = tree_get(owner, "Id");
    /* The game refuses a whole profile for a name that no player can have. */
    if (*name != '\0' && strlen(name) <= 16 && !strchr(name, ' '))
        draft_set(&profile, tree_of_text("name", name));
    if (tree_is(id, TREE_LIST) && tree_count(id) == 4) {
        draft_set(&profile, *id);
        draft_rename(&profile, "Id", "id");
    }
    draft_set(&profile, upgrade_each(pool, "properties", tree_path(owner, "Properties/textures"),
                                     upgrade_texture));
    return profile.value;
}

/* Before 1.16 "generic.max_health" was "generic.maxHealth". */
const char *upgraded_attribute(memory_pool *pool, const char *name) {
    char *const lower = pool_take(pool, 2 * strlen(name) + 1, 1);
    char *next = lower;
    for (name = without_game_namespace(name); *name != '\0'; name++) {
        if (isupper((unsigned char)*name))
            *next++ = '_';
        *next++ = (char)tolower((unsigned char)*name);
    }
    return strcmp(lower, "horse.jump_strength") == 0 ? "generic.jump_strength" : lower;
}
