/* What a structure type is, given the built-in ones and a pack's. */

#include "gen/decorate/decorate.h"
#include "structures/pack/pack.h"
#include "structures/sets/sets.h"

static int32_t built_in_named(const char *name) {
    for (int32_t type = 0; type < TRM_MODERN_TYPES; type++)
        if (trm_same_name(trm_game_catalogue.types[type].name, name))
            return type;
    return TRM_ANY_STRUCTURE;
}

void trm_map_types(trm_type_map *map, const trm_config *config) {
    const trm_catalogue *own = config->structures->catalogue;
    const trm_pack *pack = config->pack && config->pack->data ? config->pack : NULL;
    *map = (trm_type_map){.config = config, .type_count = own->type_count};
    if (!pack)
        return;
    int32_t count = own->type_count + trm_pack_count(pack, TRM_PACK_STRUCTURES);
    for (int32_t i = 0; i < own->type_count * (own->yields_to_packs ? 1 : 2); i++) {
        const char *name = i < own->type_count
                               ? own->types[i].name
                               : trm_other_type_name(own->types[i - own->type_count].name);
        const int32_t index =
            name ? trm_pack_find_sorted(pack, TRM_PACK_STRUCTURES, name) : TRM_PACK_NONE;
        map->namesakes[map->namesake_count++] = (int16_t)index;
        count -= index != TRM_PACK_NONE;
    }
    map->type_count = (uint16_t)count;
}

static int32_t namesakes_up_to(const trm_type_map *map, int32_t structure) {
    int32_t count = 0;
    for (int32_t i = 0; i < map->namesake_count; i++)
        count += map->namesakes[i] != TRM_PACK_NONE && map->namesakes[i] <= structure;
    return count;
}

uint16_t trm_type_of_packed(const trm_type_map *map, int32_t structure) {
    const trm_catalogue *own = map->config->structures->catalogue;
    for (uint16_t i = 0; i < map->namesake_count; i++)
        if (map->namesakes[i] == structure)
            return own->yields_to_packs ? i : (uint16_t)TRM_ANY_STRUCTURE;
    return (uint16_t)(own->type_count + structure - namesakes_up_to(map, structure));
}

static int32_t packed_of_type(const trm_type_map *map, int32_t type) {
    const trm_catalogue *own = map->config->structures->catalogue;
    if (type < own->type_count)
        return own->yields_to_packs && map->namesake_count > 0 ? map->namesakes[type]
                                                               : TRM_PACK_NONE;
    int32_t structure = type - own->type_count;
    while (structure != type - own->type_count + namesakes_up_to(map, structure))
        structure = type - own->type_count + namesakes_up_to(map, structure);
    return structure;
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

static uint8_t dimensions_of(const trm_biome_info *biome) {
    return (uint8_t)(biome->tags & TRM_EVERYWHERE);
}

_Static_assert(TRM_TAG_BIT(NETHER) == TRM_IN_NETHER && TRM_TAG_BIT(END) == TRM_IN_END,
               "the same bits");

/* A built-in structure has one dimension, so the first of its biomes tells which. In any terrain
 * those are the biomes of 1.21.1. */
static uint8_t listed_dimensions(const trm_biome_entry *list) {
    if (!list)
        return 0;
    if (*list < TRM_BIOME_IDS)
        return dimensions_of(trm_modern_biome_row((uint8_t)*list));
    for (size_t i = 0; i < TRM_COUNT(trm_modern_biomes); i++)
        if (trm_biome_is(&trm_modern_biomes[i], (trm_biome_tag)*list))
            return dimensions_of(&trm_modern_biomes[i]);
    return 0;
}

static void take_packed_biomes(const trm_config *config, const trm_pack_biomes *biomes,
                               trm_type_record *record) {
    for (size_t i = 0; i < TRM_COUNT(trm_modern_biomes); i++)
        if (trm_pack_has_biome(biomes, trm_modern_biomes[i].id))
            record->dimensions |= dimensions_of(&trm_modern_biomes[i]);
    if (record->dimensions == 0)
        record->dimensions = listed_dimensions(record->biomes);
    const trm_biome_table *own = config->terrain ? &config->terrain->biomes : NULL;
    for (int32_t i = 0; own && i < own->count && !record->has_biomes; i++)
        record->has_biomes = trm_pack_has_biome(biomes, (uint8_t)(own->first + i));
}

static void overlay_packed(const trm_config *config, int32_t index, trm_type_record *record) {
    const trm_pack_structure packed = trm_pack_structure_at(config->pack, index);
    const char *name = trm_pack_text(config->pack, packed.name);
    const int32_t prototype = prototype_of(&packed, built_in_named(name));
    *record =
        prototype == TRM_ANY_STRUCTURE ? (trm_type_record){0} : trm_game_catalogue.types[prototype];
    take_packed_biomes(config, &packed.biomes, record);
    record->name = name;
    record->in_pack = (uint16_t)index;
    if (packed.type == TRM_PACK_BUILT_IN)
        return;
    record->step = (uint8_t)packed.step;
    record->adaptation = (uint8_t)packed.adaptation;
    record->monsters = (trm_spawn_override){0};
    record->is_packed = packed.type == TRM_PACK_JIGSAW;
    if (record->is_packed)
        record->buried =
            packed.adaptation == TRM_ADAPT_BURY || packed.adaptation == TRM_ADAPT_ENCAPSULATE ||
            (packed.heightmap == TRM_PACK_NONE && packed.step != TRM_STEP_SURFACE_STRUCTURES);
}

bool trm_resolve_type(const trm_type_map *map, int32_t type, trm_type_record *record) {
    const trm_catalogue *own = map->config->structures->catalogue;
    if (type < 0 || type >= map->type_count)
        return false;
    const int32_t packed = packed_of_type(map, type);
    if (packed != TRM_PACK_NONE) {
        overlay_packed(map->config, packed, record);
    } else {
        *record = own->types[type];
        record->dimensions =
            record->dimensions ? record->dimensions : listed_dimensions(record->biomes);
        record->has_biomes = true;
        record->in_pack = TRM_NOT_IN_PACK;
    }
    record->clears_cities = type < own->type_count && own->types[type].clears_cities;
    if (record->dimensions == 0)
        record->dimensions = TRM_IN_OVERWORLD;
    if (record->blueprint || record->is_packed)
        record->family = &trm_jigsaw_family;
    return true;
}
