/* Slow, strict readers of deflate and PNG that share no logic with the writers. They fail the
 * running test on anything malformed. */
#ifndef TESTS_CLI_DECODE_H
#define TESTS_CLI_DECODE_H

#include "tools/format/compress/deflate.h"
#include "tools/io/buffer.h"

byte_buffer decode_deflate(deflate_wrapper wrapper, const uint8_t *bytes, size_t count);

typedef struct decoded_picture {
    size_t width, height;
    byte_buffer pixels;   /* red, green, blue */
    uint32_t filters_met; /* a bit for each */
} decoded_picture;

decoded_picture decode_png(const void *file, size_t count);

#endif
