/* What is known of a structure type without a world. */
#include "gen/block/words.h"
#include "structures/placement/structure_state.h"

static bool has_types(const trm_config *config) {
    return config && config->structures && (!config->pack || config->pack->data);
}

const char *trm_structure_name(const trm_config *config, trm_structure_type type) {
    trm_dimension dimension = TRM_OVERWORLD;
    return has_types(config) ? config->structures->describe_type(config, type, &dimension) : NULL;
}

trm_dimension trm_structure_dimension(const trm_config *config, trm_structure_type type) {
    trm_dimension dimension = TRM_OVERWORLD;
    if (has_types(config))
        config->structures->describe_type(config, type, &dimension);
    return dimension;
}

bool trm_same_name(const char *a, const char *b) {
    for (; *a == *b; a++, b++)
        if (*a == '\0')
            return true;
    return false;
}

const char *trm_other_type_name(const char *name) {
    static const char *const pairs[] = {"jungle_temple", "jungle_pyramid", "witch_hut",
                                        "swamp_hut"};
    for (size_t i = 0; i < TRM_COUNT(pairs); i++)
        if (trm_same_name(name, pairs[i]))
            return pairs[i ^ 1];
    return NULL;
}

trm_status trm_find_structure(const trm_config *config, const char *name,
                              trm_structure_type *type) {
    if (!config || !name || !type)
        return TRM_ERR_ARGUMENT;
    const char *bare = trm_after_word(name, "minecraft:");
    name = bare ? bare : name;
    const char *other = trm_other_type_name(name);
    for (int32_t i = 0;; i++) {
        const char *known = trm_structure_name(config, (trm_structure_type)i);
        if (!known)
            return TRM_ERR_NOT_FOUND;
        if (trm_same_name(known, name) || (other && trm_same_name(known, other))) {
            *type = (trm_structure_type)i;
            return TRM_OK;
        }
    }
}

trm_structure_type trm_structure_named(const trm_config *config, const char *name) {
    trm_structure_type type = TRM_ANY_STRUCTURE;
    (void)trm_find_structure(config, name, &type);
    return type;
}
