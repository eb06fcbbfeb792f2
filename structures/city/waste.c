/* A profile without water or foliage takes them from the whole overworld, once it is decorated. */
#include "gen/block/words.h"
#include "gen/world/heightmap.h"
#include "structures/city/city_state.h"

#define WASTE_NAME_COST 200
#define WASTE_BLOCK_COST 9
#define WASTE_LIQUID_COST 3000

/* Whatever stands in water counts as liquid. What grows there goes with it; a sign or a ladder
 * stays. */
static bool is_watery(const trm_palette *palette, trm_block block) {
    const char *state = palette->names[block];
    if (palette->kinds[block].material == TRM_LIQUID)
        return trm_name_matches(state, "!lava *coral* sea_pickle *dripleaf* *_roots *_propagule "
                                       "glow_lichen sculk_vein !*[waterlogged=true] *");
    return trm_is_state_of(state, "ice") || trm_is_state_of(state, "packed_ice") ||
           trm_is_state_of(state, "blue_ice") || trm_is_state_of(state, "lily_pad");
}

static bool is_green(const trm_palette *palette, trm_block block) {
    const char *state = palette->names[block];
    const trm_material material = (trm_material)palette->kinds[block].material;
    return material == TRM_FOLIAGE || trm_is_state_of(state, "lily_pad") ||
           (material == TRM_PLANT && !trm_is_state_of(state, "snow") &&
            !trm_is_state_of(state, "dead_bush"));
}

static trm_block wasted_form(const trm_world *world, trm_block block) {
    const trm_city_profile *profile = world->config.cities;
    const trm_palette *palette = world->chunk.palette;
    if ((!profile->water && is_watery(palette, block)) ||
        (!profile->foliage && is_green(palette, block)))
        return TRM_AIR;
    return !profile->foliage && trm_after_word(palette->names[block], "grass_block") ? TRM_DIRT
                                                                                     : block;
}

/* Snow goes with what it lay on. */
static void waste_column(trm_world *world, const trm_block *forms, trm_block *column) {
    const char *const *names = world->chunk.palette->names;
    const int32_t top = trm_column_top(column, world->chunk.height);
    for (int32_t y = 0; y < top; y++) {
        if (forms[column[y]] == column[y])
            continue;
        column[y] = forms[column[y]];
        while (column[y] == TRM_AIR && y + 1 < top && trm_after_word(names[column[y + 1]], "snow"))
            column[++y] = TRM_AIR;
        trm_spend(world, 3 * WASTE_BLOCK_COST);
    }
    trm_spend(world, trm_column_top_cost(world) + top * WASTE_BLOCK_COST);
}

/* The pieces count the palette's 256 blocks, whose forms are noted in the scratch, and then the
 * columns. */
bool trm_try_lay_waste(trm_world *world, trm_city_plan *plan) {
    trm_block *forms = world->scratch;
    if (world->config.cities->water && world->config.cities->foliage)
        return true;
    for (; plan->piece < 2 * 256; plan->piece++) {
        const int32_t index = plan->piece & 255;
        if (trm_slice_spent(world))
            return false;
        if (plan->piece >= 256) {
            waste_column(world, forms, trm_column(world, index & 15, index >> 4));
        } else if (index < world->chunk.palette->count) {
            forms[index] = wasted_form(world, (trm_block)index);
            trm_spend(world, trm_is_liquid(world->chunk.palette->kinds[index]) ? WASTE_LIQUID_COST
                                                                               : WASTE_NAME_COST);
        }
    }
    return true;
}
