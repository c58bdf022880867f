package altsym.structure;

import altsym.chain.Element;
import altsym.chain.Window;
import altsym.group.Cancellation;
import altsym.group.Primes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;

/**
 * The factors of a group along its structure domain: Step 5 of the main algorithm of Babai, Luks
 * and Seress.
 *
 * <p>All levels are built at once, and each normal generator is sifted as soon as it is made, so
 * none is stored (§9.2). The known factors are the true ones if the generators, every level's
 * relators and the conjugates of its generators all sift (the Normal Sift Theorem, 6.1). The last
 * levels need no such proof where they have reached their upper bounds.
 */
final class NormalSeries {
  /** So many random elements in a row that sift make a proof worth trying. */
  private static final int QUIET_DRAWS = 4;

  /** An order that is known to be within reach is worth so many such runs. */
  private static final int PATIENCE = 6;

  final Setting setting;
  final List<Factor> factors = new ArrayList<>();
  private long additions;

  private NormalSeries(
      StructureDomain domain, boolean withOwnPoints, boolean randomised, RandomGenerator numbers) {
    List<int[]> generators = domain.extendedGenerators(withOwnPoints);
    int points = generators.isEmpty() ? 0 : generators.get(0).length;
    setting = new Setting(points, generators, randomised, numbers);
    for (int index = 0; index < domain.levels.size(); index++) {
      LevelPlan plan = domain.levels.get(index);
      Window window = domain.windows.get(index);
      int degree = plan.layer().degree();
      factors.add(
          switch (plan.kind()) {
            case PARITY, ABELIAN -> new AbelianFactor(setting, window, degree);
            case ALTERNATING -> new AlternatingFactor(setting, window, degree);
            case SMALL -> new SmallFactor(setting, window, degree, plan.localBound());
          });
    }
  }

  /** Computes the factors, on elements that also carry the group's own points if that is wanted. */
  static NormalSeries of(
      StructureDomain domain, boolean withOwnPoints, boolean randomised, RandomGenerator numbers) {
    NormalSeries series = new NormalSeries(domain, withOwnPoints, randomised, numbers);
    if (randomised) {
      series.buildAtRandom(Equivalences.copies(series.setting, domain.windows));
    } else {
      series.buildBySifting();
    }
    return series;
  }

  /** Tells whether random elements show the order to be at least a given one; they may fail to. */
  static boolean reaches(StructureDomain domain, BigInteger order, RandomGenerator numbers) {
    NormalSeries series = new NormalSeries(domain, false, true, numbers);
    boolean[] copies = Equivalences.copies(series.setting, domain.windows);
    int open = domain.levels.size() - 1;
    for (int tries = PATIENCE; tries > 0 && series.order().compareTo(order) < 0; tries--) {
      open = series.siftRandomElements(open, copies);
    }
    return series.order().compareTo(order) >= 0;
  }

  private void buildBySifting() {
    int last = factors.size() - 1;
    for (long before = -1; before != additions; ) {
      before = additions;
      visitNormalGenerators(
          last,
          setting.degree,
          element -> {
            // What is new at one level may be new at a later one as well.
            for (boolean absorbed = false; !absorbed; ) {
              absorbed = absorbs(element, last);
            }
            return true;
          });
    }
  }

  private void buildAtRandom(boolean[] copies) {
    int open = siftRandomElements(factors.size() - 1, copies);
    while (open >= 0 && !proves(open, factors.get(open).window().end())) {
      // The quotient has shown that something is missing; whole elements will supply it.
      proves(open, setting.degree);
      open = siftRandomElements(open, copies);
    }
  }

  private boolean proves(int last, int degree) {
    return visitNormalGenerators(last, degree, element -> absorbs(element, last));
  }

  /**
   * Sifts until nothing new turns up, and returns the last level that is still open then, or -1.
   */
  private int siftRandomElements(int last, boolean[] copies) {
    int open = lastOpen(last, copies);
    for (int quiet = 0; open >= 0 && quiet < QUIET_DRAWS; open = lastOpen(open, copies)) {
      quiet = absorbs(setting.nextElement(), open) ? quiet + 1 : 0;
    }
    return open;
  }

  /** Returns the last level up to {@code from} whose bounds have not met, or -1. */
  private int lastOpen(int from, boolean[] copies) {
    int level = from;
    while (level >= 0 && (copies[level] || factors.get(level).isFull())) {
      level--;
    }
    return level;
  }

  /** Sifts down to a level, and tells whether that went through. If not, a whole siftee is kept. */
  private boolean absorbs(Element element, int last) {
    Cancellation.check();
    Element siftee = element;
    for (int level = 0; level <= last; level++) {
      Factor factor = factors.get(level);
      if (siftee.fixes(factor.window()) || (level == last && factor.isFull())) {
        continue;
      }
      siftee = factor.reduce(siftee);
      if (!siftee.fixes(factor.window())) {
        if (siftee.images().length == setting.degree) {
          factor.add(siftee);
          additions++;
        }
        return false;
      }
    }
    return true;
  }

  /** Visits the elements of Theorem 6.1 for the levels up to the last, cut to so many points. */
  private boolean visitNormalGenerators(int last, int degree, Predicate<Element> visitor) {
    UnaryOperator<Element> view = element -> element.cut(degree);
    List<Element> actors = setting.group.generators();
    if (!actors.stream().map(view).allMatch(visitor)) {
      return false;
    }
    for (int level = 0; level <= last; level++) {
      Factor factor = factors.get(level);
      if (level == last && factor.isAlwaysNormal()) {
        break;
      }
      for (int index = 0; level > 0 && index < factor.generators().size(); index++) {
        Element generator = view.apply(factor.generators().get(index));
        for (Element actor : actors) {
          Element conjugate = generator.conjugate(actor);
          if (!Arrays.equals(conjugate.images(), generator.images()) && !visitor.test(conjugate)) {
            return false;
          }
        }
      }
      if (!factor.visitRelators(false, view, visitor)) {
        return false;
      }
    }
    return true;
  }

  BigInteger order() {
    return Primes.product(factors.stream().map(Factor::order).toList());
  }

  /** Tells whether a permutation of the structure domain is the action of a member. */
  boolean contains(int[] images) {
    Element siftee = new Element(images, null);
    for (int level = 0; level < factors.size(); level++) {
      Cancellation.check();
      Factor factor = factors.get(level);
      if (level == factors.size() - 1) {
        return factor.knows(siftee);
      }
      siftee = factor.reduce(siftee);
      if (!siftee.fixes(factor.window())) {
        return false;
      }
    }
    return true;
  }
}
