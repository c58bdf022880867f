package altsym.internal.recognition.shortcut;

import altsym.internal.number.Primes;
import altsym.internal.recognition.map.AlternatingWords;
import altsym.internal.recognition.map.ImageFinder;
import altsym.internal.recognition.search.ElementOrders;
import altsym.internal.recognition.search.Refuted;
import altsym.internal.recognition.search.TracedGroup;
import altsym.internal.recognition.search.UnknownDegreeSearch;
import altsym.matrix.Matrix;
import altsym.matrix.MatrixGroup;
import altsym.perm.PermutationGroup;
import altsym.recognition.Isomorphism;
import altsym.recognition.RecognitionOptions;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Function;

/**
 * The short cuts for a matrix group: the points of a module close to the natural one, and for any
 * other a search that probes a vector.
 */
final class MatrixShortCuts {
  /** Below this the black-box search is as quick. */
  private static final int LEAST_DIMENSION = 12;

  /** A smaller matrix is multiplied nearly as fast as a vector. */
  private static final int LEAST_PROBED_DIMENSION = 48;

  private static final int SAMPLES = 9;
  private static final int ATTEMPTS = 16;

  private final MatrixGroup group;
  private final TracedGroup<Matrix> search;
  private final int bound;
  private final Probe probe;
  private final TracedGroup<ProbedGroup.Element> probed;
  private final Pool pool;

  private MatrixShortCuts(MatrixGroup group, TracedGroup<Matrix> search, int bound) {
    this.group = group;
    this.search = search;
    this.bound = bound;
    probe = new Probe(group, search);
    probed =
        new TracedGroup<>(
            new ProbedGroup(search.counted(), probe), bound, search.randomNumbers().nextLong());
    pool = new Pool(probed, bound);
  }

  /** Also lets the search that may follow take its orders from a vector. */
  static Optional<Isomorphism<Matrix>> recognise(
      MatrixGroup group,
      TracedGroup<Matrix> search,
      int bound,
      RecognitionOptions options,
      Function<PermutationGroup, BigInteger> orderOf)
      throws Refuted {
    if (group.dimension() < LEAST_DIMENSION) {
      return Optional.empty();
    }
    MatrixShortCuts shortCuts = new MatrixShortCuts(group, search, bound);
    if (group.dimension() >= LEAST_PROBED_DIMENSION) {
      search.findOrdersBy(shortCuts.probe::divisorOfOrder);
      if (shortCuts.isFarFromNatural()) {
        Optional<Isomorphism<Matrix>> found = shortCuts.byProbing(options);
        return found.isPresent() ? found : shortCuts.byPoints(ATTEMPTS / 4, options, orderOf);
      }
    }
    // The larger the degree may be, the more a miss would cost.
    return shortCuts.byPoints(ATTEMPTS + group.dimension() / 40, options, orderOf);
  }

  private Optional<Isomorphism<Matrix>> byPoints(
      int attempts, RecognitionOptions options, Function<PermutationGroup, BigInteger> orderOf)
      throws Refuted {
    Optional<PointAction<Matrix>> action =
        new PointFinder(group, search, pool, bound).find(attempts);
    if (action.isEmpty()) {
      return Optional.empty();
    }
    Optional<Isomorphism<Matrix>> found = action.get().recognise(search, options);
    if (found.isEmpty()) {
      // Every quotient of A_n or S_n has such an order too.
      BigInteger order = orderOf.apply(action.get().image(group));
      if (Primes.degreeOfGiant(order, degree -> true).isEmpty()) {
        throw new Refuted(
            "it acts on " + action.get().degree() + " points as a group of order " + order);
      }
    }
    return found;
  }

  /**
   * Tells whether a few orders fit a degree far below the dimension. Near the natural module a
   * 3-cycle fixes most vectors over a small field, and one of them would mislead the search.
   */
  private boolean isFarFromNatural() {
    int small = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
      int order = probe.orbitLength(pool.next());
      int degree = order == 0 ? 0 : ElementOrders.leastDegreeFor(order);
      if (3 * degree > group.dimension()) {
        return false;
      }
      small += order > 0 ? 1 : 0;
    }
    return 2 * small > SAMPLES;
  }

  private Optional<Isomorphism<Matrix>> byProbing(RecognitionOptions options) throws Refuted {
    probed.drawFrom(pool::word);
    probed.findOrdersBy(element -> probe.orbitLength(element.matrix()));
    UnknownDegreeSearch<ProbedGroup.Element> unknown = new UnknownDegreeSearch<>(probed, bound);
    Optional<Isomorphism<ProbedGroup.Element>> proposal;
    try {
      proposal = unknown.pass(1);
      proposal = proposal.isPresent() ? proposal : unknown.tryEachDegree(1);
    } catch (Refuted unproven) {
      return Optional.empty();
    } finally {
      search.countDrawsOf(probed);
    }
    if (proposal.isEmpty()) {
      return Optional.empty();
    }
    AlternatingWords<ProbedGroup.Element> pair = unknown.latestPair();
    AlternatingWords<Matrix> words =
        new AlternatingWords<>(
            search.counted(),
            pair.degree(),
            pair.s().matrix(),
            pair.t().matrix(),
            search.elementBytes());
    Optional<Isomorphism<Matrix>> found =
        words.isFaithful()
            ? Isomorphism.prove(
                search.original(),
                words,
                proposal.get().standardGenerators(),
                proposal.get().generatorImages(),
                new ImageFinder<>(words)::guess)
            : Optional.empty();
    if (found.isPresent() && !options.admits(pair.degree())) {
      throw new Refuted("it is " + found.get().verdict() + " of degree " + pair.degree());
    }
    return found;
  }
}
