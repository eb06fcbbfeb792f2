/* What the command line calls the library's enums. Each list ends with NULL. */
#ifndef TOOLS_NAMES_H
#define TOOLS_NAMES_H

extern const char *const dimension_names[];
extern const char *const edition_names[];
extern const char *const stage_names[];

#endif
