#include "structures/jigsaw/templates/feature_elements.h"

#include "gen/block/classic_blocks.h"
#include "gen/block/words.h"

#define FEATURE_FORM_SLOPE 3 /* how far above or below the foot its ground may lie */

#define FEATURE_FORM_COST 600

typedef struct feature_form_column {
    trm_world *world;
    const trm_feature_form *feature_form;
    trm_block *blocks;
    int32_t foot; /* from the chunk's floor */
    int32_t dx, dz;
    uint32_t shared_bits; /* random, and the same in every column */
    trm_random random;
} feature_form_column;

struct trm_feature_form {
    const char *word;
    void (*draw)(feature_form_column *column);
    const char *first, *second; /* states */
    /* A tree's: the radius of each layer of leaves, from the top, and its shortest trunk. */
    const char *crown;
    uint8_t height;
    /* The others': of 256, how many columns get a block, and how many of those the second. */
    uint8_t density, second_share;
    trm_block soil; /* air for any full block */
};

static uint8_t material_at_level(const feature_form_column *column, int32_t level) {
    if (level < 1 || level >= column->world->chunk.height)
        return TRM_PARTIAL;
    return column->world->chunk.palette->kinds[column->blocks[level]].material;
}

/* Only in place of materials up to `weakest`. */
static bool put_feature_form(const feature_form_column *column, int32_t level, const char *block,
                             trm_material weakest) {
    if (material_at_level(column, level) > weakest)
        return false;
    column->blocks[level] = trm_block_named(column->world, block);
    return true;
}

/* The air on the column's soil, or 0. */
static int32_t level_on_soil(const feature_form_column *column) {
    const trm_block soil = column->feature_form->soil;
    for (int32_t level = column->foot + FEATURE_FORM_SLOPE;
         level >= column->foot - FEATURE_FORM_SLOPE; level--)
        if (material_at_level(column, level) == TRM_EMPTY &&
            material_at_level(column, level - 1) == TRM_SOLID &&
            (soil == TRM_AIR || column->blocks[level - 1] == soil))
            return level;
    return 0;
}

static const char *draw_either(feature_form_column *column) {
    const trm_feature_form *feature_form = column->feature_form;
    return trm_random_bits(&column->random, 8) < feature_form->second_share ? feature_form->second
                                                                            : feature_form->first;
}

static int32_t squared_distance_of(const feature_form_column *column) {
    return column->dx * column->dx + column->dz * column->dz;
}

static void draw_feature_form_tree(feature_form_column *column) {
    const trm_feature_form *tree = column->feature_form;
    const int32_t top = column->foot + tree->height + (int32_t)(column->shared_bits % 3);
    const int32_t near = trm_min(trm_abs(column->dx), trm_abs(column->dz));
    const int32_t far = trm_max(trm_abs(column->dx), trm_abs(column->dz));
    for (int32_t down = 0; tree->crown[down] != '\0'; down++) {
        const int32_t radius = tree->crown[down] - '0';
        if (far <= radius && (near < radius || radius == 0))
            put_feature_form(column, top - down, tree->second, TRM_PLANT);
    }
    for (int32_t level = top - 1; far == 0 && level >= column->foot - FEATURE_FORM_SLOPE; level--)
        if (!put_feature_form(column, level, tree->first, TRM_FOLIAGE) && level <= column->foot)
            break;
}

static void draw_feature_form_pile(feature_form_column *column) {
    const int32_t level = level_on_soil(column);
    const int32_t depth = trm_random_below(&column->random, 7) - squared_distance_of(column);
    if (depth < 0 || trm_abs(level - column->foot) > 1)
        return;
    const char *block = draw_either(column);
    put_feature_form(column, level, block, TRM_EMPTY);
    if (depth > 3 && trm_state_kind(trm_state_named(block)).material == TRM_SOLID)
        put_feature_form(column, level + 1, block, TRM_EMPTY);
}

/* The air that a plant of the patch takes in this column, or 0. */
static int32_t level_in_patch(feature_form_column *column) {
    const bool is_sown =
        trm_random_bits(&column->random, 8) < column->feature_form->density &&
        squared_distance_of(column) <= TRM_FEATURE_FORM_REACH * (TRM_FEATURE_FORM_REACH + 1);
    return is_sown ? level_on_soil(column) : 0;
}

static void draw_feature_form_patch(feature_form_column *column) {
    const int32_t level = level_in_patch(column);
    put_feature_form(column, level, draw_either(column), TRM_EMPTY);
}

/* On every other column, so that no two touch. */
static void draw_feature_form_cacti(feature_form_column *column) {
    const int32_t level = (column->dx + column->dz) & 1 ? 0 : level_in_patch(column);
    const int32_t height = trm_random_between(&column->random, 1, 3);
    for (int32_t up = 0; up < height; up++)
        if (!put_feature_form(column, level + up, column->feature_form->first, TRM_EMPTY))
            break;
}

static void draw_feature_form_sculk(feature_form_column *column) {
    const trm_feature_form *sculk = column->feature_form;
    const int32_t level = level_in_patch(column);
    if (level == 0 || column->blocks[level - 1] == TRM_BEDROCK)
        return;
    put_feature_form(column, level - 1, sculk->first, TRM_SOLID);
    if (squared_distance_of(column) == 0)
        put_feature_form(column, level, "sculk_shrieker[can_summon=true]", TRM_EMPTY);
    else if (trm_random_bits(&column->random, 8) < sculk->second_share)
        put_feature_form(column, level, sculk->second, TRM_EMPTY);
}

/* clang-format off */
#define FEATURE_FORM_TREE(word, wood, trunk, layers) \
    {word, draw_feature_form_tree, wood "_log", \
     wood "_leaves[persistent=true]", .crown = (layers), .height = (trunk)}
#define FEATURE_FORM_PILE(word, ...) {word, draw_feature_form_pile, __VA_ARGS__, .soil = TRM_AIR}
#define FEATURE_FORM_PATCH(word, part, ...) \
    {word, draw_feature_form_patch, __VA_ARGS__, .density = (part), .soil = TRM_GRASS_BLOCK}

/* The first whose word is in the name counts. */
static const trm_feature_form feature_forms[] = {
    FEATURE_FORM_PILE("pile_hay", "hay_block", "hay_block[axis=x]", .second_share = 100),
    FEATURE_FORM_PILE("pile_ice", "packed_ice", "blue_ice", .second_share = 43),
    FEATURE_FORM_PILE("pile_melon", "melon"),
    FEATURE_FORM_PILE("pile_pumpkin", "pumpkin", "jack_o_lantern", .second_share = 13),
    FEATURE_FORM_PILE("pile_snow", "snow"),
    FEATURE_FORM_PATCH("flower", 80, "dandelion", "poppy", .second_share = 85),
    FEATURE_FORM_PATCH("berry", 60, "sweet_berry_bush[age=3]"),
    FEATURE_FORM_PATCH("taiga_grass", 60, "fern", "short_grass", .second_share = 51),
    FEATURE_FORM_PATCH("grass", 80, "short_grass"),
    {"cactus", draw_feature_form_cacti, "cactus", .density = 16, .soil = TRM_SAND},
    {"sculk", draw_feature_form_sculk, "sculk", "sculk_sensor", .density = 225, .second_share = 8},
    FEATURE_FORM_TREE("dark_oak", "dark_oak", 6, "2332"),
    FEATURE_FORM_TREE("oak",      "oak",      4, "1122"),
    FEATURE_FORM_TREE("birch",    "birch",    5, "1122"),
    FEATURE_FORM_TREE("spruce",   "spruce",   7, "010212"),
    FEATURE_FORM_TREE("pine",     "spruce",   7, "0121"),
    FEATURE_FORM_TREE("acacia",   "acacia",   5, "13"),
    FEATURE_FORM_TREE("jungle",   "jungle",   6, "1122"),
    FEATURE_FORM_TREE("cherry",   "cherry",   6, "2343"),
};
/* clang-format on */

const trm_feature_form *trm_feature_form_named(const char *name) {
    for (size_t i = 0; i < TRM_COUNT(feature_forms); i++)
        if (trm_has_word(name, feature_forms[i].word))
            return &feature_forms[i];
    return NULL;
}

void trm_draw_feature_form(trm_world *world, const trm_feature_form *feature_form,
                           trm_position foot, int32_t x, int32_t z) {
    const uint64_t seed = world->seeder.seed;
    trm_random shared = trm_random_mixed(seed, foot.x, foot.z, (uint32_t)foot.y);
    const uint32_t bits = trm_random_bits(&shared, 32);
    feature_form_column column = {.world = world,
                                  .feature_form = feature_form,
                                  .blocks = trm_column(world, x & 15, z & 15),
                                  .foot = foot.y - world->chunk.min_y,
                                  .dx = x - foot.x,
                                  .dz = z - foot.z,
                                  .shared_bits = bits,
                                  .random = trm_random_mixed(seed, x, z, bits)};
    feature_form->draw(&column);
    trm_spend(world, FEATURE_FORM_COST);
}
