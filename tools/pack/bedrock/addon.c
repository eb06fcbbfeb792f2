#include "tools/pack/bedrock/addon.h"

#include "gen/core/fixed.h"
#include "tools/pack/bedrock/contents.h"
#include "tools/pack/bedrock/translate.h"
#include "tools/pack/bedrock/words.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* A worldgen file says what it is and what it is called; its folder and name do not count. */
typedef struct worldgen_kind {
    const char *key, *java_folder;
    const tree_value *(*translate)(pack_files *addon, size_t file, memory_pool *pool);
} worldgen_kind;

static const worldgen_kind worldgen_kinds[] = {
    {BEDROCK_STRUCTURE, "worldgen/structure", bedrock_structure},
    {BEDROCK_SET, "worldgen/structure_set", bedrock_set},
    {BEDROCK_POOL, "worldgen/template_pool", bedrock_pool},
    {BEDROCK_PROCESSORS, "worldgen/processor_list", bedrock_processors},
};

static bool has_files_under(const pack_files *files, const char *prefix) {
    const pack_file_range range = pack_files_under(files, prefix);
    return range.first < range.end;
}

/* Some packs serve both editions; those are read as Java's. */
static bool is_addon(const pack_files *files) {
    if (has_files_under(files, "data/") && (pack_files_find(files, "pack.mcmeta") != PACK_NO_FILE ||
                                            !has_files_under(files, "worldgen/")))
        return false;
    const bool is_a_java_namespace = has_files_under(files, "worldgen/template_pool/") ||
                                     has_files_under(files, "worldgen/structure/");
    return (has_files_under(files, "worldgen/") && !is_a_java_namespace) ||
           pack_files_find(files, "manifest.json") != PACK_NO_FILE;
}

static const char *java_path(memory_pool *pool, const char *id, const char *folder,
                             const char *extension) {
    const char *const whole = with_game_namespace(pool, id);
    const size_t length = strcspn(whole, ":");
    return pool_print(pool, "data/%.*s/%s/%s.%s", (int)length, whole, folder, whole + length + 1,
                      extension);
}

static bool name_worldgen_file(pack_files *addon, const tree_value *root, memory_pool *pool,
                               pack_derived_file *file) {
    for (size_t i = 0; i < TRM_COUNT(worldgen_kinds); i++) {
        const worldgen_kind *const kind = &worldgen_kinds[i];
        const tree_value *const body = tree_get(root, kind->key);
        const char *const id = tree_text(tree_path(body, "description/identifier"), "");
        if (!body)
            continue;
        if (id[0] == '\0') {
            report("%s: line %" PRIu32 ", column %" PRIu32
                   ": \"%s\" needs a \"description\" with an \"identifier\"",
                   pack_files_label(addon, file->source), body->line, body->column, kind->key);
            return false;
        }
        file->name = java_path(pool, id, kind->java_folder, "json");
        file->translate = kind->translate;
        return true;
    }
    report(
        "warning: %s: this is no jigsaw structure, structure set, template pool or processor list",
        pack_files_label(addon, file->source));
    return true;
}

/* What has no counterpart keeps its name, so that a check can list it as unused. */
static bool derive_file(pack_files *addon, size_t index, memory_pool *pool,
                        pack_derived_file *file) {
    const char *const name = pack_files_name(addon, index);
    *file = (pack_derived_file){.name = name, .source = index};
    if (trm_name_matches(name, "structures/*.mcstructure structures/*.nbt")) {
        file->name =
            java_path(pool, bedrock_template_id(pool, strchr(name, '/') + 1), "structure", "nbt");
        file->translate = trm_name_matches(name, "*.nbt") ? NULL : bedrock_template;
    } else if (trm_name_matches(name, "loot_tables/*.json")) {
        file->name = java_path(pool, bedrock_loot_id(pool, name), "loot_table", "json");
        file->translate = bedrock_loot_table;
    } else if (trm_name_matches(name, "worldgen/*.json")) {
        memory_pool scratch = {0};
        const tree_value *const root = pack_files_read_json(addon, index, &scratch);
        const bool valid = root && name_worldgen_file(addon, root, pool, file);
        pool_free(&scratch);
        return valid;
    }
    return true;
}

pack_files *pack_files_as_java(pack_files *files) {
    if (!files || !is_addon(files))
        return files;
    memory_pool pool = {0};
    const size_t count = pack_files_count(files);
    pack_derived_file *const derived = pool_take(&pool, count, sizeof *derived);
    bool valid = true;
    for (size_t i = 0; i < count && valid; i++)
        valid = derive_file(files, i, &pool, &derived[i]);
    pack_files *const java = valid ? pack_files_derive(files, derived, count) : NULL;
    if (!valid)
        pack_files_close(files);
    pool_free(&pool);
    return java;
}
