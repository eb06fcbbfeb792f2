/* Light without a queue. A column's 64 blocks around two sections are the bits of one word. The
 * cells with light L or more are the sources of that strength, and the open neighbours of the cells
 * with L + 1 or more. So fourteen rounds of shifts and ORs give what a flood fill would.
 *
 * That needs every step to cost 1. As in the game since 1.13, a block takes 0, 1 or all 15. */
#include "gen/block/palette.h"
#include "gen/core/fixed.h"

#define LIGHT_FULL 15
#define LIGHT_REACH 14 /* the most steps that light takes */
#define LIGHT_SIDE (16 + 2 * LIGHT_REACH)
/* The columns within reach make an octagon. */
#define LIGHT_COLUMNS (LIGHT_SIDE * LIGHT_SIDE - 2 * LIGHT_REACH * (LIGHT_REACH + 1))
#define LIGHT_BITS_BELOW 16 /* the bit of the slab's lowest block */
#define LIGHT_SECTION_BYTES 2048

/* A block's traits are a byte apart, so that those of eight blocks fit one word. */
enum light_trait { LIGHT_OPEN = 0, LIGHT_BRIGHT = 8, LIGHT_DIM = 16, LIGHT_SHADES = 24 };

/* A byte beyond its palette's end is both bright and dim, as no block is. */
#define LIGHT_UNKNOWN (1U << LIGHT_BRIGHT | 1U << LIGHT_DIM | UINT32_C(1) << LIGHT_SHADES)

TRM_INLINE uint32_t light_unknown_blocks(uint32_t traits) {
    return traits & traits >> (LIGHT_DIM - LIGHT_BRIGHT) & 0xFFU << LIGHT_BRIGHT;
}

typedef struct light_work {
    uint64_t open[LIGHT_COLUMNS]; /* where light can enter */
    uint64_t lit[LIGHT_COLUMNS];  /* where it is at least at the level of this round */
    uint64_t old_rows[2][LIGHT_SIDE];
    uint32_t traits[256];
    uint16_t sky_floor[LIGHT_COLUMNS];  /* above the highest block that shades */
    int16_t row_origin[LIGHT_SIDE];     /* a column's index is row_origin[z] + x */
    uint8_t next_source[LIGHT_COLUMNS]; /* the next level at which to look for dim sources */
} light_work;

_Static_assert(sizeof(light_work) <= TRM_LIGHT_BYTES, "the header promises enough");

/* One or two sections. In this file x and z count from LIGHT_REACH before the chunk's corner, and y
 * from the chunk's bottom. */
typedef struct light_slab {
    light_work *work;
    const trm_chunk *const *around;
    const trm_palette *palette; /* that the traits are of */
    int32_t chunk_height;
    int32_t y, height;
    int32_t dim_columns; /* that have a next_source */
    uint32_t unknown;    /* not 0 once such a byte has been read */
} light_slab;

TRM_INLINE int32_t light_distance(int32_t coordinate) {
    return trm_max(trm_max(LIGHT_REACH - coordinate, coordinate - LIGHT_REACH - 15), 0);
}

/* The first x of a row that is within `reach` steps of the chunk. The row ends as far from its
 * other side. */
TRM_INLINE int32_t light_row_start(int32_t z, int32_t reach) {
    return LIGHT_REACH - reach + light_distance(z);
}

TRM_INLINE const trm_chunk *light_chunk(const light_slab *slab, int32_t x, int32_t z) {
    return slab->around[((z + 16 - LIGHT_REACH) >> 4) * 3 + ((x + 16 - LIGHT_REACH) >> 4)];
}

TRM_INLINE const trm_block *light_column(const light_slab *slab, int32_t x, int32_t z) {
    const int32_t east = x + 16 - LIGHT_REACH;
    const int32_t south = z + 16 - LIGHT_REACH;
    const trm_chunk *const chunk = light_chunk(slab, x, z);
    return chunk ? chunk->blocks + (ptrdiff_t)((south & 15) * 16 + (east & 15)) * chunk->height
                 : NULL;
}

TRM_INLINE uint32_t light_traits_of_eight(const uint32_t *traits, const trm_block *blocks) {
    uint32_t words[2];
    memcpy(words, blocks, sizeof words);
    if (words[0] == words[1] && words[0] == (words[0] << 8 | words[0] >> 24))
        return traits[blocks[0]] * 0xFF;
    return traits[blocks[0]] | traits[blocks[1]] << 1 | traits[blocks[2]] << 2 |
           traits[blocks[3]] << 3 | traits[blocks[4]] << 4 | traits[blocks[5]] << 5 |
           traits[blocks[6]] << 6 | traits[blocks[7]] << 7;
}

static void light_load_traits(light_work *work, const trm_palette *palette) {
    for (int32_t block = palette->count; block < 256; block++)
        work->traits[block] = LIGHT_UNKNOWN;
    for (int32_t block = 0; block < palette->count; block++) {
        const trm_block_kind kind = palette->kinds[block];
        work->traits[block] = (uint32_t)(kind.opacity <= 1) << LIGHT_OPEN |
                              (uint32_t)(kind.emission == LIGHT_FULL) << LIGHT_BRIGHT |
                              (uint32_t)(kind.emission > 0 && kind.emission < LIGHT_FULL)
                                  << LIGHT_DIM |
                              (uint32_t)(kind.opacity > 0) << LIGHT_SHADES;
    }
}

/* Modern chunks have a palette each, so columns are read chunk by chunk. This gets the traits ready
 * for one of the nine, and returns a rectangle around its columns. */
static trm_area light_enter_chunk(light_slab *slab, int32_t index) {
    const trm_chunk *const chunk = slab->around[index];
    if (chunk && chunk->palette != slab->palette) {
        slab->palette = chunk->palette;
        light_load_traits(slab->work, chunk->palette);
    }
    const int32_t x = index % 3 * 16 - 16 + LIGHT_REACH;
    const int32_t z = index / 3 * 16 - 16 + LIGHT_REACH;
    return (trm_area){x, trm_max(z, 0), x + 15, trm_min(z + 15, LIGHT_SIDE - 1)};
}

static void light_number_columns(light_work *work) {
    for (int32_t z = 0, index = 0; z < LIGHT_SIDE; z++) {
        work->row_origin[z] = (int16_t)(index - light_distance(z));
        index += LIGHT_SIDE - 2 * light_distance(z);
    }
}

static int32_t light_sky_floor(const uint32_t *traits, const trm_block *column, int32_t height) {
    for (int32_t y = height - 8; y >= 0; y -= 8) {
        uint32_t shades = light_traits_of_eight(traits, column + y) >> LIGHT_SHADES;
        if (shades == 0)
            continue;
        for (; shades != 0; shades >>= 1)
            y++;
        return y;
    }
    return 0;
}

/* Returns the highest floor of the middle chunk. */
static int32_t light_find_sky_floors(light_slab *slab) {
    light_work *const work = slab->work;
    int32_t highest = 0;
    for (int32_t i = 0; i < 9; i++) {
        const trm_area area = light_enter_chunk(slab, i);
        for (int32_t z = area.z0; z <= area.z1; z++) {
            const int32_t last = trm_min(area.x1, LIGHT_SIDE - 1 - light_distance(z));
            for (int32_t x = trm_max(area.x0, light_distance(z)); x <= last; x++) {
                const trm_block *const column = light_column(slab, x, z);
                const int32_t sky_floor =
                    column ? light_sky_floor(work->traits, column, slab->chunk_height) : UINT16_MAX;
                work->sky_floor[work->row_origin[z] + x] = (uint16_t)sky_floor;
                if (column && sky_floor > 0)
                    slab->unknown |= light_unknown_blocks(work->traits[column[sky_floor - 1]]);
                if (i == 4)
                    highest = trm_max(highest, sky_floor);
            }
        }
    }
    return highest;
}

/* Reads as much of a column as light can cross on its way to the slab. Above the chunk is air. */
TRM_INLINE void light_read_column(light_slab *slab, int32_t x, int32_t z) {
    light_work *const work = slab->work;
    const trm_block *const column = light_column(slab, x, z);
    const int32_t margin = (LIGHT_REACH - light_distance(x) - light_distance(z) + 7) & ~7;
    const int32_t bottom = trm_max(slab->y - margin, 0);
    const int32_t top = column ? trm_min(slab->y + slab->height + margin, slab->chunk_height) : 0;
    uint64_t open = top == slab->chunk_height ? UINT64_MAX : 0;
    uint64_t bright = 0;
    uint32_t all_traits = 0;
    uint32_t unknown = 0;
    for (int32_t y = top - 8; y >= bottom; y -= 8) {
        const uint32_t traits = light_traits_of_eight(work->traits, column + y);
        open = open << 8 | (uint8_t)(traits >> LIGHT_OPEN);
        bright = bright << 8 | (uint8_t)(traits >> LIGHT_BRIGHT);
        all_traits |= traits;
        unknown |= light_unknown_blocks(traits);
    }
    const int32_t index = work->row_origin[z] + x;
    const int32_t first_bit = bottom - slab->y + LIGHT_BITS_BELOW;
    const bool dim = (uint8_t)(all_traits >> LIGHT_DIM) != 0;
    work->open[index] = open << first_bit;
    work->lit[index] = bright << first_bit;
    work->next_source[index] = dim ? LIGHT_FULL - 1 : 0;
    slab->dim_columns += dim;
    slab->unknown |= unknown;
}

TRM_FAST_3 static void light_read_slab(light_slab *slab) {
    slab->dim_columns = 0;
    for (int32_t i = 0; i < 9; i++) {
        const trm_area area = light_enter_chunk(slab, i);
        for (int32_t z = area.z0; z <= area.z1; z++) {
            const int32_t last = trm_min(area.x1, LIGHT_SIDE - 1 - light_distance(z));
            for (int32_t x = trm_max(area.x0, light_distance(z)); x <= last; x++)
                light_read_column(slab, x, z);
        }
    }
}

static void light_open_sky(light_slab *slab) {
    light_work *const work = slab->work;
    for (int32_t i = 0; i < LIGHT_COLUMNS; i++) {
        const int32_t bit = trm_max(work->sky_floor[i] - slab->y + LIGHT_BITS_BELOW, 0);
        work->lit[i] = bit < 64 ? UINT64_MAX << bit : 0;
    }
    memset(work->next_source, 0, sizeof work->next_source);
    slab->dim_columns = 0;
}

/* The sources of exactly `level` in a column. Notes when to look at it again. */
static uint64_t light_take_sources(light_slab *slab, int32_t x, int32_t z, int32_t level) {
    const trm_chunk *const chunk = light_chunk(slab, x, z);
    const trm_block *const column = light_column(slab, x, z);
    const int32_t top = trm_min(slab->y + slab->height + LIGHT_REACH, slab->chunk_height);
    uint64_t sources = 0;
    int32_t next = 0;
    for (int32_t y = trm_max(slab->y - LIGHT_REACH, 0); column && y < top; y++) {
        const int32_t emission =
            column[y] < chunk->palette->count ? chunk->palette->kinds[column[y]].emission : 0;
        if (emission == level)
            sources |= UINT64_C(1) << (y - slab->y + LIGHT_BITS_BELOW);
        else if (emission < level)
            next = trm_max(next, emission);
    }
    slab->work->next_source[slab->work->row_origin[z] + x] = (uint8_t)next;
    slab->dim_columns -= next == 0;
    return sources;
}

/* Gives `level` to these cells of a column, if it is one of the middle chunk's. */
TRM_INLINE void light_store(const light_slab *slab, int32_t x, int32_t z, uint64_t cells,
                            int32_t level, uint8_t *nibbles) {
    if ((uint32_t)(x - LIGHT_REACH) >= 16 || (uint32_t)(z - LIGHT_REACH) >= 16)
        return;
    uint32_t left = (uint32_t)(cells >> LIGHT_BITS_BELOW) & UINT32_MAX >> (32 - slab->height);
    int32_t index = (z - LIGHT_REACH) * 8 + ((x - LIGHT_REACH) >> 1);
    const uint8_t value = (uint8_t)(level << ((x - LIGHT_REACH) & 1) * 4);
    for (; left != 0; left >>= 1, index += 128) {
        for (; (left & 15) == 0; left >>= 4)
            index += 4 * 128;
        if (left & 1)
            nibbles[index] |= value;
    }
}

TRM_INLINE const uint64_t *light_keep_row(light_work *work, int32_t z, int32_t reach) {
    const int32_t start = light_row_start(z, reach);
    uint64_t *const kept = work->old_rows[z & 1];
    memcpy(kept + start, &work->lit[work->row_origin[z] + start],
           (size_t)(LIGHT_SIDE - 2 * start) * sizeof *kept);
    return kept;
}

/* One round, over the columns from which light of this level still reaches the chunk. Returns
 * whether anything was lit. */
TRM_FAST_3 static bool light_spread(light_slab *slab, int32_t level, uint8_t *nibbles) {
    light_work *const work = slab->work;
    const int32_t first_row = LIGHT_REACH - level + 1;
    const uint64_t *north = light_keep_row(work, first_row - 1, level);
    bool grew = false;
    for (int32_t z = first_row; z < LIGHT_SIDE - first_row; z++) {
        const uint64_t *const row = light_keep_row(work, z, level);
        const int32_t origin = work->row_origin[z];
        const int32_t south = work->row_origin[z + 1];
        const int32_t start = light_row_start(z, level - 1);
        for (int32_t x = start; x < LIGHT_SIDE - start; x++) {
            const uint64_t old = row[x];
            uint64_t reached =
                (old << 1 | old >> 1 | row[x - 1] | row[x + 1] | north[x] | work->lit[south + x]) &
                work->open[origin + x];
            if (work->next_source[origin + x] == level)
                reached |= light_take_sources(slab, x, z, level);
            if ((reached & ~old) == 0)
                continue;
            work->lit[origin + x] = old | reached;
            light_store(slab, x, z, reached & ~old, level, nibbles);
            grew = true;
        }
        north = row;
    }
    return grew;
}

/* Starts from the cells at full light. */
static void light_fill(light_slab *slab, uint8_t *nibbles) {
    const light_work *const work = slab->work;
    for (int32_t z = LIGHT_REACH; z < LIGHT_REACH + 16; z++)
        for (int32_t x = LIGHT_REACH; x < LIGHT_REACH + 16; x++)
            light_store(slab, x, z, work->lit[work->row_origin[z] + x], LIGHT_FULL, nibbles);
    for (int32_t level = LIGHT_FULL - 1; level > 0; level--)
        if (!light_spread(slab, level, nibbles) && slab->dim_columns == 0)
            return;
}

static bool light_chunks_match(const trm_chunk *const around[9]) {
    const trm_chunk *const middle = around[4];
    if (!middle || !middle->palette || middle->height % 16 != 0)
        return false;
    for (int32_t i = 0; i < 9; i++) {
        const trm_chunk *const chunk = around[i];
        if (chunk && (!chunk->blocks || !chunk->palette || chunk->min_y != middle->min_y ||
                      chunk->height != middle->height || chunk->dimension != middle->dimension))
            return false;
    }
    return true;
}

trm_status trm_light(const trm_chunk *const around[9], int32_t first, int32_t count, void *work,
                     uint8_t *sky, uint8_t *block) {
    if (!around || !work || !sky || !block || !light_chunks_match(around))
        return TRM_ERR_ARGUMENT;
    if (first < 0 || count < 0 || count > around[4]->height / 16 - first)
        return TRM_ERR_OUTSIDE;
    if ((uintptr_t)work % 8 != 0)
        return TRM_ERR_ARENA;

    light_slab slab = {.work = work, .around = around, .chunk_height = around[4]->height};
    const bool has_sky = around[4]->dimension == TRM_OVERWORLD;
    light_number_columns(slab.work);
    const int32_t open_from = has_sky ? light_find_sky_floors(&slab) : INT32_MAX;
    for (int32_t done = 0; done < count; done += 2) {
        const size_t offset = (size_t)done * LIGHT_SECTION_BYTES;
        const int32_t sections = trm_min(count - done, 2);
        slab.y = (first + done) * 16;
        slab.height = sections * 16;
        memset(block + offset, 0, (size_t)sections * LIGHT_SECTION_BYTES);
        memset(sky + offset, slab.y >= open_from ? 0xFF : 0,
               (size_t)sections * LIGHT_SECTION_BYTES);
        light_read_slab(&slab);
        if (slab.unknown != 0)
            return TRM_ERR_DATA;
        light_fill(&slab, block + offset);
        if (has_sky && slab.y < open_from) {
            light_open_sky(&slab);
            light_fill(&slab, sky + offset);
        }
    }
    return TRM_OK;
}
