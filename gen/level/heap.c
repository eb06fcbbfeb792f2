#include "gen/level/heap.h"

#define HEAP_HEADER_BYTES ((uint32_t)sizeof(trm_blob_header))
#define MOST_BLOBS_SOUGHT 200 /* keeps a search short in a large heap; sliding still succeeds */
#define HEAP_BLOB_COST 30

static trm_blob_header *heap_header(const trm_heap *heap, uint32_t at) {
    return trm_blob_data(heap, at);
}

/* The size of the gap at a header, once those that follow it have been joined to it. */
static uint32_t join_gaps(trm_heap *heap, uint32_t at) {
    uint32_t end = at;
    while (end != heap->end && heap_header(heap, end)->owner == 0)
        end += heap_header(heap, end)->bytes;
    if (end != at)
        heap_header(heap, at)->bytes = end - at;
    if (heap->cursor > at && heap->cursor < end)
        heap->cursor = at;
    return end - at;
}

/* Of `span` bytes at a header, gives `bytes` to a blob and leaves the rest as a gap. */
static void cut_blob(trm_heap *heap, uint32_t at, uint32_t span, uint32_t bytes, trm_blob *blob) {
    *heap_header(heap, at) = (trm_blob_header){bytes, (uint32_t)((uint8_t *)blob - heap->base)};
    *blob = at + HEAP_HEADER_BYTES;
    if (bytes < span)
        *heap_header(heap, at + bytes) = (trm_blob_header){span - bytes, 0};
    if (heap->cursor >= at && heap->cursor < at + span)
        heap->cursor = bytes < span ? at + bytes : at;
}

void trm_open_heap(trm_heap *heap, uint8_t *base, uint32_t start, uint32_t end) {
    heap->base = base;
    heap->start = heap->cursor = start;
    heap->end = end;
    heap->free_bytes = end - start;
    *heap_header(heap, start) = (trm_blob_header){end - start, 0};
}

uint32_t trm_cursor_gap(trm_heap *heap) {
    return join_gaps(heap, heap->cursor);
}

void trm_free_blob(trm_heap *heap, trm_blob *blob) {
    if (!*blob)
        return;
    trm_blob_header *const header = heap_header(heap, *blob - HEAP_HEADER_BYTES);
    header->owner = 0;
    heap->free_bytes += header->bytes;
    *blob = 0;
}

void trm_hand_over_blob(trm_heap *heap, trm_blob *to, trm_blob *from) {
    trm_free_blob(heap, to);
    *to = *from;
    *from = 0;
    if (*to)
        heap_header(heap, *to - HEAP_HEADER_BYTES)->owner = (uint32_t)((uint8_t *)to - heap->base);
}

bool trm_resize_blob(trm_heap *heap, trm_blob *blob, uint32_t bytes) {
    const uint32_t wanted = trm_gap_for(bytes);
    if (*blob) {
        const uint32_t at = *blob - HEAP_HEADER_BYTES;
        const uint32_t own = heap_header(heap, at)->bytes;
        const uint32_t span = own + join_gaps(heap, at + own);
        if (wanted <= span) {
            heap->free_bytes += own - wanted;
            cut_blob(heap, at, span, wanted, blob);
            return true;
        }
    }
    const uint32_t gap = trm_cursor_gap(heap);
    if (gap < wanted)
        return false;
    trm_blob old = *blob;
    heap->free_bytes -= wanted;
    cut_blob(heap, heap->cursor, gap, wanted, blob);
    memcpy(trm_blob_data(heap, *blob), trm_blob_data(heap, old), trm_blob_capacity(heap, old));
    trm_free_blob(heap, &old);
    return true;
}

static uint32_t next_in_heap(const trm_heap *heap, uint32_t at) {
    const uint32_t next = at + heap_header(heap, at)->bytes;
    return next == heap->end ? heap->start : next;
}

int32_t trm_seek_gap(trm_heap *heap, uint32_t gap) {
    uint32_t largest = trm_cursor_gap(heap);
    uint32_t best = heap->cursor;
    int32_t seen = 1;
    for (uint32_t at = next_in_heap(heap, best);
         at != heap->cursor && largest < gap && seen < MOST_BLOBS_SOUGHT; seen++) {
        const uint32_t here = heap_header(heap, at)->owner ? 0 : join_gaps(heap, at);
        if (here > largest) {
            largest = here;
            best = at;
        }
        if (at == heap->cursor) /* it has been joined to this gap */
            break;
        at = next_in_heap(heap, at);
    }
    if (largest > trm_cursor_gap(heap))
        heap->cursor = best;
    return seen * HEAP_BLOB_COST;
}

int32_t trm_slide_blob(trm_heap *heap) {
    const uint32_t gap = trm_cursor_gap(heap);
    const uint32_t at = heap->cursor;
    if (gap == 0 || at + gap == heap->end) {
        heap->cursor = next_in_heap(heap, at);
        return HEAP_BLOB_COST;
    }
    const trm_blob_header moved = *heap_header(heap, at + gap);
    memmove(heap_header(heap, at) + 1, heap_header(heap, at + gap) + 1,
            moved.bytes - HEAP_HEADER_BYTES);
    cut_blob(heap, at, gap + moved.bytes, moved.bytes, trm_blob_data(heap, moved.owner));
    return 4 * HEAP_BLOB_COST + (int32_t)moved.bytes;
}
