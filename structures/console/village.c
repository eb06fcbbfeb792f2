/* Villages: roads grow from a well, and buildings line them as far as the biome allows. */
#include "structures/console/village.h"

#include "gen/biome/biome.h"
#include "structures/console/console.h"

#define VILLAGE_SALT 10387312
#define VILLAGE_RADIUS 112
#define ROAD_SECTION 7

#define VILLAGE_BIOME_TEST_COST 100

typedef enum village_phase {
    VILLAGE_SITE,
    VILLAGE_WELL,
    VILLAGE_WELL_ROADS,
    VILLAGE_NEXT_ROAD,
    VILLAGE_LEFT_SIDE,
    VILLAGE_RIGHT_SIDE,
    VILLAGE_LEFT_TURN,
    VILLAGE_RIGHT_TURN
} village_phase;

/* The least and the most of each building, by the size of village that the version has. */
static const uint8_t village_limits[TRM_VILLAGE_LARGE_HOUSE + 1][2][2] = {
    [TRM_VILLAGE_SMALL_HOUSE] = {{2, 4}, {3, 6}}, [TRM_VILLAGE_CHURCH] = {{0, 1}, {1, 2}},
    [TRM_VILLAGE_LIBRARY] = {{0, 2}, {1, 3}},     [TRM_VILLAGE_HUT] = {{2, 5}, {3, 8}},
    [TRM_VILLAGE_BUTCHER] = {{0, 2}, {1, 3}},     [TRM_VILLAGE_LARGE_FARM] = {{1, 4}, {2, 5}},
    [TRM_VILLAGE_SMALL_FARM] = {{2, 4}, {3, 6}},  [TRM_VILLAGE_SMITHY] = {{0, 1}, {0, 2}},
    [TRM_VILLAGE_LARGE_HOUSE] = {{0, 3}, {1, 5}},
};

static int32_t village_spacing(const trm_config *config) {
    if (config->terrain->rules.village_spacing != 0)
        return config->terrain->rules.village_spacing;
    return trm_is_roomy(config) ? 32 : 16;
}

static bool village_in_cell(const trm_world *world, const trm_set *set, trm_site cell,
                            trm_site *site) {
    *site = trm_grid_site(world, cell.x, cell.z, set->spacing, VILLAGE_SALT);
    return true;
}

/* Whether all biomes suit within a radius. layout->biome_cursor counts the cells seen. */
static trm_answer suits_village(trm_growth *layout, int32_t x, int32_t z, int32_t radius) {
    trm_world *world = layout->world;
    const trm_area cells = {(x - radius) >> 2, (z - radius) >> 2, (x + radius) >> 2,
                            (z + radius) >> 2};
    const int32_t width = cells.x1 - cells.x0 + 1;
    const int32_t count = world->config.terrain->biome_source == TRM_FIXED_BIOME
                              ? 0
                              : width * (cells.z1 - cells.z0 + 1);
    int32_t suiting = -1;
    bool suits = true;
    for (; layout->biome_cursor < count && suits; layout->biome_cursor++) {
        uint8_t biome = 0;
        if (!world->config.terrain->try_cell_biome(world, cells.x0 + layout->biome_cursor % width,
                                                   cells.z0 + layout->biome_cursor / width, &biome))
            return TRM_ASK_AGAIN;
        suits = biome == suiting || trm_suits_console_type(world, TRM_VILLAGE, biome);
        suiting = biome;
        trm_spend(world, VILLAGE_BIOME_TEST_COST);
    }
    layout->biome_cursor = 0;
    return suits ? TRM_YES : TRM_NO;
}

/* Keeps the newest piece if its biome suits. A rejected building still counts against its limit. */
static void vet_village_piece(trm_growth *layout) {
    const trm_plan_piece *piece = &layout->plan.pieces[layout->plan.count - 1];
    const trm_box box = trm_piece_box(&layout->plan, piece);
    const int32_t extent = trm_max(box.x1 - box.x0, box.z1 - box.z0);
    const trm_answer suits =
        layout->ignores_biomes
            ? TRM_YES
            : suits_village(layout, (box.x0 + box.x1) / 2, (box.z0 + box.z1) / 2, extent / 2 + 4);
    if (suits == TRM_ASK_AGAIN)
        return;
    layout->vetting = false;
    if (suits == TRM_NO) {
        layout->plan.count--;
    } else if (piece->kind == TRM_VILLAGE_ROAD) {
        trm_queue_newest(layout);
    } else {
        layout->visits[0].cursor = (uint8_t)(layout->visits[0].cursor + extent + 1);
        layout->road_is_lined = true;
    }
}

static void add_road(trm_growth *layout, const trm_door *door) {
    if (!trm_door_within(layout, door, VILLAGE_RADIUS))
        return;
    for (int32_t sections = trm_random_between(&layout->random, 3, 5);
         sections > 0 && !layout->vetting; sections--) {
        const trm_plan_piece road =
            trm_piece_at(layout, door, TRM_VILLAGE_ROAD, 3, sections * ROAD_SECTION);
        layout->vetting = trm_add_if_free(layout, &road) != NULL;
    }
}

static uint8_t draw_crops(trm_random *random, int32_t beds) {
    int32_t crops = 0;
    for (int32_t bed = 0; bed < beds; bed++)
        crops |= trm_min(trm_random_below(random, 5), TRM_CROP_WHEAT) << 2 * bed;
    return (uint8_t)crops;
}

static uint8_t draw_building_variant(trm_random *random, uint8_t kind) {
    if (kind == TRM_VILLAGE_LARGE_FARM || kind == TRM_VILLAGE_SMALL_FARM)
        return draw_crops(random, kind == TRM_VILLAGE_LARGE_FARM ? 4 : 2);
    if (kind == TRM_VILLAGE_SMALL_HOUSE)
        return trm_random_bool(random) ? TRM_HOUSE_TERRACE : 0;
    if (kind != TRM_VILLAGE_HUT)
        return 0;
    const int32_t tall = trm_random_bool(random) ? TRM_HUT_TALL : 0;
    return (uint8_t)(tall | trm_random_below(random, 3));
}

static void add_building(trm_growth *layout, const trm_door *door) {
    const trm_menu menu = {TRM_VILLAGE_SMALL_HOUSE, TRM_VILLAGE_LARGE_HOUSE};
    if (!trm_door_within(layout, door, VILLAGE_RADIUS) || !trm_menu_is_open(layout, menu))
        return;
    trm_plan_piece *piece = trm_add_choice(layout, menu, door);
    if (piece)
        piece->variant = draw_building_variant(&layout->random, piece->kind);
    else
        piece = trm_add_kind(layout, door, TRM_VILLAGE_LAMP);
    layout->vetting = piece != NULL;
}

/* Tries the next plot on one side of the road under visit. */
static void line_road(trm_growth *layout, trm_side side) {
    trm_visit *visit = &layout->visits[0];
    const trm_plan_piece *road = &layout->plan.pieces[visit->piece];
    const int32_t gap = (visit->exit++ ? 2 : 0) + trm_random_below(&layout->random, 5);
    visit->cursor = (uint8_t)(visit->cursor + gap);
    if (visit->cursor < trm_piece_size(road).z - 8) {
        const trm_door door = trm_door_of(road, side, 0, visit->cursor);
        add_building(layout, &door);
        return;
    }
    *visit = (trm_visit){.piece = visit->piece};
    layout->phase++;
}

static void branch_road(trm_growth *layout, trm_side side) {
    const trm_plan_piece *road = &layout->plan.pieces[layout->visits[0].piece];
    if (!layout->road_is_lined || trm_random_below(&layout->random, 3) == 0)
        return;
    const int32_t offset = trm_leads_backwards(road) ? 0 : trm_piece_size(road).z - 3;
    const trm_door door = trm_door_of(road, side, 0, offset);
    add_road(layout, &door);
}

static void begin_village(trm_growth *layout) {
    uint8_t limits[TRM_COUNT(village_limits)];
    for (size_t kind = 0; kind < TRM_COUNT(limits); kind++) {
        const uint8_t *range =
            village_limits[kind][layout->world->config.terrain->rules.village_size];
        limits[kind] = (uint8_t)trm_random_between(&layout->random, range[0], range[1]);
    }
    trm_add_first(layout, TRM_VILLAGE_WELL, 2);
    memcpy(layout->allowance, limits, sizeof limits);
    layout->visits[0] = (trm_visit){0};
    layout->phase = VILLAGE_WELL_ROADS;
}

static void add_well_road(trm_growth *layout) {
    static const uint8_t headings[] = {TRM_HEADING_WEST, TRM_HEADING_EAST, TRM_HEADING_NORTH,
                                       TRM_HEADING_SOUTH};
    trm_plan_piece well = layout->plan.pieces[0];
    well.heading = headings[layout->visits[0].exit++];
    const trm_door door = trm_door_of(&well, TRM_AHEAD, 10, 1);
    add_road(layout, &door);
    if (layout->visits[0].exit == TRM_COUNT(headings))
        layout->phase = VILLAGE_NEXT_ROAD;
}

/* True if that settles the matter: there is no village here. */
static bool examine_village_site(trm_growth *layout) {
    const trm_position anchor = trm_console_anchor(layout->plan.site);
    const trm_answer suits =
        layout->natural ? suits_village(layout, anchor.x, anchor.z, 0) : TRM_NO;
    if (suits == TRM_ASK_AGAIN)
        return false;
    layout->ignores_biomes = suits == TRM_NO;
    layout->phase = VILLAGE_WELL;
    return suits == TRM_NO && !layout->forced;
}

static void choose_village_style(trm_growth *layout) {
    trm_world *world = layout->world;
    uint8_t biome = 0;
    if (!world->config.terrain->try_biome(world, layout->plan.site.x * 16 + 2,
                                          layout->plan.site.z * 16 + 2, &biome))
        return;
    layout->plan.style = trm_biome_is(trm_world_biome(world, biome), TRM_IS_DESERT);
    begin_village(layout);
}

/* With two pieces or fewer beside its roads a village is not built. */
static bool is_village_enough(const trm_growth *layout) {
    int32_t built = 0;
    for (uint16_t i = 0; i < layout->plan.count; i++)
        built += layout->plan.pieces[i].kind != TRM_VILLAGE_ROAD;
    return built > 2 && !layout->vetting;
}

/* A forced one that is too small starts afresh. */
static bool finish_village(trm_growth *layout) {
    if (is_village_enough(layout))
        return true;
    layout->plan.count = 0;
    if (!layout->forced || !trm_layout_may_retry(layout))
        return true;
    if (!layout->ignores_biomes)
        layout->random = trm_layout_random(layout->world, layout->plan.site);
    layout->ignores_biomes = true;
    begin_village(layout);
    return false;
}

TRM_COLD static bool grow_village(trm_growth *layout) {
    if (layout->vetting) {
        vet_village_piece(layout);
        return false;
    }
    switch ((village_phase)layout->phase) {
    case VILLAGE_SITE:
        return examine_village_site(layout);
    case VILLAGE_WELL:
        choose_village_style(layout);
        break;
    case VILLAGE_WELL_ROADS:
        add_well_road(layout);
        break;
    case VILLAGE_NEXT_ROAD:
        if (!trm_visit_waiting(layout))
            return finish_village(layout);
        layout->road_is_lined = false;
        layout->phase = VILLAGE_LEFT_SIDE;
        break;
    case VILLAGE_LEFT_SIDE:
        line_road(layout, TRM_LEFT);
        break;
    case VILLAGE_RIGHT_SIDE:
        line_road(layout, TRM_RIGHT);
        break;
    case VILLAGE_LEFT_TURN:
        branch_road(layout, TRM_LEFT);
        layout->phase = VILLAGE_RIGHT_TURN;
        break;
    case VILLAGE_RIGHT_TURN:
        branch_road(layout, TRM_RIGHT);
        layout->phase = VILLAGE_NEXT_ROAD;
        break;
    }
    return false;
}

const trm_family trm_villages = {
    .reach = TRM_VILLAGE_REACH,
    .position = &(const trm_area){5, 5, 5, 5}, /* the middle of the well */
    .manner = TRM_BUILD_ON_SURFACE,
    .kinds = trm_village_kinds,
    .kind_count = TRM_VILLAGE_KINDS,
    .legends = {&trm_village_legend, &trm_desert_village_legend},
    .grow = grow_village,
    .is_settled = is_village_enough,
};

const trm_siting trm_village_siting = {
    .spacing = village_spacing,
    .site_in_cell = village_in_cell,
    .lay_out = trm_lay_out_console_start,
};
