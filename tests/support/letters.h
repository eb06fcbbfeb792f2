/* The text of drawings that are written in signs. */
#ifndef TEST_LETTERS_H
#define TEST_LETTERS_H

#include "structures/draw/drawing.h"

/* Fails the test unless each row ends where it should and the legend explains each letter. */
void assert_letters_have_meanings(const trm_legend *legend, const trm_drawing *drawing,
                                  const char *name);

#endif
