package altsym.recognition.shortcut;

import altsym.matrix.Elimination;
import altsym.matrix.FiniteField;
import altsym.matrix.Matrix;
import altsym.matrix.MatrixGroup;
import altsym.matrix.Rows;
import altsym.perm.Images;
import altsym.recognition.map.IsomorphismTable;
import altsym.recognition.search.Search;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

  private static final int ATTEMPTS = 8;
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
    int[][] difference = acting(search.random().value).toArrays();
    for (int index = 0; index < dimension; index++) {
      difference[index][index] = field.subtract(difference[index][index], 1);
    }
    int[][] fixed = Elimination.nullSpace(field, difference, dimension);
    if (fixed.length == 0 || fixed.length > Math.min(LARGEST_FIXED_SPACE, dimension / 2)) {
      return Optional.empty();
    }
    List<Rows> walkers =
        Stream.generate(() -> acting(search.random().value)).limit(WALKERS).toList();
    List<Rows> generators = group.generators().stream().map(this::acting).toList();
    Rows basis = Rows.of(field, dimension, fixed);
    Rows moved = basis;
    int longOrbits = 0;
    for (int step = 0; step < 2 * bound && longOrbits < LONG_ORBITS_PER_ATTEMPT; step++) {
      moved = moved.times(walkers.get(search.randomNumbers().nextInt(WALKERS)));
      int[][] stacked = Arrays.copyOf(fixed, 2 * fixed.length);
      System.arraycopy(moved.toArrays(), 0, stacked, fixed.length, fixed.length);
      int[][] relations = Elimination.nullSpace(field, stacked, dimension);
      for (int[] common : Rows.of(field, fixed.length, relations).times(basis).toArrays()) {
        Map<IntBuffer, Integer> positions = new HashMap<>();
        List<int[]> lines = orbit(common, generators, positions);
        if (lines.size() > bound) {
          longOrbits++;
        } else if (lines.size() >= IsomorphismTable.LEAST_SIMPLE_DEGREE) {
          Rows all = Rows.of(field, dimension, lines.toArray(int[][]::new));
          return Optional.of(
              new PointAction<>(lines.size(), x -> induced(all, positions, x), Optional.empty()));
        }
      }
    }
    return Optional.empty();
  }

  /** Lists the orbit of a line, or enough of it to exceed the bound. */
  private List<int[]> orbit(
      int[] vector, List<Rows> generators, Map<IntBuffer, Integer> positions) {
    List<int[]> lines = new ArrayList<>(List.of(vector));
    positions.put(normalised(vector), 0);
    for (int done = 0; done < lines.size() && lines.size() <= bound; ) {
      Rows frontier =
          Rows.of(field, dimension, lines.subList(done, lines.size()).toArray(int[][]::new));
      done = lines.size();
      for (Rows generator : generators) {
        for (int[] image : frontier.times(generator).toArrays()) {
          if (positions.putIfAbsent(normalised(image), lines.size()) == null) {
            lines.add(image);
          }
        }
      }
    }
    return lines;
  }

  private Optional<int[]> induced(Rows lines, Map<IntBuffer, Integer> positions, Matrix element) {
    if (element.dimension() != dimension || element.field().size() != field.size()) {
      return Optional.empty();
    }
    int[] images =
        Arrays.stream(lines.times(acting(element)).toArrays())
            .mapToInt(image -> positions.getOrDefault(normalised(image), -1))
            .toArray();
    if (Arrays.stream(images).filter(image -> image >= 0).distinct().count() < images.length) {
      return Optional.empty();
    }
    // Transposing reverses products, and so does inverting.
    return Optional.of(columns ? Images.inverse(images) : images);
  }

  /** Scales a vector in place so that it starts with 1, and returns it as a key. */
  private IntBuffer normalised(int[] vector) {
    int scale = field.inverse(Arrays.stream(vector).filter(x -> x != 0).findFirst().orElse(1));
    for (int index = 0; index < vector.length; index++) {
      vector[index] = field.multiply(vector[index], scale);
    }
    return IntBuffer.wrap(vector);
  }
}
