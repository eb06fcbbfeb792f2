/* Packs as people ship them, and broken ones, through the program. */
#include "tests/support/cli.h"

#include "tests/support/samples.h"
#include "tools/format/json_reader.h"
#include "tools/pack/source/files.h"

#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define MARKER "\n--- pack.mcmeta\n{}"
#define MANIFEST "\n--- manifest.json\n{}"
#define POOL "data/a/worldgen/template_pool/b.json"
#define GRID "\n--- structures/a/b.mcstructure\n"

static byte_buffer java, bedrock;

static int load_samples(void **state) {
    (void)state;
    java = sample_load("java-pack.txt");
    bedrock = sample_load("bedrock-pack.txt");
    return 0;
}

static int free_samples(void **state) {
    (void)state;
    buffer_free(&java);
    buffer_free(&bedrock);
    return 0;
}

static void save_in_folder(void *folder, const char *name, const void *bytes, size_t count) {
    char path[256];
    snprintf(path, sizeof path, "%s/%s", (const char *)folder, name);
    for (char *slash = strchr(path, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        mkdir(path, 0777);
        *slash = '/';
    }
    sample_save(path, bytes, count);
}

static void save_zip(sample_zip *zip, const char *path) {
    byte_buffer bytes = {0};
    sample_zip_finish(zip, &bytes);
    sample_save(path, bytes.bytes, bytes.count);
    buffer_free(&bytes);
}

/* Backslashes, gzip around Java's NBT, and JSON in UTF-16 with a mark and CRLF. */
static void add_as_on_windows(void *zip, const char *name, const void *bytes, size_t count) {
    char path[256];
    snprintf(path, sizeof path, "My pack/%s", name);
    for (char *slash = strchr(path, '/'); slash; slash = strchr(slash, '/'))
        *slash = '\\';
    byte_buffer text = {0};
    byte_buffer file = {0};
    if (strstr(name, ".nbt")) {
        sample_deflate(&file, bytes, count, DEFLATE_GZIP);
    } else if (strstr(name, ".json")) {
        buffer_append_text(&text, "\xEF\xBB\xBF");
        for (const char *at = bytes; at < (const char *)bytes + count; at++)
            buffer_append(&text, *at == '\n' ? "\r\n" : at, *at == '\n' ? 2 : 1);
        sample_utf16(&file, buffer_text(&text), false);
    } else
        buffer_append(&file, bytes, count);
    sample_zip_add(zip, path, file.bytes, file.count);
    buffer_free(&text);
    buffer_free(&file);
}

static void assert_every_form_compiles_alike(const char *bundle) {
    sample_each_file(bundle, save_in_folder, "folder");
    sample_zip plain = {.stored = true};
    sample_zip_add_bundle(&plain, "", bundle);
    save_zip(&plain, "plain.mcpack");
    sample_zip mac = {.wide = true};
    sample_zip_add_bundle(&mac, "p/", bundle);
    sample_zip_add_bundle(&mac, "",
                          "\n--- p/\n--- p/.DS_Store\n?\n--- __MACOSX/p/data/a/._b.json\n?");
    save_zip(&mac, "mac.zip");
    sample_zip windows = {0};
    sample_each_file(bundle, add_as_on_windows, &windows);
    save_zip(&windows, "windows.zip");
    cli_assert_same_output("pack folder/ -o -", "pack plain.mcpack -o -");
    cli_assert_same_output("pack folder -o -", "pack mac.zip -o -");
    cli_assert_same_output("pack folder -o -", "pack windows.zip -o -");
}

static void a_data_pack_is_the_same_in_every_form(void **state) {
    (void)state;
    assert_every_form_compiles_alike(buffer_text(&java));
}

static void an_addon_is_the_same_in_every_form(void **state) {
    (void)state;
    assert_every_form_compiles_alike(buffer_text(&bedrock));
}

static void an_mcaddon_is_its_behaviour_pack(void **state) {
    (void)state;
    static const char *const names[] = {"looks.mcpack", "huts.mcpack"};
    const char *const bundles[] = {MANIFEST, buffer_text(&bedrock)};
    sample_zip addon = {0};
    for (size_t i = 0; i < 2; i++) {
        sample_zip inner = {0};
        sample_zip_add_bundle(&inner, "", bundles[i]);
        save_zip(&inner, names[i]);
        byte_buffer bytes = cli_read_file(names[i]);
        sample_zip_add(&addon, names[i], bytes.bytes, bytes.count);
        buffer_free(&bytes);
    }
    save_zip(&addon, "huts.mcaddon");
    cli_assert_same_output("pack huts.mcpack -o -", "pack huts.mcaddon -o -");
}

static void an_addon_generates(void **state) {
    (void)state;
    static const char *const parts[] = {"mossy_stone_bricks", "blue_bed[",    "\"melon\"",
                                        "lapis_lazuli",       "\"villager\"", "zombified_piglin"};
    sample_each_file(buffer_text(&bedrock), save_in_folder, "huts");
    const cli_result result =
        cli_succeed("chunk --terrain flat --pack huts --force camp:hut:0,0 -1,-1 -1,0 0,-1 0,0");
    for (size_t i = 0; i < sizeof parts / sizeof *parts; i++)
        cli_assert_contains(result.out, parts[i]);
}

static void assert_refused(const char *path, const char *message) {
    char arguments[256];
    snprintf(arguments, sizeof arguments, "pack %s -o out.bin", path);
    cli_assert_refused(cli_run(arguments), 1, message);
    assert_int_not_equal(access("out.bin", F_OK), 0);
}

static void a_broken_file_is_named_with_place_and_cause(void **state) {
    (void)state;
    static const char *const cases[][2] = {
        {MARKER "\n--- " POOL "\n{\n\"elements\" []}",
         "p.zip: " POOL ": line 2, column 12: expected ':'"},
        {MARKER "\n--- data/a/structure/b.nbt\ntext",
         "p.zip: data/a/structure/b.nbt: byte 0: this is not NBT"},
        {"\n--- one/data/a\n--- two/data/a", "p.zip holds several packs, such as one and two"},
        {MANIFEST "\n--- worldgen/a.json\n{\"minecraft:jigsaw\": {}}",
         "p.zip: worldgen/a.json: line 1, column 22: \"minecraft:jigsaw\" needs a \"description\""},
        {MANIFEST GRID "{\"size\": [1, 1]}",
         "structures/a/b.mcstructure: size: expected three numbers"},
        {MANIFEST GRID "{\"size\": [1, 2, 1], \"structure\": {\"block_indices\": [[-1]]}}",
         "block_indices: 1 blocks, where the size asks for 2"},
        {MANIFEST GRID "{\"size\": [1, 1, 1], \"structure\": {\"block_indices\": [[4]]}}",
         "block 0 is 4, but the palette has 0"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        sample_zip zip = {0};
        sample_zip_add_bundle(&zip, "", cases[i][0]);
        save_zip(&zip, "p.zip");
        assert_refused("p.zip", cases[i][1]);
    }
    assert_int_equal(truncate("p.zip", 100), 0);
    assert_refused("p.zip", "p.zip: byte 100: the zip is cut short");
    cli_write_file("p.zip", "<html>Not found</html>");
    assert_refused("p.zip", "p.zip: this is not a zip file");
}

static void input_beyond_a_limit_is_refused(void **state) {
    (void)state;
    sample_each_file(MARKER "\n--- " POOL, save_in_folder, "large");
    assert_int_equal(truncate("large/" POOL, PACK_MAX_FILE_BYTES + 1), 0);
    assert_refused("large", "large/" POOL ": too large: a file of a pack may have 32 MiB");
    assert_int_equal(truncate("large/" POOL, JSON_MAX_BYTES + 1), 0);
    assert_refused("large", "large/" POOL ": too large: a JSON file may have 8 MiB");
    for (size_t i = 0; i < PACK_MAX_TOTAL_BYTES / PACK_MAX_FILE_BYTES; i++) {
        char path[64];
        snprintf(path, sizeof path, "large/data/%zu.nbt", i);
        cli_write_file(path, "");
        assert_int_equal(truncate(path, PACK_MAX_FILE_BYTES), 0);
    }
    assert_refused("large", "large: too large: a pack may unpack to 1024 MiB");

    static const uint8_t zeros[1 << 16];
    byte_buffer member = {0};
    byte_buffer bomb = {0};
    sample_deflate(&member, zeros, sizeof zeros, DEFLATE_GZIP);
    for (size_t unpacked = 0; unpacked <= PACK_MAX_FILE_BYTES; unpacked += sizeof zeros)
        buffer_append(&bomb, member.bytes, member.count);
    save_in_folder("bomb", "data/a/structure/b.nbt", bomb.bytes, bomb.count);
    assert_refused("bomb", "b.nbt: too large: it unpacks to more than 33554432 bytes");
    buffer_free(&member);
    buffer_free(&bomb);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        CLI_TEST(a_data_pack_is_the_same_in_every_form),
        CLI_TEST(an_addon_is_the_same_in_every_form),
        CLI_TEST(an_mcaddon_is_its_behaviour_pack),
        CLI_TEST(an_addon_generates),
        CLI_TEST(a_broken_file_is_named_with_place_and_cause),
        CLI_TEST(input_beyond_a_limit_is_refused),
    };
    return cmocka_run_group_tests(tests, load_samples, free_samples);
}
