#include "tools/gba/screen/text.h"

static void add_letter(text_line *line, char letter) {
    if (line->length + 1 < sizeof line->letters)
        line->letters[line->length++] = letter;
}

void text_add(text_line *line, const char *words) {
    for (; *words != '\0'; words++)
        add_letter(line, *words);
}

void text_add_name(text_line *line, const char *id) {
    for (; *id != '\0'; id++)
        add_letter(line, (char)(*id == '_' ? ' ' : *id));
}

void text_add_number(text_line *line, const char *label, int32_t number) {
    text_add(line, label);
    if (number < 0)
        add_letter(line, '-');
    char digits[10];
    size_t count = 0;
    uint32_t rest = number < 0 ? 0 - (uint32_t)number : (uint32_t)number;
    do {
        digits[count++] = (char)('0' + rest % 10);
        rest /= 10;
    } while (rest > 0);
    while (count > 0)
        add_letter(line, digits[--count]);
}

void expect_ok(trm_status status) {
    if (status == TRM_OK)
        return;
    port_log(trm_status_text(status));
    port_log("exit=1");
    for (;;) {
    }
}
