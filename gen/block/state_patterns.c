/* The one matcher of ids and states. */
#include "gen/block/state_text.h"
#include "platform/platform.h"

static bool is_same_span(trm_span one, trm_span other) {
    return one.length == other.length && memcmp(one.text, other.text, one.length) == 0;
}

/* After a mismatch, only the last * need take one more letter. */
static bool id_fits(trm_span id, trm_span pattern) {
    size_t at = 0;
    size_t next = 0;
    size_t after_star = 0;
    size_t star_took = 0;
    while (at < id.length) {
        if (next < pattern.length && pattern.text[next] == '*') {
            after_star = ++next;
            star_took = at;
        } else if (next < pattern.length && pattern.text[next] == id.text[at]) {
            next++;
            at++;
        } else if (after_star > 0) {
            next = after_star;
            at = ++star_took;
        } else {
            return false;
        }
    }
    while (next < pattern.length && pattern.text[next] == '*')
        next++;
    return next == pattern.length;
}

/* A name that does not end in a bracket has no properties, though it may be a file's with one. */
static trm_span id_of_name(const char *name) {
    const trm_span whole = trm_span_of(name);
    if (whole.length == 0 || name[whole.length - 1] != ']')
        return whole;
    size_t length = 0;
    while (length < whole.length && name[length] != '[')
        length++;
    return (trm_span){name, length};
}

static bool has_spelled_property(const char *brackets, trm_span key, trm_span value) {
    trm_state_reader reader = {.rest = brackets + 1, .in_brackets = *brackets == '['};
    while (trm_read_property(&reader))
        if (is_same_span(reader.key, key))
            return is_same_span(reader.value, value);
    return false;
}

static bool properties_fit(const char *brackets, const char *wanted) {
    trm_state_reader reader = {.rest = wanted + 1, .in_brackets = *wanted == '['};
    while (trm_read_property(&reader))
        if (!has_spelled_property(brackets, reader.key, reader.value))
            return false;
    return !reader.failed;
}

bool trm_name_matches(const char *name, const char *patterns) {
    if (!name || !patterns)
        return false;
    const trm_span id = id_of_name(name);
    while (*patterns != '\0') {
        const bool denies = *patterns == '!';
        const char *const start = patterns + denies;
        const char *end = start;
        while (*end != '\0' && *end != ' ' && *end != '[')
            end++;
        if (id_fits(id, (trm_span){start, (size_t)(end - start)}) &&
            properties_fit(name + id.length, end))
            return !denies;
        while (*end != '\0' && *end != ' ')
            end++;
        patterns = end + (*end == ' ');
    }
    return false;
}
