/* The harnesses of JSON, NBT, deflate and zip. */
#include "tests/fuzz/harness.h"

#include "tools/format/compress/inflate.h"
#include "tools/format/json_reader.h"
#include "tools/format/unicode.h"
#include "tools/pack/source/files.h"

#include <string.h>

#define INFLATE_LIMIT 65536

static void require_utf8(const char *text) {
    byte_buffer repaired = {0};
    unicode_append_repaired(&repaired, (const uint8_t *)text, strlen(text));
    require(strcmp(buffer_text(&repaired), text) == 0);
    buffer_free(&repaired);
}

/* Reads every value, so that the sanitizers see it. */
static void visit_tree(const tree_value *root) {
    byte_buffer waiting = {0};
    buffer_append(&waiting, root, sizeof *root);
    while (waiting.count > 0) {
        tree_value value;
        waiting.count -= sizeof value;
        memcpy(&value, waiting.bytes + waiting.count, sizeof value);
        require_utf8(value.key);
        require_utf8(tree_text(&value, ""));
        require(tree_int32(&value, 0) <= 0 || tree_integer(&value, 0) > 0);
        (void)tree_integer_at(&value, tree_count(&value) - 1, 0);
        if (tree_at(&value, 0))
            buffer_append(&waiting, value.items, value.count * sizeof value);
    }
    buffer_free(&waiting);
}

/* A refusal names a place or a limit. */
static bool judge_tree(const tree_value *root, memory_pool *pool, const read_error *error) {
    if (root)
        visit_tree(root);
    else
        require(strstr(error->text, "line ") || strstr(error->text, "byte ") ||
                strstr(error->text, "too large"));
    pool_free(pool);
    return root != NULL;
}

static bool accepts_json(const uint8_t *bytes, size_t count) {
    memory_pool pool = {0};
    read_error error = {""};
    return judge_tree(json_read(&pool, bytes, count, &error), &pool, &error);
}

static void give_json(sample_taker *take) {
    byte_buffer text = sample_load("values.json");
    for (int32_t big_endian = 0; big_endian < 2; big_endian++) {
        byte_buffer wide = {0};
        sample_utf16(&wide, big_endian ? "" : "\xEF\xBB\xBF", big_endian);
        sample_utf16(&wide, buffer_text(&text), big_endian);
        take(&wide);
    }
    take(&text);
}

static bool accepts_edition(const uint8_t *bytes, size_t count, nbt_edition edition) {
    memory_pool pool = {0};
    read_error error = {""};
    return judge_tree(nbt_read(&pool, bytes, count, edition, &error), &pool, &error);
}

static bool accepts_nbt(const uint8_t *bytes, size_t count) {
    const bool as_java = accepts_edition(bytes, count, NBT_JAVA);
    return accepts_edition(bytes, count, NBT_BEDROCK) || as_java;
}

static void give_nbt(sample_taker *take) {
    byte_buffer text = sample_load("values.json");
    byte_buffer nbt = {0};
    byte_buffer packed = {0};
    for (nbt_edition edition = NBT_JAVA; edition <= NBT_BEDROCK; edition++) {
        require(sample_nbt(&nbt, text.bytes, text.count, edition));
        sample_deflate(&packed, nbt.bytes, nbt.count, DEFLATE_GZIP);
        take(&nbt);
        take(&packed);
    }
    text.count = 0;
    buffer_append_text(&text, "{\"packed:B\": [");
    for (int32_t i = 0; i <= TREE_MAX_UNPACKED; i++)
        buffer_append_text(&text, "7,");
    buffer_append_text(&text, "]}");
    require(sample_nbt(&nbt, text.bytes, text.count, NBT_JAVA));
    take(&nbt);
    buffer_free(&text);
}

/* What was unpacked once must fit a limit of exactly its size, and no smaller one. */
static bool accepts_deflate(const uint8_t *bytes, size_t count) {
    bool (*const inflate)(const uint8_t *, size_t, size_t, byte_buffer *, read_error *) =
        gzip_recognised(bytes, count) ? inflate_gzip : inflate_raw;
    byte_buffer out = {0};
    read_error error;
    const bool valid = inflate(bytes, count, INFLATE_LIMIT, &out, &error);
    const size_t length = out.count;
    require(length <= INFLATE_LIMIT);
    if (valid && length > 0) {
        byte_buffer exact = {allocate(length, 1), 0, length};
        require(inflate(bytes, count, length, &exact, &error));
        require(exact.count == length && memcmp(exact.bytes, out.bytes, length) == 0);
        require(!inflate(bytes, count, length - 1, &exact, &error));
        buffer_free(&exact);
    }
    buffer_free(&out);
    return valid;
}

static void give_deflate(sample_taker *take) {
    static const char stored[] = "\0\3\0\xFC\xFFone\1\0\0\xFF\xFF";
    byte_buffer text = sample_load("rules.xml");
    byte_buffer packed = {0};
    for (size_t length = text.count; length > 8; length /= 8) {
        sample_deflate(&packed, text.bytes, length, DEFLATE_RAW);
        take(&packed);
        sample_deflate(&packed, text.bytes, length, DEFLATE_GZIP);
        sample_deflate(&packed, "", 0, DEFLATE_GZIP);
        take(&packed);
    }
    buffer_append(&packed, stored, sizeof stored - 1);
    take(&packed);
    buffer_free(&text);
}

static bool accepts_zip(const uint8_t *bytes, size_t count) {
    sample_save(fuzz_scratch_path, bytes, count);
    pack_files *const files = pack_files_open(fuzz_scratch_path);
    bool valid = files != NULL;
    byte_buffer contents = {0};
    for (size_t i = 0; files && i < pack_files_count(files); i++) {
        require(pack_files_find(files, pack_files_name(files, i)) == i);
        valid = pack_files_read(files, i, &contents) && valid;
    }
    buffer_free(&contents);
    pack_files_close(files);
    return valid;
}

static void give_zips(sample_taker *take) {
    static const char bundle[] = "\n--- pack.mcmeta\n{}"
                                 "\n--- data\\a\\b.json\n[1, 1, 1, 1, 1, 1, 1, 1]"
                                 "\n--- data/a/"
                                 "\n--- __MACOSX/._b";
    static const char *const folders[] = {"", "./wrap/", "/", "a/b/"};
    for (size_t form = 0; form < 4; form++) {
        sample_zip zip = {.stored = form & 1, .wide = form & 2};
        byte_buffer bytes = {0};
        sample_zip_add_bundle(&zip, folders[form], bundle);
        sample_zip_finish(&zip, &bytes);
        take(&bytes);
    }
}

const fuzz_harness json_harness = {"json", accepts_json, give_json, MUTATE_BYTES};
const fuzz_harness nbt_harness = {"nbt", accepts_nbt, give_nbt, MUTATE_BYTES};
const fuzz_harness inflate_harness = {"inflate", accepts_deflate, give_deflate, MUTATE_BYTES};
const fuzz_harness zip_harness = {"zip", accepts_zip, give_zips, MUTATE_BYTES};
