package altsym.internal.structure.factor;

import altsym.internal.chain.Element;
import altsym.internal.task.Cancellation;
import altsym.internal.task.Milestones;
import altsym.perm.Images;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Fills the factors of a {@link NormalSeries}, and proves them.
 *
 * <p>All levels are built at once, and each normal generator is sifted as soon as it is made, so
 * none is stored (§9.2 of Babai, Luks and Seress). The known factors are the true ones if the
 * generators, every factor's relators and the conjugates of its generators all sift (the Normal
 * Sift Theorem, 6.1). The last factors need no such proof where they have reached their upper
 * bounds.
 *
 * <p>Random elements find the factors of a few dense generators fastest. Many sparse generators are
 * sifted as they are, so that what is kept stays sparse, and meets only the generators near it.
 */
final class NormalSifting {
  /** So many random elements in a row that sift make a proof worth trying. */
  private static final int QUIET_DRAWS = 4;

  private static final int LARGE_GIANT = 1000;

  /** An order that is known to be within reach is worth so many such runs. */
  private static final int PATIENCE = 6;

  /** From so many nodes on it pays to fill a small level from one of them. */
  private static final int MANY_NODES = 8;

  /** From so many abelian generators on the way it pays to sift in batches. */
  private static final int DEEP_TOWER = 24;

  /** So many images may wait for a batch. */
  private static final int WAITING_IMAGES = 1 << 22;

  private final NormalSeries series;
  private final List<Factor> factors;
  private final ActingGroup whole;
  private final boolean atRandom;

  /** False if every node must have generators of its own, as in a presentation. */
  private final boolean sharesNodes;

  /** The last factor whose bounds have not met, or -1. */
  private int open;

  private long additions;

  NormalSifting(NormalSeries series, boolean sharesNodes) {
    this.series = series;
    this.sharesNodes = sharesNodes;
    factors = series.factors;
    whole = series.whole;
    atRandom = whole.isRandomised() && !Images.areSparse(series.domain.group().generators());
    open = factors.size() - 1;
    close();
    if (!atRandom || whole.group.generators().size() > Images.FEW_GENERATORS) {
      for (Element generator : whole.group.generators()) {
        absorbWhole(generator);
        close();
      }
    }
  }

  /** Completes the series. If the order is known, reaching it is the proof; if not, pass 0. */
  void complete(BigInteger order) {
    while (true) {
      if (atRandom) {
        siftRandomElements();
      }
      if (open < 0 || (order.signum() > 0 && series.order().equals(order))) {
        return;
      }
      long before = additions;
      if (!atRandom) {
        visitNormalGenerators(whole.degree, this::absorbWhole, true);
      } else if (!sifts(factors.get(open).window().end()) && additions == before) {
        // The quotient has shown that something is missing; whole elements will supply it.
        sifts(whole.degree);
        before = -1;
      }
      if (additions == before) {
        return;
      }
      close();
    }
  }

  boolean reaches(BigInteger order) {
    for (int tries = PATIENCE; tries > 0 && series.order().compareTo(order) < 0; tries--) {
      siftRandomElements();
    }
    return series.order().compareTo(order) >= 0;
  }

  /** The deterministic methods sift through every level, whatever the bounds. */
  private void close() {
    while (whole.isRandomised()
        && open >= 0
        && (series.copies.get(open) || factors.get(open).isFull())) {
      open--;
    }
  }

  private void siftRandomElements() {
    // One sift through a large giant costs a good part of the whole proof.
    boolean dear =
        factors.subList(0, Math.max(0, open)).stream()
            .anyMatch(
                each -> each instanceof AlternatingFactor && each.window().size() > LARGE_GIANT);
    for (int quiet = 0; open >= 0 && quiet < (dear ? 1 : QUIET_DRAWS); close()) {
      quiet = absorbs(whole.nextElement()) ? quiet + 1 : 0;
      Milestones.report(
          "sifting random elements, with "
              + (open + 1)
              + " of "
              + factors.size()
              + " factors open");
    }
  }

  /** What is new at one level may be new at a later one as well. */
  private boolean absorbWhole(Element element) {
    for (boolean absorbed = open < 0; !absorbed; ) {
      absorbed = absorbs(element);
    }
    return true;
  }

  /**
   * Sifts down to the open factor, and tells whether that went through. If not, a whole siftee is
   * kept.
   */
  private boolean absorbs(Element element) {
    Cancellation.check();
    Element siftee = series.sift(element, open);
    int moved = series.firstMoved(siftee, 0, open);
    if (moved > open) {
      return true;
    }
    if (moved == open) {
      Factor last = factors.get(open);
      if (last.isFull() || (last.isAlwaysNormal() && last.knows(siftee))) {
        return true;
      }
      siftee = last.reduce(siftee);
      if (siftee.fixes(last.window())) {
        return true;
      }
    }
    if (siftee.degree() == whole.degree) {
      add(moved, siftee);
    }
    return false;
  }

  private void add(int index, Element siftee) {
    additions++;
    if (atRandom
        && sharesNodes
        && factors.get(index) instanceof SmallFactor small
        && small.isTrivial()
        && small.nodes.count >= MANY_NODES) {
      Optional<Factor> power = DirectPowerFactor.from(siftee, small.nodes, small.localBound);
      if (power.isPresent()) {
        factors.set(index, power.get());
        return;
      }
    }
    factors.get(index).add(siftee);
  }

  /**
   * Tells whether all normal generators sift, cut to so many points; it stops at one that does not.
   */
  private boolean sifts(int degree) {
    int first = open + 1;
    int depth = 0;
    while (first > 0 && factors.get(first - 1) instanceof AbelianFactor abelian) {
      depth += --first < open ? abelian.span.rank() : 0;
    }
    if (depth < DEEP_TOWER) {
      return visitNormalGenerators(degree, this::absorbs, false);
    }
    int tower = first;
    BatchSieve sieve =
        new BatchSieve(
            factors.subList(tower, open + 1).stream().map(AbelianFactor.class::cast).toList());
    int capacity =
        BatchSieve.WIDTH * Math.max(3, Math.min(16, WAITING_IMAGES / degree / BatchSieve.WIDTH));
    List<Element> waiting = new ArrayList<>();
    BooleanSupplier flush =
        () -> {
          boolean sifted = sieve.failing(waiting).stream().allMatch(this::absorbs);
          waiting.clear();
          return sifted;
        };
    Predicate<Element> visitor =
        element -> {
          Element siftee = series.sift(element, tower);
          int moved = series.firstMoved(siftee, 0, open);
          if (moved < tower) {
            return absorbs(siftee);
          }
          return moved > open
              || (waiting.add(siftee) && waiting.size() < capacity)
              || flush.getAsBoolean();
        };
    return visitNormalGenerators(degree, visitor, false) && flush.getAsBoolean();
  }

  /**
   * Visits the elements of Theorem 6.1 for the factors up to the open one, cut to so many points.
   *
   * @param persists whether to go on to the next factor when the visit of one is broken off
   */
  private boolean visitNormalGenerators(int degree, Predicate<Element> visitor, boolean persists) {
    boolean keepsWords = degree == whole.degree && whole.group.generators().get(0).hasWord();
    UnaryOperator<Element> view = each -> keepsWords ? each : each.cut(degree);
    List<Element> generators = whole.group.generators().stream().map(view).toList();
    if (!generators.stream().allMatch(visitor)) {
      return false;
    }
    Overlaps actors = new Overlaps(generators);
    int end = factors.get(open).isAlwaysNormal() ? open : open + 1;
    Progress progress = new Progress(factors.subList(0, end));
    for (int index = 0; index < end; index++) {
      Factor factor = factors.get(index);
      Predicate<Element> conjugates =
          generator -> {
            progress.advance();
            return actors.of(generator).stream()
                .map(generator::conjugate)
                .allMatch(each -> each.sameAs(generator) || visitor.test(each));
          };
      progress.begin(index);
      boolean finished =
          (index == 0 || factor.visitGenerators(view, conjugates))
              && factor.visitRelators(false, view, visitor);
      if (!finished && !persists) {
        return false;
      }
    }
    return true;
  }

  /** Weighs each factor by the length of its order, which is about its number of generators. */
  private static final class Progress {
    private final long[] bitsBefore;
    private double done;
    private double limit;
    private String stage = "";

    Progress(List<Factor> factors) {
      bitsBefore = new long[factors.size() + 1];
      for (int index = 0; index < factors.size(); index++) {
        bitsBefore[index + 1] = bitsBefore[index] + factors.get(index).order().bitLength();
      }
    }

    void begin(int index) {
      done = bitsBefore[index];
      limit = bitsBefore[index + 1];
      stage = "of the proof, at factor " + (index + 1) + " of " + (bitsBefore.length - 1);
      advance();
    }

    void advance() {
      Milestones.report(Math.min(done++, limit) / bitsBefore[bitsBefore.length - 1], stage);
    }
  }
}
