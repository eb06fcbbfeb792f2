/* Makes half a region's chunks and a rim around them, encodes them on all threads, and after both
 * halves writes the region's files. So it holds 34x18 chunks, whatever the world's size. */
#include "tools/export/export.h"

#include "tools/export/chunk_store.h"
#include "tools/export/java/chunk.h"
#include "tools/export/java/entities.h"
#include "tools/export/java/guide.h"
#include "tools/export/java/level.h"
#include "tools/export/java/villages.h"
#include "tools/export/overview.h"
#include "tools/export/replace.h"
#include "tools/export/shard_ledger.h"
#include "tools/format/compress/deflate.h"
#include "tools/format/region.h"
#include "tools/io/interrupt.h"
#include "tools/io/output.h"
#include "tools/io/output_folder.h"
#include "tools/numbers.h"
#include "tools/run/parallel.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define MAX_FILE_NAME_BYTES 64
#define BAND_ROWS (REGION_SIDE / 2)
#define MAX_UNASKED_SIDE 1024 /* beyond this a whole world fills tens of gigabytes */

typedef struct chunk_encoder {
    section_work work;
    byte_buffer plain, added;
    deflate_stream *deflate;
} chunk_encoder;

typedef struct java_export {
    const export_plan *plan;
    output_folder folder;
    const char *world_name;
    int32_t turn; /* the shard that gets the next region */
    world_overview overview;
    end_guide guide;
    chunk_encoder *encoders; /* one for each thread */
    byte_buffer file;

    /* Of the region under way. */
    chunk_area band;
    chunk_store store;
    start_list starts;
    byte_buffer chunks[REGION_CHUNKS], entities[REGION_CHUNKS];
} java_export;

/* The part of one region file that is exported. */
typedef struct region_part {
    trm_dimension dimension;
    chunk_area whole, exported, tile;
} region_part;

typedef outcome region_visitor(java_export *task, const region_part *part);

static chunk_area exported_area(const export_plan *plan, trm_dimension dimension) {
    const chunk_area all = area_of_centre(plan->job.config, dimension, TRM_SIZE_MAX);
    return plan->whole ? all : area_overlap(all, plan->job.area);
}

static outcome each_region_of(java_export *task, trm_dimension dimension, region_visitor *visit) {
    const export_plan *const plan = task->plan;
    const chunk_area all = area_of_centre(plan->job.config, dimension, TRM_SIZE_MAX);
    const chunk_area exported = exported_area(plan, dimension);
    if (area_is_empty(exported))
        return OUTCOME_OK;
    const chunk_area regions = {{exported.first.x >> 5, exported.first.z >> 5},
                                {exported.last.x >> 5, exported.last.z >> 5}};
    outcome result = OUTCOME_OK;
    for (uint64_t i = 0; i < area_count(regions) && result == OUTCOME_OK; i++) {
        const int32_t x = area_at(regions, i).x * REGION_SIDE;
        const int32_t z = area_at(regions, i).z * REGION_SIDE;
        const chunk_area tile = area_overlap(
            exported, (chunk_area){{x, z}, {x + REGION_SIDE - 1, z + REGION_SIDE - 1}});
        if (task->turn == plan->shard.index)
            result = visit(task, &(region_part){dimension, all, exported, tile});
        task->turn = (task->turn + 1) % plan->shard.count;
    }
    return result;
}

static outcome each_region(java_export *task, region_visitor *visit) {
    outcome result = OUTCOME_OK;
    task->turn = 0;
    for (int32_t i = 0; i < JAVA_DIMENSIONS && result == OUTCOME_OK; i++)
        result = each_region_of(task, (trm_dimension)i, visit);
    return result;
}

static chunk_area band_from(const region_part *part, int32_t z) {
    return area_overlap(part->tile, (chunk_area){{INT32_MIN, z}, {INT32_MAX, z + BAND_ROWS - 1}});
}

static chunk_area with_rim(const region_part *part, chunk_area band) {
    return area_overlap(part->whole, area_grown(band, 1));
}

static outcome count_work(java_export *task, const region_part *part) {
    for (int32_t z = part->tile.first.z; z <= part->tile.last.z; z += BAND_ROWS)
        task->store.bar.total += area_count(with_rim(part, band_from(part, z)));
    task->store.bar.total += area_count(part->tile);
    return OUTCOME_OK;
}

/* Moves the encoder's plain bytes into `packed`. */
static void pack(chunk_encoder *encoder, deflate_wrapper wrapper, byte_buffer *packed) {
    packed->count = 0;
    deflate_begin(encoder->deflate, wrapper, buffer_sink(packed));
    deflate_write(encoder->deflate, encoder->plain.bytes, encoder->plain.count);
    deflate_finish(encoder->deflate);
    encoder->plain.count = 0;
}

/* A level's edits may have built on the chest's place; it then stands on top of them. */
static void add_compass(byte_buffer *added, const neighbourhood *around, const end_guide *guide) {
    trm_position at = guide->chest;
    while (block_around(around, at) && block_around(around, at)->material > TRM_PLANT)
        at.y++;
    if (block_around(around, at))
        add_block(added, around->chunks[4],
                  (added_block){at, trm_state_named("chest"), &guide->portal_room});
}

static void append_chunk(const java_export *task, chunk_encoder *encoder, neighbourhood around) {
    const trm_chunk *const chunk = around.chunks[4];
    const end_guide *const guide = &task->guide;
    byte_buffer *const added = &encoder->added;
    added->count = 0;
    if (guide->found && chunk->dimension == TRM_OVERWORLD)
        add_compass(added, &around, guide);
    furnish_villages(added, &around, &task->starts);
    const java_chunk source = {around, task->plan->job.config->pack, &task->starts,
                               (const void *)added->bytes, added->count / sizeof(added_block)};
    java_append_chunk(&encoder->plain, &source, &encoder->work);
}

static void encode_chunk(void *context, uint32_t worker, size_t index) {
    java_export *const task = context;
    chunk_encoder *const encoder = &task->encoders[worker];
    const chunk_position at = area_at(task->band, index);
    if (interrupt_pending())
        return;
    const neighbourhood around = store_neighbourhood(&task->store, at);
    append_chunk(task, encoder, around);
    pack(encoder, DEFLATE_ZLIB, &task->chunks[region_slot(at.x, at.z)]);
    if (around.chunks[4]->entity_count > 0) {
        java_append_entity_chunk(&encoder->plain, around.chunks[4], task->plan->job.config);
        pack(encoder, DEFLATE_ZLIB, &task->entities[region_slot(at.x, at.z)]);
    }
    if (worker == 0)
        progress_show(&task->store.bar, task->store.done + index);
}

/* Leaves `chunks` empty. */
static outcome write_region_file(java_export *task, const region_part *part, const char *kind,
                                 byte_buffer chunks[REGION_CHUNKS]) {
    char name[MAX_FILE_NAME_BYTES];
    snprintf(name, sizeof name, "%s%s/r.%" PRId32 ".%" PRId32 ".mca",
             java_dimensions[part->dimension].folder, kind, part->tile.first.x >> 5,
             part->tile.first.z >> 5);
    const size_t present = region_assemble(&task->file, chunks);
    for (size_t slot = 0; slot < REGION_CHUNKS; slot++)
        buffer_free(&chunks[slot]);
    if (interrupt_pending())
        return OUTCOME_FAILED;
    return present > 0 ? folder_write(&task->folder, name, &task->file) : OUTCOME_OK;
}

static outcome encode_band(java_export *task, const region_part *part, chunk_area band) {
    chunk_job job = task->plan->job;
    job.dimension = part->dimension;
    const outcome result = store_fill(&task->store, job, with_rim(part, band));
    if (result != OUTCOME_OK)
        return result;
    task->band = band;
    run_parallel((size_t)area_count(band), job.threads, encode_chunk, task);
    task->store.done += area_count(band);
    return OUTCOME_OK;
}

static outcome write_region(java_export *task, const region_part *part) {
    const chunk_area tile = part->tile;
    const start_query query = {task->plan->job.config, task->overview.world, part->dimension, tile,
                               part->exported};
    outcome result = start_list_fill(&task->starts, &query);
    for (int32_t z = tile.first.z; z <= tile.last.z && result == OUTCOME_OK; z += BAND_ROWS)
        result = encode_band(task, part, band_from(part, z));
    if (result != OUTCOME_OK)
        return result;
    result = write_region_file(task, part, "region", task->chunks);
    return result != OUTCOME_OK ? result
                                : write_region_file(task, part, "entities", task->entities);
}

/* Last of all, for it is what makes a folder a world. */
static outcome write_level(java_export *task) {
    const java_level level = {task->world_name, task->plan->job.config->seed,
                              exported_area(task->plan, TRM_OVERWORLD), task->overview.spawn};
    java_append_level(&task->encoders[0].plain, &level);
    pack(&task->encoders[0], DEFLATE_GZIP, &task->file);
    return folder_write(&task->folder, "level.dat", &task->file);
}

static outcome write_world(java_export *task) {
    const uint32_t threads = task->plan->job.threads;
    task->encoders = allocate(threads, sizeof *task->encoders);
    for (uint32_t i = 0; i < threads; i++)
        task->encoders[i].deflate = deflate_create();
    task->store.bar = progress_start(task->plan->job.label, 0);
    each_region(task, count_work);

    outcome result = overview_open(&task->overview, &task->plan->job);
    if (result == OUTCOME_OK) {
        task->guide = guide_find(&task->overview, exported_area(task->plan, TRM_OVERWORLD));
        result = each_region(task, write_region);
    }
    if (result == OUTCOME_OK && task->plan->shard.index == 0)
        result = write_level(task);
    progress_erase();

    for (uint32_t i = 0; i < threads; i++) {
        buffer_free(&task->encoders[i].plain);
        buffer_free(&task->encoders[i].added);
        deflate_destroy(task->encoders[i].deflate);
    }
    for (size_t slot = 0; slot < REGION_CHUNKS; slot++) {
        buffer_free(&task->chunks[slot]);
        buffer_free(&task->entities[slot]);
    }
    free(task->encoders);
    buffer_free(&task->file);
    start_list_free(&task->starts);
    store_free(&task->store);
    overview_close(&task->overview);
    return result;
}

static void print_summary(const java_export *task) {
    guide_print(&task->guide);
    for (int32_t i = 0; i < JAVA_DIMENSIONS; i++)
        if (area_is_empty(exported_area(task->plan, (trm_dimension)i)))
            printf("The %s has none of these chunks, so the game will generate its own.\n",
                   java_dimensions[i].title);
}

/* Without a name, the world has its folder's. */
static outcome write_folder(const export_plan *plan, const char *path, folder_guard *may_replace,
                            const char *name) {
    java_export *const task = allocate(1, sizeof *task);
    task->plan = plan;
    outcome result = folder_open(&task->folder, path, may_replace);
    if (result == OUTCOME_OK) {
        task->world_name = name ? name : folder_base_name(&task->folder);
        result = folder_close(&task->folder, write_world(task));
    }
    if (result == OUTCOME_OK && plan->shard.index == 0)
        print_summary(task);
    free(task);
    return result;
}

/* What is in a shard's place in the ledger, an earlier run of that shard left there. */
static outcome replace_leftovers(const char *path, const char *name) {
    (void)path;
    (void)name;
    return OUTCOME_OK;
}

static outcome check_plan(const export_plan *plan) {
    if (plan->one_dimension)
        return MISUSE("--dim is for --format classicube; a Java world gets all three dimensions");
    if (strcmp(plan->path, "-") == 0)
        return MISUSE("a Java world is a folder, so -o cannot be -");
    if (plan->whole && plan->job.config->size > MAX_UNASKED_SIDE)
        return MISUSE("--size %" PRId32 " makes %" PRIu64 " chunks to export; name the ones that "
                      "you want, such as --chunks -32,-32:31,31",
                      plan->job.config->size, area_count(plan->job.area));
    if (plan->shard.count > 1 && plan->overwrite)
        return MISUSE("--overwrite does not go with --shard, as no shard has a whole world to put "
                      "in the old one's place; export to a new name");
    output_check_extension(plan->path, "a folder", "");
    return OUTCOME_OK;
}

outcome export_java(const export_plan *plan) {
    if (check_plan(plan) != OUTCOME_OK)
        return OUTCOME_MISUSE;
    if (plan->shard.count == 1)
        return write_folder(plan, plan->path,
                            plan->overwrite ? replace_java_world : replace_nothing, NULL);
    shard_ledger ledger;
    outcome result = ledger_open(&ledger, plan->path, plan->shard, plan->identity);
    if (result == OUTCOME_OK && !ledger.done)
        result = write_folder(plan, buffer_text(&ledger.part), replace_leftovers,
                              strrchr(buffer_text(&ledger.world), '/') + 1);
    return ledger_close(&ledger, result);
}
