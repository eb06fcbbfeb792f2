/* The one matcher of ids and states. */
#include "gen/block/state_text.h"
#include "platform/platform.h"

static bool is_same_span(trm_span one, trm_span other) {
    return one.length == other.length && memcmp(one.text, other.text, one.length) == 0;
}

static bool id_fits(trm_span id, trm_span pattern) {
    const bool any_start = pattern.length > 0 && pattern.text[0] == '*';
    const char *const part = pattern.text + any_start;
    size_t length = pattern.length - any_start;
    const bool any_end = length > 0 && part[length - 1] == '*';
    length -= any_end;
    if (length > id.length)
        return false;
    const size_t last = any_start ? id.length - length : 0;
    for (size_t at = any_end ? 0 : id.length - length; at <= last; at++)
        if (length == 0 || (id.text[at] == *part && memcmp(id.text + at, part, length) == 0))
            return true;
    return false;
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
    trm_span id = {name, 0};
    while (name[id.length] != '\0' && name[id.length] != '[')
        id.length++;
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
