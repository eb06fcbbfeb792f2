/* What is known of a structure type without a world. */
#include "structures/placement/structure_state.h"

const char *trm_structure_name(const trm_config *config, trm_structure_type type) {
    trm_dimension dimension = TRM_OVERWORLD;
    return config && config->structures
               ? config->structures->describe_type(config, type, &dimension)
               : NULL;
}

trm_dimension trm_structure_dimension(const trm_config *config, trm_structure_type type) {
    trm_dimension dimension = TRM_OVERWORLD;
    if (config && config->structures)
        config->structures->describe_type(config, type, &dimension);
    return dimension;
}

bool trm_same_name(const char *a, const char *b) {
    for (; *a == *b; a++, b++)
        if (*a == '\0')
            return true;
    return false;
}

trm_structure_type trm_structure_named(const trm_config *config, const char *name) {
    for (int32_t type = 0; name; type++) {
        const char *known = trm_structure_name(config, (trm_structure_type)type);
        if (!known)
            break;
        if (trm_same_name(known, name))
            return (trm_structure_type)type;
    }
    return TRM_ANY_STRUCTURE;
}
