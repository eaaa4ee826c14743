package org.pocketholter.mirror.internal.decision;

/** The patient's own beat shapes, and which of them is the normal one; the twin of templates.c. */
final class Templates {
  static final int COUNT = 6;

  private static final int SAME_SHAPE = 44;
  private static final int LARGEST_USUAL_DISTANCE = 64;
  private static final int MAX_ENERGY_PENALTY = 12;
  private static final int NOVELTY_FLOOR = 8;
  private static final int SHARE_OF_A_BEAT = 256;
  private static final int SHARE_FADE = 6;
  private static final int YOUNG_SHARE = 4 * SHARE_OF_A_BEAT;
  private static final int LOYALTY = 4;
  private static final int LATEST_MERIT = 140;
  private static final int LEAST_MERIT = 200;
  private static final int WARM_BEATS = 3;

  private static final class Template {
    final int[] pattern = new int[Complex.PATTERN_SIZE];
    int pause;
    int share;
  }

  private final Network network;
  private final Shape shape;
  private final Complex candidate;
  private final Complex best;

  private final Template[] slots = new Template[COUNT];
  private final int[] distances = new int[COUNT];
  private final int[] usualP = new int[Complex.P_POINTS];
  private final int[] usualT = new int[Complex.T_POINTS];
  private int bestShift;
  private int normal;
  private int last;
  private int usualDistance;
  private int recentNovelty;
  int pSize;
  private int warmth;

  Templates(Network network, Shape shape, Complex candidate, Complex best) {
    this.network = network;
    this.shape = shape;
    this.candidate = candidate;
    this.best = best;
    for (int i = 0; i < COUNT; i++) {
      slots[i] = new Template();
    }
  }

  void init() {
    for (int i = 0; i < COUNT; i++) {
      Fixed.fill(slots[i].pattern, 0);
      slots[i].pause = slots[i].share = 0;
    }
    Fixed.fill(usualP, 0);
    Fixed.fill(usualT, 0);
    normal = last = usualDistance = recentNovelty = pSize = warmth = 0;
  }

  private int logShare(int index) {
    return Fixed.log(slots[index].share >> 4);
  }

  private static int novelty(int distance) {
    return Fixed.log(distance + NOVELTY_FLOOR);
  }

  private static int shapeDistance(int sum) {
    return Fixed.toByte(sum >> 1);
  }

  private void beginMatch() {
    candidate.template = 0;
    candidate.distance = Fixed.BYTE_MAX;
    bestShift = Shape.SHIFTS / 2;
    candidate.pattern[Complex.P_NOVELTY] =
        novelty(Kernels.distance(usualP, candidate.p, 0, Complex.P_POINTS));
    candidate.pSize = novelty(Kernels.size(candidate.p, Complex.P_POINTS));
    candidate.pattern[Complex.T_NOVELTY] =
        novelty(Kernels.distance(usualT, candidate.t, 0, Complex.T_POINTS));
  }

  private void matchOne(int index) {
    int[] pattern = slots[index].pattern;
    int penalty = Math.abs(candidate.pattern[Complex.ENERGY] - pattern[Complex.ENERGY]);
    penalty = Math.min(penalty, MAX_ENERGY_PENALTY);
    distances[index] = Fixed.BYTE_MAX;
    for (int shift = 0; shift < Shape.SHIFTS && slots[index].share != 0; shift++) {
      int distance =
          shapeDistance(
              Kernels.distanceToEveryOther(pattern, shape.points, shift, Complex.SHAPE_POINTS));
      distances[index] = Math.min(distances[index], distance);
      if (distance + penalty < candidate.distance) {
        candidate.distance = distance + penalty;
        candidate.template = index;
        bestShift = shift;
      }
    }
  }

  void match() {
    beginMatch();
    for (int index = 0; index < COUNT; index++) {
      matchOne(index);
    }
    candidate.pattern[Complex.NOVELTY] = novelty(candidate.distance);
    for (int i = 0; i < Complex.SHAPE_POINTS; i++) {
      candidate.pattern[i] = shape.points[bestShift + 2 * i];
    }
  }

  private void compareWithNormal(int[] pattern) {
    for (int measure = Complex.ENERGY; measure <= Complex.EARLINESS; measure++) {
      network.putGap(pattern[measure], slots[normal].pattern[measure], 0);
    }
  }

  void describe() {
    int toNormal = novelty(distances[normal]);
    compareWithNormal(candidate.pattern);
    network.putNear(toNormal, 100);
    network.putGap(toNormal, novelty(usualDistance), 24);
    network.putNear(candidate.pattern[Complex.NOVELTY], 100);
    network.putNear(novelty(distances[last]), 100);
    network.putGap(candidate.pattern[Complex.P_NOVELTY], pSize, 8);
    network.put(candidate.template == normal ? 64 : 0);
    network.put(logShare(candidate.template));
    network.put(logShare(normal));
  }

  void describeFamily() {
    Template nearest = slots[candidate.template];
    Template usual = slots[normal];
    compareWithNormal(nearest.pattern);
    network.putGap(nearest.pause, usual.pause, 0);
    network.putNear(
        novelty(
            shapeDistance(
                Kernels.distance(nearest.pattern, usual.pattern, 0, Complex.SHAPE_POINTS))),
        90);
    network.putNear(recentNovelty, 80);
    network.putGap(candidate.pattern[Complex.T_NOVELTY], usual.pattern[Complex.HEIGHT], -44);
    network.put(usual.pattern[Complex.WIDTH]);
  }

  void describePWave() {
    int flip =
        slots[normal].pattern[Complex.SHAPE_POINTS / 2] < Fixed.BYTE_MID ? Fixed.BYTE_MAX : 0;
    for (int i = 0; i < Complex.P_POINTS; i++) {
      int slope = (usualP[i] ^ flip) - Fixed.BYTE_MID;
      int size = Fixed.log(Math.abs(slope) + 2) - Fixed.LOG_OCTAVE;
      network.put(slope < 0 ? Fixed.BYTE_MID - size : Fixed.BYTE_MID + size);
    }
    network.putGap(pSize, slots[normal].pattern[Complex.HEIGHT], 0);
  }

  private boolean isFamiliar() {
    return best.distance <= SAME_SHAPE + (usualDistance >> 1);
  }

  int ventricularScore() {
    int own = best.pattern[Complex.VENTRICULAR];
    return isFamiliar() ? (own + slots[best.template].pattern[Complex.VENTRICULAR]) >> 1 : own;
  }

  private int merit(int index) {
    int[] pattern = slots[index].pattern;
    if (slots[index].share == 0) {
      return 0;
    }
    return Math.min(pattern[Complex.EARLINESS], LATEST_MERIT)
        + LEAST_MERIT
        + logShare(index)
        + pattern[Complex.SHARPNESS]
        - (pattern[Complex.WIDTH] >> Complex.WIDTH_BITS);
  }

  private void chooseNormal() {
    int toBeat = merit(normal) + LOYALTY;
    for (int i = 0; i < COUNT; i++) {
      int merit = merit(i);
      if (merit > toBeat) {
        toBeat = merit;
        normal = i;
      }
      slots[i].share -= slots[i].share >> SHARE_FADE;
    }
  }

  private int rarest() {
    int found = normal == 0 ? 1 : 0;
    for (int i = 0; i < COUNT; i++) {
      if (i != normal && slots[i].share < slots[found].share) {
        found = i;
      }
    }
    return found;
  }

  void learnShape(boolean inRun) {
    int shift = slots[best.template].share < YOUNG_SHARE ? 2 : 3;
    slots[last].pause = Fixed.follow(slots[last].pause, best.pattern[Complex.EARLINESS], 2);
    last = best.template;
    if (!isFamiliar()) {
      last = rarest();
      slots[last].share = 0;
      slots[last].pause = Intervals.ON_TIME;
      shift = 0;
    }
    Kernels.blend(slots[last].pattern, best.pattern, shift);
    slots[last].share += SHARE_OF_A_BEAT;
    if (!inRun) {
      chooseNormal();
    }
  }

  int lastWidth() {
    return (slots[last].pattern[Complex.WIDTH] + (1 << Complex.WIDTH_BITS) / 2)
        >> Complex.WIDTH_BITS;
  }

  void learnNormalBeat() {
    usualDistance = Fixed.follow(usualDistance, Math.min(best.distance, LARGEST_USUAL_DISTANCE), 4);
    recentNovelty = Fixed.follow(recentNovelty, best.pattern[Complex.NOVELTY], 1);
    Kernels.blend(usualP, best.p, warmth);
    Kernels.blend(usualT, best.t, warmth);
    if (warmth < WARM_BEATS) {
      warmth++;
    }
    pSize = novelty(Kernels.size(usualP, Complex.P_POINTS));
  }
}
