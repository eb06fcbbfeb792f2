#include "gen/packed/packed_edit.h"

#include "gen/core/fixed.h"
#include "gen/packed/column_writer.h"

#define EDIT_COST 900
#define EDIT_CODE_COST 200
#define EDIT_SLOT_COST 10
#define WRITER_OVERHANG 2 /* the codes that it may write and take back */

/* Joins runs of one slot, and leaves out the air on top. */
typedef struct run_joiner {
    trm_column_writer writer;
    uint8_t *out;
    int32_t layers;
    bool has_begun;
    trm_run run;
} run_joiner;

static void join_run(run_joiner *joiner, int32_t bottom, uint32_t slot) {
    trm_run *const run = &joiner->run;
    if (bottom >= run->bottom)
        return;
    if (slot != run->slot) {
        if (joiner->has_begun)
            trm_write_run(&joiner->writer, run->slot, run->top - run->bottom);
        else
            joiner->writer = trm_begin_column(joiner->out, joiner->out ? UINT32_MAX : 0,
                                              joiner->layers, run->bottom);
        joiner->has_begun = true;
        run->top = run->bottom;
        run->slot = slot;
    }
    run->bottom = bottom;
}

/* Writes the column as it will be, if `out` is not NULL, and returns its length. */
static uint32_t rewrite_column(const uint8_t *data, const trm_packed_edit *edit, uint32_t slot,
                               uint8_t *out) {
    const int32_t layers = trm_packed_layers(data);
    run_joiner joiner = {.out = out, .layers = layers, .run = {layers, layers, TRM_SLOT_AIR}};
    trm_run_walk walk = trm_walk_column(data, edit->column);
    for (trm_run run = {walk.top, layers, TRM_SLOT_AIR};; run = trm_next_run(&walk)) {
        if (edit->layer >= run.bottom && edit->layer < run.top) {
            join_run(&joiner, edit->layer + 1, run.slot);
            join_run(&joiner, edit->layer, slot);
        }
        join_run(&joiner, run.bottom, run.slot);
        if (walk.top == 0)
            break;
    }
    if (!joiner.has_begun)
        return trm_begin_column(out, out ? 1 : 0, layers, 0).bytes;
    if (joiner.run.slot != data[TRM_PACKED_BASE_AT])
        trm_write_run(&joiner.writer, joiner.run.slot, joiner.run.top);
    return joiner.writer.bytes;
}

/* Moves all from `at` on by `growth`, and with it the groups from `first_group` on. Returns how
 * many bytes that were. */
static int32_t shift_packed(uint8_t *data, uint32_t at, int32_t growth, uint32_t first_group) {
    if (growth == 0)
        return 0;
    const uint32_t size = trm_packed_size(data);
    memmove(data + at + growth, data + at, size - at);
    trm_store24(data + TRM_PACKED_BYTES_AT, size + (uint32_t)growth);
    for (uint32_t group = first_group; group <= TRM_GROUP_COUNT; group++) {
        uint8_t *const offset = data + trm_group_entry_at(group);
        trm_store24(offset, trm_load24(offset) + (uint32_t)growth);
    }
    return (int32_t)(size - at);
}

static int32_t lengthen_group(uint8_t *data, uint32_t group) {
    uint8_t *const entry = data + trm_group_entry_at(group);
    const uint32_t start = trm_load24(entry);
    const uint32_t lengths = trm_load32(entry + 3);
    const int32_t moved = shift_packed(data, start, TRM_GROUP_ENDS_BYTES, group + 1);
    for (uint32_t index = 0, end = TRM_GROUP_ENDS_BYTES; index < TRM_GROUP_COLUMNS; index++) {
        end += lengths >> 4 * index & 15;
        trm_store16(data + start + 2 * index, end);
    }
    trm_store32(entry + 3, 0);
    return moved;
}

static int32_t replace_column(uint8_t *data, uint32_t number, const uint8_t *codes,
                              uint32_t length) {
    const uint32_t group = number / TRM_GROUP_COLUMNS;
    const uint32_t index = number % TRM_GROUP_COLUMNS;
    uint8_t *const entry = data + trm_group_entry_at(group);
    int32_t moved = 0;
    if (length > TRM_SHORT_COLUMN_BYTES && trm_load32(entry + 3) != 0)
        moved = lengthen_group(data, group);
    const trm_column_bytes old = trm_find_column(data, number);
    const int32_t growth = (int32_t)length - (int32_t)(old.end - old.start);
    moved += shift_packed(data, (uint32_t)(old.end - data), growth, group + 1);
    memcpy(data + (old.start - data), codes, length);
    const uint32_t lengths = trm_load32(entry + 3);
    if (lengths != 0)
        trm_store32(entry + 3, lengths + ((uint32_t)growth << 4 * index));
    for (uint32_t later = index; lengths == 0 && later < TRM_GROUP_COLUMNS; later++) {
        uint8_t *const end = data + trm_load24(entry) + 2 * later;
        trm_store16(end, trm_load16(end) + (uint32_t)growth);
    }
    return moved;
}

uint32_t trm_edit_packed(uint8_t *data, uint32_t capacity, const trm_packed_edit *edit,
                         int32_t *cost) {
    const uint32_t slot_count = trm_slot_count(data);
    uint32_t slot = 0;
    while (slot < slot_count && trm_slot_state(data, slot) != edit->state)
        slot++;
    const uint32_t length = rewrite_column(data, edit, slot, NULL);
    *cost = EDIT_COST + (int32_t)(slot * EDIT_SLOT_COST + length * EDIT_CODE_COST);
    if (slot == TRM_MOST_SLOTS)
        return TRM_PALETTE_FULL;
    /* The new column waits beyond all that the chunk can grow by. */
    const uint32_t spare = trm_packed_size(data) + TRM_SLOT_BYTES + TRM_GROUP_ENDS_BYTES + length;
    if (spare + length + WRITER_OVERHANG > capacity)
        return spare + length + WRITER_OVERHANG;
    rewrite_column(data, edit, slot, data + spare);
    if (slot == slot_count) {
        *cost += shift_packed(data, trm_load24(data + TRM_PACKED_INDEX_AT), TRM_SLOT_BYTES, 0);
        trm_store_slot(data, slot, edit->state, edit->optics);
    }
    *cost += replace_column(data, edit->column, data + spare, length);
    return 0;
}
