#include "tests/support/cli.h"

#include "gen/core/random.h"
#include "tests/support/cli_decode.h"
#include "tools/render/map/font.h"
#include "tools/render/map/marks.h"

#include <string.h>

#define MARK_COUNT 24

static bool holds(pixel_box box, int32_t x, int32_t y) {
    return x >= box.x && x < box.x + box.width && y >= box.y && y < box.y + box.height;
}

static void assert_label_is_clear(const map_marks *marks, const map_mark *own) {
    const pixel_box box = own->label;
    assert_true(box.x >= 0 && box.x + box.width <= marks->width);
    assert_true(box.y >= 0 && box.y + box.height <= marks->height);
    for (const map_mark *other = marks->marks; other < marks->marks + marks->count; other++) {
        assert_true(other->look.rank == MARK_COMMON || !holds(box, other->x, other->y));
        bool overlaps = false;
        for (int32_t i = 0; other != own && i < box.width * box.height; i++)
            overlaps |= holds(other->label, box.x + i % box.width, box.y + i / box.width);
        assert_false(overlaps);
    }
}

static void labels_stay_inside_and_apart_on_a_crowded_map(void **state) {
    (void)state;
    for (uint32_t seed = 0; seed < 20; seed++) {
        trm_random random = trm_random_mixed(seed, 0, 0, 0);
        map_mark list[MARK_COUNT];
        for (size_t i = 0; i < MARK_COUNT; i++) {
            const char *const name =
                trm_structure_name(&(trm_config){.structures = &trm_console_structures},
                                   (trm_structure_type)(i % TRM_CONSOLE_TYPES));
            list[i] = (map_mark){.look = look_of_structure(name)};
            list[i].x = trm_random_below(&random, 300);
            list[i].y = trm_random_below(&random, 300);
            list[i].top = list[i].y - (int32_t)i;
            list[i].bottom = list[i].y + (int32_t)i;
        }
        map_marks marks = {list, MARK_COUNT, 300, 300, 1};
        marks_place_labels(&marks);
        size_t labels[2] = {0};
        for (size_t i = 0; i < MARK_COUNT; i++) {
            assert_label_is_clear(&marks, &list[i]);
            labels[list[i].look.rank == MARK_COMMON] += list[i].label.width > 0;
        }
        assert_in_range(labels[0], 15, 20); /* some have no room */
        assert_in_range(labels[1], 0, 1);
    }
}

static void every_modern_kind_has_a_look_of_its_own(void **state) {
    (void)state;
    const trm_config config = {.terrain = &trm_modern, .structures = &trm_modern_structures};
    const mark_look unknown = look_of_structure("tower");
    for (trm_structure_type type = TRM_VILLAGE; trm_structure_name(&config, type); type++) {
        const char *const name = trm_structure_name(&config, type);
        const mark_look look = look_of_structure(name);
        assert_false(look.shape == unknown.shape && look.rank == unknown.rank);
        for (trm_structure_type earlier = TRM_VILLAGE; earlier < type; earlier++) {
            const mark_look other = look_of_structure(trm_structure_name(&config, earlier));
            assert_int_equal(strcmp(other.label, look.label) == 0,
                             other.colour == look.colour && other.shape == look.shape);
        }
    }
    assert_string_equal(look_of_structure("village_pack:tower").label, "tower");
}

static void a_kind_that_is_everywhere_has_one_label(void **state) {
    (void)state;
    map_mark list[100];
    for (int32_t i = 0; i < 100; i++)
        list[i] = (map_mark){.look = look_of_structure(i < 95 ? "pack:well" : "pack:keep"),
                             .x = 50 + i % 10 * 100,
                             .y = 50 + i / 10 * 100};
    marks_place_labels(&(map_marks){list, 100, 1000, 1000, 1});
    size_t labels[2] = {0};
    for (size_t i = 0; i < 100; i++)
        labels[i >= 95] += list[i].label.width > 0;
    assert_int_equal(labels[0], 1);
    assert_int_equal(labels[1], 5);
}

static void every_letter_and_digit_has_a_glyph_of_its_own(void **state) {
    (void)state;
    static const char text[] = "_abcdefghijklmnopqrstuvwxyz0123456789";
    uint64_t glyphs[sizeof text - 1] = {0};
    for (int32_t i = 0; text[i] != '\0'; i++) {
        for (int32_t dot = 0; dot < FONT_ADVANCE * FONT_HEIGHT; dot++)
            glyphs[i] |= (uint64_t)font_has_ink(text, i * FONT_ADVANCE + dot % FONT_ADVANCE,
                                                dot / FONT_ADVANCE)
                         << dot;
        for (int32_t earlier = 0; earlier < i; earlier++)
            assert_true(glyphs[earlier] != glyphs[i]);
    }
    assert_true(glyphs[0] == 0);
}

/* The stronghold of this seed starts in chunk 1,13 of a real save. */
static void the_map_marks_and_labels_the_stronghold(void **state) {
    (void)state;
    const cli_result result = cli_succeed("map -o - --seed 1227750481513469519 --chunks 0,12:7,14");
    decoded_picture picture = decode_png(result.out, result.out_bytes);
    size_t in_chunk = 0;
    size_t above = 0;
    for (size_t i = 0; i < picture.width * picture.height; i++) {
        const uint8_t *const pixel = picture.pixels.bytes + i * 3;
        const bool pink = pixel[0] == 0xFF && pixel[1] == 0x80 && pixel[2] == 0xF0;
        in_chunk += pink && i % picture.width / 16 == 1 && i / picture.width / 16 == 1;
        above += pink && i / picture.width / 16 == 0;
    }
    assert_true(in_chunk >= 9);
    assert_true(above > 80);
    buffer_free(&picture.pixels);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        CLI_TEST(labels_stay_inside_and_apart_on_a_crowded_map),
        CLI_TEST(every_modern_kind_has_a_look_of_its_own),
        CLI_TEST(a_kind_that_is_everywhere_has_one_label),
        CLI_TEST(every_letter_and_digit_has_a_glyph_of_its_own),
        CLI_TEST(the_map_marks_and_labels_the_stronghold),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
