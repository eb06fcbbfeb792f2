#ifndef TOOLS_MARK_PAINTER_H
#define TOOLS_MARK_PAINTER_H

#include "tools/render/map/map.h"
#include "tools/render/map/marks.h"

/* A map_style.overlay whose context is a map_marks. */
void marks_paint(void *context, const map_band *band);

#endif
