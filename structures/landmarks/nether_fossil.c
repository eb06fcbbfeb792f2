/* Nether fossils: a rib cage that stands or lies on its back, often with a skull and a tail. */
#include "structures/landmarks/siting.h"

enum { FOSSIL_RIBS, FOSSIL_SKULL, FOSSIL_TAIL };
enum { FOSSIL_ON_BACK = 1, FOSSIL_BROKEN = 2, FOSSIL_HORNED = 4 };

#define FOSSIL_POSE (FOSSIL_ON_BACK | FOSSIL_BROKEN)

// clang-format off
static const trm_legend_entry fossil_letters[] = {
    TRM_LETTER('.', TRM_AIR), TRM_LETTER('B', TRM_BONE_BLOCK), TRM_BEAMS('x', 'z', TRM_BONE_BLOCK),
    TRM_EITHER('b', 'B', 150, ' '),
};

static const trm_legend fossil_legend = TRM_MODERN_LEGEND(NULL, fossil_letters);

/* Each part reaches a block into the ground. */
static const trm_stroke fossil_ribs[] = {
    TRM_TILE(0, -1, 0, 6, 4, TRM_FAR, 7, 6, TRM_WHEN(FOSSIL_POSE, 0),
        "B     B|B     B|B     B|B     B| x   x |  xzx  |"
        "       |       |       |       |       |   z   |"),
    TRM_TILE(0, -1, 0, 6, 4, TRM_FAR, 7, 6, TRM_WHEN(FOSSIL_POSE, FOSSIL_BROKEN),
        "B     B|B     B|B     b|B      | x     |  xzx  |"
        "       |       |       |       |       |   z   |"
        "B     B|B     b|B      |B      | x   x |  xzx  |"
        "       |       |       |       |       |   z   |"),
    TRM_TILE(0, -1, 0, 6, 4, TRM_FAR, 7, 6, TRM_WHEN(FOSSIL_POSE, FOSSIL_ON_BACK),
        "   z   | xxzxx |B     B|B     B|B     B| b   b |"
        "   z   |   z   |       |       |       |       |"),
    TRM_TILE(0, -1, 0, 6, 4, TRM_FAR, 7, 6, TRM_WITH(FOSSIL_POSE),
        "   z   | xxzxx |B     b|B      |B      | b     |"
        "   z   |   z   |       |       |       |       |"
        "   z   | xxzx  |B      |b      |       |       |"
        "   z   |   z   |       |       |       |       |"),
};

static const trm_stroke fossil_skull[] = {
    TRM_DRAW(1, -1, 0, 3, 5, TRM_MIRROR_X,
        " zz| B.| zz|   |   |"
        " zz| ..| zz|  z|   |"
        "zzz|B..|BBB|B.B| xx|"
        "zzz|B..|B..|B..| zz|"
        " zz| BB| BB| BB|  z|"),
    TRM_DRAW(0, 2, 2, 2, 4, TRM_MIRROR_X | TRM_WITH(FOSSIL_HORNED),
        "  |  |  |B |"
        "x |B |B |  |"),
};

static const trm_stroke fossil_tail[] = {
    TRM_DRAW(1, -1, 0, 1, 5, TRM_WITHOUT(FOSSIL_ON_BACK),
        "    z"
        "   z "
        "  z  "
        "zz   "),
    TRM_DRAW(0, -1, 0, 3, 2, TRM_WITH(FOSSIL_ON_BACK),
        " z | z |"
        " z |xzx|"
        " z | z |"
        "  z|  z|"),
};

static const trm_piece_kind fossil_kinds[] = {
    [FOSSIL_RIBS] = {TRM_KIND("ribs", fossil_ribs, 7, 5, 3), .entry_x = 3},
    [FOSSIL_SKULL] = {TRM_KIND("skull", fossil_skull, 7, 6, 5), .entry_x = 3, .entry_z = 5},
    [FOSSIL_TAIL] = {TRM_KIND("tail", fossil_tail, 3, 4, 4), .entry_x = 1},
};
// clang-format on

static bool grow_fossil(trm_growth *layout) {
    trm_random random = layout->random;
    const trm_frame frame =
        trm_anchor_frame(layout, layout->anchor.y + 1, trm_any_heading(&random));
    const uint8_t variant = (uint8_t)trm_random_bits(&random, 3);
    const int32_t half = trm_random_between(&random, 1, 4);
    if (layout->plan.count == 0) {
        trm_put_piece(
            layout, &frame,
            &(trm_piece_placement){FOSSIL_RIBS, variant, .at.z = -half, .size.z = 2 * half + 1});
        return false;
    }
    if (trm_random_bool(&random))
        trm_put_piece(layout, &frame, &(trm_piece_placement){FOSSIL_SKULL, variant, .at.z = -half});
    if (trm_random_bool(&random))
        trm_put_piece(layout, &frame,
                      &(trm_piece_placement){FOSSIL_TAIL, variant, .at.z = half + 1});
    return true;
}

const trm_family trm_nether_fossils = {
    .reach = 2,
    .manner = TRM_BUILD_ON_SURFACE,
    .kinds = fossil_kinds,
    .kind_count = TRM_COUNT(fossil_kinds),
    .legends = {&fossil_legend},
    .grow = grow_fossil,
};
