#include "tools/gba/game/cartridge.h"

#define PLAYER_RECORD 0
#define VIEW_RADIUS 2
#define BAND_LAYERS 64

/* Emulators and flash cartridges search a ROM for this, to learn what memory it saves in. */
_Alignas(uint32_t) static const char save_type[] = "SRAM_V113";

static trm_flash sram(void) {
    (void)*(const volatile char *)save_type; /* or the linker would drop it */
    return trm_memory_flash(SRAM, SRAM_BYTES);
}

trm_status cartridge_open(cartridge_level *held, const trm_config *config) {
    const trm_flash flash = sram();
    const trm_level_config view = {.radius = VIEW_RADIUS, .layers = BAND_LAYERS, .flash = &flash};
    return trm_level_open(&held->level, config, &view, held->memory, sizeof held->memory);
}

trm_status cartridge_erase(void) {
    const trm_flash flash = sram();
    return trm_erase_save(&flash);
}

bool cartridge_open_saved(cartridge_level *held, trm_config *config) {
    const trm_flash flash = sram();
    trm_save_info info;
    if (trm_describe_save(&flash, &info) != TRM_OK)
        return false;
    config->seed = info.seed;
    return cartridge_open(held, config) == TRM_OK;
}

bool cartridge_load(cartridge_level *held, saved_game *game) {
    size_t bytes = 0;
    return trm_level_get_record(held->level, PLAYER_RECORD, game, sizeof *game, &bytes) == TRM_OK &&
           bytes == sizeof *game;
}

trm_status cartridge_store(cartridge_level *held, const saved_game *game) {
    return trm_level_put_record(held->level, PLAYER_RECORD, game, sizeof *game);
}
