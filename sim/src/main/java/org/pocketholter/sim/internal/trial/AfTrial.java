package org.pocketholter.sim.internal.trial;

import java.util.List;
import org.pocketholter.analysis.internal.rhythm.Span;
import org.pocketholter.mirror.Alarm;
import org.pocketholter.sim.internal.trial.Finding.Unit;

/** Scores the AF alarm on long recordings and on short strips. */
final class AfTrial {
  private AfTrial() {}

  /** Sensitivity, then specificity, by the time that the alarm is on. Flutter counts as no AF. */
  static List<Finding> byDuration(String group, List<Wearing> wearings) {
    double labelled = 0;
    double alarmed = 0;
    double both = 0;
    for (Wearing wearing : wearings) {
      List<Span> alarms = wearing.alarms(Alarm.AF);
      alarmed += alarms.stream().mapToDouble(Span::seconds).sum();
      for (Span episode : wearing.labelledRhythm("(AFIB")) {
        labelled += episode.seconds();
        both += episode.overlap(alarms);
      }
    }
    double free = wearings.stream().mapToDouble(Wearing::seconds).sum() - labelled;
    return List.of(
        new Finding("AF sensitivity, " + group, both, labelled, Unit.SECONDS, List.of()),
        new Finding(
            "AF specificity, " + group, free - alarmed + both, free, Unit.SECONDS, List.of()));
  }

  /** The strips on which AF is raised at any time. */
  static Finding raisedOn(String what, List<Wearing> strips) {
    long raised = strips.stream().filter(strip -> !strip.alarms(Alarm.AF).isEmpty()).count();
    return new Finding(what, (double) raised, strips.size(), Unit.CASES, List.of());
  }
}
