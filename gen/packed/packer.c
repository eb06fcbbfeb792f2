#include "gen/packed/packer.h"

#include "gen/block/classic_blocks.h"
#include "gen/core/fixed.h"
#include "gen/packed/column_writer.h"
#include "gen/packed/packed_biomes.h"
#include "gen/world/heightmap.h"

#define PACKER_SAMPLES 32
#define PACKER_SAMPLE_STRIDE 41 /* odd, so that the samples spread over rows and columns */
#define PACKER_LONG_RUN 6
#define PACKER_KEPT_CODES 96

#define PACK_COLUMN_COST 280
#define PACK_COPY_COST 100
#define PACK_COPY_BYTE_COST 4
#define PACK_RUN_COST 70
#define PACK_LAYER_COST 2
#define PACK_RANK_COST 1800
#define PACK_FIXED_STATE_COST 100
#define PACK_NAMED_STATE_COST 4000
#define PACK_BIOME_COST 8

static const trm_block *raw_column(const trm_chunk *chunk, uint32_t number) {
    return chunk->blocks + (ptrdiff_t)number * chunk->height;
}

/* The lowest layer of the run that ends below `top`. Columns are aligned to 8. */
TRM_INLINE int32_t raw_run_bottom(const trm_block *column, int32_t top) {
    const trm_block block = column[top - 1];
    int32_t bottom = top - 1;
    for (; bottom % 8 != 0; bottom--)
        if (column[bottom - 1] != block)
            return bottom;
    const uint32_t four = block * UINT32_C(0x01010101);
    for (uint32_t words[2]; bottom > 0; bottom -= 8) {
        TRM_COPY_ALIGNED(words, column + bottom - 8, sizeof words);
        if (words[0] != four || words[1] != four)
            break;
    }
    while (bottom > 0 && column[bottom - 1] == block)
        bottom--;
    return bottom;
}

static void count_up_to_255(uint8_t *count) {
    if (*count < UINT8_MAX)
        ++*count;
}

static int32_t sample_column(trm_packer *packer) {
    const trm_block *column = raw_column(packer->chunk, packer->next * PACKER_SAMPLE_STRIDE % 256);
    int32_t top = trm_column_top(column, packer->chunk->height);
    int32_t cost = PACK_COLUMN_COST + top * PACK_LAYER_COST;
    /* The base is the block that most columns stand on, by Boyer and Moore's vote. */
    if (packer->base_votes == 0)
        packer->base = column[0];
    packer->base_votes += packer->base == column[0] ? 1 : -1;
    for (; top > 0; cost += PACK_RUN_COST) {
        const int32_t bottom = raw_run_bottom(column, top);
        count_up_to_255(&packer->runs[column[bottom]]);
        if (top - bottom >= PACKER_LONG_RUN)
            count_up_to_255(&packer->long_runs[column[bottom]]);
        top = bottom;
    }
    return cost;
}

static void give_slot(trm_packer *packer, trm_block block, uint32_t slot) {
    packer->slot_of[block] = (uint8_t)slot;
    packer->block_of[slot] = block;
    packer->runs[block] = packer->long_runs[block] = 0;
}

TRM_INLINE uint32_t slot_for_block(trm_packer *packer, trm_block block) {
    if (packer->slot_of[block] == 0 && block != TRM_AIR)
        give_slot(packer, block, packer->slot_count++);
    return packer->slot_of[block];
}

/* Air if all counts are 0. */
static trm_block most_counted(const uint8_t counts[256]) {
    uint32_t most = TRM_AIR;
    uint8_t highest = 0;
    for (uint32_t block = 1; block < 256; block++) {
        if (counts[block] > highest) {
            highest = counts[block];
            most = block;
        }
    }
    return (trm_block)most;
}

/* Fills one slot. False when the rest may come in any order. */
static bool rank_block(trm_packer *packer) {
    if (packer->next < 2) {
        trm_block block = most_counted(packer->long_runs);
        /* A slot that was left without a block would be one too many for 256 kinds. */
        if (block == TRM_AIR)
            block = packer->slot_of[TRM_STONE] == 0 ? TRM_STONE : TRM_WATER;
        give_slot(packer, block, TRM_SLOT_ROCK + packer->next);
        return true;
    }
    const trm_block block = most_counted(packer->runs);
    return slot_for_block(packer, block) != TRM_SLOT_AIR &&
           packer->slot_count < TRM_SLOT_PAGED + TRM_PAGE_SLOTS;
}

/* Returns the column's length. */
TRM_FAST_3 static uint32_t encode_column(trm_packer *packer, uint8_t *out, uint32_t capacity,
                                         int32_t *cost) {
    const trm_block *const column = raw_column(packer->chunk, packer->next);
    int32_t top = trm_column_top(column, packer->chunk->height);
    trm_column_writer writer = trm_begin_column(out, capacity, packer->chunk->height, top);
    const int32_t scanned = top;
    packer->top = trm_max(packer->top, top);
    while (top > 0) {
        const int32_t bottom = raw_run_bottom(column, top);
        const uint32_t slot = slot_for_block(packer, column[bottom]);
        if (bottom > 0 || slot != packer->base)
            trm_write_run(&writer, slot, top - bottom);
        top = bottom;
    }
    *cost = PACK_COLUMN_COST + scanned * PACK_LAYER_COST + (int32_t)writer.bytes * PACK_RUN_COST;
    return writer.bytes;
}

/* For so few bytes this is quicker than memcpy. */
TRM_INLINE void copy_codes(uint8_t *to, const uint8_t *from, uint32_t count) {
    while (count-- > 0)
        *to++ = *from++;
}

static int32_t measure_column(trm_packer *packer) {
    int32_t cost = 0;
    uint8_t codes[PACKER_KEPT_CODES];
    const uint32_t length = encode_column(packer, codes, sizeof codes, &cost);
    if (packer->spoiled && length <= sizeof codes && (int32_t)length < packer->chunk->height) {
        trm_block *const column = packer->spoiled + (ptrdiff_t)packer->next * packer->chunk->height;
        column[0] = (uint8_t)length;
        copy_codes(column + 1, codes, length);
        packer->encoded[packer->next / 32] |= UINT32_C(1) << packer->next % 32;
    }
    const uint32_t index = packer->next % TRM_GROUP_COLUMNS;
    uint32_t *const lengths = &packer->lengths[packer->next / TRM_GROUP_COLUMNS];
    const bool was_long = index > 0 && *lengths == 0;
    packer->bytes += length;
    if (was_long)
        return cost;
    if (length > TRM_SHORT_COLUMN_BYTES) {
        *lengths = 0;
        packer->bytes += TRM_GROUP_ENDS_BYTES;
    } else {
        *lengths |= length << 4 * index;
    }
    return cost;
}

static int32_t write_column(trm_packer *packer, uint8_t *data) {
    const uint32_t group = packer->next / TRM_GROUP_COLUMNS;
    const uint32_t index = packer->next % TRM_GROUP_COLUMNS;
    uint8_t *const entry = data + trm_group_entry_at(group);
    const bool is_long = packer->lengths[group] == 0;
    if (index == 0) {
        trm_store24(entry, packer->bytes);
        trm_store32(entry + 3, packer->lengths[group]);
        packer->bytes += is_long ? TRM_GROUP_ENDS_BYTES : 0;
    }
    int32_t cost = PACK_COPY_COST;
    if (packer->encoded[packer->next / 32] >> packer->next % 32 & 1) {
        const trm_block *const column = raw_column(packer->chunk, packer->next);
        copy_codes(data + packer->bytes, column + 1, column[0]);
        packer->bytes += column[0];
        cost += column[0] * PACK_COPY_BYTE_COST;
    } else {
        /* The writer takes back up to two codes, which the biomes that follow leave room for. */
        packer->bytes += encode_column(packer, data + packer->bytes, UINT32_MAX, &cost);
    }
    if (is_long)
        trm_store16(data + trm_load24(entry) + 2 * index, packer->bytes - trm_load24(entry));
    return cost;
}

static void write_packed_header(trm_packer *packer, uint8_t *data) {
    const trm_chunk *const chunk = packer->chunk;
    trm_store16(data, TRM_PACKED_MAGIC);
    data[TRM_PACKED_VERSION_AT] = TRM_PACKED_VERSION;
    data[TRM_PACKED_DIMENSION_AT] =
        (uint8_t)(chunk->dimension | (chunk->biome_cells ? TRM_PACKED_HAS_CELLS : 0));
    trm_store16(data + TRM_PACKED_X_AT, (uint32_t)chunk->x);
    trm_store16(data + TRM_PACKED_Z_AT, (uint32_t)chunk->z);
    data[TRM_PACKED_MIN_SECTION_AT] = (uint8_t)(chunk->min_y >> 4);
    data[TRM_PACKED_SECTIONS_AT] = (uint8_t)(chunk->height / 16);
    data[TRM_PACKED_BASE_AT] = (uint8_t)packer->base;
    trm_store24(data + TRM_PACKED_BYTES_AT, packer->bytes);
    packer->bytes = TRM_PACKED_PALETTE_AT + packer->slot_count * TRM_SLOT_BYTES;
}

static int32_t write_slot(const trm_packer *packer, uint8_t *data) {
    const trm_palette *const palette = packer->chunk->palette;
    const trm_block block = packer->block_of[packer->next];
    trm_state state = trm_palette_state(palette, block);
    const trm_mod_states *const mods = packer->config ? trm_mod_states_of(packer->config) : NULL;
    if (state == TRM_NO_STATE && mods && block < palette->count)
        state = mods->named(packer->config->pack, palette->names[block]);
    trm_store_slot(data, packer->next, state, trm_optics_of(trm_palette_kind(palette, block)));
    return palette->is_open ? PACK_NAMED_STATE_COST : PACK_FIXED_STATE_COST;
}

static int32_t encode_biomes(trm_packer *packer, uint8_t *data) {
    const trm_biome_list list = trm_biome_list_of(packer->chunk, packer->next);
    if (data && packer->next == 0)
        trm_store24(data + TRM_PACKED_BIOMES_AT, packer->bytes);
    packer->bytes += trm_write_biome_runs(list, data ? data + packer->bytes : NULL);
    return PACK_COLUMN_COST + list.count * PACK_BIOME_COST;
}

void trm_start_packer(trm_packer *packer, const trm_chunk *chunk, const trm_config *config,
                      trm_block *spoiled) {
    memset(packer, 0, sizeof *packer);
    packer->chunk = chunk;
    packer->config = config;
    packer->spoiled = spoiled;
    packer->slot_count = TRM_SLOT_PAGED;
}

static void finish_packer_phase(trm_packer *packer) {
    if (packer->phase == TRM_PACKER_SAMPLING) {
        give_slot(packer, TRM_DIRT, TRM_SLOT_DIRT);
        give_slot(packer, TRM_GRASS_BLOCK, TRM_SLOT_TURF);
        give_slot(packer, TRM_SNOW, TRM_SLOT_SNOW);
        give_slot(packer, TRM_SHORT_GRASS, TRM_SLOT_GRASS);
    } else if (packer->phase == TRM_PACKER_RANKING) {
        packer->base = slot_for_block(packer, (trm_block)packer->base);
    } else if (packer->phase == TRM_PACKER_MEASURING) {
        packer->bytes += TRM_PACKED_PALETTE_AT + packer->slot_count * TRM_SLOT_BYTES;
    }
    packer->phase = (trm_packer_phase)(packer->phase + 1);
    packer->next = 0;
}

int32_t trm_pack_piece(trm_packer *packer, uint8_t *data) {
    int32_t cost = PACK_COLUMN_COST;
    uint32_t pieces = 0;
    switch (packer->phase) {
    case TRM_PACKER_SAMPLING:
        cost = sample_column(packer);
        pieces = PACKER_SAMPLES;
        break;
    case TRM_PACKER_RANKING:
        cost = PACK_RANK_COST;
        pieces = rank_block(packer) ? UINT32_MAX : 0;
        break;
    case TRM_PACKER_MEASURING:
    case TRM_PACKER_COLUMNS:
        cost = packer->phase == TRM_PACKER_COLUMNS ? write_column(packer, data)
                                                   : measure_column(packer);
        pieces = 256;
        break;
    case TRM_PACKER_MEASURING_BIOMES:
    case TRM_PACKER_BIOMES:
        cost = encode_biomes(packer, packer->phase == TRM_PACKER_BIOMES ? data : NULL);
        pieces = trm_biome_list_count(packer->chunk->biome_cells != NULL);
        break;
    case TRM_PACKER_MEASURED:
        write_packed_header(packer, data);
        break;
    case TRM_PACKER_PALETTE:
        cost = write_slot(packer, data);
        pieces = packer->slot_count;
        break;
    case TRM_PACKER_DONE:
        return 0;
    }
    if (++packer->next >= pieces)
        finish_packer_phase(packer);
    return cost;
}
