/* What an export may replace. Each of these reports a refusal. */
#ifndef TOOLS_REPLACE_H
#define TOOLS_REPLACE_H

#include "tools/io/buffer.h"
#include "tools/io/report.h"

/* Two folder_guards: without --overwrite, and with it. */
outcome replace_nothing(const char *path, const char *name);
outcome replace_java_world(const char *path, const char *name);

/* Allows a file that is empty, starts with `our_start`, or is gzip with a name in .cw. The game
 * has saved one of the last kind, which sets `played`. */
outcome replace_classicube_world(const char *path, const byte_buffer *our_start, bool *played);

bool has_classicube_name(const char *path);

#endif
