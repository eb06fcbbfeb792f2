#include "structures/pack/pack.h"

#include "gen/biome/biome.h"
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

const char *trm_path_of_id(const char *id) {
    for (const char *at = id; *at != '\0'; at++)
        if (*at == ':')
            return at + 1;
    return id;
}

static int32_t compare_texts(const char *one, const char *other) {
    for (; *one != '\0' && *one == *other; one++)
        other++;
    return (uint8_t)*one - (uint8_t)*other;
}

int32_t trm_compare_ids(const char *one, const char *other) {
    const char *paths[2] = {trm_path_of_id(one), trm_path_of_id(other)};
    const int32_t by_path = compare_texts(paths[0], paths[1]);
    return by_path != 0 ? by_path
                        : compare_texts(paths[0] == one ? "minecraft:" : one,
                                        paths[1] == other ? "minecraft:" : other);
}

int32_t trm_pack_find_sorted(const trm_pack *pack, trm_pack_table table, const char *name) {
    for (int32_t low = 0, high = trm_pack_count(pack, table); low < high;) {
        const int32_t middle = (low + high) >> 1;
        const int32_t order =
            trm_compare_ids(trm_pack_text(pack, trm_pack_field(pack, table, middle, 0)), name);
        if (order == 0)
            return middle;
        low = order < 0 ? middle + 1 : low;
        high = order < 0 ? high : middle;
    }
    return TRM_PACK_NONE;
}

bool trm_pack_has_biome(const trm_pack_biomes *biomes, uint8_t biome) {
    if (biome < 32)
        return ((uint32_t)biomes->classic >> biome & 1) != 0;
    return biome >= TRM_FIRST_MODERN_BIOME && biome < TRM_FIRST_MODERN_BIOME + 64 &&
           (trm_pack_modern_biomes(biomes) >> (biome - TRM_FIRST_MODERN_BIOME) & 1);
}

bool trm_pack_has_any_biome(const trm_pack *pack, trm_pack_table table, int32_t index,
                            const trm_biome_set *biomes) {
    const size_t first = (table == TRM_PACK_SETS ? offsetof(trm_pack_set, preferred)
                                                 : offsetof(trm_pack_structure, biomes)) /
                         sizeof(int32_t);
    const trm_pack_biomes own = {trm_pack_field(pack, table, index, first),
                                 trm_pack_field(pack, table, index, first + 1),
                                 trm_pack_field(pack, table, index, first + 2)};
    for (int32_t id = trm_next_biome(biomes, -1); id >= 0; id = trm_next_biome(biomes, id))
        if (trm_pack_has_biome(&own, (uint8_t)id))
            return true;
    return false;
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
