#include "gen/packed/packed_entities.h"

#include "gen/packed/packed_biomes.h"

#define ENTITY_COUNTS_BYTES 4

typedef struct entity_writer {
    uint8_t *out;
    uint32_t bytes;
} entity_writer;

/* After a failure it reads zeros and empty texts. */
typedef struct entity_reader {
    const uint8_t *at, *end;
    bool failed;
} entity_reader;

static void put_entity_number(entity_writer *writer, uint32_t value, uint32_t bytes) {
    for (; bytes > 0; bytes--, value >>= 8, writer->bytes++)
        if (writer->out)
            writer->out[writer->bytes] = (uint8_t)value;
}

static void put_entity_text(entity_writer *writer, const char *text) {
    for (; text && *text != '\0'; text++)
        put_entity_number(writer, (uint8_t)*text, 1);
    put_entity_number(writer, 0, 1);
}

static void put_entity(entity_writer *writer, const trm_chunk *chunk, const trm_entity *entity) {
    trm_item items[TRM_CONTAINER_SLOTS];
    const size_t count = trm_entity_items(entity, items);
    put_entity_number(writer, (uint32_t)(entity->position.x - chunk->x * 16), 2);
    put_entity_number(writer, (uint32_t)entity->position.y, 2);
    put_entity_number(writer, (uint32_t)(entity->position.z - chunk->z * 16), 2);
    put_entity_number(writer, entity->loot_seed, 4);
    put_entity_text(writer, entity->id);
    put_entity_text(writer, entity->variant);
    put_entity_number(writer, (uint32_t)count, 1);
    for (size_t i = 0; i < count; i++) {
        put_entity_number(writer, items[i].slot, 1);
        put_entity_number(writer, items[i].count, 1);
        put_entity_number(writer, items[i].enchantment_level, 1);
        put_entity_text(writer, items[i].id);
        put_entity_text(writer, items[i].enchantment);
    }
}

uint32_t trm_write_entities(const trm_chunk *chunk, uint8_t *out) {
    if (chunk->block_entity_count == 0 && chunk->entity_count == 0)
        return 0;
    entity_writer writer = {0};
    writer.out = out;
    put_entity_number(&writer, chunk->block_entity_count, 2);
    put_entity_number(&writer, chunk->entity_count, 2);
    for (uint16_t i = 0; i < chunk->block_entity_count; i++)
        put_entity(&writer, chunk, &chunk->block_entities[i]);
    for (uint16_t i = 0; i < chunk->entity_count; i++)
        put_entity(&writer, chunk, &chunk->entities[i]);
    return writer.bytes;
}

static uint32_t take_entity_number(entity_reader *reader, uint32_t bytes) {
    uint32_t value = 0;
    reader->failed |= (uint32_t)(reader->end - reader->at) < bytes;
    for (uint32_t i = 0; i < bytes && !reader->failed; i++)
        value |= (uint32_t)*reader->at++ << 8 * i;
    return value;
}

/* NULL for an empty one. */
static const char *take_entity_text(entity_reader *reader) {
    const char *const text = (const char *)reader->at;
    uint32_t length = 0;
    while (take_entity_number(reader, 1) != 0)
        length++;
    return length > 0 && !reader->failed ? text : NULL;
}

static void take_entity(entity_reader *reader, const trm_packed *packed, trm_packed_entity *out) {
    trm_entity *const entity = &out->entity;
    memset(out, 0, sizeof *out);
    entity->position.x = packed->x * 16 + (int16_t)take_entity_number(reader, 2);
    entity->position.y = (int16_t)take_entity_number(reader, 2);
    entity->position.z = packed->z * 16 + (int16_t)take_entity_number(reader, 2);
    entity->loot_seed = take_entity_number(reader, 4);
    entity->id = take_entity_text(reader);
    entity->variant = take_entity_text(reader);
    out->item_count = take_entity_number(reader, 1);
    reader->failed |= !entity->id || out->item_count > TRM_CONTAINER_SLOTS;
    for (size_t i = 0; i < out->item_count && !reader->failed; i++) {
        trm_item *const item = &out->items[i];
        item->slot = (uint8_t)take_entity_number(reader, 1);
        item->count = (uint8_t)take_entity_number(reader, 1);
        item->enchantment_level = (uint8_t)take_entity_number(reader, 1);
        item->id = take_entity_text(reader);
        item->enchantment = take_entity_text(reader);
        reader->failed |= !item->id || item->slot >= TRM_CONTAINER_SLOTS;
    }
}

static entity_reader entities_of(const trm_packed *packed) {
    return (entity_reader){packed->data + trm_biomes_end(packed->data),
                           packed->data + packed->bytes, false};
}

bool trm_check_entities(trm_packed *packed) {
    entity_reader reader = entities_of(packed);
    if (reader.at == reader.end)
        return true;
    packed->block_entity_count = (uint16_t)take_entity_number(&reader, 2);
    packed->entity_count = (uint16_t)take_entity_number(&reader, 2);
    trm_packed_entity entity;
    for (int32_t i = packed->block_entity_count + packed->entity_count; i > 0 && !reader.failed;
         i--)
        take_entity(&reader, packed, &entity);
    return !reader.failed && reader.at == reader.end;
}

trm_status trm_unpack_entity(const trm_packed *packed, size_t index, trm_packed_entity *entity) {
    if (!packed || !packed->data || !entity)
        return TRM_ERR_ARGUMENT;
    if (index >= (size_t)packed->block_entity_count + packed->entity_count)
        return TRM_ERR_NOT_FOUND;
    entity_reader reader = entities_of(packed);
    reader.at += ENTITY_COUNTS_BYTES;
    for (size_t i = 0; i <= index; i++)
        take_entity(&reader, packed, entity);
    return TRM_OK;
}
