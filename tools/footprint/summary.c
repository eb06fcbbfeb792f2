/* A footprint as a table and as JSON, and against the JSON of an earlier one. */
#include "tools/footprint/footprint.h"
#include "tools/format/json.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#define LABEL_WIDTH 36
#define MODULES_KEY "rom_by_module"

void footprint_write_json(const footprint *print, byte_buffer *text) {
    json_writer json = {.out = text};
    json_open_object(&json, NULL);
    json_integer(&json, "version", FOOTPRINT_JSON_VERSION);
    json_string(&json, "target", print->target);
    json_string(&json, "world", print->world);
    json_string(&json, "ran_on", print->ran_on);
    for (size_t i = 0; i < FIGURE_COUNT; i++)
        if (print->bytes[i] > 0)
            json_integer(&json, figures[i].key, print->bytes[i]);
    json_open_object(&json, MODULES_KEY);
    const name_map *const modules = &print->map.module_bytes;
    for (size_t i = 0; i < modules->count; i++)
        json_integer(&json, modules->entries[i].name, modules->entries[i].value);
    json_close_object(&json);
    json_open_array(&json, "stack_path");
    for (const stack_path *step = print->stack; step; step = step->callee) {
        json_open_object(&json, NULL);
        json_string(&json, "function", step->function->name);
        json_integer(&json, "frame_bytes", step->function->frame_bytes);
        json_close_object(&json);
    }
    json_close_array(&json);
    json_close_object(&json);
    json_end_line(&json);
}

/* `before` is the object of the baseline that may hold `key`, or NULL. */
static void print_row(int indent, const char *label, int64_t bytes, const tree_value *before,
                      const char *key) {
    printf("%*s%-*s %9" PRId64, indent, "", LABEL_WIDTH - indent, label, bytes);
    const int64_t change = before ? bytes - tree_integer(tree_get(before, key), 0) : 0;
    if (change != 0)
        printf(" %+9" PRId64, change);
    putchar('\n');
}

static void print_modules(const name_map *modules, const tree_value *before) {
    for (size_t i = 0; i < modules->count; i++) {
        const name_entry *const module = &modules->entries[i];
        print_row(2, module->name, module->value, before, module->name);
    }
    for (size_t i = 0; i < tree_count(before); i++) {
        const char *const name = tree_at(before, i)->key;
        if (name_map_get(modules, name) == NAME_ABSENT)
            print_row(2, name, 0, before, name);
    }
}

static void print_stack(const stack_path *step) {
    for (; step; step = step->callee)
        print_row(2, step->function->name, step->function->frame_bytes, NULL, NULL);
    print_row(2, "memcpy or a compiler's helper", LEAF_ALLOWANCE_BYTES, NULL, NULL);
}

static void print_notes(const footprint *print, const tree_value *baseline) {
    if (strcmp(print->ran_on, print->target) != 0)
        printf(
            "\nThe port's emulator is not installed, so arena and level are as on this machine.\n"
            "With smaller pointers they take less.\n");
    if (!print->stack)
        printf("\nThe stack's bound needs GCC 10 or later, without -flto.\n");
    if (print->bytes[FIGURE_ROM] == 0)
        printf("\nThe ROM's figures need GNU ld, without -flto.\n");
    const char *const ran_on = tree_text(tree_get(baseline, "ran_on"), print->ran_on);
    if (strcmp(ran_on, print->ran_on) != 0)
        printf("\nThe baseline's arena was measured on %s, and this one on %s.\n", ran_on,
               print->ran_on);
}

void footprint_print(const footprint *print, const tree_value *baseline) {
    printf("%s: %s\n", print->target, print->world);
    if (baseline)
        printf("against %s: %s\n", tree_text(tree_get(baseline, "target"), "?"),
               tree_text(tree_get(baseline, "world"), "?"));
    printf("\n%*s%s\n", LABEL_WIDTH + 10, "bytes", baseline ? "    change" : "");
    for (size_t i = 0; i < FIGURE_COUNT; i++) {
        if (print->bytes[i] == 0 && !tree_get(baseline, figures[i].key))
            continue;
        print_row(0, figures[i].label, print->bytes[i], baseline, figures[i].key);
        if (i == FIGURE_STACK && print->stack)
            print_stack(print->stack);
        if (i == FIGURE_ROM)
            print_modules(&print->map.module_bytes, tree_get(baseline, MODULES_KEY));
    }
    print_notes(print, baseline);
}

outcome footprint_check_growth(const footprint *print, const tree_value *baseline,
                               int64_t allowed) {
    outcome result = OUTCOME_OK;
    for (size_t i = 0; i < FIGURE_COUNT; i++) {
        const int64_t growth =
            print->bytes[i] - tree_integer(tree_get(baseline, figures[i].key), 0);
        /* Other worlds' code is not in this game. */
        if (growth > allowed && i != FIGURE_ANY_STACK)
            result = FAIL("%s grew by %" PRId64 " bytes, and GROWTH allows %" PRId64,
                          figures[i].key, growth, allowed);
    }
    return result;
}
