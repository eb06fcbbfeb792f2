/* Measures the stack by painting it. Call the first two from one function, and between them only
 * what is to be measured. */
#ifndef CHECK_PAINT_H
#define CHECK_PAINT_H

#include <stdbool.h>
#include <stddef.h>

/* If not `wanted`, neither this nor the next paint_inspect does anything. */
void paint_stack(bool wanted);
void paint_inspect(void);

/* The most bytes that any inspection found in use. */
size_t paint_deepest(void);

#endif
