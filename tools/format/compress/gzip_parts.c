#include "tools/format/compress/gzip_parts.h"

#include "tools/format/compress/checksum.h"
#include "tools/io/endian.h"

gzip_sum gzip_pack_part(deflate_stream *stream, const byte_buffer *plain, byte_buffer *packed) {
    packed->count = 0;
    deflate_begin(stream, DEFLATE_RAW, buffer_sink(packed));
    deflate_write(stream, plain->bytes, plain->count);
    deflate_finish_part(stream);
    return (gzip_sum){checksum_crc32(CRC32_START, plain->bytes, plain->count), plain->count};
}

bool gzip_join_begin(gzip_joiner *joiner, byte_sink sink) {
    static const uint8_t header[] = {0x1F, 0x8B, 8, 0, 0, 0, 0, 0, 0, 0xFF};
    *joiner = (gzip_joiner){sink, {CRC32_START, 0}};
    return sink_write(sink, header, sizeof header);
}

bool gzip_join_part(gzip_joiner *joiner, const byte_buffer *packed, gzip_sum sum) {
    joiner->sum.crc = checksum_crc32_join(joiner->sum.crc, sum.crc, sum.length);
    joiner->sum.length += sum.length;
    return sink_write(joiner->sink, packed->bytes, packed->count);
}

bool gzip_join_finish(gzip_joiner *joiner) {
    uint8_t ending[10] = {0x03, 0x00}; /* an empty last block, then the trailer */
    store_little32(ending + 2, joiner->sum.crc);
    store_little32(ending + 6, (uint32_t)joiner->sum.length);
    return sink_write(joiner->sink, ending, sizeof ending);
}
