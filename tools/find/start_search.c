#include "tools/find/start_search.h"

#include <stdlib.h>

#define SQUARE_BLOCKS 2048

typedef struct wanted_member {
    trm_structure_type type;
    bool is_jigsaw, any_biome, in_caves;
    layer_filter layers;
    climate_filter climate;
} wanted_member;

/* A set that has wanted types. */
typedef struct wanted_set {
    trm_set previewed;
    uint16_t index;
    bool on_grid;        /* all its sites are, and none is exempt from the biome */
    bool ignores_ground; /* the preview can tell what starts, unless it has doubts */
    trm_area drift;      /* of any member */
    search_disc near;    /* holds the corners of all sites that matter */
    wanted_member *members;
    size_t member_count;
    uint64_t failed; /* how many of the seed's sites the screen passed over */
} wanted_set;

struct start_search {
    seed_trial *trial;
    const seed_condition *condition;
    wanted_set *sets;
    size_t set_count;

    /* Of the walk under way. */
    wanted_set *set;
    search_round round;
    uint64_t seen;
    block_column found;
};

static void add_member(seed_trial *trial, wanted_set *set, trm_structure_type type) {
    trm_preview *const preview = trial_preview(trial);
    const trm_biome_set biomes = trm_biomes_of_type(preview->world, type);
    const trm_area drift = trm_position_range(preview, &set->previewed, type);
    set->members = reallocate(set->members, ++set->member_count * sizeof *set->members);
    wanted_member *const member = &set->members[set->member_count - 1];
    member->type = type;
    member->is_jigsaw = trm_record_of(preview->world, type)->family->assembly != NULL;
    const trm_biome_table *const table = &trial->config.terrain->biomes;
    const trm_biome_set all = trm_listed_biomes(table, TRM_ALL_BIOMES);
    member->any_biome =
        !trial->climate && (!trial->layers || memcmp(&biomes, &all, sizeof all) == 0 ||
                            set->previewed.dimension != TRM_OVERWORLD);
    member->in_caves = trm_any_biome_is_listed(table, &biomes, TRM_BIOMES(TRM_IS_CAVE));
    if (trial->layers)
        member->layers = layer_filter_of(trial->config.terrain, &biomes);
    if (trial->climate)
        climate_filter_of(&member->climate, &biomes);
    set->on_grid = trm_set_is_on_grid(preview->world, &set->previewed);
    set->drift =
        set->member_count == 1
            ? drift
            : (trm_area){trm_min(set->drift.x0, drift.x0), trm_min(set->drift.z0, drift.z0),
                         trm_max(set->drift.x1, drift.x1), trm_max(set->drift.z1, drift.z1)};
}

static search_disc disc_of_sites(const search_disc *disc, const trm_area *drift,
                                 const trm_area *chunks) {
    const trm_area all = area_refined(chunks, 4);
    const trm_area square = trm_area_around(disc->centre.x, disc->centre.z, disc->radius);
    const trm_area corners = {square.x0 - drift->x1, square.z0 - drift->z1, square.x1 - drift->x0,
                              square.z1 - drift->z0};
    const int32_t farthest =
        trm_max(trm_max(-drift->x0, drift->x1), trm_max(-drift->z0, drift->z1));
    return (search_disc){disc->centre, disc->radius + 2 * farthest,
                         trm_area_overlap(&corners, &all), disc->stop};
}

start_search *start_search_create(seed_trial *trial, const seed_condition *condition) {
    start_search *const search = allocate(1, sizeof *search);
    const trm_world *const world = trial_preview(trial)->world;
    const trm_structure_type *const types = (const void *)condition->types.bytes;
    const trm_area chunks = trm_chunks_of(&trial->config, condition->dimension);
    *search = (start_search){.trial = trial, .condition = condition};
    trm_set previewed;
    for (uint16_t index = 0;
         trm_next_set_with(world, condition->dimension, TRM_ANY_STRUCTURE, &index, &previewed);
         index++) {
        wanted_set set = {.previewed = previewed, .index = index};
        for (size_t i = 0; i < condition->types.count / sizeof *types; i++)
            if (trm_set_has(world, &previewed, types[i]) && trm_record_of(world, types[i])->family)
                add_member(trial, &set, types[i]);
        if (set.member_count == 0)
            continue;
        set.ignores_ground =
            trial->climate && set.on_grid && trm_set_ignores_ground(&trial->preview, &previewed);
        set.near = disc_of_sites(&condition->disc, &set.drift, &chunks);
        search->sets = reallocate(search->sets, ++search->set_count * sizeof set);
        search->sets[search->set_count - 1] = set;
    }
    return search;
}

void start_search_free(start_search *search) {
    for (size_t i = 0; i < search->set_count; i++)
        free(search->sets[i].members);
    free(search->sets);
    free(search);
}

static bool is_in_reach(const start_search *search, trm_site site) {
    const trm_area *const drift = &search->set->drift;
    return disc_meets(&search->condition->disc,
                      &(trm_area){site.x * 16 + drift->x0, site.z * 16 + drift->z0,
                                  site.x * 16 + drift->x1, site.z * 16 + drift->z1});
}

static bool biome_may_suit(const start_search *search, const wanted_member *member,
                           block_column at) {
    const seed_trial *const trial = search->trial;
    const trm_dimension dimension = search->condition->dimension;
    if (member->any_biome)
        return true;
    if (trial->layers)
        return layers_may_be_at(trial->layers, &member->layers, at);
    if (dimension == TRM_OVERWORLD &&
        !climate_may_be_at(trial->climate, &member->climate, at.x >> 2, at.z >> 2))
        return false;
    /* The levels all but settle a biome of the surface. */
    return (dimension == TRM_OVERWORLD && !member->in_caves) ||
           climate_passes_at(trial->climate, &member->climate, dimension, at.x >> 2, at.z >> 2);
}

/* A jigsaw structure's position is within a block of its anchor. */
static bool site_may_suit(const start_search *search, trm_site site) {
    const wanted_set *const set = search->set;
    for (const wanted_member *member = set->members; member < set->members + set->member_count;
         member++) {
        trm_position anchor;
        if (!trm_preview_anchor(trial_preview(search->trial), &set->previewed, member->type, site,
                                &anchor))
            return true;
        const trm_area position = trm_area_around(anchor.x, anchor.z, 1);
        if ((!member->is_jigsaw || disc_meets(&search->condition->disc, &position)) &&
            biome_may_suit(search, member, (block_column){anchor.x, anchor.z}))
            return true;
    }
    return false;
}

static trm_set set_in_world(const start_search *search, const trm_world *world) {
    uint16_t index = search->set->index;
    trm_set set;
    trm_next_set_with(world, search->condition->dimension, TRM_ANY_STRUCTURE, &index, &set);
    return set;
}

static trm_structure_type type_at(start_search *search, trm_site site, trm_position *position) {
    seed_trial *const trial = search->trial;
    if (search->set->ignores_ground) {
        trial->preview.doubts = false;
        const trm_structure_type type =
            trm_type_at_site(trial_preview(trial)->world, &search->set->previewed, site, position);
        if (!trial->preview.doubts)
            return type;
    }
    trm_world *const world = trial_world(trial);
    const trm_set set = set_in_world(search, world);
    return trm_type_at_site(world, &set, site, position);
}

static bool starts_in_reach(start_search *search, trm_site site) {
    trm_position position = {0};
    const trm_structure_type type = type_at(search, site, &position);
    search->found = (block_column){position.x, position.z};
    for (size_t i = 0; i < search->set->member_count; i++)
        if (search->set->members[i].type == type)
            return disc_reaches(&search->condition->disc, search->found);
    return false;
}

/* The proof takes up the walk where the screen stopped. */
static bool grid_site_passes(start_search *search, trm_site site) {
    wanted_set *const set = search->set;
    const uint64_t number = search->seen++;
    if (search->round == ROUND_POSITION)
        return true;
    if (search->round == ROUND_SCREEN) {
        set->failed = number;
        return site_may_suit(search, site);
    }
    return number >= set->failed && (number == set->failed || site_may_suit(search, site)) &&
           starts_in_reach(search, site);
}

/* The chunks whose corners are among some blocks. */
static trm_area sites_among(const trm_area *blocks) {
    return area_coarsened(&(trm_area){blocks->x0 + 15, blocks->z0 + 15, blocks->x1, blocks->z1}, 4);
}

static bool walk_grid(void *context, const trm_area *blocks) {
    start_search *const search = context;
    const trm_set *const set = &search->set->previewed;
    const trm_world *const world = trial_preview(search->trial)->world;
    const trm_area chunks = sites_among(blocks);
    const trm_area cells = {
        trm_floor_div(chunks.x0, set->spacing), trm_floor_div(chunks.z0, set->spacing),
        trm_floor_div(chunks.x1, set->spacing), trm_floor_div(chunks.z1, set->spacing)};
    trm_site site;
    for (int32_t z = cells.z0; z <= cells.z1; z++)
        for (int32_t x = cells.x0; x <= cells.x1; x++)
            if (set->siting->site_in_cell(world, set, (trm_site){x, z}, &site) &&
                trm_area_has(&chunks, site.x, site.z) && is_in_reach(search, site) &&
                grid_site_passes(search, site))
                return true;
    return false;
}

static bool walk_all_sites(void *context, const trm_area *blocks) {
    start_search *const search = context;
    trm_world *const world = trial_world(search->trial);
    const trm_set set = set_in_world(search, world);
    const trm_area chunks = sites_among(blocks);
    trm_site_walk walk;
    trm_begin_walk(&walk, &set, &chunks);
    for (trm_answer answer = TRM_YES; answer != TRM_NO;) {
        trm_site site;
        trm_new_slice(world);
        answer = trm_next_site(world, &walk, &site);
        if (answer == TRM_YES && is_in_reach(search, site) && starts_in_reach(search, site))
            return true;
    }
    return false;
}

static bool set_passes(start_search *search, wanted_set *set) {
    search->set = set;
    search->seen = 0;
    if (!set->on_grid)
        return search->round != ROUND_PROOF ||
               disc_any_square(&set->near, SQUARE_BLOCKS, walk_all_sites, search);
    const bool passes = disc_any_square(&set->near, SQUARE_BLOCKS, walk_grid, search);
    if (search->round == ROUND_SCREEN && !passes)
        set->failed = UINT64_MAX;
    return passes;
}

bool start_search_passes(start_search *search, search_round round, block_column *found) {
    bool passes = false;
    search->round = round;
    /* Every set is screened, so that each knows where its proof begins. */
    for (size_t i = 0; i < search->set_count && (!passes || round == ROUND_SCREEN); i++)
        passes |= set_passes(search, &search->sets[i]);
    *found = search->found;
    return passes;
}
