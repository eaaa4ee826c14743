package org.pocketholter.mirror.internal.decision;

import org.pocketholter.mirror.Alarm;
import org.pocketholter.mirror.AlarmLimits;

/** Asystole and VF; the twin of arrest_alarms.c. */
final class ArrestAlarms {
  private static final int DOUBT_S = 5;
  private static final int JITTER_MS = 10;
  private static final int JOLT_BASELINE = 140 * 32;
  private static final int JOLT_S = 8;
  private static final int BEATS_AFTER_ASYSTOLE = 2;
  private static final int FASTEST_PULSE_BPM = 150;
  private static final int VF_SCORE = -Network.SCORE_UNIT / 2;

  private final Stages stages;
  private final AlarmLimits limits;
  private final Detector detector;
  private final Intervals intervals;
  private final Waveform waveform;
  private final Pulse pulse;
  private final Evidence evidence;

  private int quietS;
  private int joltS;

  ArrestAlarms(Monitor monitor) {
    stages = monitor.stages;
    limits = monitor.limits;
    detector = monitor.detector;
    intervals = monitor.detector.intervals;
    waveform = monitor.survey.waveform;
    pulse = monitor.pulse;
    evidence = monitor.evidence;
  }

  void init() {
    quietS = joltS = 0;
  }

  private boolean showsVf() {
    return stages.vfScore > VF_SCORE;
  }

  private int longestPause() {
    int seconds = limits.get(AlarmLimits.ASYSTOLE_S);
    if (joltS != 0
        || stages.quality == Stages.QUALITY_NOISY
        || showsVf()
        || pulse.trustedRate() != 0) {
      seconds += DOUBT_S;
    }
    return seconds * Timing.SAMPLE_RATE_HZ + JITTER_MS / Timing.SAMPLE_MS;
  }

  private void raiseAsystole() {
    if (!(evidence.isRaised(Alarm.VF) && showsVf())) {
      evidence.raise(Alarm.ASYSTOLE, BEATS_AFTER_ASYSTOLE);
      evidence.clear(Alarm.TACHYCARDIA);
      evidence.clear(Alarm.VT);
      intervals.forgetRate();
    }
  }

  void beat() {
    boolean credible = detector.best.score >= Network.SCORE_EVEN;
    if (stages.rr > longestPause() && !evidence.isRaised(Alarm.ASYSTOLE)) {
      raiseAsystole();
    } else if (credible) {
      evidence.weigh(Alarm.ASYSTOLE, false, 1, 1);
    }
    if (credible) {
      quietS = 0;
    }
  }

  void tick() {
    if (quietS > limits.get(AlarmLimits.ASYSTOLE_S) + DOUBT_S
        || detector.choice.silence() > longestPause()) {
      raiseAsystole();
    }
  }

  void endSecond(boolean unbroken) {
    if (unbroken && quietS < Fixed.BYTE_MAX) {
      quietS++;
    }
    if (Math.abs(waveform.baseline) > JOLT_BASELINE) {
      joltS = JOLT_S;
    } else if (joltS != 0) {
      joltS--;
    }
    int needed = limits.get(AlarmLimits.VF_S);
    int pulseRate = pulse.trustedRate();
    if (evidence.isRaised(Alarm.VF)) {
      needed *= 2;
      if (showsVf()) {
        evidence.clear(Alarm.ASYSTOLE);
      }
    } else if (pulseRate != 0 && pulseRate < FASTEST_PULSE_BPM) {
      needed += DOUBT_S;
    }
    evidence.weigh(Alarm.VF, showsVf(), needed, 1);
  }
}
