/* A multiply-and-shift hash. It tells worlds apart; it is not cryptographic. */
#include "gen/block/palette.h"
#include "gen/core/fixed.h"

typedef uint64_t hash_state;

TRM_INLINE hash_state with_word(hash_state hash, uint64_t word) {
    hash = (hash ^ word) * UINT64_C(0x9E3779B97F4A7C15);
    return hash ^ hash >> 32;
}

TRM_INLINE uint64_t little_endian_word(const uint8_t *bytes) {
    return bytes[0] | (uint64_t)bytes[1] << 8 | (uint64_t)bytes[2] << 16 |
           (uint64_t)bytes[3] << 24 | (uint64_t)bytes[4] << 32 | (uint64_t)bytes[5] << 40 |
           (uint64_t)bytes[6] << 48 | (uint64_t)bytes[7] << 56;
}

TRM_NOINLINE static void add_bytes(hash_state *hash, const uint8_t *bytes, int32_t count) {
    hash_state local = *hash;
    for (const uint8_t *end = bytes + count; bytes < end; bytes += 16)
        local =
            with_word(with_word(local, little_endian_word(bytes)), little_endian_word(bytes + 8));
    *hash = local;
}

TRM_NOINLINE static void add_number(hash_state *hash, int32_t number) {
    *hash = with_word(*hash, (uint32_t)number);
}

TRM_NOINLINE static void add_text(hash_state *hash, const char *text) {
    for (; text && *text != '\0'; text++)
        add_number(hash, (uint8_t)*text);
    add_number(hash, 0);
}

static void add_entities(hash_state *hash, const trm_entity *entities, uint16_t count) {
    add_number(hash, count);
    for (const trm_entity *entity = entities; entity < entities + count; entity++) {
        add_text(hash, entity->id);
        add_text(hash, entity->variant);
        add_number(hash, entity->position.x);
        add_number(hash, entity->position.y);
        add_number(hash, entity->position.z);
        trm_item items[TRM_CONTAINER_SLOTS];
        const size_t stacks = trm_entity_items(entity, items);
        for (const trm_item *item = items; item < items + stacks; item++) {
            add_text(hash, item->id);
            add_text(hash, item->enchantment);
            add_number(hash,
                       item->count | item->slot << 8 | (int32_t)item->enchantment_level << 16);
        }
    }
}

uint64_t trm_chunk_hash(const trm_chunk *chunk) {
    if (!chunk || !chunk->biomes || !chunk->palette)
        return 0;
    hash_state hash = 1;
    add_number(&hash, (int32_t)chunk->dimension);
    add_number(&hash, chunk->x);
    add_number(&hash, chunk->z);
    add_bytes(&hash, chunk->biomes, 256);
    if (chunk->stage >= TRM_STAGE_TERRAIN)
        add_bytes(&hash, chunk->blocks, 256 * chunk->height);
    if (chunk->biome_cells)
        add_bytes(&hash, chunk->biome_cells, 4 * chunk->height);
    if (chunk->palette->is_open) {
        for (uint16_t block = 0; block < chunk->palette->count; block++)
            add_text(&hash, chunk->palette->names[block]);
    }
    add_entities(&hash, chunk->block_entities, chunk->block_entity_count);
    add_entities(&hash, chunk->entities, chunk->entity_count);
    return hash;
}
