#include "tests/support/cli.h"

#include "tools/format/xml.h"

#include <string.h>

/* e with an acute accent, the euro sign and an emoji: two, three and four bytes. */
#define SAMPLE                                                                                     \
    "<?xml version='1.0'?>\r\n<!-- <no> -- & -->\r<a one=\"\u00E9\u20AC\U0001F600'\"\r\n"          \
    " two = '&lt;&#233;&#x1F600;&amp;&quot;&apos;&gt;\"'>\n<b/><![CDATA[<c>]]><d ></d >\r\n</a>"

typedef struct bad_document {
    const char *text;
    uint32_t line;
    const char *cause;
} bad_document;

static void assert_is_sample(const void *bytes, size_t count) {
    xml_document document;
    assert_true(xml_read(&document, bytes, count));
    const xml_element *const a = document.elements->first_child;
    assert_string_equal(a->name, "a");
    assert_int_equal(a->line, 3);
    assert_int_equal(a->text_line, 5);
    assert_string_equal(xml_attribute_of(a, "one")->value, u8"\u00E9\u20AC\U0001F600'");
    assert_string_equal(xml_attribute_of(a, "two")->value, u8"<\u00E9\U0001F600&\"'>\"");
    assert_int_equal(xml_attribute_of(a, "two")->line, 4);
    assert_string_equal(a->first_child->name, "b");
    assert_string_equal(a->first_child->next->name, "d");
    assert_null(a->first_child->next->next);
    assert_null(a->next);
    xml_free(&document);
}

static void assert_refused(const void *bytes, size_t count, uint32_t line, const char *cause) {
    xml_document document;
    assert_false(xml_read(&document, bytes, count));
    cli_assert_contains(document.error, cause);
    assert_int_equal(document.error_line, line);
    xml_free(&document);
}

static void every_encoding_gives_the_same_tree(void **state) {
    (void)state;
    static const char narrow[] = u8"\uFEFF" SAMPLE;
    static const uint_least16_t wide[] = u"\uFEFF" SAMPLE;
    assert_is_sample(narrow, sizeof narrow - 1);
    assert_is_sample(narrow + 3, sizeof narrow - 4);
    for (size_t high = 0; high < 2; high++) {
        uint8_t bytes[sizeof wide - 2];
        for (size_t i = 0; i < sizeof bytes; i += 2) {
            bytes[i + high] = (uint8_t)(wide[i / 2] >> 8);
            bytes[i + 1 - high] = (uint8_t)wide[i / 2];
        }
        assert_is_sample(bytes, sizeof bytes);
        assert_is_sample(bytes + 2, sizeof bytes - 2);
        assert_refused(bytes, sizeof bytes - 1, 6, "half a character");
    }
}

static void windows_1252_is_read_where_it_is_declared(void **state) {
    (void)state;
    static const char text[] = "<?xml version='1.0' encoding='Windows-1252'?><a b='\xE9\x80'/>";
    xml_document document;
    assert_true(xml_read(&document, (const uint8_t *)text, sizeof text - 1));
    assert_string_equal(document.elements->first_child->attributes->value, u8"\u00E9\u20AC");
    xml_free(&document);
}

static void a_malformed_document_is_refused_with_line_and_cause(void **state) {
    (void)state;
    static const bad_document documents[] = {
        {"\n\nhello", 3, "outside"},
        {"<a/>\n<![CDATA[x]]>", 2, "outside"},
        {"<a>\n<b>\n</a>", 3, "does not match <b> of line 2"},
        {"\n<a>\n<b/>\n", 2, "<a> is never closed"},
        {"<a/></a>", 1, "closes nothing"},
        {"<a></a b>", 1, "lacks its '>'"},
        {"<a b='1'\n", 2, "ends inside a tag"},
        {"<a b='1'\n<c/>", 2, "expected an attribute"},
        {"< a/>", 1, "element's name"},
        {"<a b=1/>", 1, "quotes"},
        {"<a b/>", 1, "needs a '='"},
        {"<a b='1'c='2'/>", 1, "space"},
        {"<a b=\"1'/>\n\n<c/>", 1, "closing quote"},
        {"<a b='1'\r\nb='2'/>", 2, "given twice"},
        {"<a b='&nbsp;'/>", 1, "'&nbsp;'"},
        {"<a>\nR & D</a>", 2, "&amp;"},
        {"<a b='&#;'/>", 1, "needs a number"},
        {"<a b='&#0;'/>", 1, "not that of a character"},
        {"<a b='&#xD800;'/>", 1, "not that of a character"},
        {"<a b='&#4294967361;'/>", 1, "not that of a character"},
        {"<a>\n<!-- \n</a>", 2, "comment is never closed"},
        {"<a><![CDATA[</a>", 1, "CDATA"},
        {"<!DOCTYPE a [<!ENTITY b 'c'>]><a/>", 1, "DOCTYPE"},
        {"<a>\n\xE9</a>", 2, "UTF-8"},
        {"<a b='\xC0\xBC'/>", 1, "UTF-8"},
        {"<a>\n\n\1</a>", 3, "control character"},
    };
    for (size_t i = 0; i < sizeof documents / sizeof *documents; i++)
        assert_refused(documents[i].text, strlen(documents[i].text), documents[i].line,
                       documents[i].cause);
}

static void append_times(byte_buffer *text, const char *part, size_t times) {
    for (size_t i = 0; i < times; i++)
        buffer_append_text(text, part);
}

static void the_limits_are_exact(void **state) {
    (void)state;
    byte_buffer text = {0};
    xml_document document;
    append_times(&text, "<a>", XML_MAX_DEPTH);
    append_times(&text, "</a>", XML_MAX_DEPTH);
    append_times(&text, "<b/>", XML_MAX_ELEMENTS - XML_MAX_DEPTH);
    assert_true(xml_read(&document, text.bytes, text.count));
    xml_free(&document);
    buffer_append_text(&text, "<b/>");
    assert_refused(text.bytes, text.count, 1, "65536 elements");
    text.count = 0;
    append_times(&text, "<a>\n", XML_MAX_DEPTH + 1);
    assert_refused(text.bytes, text.count, XML_MAX_DEPTH + 1, "32 deep");
    buffer_free(&text);
}

static void a_document_cut_short_inside_its_element_is_refused(void **state) {
    (void)state;
    static const char text[] = u8"" SAMPLE;
    for (size_t count = (size_t)(strstr(text, "<a") - text) + 1; count < sizeof text - 1; count++) {
        xml_document document;
        assert_false(xml_read(&document, (const uint8_t *)text, count));
        assert_in_range(document.error_line, 3, 6);
        xml_free(&document);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_encoding_gives_the_same_tree),
        cmocka_unit_test(windows_1252_is_read_where_it_is_declared),
        cmocka_unit_test(a_malformed_document_is_refused_with_line_and_cause),
        cmocka_unit_test(the_limits_are_exact),
        cmocka_unit_test(a_document_cut_short_inside_its_element_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
