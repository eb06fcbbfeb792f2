#include "tests/support/jigsaw_pack.h"

#include "gen/world/world.h"
#include "tools/format/nbt.h"
#include "tools/pack/compile.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define TEXT_BYTES 4096

int jigsaw_set_up(void **state) {
    jigsaw_pack *pack = calloc(1, sizeof *pack);
    if (!pack)
        return -1;
    pack->files = pack_files_create("jigsaw_pack");
    pack->rules = (trm_rules){.starts = &pack->forced, .start_count = 1};
    pack->config =
        (trm_config){.terrain = &trm_flat, .pack = &pack->compiled, .rules = &pack->rules};
    *state = pack;
    return 0;
}

static void close_world(jigsaw_pack *pack) {
    if (!pack->opened.world)
        return;
    pack->opened.world->cuts -= pack->cuts;
    pack->cuts = 0;
    close_test_world(&pack->opened);
}

int jigsaw_tear_down(void **state) {
    jigsaw_pack *pack = *state;
    close_world(pack);
    pack_files_close(pack->files);
    buffer_free(&pack->blob);
    free(pack);
    return 0;
}

static void add_file(jigsaw_pack *pack, const char *folder, const char *path, const char *ending,
                     const void *bytes, size_t count) {
    char name[256];
    snprintf(name, sizeof name, "data/minecraft/%s%s%s", folder, path, ending);
    pack_files_add(pack->files, name, NULL, bytes, count);
}

static void add_json(jigsaw_pack *pack, const char *folder, const char *path, char *json) {
    for (char *quote = strchr(json, '\''); quote; quote = strchr(quote, '\''))
        *quote = '"';
    add_file(pack, folder, path, ".json", json, strlen(json));
}

void jigsaw_json(jigsaw_pack *pack, const char *path, const char *json) {
    char text[TEXT_BYTES];
    snprintf(text, sizeof text, "%s", json);
    add_json(pack, "", path, text);
}

void jigsaw_pool(jigsaw_pack *pack, const char *name, const char *fallback, const char *choices) {
    char text[TEXT_BYTES];
    snprintf(text, sizeof text, "{'fallback':'%s','elements':[%s]}", fallback, choices);
    add_json(pack, "worldgen/template_pool/", name, text);
}

/* Writes "key=value" pairs; as numbers where `typed` and they look so. */
static void write_pairs(nbt_writer *nbt, const char *pairs, bool typed) {
    char key[64];
    char value[64];
    for (int length = 0; sscanf(pairs, " %63[^=]=%63[^ ,]%n", key, value, &length) == 2;
         pairs += length + (pairs[length] == ',')) {
        char *end = NULL;
        const long number = strtol(value, &end, 10);
        if (typed && *end == '\0')
            nbt_int(nbt, key, (int32_t)number);
        else
            nbt_string(nbt, key, value);
    }
}

static void write_state(nbt_writer *nbt, const char *states, bool second) {
    const char *bar = strchr(states, '|');
    char name[64] = "";
    char properties[128] = "";
    sscanf(second && bar ? bar + 1 : states, "%63[^[|][%127[^]]", name, properties);
    nbt_open_compound(nbt, NULL);
    nbt_id(nbt, "Name", name[0] == '@' ? "air" : name);
    nbt_open_compound(nbt, "Properties");
    write_pairs(nbt, properties, false);
    nbt_close_compound(nbt);
    nbt_close_compound(nbt);
}

static void write_position(nbt_writer *nbt, const char *key, trm_position at) {
    nbt_open_list(nbt, key);
    nbt_int(nbt, NULL, at.x);
    nbt_int(nbt, NULL, at.y);
    nbt_int(nbt, NULL, at.z);
    nbt_close_list(nbt);
}

static void write_one(nbt_writer *nbt, const template_part *part, int32_t state, trm_position at) {
    const bool is_mob = part->state[0] == '@';
    nbt_open_compound(nbt, NULL);
    write_position(nbt, is_mob ? "blockPos" : "pos", at);
    nbt_int(nbt, "state", state);
    if (part->tags || is_mob) {
        nbt_open_compound(nbt, "nbt");
        if (is_mob)
            nbt_id(nbt, "id", part->state + 1);
        write_pairs(nbt, part->tags ? part->tags : "", true);
        nbt_close_compound(nbt);
    }
    nbt_close_compound(nbt);
}

static void write_parts(nbt_writer *nbt, const template_part *parts, size_t count, bool mobs) {
    nbt_open_list(nbt, mobs ? "entities" : "blocks");
    for (size_t i = 0; i < count; i++) {
        const trm_box box = parts[i].box;
        for (int32_t y = box.y0; y <= box.y1 && (parts[i].state[0] == '@') == mobs; y++)
            for (int32_t z = box.z0; z <= box.z1; z++)
                for (int32_t x = box.x0; x <= box.x1; x++)
                    write_one(nbt, &parts[i], (int32_t)i, (trm_position){x, y, z});
    }
    nbt_close_list(nbt);
}

void jigsaw_add_template(jigsaw_pack *pack, const char *name, trm_position size,
                         const template_part *parts, size_t count) {
    byte_buffer bytes = {0};
    nbt_writer nbt = {.out = &bytes};
    nbt_open_compound(&nbt, "");
    write_position(&nbt, "size", size);
    nbt_open_list(&nbt, "palettes");
    for (int32_t palette = 0; palette < 2; palette++) {
        nbt_open_list(&nbt, NULL);
        for (size_t i = 0; i < count; i++)
            write_state(&nbt, parts[i].state, palette == 1);
        nbt_close_list(&nbt);
    }
    nbt_close_list(&nbt);
    write_parts(&nbt, parts, count, false);
    write_parts(&nbt, parts, count, true);
    nbt_close_compound(&nbt);
    add_file(pack, "structure/", name, ".nbt", bytes.bytes, bytes.count);
    buffer_free(&bytes);
}

void jigsaw_compile(jigsaw_pack *pack, const char *fields) {
    char text[TEXT_BYTES];
    snprintf(
        text, sizeof text,
        "{'type':'jigsaw','biomes':['plains'],'step':'surface_structures','start_pool':'start',"
        "'size':7,'start_height':{'absolute':21},'max_distance_from_center':80%s}",
        fields);
    add_json(pack, "worldgen/structure/", "work", text);
    close_world(pack);
    byte_buffer findings = {0};
    assert_true(pack_compile(&(pack_layer){.files = pack->files}, 1,
                             &(pack_options){.findings = &findings}, &pack->blob));
    buffer_free(&findings);
    assert_int_equal(trm_open_pack(&pack->compiled, pack->blob.bytes, pack->blob.count), TRM_OK);
}

static bool keep_start(void *context, const trm_start *start) {
    *(trm_start *)context = *start;
    return false;
}

uint16_t jigsaw_open(jigsaw_pack *pack, int64_t seed, size_t bytes) {
    close_world(pack);
    trm_config *config = &pack->config;
    config->seed = seed;
    config->structures = config->terrain->min_y < 0 ? &trm_modern_structures : &trm_pack_structures;
    pack->forced.type = trm_structure_named(config, "work");
    pack->opened = open_test_world(config, bytes);
    pack->start = (trm_start){0};
    const trm_area chunk = {pack->forced.chunk_x, pack->forced.chunk_z, pack->forced.chunk_x,
                            pack->forced.chunk_z};
    assert_int_equal(trm_each_start(pack->opened.world, TRM_OVERWORLD, pack->forced.type, &chunk,
                                    keep_start, &pack->start),
                     TRM_OK);
    return pack->start.piece_count;
}

trm_piece jigsaw_piece(jigsaw_pack *pack, uint16_t index) {
    trm_piece piece;
    assert_int_equal(trm_start_piece(pack->opened.world, &pack->start, index, &piece), TRM_OK);
    return piece;
}

int32_t jigsaw_count_pieces(jigsaw_pack *pack, const char *name) {
    int32_t count = 0;
    for (uint16_t i = 0; i < pack->start.piece_count; i++)
        count += strcmp(jigsaw_piece(pack, i).name, name) == 0;
    return count;
}

const trm_chunk *jigsaw_chunk(jigsaw_pack *pack, int32_t x, int32_t z) {
    const trm_chunk *last = trm_result(pack->opened.world);
    if (last && last->x == x >> 4 && last->z == z >> 4)
        return last;
    return chunk_until(pack->opened.world, TRM_OVERWORLD, x >> 4, z >> 4, TRM_STAGE_STRUCTURES);
}

const char *jigsaw_block(jigsaw_pack *pack, int32_t x, int32_t y, int32_t z) {
    const trm_chunk *chunk = jigsaw_chunk(pack, x, z);
    return trm_block_name(chunk->palette, trm_block_at(chunk, x & 15, y, z & 15));
}

int32_t jigsaw_count_blocks(jigsaw_pack *pack, trm_box box, const char *start) {
    int32_t count = 0;
    for (int32_t z0 = box.z0; z0 <= box.z1; z0 = (z0 | 15) + 1)
        for (int32_t x = box.x0; x <= box.x1; x++)
            for (int32_t z = z0; z <= trm_min(z0 | 15, box.z1); z++)
                for (int32_t y = box.y0; y <= box.y1; y++)
                    count += strncmp(jigsaw_block(pack, x, y, z), start, strlen(start)) == 0;
    return count;
}
