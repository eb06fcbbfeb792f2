/* What the save's work costs in Cortex-M3 instructions, on flash that reads as trm_memory_flash
 * does. What a real flash takes to program or erase is not counted. */
#ifndef TRM_SAVE_COSTS_H
#define TRM_SAVE_COSTS_H

enum {
    TRM_COST_ENTRY_FIELDS = 420,
    TRM_COST_LOAD_ENTRY = 150,
    TRM_COST_LOAD_BYTE = 17,
    TRM_COST_APPEND_ENTRY = 2600,
    TRM_COST_APPEND_BYTE = 24,
    TRM_COST_BEGIN_SECTOR = 1000,
    TRM_COST_ERASE_BLOCK = 1500,
    TRM_COST_CHECK_BYTE = 11,
    TRM_COST_UNPACK_EDIT = 200,
    TRM_COST_SHIFT_EDIT = 22,
    TRM_COST_CHOOSE_GAP_BITS = 2200,
    TRM_COST_MEASURE_EDIT = 320,
    TRM_COST_PACK_EDIT = 340,
    TRM_COST_PALETTE_ENTRY = 6,
    TRM_COST_PENDING_EDIT = 30
};

#endif
