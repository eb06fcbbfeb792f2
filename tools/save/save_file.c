#include "tools/save/save_file.h"

#include "gen/level/save/save.h"
#include "tools/io/buffer.h"

#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define MAX_IMAGE_MIB 64
#define READ_BYTES 65536

static outcome read_image(byte_buffer *image, const char *path) {
    FILE *const stream = fopen(path, "rb");
    if (!stream)
        return FAIL("cannot read the save %s: %s", path, strerror(errno));
    const size_t most = (size_t)MAX_IMAGE_MIB << 20;
    while (!feof(stream) && !ferror(stream) && image->count <= most) {
        buffer_reserve(image, READ_BYTES);
        image->count += fread(image->bytes + image->count, 1, READ_BYTES, stream);
    }
    const int error = ferror(stream) ? errno : 0;
    (void)fclose(stream);
    if (error != 0)
        return FAIL("cannot read the save %s: %s", path, strerror(error));
    return image->count > most
               ? FAIL("%s: too large: a flash image may have %d MiB", path, MAX_IMAGE_MIB)
               : OUTCOME_OK;
}

/* The log may lie anywhere in the image, and any of its sectors tells where and how large it is. */
static outcome find_log(byte_buffer *image, const char *path, trm_flash *flash) {
    trm_sector_header header = {0};
    size_t at = 0;
    while (at + TRM_SECTOR_HEADER_BYTES <= image->count &&
           !trm_parse_sector_header(image->bytes + at, &header))
        at++;
    if (at + TRM_SECTOR_HEADER_BYTES > image->count)
        return FAIL("%s holds no save of terrarium's", path);
    if (header.format != TRM_SAVE_FORMAT)
        return FAIL("%s: the save has version %" PRIu32 ", and this program reads version %d", path,
                    header.format, TRM_SAVE_FORMAT);
    const uint64_t bytes = (uint64_t)header.sector_bytes * header.sector_count;
    const uint64_t before =
        bytes == 0 ? 0
                   : (header.sequence - 1) % header.sector_count * (uint64_t)header.sector_bytes;
    if (bytes == 0 || bytes >> (8 * TRM_ADDRESS_BYTES) > 1 || before > at)
        return FAIL("%s: the save is damaged, or its beginning is missing", path);
    const size_t first = at - (size_t)before;
    const size_t missing = first + bytes > image->count ? first + (size_t)bytes - image->count : 0;
    /* The file of trm_file_flash is short until the log has gone round once. */
    if (missing > 0 && header.sequence > 1)
        return FAIL("%s: the save is truncated: %zu of its %" PRIu64 " bytes are missing", path,
                    missing, bytes);
    buffer_reserve(image, missing);
    memset(image->bytes + image->count, TRM_ERASED, missing);
    *flash = trm_memory_flash(image->bytes + first, (uint32_t)bytes);
    flash->block_bytes = header.sector_bytes;
    flash->block_count = header.sector_count;
    return OUTCOME_OK;
}

static int by_key_and_order(const void *left, const void *right) {
    const saved_edit *const a = left;
    const saved_edit *const b = right;
    if (a->key != b->key)
        return a->key < b->key ? -1 : 1;
    return a->order < b->order ? -1 : 1;
}

static trm_status list_edits(save_file *save, trm_save *opened) {
    byte_buffer list = {0};
    saved_edit edit = {0};
    trm_status status = TRM_OK;
    trm_begin_whole_replay(opened);
    for (; status == TRM_OK; edit.order++) {
        int32_t budget = INT32_MAX;
        status = trm_replay_key(opened, &budget, &edit.key, &edit.state);
        if (status == TRM_OK)
            buffer_append(&list, &edit, sizeof edit);
    }
    const size_t count = list.count / sizeof edit;
    save->edits = (saved_edit *)(void *)list.bytes;
    if (count > 0)
        qsort(save->edits, count, sizeof edit, by_key_and_order);
    for (size_t i = 0; i < count; i++)
        if (i + 1 == count || save->edits[i + 1].key != save->edits[i].key)
            save->edits[save->edit_count++] = save->edits[i];
    return status == TRM_ERR_NOT_FOUND ? TRM_OK : status;
}

static outcome read_log(save_file *save, const trm_flash *flash, const char *path) {
    trm_save opened;
    trm_status status = trm_describe_save(flash, &save->settings.info);
    if (status == TRM_ERR_NOT_FOUND)
        return FAIL("%s: the save is empty: the power was cut as it was begun", path);
    if (status == TRM_OK)
        status = trm_open_save_with(&opened, &save->settings, flash);
    if (status == TRM_OK) {
        save->settings = opened.settings;
        status = list_edits(save, &opened);
    }
    return status == TRM_OK ? OUTCOME_OK : FAIL("%s: the save is damaged or truncated", path);
}

outcome save_file_read(save_file *save, const char *path) {
    *save = (save_file){0};
    byte_buffer image = {0};
    trm_flash flash = {0};
    outcome result = read_image(&image, path);
    if (result == OUTCOME_OK)
        result = find_log(&image, path, &flash);
    if (result == OUTCOME_OK)
        result = read_log(save, &flash, path);
    buffer_free(&image);
    return result;
}

void save_file_free(save_file *save) {
    free(save->edits);
    *save = (save_file){0};
}

static size_t edits_below(const save_file *save, uint64_t key) {
    size_t low = 0;
    for (size_t high = save->edit_count; low < high;) {
        const size_t middle = low + (high - low) / 2;
        if (save->edits[middle].key < key)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

size_t save_file_chunk(const save_file *save, const trm_chunk *chunk, const saved_edit **edits) {
    const trm_save_grid *const grid = &save->settings.grid;
    uint64_t key = 0;
    if (save->edit_count == 0 || !trm_chunk_key(grid, chunk->dimension, chunk->x, chunk->z, &key))
        return 0;
    const size_t first = edits_below(save, key);
    *edits = save->edits + first;
    return edits_below(save, key + (UINT64_C(1) << trm_chunk_key_bits(grid))) - first;
}
