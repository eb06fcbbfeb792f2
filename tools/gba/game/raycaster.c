/* A depth is measured along the line of sight, with BLOCK_BITS fraction bits. A ray is named by its
 * slope, an odd number of half rows above the horizon; at a depth it is `slope * depth` above the
 * eye, with HEIGHT_BITS fraction bits. So nothing is ever projected, and no pixel needs a division.
 */
#include "tools/gba/game/raycaster.h"

#include "tools/gba/game/textures.h"

#define HEIGHT_BITS (BLOCK_BITS + 7)
#define TEXEL_BITS 3
#define MOST_BEAMS 10
#define MOST_BILLBOARDS 5
#define BILLBOARD_SIGHT (10 * BLOCK)
#define CLOUD_SCALE 80 /* 40 blocks above the eye, in squares of 8 */

/* A column's index in the top bits of a word, where it wraps around by itself. */
#define RING_SHIFT (32 - COLUMN_BITS)

_Static_assert(2 * FOCAL_ROWS == 1 << (HEIGHT_BITS - BLOCK_BITS), "a slope counts half rows");

/* Of FULL_WEIGHT. */
enum { TOP_SHADE = 32, NORTH_SHADE = 28, EAST_SHADE = 23, BOTTOM_SHADE = 19 };

/* How a column of the picture crosses the grid along x or z. */
typedef struct grid_axis {
    int32_t direction; /* for each unit of depth, with UNIT_BITS fraction bits */
    uint32_t start;    /* the eye within its block, with 32 fraction bits */
    int32_t spacing;   /* the depth between two crossings */
    uint32_t stride;   /* around the ring of columns */
} grid_axis;

typedef struct beam {
    int32_t low, high;      /* slopes, both included */
    uint32_t column;        /* in the ring */
    int32_t depth;          /* at which it came into that */
    int32_t next_x, next_z; /* the depths of the next crossings */
} beam;

typedef struct billboard {
    int16_t low, high;
    uint32_t column, layers;
} billboard;

/* It lies on the stack, which is IWRAM. */
typedef struct caster {
    const voxel_space *space;
    const uint8_t *tops;
    const voxel *aimed;
    int32_t eye;    /* above the lowest layer */
    int32_t bottom; /* that layer's y */
    int32_t horizon_row;
    uint32_t eye_column;
    int32_t forward_x, forward_z;
    int32_t blocks_in_sight, fog_steps; /* the second in each block, times 256 */

    /* The column of the picture. */
    uint16_t *horizon; /* where the slope 1 would be drawn */
    int32_t lateral;   /* to the right for each unit of depth, with UNIT_BITS fraction bits */
    int32_t length;    /* of a level ray in each unit of depth, in steps of fog, times 256 */
    int32_t sight;
    grid_axis along_x, along_z;
    int32_t beam_count, billboard_count;
    beam beams[MOST_BEAMS];
    billboard billboards[MOST_BILLBOARDS];

    atmosphere air;
} caster;

/* A texel is drawn as narrowed(texel * weight + added). */
typedef struct shading {
    uint32_t weight, added;
} shading;

TRM_INLINE uint16_t *pixel_of(const caster *cast, int32_t slope) {
    return cast->horizon - (ptrdiff_t)(slope >> 1) * PAGE_WIDTH;
}

TRM_INLINE const picture_row *row_of(const caster *cast, int32_t slope) {
    return &cast->air.rows[cast->horizon_row + (slope >> 1)];
}

TRM_INLINE int32_t layer_of(const caster *cast, int32_t slope, int32_t depth) {
    return (cast->eye + slope * depth) >> HEIGHT_BITS;
}

TRM_INLINE const voxel *voxel_at(const caster *cast, uint32_t column, int32_t layer) {
    return &cast->space->voxels[column >> RING_SHIFT][(layer + cast->bottom) & (VOXEL_LAYERS - 1)];
}

TRM_INLINE shading shade(const caster *cast, const voxel *block, voxel in_front, uint32_t face,
                         int32_t depth) {
    const voxel_light *const light = &cast->air.lights[in_front];
    const fog_step *const fog = &cast->air.fog[depth * cast->length >> (BLOCK_BITS + 8)];
    const uint32_t seen = fog->clearness * face;
    shading result = {seen * light->weight >> 10, fog->added};
    if (light->warmth != 0)
        result.added += WARM_COLOUR * (seen * light->warmth >> 10);
    if (block == cast->aimed) {
        result.weight -= result.weight / 4;
        result.added += WIDE_CHANNELS * 2;
    }
    return result;
}

/* Draws the rays that have passed the top (`step` 1) or the bottom (-1) of a cube by the beam's
 * depth, and takes them from the beam. */
TRM_FAST static void draw_flat(const caster *cast, beam *rays, int32_t layer, int32_t step) {
    const bool is_top = step > 0;
    const voxel *const block = voxel_at(cast, rays->column, layer);
    const shading lit = shade(cast, block, *voxel_at(cast, rays->column, layer + step),
                              is_top ? TOP_SHADE : BOTTOM_SHADE, rays->depth);
    const int32_t of = *block - FIRST_CUBE;
    const wide_colour *const texels = TEXTURES[is_top ? cast->tops[of] : of];
    const int32_t height = (cast->eye - ((layer + is_top) << HEIGHT_BITS)) * step;

    /* Both coordinates in the texture as halves of one word, so that one product finds them. */
    const int32_t east = ((height >> 10) * cast->along_x.direction + 0x8000) >> 16;
    const int32_t south = ((height >> 10) * cast->along_z.direction + 0x8000) >> 16;
    const uint32_t away = ((uint32_t)south << 16) + (uint32_t)east;
    const uint32_t start = (cast->along_z.start & 0xFFFF0000) + (cast->along_x.start >> 16);

    int32_t *const edge = is_top ? &rays->low : &rays->high;
    const int32_t fall = 2 * rays->depth;
    int32_t beyond = -*edge * step * rays->depth - height;
    const int32_t end = greater(beyond - (rays->high - rays->low + 2) * rays->depth, 0);
    const picture_row *const first = row_of(cast, *edge);
    const picture_row *row = first;
    uint16_t *pixel = pixel_of(cast, *edge);
    const ptrdiff_t down = (ptrdiff_t)step * PAGE_WIDTH;
    do {
        const uint32_t place = start + away * row->inverse_slope;
        const wide_colour texel = texels[(place >> 29 << TEXEL_BITS) + (place >> 13 & 7)];
        *pixel = narrowed(texel * lit.weight + lit.added);
        pixel -= down;
        row += step;
        beyond -= fall;
    } while (beyond > end);
    *edge += 2 * (int32_t)(row - first);
}

TRM_FAST static void draw_sky(const caster *cast, int32_t low, int32_t high) {
    const picture_row *row = row_of(cast, low);
    const picture_row *const last = row + (high - low) / 2;
    const picture_row *const last_clear =
        row + ((lesser(high, 2 * LOWEST_CLOUD_ROW + 1) - low) >> 1);
    uint16_t *pixel = pixel_of(cast, low);
    for (; row <= last_clear; row++, pixel -= PAGE_WIDTH)
        *pixel = row->sky[0];
    const uint32_t east = (uint32_t)cast->along_x.direction * CLOUD_SCALE;
    const uint32_t south = (uint32_t)cast->along_z.direction * CLOUD_SCALE;
    for (; row <= last; row++, pixel -= PAGE_WIDTH) {
        const uint32_t inverse = row->inverse_slope;
        *pixel = row->sky[cast->air.clouds[south * inverse >> 27] >> (east * inverse >> 27) & 1];
    }
}

/* The height of the next cube's bottom; INT32_MAX under the open sky. */
TRM_INLINE int32_t roof_above(uint32_t cubes, int32_t layer) {
    if (layer >= VOXEL_LAYERS || cubes >> layer == 0)
        return INT32_MAX;
    while (!(cubes >> layer & 1))
        layer++;
    return layer << HEIGHT_BITS;
}

/* The last beam has come from the column `from` into one with cubes in its way. Draws their sides,
 * and leaves a beam for each gap between them. */
TRM_FAST static void split_beam(caster *cast, uint32_t from) {
    const beam whole = cast->beams[--cast->beam_count];
    const int32_t depth = whole.depth;
    const bool crosses_x = whole.column - from == cast->along_x.stride;
    const uint32_t cubes = CUBE_MASKS[whole.column >> RING_SHIFT];
    const grid_axis *const along = crosses_x ? &cast->along_z : &cast->along_x;
    const uint32_t across = along->start + ((uint32_t)along->direction * (uint32_t)depth << 6);
    const int32_t last = cast->eye + whole.high * depth;
    int32_t slope = whole.low;
    int32_t height = cast->eye + slope * depth;
    while (height <= last) {
        const int32_t layer = height >> HEIGHT_BITS;
        if ((uint32_t)layer < VOXEL_LAYERS && (cubes >> layer & 1)) {
            const voxel *const block = voxel_at(cast, whole.column, layer);
            const shading lit = shade(cast, block, *voxel_at(cast, from, layer),
                                      crosses_x ? EAST_SHADE : NORTH_SHADE, depth);
            const wide_colour *const texels = &TEXTURES[*block - FIRST_CUBE][across >> 29];
            const int32_t end = lesser(((layer + 1) << HEIGHT_BITS) - 1, last);
            uint16_t *pixel = pixel_of(cast, slope);
            do {
                const int32_t row = height >> (HEIGHT_BITS - TEXEL_BITS) & 7;
                *pixel = narrowed(texels[row << TEXEL_BITS] * lit.weight + lit.added);
                pixel -= PAGE_WIDTH;
                slope += 2;
                height += 2 * depth;
            } while (height <= end);
            continue;
        }
        beam *const gap = &cast->beams[cast->beam_count];
        *gap = whole;
        gap->low = slope;
        const int32_t roof = roof_above(cubes, greater(layer, 0));
        if (last < roof) {
            height = last + 1;
        } else {
            for (; height < roof; height += 2 * depth)
                slope += 2;
            gap->high = slope - 2;
        }
        if (cast->beam_count < MOST_BEAMS - 1)
            cast->beam_count++;
        else
            draw_sky(cast, gap->low, gap->high);
    }
}

TRM_INLINE uint32_t layers_between(int32_t low, int32_t high) {
    return (UINT32_C(2) << high) - (UINT32_C(1) << low);
}

/* The beam's edges, by layer, within the layers that there are. */
TRM_INLINE int32_t lowest_layer(const caster *cast, const beam *rays, int32_t depth) {
    return greater(layer_of(cast, rays->low, depth), 0);
}

TRM_INLINE int32_t highest_layer(const caster *cast, const beam *rays, int32_t depth) {
    return lesser(layer_of(cast, rays->high, depth), VOXEL_LAYERS - 1);
}

TRM_INLINE void note_billboards(caster *cast, const beam *rays, uint32_t column, int32_t low,
                                int32_t high) {
    uint32_t layers = cast->space->billboard_masks[column >> RING_SHIFT];
    if (layers == 0 || cast->billboard_count == MOST_BILLBOARDS)
        return;
    layers &= layers_between(greater(low - 1, 0), high);
    cast->billboards[cast->billboard_count] =
        (billboard){(int16_t)rays->low, (int16_t)rays->high, column, layers};
    cast->billboard_count += layers != 0;
}

/* On its way through its column a beam may meet a floor and a ceiling. `low` and `high` are the
 * layers through which it came in. */
TRM_INLINE void clip_beam(const caster *cast, beam *rays, int32_t low, int32_t high) {
    const uint32_t cubes = CUBE_MASKS[rays->column >> RING_SHIFT];
    const int32_t lowest = lowest_layer(cast, rays, rays->depth);
    while (low > lowest && !(cubes >> (low - 1) & 1))
        low--;
    if (low > lowest)
        draw_flat(cast, rays, low - 1, 1);
    if (cubes >> high == 0 || rays->low > rays->high)
        return;
    const int32_t highest = highest_layer(cast, rays, rays->depth);
    while (high < highest && !(cubes >> (high + 1) & 1))
        high++;
    if (high < highest)
        draw_flat(cast, rays, high + 1, -1);
}

/* Follows the last beam until it is drawn or split. */
TRM_FAST static void follow_beam(caster *cast) {
    beam *const rays = &cast->beams[cast->beam_count - 1];
    uint32_t column = rays->column;
    uint32_t cubes = CUBE_MASKS[column >> RING_SHIFT];
    int32_t depth = rays->depth;
    int32_t low = lowest_layer(cast, rays, depth);
    int32_t high = highest_layer(cast, rays, depth);
    while (low <= high) {
        if (depth < BILLBOARD_SIGHT)
            note_billboards(cast, rays, column, low, high);
        const uint32_t from = column;
        if (rays->next_x < rays->next_z) {
            depth = rays->next_x;
            rays->next_x += cast->along_x.spacing;
            column += cast->along_x.stride;
        } else {
            depth = rays->next_z;
            rays->next_z += cast->along_z.spacing;
            column += cast->along_z.stride;
        }
        if (depth > cast->sight)
            break;
        const int32_t came_low = low;
        const int32_t came_high = high;
        low = lowest_layer(cast, rays, depth);
        high = highest_layer(cast, rays, depth);
        if ((low < came_low && cubes >> low != 0) ||
            (high > came_high && cubes >> came_high != 0)) {
            rays->column = from;
            rays->depth = depth;
            clip_beam(cast, rays, came_low, came_high);
            if (rays->low > rays->high) {
                cast->beam_count--;
                return;
            }
            low = lowest_layer(cast, rays, depth);
            high = highest_layer(cast, rays, depth);
        }
        cubes = CUBE_MASKS[column >> RING_SHIFT];
        if (low <= high && (cubes & layers_between(low, high))) {
            rays->column = column;
            rays->depth = depth;
            split_beam(cast, from);
            return;
        }
    }
    cast->beam_count--;
    draw_sky(cast, rays->low, rays->high);
}

TRM_INLINE int32_t offset_to_middle(int32_t steps, const grid_axis *along) {
    return steps * BLOCK + BLOCK / 2 - (int32_t)(along->start >> (32 - BLOCK_BITS));
}

TRM_FAST static void draw_billboards(const caster *cast, const billboard *seen) {
    const int32_t half = VOXEL_SIDE / 2;
    const uint32_t index =
        (seen->column - cast->eye_column + ((uint32_t)(half * VOXEL_SIDE + half) << RING_SHIFT)) >>
        RING_SHIFT;
    const int32_t east = offset_to_middle((int32_t)(index % VOXEL_SIDE) - half, &cast->along_x);
    const int32_t south = offset_to_middle((int32_t)(index / VOXEL_SIDE) - half, &cast->along_z);
    const int32_t depth = (east * cast->forward_x + south * cast->forward_z) >> UNIT_BITS;
    const int32_t right = (south * cast->forward_x - east * cast->forward_z) >> UNIT_BITS;
    const int32_t across = (cast->lateral * depth >> UNIT_BITS) - right + BLOCK / 2;
    if (depth < BLOCK / 2 || depth > cast->sight || (uint32_t)across >= BLOCK)
        return;
    int32_t slope = seen->low;
    int32_t height = cast->eye + slope * depth;
    for (int32_t layer = greater(height >> HEIGHT_BITS, 0);
         layer < VOXEL_LAYERS && seen->layers >> layer != 0; layer++) {
        if (!(seen->layers >> layer & 1))
            continue;
        const voxel *const block = voxel_at(cast, seen->column, layer);
        const shading lit = shade(cast, block, *block, TOP_SHADE, depth);
        const wide_colour *const texels =
            &TEXTURES[CUBE_LOOKS + (*block >> 3 & 7)][across >> (BLOCK_BITS - TEXEL_BITS)];
        for (; slope <= seen->high && height >> HEIGHT_BITS <= layer;
             slope += 2, height += 2 * depth) {
            const wide_colour texel =
                texels[(height >> (HEIGHT_BITS - TEXEL_BITS) & 7) << TEXEL_BITS];
            if (height >> HEIGHT_BITS == layer && texel != CLEAR_TEXEL)
                *pixel_of(cast, slope) = narrowed(texel * lit.weight + lit.added);
        }
    }
}

/* Returns the depth of the first crossing. `unit` is one step along it in a column's index. */
TRM_INLINE int32_t aim_axis(grid_axis *along, int32_t direction, uint32_t unit) {
    const uint32_t within = along->start >> (32 - BLOCK_BITS);
    const uint32_t spacing = (BLOCK << UNIT_BITS) / (uint32_t)greater(magnitude(direction), 128);
    along->direction = direction;
    along->spacing = (int32_t)spacing;
    along->stride = (direction > 0 ? unit : 0 - unit) << RING_SHIFT;
    return 1 + (int32_t)((direction > 0 ? BLOCK - within : within) * spacing >> BLOCK_BITS);
}

TRM_FAST static void cast_columns(caster *cast) {
    const int32_t step = (1 << UNIT_BITS) / FOCAL_ROWS;
    const int32_t edge = (VIEW_WIDTH - 1) * step / 2;
    for (int32_t lateral = -edge; lateral <= edge; lateral += step, cast->horizon++) {
        /* The square root of 1 + lateral^2 and its inverse, as near as fog needs them. */
        const int32_t square = lateral * lateral >> (2 * UNIT_BITS - 8);
        const int32_t bend = square * square >> 12;
        cast->lateral = lateral;
        cast->length = (256 + (square >> 1) - bend) * cast->fog_steps >> 8;
        cast->sight = cast->blocks_in_sight * (BLOCK / 256) * (256 - (square >> 1) + bend * 7 / 2);
        const int32_t east = cast->forward_x - (cast->forward_z * lateral >> UNIT_BITS);
        const int32_t south = cast->forward_z + (cast->forward_x * lateral >> UNIT_BITS);
        beam *const rays = cast->beams;
        rays->low = 1 - 2 * cast->horizon_row;
        rays->high = rays->low + 2 * (VIEW_HEIGHT - 1);
        rays->column = cast->eye_column;
        rays->depth = 0;
        rays->next_x = aim_axis(&cast->along_x, east, 1);
        rays->next_z = aim_axis(&cast->along_z, south, VOXEL_SIDE);
        cast->beam_count = 1;
        cast->billboard_count = 0;
        while (cast->beam_count > 0)
            follow_beam(cast);
        while (cast->billboard_count > 0)
            draw_billboards(cast, &cast->billboards[--cast->billboard_count]);
    }
}

void raycast(const raycaster_scene *scene, uint16_t *page) {
    const player_pose *const pose = scene->pose;
    const trm_position eye = eye_block(pose);
    caster cast;
    cast.space = scene->space;
    cast.air = *scene->air;
    cast.blocks_in_sight = scene->sight;
    cast.fog_steps = FOG_STEPS_PER_BLOCK * 256 * SIGHT / scene->sight;
    cast.tops = scene->tops;
    cast.bottom = scene->space->bottom;
    cast.eye = (eye_height(pose) - cast.bottom * BLOCK) * (1 << (HEIGHT_BITS - BLOCK_BITS)) + 1;
    cast.horizon_row = VIEW_HEIGHT / 2 - pose->pitch;
    cast.horizon = page + (ptrdiff_t)(VIEW_HEIGHT - 1 - cast.horizon_row) * PAGE_WIDTH;
    cast.eye_column = (uint32_t)column_of(eye.x, eye.z) << RING_SHIFT;
    cast.forward_x = sine(pose->yaw);
    cast.forward_z = -cosine(pose->yaw);
    cast.along_x.start = (uint32_t)pose->feet[AXIS_X] << (32 - BLOCK_BITS);
    cast.along_z.start = (uint32_t)pose->feet[AXIS_Z] << (32 - BLOCK_BITS);
    const trm_position aimed = scene->aim->block;
    const uint32_t aimed_column = (uint32_t)column_of(aimed.x, aimed.z) << RING_SHIFT;
    cast.aimed = scene->aim->hits ? voxel_at(&cast, aimed_column, aimed.y - cast.bottom) : NULL;
    cast_columns(&cast);
}
