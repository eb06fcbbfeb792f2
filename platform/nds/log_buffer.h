/* The DS's log, as the port writes it and the runner reads it. */
#ifndef TRM_NDS_LOG_BUFFER_H
#define TRM_NDS_LOG_BUFFER_H

#include <stdint.h>

#define NDS_LOG_MARK UINT32_C(0x54524D4C)

typedef struct nds_log_buffer {
    uint32_t mark[3]; /* NDS_LOG_MARK, its complement and its double; little-endian */
    char text[16384]; /* lines, then zeros */
} nds_log_buffer;

#endif
