#include "tools/pack/source/root.h"

#include <stdbool.h>
#include <string.h>

static bool starts_with(const char *text, const char *prefix) {
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

const char *pack_entry_name(const char *name) {
    while (name[0] == '/' || starts_with(name, "./"))
        name++;
    const bool is_litter = name[0] == '\0' || name[0] == '.' || name[strlen(name) - 1] == '/' ||
                           strstr(name, "/.") || starts_with(name, "__MACOSX/") ||
                           strstr(name, "/__MACOSX/");
    return is_litter ? NULL : name;
}

/* How well the rest of a name shows that a pack starts there; 0 if it does not. */
static int32_t root_evidence(const char *rest) {
    if (starts_with(rest, "data/") || starts_with(rest, "worldgen/"))
        return 2;
    return strcmp(rest, "pack.mcmeta") == 0 || strcmp(rest, "manifest.json") == 0;
}

static pack_root root_of(const char *name) {
    pack_root root = {.name = name};
    for (const char *slash = name; slash; root.depth++) {
        root.evidence = root_evidence(name + root.length);
        if (root.evidence > 0)
            return root;
        slash = strchr(name + root.length, '/');
        root.length = slash ? (size_t)(slash + 1 - name) : 0;
    }
    return (pack_root){.name = name};
}

root_search root_search_begin(void) {
    return (root_search){.best = {.name = "", .depth = SIZE_MAX}};
}

void root_search_add(root_search *search, const char *name) {
    const pack_root root = root_of(name);
    const pack_root best = search->best;
    if (root.evidence == 0 || root.depth > best.depth)
        return;
    if (root.depth < best.depth || root.evidence > best.evidence)
        *search = (root_search){.best = root};
    else if (root.evidence == best.evidence && strncmp(root.name, best.name, best.length) != 0)
        search->rival = root;
}
