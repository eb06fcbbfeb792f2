#include "tools/format/region.h"

#include "tools/io/endian.h"

#include <assert.h>

#define SECTOR_BYTES 4096
#define ZLIB_SCHEME 2
/* Map renderers skip a chunk whose time is 0. A fixed one keeps the files the same from run to run:
 * this is 2024-08-08, in seconds since 1970. */
#define CHUNK_TIME 1723075200

size_t region_assemble(byte_buffer *file, const byte_buffer chunks[REGION_CHUNKS]) {
    static const uint8_t zeros[SECTOR_BYTES];
    size_t present = 0;
    file->count = 0;
    buffer_append(file, zeros, SECTOR_BYTES); /* locations */
    buffer_append(file, zeros, SECTOR_BYTES); /* times of the last change */
    for (size_t slot = 0; slot < REGION_CHUNKS; slot++) {
        if (chunks[slot].count == 0)
            continue;
        const size_t first_sector = file->count / SECTOR_BYTES;
        uint8_t head[5] = {[4] = ZLIB_SCHEME};
        store_big32(head, (uint32_t)chunks[slot].count + 1);
        buffer_append(file, head, sizeof head);
        buffer_append(file, chunks[slot].bytes, chunks[slot].count);
        buffer_append(file, zeros, (SECTOR_BYTES - file->count % SECTOR_BYTES) % SECTOR_BYTES);
        const size_t sectors = file->count / SECTOR_BYTES - first_sector;
        assert(sectors <= UINT8_MAX);
        store_big32(file->bytes + 4 * slot, (uint32_t)(first_sector << 8 | sectors));
        store_big32(file->bytes + SECTOR_BYTES + 4 * slot, CHUNK_TIME);
        present++;
    }
    return present;
}
