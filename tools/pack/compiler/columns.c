#include "tools/pack/compiler/columns.h"

#include <stdlib.h>

static int32_t add_runs(pack_compiler *compiler, const trm_pack_run *runs, size_t count) {
    pack_builder *builder = &compiler->builder;
    name_entry *known =
        name_map_entry(&compiler->indices[TRM_PACK_RUNS], runs, count * sizeof *runs);
    if (known->value == NAME_ABSENT) {
        known->value = builder_count(builder, TRM_PACK_RUNS);
        for (size_t i = 0; i < count; i++)
            builder_add(builder, TRM_PACK_RUNS, &runs[i]);
    }
    return known->value;
}

static size_t take_runs(int32_t *states, int32_t height, trm_pack_run *runs) {
    size_t count = 0;
    for (int32_t y = 0; y < height; y++) {
        if (count == 0 || runs[count - 1].state != states[y] || runs[count - 1].length == INT8_MAX)
            runs[count++] = (trm_pack_run){states[y], 0};
        runs[count - 1].length++;
        states[y] = TRM_PACK_NONE;
    }
    return count;
}

static int32_t first_run_of(pack_compiler *compiler, int32_t *states, int32_t height) {
    trm_pack_run runs[TRM_PACK_MAX_SIDE];
    return add_runs(compiler, runs, take_runs(states, height, runs));
}

void add_column(pack_compiler *compiler, int32_t *states, int32_t height) {
    const trm_pack_column column = {first_run_of(compiler, states, height)};
    builder_add(&compiler->builder, TRM_PACK_COLUMNS, &column);
}

void add_columns(pack_compiler *compiler, const trm_pack_template *source,
                 const template_block *blocks, size_t count, const int32_t *palette) {
    const size_t columns = (size_t)source->width * (size_t)source->depth;
    size_t *first = allocate(columns + count, sizeof *first); /* chains of indices plus one */
    size_t *next = first + columns;
    for (size_t i = count; i-- > 0;) {
        size_t *head = &first[blocks[i].z * source->width + blocks[i].x];
        next[i] = *head;
        *head = i + 1;
    }
    int32_t states[TRM_PACK_MAX_SIDE];
    for (size_t y = 0; y < TRM_PACK_MAX_SIDE; y++)
        states[y] = TRM_PACK_NONE;
    const trm_pack_column all_void = {first_run_of(compiler, states, source->height)};
    for (size_t column = 0; column < columns; column++) {
        for (size_t link = first[column]; link != 0; link = next[link - 1]) {
            const template_block *block = &blocks[link - 1];
            states[block->y] = block->state == FROM_PALETTE ? palette[block->entry] : block->state;
        }
        if (first[column] == 0)
            builder_add(&compiler->builder, TRM_PACK_COLUMNS, &all_void);
        else
            add_column(compiler, states, source->height);
    }
    free(first);
}
