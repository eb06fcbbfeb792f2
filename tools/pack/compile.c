#include "tools/pack/compile.h"

#include "tools/pack/compiler/parts.h"
#include "tools/pack/sources.h"

#include <string.h>

bool pack_has_room(pack_compiler *compiler) {
    size_t bytes = compiler->builder.text.count;
    for (size_t table = 0; table < TRM_PACK_TABLE_COUNT; table++)
        bytes += compiler->builder.tables[table].count;
    if (bytes > PACK_MAX_TABLE_BYTES)
        pack_fail(compiler, NULL, "the packs grow beyond the limit of %zu MiB of tables",
                  PACK_MAX_TABLE_BYTES >> 20);
    return !compiler->failed;
}

const tree_value *pack_read(pack_compiler *compiler, pack_resource *resource, memory_pool *pool) {
    compiler->file = resource_label(resource);
    resource->is_used = true;
    if (strlen(resource->id) > TRM_PACK_MAX_ID_BYTES)
        pack_fail(compiler, NULL, "its name is longer than the limit of %d bytes for an id",
                  TRM_PACK_MAX_ID_BYTES);
    if (!pack_has_room(compiler) || resource->compiled)
        return NULL;
    const tree_value *root =
        resource->kind == RESOURCE_TEMPLATE
            ? pack_files_read_nbt(resource->files, resource->file, NBT_JAVA, pool)
            : pack_files_read_json(resource->files, resource->file, pool);
    compiler->failed = !root;
    return root;
}

void pack_warn_missing(pack_compiler *compiler, const tree_value *place, resource_kind kind,
                       const char *id) {
    pack_warn(compiler, place, "the %s %s%s%s is missing", resource_kind_name(kind),
              resource_is_tag(kind) ? "#" : "", pack_namespace(id), id);
    compiler->misses_the_game |= !strchr(id, ':');
}

/* Once, after all the warnings. */
static void suggest_the_jar(const pack_compiler *compiler) {
    if (compiler->misses_the_game && !compiler->failed &&
        !resources_find(&compiler->resources, RESOURCE_POOL, "empty"))
        report("if these packs build on the game's own files, give the game's jar before them");
}

/* Those that no structure reaches, too: a later pack may use them. */
static void compile_the_rest(pack_compiler *compiler) {
    memory_pool order = {0};
    for (const char **id = sorted_ids(&compiler->resources.by_id[RESOURCE_POOL], &order); *id; id++)
        pack_pool_name(compiler, *id);
    compile_pools(compiler);
    for (const char **id = sorted_ids(&compiler->resources.by_id[RESOURCE_TEMPLATE], &order);
         *id && !compiler->failed; id++) {
        pack_template(compiler, NULL, *id);
        pool_free(&compiler->scratch);
    }
    pool_free(&order);
}

/* A broken file is refused even where nothing asks for it, as it is by the game. */
static void read_the_rest(pack_compiler *compiler) {
    for (size_t i = 0; i < compiler->resources.count && !compiler->failed; i++) {
        pack_resource *resource = &compiler->resources.all[i];
        if (resource->is_used || resource->is_overridden)
            continue;
        pack_read(compiler, resource, &compiler->scratch);
        resource->is_used = false;
        pool_free(&compiler->scratch);
    }
}

static void sum_up(pack_compiler *compiler) {
    const name_map *files = compiler->resources.by_id;
    buffer_append_text(
        compiler->findings,
        pool_print(
            &compiler->scratch,
            "structures: %zu, sets: %zu, pools: %zu, templates: %zu; warnings: %zu, notes: %zu\n",
            files[RESOURCE_STRUCTURE].count, files[RESOURCE_SET].count, files[RESOURCE_POOL].count,
            files[RESOURCE_TEMPLATE].count, compiler->warnings, compiler->notes));
}

static void fill_tables(pack_compiler *compiler) {
    pack_pool_name(compiler, "empty");
    pack_state_named(compiler, "air");
    pack_state_named(compiler, "water");
    compile_structures(compiler);
    compile_sets(compiler);
    if (compiler->only)
        compile_pools(compiler);
    else
        compile_the_rest(compiler);
    compile_loot_tables(compiler);
    if (!compiler->only)
        read_the_rest(compiler);
    if (pack_has_room(compiler) && compiler->findings) {
        note_loose_ends(compiler);
        sum_up(compiler);
    }
}

static void free_compiler(pack_compiler *compiler) {
    builder_free(&compiler->builder);
    resources_free(&compiler->resources);
    for (size_t table = 0; table < TRM_PACK_TABLE_COUNT; table++)
        name_map_free(&compiler->indices[table]);
    name_map_free(&compiler->said);
    pool_free(&compiler->scratch);
}

bool pack_compile(const pack_layer *layers, size_t count, const pack_options *options,
                  byte_buffer *blob) {
    pack_compiler compiler = {
        .builder = builder_create(), .only = options->only, .findings = options->findings};
    for (size_t i = 0; i < count; i++) {
        if (layers[i].compiled.data)
            add_sources(&compiler, &layers[i]);
        else
            add_files(&compiler, layers[i].files);
    }
    fill_tables(&compiler);
    suggest_the_jar(&compiler);
    byte_buffer sources = {0};
    if (options->keeps_sources && !options->only)
        write_sources(&compiler, &sources);
    const bool compiled = !compiler.failed;
    if (compiled)
        builder_write(&compiler.builder, &sources, blob);
    buffer_free(&sources);
    free_compiler(&compiler);
    return compiled;
}
