#ifndef CHECK_MEMORY_FUNCTIONS_H
#define CHECK_MEMORY_FUNCTIONS_H

#include <stdbool.h>

/* Tries the port's memcpy, memmove, memset and memcmp at every alignment and overlap. */
bool memory_functions_work(void);

#endif
