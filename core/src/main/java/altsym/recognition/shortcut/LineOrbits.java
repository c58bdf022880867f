package altsym.recognition.shortcut;

import altsym.matrix.FiniteField;
import altsym.matrix.Matrix;
import altsym.matrix.MatrixGroup;
import altsym.matrix.ProjectiveGroup;
import altsym.matrix.Rows;
import altsym.matrix.VectorOrbit;
import altsym.perm.Images;
import altsym.recognition.map.IsomorphismTable;
import altsym.recognition.search.Search;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Looks for a short orbit of lines, of row or of column vectors, under a matrix group.
 *
 * <p>In a module close to the natural one, the fixed space of an element is spanned by sums over
 * its cycles, and so holds the vector of each fixed point. A random image of that space meets it
 * again about once in n tries, when a fixed point goes to a fixed point, and then meets it in that
 * vector.
 */
final class LineOrbits {
  /** Below this the black-box search is as quick. */
  private static final int LEAST_DIMENSION = 12;

  private static final int ATTEMPTS = 16;
  private static final int WALKERS = 4;
  private static final int LARGEST_FIXED_SPACE = 12;
  private static final int LONG_ORBITS_PER_ATTEMPT = 2;

  private final MatrixGroup group;
  private final FiniteField field;
  private final int dimension;
  private final int bound;
  private final boolean columns;

  private LineOrbits(MatrixGroup group, int bound, boolean columns) {
    this.group = group;
    this.bound = bound;
    this.columns = columns;
    field = group.field();
    dimension = group.dimension();
  }

  /** Returns the action on an orbit of 5 to {@code bound} lines, if one turns up. */
  static Optional<PointAction<Matrix>> find(MatrixGroup group, Search<Matrix> search, int bound) {
    for (int attempt = 0; attempt < ATTEMPTS && group.dimension() >= LEAST_DIMENSION; attempt++) {
      Optional<PointAction<Matrix>> action =
          new LineOrbits(group, bound, attempt % 2 == 0).attempt(search);
      if (action.isPresent()) {
        return action;
      }
    }
    return Optional.empty();
  }

  private Rows acting(Matrix matrix) {
    return columns ? Rows.of(matrix).transposed() : Rows.of(matrix);
  }

  private Optional<PointAction<Matrix>> attempt(Search<Matrix> search) {
    Matrix element = search.random().value;
    // A scalar factor would move the fixed space to another eigenvalue, but a commutator has none.
    if (field.size() > 2 && search.original() instanceof ProjectiveGroup) {
      element = search.counted().commutator(element, search.random().value);
    }
    Rows fixed = acting(element).plus(field.negate(1), Rows.of(group.identity())).nullSpace();
    int size = fixed.count();
    if (size == 0 || size > Math.min(LARGEST_FIXED_SPACE, dimension / 2)) {
      return Optional.empty();
    }
    List<Rows> walkers =
        Stream.generate(() -> acting(search.random().value)).limit(WALKERS).toList();
    List<Rows> generators = group.generators().stream().map(this::acting).toList();
    Rows firstHalf =
        Rows.stack(List.of(fixed, Rows.of(field, dimension, new int[size][dimension])));
    Rows moved = fixed;
    int longOrbits = 0;
    for (int step = 0; step < 2 * bound && longOrbits < LONG_ORBITS_PER_ATTEMPT; step++) {
      moved = moved.times(walkers.get(search.randomNumbers().nextInt(WALKERS)));
      Rows common = Rows.stack(List.of(fixed, moved)).nullSpace().times(firstHalf);
      for (int row = 0; row < common.count(); row++) {
        VectorOrbit lines = new VectorOrbit(field, dimension, generators, true);
        if (!lines.add(common.slice(row, row + 1), bound)) {
          longOrbits++;
        } else if (lines.size() >= IsomorphismTable.LEAST_SIMPLE_DEGREE) {
          return Optional.of(
              new PointAction<>(lines.size(), x -> induced(lines, x), Optional.empty()));
        }
      }
    }
    return Optional.empty();
  }

  private Optional<int[]> induced(VectorOrbit lines, Matrix element) {
    if (element.dimension() != dimension || element.field().size() != field.size()) {
      return Optional.empty();
    }
    // Transposing reverses products, and so does inverting.
    return lines
        .permutation(acting(element))
        .filter(images -> Arrays.stream(images).distinct().count() == images.length)
        .map(images -> columns ? Images.inverse(images) : images);
  }
}
