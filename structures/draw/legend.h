/* Letters for block states that the classic palette lacks. They need an open palette.
 *
 *     static const trm_signs signs = {
 *         TRM_CUBE('#', "purpur_block"),
 *         TRM_FOUR('^', '>', 'v', '<', "purpur_stairs[facing=", "]", TRM_SHAPE),
 *         TRM_EITHER('%', '#', 200, '.'),
 *     };
 *     static const trm_legend legend = {.signs = signs};
 */
#ifndef TRM_LEGEND_H
#define TRM_LEGEND_H

#include "gen/block/classic_blocks.h"
#include "structures/draw/box.h"

typedef enum trm_turning {
    TRM_TURNS_NOT,
    TRM_TURNS_AXIS,                     /* two states: as drawn, and with x and z swapped */
    TRM_TURNS_FACING,                   /* plus a trm_facing; four states, from north */
    TRM_CHOOSES = TRM_TURNS_FACING + 4, /* no state: `share` of 256 are `first` */
} trm_turning;

typedef struct trm_sign {
    const char *states;       /* each closed by a NUL */
    const trm_entity *entity; /* the block's data; a mob where `is_mob` */
    trm_block_kind kind;
    uint8_t turning; /* a trm_turning */
    bool is_mob : 1;
    bool floods : 1; /* as many states follow again, for below the level of the sea */
    char first, second;
    uint8_t share;
} trm_sign;

typedef trm_sign trm_signs['~' - ' ' + 1];

/* The one of a sign's states that faces as it must in the world. */
const char *trm_frame_state(const trm_frame *frame, const trm_sign *sign);

/* Kinds. */
#define TRM_OPAQUE(light) .kind = {TRM_SOLID, light, 15}
#define TRM_GLOWING_SHAPE(light) .kind = {TRM_PARTIAL, light, 0}
#define TRM_SHAPE TRM_GLOWING_SHAPE(0)                    /* stairs, fences, glass, chests */
#define TRM_SOAKED .kind = {TRM_PARTIAL, 0, 1}            /* the same, waterlogged */
#define TRM_TRIFLE(light) .kind = {TRM_FIXTURE, light, 0} /* torches, crops, carpets */
#define TRM_LEAFY .kind = {TRM_FOLIAGE, 0, 1}
#define TRM_FLUID(light) .kind = {TRM_LIQUID, light, 1}
#define TRM_NOTHING .kind = {TRM_EMPTY, 0, 0}

/* The last arguments are a kind, and perhaps `.entity = &chest`. */
#define TRM_SIGN(letter, state, ...) [(letter) - ' '] = {.states = (state), __VA_ARGS__}
#define TRM_CUBE(letter, state) TRM_SIGN(letter, state, TRM_OPAQUE(0))

/* A state that holds one of north, east, south and west between `before` and `after`. */
#define TRM_EACH_WAY(before, after)                                                                \
    before "north" after "\0" before "east" after "\0" before "south" after "\0" before "wes"      \
           "t" after
#define TRM_FACING(letter, facing, before, after, ...)                                             \
    [(letter) - ' '] = {.states = TRM_EACH_WAY(before, after),                                     \
                        .turning = TRM_TURNS_FACING + (facing),                                    \
                        __VA_ARGS__}
#define TRM_FOUR(north, east, south, west, before, after, ...)                                     \
    TRM_FACING(north, TRM_NORTH, before, after, __VA_ARGS__),                                      \
        TRM_FACING(east, TRM_EAST, before, after, __VA_ARGS__),                                    \
        TRM_FACING(south, TRM_SOUTH, before, after, __VA_ARGS__),                                  \
        TRM_FACING(west, TRM_WEST, before, after, __VA_ARGS__)

/* A state that lies along an axis, and what a quarter turn makes of it. */
#define TRM_LYING(letter, state, turned, ...)                                                      \
    [(letter) - ' '] = {.states = state "\0" turned, .turning = TRM_TURNS_AXIS, __VA_ARGS__}
#define TRM_BEAMS(along_x, along_z, block)                                                         \
    TRM_LYING(along_x, block "[axis=x]", block "[axis=z]", TRM_OPAQUE(0)),                         \
        TRM_LYING(along_z, block "[axis=z]", block "[axis=x]", TRM_OPAQUE(0))

/* Blocks that hold water below the level of the sea. The kind is the dry block's. */
#define TRM_FLOODING(letter, dry, wet, ...)                                                        \
    TRM_SIGN(letter, dry "\0" wet, .floods = true, __VA_ARGS__)

/* Here `after` lacks the closing bracket. */
#define TRM_FACING_FLOODING(letter, facing, before, after, ...)                                    \
    [(letter) - ' '] = {.states = TRM_EACH_WAY(before, after "]") "\0" TRM_EACH_WAY(               \
                            before, after ",waterlogged=true]"),                                   \
                        .turning = TRM_TURNS_FACING + (facing),                                    \
                        .floods = true,                                                            \
                        __VA_ARGS__}
#define TRM_FOUR_FLOODING(north, east, south, west, before, after, ...)                            \
    TRM_FACING_FLOODING(north, TRM_NORTH, before, after, __VA_ARGS__),                             \
        TRM_FACING_FLOODING(east, TRM_EAST, before, after, __VA_ARGS__),                           \
        TRM_FACING_FLOODING(south, TRM_SOUTH, before, after, __VA_ARGS__),                         \
        TRM_FACING_FLOODING(west, TRM_WEST, before, after, __VA_ARGS__)

/* A mob that stands in `state`: "air" with TRM_NOTHING, or "water" with TRM_FLUID(0). */
#define TRM_MOB(letter, mob, state, ...)                                                           \
    TRM_SIGN(letter, state, .entity = (mob), .is_mob = true, __VA_ARGS__)

/* By position, `part` of 256 mean `one` and the others `other`. Either may be ' ', or a further
 * choice, to a depth of TRM_MAX_CHOICES. */
#define TRM_EITHER(letter, one, part, other)                                                       \
    [(letter) - ' '] = {                                                                           \
        .states = "", .turning = TRM_CHOOSES, .first = (one), .second = (other), .share = (part)}
#define TRM_MAX_CHOICES 4

#endif
