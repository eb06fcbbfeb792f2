#include "tools/export/java/structures.h"

#include "gen/world/world.h"
#include "tools/export/java/java.h"

#include <string.h>

/* In chunks. The game drops a reference to a start that is further away. */
#define REFERENCE_REACH 8

typedef struct listed_start {
    trm_start start;
    const char *id;
    size_t first_piece; /* only a start within the tile has its pieces listed */
} listed_start;

typedef struct piece_id {
    trm_structure_type type;
    const char *name; /* NULL for all other pieces of the type */
    const char *id;
} piece_id;

static const char *const structure_ids[TRM_CONSOLE_TYPES] = {
    [TRM_VILLAGE] = "village_plains",        [TRM_STRONGHOLD] = "stronghold",
    [TRM_MINESHAFT] = "mineshaft",           [TRM_FORTRESS] = "fortress",
    [TRM_DESERT_PYRAMID] = "desert_pyramid", [TRM_JUNGLE_TEMPLE] = "jungle_pyramid",
    [TRM_WITCH_HUT] = "swamp_hut",
};

static const piece_id piece_ids[] = {
    {TRM_STRONGHOLD, "start_stairs", "shstart"},
    {TRM_STRONGHOLD, "prison", "shph"},
    {TRM_STRONGHOLD, "left_turn", "shlt"},
    {TRM_STRONGHOLD, "room_crossing", "shrc"},
    {TRM_STRONGHOLD, "straight_stairs", "shssd"},
    {TRM_STRONGHOLD, "spiral_stairs", "shsd"},
    {TRM_STRONGHOLD, "five_crossing", "sh5c"},
    {TRM_STRONGHOLD, "chest_corridor", "shcc"},
    {TRM_STRONGHOLD, "library", "shli"},
    {TRM_STRONGHOLD, "portal_room", "shpr"},
    {TRM_STRONGHOLD, "filler_corridor", "shfc"},
    {TRM_STRONGHOLD, NULL, "shs"},
    {TRM_MINESHAFT, "room", "msroom"},
    {TRM_MINESHAFT, "crossing", "mscrossing"},
    {TRM_MINESHAFT, "stairs", "msstairs"},
    {TRM_MINESHAFT, NULL, "mscorridor"},
    {TRM_FORTRESS, "start", "nestart"},
    {TRM_FORTRESS, "bridge_crossing", "nebcr"},
    {TRM_FORTRESS, "bridge_straight", "nebs"},
    {TRM_FORTRESS, "bridge_end", "nebef"},
    {TRM_FORTRESS, "room_crossing", "nerc"},
    {TRM_FORTRESS, "stairs_room", "nesr"},
    {TRM_FORTRESS, "blaze_throne", "nemt"},
    {TRM_FORTRESS, "castle_entrance", "nece"},
    {TRM_FORTRESS, "corridor_crossing", "nescsc"},
    {TRM_FORTRESS, "corridor_right_turn", "nescrt"},
    {TRM_FORTRESS, "corridor_left_turn", "nesclt"},
    {TRM_FORTRESS, "corridor_stairs", "neccs"},
    {TRM_FORTRESS, "corridor_balcony", "nectb"},
    {TRM_FORTRESS, "wart_room", "necsr"},
    {TRM_FORTRESS, NULL, "nesc"},
    {TRM_DESERT_PYRAMID, NULL, "tedp"},
    {TRM_JUNGLE_TEMPLE, NULL, "tejp"},
    {TRM_WITCH_HUT, NULL, "tesh"},
};

typedef struct start_search {
    start_list *list;
    trm_world *world;
    chunk_area tile;
    trm_status status;
} start_search;

static const char *structure_id(trm_world *world, const trm_start *start) {
    uint8_t biome = 0;
    if (world->config.terrain->min_y < 0 || start->type >= TRM_CONSOLE_TYPES)
        return trm_structure_name(&world->config, start->type);
    const bool in_desert = start->type == TRM_VILLAGE &&
                           trm_biome_at(world, TRM_OVERWORLD, start->position.x, start->position.z,
                                        &biome) == TRM_OK &&
                           strstr(trm_biome_name(biome), "desert");
    return in_desert ? "village_desert" : structure_ids[start->type];
}

static bool list_start(void *context, const trm_start *start) {
    start_search *const search = context;
    start_list *const list = search->list;
    const listed_start listed = {*start, structure_id(search->world, start),
                                 list->pieces.count / sizeof(trm_piece)};
    buffer_append(&list->starts, &listed, sizeof listed);
    if (!area_holds(search->tile, (chunk_position){start->chunk_x, start->chunk_z}))
        return true;
    for (uint16_t i = 0; i < start->piece_count && search->status == TRM_OK; i++) {
        trm_piece piece = {0};
        search->status = trm_start_piece(search->world, &listed.start, i, &piece);
        buffer_append(&list->pieces, &piece, sizeof piece);
    }
    return search->status == TRM_OK;
}

outcome start_list_fill(start_list *list, trm_world *world, trm_dimension dimension,
                        chunk_area tile, chunk_area exported) {
    const trm_area near = {trm_max(tile.first.x - REFERENCE_REACH, exported.first.x),
                           trm_max(tile.first.z - REFERENCE_REACH, exported.first.z),
                           trm_min(tile.last.x + REFERENCE_REACH, exported.last.x),
                           trm_min(tile.last.z + REFERENCE_REACH, exported.last.z)};
    start_search search = {list, world, tile, TRM_OK};
    list->starts.count = list->pieces.count = 0;
    trm_status status =
        trm_each_start(world, dimension, TRM_ANY_STRUCTURE, &near, list_start, &search);
    status = status == TRM_OK ? search.status : status;
    return status == TRM_OK ? OUTCOME_OK
                            : FAIL("cannot list the structures: %s", trm_status_text(status));
}

void start_list_free(start_list *list) {
    buffer_free(&list->starts);
    buffer_free(&list->pieces);
}

/* What the game builds from templates needs none here: a piece without one is only its box. */
static void write_empty_jigsaw(nbt_writer *nbt, trm_box box) {
    nbt_id(nbt, "id", "jigsaw");
    nbt_int(nbt, "PosX", box.x0);
    nbt_int(nbt, "PosY", box.y0);
    nbt_int(nbt, "PosZ", box.z0);
    nbt_int(nbt, "ground_level_delta", 1);
    nbt_string(nbt, "rotation", "NONE");
    nbt_empty_list(nbt, "junctions");
    nbt_open_compound(nbt, "pool_element");
    nbt_id(nbt, "element_type", "empty_pool_element");
    nbt_close_compound(nbt);
}

static const char *id_of_piece(trm_structure_type type, const char *name) {
    for (size_t i = 0; i < TRM_COUNT(piece_ids); i++)
        if (piece_ids[i].type == type &&
            (!piece_ids[i].name || strcmp(piece_ids[i].name, name) == 0))
            return piece_ids[i].id;
    return NULL;
}

/* The game never builds these again, so it needs little more than their boxes. */
static void write_piece(nbt_writer *nbt, trm_structure_type type, const trm_piece *piece) {
    const trm_box box = piece->box;
    const char *const id = id_of_piece(type, piece->name);
    nbt_open_compound(nbt, NULL);
    if (id)
        nbt_id(nbt, "id", id);
    else
        write_empty_jigsaw(nbt, box);
    nbt_ints(nbt, "BB", (const int32_t[]){box.x0, box.y0, box.z0, box.x1, box.y1, box.z1}, 6);
    nbt_int(nbt, "GD", 0);
    nbt_int(nbt, "O", -1);
    if (type == TRM_STRONGHOLD)
        nbt_string(nbt, "EntryDoor", "OPENING");
    nbt_close_compound(nbt);
}

/* A pack's ids have their namespace, and may be long. */
static byte_buffer full_id(const listed_start *listed) {
    byte_buffer id = {0};
    buffer_append_text(&id, strchr(listed->id, ':') ? "" : "minecraft:");
    buffer_append_text(&id, listed->id);
    return id;
}

static void write_start(nbt_writer *nbt, const start_list *list, const listed_start *listed) {
    const trm_piece *const pieces = (const void *)list->pieces.bytes;
    byte_buffer id = full_id(listed);
    nbt_open_compound(nbt, buffer_text(&id));
    nbt_string(nbt, "id", buffer_text(&id));
    buffer_free(&id);
    nbt_int(nbt, "ChunkX", listed->start.chunk_x);
    nbt_int(nbt, "ChunkZ", listed->start.chunk_z);
    nbt_int(nbt, "references", 0);
    const bool is_mesa_mine = strcmp(listed->id, "mineshaft_mesa") == 0;
    nbt_open_list(nbt, "Children");
    for (size_t i = 0; i < listed->start.piece_count; i++)
        write_piece(nbt, is_mesa_mine ? TRM_MINESHAFT : listed->start.type,
                    &pieces[listed->first_piece + i]);
    nbt_close_list(nbt);
    nbt_close_compound(nbt);
}

static bool refers_to(const trm_chunk *chunk, const trm_start *start) {
    const trm_area blocks = start->blocks;
    return chunk->x >= blocks.x0 >> 4 && chunk->x <= blocks.x1 >> 4 && chunk->z >= blocks.z0 >> 4 &&
           chunk->z <= blocks.z1 >> 4 && trm_abs(chunk->x - start->chunk_x) <= REFERENCE_REACH &&
           trm_abs(chunk->z - start->chunk_z) <= REFERENCE_REACH;
}

/* All references of one kind are written together, when the first of them is met. */
static void write_references(nbt_writer *nbt, const listed_start *starts, size_t count, size_t met,
                             const trm_chunk *chunk) {
    byte_buffer chunks = {0};
    for (size_t i = 0; i < count; i++) {
        const trm_start *const start = &starts[i].start;
        if (strcmp(starts[i].id, starts[met].id) != 0 || !refers_to(chunk, start))
            continue;
        if (i < met)
            return;
        const uint64_t packed = (uint64_t)(uint32_t)start->chunk_z << 32 | (uint32_t)start->chunk_x;
        buffer_append(&chunks, &packed, sizeof packed);
    }
    byte_buffer id = full_id(&starts[met]);
    nbt_longs(nbt, buffer_text(&id), (const void *)chunks.bytes, chunks.count / sizeof(uint64_t));
    buffer_free(&id);
    buffer_free(&chunks);
}

void java_write_structures(nbt_writer *nbt, const start_list *list, const trm_chunk *chunk) {
    const listed_start *const starts = (const void *)list->starts.bytes;
    const size_t count = list->starts.count / sizeof *starts;
    nbt_open_compound(nbt, "structures");
    nbt_open_compound(nbt, "starts");
    for (size_t i = 0; i < count; i++)
        if (starts[i].start.chunk_x == chunk->x && starts[i].start.chunk_z == chunk->z)
            write_start(nbt, list, &starts[i]);
    nbt_close_compound(nbt);
    nbt_open_compound(nbt, "References");
    for (size_t i = 0; i < count; i++)
        if (refers_to(chunk, &starts[i].start))
            write_references(nbt, starts, count, i, chunk);
    nbt_close_compound(nbt);
    nbt_close_compound(nbt);
}
