/* Biomes by name, as the masks of a structure. */
#include "gen/biome/biome.h"
#include "gen/core/fixed.h"
#include "tools/pack/compiler/parts.h"

#include <string.h>

/* A classic biome answers to its own name, and to that of the biome that it became. */
static bool answers_to(uint8_t biome, const char *id) {
    return strcmp(id, trm_biome_name(biome)) == 0 ||
           strcmp(id, trm_any_biome_name(trm_any_biome(biome)->successor)) == 0 ||
           (biome == TRM_TAIGA_HILLS && strcmp(id, "taiga") == 0);
}

/* The format has a bit for each id below 32, and from 64 to 127. */
static bool add_biome(trm_pack_biomes *biomes, const char *id) {
    uint32_t classic = 0;
    uint64_t modern = 0;
    for (int32_t biome = 0; biome < 32; biome++)
        if (trm_biome_name((uint8_t)biome) && answers_to((uint8_t)biome, id))
            classic |= UINT32_C(1) << biome;
    for (int32_t biome = TRM_FIRST_MODERN_BIOME; biome < TRM_FIRST_MODERN_BIOME + 64; biome++)
        if (trm_any_biome((uint8_t)biome) && strcmp(id, trm_any_biome_name((uint8_t)biome)) == 0)
            modern |= UINT64_C(1) << (biome - TRM_FIRST_MODERN_BIOME);
    biomes->classic |= (int32_t)classic;
    biomes->modern_low |= (int32_t)(uint32_t)modern;
    biomes->modern_high |= (int32_t)(uint32_t)(modern >> 32);
    return classic != 0 || modern != 0;
}

/* Frees the names. */
static trm_pack_biomes masks_of(pack_compiler *compiler, const tree_value *place, name_map *names) {
    trm_pack_biomes biomes = {0};
    for (size_t i = 0; i < names->count; i++) {
        const name_entry *entry = &names->entries[i];
        if (!add_biome(&biomes, entry->name) && entry->value &&
            strcmp(entry->name, "the_void") != 0)
            pack_warn(compiler, place, "no terrain has the biome %s%s", pack_namespace(entry->name),
                      entry->name);
    }
    name_map_free(names);
    return biomes;
}

trm_pack_biomes pack_tagged_biomes(pack_compiler *compiler, const char *tag) {
    name_map names = {0};
    pack_tag_members(compiler, RESOURCE_BIOME_TAG, NULL, tag, &names);
    return masks_of(compiler, NULL, &names);
}

trm_pack_biomes pack_biomes(pack_compiler *compiler, const tree_value *object, const char *key) {
    const tree_value *value = tree_get(object, key);
    const bool is_list = tree_is(value, TREE_LIST);
    name_map names = {0};
    for (size_t i = 0; i < (is_list ? tree_count(value) : 1) && !compiler->failed; i++) {
        const char *id = is_list ? pack_id_of(compiler, tree_at(value, i), "a biome")
                                 : pack_id(compiler, object, key);
        if (id[0] == '#')
            pack_tag_members(compiler, RESOURCE_BIOME_TAG, value, id, &names);
        else
            name_map_put(&names, id, 1);
    }
    return masks_of(compiler, value, &names);
}
