/* The level's room for chunks: blobs of any size, which may move so that the gaps come together. */
#ifndef TRM_HEAP_H
#define TRM_HEAP_H

#include "platform/platform.h"

#include <stdbool.h>
#include <stdint.h>

/* An offset from the heap's base, or 0 for none. The variable that holds it must lie above the base
 * and stay where it is, for the heap changes it when the blob moves. */
typedef uint32_t trm_blob;

typedef struct trm_heap {
    uint8_t *base;
    uint32_t start, end;
    uint32_t cursor; /* the gap from which new blobs are cut, or any blob */
    uint32_t free_bytes;
} trm_heap;

typedef struct trm_blob_header {
    uint32_t bytes; /* with the header */
    uint32_t owner; /* the offset of the blob's variable, or 0 in a gap */
} trm_blob_header;

/* `base` is aligned as an arena, and the offsets are multiples of 8. */
void trm_open_heap(trm_heap *heap, uint8_t *base, uint32_t start, uint32_t end);

TRM_INLINE void *trm_blob_data(const trm_heap *heap, trm_blob blob) {
    return heap->base + blob;
}

TRM_INLINE uint32_t trm_blob_capacity(const trm_heap *heap, trm_blob blob) {
    const trm_blob_header *const data = trm_blob_data(heap, blob);
    return blob ? data[-1].bytes - (uint32_t)sizeof *data : 0;
}

/* The size of the gap that a blob of `bytes` takes. */
TRM_INLINE uint32_t trm_gap_for(uint32_t bytes) {
    return ((bytes + 7) & ~UINT32_C(7)) + (uint32_t)sizeof(trm_blob_header);
}

/* Makes, shrinks or grows a blob and keeps its contents. False, and nothing changes, if it fits
 * neither where it is nor in the gap at the cursor. */
bool trm_resize_blob(trm_heap *heap, trm_blob *blob, uint32_t bytes);

void trm_free_blob(trm_heap *heap, trm_blob *blob);

/* Frees `to`, and gives it the blob of `from`. */
void trm_hand_over_blob(trm_heap *heap, trm_blob *to, trm_blob *from);

/* The size of the gap at the cursor. */
uint32_t trm_cursor_gap(trm_heap *heap);

/* Moves the cursor to a gap of `gap` bytes, or else to the largest that it saw. These two return
 * about how many instructions they took. */
int32_t trm_seek_gap(trm_heap *heap, uint32_t gap);

/* Moves one blob across the gap at the cursor. Repeated, it gathers all free bytes there. */
int32_t trm_slide_blob(trm_heap *heap);

#endif
