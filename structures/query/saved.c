#include "structures/query/saved.h"

#define SAVED_VERSION 1
#define SAVED_BOX_BYTES 24

typedef enum saved_tag {
    SAVED_END = 0,
    SAVED_BYTE = 1,
    SAVED_INT = 3,
    SAVED_LONG = 4,
    SAVED_BYTE_ARRAY = 7,
    SAVED_STRING = 8,
    SAVED_LIST = 9,
    SAVED_COMPOUND = 10,
    SAVED_INT_ARRAY = 11
} saved_tag;

/* Writes the low bytes of a number, the highest first, or reads them. Returns the number. */
TRM_NOINLINE static uint32_t transfer_number(trm_nbt_stream *stream, uint32_t value,
                                             int32_t bytes) {
    uint32_t read = 0;
    for (int32_t shift = 8 * (bytes - 1); shift >= 0; shift -= 8, stream->at++) {
        if (stream->at >= stream->size)
            stream->failed |= stream->from != NULL;
        else if (stream->from)
            read = read << 8 | stream->from[stream->at];
        else if (stream->to)
            stream->to[stream->at] = (uint8_t)(value >> shift);
    }
    return stream->from ? read : value;
}

static void transfer_int(trm_nbt_stream *stream, int32_t *value) {
    *value = (int32_t)transfer_number(stream, (uint32_t)*value, 4);
}

TRM_NOINLINE static void transfer_constant(trm_nbt_stream *stream, uint32_t value, int32_t bytes) {
    const bool differs = transfer_number(stream, value, bytes) != value;
    stream->failed |= differs;
}

uint32_t trm_name_bytes(const char *name) {
    uint32_t length = 0;
    while (name[length] != '\0')
        length++;
    return length + 1;
}

TRM_NOINLINE static void transfer_text(trm_nbt_stream *stream, const char *text) {
    const uint32_t length = trm_name_bytes(text) - 1;
    transfer_constant(stream, length, 2);
    for (uint32_t i = 0; i < length; i++)
        transfer_constant(stream, (uint8_t)text[i], 1);
}

TRM_NOINLINE static void transfer_tag(trm_nbt_stream *stream, saved_tag tag, const char *name) {
    transfer_constant(stream, tag, 1);
    transfer_text(stream, name);
}

static void transfer_setting(trm_nbt_stream *stream, saved_tag tag, const char *name,
                             uint32_t value) {
    transfer_tag(stream, tag, name);
    transfer_constant(stream, value, tag == SAVED_BYTE ? 1 : 4);
}

static void transfer_piece_names(trm_nbt_stream *stream, const trm_world *world) {
    transfer_tag(stream, SAVED_COMPOUND, "PieceNames");
    for (int32_t type = 0; trm_is_type(world, (trm_structure_type)type); type++) {
        const trm_family *family = trm_record_of(world, (uint32_t)type)->family;
        if (!family || family->assembly)
            continue;
        transfer_tag(stream, SAVED_LIST, trm_record_of(world, (uint32_t)type)->name);
        transfer_constant(stream, SAVED_STRING, 1);
        transfer_constant(stream, family->kind_count, 4);
        for (uint8_t kind = 0; kind < family->kind_count; kind++)
            transfer_text(stream, family->kinds[kind].name);
    }
    trm_transfer_end(stream);
}

TRM_COLD void trm_transfer_header(trm_nbt_stream *stream, const trm_world *world, int32_t *count) {
    const trm_config *config = &world->config;
    transfer_tag(stream, SAVED_COMPOUND, "TerrariumStructures");
    transfer_setting(stream, SAVED_INT, "Version", SAVED_VERSION);
    transfer_setting(stream, SAVED_LONG, "Seed", (uint32_t)((uint64_t)config->seed >> 32));
    transfer_constant(stream, (uint32_t)config->seed, 4);
    transfer_setting(stream, SAVED_INT, "Size", (uint32_t)config->size);
    transfer_setting(stream, SAVED_BYTE, "Java", config->edition == TRM_EDITION_JAVA);
    transfer_setting(stream, SAVED_BYTE, "Flat", config->terrain->biome_source == TRM_FIXED_BIOME);
    transfer_setting(stream, SAVED_BYTE, "Modern",
                     config->terrain->biome_source == TRM_MULTI_NOISE);
    transfer_setting(stream, SAVED_BYTE, "Amplified", config->terrain->rules.amplified);
    transfer_setting(stream, SAVED_BYTE, "LargeBiomes", config->large_biomes);
    transfer_piece_names(stream, world);
    transfer_tag(stream, SAVED_LIST, "Starts");
    transfer_constant(stream, SAVED_COMPOUND, 1);
    transfer_int(stream, count);
}

static void transfer_type(trm_nbt_stream *stream, const trm_world *world,
                          trm_structure_type *type) {
    transfer_tag(stream, SAVED_STRING, "id");
    for (int32_t i = 0; stream->from && trm_is_type(world, (trm_structure_type)i); i++) {
        trm_nbt_stream trial = *stream;
        *type = (trm_structure_type)i;
        transfer_text(&trial, trm_record_of(world, *type)->name);
        if (!trial.failed)
            break;
    }
    transfer_text(stream, trm_record_of(world, *type)->name);
}

/* Leaves room that may lie beyond the stream's end, but not so far that `at` could wrap. */
static size_t skip_bytes(trm_nbt_stream *stream, uint32_t bytes) {
    const size_t start = stream->at;
    if (stream->from && (start > stream->size || bytes > stream->size - start))
        stream->failed = true;
    else
        stream->at += bytes;
    return start;
}

static void transfer_kinds(trm_nbt_stream *stream, trm_saved_start *saved) {
    trm_start *start = &saved->start;
    transfer_tag(stream, saved->named ? SAVED_INT_ARRAY : SAVED_BYTE_ARRAY, "Pieces");
    transfer_constant(stream, 0, 2);
    start->piece_count = (uint16_t)transfer_number(stream, start->piece_count, 2);
    saved->kinds_at = skip_bytes(stream, (saved->named ? UINT32_C(4) : 1) * start->piece_count);
    if (!saved->named)
        return;
    transfer_tag(stream, SAVED_BYTE_ARRAY, "Names");
    saved->name_bytes = transfer_number(stream, saved->name_bytes, 4);
    saved->names_at = skip_bytes(stream, saved->name_bytes);
}

TRM_COLD void trm_transfer_start(trm_nbt_stream *stream, const trm_world *world,
                                 trm_saved_start *saved) {
    trm_start *start = &saved->start;
    transfer_type(stream, world, &start->type);
    const trm_family *family = trm_record_of(world, start->type)->family;
    saved->named = family && family->assembly;
    transfer_tag(stream, SAVED_BYTE, "Dimension");
    start->dimension = (trm_dimension)transfer_number(stream, start->dimension, 1);
    transfer_setting(stream, SAVED_INT_ARRAY, "Chunk", 2);
    transfer_int(stream, &start->chunk_x);
    transfer_int(stream, &start->chunk_z);
    transfer_setting(stream, SAVED_INT_ARRAY, "Position", 3);
    transfer_int(stream, &start->position.x);
    transfer_int(stream, &start->position.y);
    transfer_int(stream, &start->position.z);
    transfer_setting(stream, SAVED_INT_ARRAY, "Area", 4);
    transfer_int(stream, &start->blocks.x0);
    transfer_int(stream, &start->blocks.z0);
    transfer_int(stream, &start->blocks.x1);
    transfer_int(stream, &start->blocks.z1);
    transfer_kinds(stream, saved);
    transfer_setting(stream, SAVED_INT_ARRAY, "Boxes", UINT32_C(6) * start->piece_count);
    saved->boxes_at = skip_bytes(stream, (uint32_t)SAVED_BOX_BYTES * start->piece_count);
    trm_transfer_end(stream);
}

/* A name that is read points into the data, and is NULL unless it ends within the start's names. */
static void transfer_name(trm_nbt_stream *stream, trm_saved_start *saved, const char **name) {
    const uint32_t offset = transfer_number(stream, saved->names_written, 4);
    if (stream->from) {
        const uint8_t *names = stream->from + saved->names_at;
        const bool sound = offset < saved->name_bytes && names[saved->name_bytes - 1] == 0;
        *name = sound ? (const char *)names + offset : NULL;
        return;
    }
    const uint32_t bytes = trm_name_bytes(*name);
    stream->at = saved->names_at + offset;
    for (uint32_t i = 0; i < bytes; i++)
        transfer_number(stream, (uint8_t)(*name)[i], 1);
    saved->names_written += bytes;
}

TRM_COLD void trm_transfer_piece(const trm_nbt_stream *stream, trm_saved_start *saved,
                                 uint16_t index, uint8_t *kind, trm_piece *piece) {
    trm_nbt_stream inside = *stream;
    inside.at = saved->kinds_at + (size_t)(saved->named ? 4 : 1) * index;
    if (saved->named)
        transfer_name(&inside, saved, &piece->name);
    else
        *kind = (uint8_t)transfer_number(&inside, *kind, 1);
    inside.at = saved->boxes_at + (size_t)SAVED_BOX_BYTES * index;
    transfer_int(&inside, &piece->box.x0);
    transfer_int(&inside, &piece->box.y0);
    transfer_int(&inside, &piece->box.z0);
    transfer_int(&inside, &piece->box.x1);
    transfer_int(&inside, &piece->box.y1);
    transfer_int(&inside, &piece->box.z1);
}

void trm_transfer_end(trm_nbt_stream *stream) {
    transfer_constant(stream, SAVED_END, 1);
}

trm_saved_walk trm_begin_saved_walk(const trm_world *world) {
    const trm_structure_state *state = trm_structures_of(world);
    trm_saved_walk walk = {.world = world,
                           .stream = {.from = state->saved, .size = state->saved_bytes}};
    if (state->saved)
        trm_transfer_header(&walk.stream, world, &walk.left);
    return walk;
}

bool trm_next_saved(trm_saved_walk *walk, trm_saved_start *saved) {
    if (walk->left <= 0 || walk->stream.failed)
        return false;
    walk->left--;
    memset(saved, 0, sizeof *saved);
    trm_transfer_start(&walk->stream, walk->world, saved);
    return !walk->stream.failed;
}
