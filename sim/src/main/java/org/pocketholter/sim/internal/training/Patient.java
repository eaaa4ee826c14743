package org.pocketholter.sim.internal.training;

/** Two leads of one patient, with the marks on the first; a single lead is both. */
record Patient(Strip first, Strip second) {
  boolean hasAf() {
    return (first.marksIn(0, first.length()) & Strip.AF) != 0;
  }
}
