package altsym.internal.experiment;

import altsym.experiment.Search;
import altsym.internal.task.Cancellation;
import altsym.recognition.Effort;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * Estimates miss rates too small to be counted, by fixed-effort splitting.
 *
 * <p>N searches run one round. Those that succeed are dropped, and copies of the others bring the
 * number back to N. A copy keeps the state of its source of elements, so a poorly mixed source
 * stays poorly mixed, but has new random numbers. Each survivor stands for N / S searches on
 * average, where S is their number; by induction on the rounds, the product of the shares S / N is
 * therefore an unbiased estimate of the chance of missing in all rounds so far.
 */
public final class Splitting {
  /**
   * What one run saw.
   *
   * @param survivors how many searches missed in each round; it ends early, with 0, if none did
   * @param claims the different answers of the searches that succeeded
   * @param effort the sum over all searches
   */
  public record Run(List<Integer> survivors, Set<Search.Claim> claims, Effort effort) {}

  private Splitting() {}

  /** Makes one run with so many searches. */
  public static <E> Run run(Experiment<E> experiment, int searches, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Experiment.Running<E>> alive = new ArrayList<>();
    while (alive.size() < searches) {
      alive.add(experiment.start(random.nextLong()));
    }
    List<Integer> survivors = new ArrayList<>();
    Set<Search.Claim> claims = new LinkedHashSet<>();
    long draws = 0;
    long products = 0;
    while (!alive.isEmpty() && survivors.size() < experiment.budget()) {
      refill(alive, searches, random);
      List<Experiment.Running<E>> missed = new ArrayList<>(searches);
      for (Experiment.Running<E> running : alive) {
        Cancellation.check();
        if (running.search().round()) {
          running.search().claim().ifPresent(claims::add);
          draws += running.trial().draws();
          products += running.trial().products();
        } else {
          missed.add(running);
        }
      }
      alive = missed;
      survivors.add(alive.size());
    }
    for (Experiment.Running<E> running : alive) {
      draws += running.trial().draws();
      products += running.trial().products();
    }
    return new Run(
        survivors, claims, new Effort((long) searches * survivors.size(), draws, products));
  }

  /**
   * Copies the survivors in turn, from a random one on. Each gets the same number of copies on
   * average, and no two numbers differ by more than 1.
   */
  private static <E> void refill(
      List<Experiment.Running<E>> alive, int searches, SplittableRandom random) {
    int originals = alive.size();
    for (int turn = random.nextInt(originals); alive.size() < searches; turn++) {
      alive.add(alive.get(turn % originals).copy(random.nextLong()));
    }
  }
}
