package org.pocketholter.mirror;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.pocketholter.mirror.HeartMonitor.SAMPLE_RATE_HZ;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class HeartMonitorTest {
  private static final int RR = 150;
  private static final int R_WAVE_AT = 75;

  private final HeartMonitor monitor = new HeartMonitor();

  @Test
  void beatsAreDatedAtTheirRWavesAndGiveTheRate() {
    List<Integer> places = new ArrayList<>();
    for (int n = 0; n < 20 * RR; n++) {
      monitor.step(ecg(n));
      if (monitor.beat() == HeartMonitor.NORMAL_BEAT) {
        places.add((n - monitor.beatAge()) % RR);
      }
    }
    assertThat(places).hasSizeGreaterThan(17).allMatch(at -> Math.abs(at - R_WAVE_AT) <= 1);
    assertThat(monitor.heartRate()).isEqualTo(80);
    assertThat(monitor.alarms()).isZero();
  }

  @Test
  void aFlatLineIsAsystoleAtTheLimitSetAndResetClearsIt() {
    monitor.limits().set(AlarmLimits.ASYSTOLE_S, 8);
    beat(15);
    flat(6);
    assertThat(monitor.isRaised(Alarm.ASYSTOLE)).isFalse();
    flat(3);
    assertThat(monitor.alarms()).isEqualTo(Alarm.bit(Alarm.ASYSTOLE));
    monitor.reset();
    assertThat(monitor.alarms()).isZero();
    assertThat(monitor.limits().get(AlarmLimits.ASYSTOLE_S)).isEqualTo(8);
  }

  @Test
  void aPulseDelaysAsystoleByFiveSeconds() {
    for (int n = 0; n < 25 * SAMPLE_RATE_HZ; n++) {
      monitor.setPulse(500 + (int) (150 * Math.sin(2 * Math.PI * n / RR)));
      monitor.step(n < 15 * SAMPLE_RATE_HZ ? ecg(n) : 512);
      if (n == 23 * SAMPLE_RATE_HZ) {
        assertThat(monitor.isRaised(Alarm.ASYSTOLE)).isFalse();
      }
    }
    assertThat(monitor.isRaised(Alarm.ASYSTOLE)).isTrue();
  }

  @Test
  void aLeadThatIsOffIsNoAsystoleAndClearsWhenItIsBack() {
    beat(15);
    for (int n = 0; n < 10 * SAMPLE_RATE_HZ; n++) {
      monitor.stepLeadOff();
    }
    assertThat(monitor.alarms()).isEqualTo(Alarm.bit(Alarm.LEAD_OFF));
    beat(15);
    assertThat(monitor.alarms()).isZero();
  }

  @Test
  void theButtonAndTheBatteryRaiseTheirAlarms() {
    monitor.setButton(true);
    monitor.setBattery(500);
    beat(33);
    assertThat(monitor.alarms())
        .isEqualTo(Alarm.bit(Alarm.PATIENT_BUTTON) | Alarm.bit(Alarm.LOW_BATTERY));
    monitor.setButton(false);
    beat(3);
    assertThat(monitor.isRaised(Alarm.PATIENT_BUTTON)).isFalse();
  }

  @Test
  void valuesOutOfRangeAreRefusedAndTheOldOnesKept() {
    AlarmLimits limits = monitor.limits();
    assertThatIllegalArgumentException().isThrownBy(() -> limits.set(AlarmLimits.MAINS_HZ, 55));
    assertThatIllegalArgumentException().isThrownBy(() -> limits.set(AlarmLimits.BRADY_BPM, 0));
    assertThat(limits.get(AlarmLimits.BRADY_BPM)).isEqualTo(40);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> monitor.step(1024))
        .withMessageContaining("1024");
    assertThatIllegalArgumentException().isThrownBy(() -> monitor.setPulse(-1));
  }

  /** One object a beat would be 16 bytes for each of 800; the JVM itself may take a few. */
  @Test
  void stepsAllocateNothing() {
    var thread = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    beat(60);
    long before = thread.getCurrentThreadAllocatedBytes();
    beat(600);
    assertThat(thread.getCurrentThreadAllocatedBytes() - before).isLessThan(4096);
  }

  private void beat(int seconds) {
    for (int n = 0; n < seconds * SAMPLE_RATE_HZ; n++) {
      monitor.step(ecg(n));
    }
  }

  private void flat(int seconds) {
    for (int n = 0; n < seconds * SAMPLE_RATE_HZ; n++) {
      monitor.step(512);
    }
  }

  private static int ecg(int n) {
    return 512 + Math.max(0, 150 - 25 * Math.abs(n % RR - R_WAVE_AT));
  }
}
