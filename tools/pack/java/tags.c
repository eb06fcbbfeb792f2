/* A tag is the union of its files, from the last pack down to one that says "replace", and of the
 * game's own list beneath them all. Each tag is visited once, so cycles end. */
#include "tools/pack/compiler/parts.h"
#include "tools/pack/source/game_tags.h"
#include "tools/pack/source/patterns.h"

#include <string.h>

typedef struct tag_walk {
    pack_compiler *compiler;
    resource_kind kind;
    name_map tags; /* visited, or waiting */
    name_map *members;
} tag_walk;

static bool add_tag(tag_walk *walk, const tree_value *place, const char *tag, bool is_required) {
    if (resources_find(&walk->compiler->resources, walk->kind, tag) ||
        game_tag(walk->kind, tag, &walk->compiler->scratch)) {
        name_map_put(&walk->tags, tag, 1);
        return true;
    }
    if (is_required)
        pack_warn_missing(walk->compiler, place, walk->kind, tag);
    return false;
}

static void add_member(tag_walk *walk, const tree_value *place, const char *id, bool is_required) {
    if (id[0] == '#')
        add_tag(walk, place, pack_bare_id(id + 1), is_required);
    else if (name_map_get(walk->members, id) != 1)
        name_map_put(walk->members, id, is_required);
}

/* True if the file replaces all beneath it. */
static bool add_file(tag_walk *walk, pack_resource *resource) {
    pack_compiler *compiler = walk->compiler;
    memory_pool pool = {0};
    const tree_value *root = pack_read(compiler, resource, &pool);
    const tree_value *values = pack_field(compiler, root, "values", TREE_LIST);
    for (size_t i = 0; i < tree_count(values) && !compiler->failed; i++) {
        const tree_value *value = tree_at(values, i);
        const char *id = tree_is(value, TREE_OBJECT) ? pack_id(compiler, value, "id")
                                                     : pack_id_of(compiler, value, "a tag's value");
        add_member(walk, value, id, pack_flag(compiler, value, "required", true));
    }
    const bool replaces = pack_flag(compiler, root, "replace", false);
    pool_free(&pool);
    return replaces;
}

static void visit(tag_walk *walk, const char *tag) {
    const pack_resources *resources = &walk->compiler->resources;
    for (int32_t index = name_map_get(&resources->by_id[walk->kind], tag); index != NAME_ABSENT;
         index = resources->all[index].beneath)
        if (add_file(walk, &resources->all[index]))
            return;
    for (const char *rest = game_tag(walk->kind, tag, &walk->compiler->scratch);
         rest && *rest != '\0';)
        add_member(walk, NULL, take_pattern(&rest, &walk->compiler->scratch), true);
}

bool pack_tag_members(pack_compiler *compiler, resource_kind kind, const tree_value *place,
                      const char *tag, name_map *members) {
    const char *file = compiler->file;
    tag_walk walk = {compiler, kind, {0}, members};
    const bool is_known = add_tag(&walk, place, pack_bare_id(tag + (tag[0] == '#')), true);
    for (size_t i = 0; i < walk.tags.count && !compiler->failed; i++)
        visit(&walk, walk.tags.entries[i].name);
    name_map_free(&walk.tags);
    compiler->file = file;
    return is_known;
}
