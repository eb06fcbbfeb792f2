/* The program behind `make memory`. Make gives it its settings as NAME=VALUE; an empty value is
 * none. The library's sources follow. */
#include "tools/footprint/footprint.h"
#include "tools/footprint/text_file.h"
#include "tools/format/json_reader.h"
#include "tools/io/output.h"
#include "tools/io/parse.h"

#include <errno.h>
#include <string.h>

static const char *setting(char *const *arguments, const char *name) {
    for (; *arguments; arguments++) {
        const char *const rest = text_after(*arguments, name);
        if (rest && rest[0] == '=')
            return rest[1] != '\0' ? rest + 1 : NULL;
    }
    return NULL;
}

static outcome read_baseline(const char *path, memory_pool *pool, const tree_value **baseline) {
    byte_buffer text;
    if (!read_whole_file(path, &text))
        return FAIL("BASELINE: cannot read %s: %s", path, strerror(errno));
    read_error error;
    *baseline = json_read(pool, text.bytes, text.count, &error);
    buffer_free(&text);
    if (!*baseline)
        return FAIL("BASELINE: %s: %s", path, error.text);
    if (tree_integer(tree_get(*baseline, "version"), 0) != FOOTPRINT_JSON_VERSION ||
        !tree_get(*baseline, "target"))
        return FAIL("BASELINE: %s was not written by this version of `make memory JSON=FILE`",
                    path);
    return OUTCOME_OK;
}

static outcome save_json(const footprint *print, const char *path) {
    output_file file;
    const outcome opened = output_open(&file, path);
    if (opened != OUTCOME_OK)
        return opened;
    byte_buffer text = {0};
    footprint_write_json(print, &text);
    const bool written = sink_write(output_sink(&file), text.bytes, text.count);
    buffer_free(&text);
    return output_close(&file, written ? OUTCOME_OK : OUTCOME_FAILED);
}

static outcome run(char *const *arguments, footprint *print, memory_pool *pool) {
    footprint_inputs inputs = {setting(arguments, "FOLDER"), setting(arguments, "MAP"),
                               setting(arguments, "LOG"), setting(arguments, "HEADER"), arguments};
    while (*inputs.sources && strchr(*inputs.sources, '='))
        inputs.sources++;
    print->target = setting(arguments, "TARGET");
    print->world = setting(arguments, "WORLD");
    if (!inputs.folder || !inputs.map || !inputs.log || !inputs.header || !print->target ||
        !print->world)
        return MISUSE("usage: footprint TARGET= WORLD= FOLDER= MAP= LOG= HEADER= "
                      "[JSON=] [BASELINE= [GROWTH=]] SOURCE...");
    const char *const json = setting(arguments, "JSON");
    const char *const earlier = setting(arguments, "BASELINE");
    const char *const growth = setting(arguments, "GROWTH");
    size_t allowed = 0;
    if (growth && !parse_bytes(growth, INT32_MAX, &allowed))
        return MISUSE("GROWTH=%s: give a number of bytes, such as 0, 512 or 2K", growth);
    if (growth && !earlier)
        return MISUSE("GROWTH needs a BASELINE");

    const tree_value *baseline = NULL;
    outcome result = earlier ? read_baseline(earlier, pool, &baseline) : OUTCOME_OK;
    if (result == OUTCOME_OK)
        result = footprint_measure(print, &inputs);
    if (result != OUTCOME_OK)
        return result;
    if (!json || strcmp(json, "-") != 0)
        footprint_print(print, baseline);
    result = stdout_flush();
    /* Before the file is saved, so that a baseline is not replaced by figures that fail it. */
    if (result == OUTCOME_OK && growth)
        result = footprint_check_growth(print, baseline, (int64_t)allowed);
    return result == OUTCOME_OK && json ? save_json(print, json) : result;
}

int main(int count, char **arguments) {
    footprint print = {0};
    memory_pool pool = {0};
    const outcome result = run(arguments + (count > 0), &print, &pool);
    footprint_free(&print);
    pool_free(&pool);
    return (int)result;
}
