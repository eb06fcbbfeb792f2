#include "gen/block/palette.h"

#include "platform/platform.h"

typedef struct palette_copy {
    trm_palette palette;
    const char *names[256];
    trm_block_kind kinds[256];
} palette_copy;

_Static_assert(sizeof(palette_copy) <= TRM_PALETTE_BYTES, "the header promises enough");

const trm_palette *trm_copy_palette(const trm_palette *palette, void *memory) {
    palette_copy *copy = memory;
    memcpy(copy->names, palette->names, palette->count * sizeof *copy->names);
    memcpy(copy->kinds, palette->kinds, palette->count * sizeof *copy->kinds);
    copy->palette = (trm_palette){copy->names, copy->kinds, palette->count, palette->is_open};
    return &copy->palette;
}

const char *trm_block_name(const trm_palette *palette, trm_block block) {
    return block < palette->count ? palette->names[block] : NULL;
}
