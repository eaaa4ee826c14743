package org.pocketholter.sim.internal.training;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pocketholter.analysis.internal.learn.Dice;
import org.pocketholter.mirror.internal.decision.Timing;

/** One lead at the device's rate, in ADC codes around 0, with what is true at each sample. */
final class Strip {
  static final int NORMAL_BEAT = 1;
  static final int VENTRICULAR_BEAT = 1 << 1;
  static final int UNCLASSED_BEAT = 1 << 2;
  static final int BEAT = NORMAL_BEAT | VENTRICULAR_BEAT | UNCLASSED_BEAT;
  static final int VF = 1 << 3;
  static final int AF = 1 << 4;
  static final int SWAMPED = 1 << 5;
  static final int MISSING = 1 << 6;
  static final int BEATS_UNKNOWN = 1 << 7;
  static final int VF_UNKNOWN = 1 << 8;
  static final int AF_UNKNOWN = 1 << 9;
  static final int STANDSTILL = 1 << 10;
  static final int VT = 1 << 11;

  /** Known to hold no VT, though its beats may be unknown. */
  static final int NO_VT = 1 << 12;

  static final int ADDED_NOISE = 1 << 13;

  final float[] level;
  final short[] marks;

  Strip(int length) {
    level = new float[length];
    marks = new short[length];
  }

  /** In samples; each doubling is as likely as any other. */
  static int randomLength(Dice dice, double shortestSeconds, double longestSeconds) {
    return (int) (dice.scaleBetween(shortestSeconds, longestSeconds) * Timing.SAMPLE_RATE_HZ);
  }

  int length() {
    return level.length;
  }

  /** Sets the marks on the part of the range that lies inside the strip. */
  void mark(int from, int to, int mark) {
    for (int n = Math.max(from, 0); n < Math.min(to, length()); n++) {
      marks[n] |= (short) mark;
    }
  }

  void unmark(int from, int to, int mark) {
    for (int n = Math.max(from, 0); n < Math.min(to, length()); n++) {
      marks[n] &= (short) ~mark;
    }
  }

  Strip part(int from, int to) {
    Strip part = new Strip(to - from);
    System.arraycopy(level, from, part.level, 0, part.length());
    System.arraycopy(marks, from, part.marks, 0, part.length());
    return part;
  }

  void markAll(int mark) {
    mark(0, length(), mark);
  }

  /** Gives another class to the beats that have one of {@code classes}. */
  void reclassBeats(int classes, int newClass) {
    for (int beat : placesOf(classes)) {
      marks[beat] = (short) ((marks[beat] & ~BEAT) | newClass);
    }
  }

  /** Every mark that occurs in the range. */
  int marksIn(int from, int to) {
    int found = 0;
    int end = Math.min(to, length());
    for (int n = Math.max(from, 0); n < end; n++) {
      found |= marks[n];
    }
    return found;
  }

  int[] placesOf(int mark) {
    return IntStream.range(0, length()).filter(n -> (marks[n] & mark) != 0).toArray();
  }

  double levelAt(double place) {
    return interpolate(level, place);
  }

  /** Between samples by a cubic, which keeps the QRS as sharp as it was; held beyond the ends. */
  static double interpolate(float[] level, double place) {
    int n = (int) Math.floor(place);
    double t = place - n;
    double a = held(level, n - 1);
    double b = held(level, n);
    double c = held(level, n + 1);
    double d = held(level, n + 2);
    return b + t / 2 * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
  }

  private static double held(float[] level, int n) {
    return level[Math.max(0, Math.min(level.length - 1, n))];
  }

  /** The median, over stretches of two seconds, of the widest swing within 50 ms. */
  double qrsSize() {
    int stretch = 400;
    int lag = 10;
    double[] swings = new double[length() / stretch];
    for (int n = lag; n < swings.length * stretch; n++) {
      swings[n / stretch] = Math.max(swings[n / stretch], Math.abs(level[n] - level[n - lag]));
    }
    Arrays.sort(swings);
    return Math.max(swings[swings.length / 2], 1);
  }
}
