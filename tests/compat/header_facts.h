/* What a compiler takes from terrarium.h, as numbers. Include one release's header first. */
#ifndef TESTS_HEADER_FACTS_H
#define TESTS_HEADER_FACTS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct header_fact {
    const char *name;
    int64_t value;
    bool same_type; /* as released_names.h spells it */
    bool may_change;
} header_fact;

/* NOLINTBEGIN(bugprone-macro-parentheses): types cannot stand in parentheses. */
#define HAS_TYPE(expression, ...) _Generic(expression, __VA_ARGS__ : true, default : false)
#define VALUE(constant) {#constant, (int64_t)(constant), true, false},
#define TYPE(expression, ...) {#expression, 0, HAS_TYPE(expression, __VA_ARGS__), false},
#define FIELD(owner, field, ...)                                                                   \
    {#owner "." #field, offsetof(owner, field), HAS_TYPE(&((owner *)NULL)->field, __VA_ARGS__),    \
     false},
/* NOLINTEND(bugprone-macro-parentheses) */

/* Room that a caller sets aside. test_program.c shows that the released bytes are enough. */
#define ROOM(constant) {#constant, (int64_t)(constant), true, true},

extern const header_fact current_facts[];

#endif
