/* The file holds one whole layer after another, but chunks come as columns. So the map is made in
 * bands from north to south; each layer of a band, a strip, is compressed by itself and waits in a
 * temporary file; and at the end the strips are joined in the file's order. */
#include "tools/posix.h"

#include "tools/export/export.h"

#include "tools/export/chunk_store.h"
#include "tools/export/classicube/head.h"
#include "tools/export/classicube/ids.h"
#include "tools/export/replace.h"
#include "tools/format/compress/gzip_parts.h"
#include "tools/io/output.h"
#include "tools/numbers.h"
#include "tools/run/parallel.h"

#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#define BAND_CHUNKS 1024
#define MAX_SIDE_CHUNKS (INT16_MAX / 16)

typedef struct map_strip {
    byte_buffer packed; /* once it is in the spool, only its count remains */
    off_t offset;
    gzip_sum sum;
} map_strip;

typedef struct strip_packer {
    byte_buffer layers[16];
    deflate_stream *deflate;
} strip_packer;

typedef struct classicube_export {
    const export_plan *plan;
    world_overview overview;
    classicube_ids *known;
    uint16_t (*ids)[256]; /* for each chunk of the band under way */
    chunk_store store;
    strip_packer *packers; /* one for each thread */
    uint32_t threads;
    int32_t band_rows, band_count;
    map_strip *strips; /* index band * height + y */
    map_strip *band;   /* those of the band under way */
    FILE *spool;
} classicube_export;

static outcome spool_failed(const classicube_export *task) {
    return FAIL("cannot write '%s': its temporary file failed: %s", task->plan->path,
                strerror(errno));
}

static void pack_section(void *context, uint32_t worker, size_t section) {
    classicube_export *const task = context;
    strip_packer *const packer = &task->packers[worker];
    const chunk_area band = task->store.area;
    const size_t width = (size_t)area_width(band);
    for (size_t y = 0; y < 16; y++) {
        byte_buffer *const layer = &packer->layers[y];
        layer->count = layer->capacity = (size_t)area_count(band) * 256;
        layer->bytes = reallocate(layer->bytes, layer->capacity);
    }
    for (size_t i = 0; i < area_count(band); i++) {
        uint8_t blocks[16][16][16];
        const chunk_position at = area_at(band, i);
        const trm_layout layout = {task->ids[i], 1, 256, 16, 1};
        trm_copy_section(store_chunk(&task->store, at.x, at.z), (int32_t)section, &layout, blocks);
        for (size_t y = 0; y < 16; y++)
            for (size_t z = 0; z < 16; z++)
                memcpy(packer->layers[y].bytes + ((i / width * 16 + z) * width + i % width) * 16,
                       blocks[y][z], 16);
    }
    for (size_t y = 0; y < 16; y++) {
        map_strip *const strip = &task->band[section * 16 + y];
        strip->sum = gzip_pack_part(packer->deflate, &packer->layers[y], &strip->packed);
    }
}

/* Only the blocks that occur get ids, for there are few to give. */
static void mark_blocks(void *context, uint32_t worker, size_t index) {
    (void)worker;
    classicube_export *const task = context;
    const chunk_position at = area_at(task->store.area, index);
    const trm_chunk *const chunk = store_chunk(&task->store, at.x, at.z);
    uint16_t *const marks = task->ids[index];
    for (int32_t i = 0; i < 256 * chunk->height; i++)
        marks[chunk->blocks[i]] = 1;
}

static int compare_keys(const void *a, const void *b) {
    return (*(const uint32_t *)a > *(const uint32_t *)b) -
           (*(const uint32_t *)a < *(const uint32_t *)b);
}

/* On one thread and by state, so that ids depend neither on threads nor on a palette's order. */
static void turn_marks_into_ids(classicube_export *task, size_t index) {
    const neighbourhood around =
        store_neighbourhood(&task->store, area_at(task->store.area, index));
    const trm_palette *const palette = around.chunks[4]->palette;
    uint32_t keys[256]; /* state << 8 | byte */
    size_t count = 0;
    for (uint32_t block = 0; block < 256; block++)
        if (task->ids[index][block])
            keys[count++] = (uint32_t)around.blocks[4][block].state << 8 | block;
    qsort(keys, count, sizeof *keys, compare_keys);
    for (size_t i = 0; i < count; i++) {
        const trm_block block = (trm_block)keys[i];
        task->ids[index][block] =
            classicube_id(task->known, trm_block_name(palette, block), (trm_state)(keys[i] >> 8),
                          trm_palette_kind(palette, block));
    }
}

static outcome spool_band(classicube_export *task, int32_t number) {
    const int32_t height = task->overview.height;
    chunk_area band = task->plan->job.area;
    band.first.z += number * task->band_rows;
    band.last.z = int_min(band.last.z, band.first.z + task->band_rows - 1);
    outcome result = store_fill(&task->store, task->plan->job, band);
    if (result != OUTCOME_OK)
        return result;
    task->band = &task->strips[(ptrdiff_t)number * height];
    task->ids = allocate((size_t)area_count(band), sizeof *task->ids);
    run_parallel((size_t)area_count(band), task->threads, mark_blocks, task);
    for (size_t i = 0; i < area_count(band); i++)
        turn_marks_into_ids(task, i);
    run_parallel((size_t)height / 16, task->threads, pack_section, task);
    free(task->ids);
    for (int32_t y = 0; y < height; y++) {
        map_strip *const strip = &task->band[y];
        const size_t count = strip->packed.count;
        strip->offset = ftello(task->spool);
        if (result == OUTCOME_OK && fwrite(strip->packed.bytes, 1, count, task->spool) != count)
            result = spool_failed(task);
        buffer_free(&strip->packed);
        strip->packed.count = count;
    }
    return result;
}

static outcome join_strip(const classicube_export *task, const map_strip *strip,
                          gzip_joiner *joiner) {
    const size_t count = strip->packed.count;
    byte_buffer packed = {allocate(count, 1), count, count};
    outcome result = OUTCOME_OK;
    if (fseeko(task->spool, strip->offset, SEEK_SET) != 0 ||
        fread(packed.bytes, 1, count, task->spool) != count)
        result = spool_failed(task);
    else if (!gzip_join_part(joiner, &packed, strip->sum))
        result = OUTCOME_FAILED;
    buffer_free(&packed);
    return result;
}

/* Frees `plain`. */
static bool join_plain(gzip_joiner *joiner, byte_buffer *plain) {
    deflate_stream *const deflate = deflate_create();
    byte_buffer packed = {0};
    const gzip_sum sum = gzip_pack_part(deflate, plain, &packed);
    const bool written = gzip_join_part(joiner, &packed, sum);
    buffer_free(&packed);
    buffer_free(plain);
    deflate_destroy(deflate);
    return written;
}

static bool begin_file(gzip_joiner *joiner, byte_sink sink) {
    byte_buffer plain = {0};
    if (!gzip_join_begin(joiner, sink))
        return false;
    classicube_append_opening(&plain);
    return join_plain(joiner, &plain);
}

static outcome join_file(const classicube_export *task, byte_sink sink) {
    const int32_t height = task->overview.height;
    gzip_joiner joiner;
    byte_buffer plain = {0};
    if (!begin_file(&joiner, sink))
        return OUTCOME_FAILED;
    classicube_append_head(&plain, task->plan, &task->overview);
    outcome result = join_plain(&joiner, &plain) ? OUTCOME_OK : OUTCOME_FAILED;
    for (int32_t y = 0; y < height; y++)
        for (int32_t band = 0; band < task->band_count && result == OUTCOME_OK; band++)
            result = join_strip(task, &task->strips[band * height + y], &joiner);
    if (result != OUTCOME_OK)
        return result;
    classicube_append_ending(&plain, task->plan, &task->overview, task->known);
    return join_plain(&joiner, &plain) && gzip_join_finish(&joiner) ? OUTCOME_OK : OUTCOME_FAILED;
}

static outcome write_map(classicube_export *task, byte_sink sink) {
    const chunk_job *const job = &task->plan->job;
    const int32_t height = task->overview.height;
    task->spool = tmpfile();
    if (!task->spool)
        return spool_failed(task);
    task->store.bar = progress_start(job->label, area_count(job->area));
    task->band_rows = int_max(BAND_CHUNKS / area_width(job->area), 1);
    task->band_count = (area_depth(job->area) + task->band_rows - 1) / task->band_rows;
    task->strips = allocate((size_t)task->band_count * (size_t)height, sizeof(map_strip));
    task->threads = (uint32_t)int_min((int32_t)job->threads, height / 16);
    task->known = allocate(1, sizeof *task->known);
    task->packers = allocate(task->threads, sizeof(strip_packer));
    for (uint32_t i = 0; i < task->threads; i++)
        task->packers[i].deflate = deflate_create();

    outcome result = OUTCOME_OK;
    for (int32_t band = 0; band < task->band_count && result == OUTCOME_OK; band++)
        result = spool_band(task, band);
    if (result == OUTCOME_OK)
        result = join_file(task, sink);

    for (uint32_t i = 0; i < task->threads; i++) {
        for (size_t y = 0; y < 16; y++)
            buffer_free(&task->packers[i].layers[y]);
        deflate_destroy(task->packers[i].deflate);
    }
    free(task->known);
    free(task->packers);
    free(task->strips);
    store_free(&task->store);
    fclose(task->spool);
    return result;
}

static outcome check_size(const chunk_job *job, int32_t height) {
    const int32_t most_chunks = INT32_MAX / (256 * height);
    if (area_count(job->area) <= (uint64_t)most_chunks &&
        int_max(area_width(job->area), area_depth(job->area)) <= MAX_SIDE_CHUNKS)
        return OUTCOME_OK;
    return MISUSE("a ClassiCube world holds at most %" PRId32 " chunks, and %d a side, not %" PRId32
                  " by %" PRId32 "; choose a smaller --size, or a part such as --chunks "
                  "-32,-32:31,31",
                  most_chunks, MAX_SIDE_CHUNKS, area_width(job->area), area_depth(job->area));
}

/* A pipe or a device holds nothing to lose, and output_open refuses a folder. */
static outcome check_target(const export_plan *plan, bool *played) {
    struct stat status;
    if (strcmp(plan->path, "-") == 0 || stat(plan->path, &status) != 0 || !S_ISREG(status.st_mode))
        return OUTCOME_OK;
    if (!plan->overwrite)
        return replace_nothing(plan->path, plan->path);
    gzip_joiner joiner;
    byte_buffer our_start = {0};
    begin_file(&joiner, buffer_sink(&our_start));
    const outcome result = replace_classicube_world(plan->path, &our_start, played);
    buffer_free(&our_start);
    return result;
}

static outcome write_file(classicube_export *task) {
    output_file file;
    outcome result = output_open(&file, task->plan->path);
    if (result != OUTCOME_OK)
        return result;
    result = write_map(task, output_sink(&file));
    /* Again, for something may have appeared meanwhile. */
    if (result == OUTCOME_OK)
        result = check_target(task->plan, &file.keeps_former);
    return output_close(&file, result);
}

outcome export_classicube(const export_plan *plan) {
    if (plan->shard.count > 1)
        return MISUSE("--shard is for --format java; a ClassiCube world is one file");
    output_check_extension(plan->path, "a ClassiCube map", "cw gz");
    classicube_export task = {.plan = plan};
    outcome result = check_target(plan, &(bool){false});
    if (result == OUTCOME_OK)
        result = overview_open(&task.overview, &plan->job);
    if (result == OUTCOME_OK)
        result = check_size(&plan->job, task.overview.height);
    if (result == OUTCOME_OK)
        result = write_file(&task);
    overview_close(&task.overview);
    return result;
}
