#include "gen/level/save/fingerprints.h"

#include "gen/core/fixed.h"
#include "gen/level/save/save_bytes.h"

/* A compiled pack begins with its version, its size and a checksum of the rest. */
#define PACK_IDENTITY_BYTES 20

static void fingerprint_numbers(uint32_t *crc, const int32_t *numbers, size_t count) {
    for (size_t i = 0; i < count; i++) {
        uint8_t bytes[4];
        trm_store_le(bytes, sizeof bytes, (uint32_t)numbers[i]);
        *crc = trm_crc32(*crc, bytes, sizeof bytes);
    }
}

#define FINGERPRINT(crc, ...)                                                                      \
    do {                                                                                           \
        const int32_t numbers[] = {__VA_ARGS__};                                                   \
        fingerprint_numbers(crc, numbers, TRM_COUNT(numbers));                                     \
    } while (0)

static void fingerprint_text(uint32_t *crc, const char *text) {
    const char *letter = text ? text : "";
    do
        *crc = trm_crc32(*crc, (const uint8_t *)letter, 1);
    while (*letter++ != '\0');
}

static uint32_t finish_fingerprint(uint32_t crc) {
    return crc == 0 ? 1 : crc;
}

static void fingerprint_loot(uint32_t *crc, const trm_loot *loot) {
    FINGERPRINT(crc, loot->item_count, loot->entry_count, loot->min_draws, loot->max_draws,
                loot->slots);
    for (size_t i = 0; i < loot->item_count; i++) {
        const trm_item *item = &loot->items[i];
        fingerprint_text(crc, item->id);
        fingerprint_text(crc, item->enchantment);
        FINGERPRINT(crc, item->count, item->slot, item->enchantment_level);
    }
    for (size_t i = 0; i < loot->entry_count; i++) {
        const trm_loot_entry *entry = &loot->entries[i];
        fingerprint_text(crc, entry->id);
        FINGERPRINT(crc, entry->min_count, entry->max_count, entry->weight);
    }
}

static void fingerprint_custom(uint32_t *crc, const trm_custom_structure *custom) {
    FINGERPRINT(crc, (int32_t)custom->dimension, custom->origin.x, custom->origin.y,
                custom->origin.z, custom->turns, (int32_t)custom->part_count);
    for (size_t i = 0; i < custom->part_count; i++) {
        const trm_custom_part *part = &custom->parts[i];
        const trm_box *box = &part->box;
        FINGERPRINT(crc, box->x0, box->y0, box->z0, box->x1, box->y1, box->z1, part->edge,
                    part->fill, part->skip_air);
        fingerprint_text(crc, part->block_entity);
        fingerprint_text(crc, part->mob);
        if (part->loot)
            fingerprint_loot(crc, part->loot);
    }
}

uint32_t trm_rules_fingerprint(const trm_rules *rules) {
    if (!rules || (rules->start_count == 0 && rules->custom_count == 0))
        return 0;
    uint32_t crc = 0;
    for (size_t i = 0; i < rules->start_count; i++) {
        const trm_forced_start *start = &rules->starts[i];
        FINGERPRINT(&crc, (int32_t)start->type, start->chunk_x, start->chunk_z);
    }
    for (size_t i = 0; i < rules->custom_count; i++)
        fingerprint_custom(&crc, &rules->customs[i]);
    return finish_fingerprint(crc);
}

static void fingerprint_blasts(uint32_t *crc, const trm_blast_profile *blasts) {
    FINGERPRINT(crc, blasts->chance, blasts->min_radius, blasts->max_radius, blasts->min_y,
                blasts->max_y);
}

uint32_t trm_cities_fingerprint(const trm_city_profile *profile) {
    if (!profile)
        return 0;
    uint32_t crc = 0;
    FINGERPRINT(&crc, profile->height, profile->city_chance, profile->min_radius,
                profile->max_radius, profile->threshold, profile->sprawl);
    FINGERPRINT(&crc, profile->building_chance, profile->large_building_chance, profile->min_floors,
                profile->max_floors, profile->edge_floors, profile->centre_floors,
                profile->max_cellars, profile->doorway_chance, profile->front_chance,
                profile->park_chance, profile->fountain_chance, profile->corridor_chance);
    FINGERPRINT(&crc, profile->bridge_chance, profile->highways, profile->supports,
                profile->highway_cities, profile->railways, profile->railways_can_end,
                profile->rail_dungeon_chance);
    fingerprint_blasts(&crc, &profile->explosions);
    fingerprint_blasts(&crc, &profile->small_explosions);
    FINGERPRINT(&crc, profile->debris_divisor, profile->ruin_chance, profile->min_ruin_share,
                profile->max_ruin_share, profile->rubble, profile->rubble_dirt_scale,
                profile->rubble_leaf_scale, profile->leaf_chance, profile->leaf_reach,
                profile->vine_chance);
    FINGERPRINT(&crc, profile->loot, profile->spawners, profile->lights, profile->water,
                profile->foliage, profile->bare_building_chance, profile->empty_chest_chance);
    return finish_fingerprint(crc);
}

uint32_t trm_pack_fingerprint(const trm_pack *pack) {
    return pack ? finish_fingerprint(trm_crc32(0, pack->data, PACK_IDENTITY_BYTES)) : 0;
}
