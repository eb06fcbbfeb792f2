#include "gen/core/fixed.h"
#include "gen/terrarium.h"

static const char *const texts[] = {
    [TRM_OK] = "done",
    [TRM_BUSY] = "a chunk is under way",
    [TRM_ERR_ARGUMENT] = "an argument is missing or not valid",
    [TRM_ERR_SIZE] = "the size must be an even number of chunks from 16 to 65536",
    [TRM_ERR_ARENA] = "the arena is smaller than trm_arena_bytes, or not aligned to 8 bytes",
    [TRM_ERR_OUTSIDE] = "the position is outside the world",
    [TRM_ERR_NO_CHUNK] = "no chunk was begun",
    [TRM_ERR_NOT_FOUND] = "there is none",
    [TRM_ERR_BUFFER] = "the buffer is too small",
    [TRM_ERR_DATA] = "the data is truncated or of another kind",
    [TRM_ERR_FULL] = "the save is full",
    [TRM_ERR_FLASH] = "the flash failed to read, program or erase",
    [TRM_ERR_FOREIGN] = "the save is of another world",
};

const char *trm_status_text(trm_status status) {
    return (size_t)status < TRM_COUNT(texts) ? texts[status] : "unknown status";
}
