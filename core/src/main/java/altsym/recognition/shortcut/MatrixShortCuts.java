package altsym.recognition.shortcut;

import altsym.matrix.Matrix;
import altsym.matrix.MatrixGroup;
import altsym.recognition.Isomorphism;
import altsym.recognition.RecognitionOptions;
import altsym.recognition.map.AlternatingWords;
import altsym.recognition.map.ImageFinder;
import altsym.recognition.search.ElementOrders;
import altsym.recognition.search.Refuted;
import altsym.recognition.search.Search;
import altsym.recognition.search.UnknownDegreeSearch;
import java.util.Optional;

/** The short cuts for a matrix group: a short orbit of lines, and a search that probes a vector. */
final class MatrixShortCuts {
  /** A smaller matrix is multiplied nearly as fast as a vector. */
  private static final int LEAST_PROBED_DIMENSION = 48;

  private static final int SAMPLES = 9;

  private final MatrixGroup group;
  private final Search<Matrix> search;
  private final int bound;

  MatrixShortCuts(MatrixGroup group, Search<Matrix> search, int bound) {
    this.group = group;
    this.search = search;
    this.bound = bound;
  }

  /** Also lets the search that may follow take its orders from a vector. */
  Optional<Isomorphism<Matrix>> recognise(RecognitionOptions options) throws Refuted {
    if (group.dimension() < LEAST_PROBED_DIMENSION) {
      return byLines(options);
    }
    Probe probe = new Probe(group, search);
    search.findOrdersBy(probe::orbitLength);
    return isFarFromNatural(probe) ? byProbing(probe, options) : byLines(options);
  }

  /**
   * Tells whether a few orders fit a degree far below the dimension. Near the natural module a
   * 3-cycle fixes most vectors over a small field, and one of them would mislead the search.
   */
  private boolean isFarFromNatural(Probe probe) {
    int small = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
      int order = probe.orbitLength(search.random().value);
      int degree = order == 0 ? 0 : ElementOrders.leastDegreeFor(order);
      if (3 * degree > group.dimension()) {
        return false;
      }
      small += order > 0 ? 1 : 0;
    }
    return 2 * small > SAMPLES;
  }

  private Optional<Isomorphism<Matrix>> byLines(RecognitionOptions options) throws Refuted {
    Optional<PointAction<Matrix>> action = LineOrbits.find(group, search, bound);
    return action.isPresent() ? action.get().recognise(search, options) : Optional.empty();
  }

  private Optional<Isomorphism<Matrix>> byProbing(Probe probe, RecognitionOptions options)
      throws Refuted {
    Search<ProbedGroup.Element> probed =
        new Search<>(
            new ProbedGroup(search.counted(), probe),
            bound,
            search.randomNumbers().nextLong(),
            null);
    probed.findOrdersBy(element -> probe.orbitLength(element.matrix()));
    UnknownDegreeSearch<ProbedGroup.Element> unknown = new UnknownDegreeSearch<>(probed, bound);
    Optional<Isomorphism<ProbedGroup.Element>> proposal;
    try {
      proposal = unknown.round();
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
