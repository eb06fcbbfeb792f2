/* Since 1.14 a village is its beds, job sites and bell. Without them villagers neither restock,
 * sleep nor breed, so the save adds them to villages of before. */
#ifndef TOOLS_JAVA_VILLAGES_H
#define TOOLS_JAVA_VILLAGES_H

#include "tools/export/java/source.h"

/* Appends the added_blocks of the middle chunk. */
void furnish_villages(byte_buffer *added, const neighbourhood *around, const start_list *starts);

#endif
