#include "gen/modern/features/vegetation/species.h"

#include "gen/biome/biome.h"
#include "gen/modern/features/feature_context.h"

bool trm_place_species(trm_world *world, const trm_feature *feature, trm_spot *spot) {
    const trm_species_share *share = feature->details;
    for (int32_t roll = trm_random_below_constant(&spot->random, 100); roll >= share->percent;
         share++)
        roll -= share->percent;
    trm_tree tree = share->species->tree;
    tree.wood = trm_byte_of(world, share->species->wood);
    tree.leaves = trm_byte_of(world, share->species->leaves);
    return trm_try_tree(world, &tree, spot);
}

bool trm_place_over_lush_cave(trm_world *world, const trm_feature *feature, trm_spot *spot) {
    uint8_t biome = 0;
    if (!trm_try_biome_of_spot(world, spot, &biome))
        return false;
    return biome != TRM_BIOME_LUSH_CAVES || trm_place_species(world, feature, spot);
}
