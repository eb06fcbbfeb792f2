#include "tests/support/cli.h"

#include "tools/format/nbt_text.h"
#include "tools/numbers.h"

static memory_pool pool;
static read_error error;

static void a_suffix_gives_the_type(void **state) {
    (void)state;
    static const nbt_tag tags[] = {TAG_BYTE,   TAG_SHORT,  TAG_INT,  TAG_LONG,    TAG_FLOAT,
                                   TAG_DOUBLE, TAG_DOUBLE, TAG_BYTE, TAG_STRING,  TAG_STRING,
                                   TAG_STRING, TAG_INTS,   TAG_LIST, TAG_COMPOUND};
    const tree_value *const root = snbt_read(
        &pool,
        " {a:-128b, b:3S, c:4, d:-9223372036854775808L, e:2f, f:0.5, g:1e3d, h:true, i:128b,"
        "j:inf, k:'7', l:[I;1,2], m:[], 'n:o':{},}",
        &error);
    assert_int_equal(tree_count(root), COUNT_OF(tags));
    for (size_t i = 0; i < COUNT_OF(tags); i++)
        assert_int_equal(tree_at(root, i)->tag, tags[i]);
    assert_true(tree_integer(tree_get(root, "d"), 0) == INT64_MIN);
    assert_int_equal(tree_integer(tree_get(root, "g"), 0), 1000);
    assert_int_equal(tree_integer_at(tree_get(root, "l"), 1, 0), 2);
}

static void quoted_text_stays_text(void **state) {
    (void)state;
    static const char hostile[] = "\\\",b:1}' %s é\\";
    tree_draft draft = draft_object(&pool, "");
    draft_snbt(&draft, "a:0,id:%s", snbt_id(&pool, "pig"));
    draft_snbt(&draft, "a:%s", snbt_quote(&pool, hostile));
    assert_int_equal(draft.value.count, 2);
    assert_true(tree_text_is(tree_get(&draft.value, "a"), hostile));
    assert_true(tree_text_is(tree_get(&draft.value, "id"), "minecraft:pig"));
}

static void broken_text_is_refused_with_place_and_cause(void **state) {
    (void)state;
    static const char *const cases[][2] = {
        {"", "character 1: expected '{'"}, {"{a}", "character 3: expected a key and ':'"},
        {"{a:}", "expected a value"},      {"{a:'b\\", "expected a value"},
        {"{a:1 b:2}", "expected a comma"}, {"{a:[1,2b]}", "two types"},
        {"{a:[1", "expected a comma"},     {"{} 1", "text follows the end"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_null(snbt_read(&pool, cases[i][0], &error));
        cli_assert_contains(error.text, cases[i][1]);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_suffix_gives_the_type),
        cmocka_unit_test(quoted_text_stays_text),
        cmocka_unit_test(broken_text_is_refused_with_place_and_cause),
    };
    const int failures = cmocka_run_group_tests(tests, NULL, NULL);
    pool_free(&pool);
    return failures;
}
