/* The alphabets of RFC 1951. */
#ifndef TOOLS_DEFLATE_SYMBOLS_H
#define TOOLS_DEFLATE_SYMBOLS_H

#include <stdint.h>

#define END_OF_BLOCK 256
#define FIRST_LENGTH_SYMBOL 257
#define LITERAL_SYMBOLS 286
#define DISTANCE_SYMBOLS 30
#define HEADER_SYMBOLS 19

typedef enum block_form { FORM_STORED, FORM_FIXED, FORM_DYNAMIC } block_form;
typedef enum header_repeat { REPEAT_LAST = 16, REPEAT_FEW_ZEROS, REPEAT_MANY_ZEROS } header_repeat;

static const uint8_t header_order[HEADER_SYMBOLS] = {16, 17, 18, 0, 8,  7, 9,  6, 10, 5,
                                                     11, 4,  12, 3, 13, 2, 14, 1, 15};

#endif
