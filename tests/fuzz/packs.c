/* The harnesses of the pack compiler, which gets bundles, and of compiled packs. */
#include "tests/fuzz/harness.h"

#include "structures/pack/blob.h"
#include "structures/pack/pack.h"
#include "tools/io/endian.h"
#include "tools/pack/bedrock/addon.h"
#include "tools/pack/compile.h"

#include <string.h>

#define CACHE_BYTES 65536
#define MODERN_ONE_IN 64 /* modern terrain takes that much longer */

/* Builds the pack's last structure in the middle of a world, and lists what else starts there. */
static void generate_from(const trm_pack *pack) {
    const bool modern = trm_pack_word(pack->data + TRM_PACK_CHECKSUM_AT) % MODERN_ONE_IN == 0;
    trm_config config = {.size = TRM_SIZE_MIN,
                         .terrain = modern ? &trm_modern : &trm_flat,
                         .structures = modern ? &trm_modern_structures : &trm_pack_structures,
                         .pack = pack};
    const int32_t last = trm_pack_count(pack, TRM_PACK_STRUCTURES) - 1;
    const trm_pack_string name = TRM_PACK_FIELD(pack, STRUCTURES, structure, last, name);
    const trm_forced_start start = {trm_structure_named(&config, trm_pack_text(pack, name)), 0, 0};
    const trm_rules rules = {.starts = &start, .start_count = start.type != TRM_ANY_STRUCTURE};
    config.rules = &rules;
    const size_t bytes = trm_arena_bytes(&config) + CACHE_BYTES;
    void *const arena = reallocate(NULL, bytes);
    trm_world *world = NULL;
    require(trm_open(&world, &config, arena, bytes) == TRM_OK);
    build_structures(world, TRM_OVERWORLD, 0, 0);
    query_structures(world, TRM_OVERWORLD, (trm_area){0});
    free(arena);
}

/* The library must open whatever the compiler makes. */
static bool compile(const pack_layer *layer, pack_options options, byte_buffer *blob,
                    trm_pack *pack) {
    byte_buffer findings = {0};
    options.findings = &findings;
    const bool valid = layer->files && pack_compile(layer, 1, &options, blob);
    require(!valid || trm_open_pack(pack, blob->bytes, blob->count) == TRM_OK);
    pack_files_close(layer->files);
    buffer_free(&findings);
    return valid;
}

static void add_file(void *files, const char *name, const void *bytes, size_t count) {
    pack_files_add(files, name, NULL, bytes, count);
}

static bool compile_bundle(const char *bundle, pack_options options, byte_buffer *blob,
                           trm_pack *pack) {
    pack_files *const files = pack_files_create("bundle");
    sample_each_file(bundle, add_file, files);
    return compile(&(pack_layer){.files = pack_files_as_java(files)}, options, blob, pack);
}

static bool accepts_bundle(const uint8_t *bytes, size_t count) {
    byte_buffer text = {0};
    byte_buffer blob = {0};
    trm_pack pack;
    buffer_append(&text, bytes, count);
    const pack_options options = {.keeps_sources = count % 16 == 0};
    const bool valid = compile_bundle(buffer_text(&text), options, &blob, &pack);
    if (valid)
        generate_from(&pack);
    buffer_free(&text);
    buffer_free(&blob);
    return valid;
}

static const char *const bundles[] = {"java-pack.txt", "bedrock-pack.txt"};

static void give_bundles(sample_taker *take) {
    for (size_t i = 0; i < 2; i++) {
        byte_buffer bundle = sample_load(bundles[i]);
        take(&bundle);
    }
}

/* Size and checksum are put right first, or they would refuse every change. */
static bool accepts_compiled(const uint8_t *bytes, size_t count) {
    uint8_t *const sealed = memcpy(allocate(count, 1), bytes, count);
    trm_pack pack;
    trm_open_pack(&pack, bytes, count);
    if (count >= TRM_PACK_HEADER_BYTES) {
        store_little32(sealed + TRM_PACK_SIZE_AT, (uint32_t)count);
        store_little32(sealed + TRM_PACK_CHECKSUM_AT, trm_pack_checksum(sealed, count));
    }
    const bool valid = trm_open_pack(&pack, sealed, count) == TRM_OK;
    if (valid) {
        byte_buffer again = {0};
        generate_from(&pack);
        compile(&(pack_layer){pack_files_create("compiled"), pack}, (pack_options){0}, &again,
                &pack);
        buffer_free(&again);
    }
    free(sealed);
    return valid;
}

/* The same pack with four bytes for every field, so that a change can give it any value. */
static byte_buffer widened(const trm_pack *pack, size_t bytes) {
    byte_buffer wide = {0};
    buffer_append(&wide, pack->data, bytes);
    for (trm_pack_table table = 0; table < TRM_PACK_TABLE_COUNT; table++) {
        const size_t fields = (size_t)trm_pack_fields(table);
        uint8_t *const entry = wide.bytes + (trm_pack_entry(pack->data, table) - pack->data);
        store_little32(entry + TRM_PACK_OFFSET_AT, (uint32_t)wide.count);
        for (size_t field = 0; field <= fields; field++)
            entry[TRM_PACK_STARTS_AT + field] = (uint8_t)(4 * field);
        for (size_t i = 0; i < fields * (size_t)trm_pack_count(pack, table); i++) {
            uint8_t word[4];
            store_little32(
                word, (uint32_t)trm_pack_field(pack, table, (int32_t)(i / fields), i % fields));
            buffer_append(&wide, word, sizeof word);
        }
    }
    return wide;
}

static void give_compiled(sample_taker *take) {
    for (size_t i = 0; i < 4; i++) {
        byte_buffer bundle = sample_load(bundles[i / 2]);
        byte_buffer blob = {0};
        trm_pack pack;
        const bool keeps_sources = i % 2 == 0;
        require(compile_bundle(buffer_text(&bundle), (pack_options){.keeps_sources = keeps_sources},
                               &blob, &pack));
        if (!keeps_sources) {
            byte_buffer wide = widened(&pack, blob.count);
            take(&wide);
        }
        take(&blob);
        buffer_free(&bundle);
    }
}

const fuzz_harness pack_harness = {"pack", accepts_bundle, give_bundles, MUTATE_WORDS};
const fuzz_harness compiled_harness = {"compiled", accepts_compiled, give_compiled,
                                       MUTATE_IN_PLACE};
