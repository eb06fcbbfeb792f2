/* Boxes and sections for a renderer, and which of them have changed. */
#include "gen/level/column_light.h"

#define MOST_COPIED_SIDE 1024 /* keeps the count of a box's blocks within 31 bits */
#define FARTHEST_COPIED (INT32_C(1) << 30)

/* Writes the layers from `bottom` to below `top`. The grid's ring and the layers next to the band
 * count as held here, for they are the border of the view's sections. */
static void copy_held_column(const trm_level *level, int32_t x, int32_t z, int32_t bottom,
                             int32_t top, trm_state *states, uint8_t *light) {
    const trm_holder *const holder = level->view_side ? trm_holder_of_column(level, x, z) : NULL;
    int32_t first = top;
    int32_t end = top;
    if (holder && (!holder->is_outline || trm_steps_to_view(level, x, z) <= 2)) {
        first = trm_clamp(trm_max(holder->band - 1, 0), bottom, top);
        end = trm_clamp(holder->band + level->layers + 1, first, top);
    }
    if (first > bottom || end < top) {
        if (states)
            memset(states, 0xFF, (size_t)(top - bottom) * sizeof *states);
        if (light)
            memset(light, 0, (size_t)(top - bottom));
    }
    if (first == end)
        return;
    if (states)
        trm_unpack_column(trm_holder_blocks(level, holder), trm_column_number(x, z), first,
                          end - first, states + (first - bottom));
    if (light)
        trm_column_light(level, holder, x, z, first, end - first, light + (first - bottom));
}

static void copy_box(const trm_level *level, const trm_box *box, trm_state *states,
                     uint8_t *light) {
    const int32_t height = box->y1 - box->y0 + 1;
    for (int32_t z = box->z0, at = 0; z <= box->z1; z++)
        for (int32_t x = box->x0; x <= box->x1; x++, at += height)
            copy_held_column(level, x - level->corner_x, z - level->corner_z,
                             box->y0 - level->min_y, box->y1 + 1 - level->min_y,
                             states ? states + at : NULL, light ? light + at : NULL);
}

static bool is_box_lit(const trm_level *level, const trm_box *box) {
    const int32_t y0 = trm_max(box->y0, level->min_y);
    const int32_t y1 = trm_min(box->y1, level->min_y + level->height - 1);
    for (int32_t z = box->z0 & ~15; z <= box->z1 && y0 <= y1; z += 16) {
        for (int32_t x = box->x0 & ~15; x <= box->x1; x += 16) {
            const trm_holder *const lower = trm_holder_of_block(level, x, y0, z);
            const bool is_lit = lower && lower->is_lit && trm_holder_of_block(level, x, y1, z);
            if (!is_lit && trm_why_not_held(level, x, y0, z) == TRM_BUSY)
                return false;
        }
    }
    return true;
}

static bool is_copied_range(int32_t first, int32_t last) {
    return first > -FARTHEST_COPIED && last < FARTHEST_COPIED && first <= last &&
           last - first < MOST_COPIED_SIDE;
}

trm_status trm_level_copy(const trm_level *level, const trm_box *box, trm_state *states,
                          uint8_t *light) {
    if (!level || !box || !is_copied_range(box->x0, box->x1) ||
        !is_copied_range(box->y0, box->y1) || !is_copied_range(box->z0, box->z1))
        return TRM_ERR_ARGUMENT;
    copy_box(level, box, states, light);
    return is_box_lit(level, box) ? TRM_OK : TRM_BUSY;
}

static bool has_whole_border(const trm_level *level, const trm_holder *holder) {
    for (int32_t i = 0; i < 9; i++) {
        const trm_holder *const other =
            trm_holder_at(level, holder->x + i % 3 - 1, holder->z + i / 3 - 1);
        if (!other->is_outside && (!other->blocks || other->band != holder->band || other->is_new))
            return false;
    }
    return true;
}

trm_status trm_level_section(trm_level *level, trm_section section,
                             trm_state states[TRM_BORDERED_BLOCKS],
                             uint8_t light[TRM_BORDERED_BLOCKS]) {
    if (!level)
        return TRM_ERR_ARGUMENT;
    const int32_t far = TRM_SIZE_MAX;
    const trm_position corner = {trm_clamp(section.x, -far, far) * 16,
                                 trm_clamp(section.y, -far, far) * 16,
                                 trm_clamp(section.z, -far, far) * 16};
    trm_holder *const holder = trm_holder_of_block(level, corner.x, corner.y, corner.z);
    copy_box(level,
             &(trm_box){corner.x - 1, corner.y - 1, corner.z - 1, corner.x + 16, corner.y + 16,
                        corner.z + 16},
             states, light);
    if (!holder)
        return trm_why_not_held(level, corner.x, corner.y, corner.z);
    if (!holder->is_lit || !has_whole_border(level, holder))
        holder->lacked_border |= UINT32_C(1) << ((corner.y - level->min_y) >> 4);
    return holder->is_lit ? TRM_OK : TRM_BUSY;
}

trm_status trm_level_next_change(trm_level *level, trm_section *section) {
    if (!level || !section)
        return TRM_ERR_ARGUMENT;
    const uint32_t band_sections = (UINT32_C(1) << level->layers / 16) - 1;
    trm_holder *nearest = NULL;
    for (trm_holder *holder = level->holders; holder != level->holders + level->holder_count;
         holder++)
        if (holder->is_lit && (holder->changed >> holder->band / 16 & band_sections) != 0 &&
            holder->rank < (nearest ? nearest->rank : trm_view_ranks(level)))
            nearest = holder;
    if (!nearest)
        return TRM_ERR_NOT_FOUND;
    int32_t index = nearest->band / 16;
    while (!(nearest->changed >> index & 1))
        index++;
    nearest->changed &= ~(UINT32_C(1) << index);
    *section = (trm_section){(level->corner_x >> 4) + nearest->x, (level->min_y >> 4) + index,
                             (level->corner_z >> 4) + nearest->z};
    return TRM_OK;
}
