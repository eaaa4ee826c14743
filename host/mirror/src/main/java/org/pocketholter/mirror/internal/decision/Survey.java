package org.pocketholter.mirror.internal.decision;

/** Runs the VF, noise and AF networks while the detector is idle; the twin of survey.c. */
final class Survey {
  private static final int JUDGE_VF = 0x01;
  private static final int JUDGE_NOISE = 0x02;
  private static final int MEASURE_RHYTHM = 0x04;
  private static final int JUDGE_AF = 0x08;
  private static final int JUDGE_VT = 0x10;

  private final Stages stages;
  private final Network network;
  private final Detector detector;
  private final VtAlarm vtAlarm;
  final Waveform waveform;
  final Rhythm rhythm;

  private int chores;

  Survey(Stages stages, Filters filters, Network network, Detector detector, VtAlarm vtAlarm) {
    this.vtAlarm = vtAlarm;
    this.stages = stages;
    this.network = network;
    this.detector = detector;
    waveform = new Waveform(stages, filters, network);
    rhythm = new Rhythm(stages, detector, network);
  }

  void init() {
    waveform.init();
    rhythm.init();
    chores = 0;
  }

  private int judge(int model) {
    network.start(model);
    return network.finish(0) - Network.SCORE_EVEN;
  }

  private void describeWaveform() {
    waveform.trend.describe(network);
    detector.levels.describeQuality();
    network.put(detector.matchedFilter.meanAgreement);
  }

  private boolean take(int chore) {
    boolean waiting = (chores & chore) != 0;
    chores &= ~chore;
    return waiting;
  }

  private void doOneChore() {
    if (take(JUDGE_VT)) {
      vtAlarm.describe();
      vtAlarm.weigh(judge(Models.VT));
    } else if (take(JUDGE_VF)) {
      describeWaveform();
      stages.vfScore = judge(Models.VF);
    } else if (take(JUDGE_NOISE)) {
      describeWaveform();
      stages.noiseScore = judge(Models.NOISE);
    } else if (take(MEASURE_RHYTHM)) {
      rhythm.measure();
      chores |= JUDGE_AF;
    } else if (take(JUDGE_AF)) {
      rhythm.describe();
      stages.afScore = judge(Models.AF);
    }
  }

  void step() {
    boolean blockIsFull = waveform.step();
    if (stages.beat != Stages.BEAT_NONE) {
      chores |= JUDGE_VT;
      if (rhythm.beat()) {
        chores |= MEASURE_RHYTHM;
      }
    } else if (detector.rested) {
      if (blockIsFull) {
        waveform.endBlock();
        chores |= JUDGE_VF | JUDGE_NOISE;
      } else if (chores != 0) {
        doOneChore();
      }
    }
  }
}
