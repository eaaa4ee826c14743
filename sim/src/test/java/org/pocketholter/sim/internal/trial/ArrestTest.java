package org.pocketholter.sim.internal.trial;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pocketholter.mirror.Alarm;
import org.pocketholter.sim.internal.patient.BeatKind;
import org.pocketholter.sim.internal.patient.Effect;
import org.pocketholter.sim.internal.patient.PatientScript;
import org.pocketholter.sim.internal.patient.Rhythm;

/** Nothing may hide an arrest, or hold it back for long. Each begins at 30 s. */
class ArrestTest {
  private static final Rhythm SINUS = Rhythm.sinus(70);

  /** The limit of 4 s, and the time in which the last wave is judged. */
  private static final double ON_TIME = 34.6;

  /** The same, and 5 s of doubt. */
  private static final double LATEST = 39.6;

  private static PatientScript then(Rhythm rhythm) {
    return PatientScript.seeded(3).withPulse().then(30, SINUS).then(40, rhythm);
  }

  private static DoubleUnaryOperator ripple(double perMinute) {
    return seconds -> Math.sin(2 * Math.PI * seconds * perMinute / 60);
  }

  @ParameterizedTest
  @ValueSource(doubles = {45, 100, 130})
  void aRippleThatNeverFollowedTheBeatsDelaysNothing(double perMinute) throws IOException {
    Worn worn = Worn.withPulse(then(Rhythm.asystole()), ripple(perMinute));
    assertThat(worn.stageAt("pulse_rate", 33)).isPositive();
    assertThat(worn.only(Alarm.ASYSTOLE).raisedAt()).isBetween(33.0, ON_TIME);
  }

  @Test
  void aPulseThatGoesOnDelaysAsystoleByFiveSecondsAndNoMore() throws IOException {
    Worn worn = Worn.withPulseOf(then(SINUS), then(Rhythm.asystole()));
    assertThat(worn.only(Alarm.ASYSTOLE).raisedAt()).isBetween(38.0, LATEST);
    assertThat(worn.only(Alarm.ASYSTOLE).clearedAt()).isNull();
  }

  @Test
  void aPulseCarriesTheMonitorThroughAShortLossOfTheEcg() throws IOException {
    PatientScript dropout = then(SINUS).during(30, 6, Effect.gain(0));
    assertThat(Worn.withPulse(dropout, seconds -> 0).alarmNames()).contains("ASYSTOLE");
    assertThat(new Worn(dropout).alarmNames()).isEmpty();
  }

  @Test
  void aPulseThatStopsWithTheHeartDelaysNothing() {
    assertThat(new Worn(then(Rhythm.asystole())).only(Alarm.ASYSTOLE).raisedAt())
        .isLessThan(ON_TIME);
  }

  @Test
  void aPulseThatGoesOnDelaysVfByFiveSecondsAndNoMore() throws IOException {
    PatientScript vf = then(Rhythm.ventricularFibrillation());
    double undelayed = new Worn(vf).only(Alarm.VF).raisedAt();
    assertThat(Worn.withPulseOf(then(SINUS), vf).only(Alarm.VF).raisedAt())
        .isBetween(undelayed + 1, undelayed + 5.1);
  }

  @Test
  void anArrestAfterTheBeatsWereLostInNoiseIsRaised() {
    Worn worn =
        new Worn(
            PatientScript.seeded(3)
                .then(60, SINUS)
                .then(30, Rhythm.asystole())
                .during(10, 50, Effect.artefact(1.5)));
    assertThat(worn.alarmNames()).contains("NOISE");
    assertThat(worn.only(Alarm.ASYSTOLE).raisedAt()).isBetween(63.0, 30 + LATEST);
  }

  @ParameterizedTest
  @CsvSource({"0.005, 0", "0.02, 0", "0.05, 0", "0, 0.01", "0, 0.03", "0.01, 0.05"})
  void aFlatLineWithFaintNoiseIsAsystoleAndNotVf(double hiss, double movement) {
    Worn worn =
        new Worn(
            then(Rhythm.asystole()).always(Effect.noise(hiss)).always(Effect.artefact(movement)));
    assertThat(worn.only(Alarm.ASYSTOLE).raisedAt()).isLessThan(LATEST);
    assertThat(worn.only(Alarm.ASYSTOLE).clearedAt()).isNull();
    assertThat(worn.alarmNames()).doesNotContain("VF", "VT");
  }

  @ParameterizedTest
  @CsvSource({"0.1, 75", "0.25, 90", "-0.2, 60", "0.15, 300"})
  void atrialWavesAndWanderAreNoBeats(double millivolts, double perMinute) throws IOException {
    DoubleUnaryOperator atria =
        seconds -> {
          double period = 60 / perMinute;
          double fromPeak = (seconds % period - period / 2) / 0.025;
          return seconds < 30 ? 0 : millivolts * Math.exp(-fromPeak * fromPeak / 2);
        };
    Worn worn = Worn.withAdded(then(Rhythm.asystole()).always(Effect.baselineWander(0.3)), atria);
    assertThat(worn.only(Alarm.ASYSTOLE).raisedAt()).isLessThan(LATEST);
    assertThat(worn.only(Alarm.ASYSTOLE).clearedAt()).isNull();
  }

  @Test
  void aPacedPatientsStandstillIsRaisedOnTime() {
    Worn worn =
        new Worn(
            PatientScript.seeded(3)
                .rate(1000)
                .then(30, Rhythm.paced(70))
                .then(20, Rhythm.asystole()));
    assertThat(worn.alarmNames()).containsExactly("ASYSTOLE");
    assertThat(worn.only(Alarm.ASYSTOLE).raisedAt()).isLessThan(ON_TIME);
  }

  @Test
  void aPauseThatEndsJustOverTheLimitIsRaised() {
    Worn over =
        new Worn(
            PatientScript.seeded(3)
                .then(30, Rhythm.of(BeatKind.SINUS, 60, 0))
                .then(10, Rhythm.of(BeatKind.SINUS, 60 / 4.05, 0)));
    Worn under =
        new Worn(
            PatientScript.seeded(3)
                .then(30, Rhythm.of(BeatKind.SINUS, 60, 0))
                .then(10, Rhythm.of(BeatKind.SINUS, 60 / 3.9, 0)));
    assertThat(over.alarmNames()).contains("ASYSTOLE");
    assertThat(under.alarmNames()).doesNotContain("ASYSTOLE");
  }
}
