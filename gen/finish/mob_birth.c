/* What the game gives a mob when it spawns. The odds are the game's; the draws are our own, from
 * the mob's place, so that nothing is stored and a game that does not ask links none of it. */
#include "gen/core/random.h"
#include "gen/terrarium.h"

#define MOB_SALT 0x4D4F4253U
#define MOB_HERD_SALT 0x48455244U

#define MOB_SNOWY_BIOMES                                                                           \
    "snowy_* ice_spikes frozen_ocean frozen_river frozen_peaks jagged_peaks grove"

typedef struct mob_birth {
    const trm_chunk *chunk;
    const trm_entity *entity;
    const char *biome; /* by its name in 1.21.1 */
    size_t elders;     /* of its kind, before it in the chunk's list */
    trm_random own;
    trm_random herd; /* the same for all in a chunk */
    trm_mob *mob;
} mob_birth;

/* In these tables the first row whose patterns fit counts. */
typedef struct mob_number_row {
    const char *mobs;
    uint16_t number;
} mob_number_row;

typedef struct mob_text_row {
    const char *patterns, *text;
} mob_text_row;

/* Of all mobs but slimes and magma cubes, whose size decides. */
static const mob_number_row mob_healths[] = {
    {"cod salmon tropical_fish pufferfish rabbit", 3},
    {"chicken snow_golem", 4},
    {"bat parrot tadpole", 6},
    {"sheep wolf silverfish endermite", 8},
    {"cow mooshroom pig cat ocelot fox frog goat bee dolphin squid glow_squid ghast", 10},
    {"armadillo cave_spider", 12},
    {"axolotl sniffer vex", 14},
    {"horse donkey mule llama trader_llama skeleton_horse zombie_horse", 15},
    {"piglin spider bogged", 16},
    {"villager wandering_trader panda strider allay blaze creeper phantom zombie husk drowned "
     "zombie_villager zombified_piglin skeleton stray wither_skeleton",
     20},
    {"pillager vindicator evoker", 24},
    {"witch", 26},
    {"turtle polar_bear shulker guardian breeze", 30},
    {"camel illusioner", 32},
    {"hoglin zoglin enderman", 40},
    {"piglin_brute", 50},
    {"elder_guardian", 80},
    {"iron_golem ravager", 100},
    {"warden", 500},
};

/* In percent, for each of a herd but the first. */
static const mob_number_row mob_baby_chances[] = {
    {"rabbit polar_bear", 100},
    {"horse donkey panda", 20},
    {"cow mooshroom pig sheep chicken goat llama turtle armadillo", 5},
};

static const mob_text_row mob_weapons[] = {
    {"pillager", "crossbow"},
    {"vindicator", "iron_axe"},
    {"piglin_brute", "golden_axe"},
    {"zombified_piglin", "golden_sword"},
    {"wither_skeleton", "stone_sword"},
    {"skeleton stray bogged illusioner", "bow"},
    {"vex", "iron_sword"},
};

static const mob_text_row mob_wolf_coats[] = {
    {"forest", "woods"},
    {"snowy_taiga", "ashen"},
    {"old_growth_pine_taiga", "black"},
    {"old_growth_spruce_taiga", "chestnut"},
    {"*jungle", "rusty"},
    {"*savanna*", "spotted"},
    {"*badlands", "striped"},
    {"grove", "snowy"},
    {"*", "pale"},
};

static const mob_text_row mob_frog_skins[] = {
    {MOB_SNOWY_BIOMES " deep_frozen_ocean deep_dark *end_* the_end", "cold"},
    {"desert warm_ocean mangrove_swamp *jungle *savanna* *badlands nether_wastes soul_sand_valley "
     "crimson_forest warped_forest basalt_deltas",
     "warm"},
    {"*", "temperate"},
};

static const mob_text_row mob_villager_types[] = {
    {"desert *badlands", "desert"},
    {"*jungle", "jungle"},
    {"*savanna*", "savanna"},
    {MOB_SNOWY_BIOMES " deep_frozen_ocean", "snow"},
    {"*swamp", "swamp"},
    {"*taiga windswept_*", "taiga"},
    {"*", "plains"},
};

static uint16_t mob_number_in(const mob_number_row *rows, size_t count, const char *id) {
    for (size_t i = 0; i < count; i++)
        if (trm_name_matches(id, rows[i].mobs))
            return rows[i].number;
    return 0;
}

static const char *mob_text_in(const mob_text_row *rows, size_t count, const char *name) {
    for (size_t i = 0; i < count; i++)
        if (trm_name_matches(name, rows[i].patterns))
            return rows[i].text;
    return NULL;
}

#define MOB_NUMBER(rows, id) mob_number_in(rows, TRM_COUNT(rows), id)
#define MOB_TEXT(rows, name) mob_text_in(rows, TRM_COUNT(rows), name)
#define MOB_ANY_OF(names, random) (names)[trm_random_below(random, (int32_t)TRM_COUNT(names))]

static bool mob_is(const mob_birth *birth, const char *patterns) {
    return trm_name_matches(birth->entity->id, patterns);
}

static bool mob_chance(mob_birth *birth, int32_t percent) {
    return trm_random_below(&birth->own, 100) < percent;
}

/* Three draws make middling horses common and good ones rare. */
static uint16_t mob_bell_curve(mob_birth *birth, int32_t least, int32_t most) {
    int32_t sum = least;
    for (int32_t i = 0; i < 3; i++)
        sum += trm_random_below(&birth->own, (most - least) / 3 + 1);
    return (uint16_t)sum;
}

static void mob_bear_pack_animal(mob_birth *birth) {
    birth->mob->health = (uint16_t)(birth->mob->health + trm_random_below(&birth->own, 8));
    birth->mob->health = (uint16_t)(birth->mob->health + trm_random_below(&birth->own, 9));
}

static void mob_bear_horse(mob_birth *birth) {
    static const char *const coats[] = {"white", "creamy", "chestnut",  "brown",
                                        "black", "gray",   "dark_brown"};
    static const char *const markings[] = {"none", "white", "white_field", "white_dots",
                                           "black_dots"};
    mob_bear_pack_animal(birth);
    birth->mob->variant = MOB_ANY_OF(coats, &birth->herd);
    birth->mob->second_variant = MOB_ANY_OF(markings, &birth->own);
    birth->mob->speed = mob_bell_curve(birth, 1125, 3375);
    birth->mob->jump_strength = mob_bell_curve(birth, 4000, 10000);
}

static void mob_bear_llama(mob_birth *birth) {
    static const char *const coats[] = {"creamy", "white", "brown", "gray"};
    mob_bear_pack_animal(birth);
    birth->mob->variant = MOB_ANY_OF(coats, &birth->herd);
    const int32_t strongest = mob_chance(birth, 4) ? 5 : 3;
    birth->mob->strength = (uint8_t)trm_random_between(&birth->own, 1, strongest);
}

static void mob_bear_rabbit(mob_birth *birth) {
    const int32_t percent = trm_random_below(&birth->herd, 100);
    if (trm_name_matches(birth->biome, MOB_SNOWY_BIOMES))
        birth->mob->variant = percent < 80 ? "white" : "white_splotched";
    else if (trm_name_matches(birth->biome, "desert"))
        birth->mob->variant = "gold";
    else
        birth->mob->variant = percent < 50 ? "brown" : percent < 90 ? "salt" : "black";
}

static void mob_bear_cat(mob_birth *birth) {
    static const char *const coats[] = {
        "tabby",  "black",   "red",     "siamese", "british_shorthair",
        "calico", "persian", "ragdoll", "white",   "jellie"};
    birth->mob->variant = MOB_ANY_OF(coats, &birth->own);
    for (size_t i = 0; i < birth->chunk->entity_count; i++)
        if (trm_name_matches(birth->chunk->entities[i].id, "witch"))
            birth->mob->variant = "all_black";
}

/* Weakness is recessive, so it takes both genes. */
static void mob_bear_panda(mob_birth *birth) {
    static const char *const genes[] = {
        "lazy", "worried", "playful", "aggressive", "weak",   "weak",   "weak",   "weak",
        "weak", "brown",   "brown",   "normal",     "normal", "normal", "normal", "normal"};
    trm_mob *const mob = birth->mob;
    mob->variant = MOB_ANY_OF(genes, &birth->own);
    mob->second_variant = MOB_ANY_OF(genes, &birth->own);
    if (trm_name_matches(mob->variant, "weak") && trm_name_matches(mob->second_variant, "weak"))
        mob->health = 10;
    if (trm_name_matches(mob->variant, "lazy"))
        mob->speed = 700;
}

static void mob_bear_goat(mob_birth *birth) {
    const bool lacks_one = !birth->mob->baby && mob_chance(birth, 10);
    const bool lacks_left = mob_chance(birth, 50);
    birth->mob->left_horn = !(lacks_one && lacks_left);
    birth->mob->right_horn = !(lacks_one && !lacks_left);
    birth->mob->screaming = mob_chance(birth, 2);
}

static void mob_bear_wolf(mob_birth *birth) {
    birth->mob->variant = MOB_TEXT(mob_wolf_coats, birth->biome);
}

static void mob_bear_frog(mob_birth *birth) {
    birth->mob->variant = MOB_TEXT(mob_frog_skins, birth->biome);
}

static void mob_bear_fox(mob_birth *birth) {
    birth->mob->variant = trm_name_matches(birth->biome, MOB_SNOWY_BIOMES) ? "snow" : "red";
    birth->mob->baby = birth->elders >= 2;
}

static void mob_bear_parrot(mob_birth *birth) {
    static const char *const plumages[] = {"red_blue", "blue", "green", "yellow_blue", "gray"};
    birth->mob->variant = MOB_ANY_OF(plumages, &birth->own);
}

static void mob_bear_axolotl(mob_birth *birth) {
    static const char *const skins[] = {"lucy", "wild", "gold", "cyan"};
    birth->mob->variant = MOB_ANY_OF(skins, &birth->own);
}

static void mob_bear_mooshroom(mob_birth *birth) {
    birth->mob->variant = "red";
}

static void mob_bear_villager(mob_birth *birth) {
    birth->mob->variant = "none";
    birth->mob->second_variant = MOB_TEXT(mob_villager_types, birth->biome);
}

static void mob_bear_piglin(mob_birth *birth) {
    static const char *const armour[] = {"golden_boots", "golden_leggings", "golden_chestplate",
                                         "golden_helmet"};
    birth->mob->equipment[TRM_MAIN_HAND] = mob_chance(birth, 50) ? "crossbow" : "golden_sword";
    for (size_t i = 0; i < TRM_COUNT(armour); i++)
        birth->mob->equipment[TRM_FEET + i] = mob_chance(birth, 10) ? armour[i] : NULL;
}

static void mob_bear_drowned(mob_birth *birth) {
    const int32_t draw = trm_random_below(&birth->own, 160);
    birth->mob->equipment[TRM_MAIN_HAND] = draw < 10 ? "trident" : draw < 16 ? "fishing_rod" : NULL;
    birth->mob->equipment[TRM_OFF_HAND] = mob_chance(birth, 3) ? "nautilus_shell" : NULL;
}

static void mob_settle(mob_birth *birth) {
    birth->mob->has_home = true;
    birth->mob->home = birth->entity->position;
}

static const struct {
    const char *mobs;
    void (*bear)(mob_birth *birth);
} mob_rules[] = {
    {"horse", mob_bear_horse},
    {"donkey mule", mob_bear_pack_animal},
    {"llama", mob_bear_llama},
    {"rabbit", mob_bear_rabbit},
    {"cat", mob_bear_cat},
    {"panda", mob_bear_panda},
    {"goat", mob_bear_goat},
    {"wolf", mob_bear_wolf},
    {"frog", mob_bear_frog},
    {"fox", mob_bear_fox},
    {"parrot", mob_bear_parrot},
    {"axolotl", mob_bear_axolotl},
    {"mooshroom", mob_bear_mooshroom},
    {"villager zombie_villager", mob_bear_villager},
    {"piglin", mob_bear_piglin},
    {"drowned", mob_bear_drowned},
    {"turtle piglin_brute", mob_settle},
};

static const char *mob_biome_of(const trm_chunk *chunk, trm_position at) {
    const trm_biome_info *const biome =
        trm_any_biome(chunk->biomes[(at.z & 15) * 16 + (at.x & 15)]);
    return biome ? trm_any_biome_name(biome->successor) : "plains";
}

trm_status trm_entity_mob(int64_t seed, const trm_chunk *chunk, size_t index, trm_mob *mob) {
    if (!chunk || !mob || index >= chunk->entity_count)
        return TRM_ERR_ARGUMENT;
    const trm_entity *const entity = &chunk->entities[index];
    const trm_position at = entity->position;
    *mob = (trm_mob){.health = MOB_NUMBER(mob_healths, entity->id)};
    if (mob->health == 0)
        return TRM_ERR_NOT_FOUND;
    mob_birth birth = {
        .chunk = chunk, .entity = entity, .biome = mob_biome_of(chunk, at), .mob = mob};
    for (size_t i = 0; i < index; i++)
        birth.elders += mob_is(&birth, chunk->entities[i].id);
    birth.own = trm_random_mixed((uint64_t)seed, at.x, at.z,
                                 MOB_SALT + ((uint32_t)at.y << 8) + (uint32_t)birth.elders);
    birth.herd = trm_random_mixed((uint64_t)seed, chunk->x, chunk->z, MOB_HERD_SALT);

    mob->equipment[TRM_MAIN_HAND] = MOB_TEXT(mob_weapons, entity->id);
    mob->left_handed = mob_chance(&birth, 5);
    mob->baby = birth.elders > 0 && mob_chance(&birth, MOB_NUMBER(mob_baby_chances, entity->id));
    for (size_t i = 0; i < TRM_COUNT(mob_rules); i++)
        if (mob_is(&birth, mob_rules[i].mobs))
            mob_rules[i].bear(&birth);
    if (entity->variant && mob_is(&birth, "sheep villager zombie_villager"))
        mob->variant = entity->variant;
    return TRM_OK;
}
