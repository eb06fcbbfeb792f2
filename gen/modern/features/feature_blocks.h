/* The states that modern decoration adds to the fixed ones. Each gets a byte in a chunk when that
 * chunk first asks for it. */
#ifndef TRM_FEATURE_BLOCKS_H
#define TRM_FEATURE_BLOCKS_H

#include "gen/world/modern_blocks.h"

/* clang-format off */
#define TRM_WILD_CUBE(X, constant, state) X(TRM_WILD_##constant, state, TRM_SOLID, 0, 15)
#define TRM_WILD_HERB(X, constant, state) X(TRM_WILD_##constant, state, TRM_PLANT, 0, 0)
#define TRM_WILD_LEAVES(X, constant, wood) \
    X(TRM_WILD_##constant##_LEAVES, wood "_leaves[persistent=true]", TRM_FOLIAGE, 0, 1)

/* What stands in water counts as water, for heights and for light. */
#define TRM_WILD_WEED(X, constant, state) X(TRM_WILD_##constant, state, TRM_LIQUID, 0, 1)

#define TRM_WILD_HALVES(X, constant, name, material, opacity) \
    X(TRM_WILD_##constant, name "[half=lower]", material, 0, opacity) \
    X(TRM_WILD_##constant##_TOP, name "[half=upper]", material, 0, opacity)

/* By the side that it clings to: the four facings, then up and down. */
#define TRM_WILD_FACES(X, constant, name, emission) \
    TRM_FACINGS(X, TRM_WILD_##constant, name "[", "=true]", TRM_PLANT, emission, 0) \
    X(TRM_WILD_##constant##_UP, name "[up=true]", TRM_PLANT, emission, 0) \
    X(TRM_WILD_##constant##_DOWN, name "[down=true]", TRM_PLANT, emission, 0)

#define TRM_WILD_POINTS(X, constant, direction) \
    X(TRM_WILD_##constant##_TIP, "pointed_dripstone[thickness=tip,vertical_direction=" direction "]", TRM_PARTIAL, 0, 0) \
    X(TRM_WILD_##constant##_FRUSTUM, "pointed_dripstone[thickness=frustum,vertical_direction=" direction "]", TRM_PARTIAL, 0, 0) \
    X(TRM_WILD_##constant##_MIDDLE, "pointed_dripstone[thickness=middle,vertical_direction=" direction "]", TRM_PARTIAL, 0, 0) \
    X(TRM_WILD_##constant##_BASE, "pointed_dripstone[thickness=base,vertical_direction=" direction "]", TRM_PARTIAL, 0, 0)

#define TRM_WILD_BUDS(X, constant, facing) \
    X(TRM_WILD_##constant, "medium_amethyst_bud[facing=" facing "]", TRM_PARTIAL, 2, 0) \
    X(TRM_WILD_##constant##_CLUSTER, "amethyst_cluster[facing=" facing "]", TRM_PARTIAL, 5, 0)

#define TRM_CORAL_KINDS 5
#define TRM_WILD_CORALS(KIND, X, constant, suffix) \
    KIND(X, TUBE_##constant, "tube" suffix) KIND(X, BRAIN_##constant, "brain" suffix) \
    KIND(X, BUBBLE_##constant, "bubble" suffix) KIND(X, FIRE_##constant, "fire" suffix) \
    KIND(X, HORN_##constant, "horn" suffix)

/* Later features take these for the ground. */
#define TRM_WILD_ROCKS(X) \
    TRM_WILD_CUBE(X, ANDESITE, "andesite") \
    TRM_WILD_CUBE(X, DIORITE, "diorite") \
    TRM_WILD_CUBE(X, DRIPSTONE, "dripstone_block") \
    TRM_WILD_CUBE(X, MOSS, "moss_block") \
    TRM_WILD_CUBE(X, ROOTED_DIRT, "rooted_dirt")

#define TRM_WILD_MINERALS(X) \
    TRM_WILD_CUBE(X, DEEP_COAL, "deepslate_coal_ore") \
    TRM_WILD_CUBE(X, DEEP_COPPER, "deepslate_copper_ore") \
    TRM_WILD_CUBE(X, DEEP_GOLD, "deepslate_gold_ore") \
    TRM_WILD_CUBE(X, DEEP_REDSTONE, "deepslate_redstone_ore") \
    TRM_WILD_CUBE(X, DEEP_LAPIS, "deepslate_lapis_ore") \
    TRM_WILD_CUBE(X, DEEP_DIAMOND, "deepslate_diamond_ore") \
    TRM_WILD_CUBE(X, DEEP_EMERALD, "deepslate_emerald_ore") \
    TRM_WILD_CUBE(X, DEEP_INFESTED, "infested_deepslate") \
    TRM_WILD_CUBE(X, NETHER_GOLD, "nether_gold_ore") \
    TRM_WILD_CUBE(X, DEBRIS, "ancient_debris") \
    X(TRM_WILD_MAGMA, "magma_block", TRM_SOLID, 3, 15) \
    TRM_WILD_CUBE(X, SMOOTH_BASALT, "smooth_basalt") \
    TRM_WILD_CUBE(X, AMETHYST, "amethyst_block") \
    TRM_WILD_CUBE(X, BUDDING_AMETHYST, "budding_amethyst") \
    TRM_WILD_BUDS(X, RISING_BUD, "up") \
    TRM_WILD_BUDS(X, HANGING_BUD, "down") \
    TRM_WILD_CUBE(X, BONE, "bone_block") \
    TRM_WILD_CUBE(X, BLUE_ICE, "blue_ice") \
    TRM_WILD_CUBE(X, SNOWY_GRASS, "grass_block[snowy=true]") \
    TRM_WILD_CUBE(X, SNOWY_PODZOL, "podzol[snowy=true]") \
    TRM_WILD_POINTS(X, STALAGMITE, "up") \
    TRM_WILD_POINTS(X, STALACTITE, "down")

#define TRM_WILD_TREES(X) \
    TRM_WILD_CUBE(X, ACACIA_LOG, "acacia_log") \
    TRM_WILD_CUBE(X, DARK_OAK_LOG, "dark_oak_log") \
    TRM_WILD_CUBE(X, MANGROVE_LOG, "mangrove_log") \
    TRM_WILD_CUBE(X, CHERRY_LOG, "cherry_log") \
    TRM_WILD_CUBE(X, CHERRY_LOG_X, "cherry_log[axis=x]") \
    TRM_WILD_CUBE(X, CHERRY_LOG_Z, "cherry_log[axis=z]") \
    TRM_WILD_LEAVES(X, ACACIA, "acacia") \
    TRM_WILD_LEAVES(X, DARK_OAK, "dark_oak") \
    TRM_WILD_LEAVES(X, MANGROVE, "mangrove") \
    TRM_WILD_LEAVES(X, CHERRY, "cherry") \
    TRM_WILD_LEAVES(X, AZALEA, "azalea") \
    TRM_WILD_LEAVES(X, FLOWERING, "flowering_azalea") \
    X(TRM_WILD_ROOTS, "mangrove_roots", TRM_PARTIAL, 0, 1) \
    X(TRM_WILD_WET_ROOTS, "mangrove_roots[waterlogged=true]", TRM_PARTIAL, 0, 1) \
    TRM_WILD_CUBE(X, MUDDY_ROOTS, "muddy_mangrove_roots") \
    TRM_WILD_HERB(X, PROPAGULE, "mangrove_propagule[age=4,hanging=true]") \
    X(TRM_WILD_BAMBOO_TOP, "bamboo[age=1,leaves=large,stage=1]", TRM_PARTIAL, 0, 0) \
    X(TRM_WILD_BAMBOO_LARGE, "bamboo[age=1,leaves=large]", TRM_PARTIAL, 0, 0) \
    X(TRM_WILD_BAMBOO_SMALL, "bamboo[age=1,leaves=small]", TRM_PARTIAL, 0, 0) \
    X(TRM_WILD_BAMBOO, "bamboo[age=1]", TRM_PARTIAL, 0, 0)

/* Each is followed by its upper half. */
#define TRM_WILD_TALL_PLANTS(X) \
    TRM_WILD_HALVES(X, TALL_GRASS, "tall_grass", TRM_PLANT, 0) \
    TRM_WILD_HALVES(X, LARGE_FERN, "large_fern", TRM_PLANT, 0) \
    TRM_WILD_HALVES(X, SUNFLOWER, "sunflower", TRM_PLANT, 0) \
    TRM_WILD_HALVES(X, LILAC, "lilac", TRM_PLANT, 0) \
    TRM_WILD_HALVES(X, ROSE_BUSH, "rose_bush", TRM_PLANT, 0) \
    TRM_WILD_HALVES(X, PEONY, "peony", TRM_PLANT, 0) \
    TRM_WILD_HALVES(X, SMALL_DRIPLEAF, "small_dripleaf", TRM_PLANT, 0) \
    TRM_WILD_HALVES(X, TALL_SEAGRASS, "tall_seagrass", TRM_LIQUID, 1)

#define TRM_WILD_PLANTS(X) \
    TRM_WILD_HERB(X, ORCHID, "blue_orchid") \
    TRM_WILD_HERB(X, ALLIUM, "allium") \
    TRM_WILD_HERB(X, BLUET, "azure_bluet") \
    TRM_WILD_HERB(X, RED_TULIP, "red_tulip") \
    TRM_WILD_HERB(X, ORANGE_TULIP, "orange_tulip") \
    TRM_WILD_HERB(X, WHITE_TULIP, "white_tulip") \
    TRM_WILD_HERB(X, PINK_TULIP, "pink_tulip") \
    TRM_WILD_HERB(X, DAISY, "oxeye_daisy") \
    TRM_WILD_HERB(X, CORNFLOWER, "cornflower") \
    TRM_WILD_HERB(X, LILY, "lily_of_the_valley") \
    TRM_WILD_HERB(X, ONE_PETAL, "pink_petals[facing=north,flower_amount=1]") \
    TRM_WILD_HERB(X, TWO_PETALS, "pink_petals[facing=east,flower_amount=2]") \
    TRM_WILD_HERB(X, THREE_PETALS, "pink_petals[facing=south,flower_amount=3]") \
    TRM_WILD_HERB(X, FOUR_PETALS, "pink_petals[facing=west,flower_amount=4]") \
    TRM_WILD_HERB(X, BERRIES, "sweet_berry_bush[age=3]") \
    TRM_WILD_CUBE(X, MELON, "melon") \
    TRM_WILD_WEED(X, SEAGRASS, "seagrass") \
    TRM_WILD_WEED(X, KELP, "kelp_plant") \
    TRM_WILD_WEED(X, KELP_TIP, "kelp[age=22]") \
    X(TRM_WILD_PICKLE, "sea_pickle[pickles=1]", TRM_LIQUID, 6, 1) \
    X(TRM_WILD_PICKLES, "sea_pickle[pickles=3]", TRM_LIQUID, 12, 1) \
    TRM_WILD_CORALS(TRM_WILD_CUBE, X, REEF, "_coral_block") \
    TRM_WILD_CORALS(TRM_WILD_WEED, X, CORAL, "_coral") \
    TRM_WILD_CORALS(TRM_WILD_WEED, X, FAN, "_coral_fan")

#define TRM_WILD_CAVE_LIFE(X) \
    TRM_WILD_FACES(X, LICHEN, "glow_lichen", 7) \
    TRM_WILD_FACES(X, SCULK_VEIN, "sculk_vein", 0) \
    TRM_WILD_CUBE(X, SCULK, "sculk") \
    X(TRM_WILD_SENSOR, "sculk_sensor", TRM_PARTIAL, 1, 0) \
    X(TRM_WILD_SHRIEKER, "sculk_shrieker[can_summon=true]", TRM_PARTIAL, 0, 1) \
    X(TRM_WILD_CATALYST, "sculk_catalyst", TRM_SOLID, 6, 15) \
    TRM_WILD_HERB(X, MOSS_CARPET, "moss_carpet") \
    X(TRM_WILD_AZALEA, "azalea", TRM_PARTIAL, 0, 0) \
    X(TRM_WILD_FLOWERING_AZALEA, "flowering_azalea", TRM_PARTIAL, 0, 0) \
    TRM_WILD_HERB(X, CAVE_VINE, "cave_vines_plant") \
    X(TRM_WILD_BERRY_VINE, "cave_vines_plant[berries=true]", TRM_PLANT, 14, 0) \
    TRM_WILD_HERB(X, CAVE_VINE_TIP, "cave_vines[age=24]") \
    X(TRM_WILD_BERRY_VINE_TIP, "cave_vines[age=24,berries=true]", TRM_PLANT, 14, 0) \
    TRM_WILD_HERB(X, SPORE_BLOSSOM, "spore_blossom") \
    TRM_WILD_HERB(X, HANGING_ROOTS, "hanging_roots") \
    TRM_WILD_HERB(X, DRIPLEAF, "big_dripleaf") \
    TRM_WILD_HERB(X, DRIPLEAF_STEM, "big_dripleaf_stem") \
    TRM_WILD_WEED(X, WET_DRIPLEAF_STEM, "big_dripleaf_stem[waterlogged=true]")

#define TRM_WILD_OTHERWORLDLY(X) \
    TRM_WILD_CUBE(X, CRIMSON_STEM, "crimson_stem") \
    TRM_WILD_CUBE(X, WARPED_STEM, "warped_stem") \
    X(TRM_WILD_SHROOMLIGHT, "shroomlight", TRM_SOLID, 15, 15) \
    TRM_WILD_HERB(X, CRIMSON_ROOTS, "crimson_roots") \
    TRM_WILD_HERB(X, WARPED_ROOTS, "warped_roots") \
    TRM_WILD_HERB(X, CRIMSON_FUNGUS, "crimson_fungus") \
    TRM_WILD_HERB(X, WARPED_FUNGUS, "warped_fungus") \
    TRM_WILD_HERB(X, SPROUTS, "nether_sprouts") \
    TRM_WILD_HERB(X, WEEPING_VINE, "weeping_vines_plant") \
    TRM_WILD_HERB(X, WEEPING_VINE_TIP, "weeping_vines[age=24]") \
    TRM_WILD_HERB(X, TWISTING_VINE, "twisting_vines_plant") \
    TRM_WILD_HERB(X, TWISTING_VINE_TIP, "twisting_vines[age=24]") \
    X(TRM_WILD_SOUL_FIRE, "soul_fire", TRM_FIXTURE, 10, 0) \
    X(TRM_WILD_CHORUS_FLOWER, "chorus_flower[age=5]", TRM_PARTIAL, 0, 1) \
    X(TRM_WILD_GATEWAY, "end_gateway", TRM_FIXTURE, 15, 1)
/* clang-format on */

#define TRM_WILD_BLOCKS(X)                                                                         \
    TRM_WILD_ROCKS(X)                                                                              \
    TRM_WILD_MINERALS(X)                                                                           \
    TRM_WILD_TREES(X)                                                                              \
    TRM_WILD_TALL_PLANTS(X) TRM_WILD_PLANTS(X) TRM_WILD_CAVE_LIFE(X) TRM_WILD_OTHERWORLDLY(X)

#define TRM_FIRST_WILD 256

/* A fixed block's byte, or one of the constants above. */
typedef uint16_t trm_wild;

typedef enum trm_wild_constant {
    TRM_BEFORE_WILD = TRM_FIRST_WILD - 1,
    TRM_WILD_BLOCKS(TRM_BLOCK_CONSTANT) TRM_AFTER_WILD
} trm_wild_constant;

#define TRM_WILD_COUNT (TRM_AFTER_WILD - TRM_FIRST_WILD)

extern const trm_block_state trm_wild_states[TRM_WILD_COUNT];

/* The byte of a trm_wild in the chunk under way. */
trm_block trm_byte_of(trm_world *world, int32_t wild);

/* Whether a block is natural rock or soil: no ore, no bedrock, and nothing built or grown. */
bool trm_is_rock(const trm_world *world, trm_block block);

TRM_INLINE bool trm_is_tall(int32_t wild) {
    return wild >= TRM_WILD_TALL_GRASS && wild <= TRM_WILD_TALL_SEAGRASS;
}

#endif
