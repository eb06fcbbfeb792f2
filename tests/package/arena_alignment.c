/* Compiles only where an arena in a struct has the alignment that trm_open asks for. */
#include <terrarium.h>

typedef struct game {
    char paused;
    TRM_ARENA(memory, 100);
} game;

typedef char arena_is_aligned[offsetof(game, memory) == 8 ? 1 : -1];
