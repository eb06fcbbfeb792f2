/* Finds where a pack starts among the names of an archive or folder. */
#ifndef TOOLS_PACK_ROOT_H
#define TOOLS_PACK_ROOT_H

#include <stddef.h>
#include <stdint.h>

/* Without a leading "/" or "./". NULL for a folder, a hidden name, "..", and what macOS adds. */
const char *pack_entry_name(const char *name);

typedef struct pack_root {
    const char *name; /* of a file under it */
    size_t length;    /* of the folders around the pack, with their slashes */
    int32_t evidence;
    size_t depth;
} pack_root;

/* The outermost folder that looks like a pack. Resource packs beside it have less evidence. */
typedef struct root_search {
    pack_root best;
    pack_root rival; /* with a name only if another folder is as good */
} root_search;

root_search root_search_begin(void);
void root_search_add(root_search *search, const char *name);

#endif
