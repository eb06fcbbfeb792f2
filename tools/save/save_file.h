/* A level's save as a file: an image of the flash, or an emulator's .sav. */
#ifndef TOOLS_SAVE_FILE_H
#define TOOLS_SAVE_FILE_H

#include "gen/level/save/save_settings.h"
#include "tools/io/report.h"

typedef struct saved_edit {
    uint64_t key;
    uint32_t order; /* of writing */
    trm_state state;
} saved_edit;

typedef struct save_file {
    trm_save_settings settings;
    saved_edit *edits; /* the last for each block, in the order of their keys */
    size_t edit_count;
} save_file;

outcome save_file_read(save_file *save, const char *path);
void save_file_free(save_file *save);

/* The edits of one chunk; returns how many. */
size_t save_file_chunk(const save_file *save, const trm_chunk *chunk, const saved_edit **edits);

#endif
