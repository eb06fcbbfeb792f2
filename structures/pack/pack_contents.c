/* A pack's entities, and the items that its loot tables give them. */
#include "gen/core/random.h"
#include "structures/pack/blob.h"
#include "structures/pack/pack.h"

/* Tables may hold each other, so both the depth and the work are bounded. */
#define PACK_LOOT_DEPTH 8
#define PACK_LOOT_STEPS 512
#define PACK_FULL_STACK 64

typedef struct pack_loot_frame {
    trm_pack_range pools; /* those not yet begun */
    int32_t rolls;        /* left in the one before them */
} pack_loot_frame;

typedef struct pack_container {
    trm_pack pack;
    trm_random random;
    trm_item *items;
    int32_t slots, free_slots;
} pack_container;

static const uint8_t *pack_trailer(const char *id) {
    while (*id != '\0')
        id++;
    return (const uint8_t *)id + 1;
}

static int32_t pack_amount(pack_container *container, int32_t least, int32_t most) {
    return most > least ? trm_random_between(&container->random, least, most) : least;
}

static bool pack_passes(pack_container *container, int32_t chance) {
    return trm_random_float(&container->random) < chance;
}

static int32_t pack_free_slot(pack_container *container) {
    int32_t rest = trm_random_below(&container->random, container->free_slots);
    int32_t slot = 0;
    while (container->items[slot].count > 0 || rest-- > 0)
        slot++;
    return slot;
}

static void pack_stow(pack_container *container, const trm_pack_loot_entry *entry) {
    trm_item item = {.id = trm_pack_text(&container->pack, entry->item)};
    int32_t count = pack_amount(container, entry->min_count, entry->max_count);
    if (entry->enchantments.count > 0) {
        const int32_t pick = trm_random_below(&container->random, entry->enchantments.count);
        const trm_pack_enchantment chosen =
            trm_pack_enchantment_at(&container->pack, entry->enchantments.first + pick);
        item.enchantment = trm_pack_text(&container->pack, chosen.id);
        item.enchantment_level =
            (uint8_t)pack_amount(container, chosen.min_level, chosen.max_level);
    }
    for (; count > 0 && container->free_slots > 0; count -= PACK_FULL_STACK) {
        const int32_t slot = entry->slot == TRM_PACK_NONE ? pack_free_slot(container) : entry->slot;
        if (slot >= container->slots || container->items[slot].count > 0)
            return;
        item.count = (uint8_t)trm_min(count, PACK_FULL_STACK);
        item.slot = (uint8_t)slot;
        container->items[slot] = item;
        container->free_slots--;
    }
}

/* One roll of a pool. Returns the table that it hit, or TRM_PACK_NONE. */
static int32_t pack_roll(pack_container *container, int32_t pool_index) {
    const trm_pack *pack = &container->pack;
    const trm_pack_loot_pool pool = trm_pack_loot_pool_at(pack, pool_index);
    if (pool.total_weight == 0)
        return TRM_PACK_NONE;
    int32_t rest = trm_random_below(&container->random, pool.total_weight);
    int32_t index = pool.entries.first - 1;
    while (rest >= 0)
        rest -= TRM_PACK_FIELD(pack, LOOT_ENTRIES, loot_entry, ++index, weight);
    const trm_pack_loot_entry entry = trm_pack_loot_entry_at(pack, index);
    if (!pack_passes(container, entry.chance))
        return TRM_PACK_NONE;
    if (entry.item != 0)
        pack_stow(container, &entry);
    return entry.table;
}

static void pack_fill(pack_container *container, int32_t table) {
    pack_loot_frame frames[PACK_LOOT_DEPTH];
    int32_t depth = 0;
    for (int32_t step = 0; step < PACK_LOOT_STEPS && container->free_slots > 0; step++) {
        if (table != TRM_PACK_NONE && depth < PACK_LOOT_DEPTH)
            frames[depth++] =
                (pack_loot_frame){trm_pack_loot_table_at(&container->pack, table).pools, 0};
        table = TRM_PACK_NONE;
        if (depth == 0)
            return;
        pack_loot_frame *frame = &frames[depth - 1];
        if (frame->rolls > 0) {
            frame->rolls--;
            table = pack_roll(container, frame->pools.first - 1);
        } else if (frame->pools.count-- > 0) {
            const trm_pack_loot_pool pool =
                trm_pack_loot_pool_at(&container->pack, frame->pools.first++);
            if (pack_passes(container, pool.chance))
                frame->rolls = pack_amount(container, pool.min_rolls, pool.max_rolls);
        } else {
            depth--;
        }
    }
}

static size_t pack_draw_items(const trm_entity *entity, trm_item items[TRM_CONTAINER_SLOTS]) {
    const uint8_t *trailer = pack_trailer(entity->id);
    const trm_pack pack = {(const uint8_t *)entity->id - trm_pack_word(trailer)};
    const trm_pack_contents contents =
        trm_pack_contents_at(&pack, (int32_t)trm_pack_word(trailer + 4));
    pack_container container = {pack, trm_random_mixed(entity->loot_seed, 0, 0, 0), items,
                                contents.slots, contents.slots};
    for (int32_t slot = 0; slot < contents.slots; slot++)
        items[slot] = (trm_item){0};
    pack_fill(&container, contents.loot);
    size_t count = 0;
    for (int32_t slot = 0; slot < contents.slots; slot++)
        if (items[slot].count > 0)
            items[count++] = items[slot];
    return count;
}

trm_entity trm_pack_entity(const trm_pack *pack, int32_t contents, trm_position position,
                           uint32_t loot_seed) {
    static const trm_loot compiled = {.draw = pack_draw_items};
    const trm_pack_contents record = trm_pack_contents_at(pack, contents);
    return (trm_entity){.id = trm_pack_text(pack, record.id),
                        .variant = record.variant ? trm_pack_text(pack, record.variant) : NULL,
                        .loot = record.slots > 0 ? &compiled : NULL,
                        .loot_seed = loot_seed,
                        .position = position};
}
