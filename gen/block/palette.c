#include "gen/block/classic_blocks.h"
#include "platform/platform.h"

typedef struct palette_copy {
    trm_palette palette;
    const char *names[256];
    trm_block_kind kinds[256];
} palette_copy;

_Static_assert(sizeof(palette_copy) <= TRM_PALETTE_BYTES, "the header promises enough");

const trm_palette *trm_copy_palette(const trm_palette *palette, void *memory) {
    palette_copy *copy = memory;
    if (!palette || !copy || (uintptr_t)memory % _Alignof(palette_copy) != 0)
        return NULL;
    memcpy(copy->names, palette->names, palette->count * sizeof *copy->names);
    memcpy(copy->kinds, palette->kinds, palette->count * sizeof *copy->kinds);
    copy->palette = *palette;
    copy->palette.names = copy->names;
    copy->palette.kinds = copy->kinds;
    return &copy->palette;
}

size_t trm_palette_size(const trm_palette *palette) {
    return palette ? palette->count : 0;
}

const char *trm_block_name(const trm_palette *palette, trm_block block) {
    return block < trm_palette_size(palette) ? palette->names[block] : NULL;
}

trm_block_kind trm_palette_kind(const trm_palette *palette, trm_block block) {
    return block < trm_palette_size(palette) ? palette->kinds[block] : TRM_UNKNOWN_KIND;
}

trm_state trm_palette_state(const trm_palette *palette, trm_block block) {
    if (block >= trm_palette_size(palette))
        return TRM_NO_STATE;
    return palette->state_named ? palette->state_named(palette->names[block])
                                : trm_classic_states[block];
}

trm_status trm_palette_find(const trm_palette *palette, trm_state state, trm_block *block) {
    if (!palette || !block)
        return TRM_ERR_ARGUMENT;
    for (size_t i = 0; i < palette->count && state != TRM_NO_STATE; i++) {
        if (trm_palette_state(palette, (trm_block)i) == state) {
            *block = (trm_block)i;
            return TRM_OK;
        }
    }
    return TRM_ERR_NOT_FOUND;
}
