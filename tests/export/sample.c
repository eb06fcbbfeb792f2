/* Prints lines of JSON for check.js. First the palette with its old ids, the modern states and
 * those of the built-in structures; then chunks that jumble all blocks and biomes, each as `chunk`
 * would print it and then as NBT in hex. */
#include "gen/biome/biome.h"
#include "gen/core/random.h"
#include "gen/modern/features/feature_blocks.h"
#include "structures/sets/registry.h"
#include "tools/export/java/chunk.h"
#include "tools/format/chunk_json.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define HEIGHT 128

static void print_palette(void) {
    for (size_t block = 0; block < TRM_BLOCK_COUNT; block++)
        printf("%c{\"state\":\"%s\",\"legacy\":%d}", block ? ',' : '[',
               trm_classic_palette.names[block], trm_legacy_ids[block]);
    puts("]");
}

static void print_modern_states(void) {
    for (uint16_t row = TRM_BLOCK_COUNT; row < (uint16_t)TRM_LEGEND_ROWS; row++)
        printf("%c\"%s\"", row > TRM_BLOCK_COUNT ? ',' : '[', trm_name_of_row(row));
    puts("]");
}

static void print_row(uint16_t row, const trm_legend_entry *entry) {
    const trm_entity *const entity = entry->entity;
    printf(",{\"state\":\"%s\"", trm_name_of_row(row));
    if (entity)
        printf(",\"%s\":\"%s\",\"variant\":\"%s\"",
               entry->meaning == TRM_MEANS_MOB ? "mob" : "entity", entity->id,
               entity->variant ? entity->variant : "");
    putchar('}');
}

static void print_legend(const trm_legend *legend) {
    for (; legend; legend = legend->base) {
        for (size_t i = 0; i < legend->count; i++) {
            const trm_legend_entry *const entry = &legend->entries[i];
            if (entry->meaning > TRM_MEANS_MOB)
                continue;
            print_row(entry->row, entry);
            if (entry->flooded)
                print_row(entry->flooded, entry);
        }
    }
}

static void print_built_in_legends(void) {
    printf("[{\"state\":\"air\"}");
    for (size_t i = 0; i < TRM_MODERN_TYPES; i++) {
        const trm_type_record *const type = &trm_game_catalogue.types[i];
        if (type->blueprint)
            print_legend(type->blueprint->legend);
        for (size_t style = 0; type->family && style < TRM_MAX_STYLES; style++)
            print_legend(type->family->legends[style]);
    }
    puts("]");
}

/* From few kinds of block to all, so that sections need each width of index. The last section has
 * only blocks that join. */
static void jumble(trm_block *blocks, const join_block *table) {
    static const int32_t kinds[HEIGHT / 16] = {1, 3, 17, 33, 65, 256, 256, 256};
    trm_random random = trm_random_from(1);
    for (int32_t i = 0; i < 256 * HEIGHT; i++) {
        const int32_t section = i % HEIGHT / 16;
        do
            blocks[i] =
                (trm_block)trm_random_below(&random, trm_min(kinds[section], TRM_BLOCK_COUNT));
        while (section == HEIGHT / 16 - 1 && !can_join(&table[blocks[i]]));
    }
}

int main(void) {
    static trm_block blocks[256 * HEIGHT];
    static section_work work;
    uint8_t biomes[256];
    join_block *const table = blocks_of_palette(&trm_classic_palette);
    const trm_chunk chunk = {.height = HEIGHT,
                             .stage = TRM_STAGE_FULL,
                             .palette = &trm_classic_palette,
                             .blocks = blocks,
                             .biomes = biomes};
    const start_list no_starts = {0};
    const java_chunk source = {{.chunks[4] = &chunk, .blocks[4] = table}, .starts = &no_starts};
    byte_buffer out = {0};
    print_palette();
    print_modern_states();
    print_built_in_legends();
    jumble(blocks, table);
    for (int32_t first = 0; first < TRM_BIOME_COUNT; first += 16) {
        for (int32_t i = 0; i < 256; i++)
            biomes[i] = (uint8_t)((first + i / 64 * 4 + i % 16 / 4) % TRM_BIOME_COUNT);
        out.count = 0;
        chunk_json_append(&out, &chunk);
        fputs(buffer_text(&out), stdout);
        out.count = 0;
        java_append_chunk(&out, &source, &work);
        putchar('"');
        for (size_t i = 0; i < out.count; i++)
            printf("%02x", out.bytes[i]);
        puts("\"");
    }
    buffer_free(&out);
    free(table);
    return fflush(stdout) == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
