#include "tools/export/java/tags.h"

#include "tools/format/nbt_reader.h"

void set_defaults(tree_draft *tags, const char *id, const default_tags *rows, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (trm_name_matches(id, rows[i].ids))
            draft_snbt(tags, "%s", rows[i].snbt);
}

void set_id(tree_draft *tags, const char *key, const char *name) {
    draft_snbt(tags, "%s:%s", key, snbt_id(tags->pool, name));
}

void set_coordinates(tree_draft *tags, const char *x, const char *y, const char *z,
                     trm_position at) {
    draft_set(tags, tree_of_integer(x, TAG_INT, at.x));
    draft_set(tags, tree_of_integer(y, TAG_INT, at.y));
    draft_set(tags, tree_of_integer(z, TAG_INT, at.z));
}

const tree_value *read_pack_tags(memory_pool *pool, const trm_tags *tags) {
    read_error error;
    return tags->nbt ? nbt_read_members(pool, tags->nbt, tags->bytes, &error) : NULL;
}

void write_element(nbt_writer *nbt, tree_draft *tags) {
    nbt_open_compound(nbt, NULL);
    for (size_t i = 0; i < tags->value.count; i++)
        tree_write_nbt(nbt->out, tags->items[i].key, &tags->items[i]);
    nbt_close_compound(nbt);
    pool_free(tags->pool);
}
