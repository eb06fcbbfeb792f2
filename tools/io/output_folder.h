/* An output folder that is built elsewhere and put in place when it is whole.
 *
 * NAME is built in `new` of a stage: .NAME.unfinished beside it or, where no file can move from
 * there (a mount point), a hidden folder within. A folder that exists stays, with its mode and
 * whoever stands in it, and its entries are exchanged:
 *
 *     NAME/... -> leaving/...    then    leaving -> old    then    new/... -> NAME/...
 *
 * If the program is killed, the next one undoes the first step or completes the last. `old` is
 * removed if it is as this program wrote it, and otherwise kept under a name that the user is told.
 */
#ifndef TOOLS_OUTPUT_FOLDER_H
#define TOOLS_OUTPUT_FOLDER_H

#include "tools/io/paths.h"
#include "tools/io/report.h"

/* Decides whether what exists at `path` may go, and reports why not. */
typedef outcome folder_guard(const char *path, const char *name);

typedef struct output_folder {
    const char *name; /* as the user gave it */
    folder_guard *may_replace;
    byte_buffer target, stage, fresh, leaving, former, lock_path; /* paths */
    int lock;
    uint64_t sum; /* of folder_sum.h */
} output_folder;

/* Until the folder is closed, signals wait: ask interrupt_pending now and then. */
outcome folder_open(output_folder *folder, const char *path, folder_guard *may_replace);

/* Writes a whole file at a relative path, once, and makes the folders on the way. */
outcome folder_write(output_folder *folder, const char *path, const byte_buffer *contents);

/* Puts the folder in place if `work` went well, and removes it otherwise. */
outcome folder_close(output_folder *folder, outcome work);

/* The folder's own name: the last part of its path, with links followed. */
const char *folder_base_name(output_folder *folder);

/* Appends a folder's entries as list_folder does, but for a stage and a volume's lost+found. */
bool folder_contents(const char *path, byte_buffer *names);

#endif
