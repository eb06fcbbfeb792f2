/* A container keeps only a table and a seed; its items are drawn when somebody looks inside. */
#include "gen/core/random.h"
#include "gen/terrarium.h"

typedef struct enchantment {
    const char *id;
    uint8_t max_level;
} enchantment;

static const enchantment enchantments[] = {
    {"protection", 4},
    {"fire_protection", 4},
    {"feather_falling", 4},
    {"blast_protection", 4},
    {"projectile_protection", 4},
    {"respiration", 3},
    {"aqua_affinity", 1},
    {"thorns", 3},
    {"sharpness", 5},
    {"smite", 5},
    {"bane_of_arthropods", 5},
    {"knockback", 2},
    {"fire_aspect", 2},
    {"looting", 3},
    {"efficiency", 5},
    {"silk_touch", 1},
    {"unbreaking", 3},
    {"fortune", 3},
    {"power", 5},
    {"punch", 2},
    {"flame", 1},
    {"infinity", 1},
};

static bool is_enchanted_book(const char *id) {
    const char *book = "enchanted_book";
    while (*id != '\0' && *id == *book) {
        id++;
        book++;
    }
    return *id == *book;
}

static const trm_loot_entry *pick_entry(const trm_loot *loot, trm_random *random) {
    int32_t total = 0;
    for (uint8_t i = 0; i < loot->entry_count; i++)
        total += loot->entries[i].weight;
    if (total == 0)
        return NULL;
    const trm_loot_entry *entry = loot->entries;
    for (int32_t rest = trm_random_below(random, total); rest >= entry->weight; entry++)
        rest -= entry->weight;
    return entry;
}

static int32_t amount_between(trm_random *random, int32_t least, int32_t most) {
    return trm_random_between(random, least, trm_max(least, most));
}

static trm_item draw_item(const trm_loot_entry *entry, int32_t slots, trm_random *random) {
    trm_item item = {.id = entry->id};
    item.count = (uint8_t)amount_between(random, entry->min_count, entry->max_count);
    item.slot = (uint8_t)trm_random_below(random, slots);
    if (is_enchanted_book(item.id)) {
        const enchantment *chosen =
            &enchantments[trm_random_below(random, TRM_COUNT(enchantments))];
        item.enchantment = chosen->id;
        item.enchantment_level = (uint8_t)trm_random_between(random, 1, chosen->max_level);
    }
    return item;
}

size_t trm_entity_items(const trm_entity *entity, trm_item items[TRM_CONTAINER_SLOTS]) {
    const trm_loot *loot = entity ? entity->loot : NULL;
    if (!loot || !items)
        return 0;
    if (loot->draw)
        return loot->draw(entity, items);
    if ((loot->item_count && !loot->items) || (loot->entry_count && !loot->entries))
        return 0;
    const int32_t slots =
        loot->slots ? trm_min(loot->slots, TRM_CONTAINER_SLOTS) : TRM_CONTAINER_SLOTS;
    for (int32_t slot = 0; slot < slots; slot++)
        items[slot] = (trm_item){0};

    /* As in the game, a draw replaces an earlier one in its slot. */
    trm_random random = trm_random_mixed(entity->loot_seed, 0, 0, 0);
    for (int32_t draws = amount_between(&random, loot->min_draws, loot->max_draws); draws > 0;
         draws--) {
        const trm_loot_entry *entry = pick_entry(loot, &random);
        if (entry && entry->id) {
            const trm_item item = draw_item(entry, slots, &random);
            items[item.slot] = item;
        }
    }
    for (uint8_t i = 0; i < loot->item_count; i++)
        if (loot->items[i].slot < slots)
            items[loot->items[i].slot] = loot->items[i];

    size_t count = 0;
    for (int32_t slot = 0; slot < slots; slot++)
        if (items[slot].count > 0)
            items[count++] = items[slot];
    return count;
}
