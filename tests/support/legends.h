/* Checks the text of a drawing against its legend. */
#ifndef TEST_LEGENDS_H
#define TEST_LEGENDS_H

#include "structures/draw/drawing.h"

/* Fails the test unless each row ends where it should and the legend explains each letter. */
void assert_letters_have_meanings(const trm_legend *legend, const trm_drawing *drawing,
                                  const char *name);

#endif
