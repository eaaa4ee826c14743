/* Measures how irregular the normal beats are and how steady their P wave is, for AF. */
#ifndef HOLTER_RHYTHM_H
#define HOLTER_RHYTHM_H

#include <stdbool.h>
#include <stdint.h>

#include "trend.h"

#define RHYTHM_RING_SIZE 16

typedef struct {
    Trend trend;
    uint8_t ring[RHYTHM_RING_SIZE]; /* intervals between normal beats, in 10 ms */
    uint8_t newest;
    bool after_normal;
    uint8_t skipped;
    uint8_t p_novelty;
    uint8_t p_size;
    uint8_t fresh_s; /* how much longer stages.af_score may raise AF; the alarms count it down */
} Rhythm;

extern Rhythm rhythm;

void Rhythm_init(void);

/* For each beat. True if it gave an interval for Rhythm_measure to add to the trend. */
bool Rhythm_beat(void);
void Rhythm_measure(void);
void Rhythm_describe(void);

#endif
