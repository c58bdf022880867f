package altsym.internal.recognition.shortcut;

import altsym.internal.recognition.proof.IsomorphismTable;
import altsym.matrix.Matrix;
import altsym.matrix.MatrixGroup;
import altsym.matrix.Rows;
import altsym.matrix.VectorOrbit;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * Looks for a short orbit of lines, of row or of column vectors, under a matrix group.
 *
 * <p>In a module close to the natural one, the fixed space of an element is spanned by sums over
 * its cycles, and so holds the vector of each fixed point. A random image of that space meets it
 * again about once in n tries, when a fixed point goes to a fixed point, and then meets it in that
 * vector.
 *
 * @param bound the most lines in an orbit
 */
record LineOrbits(MatrixGroup group, int bound, RandomGenerator random) {

  /** An orbit that is too long costs a product for each generator, and speaks against the space. */
  private static final int LONG_ORBITS_PER_ATTEMPT = 2;

  /** Tries the fixed space of one element, and moves it about by some others. */
  Optional<PointAction<Matrix>> attempt(Side side, Rows fixed, List<Matrix> others) {
    if (fixed.count() == 0) {
      return Optional.empty();
    }
    List<Rows> walkers = others.stream().map(side::acting).toList();
    // A relation between the two bases, times this, is the vector that the spaces share.
    Rows firstHalf = Rows.stack(List.of(fixed, fixed.times(0)));
    Rows moved = fixed;
    // The element may be one of the walkers, and would leave the space where it is.
    for (Rows walker : walkers) {
      moved = moved.times(walker);
    }
    int longOrbits = 0;
    // The spaces meet about once in n steps, so 2n steps seldom miss.
    for (int step = 0; step < 2 * bound && longOrbits < LONG_ORBITS_PER_ATTEMPT; step++) {
      moved = moved.times(walkers.get(random.nextInt(walkers.size())));
      Rows common = Rows.stack(List.of(fixed, moved)).nullSpace().times(firstHalf);
      for (int row = 0; row < common.count(); row++) {
        List<Rows> generators = group.generators().stream().map(side::acting).toList();
        VectorOrbit lines = new VectorOrbit(group.field(), group.dimension(), generators, true);
        if (!lines.add(common.slice(row, row + 1), bound)) {
          longOrbits++;
        } else if (lines.size() >= IsomorphismTable.LEAST_SIMPLE_DEGREE) {
          return Optional.of(Frame.ofLines(group, side, lines.points()));
        }
      }
    }
    return Optional.empty();
  }
}
