/* In the plans C is a corner, W a wall, P a pier, O a window and '.' a room. Small letters stand
 * outside the wall, or are what a single family needs. */
#include "structures/city/parts/families.h"

#include "structures/city/parts/roofs.h"

// clang-format off
static const trm_key tenement_ground = TRM_KEY(
    ".:F", "C:BBBBBB", "W:BBBBBB", "O:BBGGGA", "b:    Z");
static const trm_key tenement_storey = TRM_KEY(
    ".:F", "C:TWTWTW", "W:TWWWWW", "O:TWGGGW", "b:tf");
static const trm_key tenement_cap = TRM_KEY(
    ".:D", "C:TWT", "W:TWt", "O:TWt", "b:T", "c:T");

static const trm_key office_ground = TRM_KEY(
    ".:F", "C:BTTTTT", "P:BTTTTT", "O:BGGGGB");
static const trm_key office_storey = TRM_KEY(
    ".:F", "C:TTTTTT", "P:WTTTTT", "O:WWGGGG");
static const trm_key office_cap = TRM_KEY(
    ".:D", "C:TTt", "P:TT", "O:TT");

static const trm_key deco_ground = TRM_KEY(
    ".:F", "C:BBBBBB", "W:BBBBBB", "P:BBBBBB", "O:BBGGGA", "p:BBBTTT");
static const trm_key deco_storey = TRM_KEY(
    ".:F", "C:WWWWWW", "W:WWWWWW", "P:WWWWWW", "O:AAGGGG", "p:TTTTTT");
static const trm_key deco_cap = TRM_KEY(
    ".:D", "C:WWTt", "W:WWt", "P:WWT", "O:AT", "p:TTt");

static const trm_key round_ground = TRM_KEY(
    ".:F", "P:BTTTTT", "O:BGGGGW", "b:     t");
static const trm_key round_storey = TRM_KEY(
    ".:F", "P:WWTTTW", "O:WWGGGW", "b:T");
static const trm_key round_cap = TRM_KEY(
    ".:D", "P:WW", "O:WW", "b:Tf");

static const trm_key house_ground = TRM_KEY(
    ".:F", "C:BBTTTT", "W:BBWWWW", "O:BBGGTW", "b: l");
static const trm_key house_storey = TRM_KEY(
    ".:F", "C:TTTTTT", "W:TWWWWW", "O:TWGGTW", "b:pl");
static const trm_key house_cap = TRM_KEY(
    ".:p", "C:T", "W:T", "O:T");

static const trm_key factory_ground = TRM_KEY(
    ".:S", "C:BBWWWW", "P:BBWWWW", "O:BBIIIT", "p:BBWWWW");
static const trm_key factory_storey = TRM_KEY(
    ".:S", "C:WWWWWW", "P:WWWWWW", "O:WTGGGG", "p:WWWWWW");
static const trm_key factory_cap = TRM_KEY(
    ".:D", "C:WT", "P:WT", "O:WT", "p:Wt");

static const trm_key hotel_ground = TRM_KEY(
    ".:F", "C:BWWWWW", "W:BWWWWW", "O:BGGGGW", "d:BGGGGW", "l:BTTTTT");
static const trm_key hotel_storey = TRM_KEY(
    ".:F", "C:WWWWWW", "W:WWWWWW", "O:WGGGWW", "d:F..GWW", "s:T", "b:Tf", "a:TA", "l:TAl");
static const trm_key hotel_cap = TRM_KEY(
    ".:D", "C:TW", "W:TW", "O:TW", "d:TW", "s:T", "b:t", "a:t", "l:t");

static const trm_key civic_ground = TRM_KEY(
    ".:F", "C:BBWWWW", "W:BBWWWW", "O:BBGGGW", "p:BBTTTT", "s:B", "e:B");
static const trm_key civic_storey = TRM_KEY(
    ".:F", "C:WWWWWW", "W:WWWWWW", "O:WWGGGW", "p:WTTTTT", "s:W", "e:Wf");
static const trm_key civic_cap = TRM_KEY(
    ".:D", "C:D", "W:D", "O:D", "p:WWT", "s:D", "e:WWt", "c:T");

static const trm_key pagoda_ground = TRM_KEY(
    ".:F", "C:BTTTTT", "P:BTTTTT", "W:BBWWWT", "O:BBGGWT",
    "r:     Rs", "e:     s", "u:     Rs", "h:     R");
static const trm_key pagoda_storey = TRM_KEY(
    ".:F", "C:TTTTTT", "P:TTTTTT", "W:TTWWWT", "O:TTGGWT",
    "r:     Rs", "e:     s", "u:     Rs", "h:     R");
static const trm_key pagoda_cap = TRM_KEY(
    ".:R", "C:Rs", "P:Rs", "W:Rs", "O:Rs");

static const trm_key cross_ground = TRM_KEY(
    ".:F", "C:BBBBBB", "W:BBBBBB", "O:BBGGGB", "k: Bl");
static const trm_key cross_storey = TRM_KEY(
    ".:F", "C:WWWWWW", "W:WWWWWW", "O:TAGGGW", "b:Tf", "s:T");
static const trm_key cross_cap = TRM_KEY(
    ".:D", "C:WWt", "W:WWt", "O:TWt");

static const trm_key palace_ground = TRM_KEY(
    ".:F", "C:BBBBBB", "W:BBBBBB", "O:BBGGGB", "b: l", "y:g?", "j:S", "z:B...BB", "i:BBBBBB");
static const trm_key palace_storey = TRM_KEY(
    ".:F", "C:TTTTTT", "W:TWWWWW", "O:TWGGGT", "b:tf", "z:TWGGGW", "i:TWWWWW");
static const trm_key palace_cap = TRM_KEY(
    ".:p", "C:T", "W:T", "O:T", "z:T", "i:T", "b:T", "c:T");

static const trm_key hall_ground = TRM_KEY(
    ".:F", "C:BBWWWW", "W:BBWWWW", "O:BGGGGW", "p:BBTTTT", "s:B", "e:B", "i:BTTTTT", "z:F",
    "y:Q");
static const trm_key hall_storey = TRM_KEY(
    ".:F", "C:WWWWWW", "W:WWWWWW", "O:WWGGGW", "p:WTTTTT", "s:W", "e:Wf", "i:TTTTTT", "z:Tf");
static const trm_key hall_cap = TRM_KEY(
    ".:D", "C:D", "W:D", "O:D", "p:WWT", "s:D", "e:WWt", "c:T", "i:T", "z:T");

const trm_key trm_cellar_key = TRM_KEY(".:S", "W:######");
const trm_tier trm_cellar_tier = {TRM_WEDGE(0,
    "WWWWWWWW"
    " ......."
    "  ......"
    "   ....."
    "    ...."
    "     ..."
    "      .."
    "       ."), 0, 1, 0};

const trm_building_family trm_building_families[TRM_BUILDING_FAMILIES] = {
    {
        .name = "tenement", .weight = 5,
        .tiers = {{TRM_WEDGE(0,
            "cccbbccc"
            " CWOOWWO"
            "  ......"
            "   ....."
            "    ...."
            "     ..."
            "      .."
            "       ."), 1, 2, 0}},
        .ground = &tenement_ground, .storey = &tenement_storey, .cap = &tenement_cap,
        .roofs = {&trm_water_tower, &trm_billboard, &trm_roof_garden},
        .ground_uses = {TRM_USE_SHOP, TRM_USE_RESTAURANT},
        .uses = {TRM_USE_FLAT, TRM_USE_STUDIO, TRM_USE_FLAT, TRM_USE_GUEST_ROOMS},
        .style = TRM_STYLE_MASONRY, .min_floors = 1, .max_floors = 9, .roof_door = true,
    },
    {
        .name = "office", .weight = 5,
        .tiers = {{TRM_WEDGE(1,
            "COOOPOO"
            " ......"
            "  ....."
            "   ...."
            "    ..."
            "     .."
            "      ."), 1, 2, 0}, {TRM_WEDGE(2,
            "COOPOO"
            " ....."
            "  ...."
            "   ..."
            "    .."
            "     ."), 2, 3, 6}},
        .ground = &office_ground, .storey = &office_storey, .cap = &office_cap,
        .roofs = {&trm_helipad, &trm_radio_mast, &trm_roof_machines},
        .ground_uses = {TRM_USE_LOBBY, TRM_USE_SHOP},
        .uses = {TRM_USE_OFFICE, TRM_USE_BOARD, TRM_USE_COMPUTERS, TRM_USE_OFFICE},
        .style = TRM_STYLE_MODERN, .min_floors = 3, .max_floors = TRM_MAX_FLOORS,
        .roof_door = true,
    },
    {
        .name = "setback tower", .weight = 4,
        .tiers = {{TRM_WEDGE(0,
            "  p   p "
            " CPOOOPO"
            "  ......"
            "   ....."
            "    ...."
            "     ..."
            "      .."
            "       ."), 1, 2, 0}, {TRM_WEDGE(2,
            "CPOOPO"
            " ....."
            "  ...."
            "   ..."
            "    .."
            "     ."), 2, 3, 4}, {TRM_WEDGE(3,
            "CPOPO"
            " ...."
            "  ..."
            "   .."
            "    ."), 3, 4, 6}},
        .ground = &deco_ground, .storey = &deco_storey, .cap = &deco_cap,
        .roofs = {&trm_stepped_crown, &trm_pyramid_crown},
        .ground_uses = {TRM_USE_LOBBY, TRM_USE_RESTAURANT},
        .uses = {TRM_USE_OFFICE, TRM_USE_BOARD, TRM_USE_GUEST_ROOMS, TRM_USE_CLINIC},
        .style = TRM_STYLE_STATELY, .min_floors = 4, .max_floors = TRM_MAX_FLOORS,
    },
    {
        .name = "round tower", .weight = 3,
        .tiers = {{TRM_WEDGE(0,
            "     bbb"
            "   bbPOO"
            "  bOO..."
            "   ....."
            "    ...."
            "     ..."
            "      .."
            "       ."), 1, 3, 0}},
        .ground = &round_ground, .storey = &round_storey, .cap = &round_cap,
        .roofs = {&trm_saucer, &trm_cone_roof},
        .ground_uses = {TRM_USE_LOBBY, TRM_USE_RESTAURANT},
        .uses = {TRM_USE_OFFICE, TRM_USE_COMPUTERS, TRM_USE_CLINIC, TRM_USE_RESTAURANT},
        .style = TRM_STYLE_MODERN, .min_floors = 4, .max_floors = TRM_MAX_FLOORS,
        .downtown = true,
    },
    {
        .name = "town house", .weight = 6,
        .tiers = {{TRM_WEDGE(0,
            "   bb   "
            " CWOOWWO"
            "  ......"
            "   ....."
            "    ...."
            "     ..."
            "      .."
            "       ."), 1, 2, 0}},
        .ground = &house_ground, .storey = &house_storey, .cap = &house_cap,
        .roofs = {&trm_hipped_roof, &trm_gabled_roof, &trm_mansard_roof},
        .ground_uses = {TRM_USE_FLAT, TRM_USE_SHOP},
        .uses = {TRM_USE_FLAT, TRM_USE_STUDIO, TRM_USE_LIBRARY, TRM_USE_GUEST_ROOMS},
        .style = TRM_STYLE_STUCCO, .min_floors = 1, .max_floors = 4,
    },
    {
        .name = "factory", .weight = 3,
        .tiers = {{TRM_WEDGE(0,
            " p   p  "
            " COOOPOO"
            "  ......"
            "   ....."
            "    ...."
            "     ..."
            "      .."
            "       ."), 1, 2, 0}},
        .ground = &factory_ground, .storey = &factory_storey, .cap = &factory_cap,
        .roofs = {&trm_sawtooth_roof, &trm_boiler_stacks},
        .ground_uses = {TRM_USE_WORKS, TRM_USE_DEPOT},
        .uses = {TRM_USE_WORKS, TRM_USE_DEPOT, TRM_USE_WORKS, TRM_USE_OFFICE},
        .style = TRM_STYLE_MASONRY, .min_floors = 1, .max_floors = 2,
    },
    {
        .name = "hotel", .weight = 3,
        .tiers = {{TRM_WEDGE(0,
            " labbbaa"
            " sssssss"
            "  CWdOWO"
            "   ....."
            "    ...."
            "     ..."
            "      .."
            "       ."), 2, 3, 0}},
        .ground = &hotel_ground, .storey = &hotel_storey, .cap = &hotel_cap,
        .roofs = {&trm_roof_garden, &trm_billboard},
        .ground_uses = {TRM_USE_LOBBY, TRM_USE_RESTAURANT},
        .uses = {TRM_USE_GUEST_ROOMS, TRM_USE_FLAT, TRM_USE_GUEST_ROOMS, TRM_USE_STUDIO},
        .style = TRM_STYLE_STUCCO, .min_floors = 3, .max_floors = 14, .roof_door = true,
    },
    {
        .name = "civic hall", .weight = 2,
        .tiers = {{TRM_WEDGE(0,
            "cccccccc"
            " peeepee"
            "  ssssss"
            "   COWWO"
            "    ...."
            "     ..."
            "      .."
            "       ."), 3, 4, 0}},
        .ground = &civic_ground, .storey = &civic_storey, .cap = &civic_cap,
        .roofs = {&trm_dome, &trm_clock_tower},
        .ground_uses = {TRM_USE_MUSEUM, TRM_USE_LOBBY},
        .uses = {TRM_USE_LIBRARY, TRM_USE_MUSEUM, TRM_USE_SCHOOL, TRM_USE_BOARD},
        .style = TRM_STYLE_STATELY, .min_floors = 1, .max_floors = 3,
    },
    {
        .name = "pagoda", .weight = 1,
        .tiers = {{TRM_WEDGE(0,
            "uheeeeee"
            " rrrrrrr"
            "  CWOOPO"
            "   ....."
            "    ...."
            "     ..."
            "      .."
            "       ."), 2, 3, 0}, {TRM_WEDGE(1,
            "uheeeee"
            " rrrrrr"
            "  CWOPO"
            "   ...."
            "    ..."
            "     .."
            "      ."), 3, 4, 4}},
        .ground = &pagoda_ground, .storey = &pagoda_storey, .cap = &pagoda_cap,
        .roofs = {&trm_pagoda_roof},
        .ground_uses = {TRM_USE_RESTAURANT, TRM_USE_MUSEUM},
        .uses = {TRM_USE_RESTAURANT, TRM_USE_LIBRARY, TRM_USE_STUDIO, TRM_USE_MUSEUM},
        .style = TRM_STYLE_STUCCO, .min_floors = 3, .max_floors = 5, .downtown = true,
    },
    {
        .name = "point block", .weight = 3,
        .tiers = {{TRM_WEDGE(1,
            "   COWO"
            " kbO..."
            "  CW..."
            "   ...."
            "    ..."
            "     .."
            "      ."), 1, 4, 0}},
        .ground = &cross_ground, .storey = &cross_storey, .cap = &cross_cap,
        .roofs = {&trm_radio_mast, &trm_roof_machines},
        .ground_uses = {TRM_USE_LOBBY, TRM_USE_CLINIC},
        .uses = {TRM_USE_FLAT, TRM_USE_STUDIO, TRM_USE_SCHOOL, TRM_USE_FLAT},
        .style = TRM_STYLE_MASONRY, .min_floors = 4, .max_floors = TRM_MAX_FLOORS,
        .roof_door = true,
    },
    {
        .name = "skyscraper", .weight = 4,
        .tiers = {{TRM_LARGE_WEDGE(0,
            "  p   p  p   p  "
            " CPOOOPOOPOOOPOO"
            "  .............."
            "   ............."
            "    ............"
            "     ..........."
            "      .........."
            "       ........."
            "        ........"
            "         ......."
            "          ......"
            "           ....."
            "            ...."
            "             ..."
            "              .."
            "               ."), 1, 2, 0}, {TRM_LARGE_WEDGE(2,
            "    p  p   p  "
            " COOPOOPOOOPOO"
            "  ............"
            "   ..........."
            "    .........."
            "     ........."
            "      ........"
            "       ......."
            "        ......"
            "         ....."
            "          ...."
            "           ..."
            "            .."
            "             ."), 3, 4, 2}, {TRM_LARGE_WEDGE(4,
            "     p   p  "
            " CPOOPOOOPOO"
            "  .........."
            "   ........."
            "    ........"
            "     ......."
            "      ......"
            "       ....."
            "        ...."
            "         ..."
            "          .."
            "           ."), 5, 6, 6}},
        .ground = &deco_ground, .storey = &deco_storey, .cap = &deco_cap,
        .roofs = {&trm_great_spire, &trm_great_lantern},
        .ground_uses = {TRM_USE_LOBBY, TRM_USE_SHOP},
        .uses = {TRM_USE_OFFICE, TRM_USE_BOARD, TRM_USE_COMPUTERS, TRM_USE_RESTAURANT},
        .style = TRM_STYLE_STATELY, .min_floors = 5, .max_floors = TRM_MAX_FLOORS, .large = true,
    },
    {
        .name = "glass tower", .weight = 4,
        .tiers = {{TRM_LARGE_WEDGE(1,
            "    COOOPOOOPOO"
            "   O..........."
            "  O............"
            "   ............"
            "    ..........."
            "     .........."
            "      ........."
            "       ........"
            "        ......."
            "         ......"
            "          ....."
            "           ...."
            "            ..."
            "             .."
            "              ."), 1, 4, 0}, {TRM_LARGE_WEDGE(3,
            "   COOPOOOPOO"
            "  O.........."
            "  ..........."
            "   .........."
            "    ........."
            "     ........"
            "      ......."
            "       ......"
            "        ....."
            "         ...."
            "          ..."
            "           .."
            "            ."), 3, 5, 6}},
        .ground = &office_ground, .storey = &office_storey, .cap = &office_cap,
        .roofs = {&trm_four_masts, &trm_glass_pyramid},
        .ground_uses = {TRM_USE_LOBBY, TRM_USE_SHOP},
        .uses = {TRM_USE_OFFICE, TRM_USE_COMPUTERS, TRM_USE_BOARD, TRM_USE_CLINIC},
        .style = TRM_STYLE_MODERN, .min_floors = 5, .max_floors = TRM_MAX_FLOORS, .large = true,
    },
    {
        .name = "courtyard block", .weight = 3,
        .tiers = {{TRM_LARGE_WEDGE(0,
            "cccbbcc  ccbbccb"
            " CWOOWCOOCWOOWWO"
            "  .............."
            "   ............."
            "    ............"
            "     ..........."
            "      .........."
            "       ........."
            "        ........"
            "         ......."
            "          ......"
            "           ....."
            "            iizz"
            "             yyj"
            "              yj"
            "               j"), 1, 2, 0}},
        .ground = &palace_ground, .storey = &palace_storey, .cap = &palace_cap,
        .roofs = {&trm_palace_roof},
        .ground_uses = {TRM_USE_SHOP, TRM_USE_RESTAURANT},
        .uses = {TRM_USE_FLAT, TRM_USE_STUDIO, TRM_USE_SCHOOL, TRM_USE_CLINIC},
        .style = TRM_STYLE_STUCCO, .min_floors = 1, .max_floors = 5, .large = true,
    },
    {
        .name = "exchange", .weight = 3,
        .tiers = {{TRM_LARGE_WEDGE(0,
            "cccccccccccccccc"
            " peeepeeeepeeepe"
            "  ssssssssssssss"
            "   COWWOOWWOOOWO"
            "    ............"
            "     ..........."
            "      .........."
            "       ........."
            "        ........"
            "         ......."
            "          ......"
            "           ....."
            "            izzz"
            "             yyy"
            "              yy"
            "               y"), 3, 4, 0}},
        .ground = &hall_ground, .storey = &hall_storey, .cap = &hall_cap,
        .roofs = {&trm_great_dome, &trm_glass_pyramid},
        .ground_uses = {TRM_USE_SHOP, TRM_USE_MUSEUM},
        .uses = {TRM_USE_MUSEUM, TRM_USE_SHOP, TRM_USE_LIBRARY, TRM_USE_RESTAURANT},
        .style = TRM_STYLE_STATELY, .min_floors = 1, .max_floors = 4, .large = true,
    },
};
// clang-format on

static uint32_t weight_on_lot(const trm_building_family *family, const trm_lot *lot) {
    const bool suits = family->large == lot->large && lot->floors >= family->min_floors &&
                       lot->floors <= family->max_floors && !(family->downtown && lot->outskirts);
    return suits ? family->weight : 0;
}

const trm_building_family *trm_building_family_of(const trm_lot *lot) {
    uint32_t total = 0;
    for (size_t i = 0; i < TRM_BUILDING_FAMILIES; i++)
        total += weight_on_lot(&trm_building_families[i], lot);
    TRM_ASSERT(total > 0);
    uint32_t rest = trm_pick_index(trm_city_mix(lot->seed, 'F'), total);
    const trm_building_family *family = trm_building_families;
    for (; rest >= weight_on_lot(family, lot); family++)
        rest -= weight_on_lot(family, lot);
    return family;
}

const trm_tier *trm_tier_of(const trm_building_family *family, const trm_lot *lot, int32_t floor) {
    if (floor < 0)
        return &trm_cellar_tier;
    const trm_tier *tier = &family->tiers[TRM_MAX_TIERS - 1];
    while (!tier->sheet.plan || floor * 8 < tier->eighths * lot->floors)
        tier--;
    return tier;
}
