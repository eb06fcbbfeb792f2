#include "tools/profile/budget.h"

#include "gen/core/fixed.h"

typedef struct memory_saving {
    const char *advice;
    void (*apply)(trm_config *config);
} memory_saving;

static void lower_cities(trm_config *config) {
    config->cities = config->cities ? &trm_default_cities : NULL;
}

static void drop_cities(trm_config *config) {
    config->cities = NULL;
}

static void drop_structures(trm_config *config) {
    drop_cities(config);
    config->structures = NULL;
    config->pack = NULL;
    config->rules = NULL;
}

static void drop_decoration(trm_config *config) {
    drop_structures(config);
    if (config->terrain == &trm_classic)
        config->terrain = &trm_classic_bare;
}

static void flatten(trm_config *config) {
    drop_structures(config);
    config->terrain = &trm_flat;
}

/* The smallest loss first. */
#define CITY_SAVINGS 2
static const memory_saving savings[] = {
    {"with lower cities (--city height=128)", lower_cities},
    {"without cities", drop_cities},
    {"without structures (--no-structures)", drop_structures},
    {"without structures and decoration (trm_classic_bare in the library)", drop_decoration},
    {"as a flat world (--terrain flat --no-structures)", flatten},
};

outcome budget_check(const trm_config *config, size_t budget_bytes) {
    const size_t needed = trm_arena_bytes(config);
    if (needed <= budget_bytes)
        return OUTCOME_OK;
    size_t least = needed;
    for (size_t i = 0; i < TRM_COUNT(savings); i++) {
        trm_config smaller = *config;
        savings[i].apply(&smaller);
        const size_t bytes = trm_arena_bytes(&smaller);
        if (bytes <= budget_bytes)
            return FAIL("the ceiling of %zu bytes is %zu over --budget; %s%s it would be %zu",
                        needed, needed - budget_bytes,
                        config->cities && i >= CITY_SAVINGS ? "without cities and " : "",
                        savings[i].advice, bytes);
        least = bytes < least ? bytes : least;
    }
    return FAIL("the ceiling of %zu bytes is %zu over --budget; no world fits in less than %zu",
                needed, needed - budget_bytes, least);
}
