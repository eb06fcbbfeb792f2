#include "gen/block/state_distance.h"

#include "gen/core/fixed.h"

#include <stdbool.h>
#include <stddef.h>

typedef struct weighty_property {
    const char *key;
    int32_t weight;
} weighty_property;

/* The wrong half of a door or bed is worse than the wrong way round. Any other property weighs 1.
 */
static const weighty_property weighty_properties[] = {
    {"half=", 8 * TRM_OTHER_POSE}, {"part=", 8 * TRM_OTHER_POSE}, {"type=", 8 * TRM_OTHER_POSE},
    {"open=", 2 * TRM_OTHER_POSE}, {"face=", 2 * TRM_OTHER_POSE}, {"facing=", TRM_OTHER_POSE},
    {"axis=", TRM_OTHER_POSE},     {"hanging=", TRM_OTHER_POSE},
};

static int32_t weight_of_property(const char *property) {
    for (size_t i = 0; i < TRM_COUNT(weighty_properties); i++) {
        const char *key = weighty_properties[i].key;
        for (const char *at = property; *key != '\0' && *key == *at; at++)
            key++;
        if (*key == '\0')
            return weighty_properties[i].weight;
    }
    return 1;
}

static bool ends_part(char letter) {
    return letter == '\0' || letter == '[' || letter == ',' || letter == ']';
}

/* The parts of a name are its block and its properties. After the last comes "". */
static const char *next_part_of_state(const char *part) {
    while (!ends_part(*part))
        part++;
    return *part == '\0' ? part : part + 1;
}

/* As strcmp, but "" comes last. */
static int32_t compare_parts(const char *one, const char *other) {
    if (*one == '\0' || *other == '\0')
        return (*one == '\0') - (*other == '\0');
    for (; *one == *other && !ends_part(*one); one++)
        other++;
    return (ends_part(*one) ? 0 : (uint8_t)*one) - (ends_part(*other) ? 0 : (uint8_t)*other);
}

TRM_COLD int32_t trm_state_distance(const char *one, const char *other) {
    if (*one != *other || compare_parts(one, other) != 0)
        return TRM_UNLIKE;
    int32_t distance = 0;
    while (*one != '\0' || *other != '\0') {
        const int32_t order = compare_parts(one, other);
        if (order != 0)
            distance += weight_of_property(order < 0 ? one : other);
        one = order <= 0 ? next_part_of_state(one) : one;
        other = order >= 0 ? next_part_of_state(other) : other;
    }
    return distance;
}
