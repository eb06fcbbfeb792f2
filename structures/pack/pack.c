#include "structures/pack/pack.h"

#include "gen/biome/modern_biome_ids.h"
#include "structures/pack/blob.h"

int32_t trm_pack_count(const trm_pack *pack, trm_pack_table table) {
    return (int32_t)trm_pack_word(trm_pack_entry(pack->data, table) + TRM_PACK_COUNT_AT);
}

/* NULL if there is no such record. */
static const uint8_t *pack_record(const trm_pack *pack, const uint8_t *entry, int32_t index) {
    if ((uint32_t)index >= trm_pack_word(entry + TRM_PACK_COUNT_AT))
        return NULL;
    const size_t stride = entry[TRM_PACK_STARTS_AT + entry[TRM_PACK_FIELDS_AT]];
    return pack->data + trm_pack_word(entry + TRM_PACK_OFFSET_AT) + (size_t)index * stride;
}

static int32_t pack_value(const uint8_t *entry, const uint8_t *record, size_t field) {
    const uint8_t *starts = entry + TRM_PACK_STARTS_AT + field;
    return record ? trm_pack_signed(record + starts[0], starts[1] - starts[0]) : 0;
}

void trm_pack_read(const trm_pack *pack, trm_pack_table table, int32_t index, void *record) {
    const uint8_t *entry = trm_pack_entry(pack->data, table);
    const uint8_t *stored = pack_record(pack, entry, index);
    const size_t fields = entry[TRM_PACK_FIELDS_AT];
    for (size_t field = 0; field < fields; field++)
        *(int32_t *)((uint8_t *)record + field * sizeof(int32_t)) =
            pack_value(entry, stored, field);
}

int32_t trm_pack_field(const trm_pack *pack, trm_pack_table table, int32_t index, size_t field) {
    const uint8_t *entry = trm_pack_entry(pack->data, table);
    return pack_value(entry, pack_record(pack, entry, index), field);
}

const char *trm_pack_text(const trm_pack *pack, trm_pack_string string) {
    const uint8_t *text = pack->data + trm_pack_word(pack->data + TRM_PACK_TEXT_AT);
    const bool is_inside = (uint32_t)string < trm_pack_word(pack->data + TRM_PACK_TEXT_AT + 4);
    return (const char *)text + (is_inside ? string : 0);
}

int32_t trm_pack_find(const trm_pack *pack, trm_pack_table table, const char *name) {
    for (int32_t index = 0; index < trm_pack_count(pack, table); index++) {
        const char *own = trm_pack_text(pack, trm_pack_field(pack, table, index, 0));
        size_t i = 0;
        while (own[i] != '\0' && own[i] == name[i])
            i++;
        if (own[i] == name[i])
            return index;
    }
    return TRM_PACK_NONE;
}

bool trm_pack_has_biome(const trm_pack_biomes *biomes, uint8_t biome) {
    if (biome < 32)
        return ((uint32_t)biomes->classic >> biome & 1) != 0;
    return biome >= TRM_FIRST_MODERN_BIOME && biome < TRM_AFTER_MODERN_BIOMES &&
           (trm_pack_modern_biomes(biomes) & TRM_MODERN_BIT(biome)) != 0;
}

trm_pack_walk trm_pack_column_of(const trm_pack *pack, const trm_pack_template *source,
                                 int32_t palette, int32_t x, int32_t z) {
    if (palette < 0 || palette >= source->palette_count || x < 0 || x >= source->width || z < 0 ||
        z >= source->depth)
        return (trm_pack_walk){0};
    const int32_t column = source->first_column + (palette * source->depth + z) * source->width + x;
    return (trm_pack_walk){.next_run = TRM_PACK_FIELD(pack, COLUMNS, column, column, first_run),
                           .height = source->height};
}

bool trm_pack_next_run(const trm_pack *pack, trm_pack_walk *walk) {
    const uint8_t *entry = trm_pack_entry(pack->data, TRM_PACK_RUNS);
    do {
        walk->y += walk->length;
        walk->length = 0;
        const uint8_t *run =
            walk->y < walk->height ? pack_record(pack, entry, walk->next_run++) : NULL;
        if (!run)
            return false;
        const int32_t length = pack_value(entry, run, 1);
        walk->state = pack_value(entry, run, 0);
        walk->length = length < walk->height - walk->y ? length : walk->height - walk->y;
    } while (walk->state == TRM_PACK_NONE);
    return true;
}

int32_t trm_pack_turned(const trm_pack *pack, int32_t state, int32_t turns) {
    for (; turns > 0; turns--)
        state = TRM_PACK_FIELD(pack, STATES, state, state, turned);
    return state;
}
