#include "tools/export/java/structures.h"

#include "tools/export/java/java.h"
#include "tools/export/java/tags.h"
#include "tools/numbers.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct piece_kind {
    const char *structures, *names; /* patterns */
    const char *id;
    const char *tags; /* the game never builds the piece again, so they say that all is done */
} piece_kind;

#define DOOR "EntryDoor:OPENING"
#define TEMPLE "HPos:-1,"

/* The first row that fits counts. A piece that the game builds from a template takes its box from
 * that template, which we have not. So the last row borrows the one kind that is only a box. */
static const piece_kind piece_kinds[] = {
    {"stronghold", "start_stairs", "shstart", DOOR ",Source:1b"},
    {"stronghold", "prison", "shph", DOOR},
    {"stronghold", "left_turn", "shlt", DOOR},
    {"stronghold", "right_turn", "shrt", DOOR},
    {"stronghold", "room_crossing", "shrc", DOOR ",Type:0"},
    {"stronghold", "straight_stairs", "shssd", DOOR},
    {"stronghold", "spiral_stairs", "shsd", DOOR ",Source:0b"},
    {"stronghold", "five_crossing", "sh5c", DOOR},
    {"stronghold", "chest_corridor", "shcc", DOOR ",Chest:1b"},
    {"stronghold", "library", "shli", DOOR},
    {"stronghold", "portal_room", "shpr", DOOR ",Mob:1b"},
    {"stronghold", "filler_corridor", "shfc", DOOR},
    {"stronghold", "*", "shs", DOOR},
    {"mineshaft*", "room", "msroom", "MST:0,Entrances:[]"},
    {"mineshaft*", "crossing", "mscrossing", "MST:0,tf:0b,D:2"},
    {"mineshaft*", "stairs", "msstairs", "MST:0"},
    {"mineshaft*", "*", "mscorridor", "MST:0,hr:0b,sc:0b,hps:1b,Num:0"},
    {"fortress", "start bridge_crossing", "nebcr", ""},
    {"fortress", "bridge_straight", "nebs", ""},
    {"fortress", "bridge_end", "nebef", "Seed:0"},
    {"fortress", "room_crossing", "nerc", ""},
    {"fortress", "stairs_room", "nesr", ""},
    {"fortress", "blaze_throne", "nemt", "Mob:1b"},
    {"fortress", "castle_entrance", "nece", ""},
    {"fortress", "corridor_crossing", "nescsc", ""},
    {"fortress", "corridor_right_turn", "nescrt", "Chest:0b"},
    {"fortress", "corridor_left_turn", "nesclt", "Chest:0b"},
    {"fortress", "corridor_stairs", "neccs", ""},
    {"fortress", "corridor_balcony", "nectb", ""},
    {"fortress", "wart_room", "necsr", ""},
    {"fortress", "*", "nesc", ""},
    {"desert_pyramid", "*", "tedp", TEMPLE "Width:21,Height:15,Depth:21"},
    {"jungle_pyramid", "*", "tejp", TEMPLE "Width:12,Height:10,Depth:15"},
    {"swamp_hut", "*", "tesh", TEMPLE "Width:7,Height:7,Depth:9,Witch:1b,Cat:1b"},
    {"monument", "*", "omb", "O:2"},
    {"*", "*", "btp", ""},
};

static void write_piece(nbt_writer *nbt, const char *structure, const trm_piece *piece) {
    const piece_kind *kind = piece_kinds;
    while (!trm_name_matches(structure, kind->structures) ||
           !trm_name_matches(piece->name, kind->names))
        kind++;
    const trm_box box = piece->box;
    memory_pool pool = {0};
    tree_draft tags = draft_object(&pool, "");
    set_id(&tags, "id", kind->id);
    draft_snbt(&tags,
               "BB:[I;%" PRId32 ",%" PRId32 ",%" PRId32 ",%" PRId32 ",%" PRId32 ",%" PRId32 "],"
               "GD:0,O:-1,%s",
               box.x0, box.y0, box.z0, box.x1, box.y1, box.z1, kind->tags);
    write_element(nbt, &tags);
}

static const char *full_id(const listed_start *listed, char key[JAVA_MAX_KEY_BYTES]) {
    snprintf(key, JAVA_MAX_KEY_BYTES, "minecraft:%s", listed->id);
    return key;
}

/* The game saves a monument as its building alone, and makes up the rooms when it loads it. */
static void write_start(nbt_writer *nbt, const start_list *list, const listed_start *listed) {
    char key[JAVA_MAX_KEY_BYTES];
    const size_t count = strcmp(listed->id, "monument") == 0 ? 1 : listed->start.piece_count;
    nbt_open_compound(nbt, full_id(listed, key));
    nbt_id(nbt, "id", listed->id);
    nbt_int(nbt, "ChunkX", listed->start.chunk_x);
    nbt_int(nbt, "ChunkZ", listed->start.chunk_z);
    nbt_int(nbt, "references", 0);
    nbt_open_list(nbt, "Children");
    for (size_t i = 0; i < count; i++)
        write_piece(nbt, listed->id, piece_at(list, listed, i));
    nbt_close_list(nbt);
    nbt_close_compound(nbt);
}

static bool refers_to(const trm_chunk *chunk, const listed_start *listed) {
    const trm_start *const start = &listed->start;
    return listed->id && touches_chunk(start->blocks, chunk) &&
           abs(chunk->x - start->chunk_x) <= REFERENCE_REACH &&
           abs(chunk->z - start->chunk_z) <= REFERENCE_REACH;
}

/* All references of one kind are written together, when the first of them is met. */
static void write_references(nbt_writer *nbt, const start_list *list, size_t met,
                             const trm_chunk *chunk) {
    char key[JAVA_MAX_KEY_BYTES];
    byte_buffer chunks = {0};
    for (size_t i = 0; i < start_count(list); i++) {
        const listed_start *const listed = start_at(list, i);
        if (!refers_to(chunk, listed) || strcmp(listed->id, start_at(list, met)->id) != 0)
            continue;
        if (i < met)
            return;
        const uint64_t packed =
            (uint64_t)(uint32_t)listed->start.chunk_z << 32 | (uint32_t)listed->start.chunk_x;
        buffer_append(&chunks, &packed, sizeof packed);
    }
    nbt_longs(nbt, full_id(start_at(list, met), key), (const void *)chunks.bytes,
              chunks.count / sizeof(uint64_t));
    buffer_free(&chunks);
}

void java_write_structures(nbt_writer *nbt, const start_list *list, const trm_chunk *chunk) {
    nbt_open_compound(nbt, "structures");
    nbt_open_compound(nbt, "starts");
    for (size_t i = 0; i < start_count(list); i++) {
        const listed_start *const listed = start_at(list, i);
        if (listed->id && listed->start.chunk_x == chunk->x && listed->start.chunk_z == chunk->z)
            write_start(nbt, list, listed);
    }
    nbt_close_compound(nbt);
    nbt_open_compound(nbt, "References");
    for (size_t i = 0; i < start_count(list); i++)
        if (refers_to(chunk, start_at(list, i)))
            write_references(nbt, list, i, chunk);
    nbt_close_compound(nbt);
    nbt_close_compound(nbt);
}
