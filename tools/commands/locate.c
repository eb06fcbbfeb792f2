#include "gen/core/fixed.h"
#include "tools/cli/command.h"
#include "tools/cli/forcing.h"
#include "tools/format/json.h"
#include "tools/io/names.h"
#include "tools/io/output.h"
#include "tools/io/parse.h"
#include "tools/run/city_search.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Beyond this a whole world has so many starts that the program would seem to hang. */
#define MAX_UNASKED_SIDE 4096
#define MAX_UNASKED_CITY_SIDE TRM_SIZE_LARGE /* cities are searched chunk by chunk */
#define LEAST_NAME_WIDTH 14

typedef struct located {
    trm_start start;
    int64_t distance_squared;
    const char *name;
    size_t order;                    /* settles ties, which qsort would leave to the C library */
    uint32_t city_chunks, buildings; /* a city's */
} located;

typedef struct wanted_types {
    byte_buffer types; /* an array of trm_structure_type; TRM_ANY_STRUCTURE alone for all */
    const char *label;
    bool cities, stations;
} wanted_types;

typedef struct locator {
    const trm_config *config;
    chunk_position near;
    byte_buffer found; /* an array of located */
} locator;

static located *note_place(locator *search, const trm_start *start, const char *name) {
    const int64_t east = (int64_t)start->position.x - search->near.x;
    const int64_t south = (int64_t)start->position.z - search->near.z;
    const located entry = {*start, east * east + south * south, name, search->found.count, 0, 0};
    buffer_append(&search->found, &entry, sizeof entry);
    return (located *)(void *)(search->found.bytes + search->found.count) - 1;
}

static bool note_start(void *context, const trm_start *start) {
    locator *const search = context;
    note_place(search, start, trm_structure_name(search->config, start->type));
    return true;
}

/* Without --chunks, the part of a vast world that lies around --near. */
static chunk_area area_for_cities(const cli_request *request) {
    const int32_t half = request->config.size / 2;
    const int32_t side = MAX_UNASKED_CITY_SIDE;
    if (request->given[OPTION_CHUNKS] || request->config.size <= side)
        return request->area;
    const chunk_position first = {trm_clamp((request->near.x >> 4) - side / 2, -half, half - side),
                                  trm_clamp((request->near.z >> 4) - side / 2, -half, half - side)};
    return (chunk_area){first, {first.x + side - 1, first.z + side - 1}};
}

static void note_cities(const cli_request *request, trm_world *world, const wanted_types *wanted,
                        locator *search) {
    byte_buffer found = {0};
    if (wanted->cities)
        find_cities(world, area_for_cities(request), &request->near, &found);
    const size_t city_count = found.count / sizeof(found_city);
    if (wanted->stations)
        find_stations(world, area_for_cities(request), &found);
    const found_city *const places = (const void *)found.bytes;
    for (size_t i = 0; i < found.count / sizeof *places; i++) {
        const trm_position at = places[i].position;
        const trm_start start = {.chunk_x = at.x >> 4, .chunk_z = at.z >> 4, .position = at};
        located *const entry = note_place(search, &start, i < city_count ? "city" : "station");
        entry->city_chunks = i < city_count ? places[i].chunks : 0;
        entry->buildings = places[i].buildings;
    }
    buffer_free(&found);
}

static int nearer_first(const void *left, const void *right) {
    const located *const a = left;
    const located *const b = right;
    if (a->distance_squared != b->distance_squared)
        return a->distance_squared < b->distance_squared ? -1 : 1;
    return a->order < b->order ? -1 : a->order > b->order;
}

static void write_integers(json_writer *json, const char *key, const int32_t *values,
                           size_t count) {
    json_open_array(json, key);
    for (size_t i = 0; i < count; i++)
        json_integer(json, NULL, values[i]);
    json_close_array(json);
}

static void write_pieces(json_writer *json, trm_world *world, const trm_start *start) {
    json_open_array(json, "pieces");
    trm_piece piece;
    for (uint16_t i = 0;
         i < start->piece_count && trm_start_piece(world, start, i, &piece) == TRM_OK; i++) {
        const trm_box box = piece.box;
        json_open_object(json, NULL);
        json_string(json, "name", piece.name);
        write_integers(json, "box", (int32_t[]){box.x0, box.y0, box.z0, box.x1, box.y1, box.z1}, 6);
        json_close_object(json);
    }
    json_close_array(json);
}

static outcome print_json(trm_world *world, const located *entry, bool with_pieces) {
    const trm_start *const start = &entry->start;
    const trm_position at = start->position;
    byte_buffer text = {0};
    json_writer json = {.out = &text};
    json_open_object(&json, NULL);
    json_string(&json, "type", entry->name);
    write_integers(&json, "chunk", (int32_t[]){start->chunk_x, start->chunk_z}, 2);
    write_integers(&json, "position", (int32_t[]){at.x, at.y, at.z}, 3);
    if (entry->city_chunks > 0) {
        json_integer(&json, "chunks", entry->city_chunks);
        json_integer(&json, "buildings", entry->buildings);
    }
    if (with_pieces)
        write_pieces(&json, world, start);
    json_close_object(&json);
    json_end_line(&json);
    const outcome result = stdout_write(text.bytes, text.count);
    buffer_free(&text);
    return result;
}

static void print_text(trm_world *world, const located *entry, int name_width, bool with_pieces) {
    const trm_start *const start = &entry->start;
    printf("%-*s at %6" PRId32 " %3" PRId32 " %6" PRId32 "  %6.0f blocks away  ", name_width,
           entry->name, start->position.x, start->position.y, start->position.z,
           sqrt((double)entry->distance_squared));
    if (entry->city_chunks > 0)
        printf("chunks: %" PRIu32 ", buildings: %" PRIu32 "\n", entry->city_chunks,
               entry->buildings);
    else
        printf("start chunk %" PRId32 ",%" PRId32 "\n", start->chunk_x, start->chunk_z);
    trm_piece piece;
    for (uint16_t i = 0; with_pieces && i < start->piece_count &&
                         trm_start_piece(world, start, i, &piece) == TRM_OK;
         i++)
        printf("  %-20s %" PRId32 ",%" PRId32 ",%" PRId32 " to %" PRId32 ",%" PRId32 ",%" PRId32
               "\n",
               piece.name, piece.box.x0, piece.box.y0, piece.box.z0, piece.box.x1, piece.box.y1,
               piece.box.z1);
}

static trm_status find_starts(trm_world *world, trm_dimension dimension, const wanted_types *wanted,
                              const trm_area *chunks, locator *search) {
    const trm_structure_type *const types = (const void *)wanted->types.bytes;
    trm_status status = TRM_OK;
    for (size_t i = 0; i < wanted->types.count / sizeof *types && status == TRM_OK; i++)
        status = trm_each_start(world, dimension, types[i], chunks, note_start, search);
    return status;
}

static outcome list_starts(const cli_request *request, trm_world *world, trm_dimension dimension,
                           const wanted_types *wanted) {
    const chunk_area area = request->given[OPTION_CHUNKS]
                                ? request->area
                                : area_of_centre(&request->config, dimension, TRM_SIZE_MAX);
    const trm_area chunks = {area.first.x, area.first.z, area.last.x, area.last.z};
    locator search = {.config = &request->config, .near = request->near};
    const trm_status status = find_starts(world, dimension, wanted, &chunks, &search);
    if (request->config.cities && dimension == TRM_OVERWORLD)
        note_cities(request, world, wanted, &search);
    outcome result = status == TRM_OK ? OUTCOME_OK : FAIL("%s", trm_status_text(status));
    located *const found = (void *)search.found.bytes;
    const size_t count = search.found.count / sizeof *found;
    if (count > 0)
        qsort(found, count, sizeof *found, nearer_first);
    else if (!request->given[OPTION_JSON])
        printf("no %s in %sthe %s\n", wanted->label,
               request->given[OPTION_CHUNKS] ? "these chunks of " : "", dimension_names[dimension]);
    size_t name_width = LEAST_NAME_WIDTH;
    for (size_t i = 0; i < count; i++)
        name_width = strlen(found[i].name) > name_width ? strlen(found[i].name) : name_width;
    const bool with_pieces = request->given[OPTION_PIECES] != NULL;
    for (size_t i = 0; i < count && result == OUTCOME_OK; i++) {
        if (request->given[OPTION_JSON])
            result = print_json(world, &found[i], with_pieces);
        else
            print_text(world, &found[i], (int)name_width, with_pieces);
    }
    buffer_free(&search.found);
    return result;
}

static outcome read_wanted_type(const cli_request *request, wanted_types *wanted) {
    *wanted = (wanted_types){.label = "structure", .cities = true, .stations = true};
    trm_structure_type type = TRM_ANY_STRUCTURE;
    if (request->operand_count == 0) {
        buffer_append(&wanted->types, &type, sizeof type);
        return OUTCOME_OK;
    }
    if (request->operand_count > 1)
        return MISUSE("locate takes one type, or none for all; '%s' is one too many",
                      request->operands[1]);
    const trm_config full = config_with_structures(&request->config);
    const char *const text = wanted->label = request->operands[0];
    wanted->cities = is_name(text, "city");
    wanted->stations = is_name(text, "station");
    if (wanted->cities || wanted->stations)
        return request->config.cities
                   ? OUTCOME_OK
                   : MISUSE("locate %s needs a world with cities, such as --cities default", text);
    wanted->types = structure_types_called(&full, text);
    return wanted->types.count > 0 ? OUTCOME_OK : read_structure_type(&full, "locate", text, &type);
}

static outcome locate_types(const cli_request *request, const wanted_types *wanted) {
    const bool structures = wanted->types.count > 0;
    const trm_structure_type type =
        structures ? *(const trm_structure_type *)(const void *)wanted->types.bytes
                   : TRM_ANY_STRUCTURE;
    const trm_config full = config_with_structures(&request->config);
    const trm_dimension dimension = request->given[OPTION_DIM] || type == TRM_ANY_STRUCTURE
                                        ? request->dimension
                                        : trm_structure_dimension(&full, type);
    if (!request->given[OPTION_CHUNKS] && structures && type != TRM_STRONGHOLD &&
        trm_dimension_size(&request->config, dimension) > MAX_UNASKED_SIDE)
        return MISUSE("--size %" PRId32 " has too many structures to list; name the chunks that "
                      "you want, such as --chunks -256,-256:255,255",
                      request->config.size);
    void *const arena = allocate(1, request->arena_bytes);
    trm_world *world = NULL;
    const trm_status status = trm_open(&world, &request->config, arena, request->arena_bytes);
    const outcome result = status == TRM_OK ? list_starts(request, world, dimension, wanted)
                                            : FAIL("%s", trm_status_text(status));
    if (status == TRM_OK)
        cuts_note_queries(request->cuts, world);
    free(arena);
    return result;
}

static outcome run(const cli_request *request) {
    wanted_types wanted;
    outcome result = read_wanted_type(request, &wanted);
    if (result == OUTCOME_OK)
        result = locate_types(request, &wanted);
    buffer_free(&wanted.types);
    return result;
}

const cli_command locate_command = {
    .name = "locate",
    .operands = "[TYPE]",
    .summary = "list the structures of a dimension, nearest first",
    .details =
        "TYPE is village, stronghold, mineshaft, fortress, desert_pyramid, jungle_temple or\n"
        "witch_hut; with modern terrain or a pack, a structure's id such as igloo or pack:tower,\n"
        "or the first word of several, such as village. Without --dim, a type is looked for in\n"
        "its own dimension. A stronghold's position is its portal room. --chunks selects by the\n"
        "chunk of the start. With --cities there are also city, whose position is its nearest\n"
        "street, and station.",
    .example = "village --seed glacier --near 100,-40",
    .options = WORLD_OPTIONS | AREA_OPTIONS | RUNNER_OPTIONS | WITH(OPTION_NEAR) |
               WITH(OPTION_PIECES) | WITH(OPTION_JSON),
    .run = run,
};
