/* Reads the types of functions, and of the pointers that they call, in GCC's dump of optimized
 * GIMPLE. A signature is text that is equal for equal lists of parameters. */
#ifndef FOOTPRINT_GIMPLE_H
#define FOOTPRINT_GIMPLE_H

typedef struct gimple_listener {
    void *context;
    void (*function)(void *context, const char *name, const char *signature);
    void (*pointer_call)(void *context, const char *signature); /* in the last function */
} gimple_listener;

/* `lines` ends with NULL. */
void gimple_read(char *const *lines, const gimple_listener *listener);

#endif
