#include "tests/support/cli.h"

#include "gen/block/classic_blocks.h"
#include "tools/format/chunk_json.h"
#include "tools/format/json.h"

static void values_nest_with_commas_between(void **state) {
    (void)state;
    byte_buffer text = {0};
    json_writer json = {.out = &text};
    json_open_object(&json, NULL);
    json_open_array(&json, "a");
    json_integer(&json, NULL, INT64_MIN);
    json_integer(&json, NULL, 0);
    json_close_array(&json);
    json_bool(&json, "b", true);
    json_decimal(&json, "c", 1.5);
    json_close_object(&json);
    json_end_line(&json);
    assert_string_equal(buffer_text(&text),
                        "{\"a\":[-9223372036854775808,0],\"b\":true,\"c\":1.500}\n");
    buffer_free(&text);
}

static void text_stays_text(void **state) {
    (void)state;
    byte_buffer text = {0};
    json_writer json = {.out = &text};
    json_string(&json, "\"", "\\\n\xC3\xA9\xF0\x9F\x98\x80\xFF\xC3");
    assert_string_equal(buffer_text(&text),
                        "\"\\\"\":\"\\\\\\u000a\xC3\xA9\xF0\x9F\x98\x80\\ufffd\\ufffd\"");
    buffer_free(&text);
}

static void a_chunk_lists_its_runs_entities_and_items(void **state) {
    (void)state;
    static const trm_block blocks[256 * 4] = {TRM_SAND, TRM_SAND, TRM_WATER};
    static const uint8_t biomes[256] = {7};
    static const trm_item book = {"enchanted_book", "mending", 1, 5, 2};
    static const trm_loot loot = {.items = &book, .item_count = 1};
    const trm_entity chest = {.id = "chest", .loot = &loot, .position = {-3, 2, 1}};
    const trm_entity sheep = {.id = "sheep", .variant = "\"pink\"", .position = {4, 5, 6}};
    const trm_chunk chunk = {
        .x = -1,
        .height = 4,
        .stage = TRM_STAGE_FULL,
        .palette = &trm_classic_palette,
        .blocks = blocks,
        .biomes = biomes,
        .block_entities = &chest,
        .block_entity_count = 1,
        .entities = &sheep,
        .entity_count = 1,
    };
    byte_buffer line = {0};
    chunk_json_append(&line, &chunk);
    const char *const text = buffer_text(&line);
    cli_assert_contains(text, "{\"x\":-1,\"z\":0,\"min_y\":0,\"height\":4,"
                              "\"palette\":[\"sand\",\"water\",\"air\"],"
                              "\"columns\":[[2,0,1,1,1,2],[4,2],");
    cli_assert_contains(text, "[4,2]],\"biomes\":[7,0,");
    cli_assert_contains(text, "\"block_entities\":[{\"id\":\"chest\",\"position\":[-3,2,1],"
                              "\"items\":[{\"slot\":");
    cli_assert_contains(text, "\"id\":\"enchanted_book\",\"count\":1,"
                              "\"enchantment\":\"mending\",\"level\":2}]}]");
    cli_assert_contains(text, "\"entities\":[{\"id\":\"sheep\",\"position\":[4,5,6],"
                              "\"variant\":\"\\\"pink\\\"\"}]}\n");
    buffer_free(&line);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(values_nest_with_commas_between),
        cmocka_unit_test(text_stays_text),
        cmocka_unit_test(a_chunk_lists_its_runs_entities_and_items),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
