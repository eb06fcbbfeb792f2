/* What a structure type is, given the built-in ones and a pack's. */

#include "structures/console/console.h"
#include "structures/pack/pack.h"
#include "structures/sets/sets.h"

static int32_t built_in_named(const char *name) {
    for (int32_t type = 0; type < TRM_MODERN_TYPES; type++)
        if (trm_same_name(trm_built_in_types[type].name, name))
            return type;
    return TRM_ANY_STRUCTURE;
}

static const char *packed_name(const trm_pack *pack, int32_t structure) {
    return trm_pack_text(pack, TRM_PACK_FIELD(pack, STRUCTURES, structure, structure, name));
}

static int32_t own_type_count(const trm_config *config) {
    return config->terrain && config->terrain->modern ? TRM_MODERN_TYPES : TRM_CONSOLE_TYPES;
}

/* Whether a name is that of a type which the world has without the pack. */
static bool is_own_name(const trm_config *config, const char *name) {
    const int32_t built_in = built_in_named(name);
    if (own_type_count(config) == TRM_MODERN_TYPES)
        return built_in != TRM_ANY_STRUCTURE;
    trm_dimension dimension = TRM_OVERWORLD;
    for (int32_t type = 0; type < TRM_CONSOLE_TYPES; type++)
        if (trm_same_name(trm_describe_console_type(config, (trm_structure_type)type, &dimension),
                          name))
            return true;
    return built_in == TRM_JUNGLE_TEMPLE || built_in == TRM_WITCH_HUT;
}

uint16_t trm_type_of_packed(const trm_config *config, int32_t structure) {
    const char *name = packed_name(config->pack, structure);
    if (is_own_name(config, name))
        return (uint16_t)(config->terrain->modern ? built_in_named(name) : TRM_ANY_STRUCTURE);
    int32_t type = own_type_count(config);
    for (int32_t i = 0; i < structure; i++)
        type += !is_own_name(config, packed_name(config->pack, i));
    return (uint16_t)trm_min(type, TRM_ANY_STRUCTURE);
}

static int32_t packed_of_type(const trm_config *config, int32_t type) {
    const trm_pack *pack = config->pack;
    int32_t before = type - own_type_count(config);
    if (pack && before < 0)
        return trm_pack_find(pack, TRM_PACK_STRUCTURES, trm_built_in_types[type].name);
    for (int32_t i = 0; pack && i < trm_pack_count(pack, TRM_PACK_STRUCTURES); i++)
        if (!is_own_name(config, packed_name(pack, i)) && before-- == 0)
            return i;
    return TRM_PACK_NONE;
}

static int32_t portal_like(const trm_pack_structure *packed, int32_t namesake) {
    static const uint8_t by_site[] = {[TRM_PACK_ON_LAND] = TRM_JUNGLE_PORTAL,
                                      [TRM_PACK_PARTLY_BURIED] = TRM_DESERT_PORTAL,
                                      [TRM_PACK_ON_OCEAN_FLOOR] = TRM_OCEAN_PORTAL,
                                      [TRM_PACK_IN_MOUNTAIN] = TRM_MOUNTAIN_PORTAL,
                                      [TRM_PACK_UNDERGROUND] = TRM_RUINED_PORTAL,
                                      [TRM_PACK_IN_NETHER] = TRM_NETHER_PORTAL_RUIN};
    if (namesake == TRM_SWAMP_PORTAL && packed->variant == TRM_PACK_ON_OCEAN_FLOOR)
        return namesake;
    return (uint32_t)packed->variant < TRM_COUNT(by_site) ? by_site[packed->variant]
                                                          : TRM_RUINED_PORTAL;
}

/* The built-in type whose design stands in for a structure that the game builds by code. */
static int32_t prototype_of(const trm_pack_structure *packed, int32_t namesake) {
    static const uint8_t by_variant[TRM_PACK_BUILT_IN][2] = {
        [TRM_PACK_BURIED_TREASURE] = {TRM_BURIED_TREASURE, TRM_BURIED_TREASURE},
        [TRM_PACK_DESERT_PYRAMID] = {TRM_DESERT_PYRAMID, TRM_DESERT_PYRAMID},
        [TRM_PACK_END_CITY] = {TRM_END_CITY, TRM_END_CITY},
        [TRM_PACK_FORTRESS] = {TRM_FORTRESS, TRM_FORTRESS},
        [TRM_PACK_IGLOO] = {TRM_IGLOO, TRM_IGLOO},
        [TRM_PACK_JUNGLE_TEMPLE] = {TRM_JUNGLE_TEMPLE, TRM_JUNGLE_TEMPLE},
        [TRM_PACK_MINESHAFT] = {TRM_MINESHAFT, TRM_MESA_MINESHAFT},
        [TRM_PACK_NETHER_FOSSIL] = {TRM_NETHER_FOSSIL, TRM_NETHER_FOSSIL},
        [TRM_PACK_OCEAN_MONUMENT] = {TRM_MONUMENT, TRM_MONUMENT},
        [TRM_PACK_OCEAN_RUIN] = {TRM_COLD_RUIN, TRM_WARM_RUIN},
        [TRM_PACK_SHIPWRECK] = {TRM_SHIPWRECK, TRM_BEACHED_SHIPWRECK},
        [TRM_PACK_STRONGHOLD] = {TRM_STRONGHOLD, TRM_STRONGHOLD},
        [TRM_PACK_SWAMP_HUT] = {TRM_WITCH_HUT, TRM_WITCH_HUT},
        [TRM_PACK_WOODLAND_MANSION] = {TRM_MANSION, TRM_MANSION}};
    if (packed->type == TRM_PACK_RUINED_PORTAL)
        return portal_like(packed, namesake);
    if (packed->type == TRM_PACK_BUILT_IN)
        return namesake;
    if (packed->type <= TRM_PACK_JIGSAW || packed->type > TRM_PACK_BUILT_IN)
        return TRM_ANY_STRUCTURE;
    return by_variant[packed->type][packed->variant != 0];
}

static uint8_t dimensions_of(trm_biome_set biomes) {
    return (uint8_t)((biomes & TRM_OVERWORLD_BIOMES ? 1 << TRM_OVERWORLD : 0) |
                     (biomes & TRM_NETHER_BIOMES ? 1 << TRM_NETHER : 0) |
                     (biomes >= TRM_IN(THE_END) ? 1 << TRM_END : 0));
}

static void overlay_packed(const trm_config *config, int32_t index, trm_type_record *record) {
    const trm_pack_structure packed = trm_pack_structure_at(config->pack, index);
    const char *name = trm_pack_text(config->pack, packed.name);
    const int32_t prototype = prototype_of(&packed, built_in_named(name));
    *record = prototype == TRM_ANY_STRUCTURE ? (trm_type_record){0} : trm_built_in_types[prototype];
    const trm_biome_set modern = trm_pack_modern_biomes(&packed.biomes);
    record->dimensions = dimensions_of(modern ? modern : record->biomes);
    record->name = name;
    record->biomes =
        own_type_count(config) == TRM_MODERN_TYPES ? modern : (uint32_t)packed.biomes.classic;
    record->in_pack = (uint16_t)index;
    if (packed.type == TRM_PACK_BUILT_IN)
        return;
    record->step = (uint8_t)packed.step;
    record->adaptation = (uint8_t)packed.adaptation;
    record->monsters = (trm_spawn_override){0};
    record->is_packed = packed.type == TRM_PACK_JIGSAW;
    if (record->is_packed)
        record->buried = packed.adaptation == TRM_ADAPT_BURY ||
                         packed.adaptation == TRM_ADAPT_ENCAPSULATE ||
                         (packed.heightmap == TRM_PACK_NONE && packed.step != TRM_STEP_SURFACE);
}

bool trm_resolve_type(const trm_config *config, int32_t type, trm_type_record *record) {
    *record = (trm_type_record){.in_pack = TRM_NOT_IN_PACK};
    if (type < 0 || type >= TRM_ANY_STRUCTURE)
        return false;
    if (type < TRM_CONSOLE_TYPES && own_type_count(config) == TRM_CONSOLE_TYPES)
        return true;
    const int32_t packed = packed_of_type(config, type);
    if (packed != TRM_PACK_NONE) {
        overlay_packed(config, packed, record);
    } else if (type < own_type_count(config)) {
        *record = trm_built_in_types[type];
        record->dimensions = dimensions_of(record->biomes);
        record->in_pack = TRM_NOT_IN_PACK;
    } else {
        return false;
    }
    if (record->dimensions == 0)
        record->dimensions = 1 << TRM_OVERWORLD;
    if (record->blueprint || record->is_packed)
        record->family = &trm_jigsaw_family;
    return true;
}

uint16_t trm_count_types(const trm_config *config) {
    int32_t count = own_type_count(config);
    for (int32_t i = 0; config->pack && i < trm_pack_count(config->pack, TRM_PACK_STRUCTURES); i++)
        count += !is_own_name(config, packed_name(config->pack, i));
    return (uint16_t)trm_min(count, TRM_ANY_STRUCTURE);
}
