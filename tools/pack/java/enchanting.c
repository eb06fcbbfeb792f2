#include "tools/pack/java/enchanting.h"

#include "gen/core/fixed.h"
#include "tools/pack/compiler/parts.h"
#include "tools/pack/source/patterns.h"

#include <string.h>

#define ARMOUR "*_helmet *_chestplate *_leggings *_boots"
#define DIGGERS "*_pickaxe *_axe *_shovel *_hoe"
#define WEARS_OUT                                                                                  \
    ARMOUR " " DIGGERS " *_sword bow crossbow trident mace fishing_rod shears shield elytra "      \
           "flint_and_steel brush"

/* What a table of the game's costs at most. */
#define HIGHEST_LEVELS 30

typedef enum rarity { COMMON, TREASURE, ONLY_BY_NAME } rarity;

typedef struct known_enchantment {
    const char *id, *items;
    int32_t max_level;
    rarity found;
} known_enchantment;

static const known_enchantment known_enchantments[] = {
    {"protection", ARMOUR, 4, COMMON},
    {"fire_protection", ARMOUR, 4, COMMON},
    {"blast_protection", ARMOUR, 4, COMMON},
    {"projectile_protection", ARMOUR, 4, COMMON},
    {"thorns", ARMOUR, 3, COMMON},
    {"respiration", "*_helmet", 3, COMMON},
    {"aqua_affinity", "*_helmet", 1, COMMON},
    {"feather_falling", "*_boots", 4, COMMON},
    {"depth_strider", "*_boots", 3, COMMON},
    {"sharpness", "*_sword *_axe", 5, COMMON},
    {"smite", "*_sword *_axe mace", 5, COMMON},
    {"bane_of_arthropods", "*_sword *_axe mace", 5, COMMON},
    {"knockback", "*_sword", 2, COMMON},
    {"fire_aspect", "*_sword mace", 2, COMMON},
    {"looting", "*_sword", 3, COMMON},
    {"sweeping_edge", "*_sword", 3, COMMON},
    {"efficiency", DIGGERS " shears", 5, COMMON},
    {"silk_touch", DIGGERS, 1, COMMON},
    {"fortune", DIGGERS, 3, COMMON},
    {"unbreaking", WEARS_OUT, 3, COMMON},
    {"power", "bow", 5, COMMON},
    {"punch", "bow", 2, COMMON},
    {"flame", "bow", 1, COMMON},
    {"infinity", "bow", 1, COMMON},
    {"luck_of_the_sea", "fishing_rod", 3, COMMON},
    {"lure", "fishing_rod", 3, COMMON},
    {"loyalty", "trident", 3, COMMON},
    {"impaling", "trident", 5, COMMON},
    {"riptide", "trident", 3, COMMON},
    {"channeling", "trident", 1, COMMON},
    {"multishot", "crossbow", 1, COMMON},
    {"quick_charge", "crossbow", 3, COMMON},
    {"piercing", "crossbow", 4, COMMON},
    {"density", "mace", 5, COMMON},
    {"breach", "mace", 4, COMMON},
    {"frost_walker", "*_boots", 2, TREASURE},
    {"mending", WEARS_OUT, 1, TREASURE},
    {"binding_curse", ARMOUR " elytra", 1, TREASURE},
    {"vanishing_curse", WEARS_OUT, 1, TREASURE},
    {"soul_speed", "*_boots", 3, ONLY_BY_NAME},
    {"swift_sneak", "*_leggings", 3, ONLY_BY_NAME},
    {"wind_burst", "mace", 3, ONLY_BY_NAME},
};

static bool is_option(const known_enchantment *enchantment, const tree_value *options) {
    for (size_t i = 0; i < tree_count(options); i++)
        if (strcmp(pack_bare_id(tree_text(tree_at(options, i), "")), enchantment->id) == 0)
            return true;
    const char *id = tree_text(options, "#on_random_loot");
    if (tree_is(options, TREE_LIST) || id[0] != '#')
        return strcmp(pack_bare_id(id), enchantment->id) == 0;
    const char *tag = pack_bare_id(id + 1);
    if (strcmp(tag, "treasure") == 0)
        return enchantment->found != COMMON;
    if (strcmp(tag, "curse") == 0)
        return trm_name_matches(enchantment->id, "*_curse");
    return enchantment->found <=
           (trm_name_matches(tag, "on_random_loot tradeable") ? TREASURE : COMMON);
}

static trm_pack_range intern_list(pack_compiler *compiler, const trm_pack_enchantment *list,
                                  size_t count) {
    name_entry *known =
        name_map_entry(&compiler->indices[TRM_PACK_ENCHANTMENTS], list, count * sizeof *list);
    if (known->value == NAME_ABSENT) {
        known->value = builder_count(&compiler->builder, TRM_PACK_ENCHANTMENTS);
        for (size_t i = 0; i < count; i++)
            builder_add(&compiler->builder, TRM_PACK_ENCHANTMENTS, &list[i]);
    }
    return (trm_pack_range){known->value, (int32_t)count};
}

trm_pack_range pack_enchantments(pack_compiler *compiler, const char *item,
                                 const tree_value *options, int32_t levels) {
    trm_pack_enchantment list[TRM_COUNT(known_enchantments)] = {0};
    size_t count = 0;
    for (size_t i = 0; i < TRM_COUNT(known_enchantments); i++) {
        const known_enchantment *known = &known_enchantments[i];
        if (!is_option(known, options) || !(trm_name_matches(item, "book enchanted_book") ||
                                            trm_name_matches(item, known->items)))
            continue;
        const int32_t reached = trm_min(levels, HIGHEST_LEVELS) * known->max_level / HIGHEST_LEVELS;
        list[count++] =
            (trm_pack_enchantment){pack_string(compiler, known->id), trm_max(1, reached - 1),
                                   levels > 0 ? trm_max(1, reached) : known->max_level};
    }
    return intern_list(compiler, list, count);
}

trm_pack_range pack_one_enchantment(pack_compiler *compiler, const char *id, int32_t min_level,
                                    int32_t max_level) {
    const trm_pack_enchantment one = {pack_string(compiler, pack_bare_id(id)),
                                      trm_max(1, trm_min(min_level, UINT8_MAX)),
                                      trm_max(1, trm_min(max_level, UINT8_MAX))};
    return intern_list(compiler, &one, one.id != 0 && max_level > 0);
}
