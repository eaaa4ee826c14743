/* Keeps stages.vf_score, noise_score and af_score fresh and judges VT, in samples that the
 * detector leaves free. */
#ifndef HOLTER_SURVEY_H
#define HOLTER_SURVEY_H

#include <stdint.h>

typedef struct {
    uint8_t chores; /* a bit for each that waits */
} Survey;

extern Survey survey;

void Survey_init(void);
void Survey_step(void);

#endif
