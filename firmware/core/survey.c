#include "survey.h"

#include "detector.h"
#include "levels.h"
#include "matched_filter.h"
#include "network.h"
#include "rhythm.h"
#include "stages.h"
#include "vt_alarm.h"
#include "waveform.h"
#include "weights.h"

#define JUDGE_VF 0x01
#define JUDGE_NOISE 0x02
#define MEASURE_RHYTHM 0x04
#define JUDGE_AF 0x08
#define JUDGE_VT 0x10

Survey survey;

void Survey_init(void) {
    Waveform_init();
    Rhythm_init();
    survey.chores = 0;
}

static int16_t judge(const int8_t *weights) {
    Network_start(weights);
    return (int16_t)(Network_finish() - SCORE_EVEN);
}

static void describe_waveform(void) {
    Trend_describe(&waveform.trend);
    Levels_describeQuality();
    Network_put(matched_filter.mean_agreement);
}

static bool take(uint8_t chore) {
    chore &= survey.chores;
    survey.chores ^= chore;
    return chore != 0;
}

static void do_one_chore(void) {
    if (take(JUDGE_VT)) {
        VtAlarm_describe();
        VtAlarm_weigh(judge(VT_WEIGHTS));
    } else if (take(JUDGE_VF)) {
        describe_waveform();
        stages.vf_score = judge(VF_WEIGHTS);
    } else if (take(JUDGE_NOISE)) {
        describe_waveform();
        stages.noise_score = judge(NOISE_WEIGHTS);
    } else if (take(MEASURE_RHYTHM)) {
        Rhythm_measure();
        survey.chores |= JUDGE_AF;
    } else if (take(JUDGE_AF)) {
        Rhythm_describe();
        stages.af_score = judge(AF_WEIGHTS);
    }
}

void Survey_step(void) {
    bool block_is_full = Waveform_step();
    if (stages.beat != BEAT_NONE) {
        survey.chores |= JUDGE_VT;
        if (Rhythm_beat()) {
            survey.chores |= MEASURE_RHYTHM;
        }
    } else if (detector.rested) {
        if (block_is_full) {
            Waveform_endBlock();
            survey.chores |= JUDGE_VF | JUDGE_NOISE;
        } else if (survey.chores != 0) {
            do_one_chore();
        }
    }
}
