#include "structures/sets/registry.h"

#include "structures/console/console.h"
#include "structures/pack/pack.h"
#include "structures/sets/rings.h"
#include "structures/sets/sets.h"

#define REGISTRY_CERTAIN_FREQUENCY (INT32_C(1) << 24)

/* A rank is a step of decoration, and under it one more than the order of entry. */
#define RANK_STEP_SHIFT 16
#define RANK_GUARANTEED (UINT32_C(0xFF) << RANK_STEP_SHIFT)
#define RANK_UNSORTED (UINT32_C(0x100) << RANK_STEP_SHIFT)

/* Fills the registry's tables; while they are NULL, it only counts. */
typedef struct registry_builder {
    trm_type_map map;
    trm_type_record *types;
    trm_set_record *sets;
    trm_member *members;
    uint8_t *ring_memory;
    size_t set_count, member_count, most_members, ring_bytes;
    size_t first_packed, homeless; /* among the sets */
} registry_builder;

static trm_placement placement_of_packed(const trm_config *config, const trm_pack_set *set) {
    trm_placement placement = {
        .chance = (uint32_t)set->frequency,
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
    if (set->frequency < REGISTRY_CERTAIN_FREQUENCY)
        placement.frequency_reduction = (uint8_t)(TRM_REDUCE_DEFAULT + set->reduction);
    if (placement.frequency_reduction == TRM_REDUCE_LEGACY_1)
        placement.chance = (uint32_t)trm_max(set->one_in, 1);
    else if (placement.frequency_reduction == TRM_REDUCE_LEGACY_3)
        placement.chance = trm_pack_fine_frequency(set);
    return placement;
}

static void enter_set(registry_builder *builder, trm_set_record set) {
    if (builder->sets) {
        if (!set.siting) {
            set.siting = &trm_placement_siting;
            set.guaranteed = TRM_ANY_STRUCTURE;
        }
        if (set.placement.spread == TRM_RINGS)
            set.rings = (void *)(builder->ring_memory + builder->ring_bytes);
        set.rank |= (uint32_t)builder->set_count + 1;
        builder->sets[builder->set_count] = set;
    }
    builder->set_count++;
    builder->most_members =
        set.member_count > builder->most_members ? set.member_count : builder->most_members;
    if (set.placement.spread == TRM_RINGS)
        builder->ring_bytes += trm_ring_bytes(set.placement.ring_count);
}

static void enter_game_sets(registry_builder *builder) {
    const trm_config *config = builder->map.config;
    for (uint16_t i = 0; i < trm_game_catalogue.set_count; i++) {
        trm_set_record set = trm_game_catalogue.sets[i];
        if (config->pack &&
            trm_pack_find_sorted(config->pack, TRM_PACK_SETS, set.name) != TRM_PACK_NONE)
            continue;
        /* Beside another catalogue it only has sites, for a pack's sets to keep away from. */
        if (config->structures->catalogue != &trm_game_catalogue)
            set.member_count = 0;
        set.in_pack = TRM_NOT_IN_PACK;
        enter_set(builder, set);
    }
}

static void enter_packed_sets(registry_builder *builder) {
    const trm_pack *pack = builder->map.config->pack;
    builder->first_packed = builder->set_count;
    for (int32_t index = 0; pack && index < trm_pack_count(pack, TRM_PACK_SETS); index++) {
        const trm_pack_set set = trm_pack_set_at(pack, index);
        const uint16_t count = (uint16_t)trm_min(set.members.count, UINT16_MAX);
        trm_member *members = builder->members ? builder->members + builder->member_count : NULL;
        for (int32_t i = 0; members && i < count; i++) {
            const trm_pack_member member = trm_pack_member_at(pack, set.members.first + i);
            members[i] = (trm_member){trm_type_of_packed(&builder->map, member.structure),
                                      trm_max(member.weight, 1)};
        }
        builder->member_count += count;
        enter_set(builder,
                  (trm_set_record){.placement = placement_of_packed(builder->map.config, &set),
                                   .name = trm_pack_text(pack, set.name),
                                   .members = members,
                                   .member_count = count,
                                   .in_pack = (uint16_t)index});
    }
}

/* After the sets with a placement come one for the types that no set has, and those with rules of
 * their own. */
static void enter_sets(registry_builder *builder) {
    const trm_catalogue *own = builder->map.config->structures->catalogue;
    builder->set_count = builder->member_count = builder->ring_bytes = 0;
    enter_game_sets(builder);
    enter_packed_sets(builder);
    builder->homeless = builder->set_count;
    enter_set(builder, (trm_set_record){.placement.spread = TRM_NOT_SPREAD, .rank = RANK_UNSORTED});
    for (uint16_t i = 0; i < own->set_count; i++) {
        trm_set_record set = own->sets[i];
        set.rank = RANK_UNSORTED;
        if (set.siting)
            enter_set(builder, set);
    }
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

static void enter_types(const registry_builder *builder, trm_spawn *spawns) {
    const trm_pack *pack = builder->map.config->pack;
    for (int32_t i = 0; pack && i < trm_pack_count(pack, TRM_PACK_SPAWNS); i++) {
        const trm_pack_spawn spawn = trm_pack_spawn_at(pack, i);
        spawns[i] = (trm_spawn){trm_pack_text(pack, spawn.mob), (uint8_t)spawn.weight,
                                (uint8_t)spawn.min_group, (uint8_t)spawn.max_group};
    }
    for (uint16_t i = 0; i < builder->map.type_count; i++) {
        trm_type_record *type = &builder->types[i];
        trm_resolve_type(&builder->map, i, type);
        if (type->in_pack != TRM_NOT_IN_PACK)
            type->monsters = spawn_override_of_packed(pack, type, spawns);
        type->home = (uint16_t)builder->homeless;
    }
}

static void cover_type(trm_set_record *set, const trm_type_record *type) {
    if (!type->family)
        return;
    const uint32_t step = (uint32_t)type->step << RANK_STEP_SHIFT;
    if (step > set->rank)
        set->rank = step | (set->rank & UINT16_MAX);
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
static void sum_up_set(const registry_builder *builder, trm_set_record *set, bool owed[2]) {
    for (uint16_t i = 0; i < set->member_count; i++) {
        const uint16_t type = set->members[i].type;
        if (type == TRM_ANY_STRUCTURE)
            continue;
        cover_type(set, &builder->types[type]);
        const bool is_fortress = type == TRM_FORTRESS && !set->rings;
        if ((is_fortress || (type == TRM_STRONGHOLD && set->rings)) && owed[is_fortress]) {
            owed[is_fortress] = false;
            set->guaranteed = type;
        }
        /* Nothing is built through a stronghold, or through a guaranteed start. */
        if (type == TRM_STRONGHOLD || type == set->guaranteed)
            set->rank |= RANK_GUARANTEED;
    }
}

/* While the sets are still in the order of entry. */
static uint32_t rank_of_named(const registry_builder *builder, const char *name) {
    const trm_pack *pack = builder->map.config->pack;
    const int32_t packed = pack ? trm_pack_find_sorted(pack, TRM_PACK_SETS, name) : TRM_PACK_NONE;
    if (packed != TRM_PACK_NONE)
        return builder->sets[builder->first_packed + (size_t)packed].rank;
    for (size_t i = 0; i < builder->first_packed; i++)
        if (trm_same_name(builder->sets[i].name, name))
            return builder->sets[i].rank;
    return 0;
}

/* Shell's sort: a pack may have thousands. */
static void sort_sets_by_rank(trm_set_record *sets, size_t count) {
    for (size_t gap = 1093; gap > 0; gap /= 3) {
        for (size_t sorted = gap; sorted < count; sorted++) {
            const trm_set_record set = sets[sorted];
            size_t place = sorted;
            for (; place >= gap && sets[place - gap].rank > set.rank; place -= gap)
                sets[place] = sets[place - gap];
            sets[place] = set;
        }
    }
}

const trm_set_record *trm_set_ranked(const trm_catalogue *catalogue, uint32_t rank) {
    const trm_set_record *first = catalogue->sets;
    for (size_t count = catalogue->set_count; count > 1; count -= count / 2)
        first += first[count / 2].rank <= rank ? count / 2 : 0;
    return first;
}

static void order_sets(const registry_builder *builder) {
    const bool guarantees = trm_is_completable(builder->map.config);
    bool owed[2] = {guarantees, guarantees};
    trm_set_record *const sets = builder->sets;
    for (size_t i = 0; i < builder->homeless; i++)
        sum_up_set(builder, &sets[i], owed);
    for (size_t i = 0; i < builder->homeless; i++)
        if (sets[i].placement.excluded)
            sets[i].excluded_rank = rank_of_named(builder, sets[i].placement.excluded);
    sort_sets_by_rank(sets, builder->homeless);
    for (size_t i = 0; i < builder->set_count; i++)
        for (uint16_t member = 0; member < sets[i].member_count; member++)
            if (sets[i].members[member].type != TRM_ANY_STRUCTURE)
                builder->types[sets[i].members[member].type].home = (uint16_t)i;
    for (uint16_t i = 0; i < builder->map.type_count; i++)
        if (builder->types[i].home == builder->homeless)
            cover_type(&sets[builder->homeless], &builder->types[i]);
}

static size_t whole_words(size_t bytes) {
    return (bytes + TRM_ARENA_ALIGNMENT - 1) / TRM_ARENA_ALIGNMENT * TRM_ARENA_ALIGNMENT;
}

size_t trm_reserve_registry(trm_world *world, trm_arena *arena) {
    const trm_pack *pack = world->config.pack;
    registry_builder builder = {0};
    trm_map_types(&builder.map, &world->config);
    enter_sets(&builder);
    const size_t spawn_count = pack ? (size_t)trm_pack_count(pack, TRM_PACK_SPAWNS) : 0;
    const size_t sets_at = whole_words(builder.map.type_count * sizeof(trm_type_record));
    const size_t members_at = sets_at + whole_words(builder.set_count * sizeof(trm_set_record));
    const size_t rings_at = members_at + whole_words(builder.member_count * sizeof(trm_member));
    const size_t spawns_at = rings_at + builder.ring_bytes;
    uint8_t *memory = trm_take(arena, spawns_at + spawn_count * sizeof(trm_spawn),
                               TRM_STAGE_TERRAIN, "structure sets");
    if (!memory)
        return builder.most_members;
    memset(memory, 0, spawns_at);
    builder.types = (void *)memory;
    builder.sets = (void *)(memory + sets_at);
    builder.members = (void *)(memory + members_at);
    builder.ring_memory = memory + rings_at;
    enter_types(&builder, (void *)(memory + spawns_at));
    enter_sets(&builder);
    order_sets(&builder);
    trm_catalogue *catalogue = &trm_structures_of(world)->catalogue;
    catalogue->types = builder.types;
    catalogue->sets = builder.sets;
    catalogue->type_count = builder.map.type_count;
    catalogue->set_count = (uint16_t)builder.set_count;
    return builder.most_members;
}
