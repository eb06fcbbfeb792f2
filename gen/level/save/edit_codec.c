#include "gen/level/save/edit_codec.h"

#include "gen/core/fixed.h"
#include "gen/level/save/save_bytes.h"
#include "gen/level/save/save_costs.h"

/* The body begins with three fields of these widths. Bits fill each byte from the lowest. */
enum { GAP_BITS_FIELD = 6, STATE_BITS_FIELD = 4, PALETTE_COUNT_FIELD = 5 };
#define EDIT_BODY_FIELDS (GAP_BITS_FIELD + STATE_BITS_FIELD + PALETTE_COUNT_FIELD)
#define MAX_GAP_BITS 60
#define GAP_SAMPLES 15

uint32_t trm_insert_edit(trm_edit_list *list, uint64_t key, trm_state state) {
    uint32_t at = list->count;
    while (at > 0 && list->keys[at - 1] >= key)
        at--;
    const uint32_t passed = list->count - at;
    if (at == list->capacity)
        return 0;
    if (at == list->count || list->keys[at] != key) {
        if (list->count < list->capacity)
            list->count++;
        for (uint32_t i = list->count - 1; i > at; i--) {
            list->keys[i] = list->keys[i - 1];
            list->states[i] = list->states[i - 1];
        }
    }
    list->keys[at] = key;
    list->states[at] = state;
    return passed;
}

static uint32_t significant_bits(uint64_t value) {
    uint32_t count = value >> 32 ? 32 : 0;
    uint32_t word = count ? (uint32_t)(value >> 32) : (uint32_t)value;
    for (uint32_t half = 16; half > 0; half /= 2) {
        if (word >> half) {
            word >>= half;
            count += half;
        }
    }
    return count + word;
}

static uint64_t gap_before(const trm_edit_list *list, uint32_t i) {
    return list->keys[i] - list->keys[i - 1] - 1;
}

/* The code is shortest where half of the gaps need more than its plain bits. */
static uint32_t choose_gap_bits(const trm_edit_list *list) {
    uint8_t sorted[GAP_SAMPLES] = {0};
    const uint32_t gaps = list->count - 1;
    const uint32_t count = (uint32_t)trm_min((int32_t)gaps, GAP_SAMPLES);
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t bits = significant_bits(gap_before(list, 1 + i * gaps / count));
        uint32_t at = i;
        for (; at > 0 && sorted[at - 1] > bits; at--)
            sorted[at] = sorted[at - 1];
        sorted[at] = (uint8_t)bits;
    }
    return (uint32_t)trm_max(sorted[count / 2] - 1, 0);
}

void trm_begin_packing(trm_edit_packer *packer, const trm_edit_list *list, uint32_t fields_at,
                       uint32_t most_bytes, int32_t *budget) {
    *budget -= TRM_COST_CHOOSE_GAP_BITS;
    *packer = (trm_edit_packer){.fields_at = fields_at,
                                .most_bytes = most_bytes,
                                .gap_bits = choose_gap_bits(list),
                                .state_bits = 1};
}

static uint32_t edit_palette_index(const trm_edit_packer *packer, trm_state state,
                                   int32_t *budget) {
    const uint32_t count = (uint32_t)trm_min((int32_t)packer->distinct, TRM_EDIT_PALETTE);
    uint32_t index = 0;
    while (index < count && packer->palette[index] != state)
        index++;
    *budget -= TRM_COST_PALETTE_ENTRY * (int32_t)index;
    return index;
}

/* Takes the next edit, if the entry still fits with it. */
static bool measure_next_edit(trm_edit_packer *packer, const trm_edit_list *list, int32_t *budget) {
    const uint32_t i = packer->count;
    const trm_state state = list->states[i];
    uint32_t distinct = packer->distinct;
    if (distinct <= TRM_EDIT_PALETTE && edit_palette_index(packer, state, budget) == distinct) {
        if (distinct < TRM_EDIT_PALETTE)
            packer->palette[distinct] = state;
        distinct++;
    }
    const uint32_t state_bits =
        state >> packer->state_bits ? significant_bits(state) : packer->state_bits;
    const uint32_t plain = (i + 1) * state_bits;
    const uint32_t indexed = distinct * state_bits + (i + 1) * significant_bits(distinct - 1);
    const bool has_palette = distinct <= TRM_EDIT_PALETTE && indexed < plain;

    /* The first and last keys stand in the entry's fields, so the last gap is not coded. */
    uint32_t gap_code_bits = packer->gap_code_bits;
    if (i >= 2) {
        const uint64_t code = gap_before(list, i - 1) + (UINT64_C(1) << packer->gap_bits);
        gap_code_bits += 2 * significant_bits(code) - 1 - packer->gap_bits;
    }
    const uint32_t bits = EDIT_BODY_FIELDS + gap_code_bits + (has_palette ? indexed : plain);
    const uint32_t size = packer->fields_at + trm_varint_bytes(list->keys[0]) +
                          trm_varint_bytes(list->keys[i] - list->keys[0]) + 1 + (bits + 7) / 8 +
                          TRM_CRC_BYTES;
    if (size > packer->most_bytes)
        return false;
    packer->count++;
    packer->size = size;
    packer->distinct = distinct;
    packer->state_bits = state_bits;
    packer->gap_code_bits = gap_code_bits;
    packer->palette_count = has_palette ? distinct : 0;
    return true;
}

bool trm_measure_edits(trm_edit_packer *packer, const trm_edit_list *list, int32_t *budget) {
    while (packer->count < list->count) {
        if (*budget <= 0)
            return false;
        *budget -= TRM_COST_MEASURE_EDIT;
        if (!measure_next_edit(packer, list, budget))
            break;
    }
    TRM_ASSERT(packer->count > 0);
    return true;
}

/* Into bytes that are zero. */
static void put_edit_bits(uint8_t *bytes, uint32_t *bit, uint64_t value, uint32_t count) {
    while (count > 0) {
        const uint32_t used = *bit % 8;
        const uint32_t now = (uint32_t)trm_min((int32_t)count, 8 - (int32_t)used);
        bytes[*bit / 8] |= (uint8_t)(((uint32_t)value & ((1U << now) - 1)) << used);
        value >>= now;
        count -= now;
        *bit += now;
    }
}

static void pack_edit_fields(trm_edit_packer *packer, const trm_edit_list *list, uint8_t *entry) {
    uint32_t at = trm_store_varint(entry, packer->fields_at, list->keys[0]);
    at = trm_store_varint(entry, at, list->keys[packer->count - 1] - list->keys[0]);
    entry[at++] = (uint8_t)packer->count;
    memset(entry + at, 0, packer->size - at);
    packer->bit = at * 8;
    put_edit_bits(entry, &packer->bit, packer->gap_bits, GAP_BITS_FIELD);
    put_edit_bits(entry, &packer->bit, packer->state_bits - 1, STATE_BITS_FIELD);
    put_edit_bits(entry, &packer->bit, packer->palette_count, PALETTE_COUNT_FIELD);
    for (uint32_t i = 0; i < packer->palette_count; i++)
        put_edit_bits(entry, &packer->bit, packer->palette[i], packer->state_bits);
}

static void pack_edit_gap(trm_edit_packer *packer, uint8_t *entry, uint64_t gap) {
    const uint64_t code = gap + (UINT64_C(1) << packer->gap_bits);
    const uint32_t low_bits = significant_bits(code) - 1;
    packer->bit += low_bits - packer->gap_bits;
    put_edit_bits(entry, &packer->bit, code << 1 | 1, low_bits + 1);
}

bool trm_pack_edits(trm_edit_packer *packer, const trm_edit_list *list, uint8_t *entry,
                    int32_t *budget) {
    for (; packer->packed < packer->count; packer->packed++) {
        const uint32_t i = packer->packed;
        if (*budget <= 0)
            return false;
        *budget -= TRM_COST_PACK_EDIT;
        if (i == 0) {
            *budget -= TRM_COST_PACK_EDIT * (2 + (int32_t)packer->palette_count / 3);
            pack_edit_fields(packer, list, entry);
        } else if (i + 1 < packer->count) {
            pack_edit_gap(packer, entry, gap_before(list, i));
        }
        if (packer->palette_count > 0)
            put_edit_bits(entry, &packer->bit, edit_palette_index(packer, list->states[i], budget),
                          significant_bits(packer->palette_count - 1));
        else
            put_edit_bits(entry, &packer->bit, list->states[i], packer->state_bits);
    }
    return true;
}

/* At most 24. The CRC follows the body, so four bytes can be read from anywhere in it. */
static uint32_t peek_edit_bits(const uint8_t *bytes, uint32_t bit, uint32_t count) {
    const uint8_t *at = bytes + bit / 8;
    const uint32_t word =
        at[0] | (uint32_t)at[1] << 8 | (uint32_t)at[2] << 16 | (uint32_t)at[3] << 24;
    return word >> (bit % 8) & ((UINT32_C(1) << count) - 1);
}

/* Past the body's end it gives zeros, and the caller sees that reader->bit has passed it. */
static uint32_t take_edit_bits(trm_edit_reader *reader, const uint8_t *bytes, uint32_t count) {
    reader->bit += count;
    return reader->bit > reader->end_bit ? 0 : peek_edit_bits(bytes, reader->bit - count, count);
}

void trm_begin_unpacking(trm_edit_reader *reader, const trm_log_entry *entry,
                         const uint8_t *bytes) {
    *reader = (trm_edit_reader){.key = entry->first,
                                .last = entry->last,
                                .left = entry->count,
                                .bit = entry->body_at * 8U,
                                .end_bit = (entry->size - (uint32_t)TRM_CRC_BYTES) * 8};
    reader->gap_bits = (uint8_t)take_edit_bits(reader, bytes, GAP_BITS_FIELD);
    reader->state_bits = (uint8_t)(take_edit_bits(reader, bytes, STATE_BITS_FIELD) + 1);
    reader->palette_count = (uint8_t)take_edit_bits(reader, bytes, PALETTE_COUNT_FIELD);
    reader->index_bits = reader->palette_count > 0
                             ? (uint8_t)significant_bits(reader->palette_count - 1U)
                             : reader->state_bits;
    reader->palette_bit = reader->bit;
    reader->bit += (uint32_t)reader->palette_count * reader->state_bits;
}

static bool unpack_edit_gap(trm_edit_reader *reader, const uint8_t *bytes) {
    uint32_t low_bits = reader->gap_bits;
    while (low_bits <= MAX_GAP_BITS && take_edit_bits(reader, bytes, 1) == 0)
        low_bits++;
    if (low_bits > MAX_GAP_BITS)
        return false;
    uint64_t code = UINT64_C(1) << low_bits;
    for (uint32_t done = 0; done < low_bits; done += 24) {
        const uint32_t now = (uint32_t)trm_min((int32_t)(low_bits - done), 24);
        code |= (uint64_t)take_edit_bits(reader, bytes, now) << done;
    }
    reader->key += code - (UINT64_C(1) << reader->gap_bits) + 1;
    return reader->key < reader->last;
}

bool trm_unpack_edit(trm_edit_reader *reader, const uint8_t *bytes, trm_state *state) {
    if (--reader->left == 0)
        reader->key = reader->last;
    else if (reader->begun && !unpack_edit_gap(reader, bytes))
        return false;
    reader->begun = true;
    uint32_t value = take_edit_bits(reader, bytes, reader->index_bits);
    if (reader->bit > reader->end_bit)
        return false;
    if (reader->palette_count > 0) {
        if (value >= reader->palette_count)
            return false;
        value = peek_edit_bits(bytes, reader->palette_bit + value * reader->state_bits,
                               reader->state_bits);
    }
    *state = (trm_state)value;
    return true;
}
