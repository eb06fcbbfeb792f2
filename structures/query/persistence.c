/* Starts and pieces to and from a caller's buffer. */
#include "structures/query/saved.h"

#define PERSISTED_REACH 512 /* in blocks from a start's chunk */

typedef struct persisting {
    trm_world *world;
    trm_nbt_stream stream;
    int32_t count;
} persisting;

static bool persist_start(void *context, const trm_start *start) {
    persisting *job = context;
    trm_saved_start saved = {.start = *start};
    uint8_t kind = 0;
    trm_piece piece;
    const bool named = trm_record_of(job->world, start->type)->family->assembly != NULL;
    for (uint16_t i = 0; named && trm_find_piece(job->world, start, i, &kind, &piece) == TRM_OK;
         i++)
        saved.name_bytes += trm_name_bytes(piece.name);
    trm_transfer_start(&job->stream, job->world, &saved);
    job->count++;
    for (uint16_t i = 0; job->stream.at <= job->stream.size && i < start->piece_count; i++)
        if (trm_find_piece(job->world, start, i, &kind, &piece) == TRM_OK)
            trm_transfer_piece(&job->stream, &saved, i, &kind, &piece);
    return true;
}

trm_status trm_save_structures(trm_world *world, const trm_area *chunks, void *buffer,
                               size_t capacity, size_t *bytes) {
    if (!world || !bytes || !world->config.structures || (!buffer && capacity > 0))
        return TRM_ERR_ARGUMENT;
    /* Loaded starts are read while these are written, so they cannot share a buffer. */
    if (buffer && buffer == trm_structures_of(world)->saved)
        return TRM_ERR_ARGUMENT;

    persisting job = {.world = world, .stream = {.to = buffer, .size = capacity}};
    trm_nbt_stream header = job.stream;
    trm_transfer_header(&job.stream, world, &job.count);
    for (int32_t dimension = TRM_OVERWORLD; dimension <= TRM_END; dimension++)
        trm_each_start(world, (trm_dimension)dimension, TRM_ANY_STRUCTURE, chunks, persist_start,
                       &job);
    trm_transfer_end(&job.stream);
    trm_transfer_header(&header, world, &job.count);
    *bytes = job.stream.at;
    return job.stream.at <= capacity ? TRM_OK : TRM_ERR_BUFFER;
}

static bool is_sound_start(const trm_world *world, const trm_nbt_stream *stream,
                           trm_saved_start *saved) {
    const trm_start *start = &saved->start;
    const trm_family *family = trm_record_of(world, start->type)->family;
    if (!family || start->piece_count == 0 ||
        trm_check_chunk(&world->config, start->dimension, start->chunk_x, start->chunk_z) != TRM_OK)
        return false;
    const trm_area near =
        trm_area_around(start->chunk_x * 16, start->chunk_z * 16, PERSISTED_REACH);
    const trm_area *blocks = &start->blocks;
    bool sound = trm_area_has(&near, blocks->x0, blocks->z0) &&
                 trm_area_has(&near, blocks->x1, blocks->z1) &&
                 trm_area_has(blocks, start->position.x, start->position.z);
    for (uint16_t i = 0; sound && i < start->piece_count; i++) {
        uint8_t kind = 0;
        trm_piece piece = {0};
        trm_transfer_piece(stream, saved, i, &kind, &piece);
        const trm_box box = piece.box;
        sound = (saved->named ? piece.name != NULL : kind < family->kind_count) &&
                box.x0 <= box.x1 && box.y0 <= box.y1 && box.z0 <= box.z1 &&
                trm_area_has(blocks, box.x0, box.z0) && trm_area_has(blocks, box.x1, box.z1);
    }
    return sound;
}

trm_status trm_load_structures(trm_world *world, const void *data, size_t bytes) {
    if (!world || !data || !world->config.structures)
        return TRM_ERR_ARGUMENT;

    trm_saved_walk walk = {.world = world, .stream = {.from = data, .size = bytes}};
    trm_transfer_header(&walk.stream, world, &walk.left);
    trm_saved_start saved;
    while (trm_next_saved(&walk, &saved))
        if (!is_sound_start(world, &walk.stream, &saved))
            return TRM_ERR_DATA;
    trm_transfer_end(&walk.stream);
    if (walk.stream.failed || walk.left != 0 || walk.stream.at != bytes)
        return TRM_ERR_DATA;
    trm_structures_of(world)->saved = data;
    trm_structures_of(world)->saved_bytes = bytes;
    return TRM_OK;
}
