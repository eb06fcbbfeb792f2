#include "structures/draw/drawing.h"

#include "gen/biome/biome.h"

#define PAINT_STROKE_COST 400
#define PAINT_COLUMN_COST 240
#define PAINT_BLOCK_COST 100
#define PAINT_SKIPPED_STROKE_COST 20
#define PAINT_LETTER_SEARCH_COST 250
#define PAINT_AQUIFER_TEST_COST 60
#define PAINT_SEA_BED 4 /* what digging leaves under water */

#define PAINT_KNOWN_LETTERS 16 /* a power of two */

/* One copy of a stroke, in the world. */
typedef struct paint_brush {
    const trm_canvas *canvas;
    const trm_stroke *stroke;
    const trm_legend_entry **known; /* the letters found so far, by their low bits */
    trm_frame frame;
    trm_box local, box;
    char last_letter; /* the last that always means one block, and that block */
    trm_block last_block;
    bool below_sea; /* where that was */
} paint_brush;

/* What one column of a stroke is made of. */
typedef struct paint_column {
    const char *letters; /* the lowest layer's */
    trm_block *blocks;
    int32_t x, z;
    int32_t bottom, top; /* from the chunk's floor */
    bool only_in_air, at_edge;
} paint_column;

static int32_t paint_coordinate(int32_t value, int32_t size) {
    return value > TRM_FAR / 2 ? size - 1 + value - TRM_FAR : value;
}

static void aim_brush(paint_brush *brush, uint32_t copy) {
    const trm_position size = brush->canvas->size;
    const trm_stroke *stroke = brush->stroke;
    trm_frame frame = brush->canvas->frame;
    if (copy & TRM_MIRROR_DIAGONAL)
        frame =
            (trm_frame){frame.origin, frame.ahead_x, frame.ahead_z, frame.across_x, frame.across_z};
    if (copy & TRM_MIRROR_X)
        frame = (trm_frame){trm_frame_point(&frame, size.x - 1, 0, 0), -frame.across_x,
                            -frame.across_z, frame.ahead_x, frame.ahead_z};
    if (copy & TRM_MIRROR_Z)
        frame = (trm_frame){trm_frame_point(&frame, 0, 0, size.z - 1), frame.across_x,
                            frame.across_z, -frame.ahead_x, -frame.ahead_z};
    brush->frame = frame;
    brush->local =
        (trm_box){paint_coordinate(stroke->x0, size.x), paint_coordinate(stroke->y0, size.y),
                  paint_coordinate(stroke->z0, size.z), paint_coordinate(stroke->x1, size.x),
                  paint_coordinate(stroke->y1, size.y), paint_coordinate(stroke->z1, size.z)};
    brush->box = trm_frame_box(&frame, &brush->local);
}

static uint32_t paint_noise(const trm_world *world, trm_position at) {
    uint32_t bits = (uint32_t)world->seeder.x_factor + (uint32_t)at.x * UINT32_C(0x9E3779B1) +
                    (uint32_t)at.y * UINT32_C(0x7FEB352D) + (uint32_t)at.z * UINT32_C(0x846CA68B);
    bits = (bits ^ bits >> 16) * UINT32_C(0x85EBCA6B);
    return (bits ^ bits >> 13) * UINT32_C(0xC2B2AE35);
}

static trm_block pick_from_mix(const trm_mix *mix, uint32_t noise) {
    uint32_t rest = noise >> 24;
    size_t i = 0;
    for (; i < TRM_COUNT(mix->shares) && rest >= mix->shares[i]; i++)
        rest -= mix->shares[i];
    return mix->blocks[i];
}

static void paint_entity(trm_world *world, const trm_entity *model, bool is_mob, trm_position at) {
    trm_entity entity = *model;
    entity.position = at;
    entity.loot_seed = entity.loot ? paint_noise(world, at) : 0;
    if (is_mob)
        trm_add_entity(world, &entity);
    else
        trm_add_block_entity(world, &entity);
}

static const trm_legend_entry *entry_of_letter(const paint_brush *brush, char letter) {
    const trm_legend_entry **const known = &brush->known[letter & (PAINT_KNOWN_LETTERS - 1)];
    if (!*known || (*known)->letter != letter) {
        *known = trm_find_letter(brush->canvas->legend, letter);
        trm_spend(brush->canvas->world, PAINT_LETTER_SEARCH_COST);
    }
    return *known;
}

static trm_block byte_of_row(const paint_brush *brush, uint16_t row) {
    const trm_canvas *canvas = brush->canvas;
    if (row >= TRM_BLOCK_COUNT)
        return canvas->legend->modern_byte(canvas->world, &brush->frame, row);
    return trm_classic_block(canvas->world, trm_frame_block(&brush->frame, (trm_block)row));
}

static void paint_entry(paint_brush *brush, const trm_legend_entry *entry, trm_position at,
                        trm_block *place) {
    trm_world *world = brush->canvas->world;
    if (entry->meaning == TRM_MEANS_MIX) {
        const trm_block block = pick_from_mix(entry->mix, paint_noise(world, at));
        if (block != TRM_UNCHANGED)
            *place = byte_of_row(brush, block);
        return;
    }
    *place = byte_of_row(brush, entry->flooded && brush->below_sea ? entry->flooded : entry->row);
    if (entry->entity) {
        paint_entity(world, entry->entity, entry->meaning == TRM_MEANS_MOB, at);
    } else {
        brush->last_letter = entry->letter;
        brush->last_block = *place;
    }
}

static void paint_letter(paint_brush *brush, char letter, trm_position at, trm_block *place) {
    if (brush->below_sea != (at.y < TRM_SEA_LEVEL)) {
        brush->below_sea = !brush->below_sea;
        brush->last_letter = ' ';
    }
    for (int32_t choices = 0; letter != ' ' && choices <= TRM_MAX_CHOICES; choices++) {
        if (letter == brush->last_letter) {
            *place = brush->last_block;
            return;
        }
        const trm_legend_entry *entry = entry_of_letter(brush, letter);
        if (!entry)
            return;
        if (entry->meaning != TRM_MEANS_CHOICE) {
            paint_entry(brush, entry, at, place);
            return;
        }
        const trm_position salted = {at.x, at.y + 1024 * choices, at.z};
        const bool is_first = paint_noise(brush->canvas->world, salted) >> 24 < entry->share;
        letter = (char)(is_first ? entry->first : entry->second);
        trm_spend(brush->canvas->world, PAINT_BLOCK_COST);
    }
}

static trm_material painted_material(const paint_brush *brush, trm_block block) {
    return (trm_material)brush->canvas->world->chunk.palette->kinds[block].material;
}

static bool digs_modern_ground(const trm_canvas *canvas) {
    return canvas->manner == TRM_BUILD_BY_DIGGING &&
           canvas->world->config.terrain->rules.has_aquifers;
}

/* Whether an aquifer lies above or beside a block, as far as this chunk can tell. */
static bool holds_back_liquid(const paint_brush *brush, const paint_column *column, int32_t level) {
    const trm_block *block = &column->blocks[level];
    const ptrdiff_t height = brush->canvas->world->chunk.height;
    const ptrdiff_t steps[] = {
        level + 1 < height, (column->x & 15) > 0 ? -height : 0, (column->x & 15) < 15 ? height : 0,
        (column->z & 15) > 0 ? -16 * height : 0, (column->z & 15) < 15 ? 16 * height : 0};
    trm_spend(brush->canvas->world, PAINT_AQUIFER_TEST_COST);
    for (size_t i = 0; i < TRM_COUNT(steps); i++)
        if (painted_material(brush, block[steps[i]]) == TRM_LIQUID)
            return true;
    return false;
}

static bool may_paint_over(const paint_brush *brush, const paint_column *column, trm_block old) {
    if (brush->stroke->flags & TRM_IN_GROUND)
        return painted_material(brush, old) == TRM_SOLID && old != TRM_BEDROCK;
    if (old == TRM_AIR)
        return !(brush->stroke->flags & TRM_NOT_IN_AIR);
    if (column->only_in_air)
        return false;
    return brush->canvas->manner != TRM_BUILD_BY_DIGGING ||
           (old != TRM_BEDROCK && painted_material(brush, old) != TRM_LIQUID);
}

/* Fits a column's range of y to the terrain, as the stroke's flags ask. */
static void fit_to_terrain(const paint_brush *brush, paint_column *column) {
    const trm_world *world = brush->canvas->world;
    const uint32_t flags = brush->stroke->flags;
    const int32_t index = (column->z & 15) * 16 + (column->x & 15);
    const int32_t surface = world->terrain_heights[index];
    const int32_t bed = world->terrain_heights[256 + index];
    if (flags & (TRM_ON_TERRAIN | TRM_ON_BED)) {
        const int32_t ground = flags & TRM_ON_BED ? bed : surface;
        column->bottom = ground + brush->local.y0;
        column->top = ground + brush->local.y1;
    } else if (brush->canvas->drapes) {
        column->bottom = surface - 1 + brush->local.y0;
        column->top = surface - 1 + brush->local.y1;
    }
    if (flags & TRM_UPWARD)
        column->top = surface - 1;
    if (brush->canvas->manner == TRM_BUILD_BY_DIGGING && surface > bed)
        column->top = trm_min(column->top, bed - 1 - PAINT_SEA_BED);
    if (digs_modern_ground(brush->canvas)) /* in badlands it may lie higher than the valleys */
        column->top = trm_min(column->top, surface - 1);
    column->top = trm_min(column->top, world->chunk.height - 1);
    if ((flags & TRM_OVER_WATER) && (surface == bed || column->blocks[bed] != TRM_WATER))
        column->top = 0;
    if (flags & TRM_DOWNWARD) {
        column->bottom = column->top + 1;
        while (column->bottom > 1 &&
               painted_material(brush, column->blocks[column->bottom - 1]) != TRM_SOLID)
            column->bottom--;
    }
}

static paint_column column_of_brush(const paint_brush *brush, int32_t x, int32_t z) {
    const trm_canvas *canvas = brush->canvas;
    const trm_stroke *stroke = brush->stroke;
    const trm_frame *frame = &brush->frame;
    const trm_box *local = &brush->local;
    const int32_t east = x - frame->origin.x;
    const int32_t south = z - frame->origin.z;
    const int32_t across = east * frame->across_x + south * frame->across_z;
    const int32_t ahead = east * frame->ahead_x + south * frame->ahead_z;
    const bool outside =
        across < 0 || across >= canvas->size.x || ahead < 0 || ahead >= canvas->size.z;
    paint_column column = {
        .letters = stroke->text,
        .blocks = trm_column(canvas->world, x & 15, z & 15),
        .x = x,
        .z = z,
        .bottom = brush->box.y0 - canvas->world->chunk.min_y,
        .top = brush->box.y1 - canvas->world->chunk.min_y,
        .only_in_air = (stroke->flags & TRM_IN_AIR) ||
                       (outside && !canvas->early && canvas->manner == TRM_BUILD_ON_SURFACE),
        .at_edge =
            across == local->x0 || across == local->x1 || ahead == local->z0 || ahead == local->z1,
    };
    if (stroke->width > 1)
        column.letters += (across - local->x0) % stroke->width;
    if (stroke->rows > 1 && !(stroke->flags & TRM_HOLLOW))
        column.letters +=
            (size_t)((ahead - local->z0) % stroke->rows) * TRM_LINE(stroke->width, stroke->layers);
    fit_to_terrain(brush, &column);
    return column;
}

static void paint_one_column(paint_brush *brush, int32_t x, int32_t z) {
    const trm_stroke *stroke = brush->stroke;
    const paint_column column = column_of_brush(brush, x, z);
    const size_t layer_step = TRM_LINE(stroke->width, 1);
    const int32_t lowest = trm_max(column.bottom, 1); /* the world keeps its floor */
    size_t layer = (size_t)(lowest - column.bottom) % stroke->layers;
    for (int32_t level = lowest; level <= column.top; level++) {
        const int32_t y = level + brush->canvas->world->chunk.min_y;
        char letter = column.letters[layer * layer_step];
        layer = layer + 1 == stroke->layers ? 0 : layer + 1;
        if ((stroke->flags & TRM_HOLLOW) && !column.at_edge && y != brush->box.y0 &&
            y != brush->box.y1)
            letter = stroke->text[1];
        if (letter != ' ' && may_paint_over(brush, &column, column.blocks[level]) &&
            !(digs_modern_ground(brush->canvas) && holds_back_liquid(brush, &column, level)))
            paint_letter(brush, letter, (trm_position){x, y, z}, &column.blocks[level]);
    }
    trm_spend(brush->canvas->world,
              PAINT_COLUMN_COST + PAINT_BLOCK_COST * trm_max(column.top - lowest + 1, 0));
}

/* `done` counts the columns that earlier slices have placed. */
static bool paint_copy(paint_brush *brush, const trm_area *clip, uint8_t *done) {
    const trm_area covered = trm_box_area(&brush->box);
    const trm_area area = trm_area_overlap(&covered, clip);
    int32_t seen = 0;
    for (int32_t z = area.z0; z <= area.z1; z++) {
        for (int32_t x = area.x0; x <= area.x1; x++, seen++) {
            if (seen < *done)
                continue;
            if (trm_slice_spent(brush->canvas->world)) {
                *done = (uint8_t)seen;
                return false;
            }
            paint_one_column(brush, x, z);
        }
    }
    *done = 0;
    return true;
}

static bool stroke_applies(const trm_canvas *canvas, const trm_stroke *stroke) {
    return ((stroke->flags & TRM_EARLY) != 0) == canvas->early &&
           (canvas->variant & stroke->flags >> 16) == stroke->flags >> 24;
}

bool trm_paint(const trm_canvas *canvas, const trm_drawing *drawing, trm_paint_progress *progress) {
    trm_world *world = canvas->world;
    const trm_area chunk = trm_blocks_of_chunk(world->chunk.x, world->chunk.z);
    const trm_area buildable = trm_buildable_blocks(&world->config, world->chunk.dimension);
    const trm_area clip = trm_area_overlap(&chunk, &buildable);
    const trm_legend_entry *known[PAINT_KNOWN_LETTERS] = {NULL};
    trm_spend(world, PAINT_STROKE_COST + PAINT_SKIPPED_STROKE_COST * drawing->count);
    for (; progress->stroke < drawing->count; progress->stroke++, progress->copy = 0) {
        const trm_stroke *stroke = &drawing->strokes[progress->stroke];
        if (!stroke_applies(canvas, stroke))
            continue;
        const uint32_t mirrors = stroke->flags & TRM_ALL_SIDES;
        for (; progress->copy <= mirrors; progress->copy++) {
            if (progress->copy & ~mirrors)
                continue;
            paint_brush brush = {.canvas = canvas, .stroke = stroke, .known = known};
            aim_brush(&brush, progress->copy);
            trm_spend(world, PAINT_STROKE_COST);
            if (!paint_copy(&brush, &clip, &progress->column))
                return false;
        }
    }
    progress->stroke = 0;
    return true;
}
