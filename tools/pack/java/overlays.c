/* What pack.mcmeta says about which of a pack's files count. */
#include "tools/pack/compiler/parts.h"

#define DATA_FORMAT 48 /* of 1.21.1 */
#define MAX_OVERLAYS 256

/* One number, a list of two, or an object. */
static bool holds_our_format(const tree_value *formats) {
    const bool is_list = tree_is(formats, TREE_LIST);
    const tree_value *least = is_list ? tree_at(formats, 0) : tree_get(formats, "min_inclusive");
    const tree_value *most = is_list ? tree_at(formats, 1) : tree_get(formats, "max_inclusive");
    const int32_t only = tree_int32(formats, 0);
    return tree_int32(least, only) <= DATA_FORMAT && DATA_FORMAT <= tree_int32(most, only);
}

static void add_overlays(pack_compiler *compiler, pack_files *files, const tree_value *overlays) {
    const tree_value *entries = pack_list(compiler, overlays, "entries", MAX_OVERLAYS);
    name_map added = {0};
    for (size_t i = 0; i < tree_count(entries); i++) {
        const tree_value *entry = tree_at(entries, i);
        const char *name = tree_text(pack_field(compiler, entry, "directory", TREE_TEXT), "");
        if (!holds_our_format(tree_get(entry, "formats")) ||
            name_map_get(&added, name) != NAME_ABSENT)
            continue;
        name_map_put(&added, name, 1);
        resources_add(&compiler->resources, files,
                      pool_print(&compiler->scratch, "%s/data/", name));
    }
    name_map_free(&added);
}

void add_files(pack_compiler *compiler, pack_files *files) {
    const size_t before = compiler->resources.count;
    const size_t misnamed_before = compiler->resources.misnamed.count;
    const size_t file = pack_files_find(files, "pack.mcmeta");
    resources_add(&compiler->resources, files, "data/");
    if (file != PACK_NO_FILE && !compiler->failed) {
        const tree_value *root = pack_files_read_json(files, file, &compiler->scratch);
        compiler->failed = !root;
        compiler->file = pack_files_label(files, file);
        if (tree_get(root, "overlays"))
            add_overlays(compiler, files, tree_get(root, "overlays"));
        if (tree_count(tree_path(root, "filter/block")) > 0)
            pack_warn(compiler, tree_get(root, "filter"),
                      "the filter is not used, so earlier packs keep their files");
    }
    for (size_t i = misnamed_before; i < compiler->resources.misnamed.count; i++) {
        const name_entry *misnamed = &compiler->resources.misnamed.entries[i];
        compiler->file = misnamed->name;
        pack_warn(compiler, NULL, "it is skipped, as in the game; a %s must be named %s",
                  resource_kind_name((resource_kind)misnamed->value),
                  resource_pattern((resource_kind)misnamed->value, &compiler->scratch));
    }
    compiler->file = pack_files_path(files);
    if (compiler->resources.count == before)
        pack_warn(compiler, NULL, "it has no structure, nor anything that structures use");
    compiler->file = NULL;
    pool_free(&compiler->scratch);
}
