/* Lets a design or a pool be written in one piece, with its lists in place. */
#ifndef TRM_NOTATION_H
#define TRM_NOTATION_H

#include "structures/jigsaw/designs/designs.h"

/* An array without a name, and its length. */
#define TRM_LISTED(type, ...) ((const type[]){__VA_ARGS__})
#define TRM_LISTED_COUNT(type, ...) (sizeof TRM_LISTED(type, __VA_ARGS__) / sizeof(type))

/* The three parts of a trm_design. */
#define TRM_SIZED(label, x, y, z) .name = (label), .width = (x), .height = (y), .depth = (z)
#define TRM_JOINTS(...)                                                                            \
    .joints = TRM_LISTED(trm_joint, __VA_ARGS__),                                                  \
    .joint_count = TRM_LISTED_COUNT(trm_joint, __VA_ARGS__)
#define TRM_STROKES(...)                                                                           \
    .drawing.strokes = TRM_LISTED(trm_stroke, __VA_ARGS__),                                        \
    .drawing.count = TRM_LISTED_COUNT(trm_stroke, __VA_ARGS__)

/* A trm_design_pool of {design, weight} pairs. */
#define TRM_CHOICES(fallback_pool, ...)                                                            \
    {                                                                                              \
        TRM_LISTED(trm_design_choice, __VA_ARGS__),                                                \
            TRM_LISTED_COUNT(trm_design_choice, __VA_ARGS__), fallback_pool                        \
    }

/* The fields of a trm_blueprint that name its tables. */
#define TRM_TABLES(design_list, pool_list, letters)                                                \
    .designs = (design_list), .design_count = TRM_COUNT(design_list), .pools = (pool_list),        \
    .pool_count = TRM_COUNT(pool_list), .legend = &(letters)

/* The pool alone decides what comes next, so one name serves every entry. */
enum { TRM_JOINT_ENTRY = 1, TRM_JOINT_ANCHOR };

#define TRM_ENTRY(x, y, z, facing)                                                                 \
    { x, y, z, facing, TRM_JOINT_ENTRY, 0, TRM_NO_POOL, false, 0 }
#define TRM_EXIT(x, y, z, facing, pool)                                                            \
    { x, y, z, facing, 0, TRM_JOINT_ENTRY, pool, false, 0 }
#define TRM_MAIN_EXIT(x, y, z, facing, pool)                                                       \
    { x, y, z, facing, 0, TRM_JOINT_ENTRY, pool, false, 1 }
/* Carries a piece on top of this block, in its parent's rotation. */
#define TRM_SOCKET(x, y, z, pool)                                                                  \
    { x, y, z, TRM_FACES_UP, 0, TRM_JOINT_ENTRY, pool, true, 0 }

/* A column of letters, from the bottom up. */
#define TRM_POST(x, y, z, flags, text) TRM_DRAW(x, y, z, 1, sizeof(text) - 1, flags, text)

/* One course of a hipped roof, `inset` from the piece's edges, in the stairs v and >. */
#define TRM_EAVES(inset, y)                                                                        \
    TRM_FILL(inset, y, inset, TRM_FAR - (inset), y, inset, TRM_MIRROR_Z, "v"),                     \
        TRM_FILL(inset, y, (inset) + 1, inset, y, TRM_FAR - 1 - (inset), TRM_MIRROR_X, ">")

/* A box that is `inset` from the piece's edges, and the walls of one. */
#define TRM_SLAB(inset, y0, y1, letter)                                                            \
    TRM_FILL(inset, y0, inset, TRM_FAR - (inset), y1, TRM_FAR - (inset), 0, letter)
#define TRM_RING(inset, y0, y1, letter)                                                            \
    TRM_FILL(inset, y0, inset, TRM_FAR - (inset), y1, inset, TRM_MIRROR_Z, letter),                \
        TRM_FILL(inset, y0, inset, inset, y1, TRM_FAR - (inset), TRM_MIRROR_X, letter)

/* Two steps out into the street before the entry at x, up or down, wherever that has come to lie.
 */
#define TRM_DOORSTEPS(x, letter)                                                                   \
    TRM_TILE(x, 1, -2, x, 4, -1, 1, 4, TRM_EARLY,                                                  \
             " ..."                                                                                \
             "... "),                                                                              \
        TRM_FOUNDATION(x, -1, x, -1, 0, TRM_IN_AIR, letter),                                       \
        TRM_FOUNDATION(x, -2, x, -2, -1, TRM_IN_AIR, letter)

/* Entries that most legends share. Beds and doors face south. */
#define TRM_DATA(...) .entity = (&(const trm_entity){__VA_ARGS__})
#define TRM_STANDING(letter, ...) TRM_MOB(letter, TRM_AIR, (&(const trm_entity){__VA_ARGS__}))
#define TRM_CHEST_OF(letter, table)                                                                \
    TRM_LETTER(letter, TRM_CHEST, TRM_DATA(.id = "chest", .loot = &(table)))
#define TRM_BED(foot, head, bed) TRM_LETTER(foot, bed##_SOUTH), TRM_LETTER(head, bed##_HEAD_SOUTH)
#define TRM_DOOR(lower, upper, door)                                                               \
    TRM_LETTER(lower, door##_SOUTH), TRM_LETTER(upper, door##_TOP_SOUTH)

#endif
