/* Where the structures' marks and labels go on a map. */
#ifndef TOOLS_MARKS_H
#define TOOLS_MARKS_H

#include "tools/render/map/mark_looks.h"
#include "tools/run/runner.h"

#define MARK_RADIUS 5   /* in dots, as is the next */
#define LABEL_PADDING 2 /* around the text */

typedef struct pixel_box {
    int32_t x, y, width, height;
} pixel_box;

typedef struct map_mark {
    mark_look look;
    int32_t x, y;        /* of its middle, in pixels */
    int32_t top, bottom; /* the rows that a label should leave free: those of buildings */
    pixel_box label;     /* empty if it has none */
} map_mark;

typedef struct map_marks {
    map_mark *marks;
    size_t count;
    int32_t width, height; /* of the picture */
    int32_t dot;           /* pixels for each dot of marks and text */
} map_marks;

/* Marks and labels the starts in the job's area. Free the marks in any case. */
outcome marks_find(map_marks *marks, const chunk_job *job, int32_t scale);
void marks_free(map_marks *marks);

/* Gives each mark a label that is inside the picture and clear of all others, if there is room. */
void marks_place_labels(map_marks *marks);

#endif
