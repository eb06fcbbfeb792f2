#include "structures/sets/registry.h"

#include "structures/console/console.h"
#include "structures/pack/pack.h"
#include "structures/sets/rings.h"

#define ROSTER_CERTAIN_FREQUENCY (INT32_C(1) << 24)
#define ROSTER_LAST_STEP UINT8_MAX

/* Fills the registry's tables; where there is no registry, it only counts. */
typedef struct registry_builder {
    const trm_config *config;
    trm_registry *registry;
    trm_member *members;
    uint8_t *ring_memory;
    size_t set_count, member_count, ring_bytes;
} registry_builder;

static trm_placement placement_of_packed(const trm_config *config, const trm_pack_set *set) {
    trm_placement placement = {
        .chance = (uint32_t)set->frequency,
        .preferred = config->terrain->modern ? trm_pack_modern_biomes(&set->preferred)
                                             : (uint32_t)set->preferred.classic,
        .excluded = set->excluded_set ? trm_pack_text(config->pack, set->excluded_set) : NULL,
        .salt = set->salt,
        .ring_distance = (uint16_t)set->ring_distance,
        .ring_spread = (uint16_t)set->ring_spread,
        .ring_count = (uint16_t)set->ring_count,
        .spread = (uint8_t)set->placement,
        .excluded_chunks = (uint8_t)set->excluded_chunks};
    _Static_assert((int32_t)TRM_PACK_RINGS == TRM_RINGS &&
                       (int32_t)TRM_PACK_TRIANGULAR == TRM_TRIANGULAR,
                   "one order");
    if (placement.spread != TRM_RINGS) {
        placement.spacing = (uint16_t)trm_max(set->spacing, 1);
        placement.separation = (uint16_t)trm_min(set->separation, placement.spacing - 1);
    }
    if (set->frequency < ROSTER_CERTAIN_FREQUENCY)
        placement.frequency_reduction = (uint8_t)(TRM_REDUCE_DEFAULT + set->reduction);
    if (placement.frequency_reduction == TRM_REDUCE_LEGACY_1)
        placement.chance = (uint32_t)trm_max(set->one_in, 1);
    else if (placement.frequency_reduction == TRM_REDUCE_LEGACY_3)
        placement.chance = trm_pack_fine_frequency(set);
    return placement;
}

static void enter_set(registry_builder *builder, const char *name, const trm_placement *placement) {
    const bool on_rings = placement->spread == TRM_RINGS;
    if (builder->registry)
        builder->registry->sets[builder->set_count] = (trm_set_record){
            .placement = *placement,
            .name = name,
            .members = builder->members + builder->member_count,
            .rings = on_rings ? (void *)(builder->ring_memory + builder->ring_bytes) : NULL,
            .guaranteed = TRM_ANY_STRUCTURE};
    builder->set_count++;
    builder->ring_bytes += on_rings ? trm_ring_bytes(placement->ring_count) : 0;
}

static void enter_member(registry_builder *builder, uint16_t type, int32_t weight) {
    if (builder->registry) {
        builder->members[builder->member_count] = (trm_member){.type = type, .weight = weight};
        builder->registry->sets[builder->set_count - 1].member_count++;
    }
    builder->member_count++;
}

static void enter_built_in_sets(registry_builder *builder) {
    const trm_pack *pack = builder->config->pack;
    for (const trm_built_in_set *set = trm_built_in_sets; set < trm_built_in_sets + TRM_MODERN_SETS;
         set++) {
        if (pack && trm_pack_find(pack, TRM_PACK_SETS, set->name) != TRM_PACK_NONE)
            continue;
        enter_set(builder, set->name, &set->placement);
        /* In a classic world it only has sites, for a pack's sets to keep away from. */
        for (size_t i = 0; i < TRM_COUNT(set->members) && set->members[i].weight > 0 &&
                           builder->config->terrain->modern;
             i++)
            enter_member(builder, set->members[i].type, set->members[i].weight);
    }
}

static void enter_packed_sets(registry_builder *builder) {
    const trm_pack *pack = builder->config->pack;
    for (int32_t index = 0; pack && index < trm_pack_count(pack, TRM_PACK_SETS); index++) {
        const trm_pack_set set = trm_pack_set_at(pack, index);
        const trm_placement placement = placement_of_packed(builder->config, &set);
        enter_set(builder, trm_pack_text(pack, set.name), &placement);
        for (int32_t i = 0; i < trm_min(set.members.count, UINT16_MAX); i++) {
            const trm_pack_member member = trm_pack_member_at(pack, set.members.first + i);
            enter_member(builder,
                         builder->registry ? trm_type_of_packed(builder->config, member.structure)
                                           : 0,
                         trm_max(member.weight, 1));
        }
    }
}

static void enter_sets(registry_builder *builder) {
    enter_built_in_sets(builder);
    enter_packed_sets(builder);
    enter_set(builder, "", &(trm_placement){.spread = TRM_NOT_SPREAD});
}

static trm_spawn_override spawn_override_of_packed(const trm_pack *pack,
                                                   const trm_type_record *type,
                                                   const trm_spawn *spawns) {
    const trm_pack_structure packed = trm_pack_structure_at(pack, type->in_pack);
    for (int32_t i = 0; i < packed.overrides.count; i++) {
        const trm_pack_override list = trm_pack_override_at(pack, packed.overrides.first + i);
        if (trm_same_name(trm_pack_text(pack, list.category), "monster"))
            return (trm_spawn_override){spawns + list.spawns.first,
                                        (uint8_t)trm_min(list.spawns.count, UINT8_MAX), true,
                                        list.in_full_box != 0};
    }
    return type->monsters;
}

static void enter_types(trm_registry *registry, const trm_config *config, trm_spawn *spawns) {
    const trm_pack *pack = config->pack;
    for (int32_t i = 0; pack && i < trm_pack_count(pack, TRM_PACK_SPAWNS); i++) {
        const trm_pack_spawn spawn = trm_pack_spawn_at(pack, i);
        spawns[i] = (trm_spawn){trm_pack_text(pack, spawn.mob), (uint8_t)spawn.weight,
                                (uint8_t)spawn.min_group, (uint8_t)spawn.max_group};
    }
    for (uint16_t i = 0; i < registry->type_count; i++) {
        trm_type_record *type = &registry->types[i];
        trm_resolve_type(config, i, type);
        if (type->in_pack != TRM_NOT_IN_PACK)
            type->monsters = spawn_override_of_packed(pack, type, spawns);
        type->home = (uint16_t)(registry->set_count - 1);
    }
}

static void cover_type(trm_set_record *set, const trm_type_record *type) {
    if (!type->family)
        return;
    set->step = (uint8_t)trm_max(set->step, type->step);
    set->dimensions |= type->dimensions;
    set->adapting |= type->adaptation != TRM_ADAPT_NONE ? type->dimensions : 0;
    /* The terrain gives way less than a chunk around a piece. */
    const int32_t reach =
        type->family->reach + (type->adaptation != TRM_ADAPT_NONE && !type->family->assembly);
    for (int32_t dimension = TRM_OVERWORLD; dimension <= TRM_END; dimension++)
        if (type->dimensions >> dimension & 1)
            set->reach[dimension] = (uint8_t)trm_max(set->reach[dimension], reach);
}

/* The first set with a stronghold, and the first with a fortress, supply the guaranteed one. */
static void sum_up_set(const trm_registry *registry, trm_set_record *set, bool owed[2]) {
    for (const trm_member *member = set->members; member < set->members + set->member_count;
         member++) {
        if (member->type == TRM_ANY_STRUCTURE)
            continue;
        cover_type(set, &registry->types[member->type]);
        const bool is_fortress = member->type == TRM_FORTRESS && !set->rings;
        if ((is_fortress || (member->type == TRM_STRONGHOLD && set->rings)) && owed[is_fortress]) {
            owed[is_fortress] = false;
            set->guaranteed = member->type;
        }
    }
    /* Nothing is built through a stronghold, or through a guaranteed start. */
    for (uint16_t i = 0; i < set->member_count; i++)
        if (set->members[i].type == TRM_STRONGHOLD || set->members[i].type == set->guaranteed)
            set->step = set->members[i].type == TRM_ANY_STRUCTURE ? set->step : ROSTER_LAST_STEP;
}

static void sort_sets_by_step(trm_set_record *sets, int32_t count) {
    for (int32_t sorted = 1; sorted < count; sorted++) {
        const trm_set_record set = sets[sorted];
        int32_t place = sorted;
        for (; place > 0 && sets[place - 1].step > set.step; place--)
            sets[place] = sets[place - 1];
        sets[place] = set;
    }
}

static void link_set(const trm_registry *registry, uint16_t index) {
    trm_set_record *set = &registry->sets[index];
    for (uint16_t i = 0; set->placement.excluded && i < registry->set_count; i++)
        if (trm_same_name(registry->sets[i].name, set->placement.excluded))
            set->excluded = &registry->sets[i];
    for (uint16_t i = 0; i < set->member_count; i++)
        if (set->members[i].type != TRM_ANY_STRUCTURE)
            registry->types[set->members[i].type].home = index;
}

static void order_sets(const trm_registry *registry, const trm_config *config) {
    const uint16_t last = (uint16_t)(registry->set_count - 1);
    const bool guarantees = config->terrain->modern && trm_is_completable(config);
    bool owed[2] = {guarantees, guarantees};
    for (uint16_t i = 0; i < last; i++)
        sum_up_set(registry, &registry->sets[i], owed);
    sort_sets_by_step(registry->sets, last);
    for (uint16_t i = 0; i < last; i++)
        link_set(registry, i);
    for (uint16_t i = 0; i < registry->type_count; i++)
        if (registry->types[i].home == last)
            cover_type(&registry->sets[last], &registry->types[i]);
}

static size_t whole_words(size_t bytes) {
    return (bytes + TRM_ARENA_ALIGNMENT - 1) / TRM_ARENA_ALIGNMENT * TRM_ARENA_ALIGNMENT;
}

void trm_reserve_registry(trm_registry *registry, trm_arena *arena, const trm_config *config) {
    registry_builder builder = {.config = config};
    enter_sets(&builder);
    const uint16_t type_count = trm_count_types(config);
    const size_t spawn_count =
        config->pack ? (size_t)trm_pack_count(config->pack, TRM_PACK_SPAWNS) : 0;
    const size_t sets_at = whole_words(type_count * sizeof(trm_type_record));
    const size_t members_at = sets_at + whole_words(builder.set_count * sizeof(trm_set_record));
    const size_t rings_at = members_at + whole_words(builder.member_count * sizeof(trm_member));
    const size_t spawns_at = rings_at + builder.ring_bytes;
    uint8_t *memory = trm_take(arena, spawns_at + spawn_count * sizeof(trm_spawn),
                               TRM_STAGE_TERRAIN, "structure sets");
    if (!registry)
        return;
    memset(memory, 0, spawns_at);
    *registry = (trm_registry){(void *)memory, (void *)(memory + sets_at), type_count,
                               (uint16_t)builder.set_count};
    builder = (registry_builder){.config = config,
                                 .registry = registry,
                                 .members = (void *)(memory + members_at),
                                 .ring_memory = memory + rings_at};
    enter_types(registry, config, (void *)(memory + spawns_at));
    enter_sets(&builder);
    order_sets(registry, config);
}
