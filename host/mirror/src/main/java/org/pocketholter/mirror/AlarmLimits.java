package org.pocketholter.mirror;

/** What the user may set of the decision path. The numbers are stored, so they never change. */
public final class AlarmLimits {

  /** The hum to cancel: 50, 60, or 0 to find it. */
  public static final int MAINS_HZ = 0;

  /** Seconds without a beat that make asystole. */
  public static final int ASYSTOLE_S = 1;

  /** Beats a minute below which it is bradycardia; a rate a sixteenth higher counts too. */
  public static final int BRADY_BPM = 2;

  /** How many beats must be that slow. */
  public static final int BRADY_BEATS = 3;

  /** Beats a minute above which it is tachycardia. */
  public static final int TACHY_BPM = 4;

  /** Over how many beats that rate is taken; their slowest quarter is left out. */
  public static final int TACHY_BEATS = 5;

  /** Ventricular beats a minute above which it is ventricular tachycardia. */
  public static final int VT_BPM = 6;

  /** How many ventricular beats must be that fast. */
  public static final int VT_BEATS = 7;

  /** Seconds of ventricular fibrillation before its alarm. */
  public static final int VF_S = 8;

  /** Seconds of atrial fibrillation before its alarm. */
  public static final int AF_S = 9;

  /** The ST shift that counts, in steps of 0.01 mV. */
  public static final int ST_10UV = 10;

  /** Seconds of that shift before its alarm. */
  public static final int ST_S = 11;

  /** Seconds of unreadable signal before its alarm. */
  public static final int NOISE_S = 12;

  /** Seconds with the lead off before its alarm. */
  public static final int LEAD_OFF_S = 13;

  /** The voltage below which the battery is low, in steps of 0.1 V. */
  public static final int BATTERY_100MV = 14;

  /** How long the button must be held, in steps of 0.1 s. */
  public static final int BUTTON_100MS = 15;

  /** How many limits there are. A later release may add some. */
  public static final int COUNT = 16;

  private static final int[] LOWEST = {0, 2, 20, 2, 100, 3, 80, 3, 2, 5, 5, 10, 5, 1, 30, 1};
  private static final int[] DEFAULT = {0, 4, 40, 5, 140, 17, 100, 5, 4, 10, 10, 30, 30, 3, 37, 2};
  private static final int[] HIGHEST = {
    60, 20, 90, 17, 250, 250, 200, 60, 20, 250, 80, 250, 250, 250, 40, 50
  };

  private final int[] value = new int[COUNT];

  /** The defaults. {@link HeartMonitor#limits} gives those that a monitor acts on. */
  public AlarmLimits() {
    reset();
  }

  /** Restores the defaults. */
  public void reset() {
    System.arraycopy(DEFAULT, 0, value, 0, COUNT);
  }

  /**
   * Checks a value before it is set.
   *
   * @param limit one of the constants
   * @param value in that limit's unit
   * @return whether the value is in the limit's range
   */
  public static boolean allows(int limit, int value) {
    if (limit == MAINS_HZ) {
      return value == 0 || value == 50 || value == 60;
    }
    return limit >= 0 && limit < COUNT && value >= LOWEST[limit] && value <= HIGHEST[limit];
  }

  /**
   * Reads a limit.
   *
   * @param limit one of the constants
   * @return its value, in its own unit
   */
  public int get(int limit) {
    return value[limit];
  }

  /**
   * Changes a limit from the next sample on.
   *
   * @param limit one of the constants
   * @param newValue in that limit's unit
   * @throws IllegalArgumentException unless {@link #allows} the value
   */
  public void set(int limit, int newValue) {
    if (!allows(limit, newValue)) {
      throw new IllegalArgumentException("alarm limit out of range");
    }
    value[limit] = newValue;
  }
}
