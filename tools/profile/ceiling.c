#include "tools/profile/ceiling.h"

/* The worlds for which the ports' checks prove the smaller bound. */
static bool has_classic_stack(const trm_config *config) {
    return (config->terrain == &trm_classic || config->terrain == &trm_flat) && !config->cities &&
           !config->pack;
}

memory_ceiling ceiling_of(const trm_config *config, const trm_level_config *view) {
    memory_ceiling ceiling = {
        .arena = trm_arena_bytes(config),
        .light = view ? 0 : TRM_LIGHT_BYTES,
        .level = view ? trm_level_bytes(config, view) : 0,
        .stack = !view && has_classic_stack(config) ? TRM_CLASSIC_STACK_BYTES : TRM_STACK_BYTES,
    };
    ceiling.total = (view ? ceiling.level : ceiling.arena + ceiling.light) + ceiling.stack;
    return ceiling;
}

size_t ceiling_bytes_on(const memory_ceiling *ceiling, const machine_ram *machine) {
    return ceiling->total - (machine->has_stack_apart ? ceiling->stack : 0);
}

int32_t ceiling_largest_radius(const trm_config *config, int32_t layers,
                               const machine_ram *machine) {
    for (int32_t radius = TRM_MAX_RADIUS; radius >= 0; radius--) {
        const memory_ceiling ceiling =
            ceiling_of(config, &(trm_level_config){.radius = radius, .layers = layers});
        if (ceiling.level > 0 && ceiling_bytes_on(&ceiling, machine) <= machine->bytes)
            return radius;
    }
    return NO_RADIUS;
}
