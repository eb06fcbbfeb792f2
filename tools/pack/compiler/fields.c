#include "tools/pack/compiler/parts.h"
#include "tools/pack/source/patterns.h"

#include <ctype.h>
#include <inttypes.h>
#include <math.h>
#include <string.h>

const tree_value *pack_field(pack_compiler *compiler, const tree_value *object, const char *key,
                             tree_kind kind) {
    const tree_value *value = tree_get(object, key);
    const tree_value wanted = {.kind = (uint8_t)kind};
    if (kind == TREE_REAL ? tree_is_number(value) : tree_is(value, kind))
        return value;
    if (!tree_is(object, TREE_OBJECT))
        pack_fail(compiler, object, "expected an object with \"%s\", not %s", key,
                  tree_kind_name(object));
    else if (!value)
        pack_fail(compiler, object, "\"%s\" is missing", key);
    else
        pack_fail(compiler, value, "\"%s\" must be %s, not %s", key, tree_kind_name(&wanted),
                  tree_kind_name(value));
    return NULL;
}

int32_t pack_integer(pack_compiler *compiler, const tree_value *object, const char *key,
                     int32_t least, int32_t most, int64_t fallback) {
    if (fallback != PACK_REQUIRED && !tree_get(object, key))
        return (int32_t)fallback;
    const tree_value *value = pack_field(compiler, object, key, TREE_REAL);
    const int64_t number = tree_integer(value, least);
    if (number >= least && number <= most)
        return (int32_t)number;
    pack_fail(compiler, value, "\"%s\" must be from %" PRId32 " to %" PRId32 ", not %" PRId64, key,
              least, most, number);
    return least;
}

bool pack_flag(pack_compiler *compiler, const tree_value *object, const char *key, bool fallback) {
    const tree_value *value = tree_get(object, key);
    if (value && !tree_is_number(value))
        value = pack_field(compiler, object, key, TREE_BOOL);
    return tree_bool(value, fallback);
}

static bool equals_in_any_case(const char *text, const char *lower) {
    for (; *lower != '\0' && tolower((unsigned char)*text) == *lower; lower++)
        text++;
    return *text == '\0' && *lower == '\0';
}

int32_t pack_choice(pack_compiler *compiler, const tree_value *object, const char *key,
                    const char *const *names, int64_t fallback) {
    if (fallback != PACK_REQUIRED && !tree_get(object, key))
        return (int32_t)fallback;
    const tree_value *value = pack_field(compiler, object, key, TREE_TEXT);
    const char *text = tree_text(value, "");
    for (int32_t i = 0; names[i]; i++)
        if (equals_in_any_case(pack_bare_id(text), names[i]))
            return i;
    byte_buffer list = {0};
    for (size_t i = 0; names[i]; i++) {
        if (i > 0)
            buffer_append_text(&list, names[i + 1] ? ", " : " or ");
        buffer_append_text(&list, names[i]);
    }
    pack_fail(compiler, value, "\"%s\" must be %s, not '%s'", key, buffer_text(&list), text);
    buffer_free(&list);
    return 0;
}

const char *pack_bare_id(const char *id) {
    return id[0] == ':' ? id + 1 : without_game_namespace(id);
}

const char *pack_namespace(const char *id) {
    return strchr(id, ':') ? "" : GAME_NAMESPACE;
}

/* Java's letters, Bedrock's capitals, and the sign of a tag. */
static const char *checked_spelling(pack_compiler *compiler, const tree_value *value,
                                    const char *id) {
    const char *letter = id;
    while ((unsigned char)*letter < 0x80 &&
           (isalnum((unsigned char)*letter) || (*letter != '\0' && strchr("_-./:#", *letter))))
        letter++;
    if (*letter != '\0')
        pack_warn(compiler, value,
                  "the game allows only letters, digits and _-./: in an id, not '%s'", id);
    return id;
}

const char *pack_id_of(pack_compiler *compiler, const tree_value *value, const char *what) {
    const char *id = pack_bare_id(tree_text(value, ""));
    if (!tree_is(value, TREE_TEXT))
        pack_fail(compiler, value, "%s must be an id, not %s", what, tree_kind_name(value));
    else if (id[0] == '\0')
        pack_fail(compiler, value, "%s is an empty id", what);
    else if (strlen(id) > TRM_PACK_MAX_ID_BYTES)
        pack_fail(compiler, value, "%s is longer than the limit of %d bytes for an id", what,
                  TRM_PACK_MAX_ID_BYTES);
    else
        return checked_spelling(compiler, value, id);
    return "";
}

const char *pack_id(pack_compiler *compiler, const tree_value *object, const char *key) {
    const tree_value *value = pack_field(compiler, object, key, TREE_TEXT);
    return pack_id_of(compiler, value, pool_print(&compiler->scratch, "\"%s\"", key));
}

int32_t pack_chance(double chance) {
    if (!(chance > 0))
        return 0;
    return chance >= 1 ? 1 << 24 : (int32_t)ceil((double)(float)chance * (1 << 24));
}

const tree_value *pack_list(pack_compiler *compiler, const tree_value *object, const char *key,
                            size_t most) {
    const tree_value *list = pack_field(compiler, object, key, TREE_LIST);
    if (tree_count(list) <= most)
        return list;
    pack_fail(compiler, list, "\"%s\" has %zu items; the limit is %zu", key, tree_count(list),
              most);
    return NULL;
}
