package altsym.internal.experiment.recognition;

import altsym.experiment.Trial;
import altsym.internal.recognition.map.CountedGroup;
import altsym.internal.recognition.map.Supply;

/** Connects the searches of recognition to a trial. */
final class Trials {
  private Trials() {}

  /** Returns the trial's counter, random numbers and elements. */
  static <E> Supply<E> supply(Trial<E> trial) {
    return new Supply<>(
        (CountedGroup<E>) trial.group(), trial.random(), trial::next, trial::restartSource);
  }

  /** Returns the supply for the copy of a search, from the copy of that search's trial. */
  @SuppressWarnings("unchecked") // A trial and its copy are on the same group.
  static <E> Supply<E> supplyOfCopy(Trial<?> copy) {
    return supply((Trial<E>) copy);
  }
}
