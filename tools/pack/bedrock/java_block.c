#include "tools/pack/bedrock/java_block.h"

#include "tools/pack/bedrock/words.h"

#include <string.h>

const char *java_block_get(const java_block *block, const char *key) {
    for (size_t i = 0; i < block->count; i++)
        if (strcmp(block->properties[i].key, key) == 0)
            return block->properties[i].value;
    return NULL;
}

bool java_block_has(const java_block *block, const char *key, const char *value) {
    const char *const found = java_block_get(block, key);
    return found && strcmp(found, value) == 0;
}

void java_block_set(java_block *block, const char *key, const char *value) {
    size_t kept = 0;
    for (size_t i = 0; i < block->count; i++)
        if (strcmp(block->properties[i].key, key) != 0)
            block->properties[kept++] = block->properties[i];
    block->count = kept;
    if (!value || kept == JAVA_BLOCK_MAX_PROPERTIES) /* no block of the game has that many */
        return;
    size_t place = block->count++;
    for (; place > 0 && strcmp(block->properties[place - 1].key, key) > 0; place--)
        block->properties[place] = block->properties[place - 1];
    block->properties[place] = (java_property){key, value};
}

void java_block_assign(java_block *block, memory_pool *pool, const char *state) {
    trm_state_parts parts;
    if (!trm_parts_parse(&parts, state))
        return;
    block->name = pool_print(pool, "%s", parts.block);
    for (size_t i = 0; i < parts.count; i++)
        java_block_set(block, pool_print(pool, "%s", parts.properties[i].key),
                       pool_print(pool, "%s", parts.properties[i].value));
}

void java_block_spell(const java_block *block, byte_buffer *text) {
    text->count = 0;
    buffer_append_text(text, block->name);
    for (size_t i = 0; i < block->count; i++) {
        buffer_append_text(text, i == 0 ? "[" : ",");
        buffer_append_text(text, block->properties[i].key);
        buffer_append_text(text, "=");
        buffer_append_text(text, block->properties[i].value);
    }
    buffer_append_text(text, block->count > 0 ? "]" : "");
}

tree_value java_block_tree(const java_block *block, memory_pool *pool, const char *key) {
    tree_draft state = draft_object(pool, key);
    tree_draft properties = draft_object(pool, "Properties");
    draft_add(&state, tree_of_text("Name", with_game_namespace(pool, block->name)));
    for (size_t i = 0; i < block->count; i++)
        draft_add(&properties, tree_of_text(block->properties[i].key, block->properties[i].value));
    if (block->count > 0)
        draft_add(&state, properties.value);
    return state.value;
}
