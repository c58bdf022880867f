package altsym.internal.recognition.shortcut;

import altsym.matrix.Matrix;
import altsym.matrix.MatrixGroup;
import altsym.matrix.Rows;
import altsym.matrix.VectorOrbit;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;

/**
 * Looks for the points of the module of dimension n − 2, which has no vector for a point, but only
 * the differences e_j − e_a. Those for one centre a are a <em>star</em>.
 *
 * <p>About one element g in 16 has a 5-cycle, and no other cycle of a length that 5 divides. The
 * kernel of 1 + g + … + g⁴ then holds the differences within that cycle, and its kernel on the
 * other side gives each vector a <em>mark</em>, which depends only on the coefficients there. So
 * the marks of a moved star show when one of its points has come to a. Centred on that point it is
 * a part of the star at a again, mostly a new one. In characteristic 5 a 3-cycle serves.
 */
final class Stars {
  /** A star has come to its centre some 20 times by then, in all its sizes together. */
  private static final int VECTORS_PER_POINT = 60;

  private final MatrixGroup group;

  /** The elements by which vectors are moved about at random. */
  private final List<Matrix> walkers;

  private final RandomGenerator random;

  /** A vector times this is its mark. */
  private final Rows marking;

  private long vectorsLeft;

  private Stars(MatrixGroup group, Rows marking, List<Matrix> walkers, RandomGenerator random) {
    this.group = group;
    this.marking = marking;
    this.walkers = walkers;
    this.random = random;
    vectorsLeft = (long) VECTORS_PER_POINT * group.dimension();
  }

  /** Tries the cycles of one element, and moves vectors about by some others. */
  static Optional<PointAction<Matrix>> attempt(
      MatrixGroup group, Matrix element, List<Matrix> others, RandomGenerator random) {
    int length = group.field().characteristic() == 5 ? 3 : 5;
    Rows one = Rows.of(group.identity());
    Rows square = Rows.of(element.multiply(element));
    Rows sum = square.plus(1, Rows.of(element));
    sum = one.plus(1, length == 3 ? sum : sum.times(square.plus(1, one)));
    Rows cycle = sum.nullSpace();
    return cycle.count() == length - 1
        ? new Stars(group, sum.transposed().nullSpace().transposed(), others, random)
            .around(cycle, element)
        : Optional.empty();
  }

  private Optional<PointAction<Matrix>> around(Rows cycle, Matrix element) {
    Matrix marks = cycle.times(marking).toMatrix();
    // When a vector on the cycle first meets it again, that is most likely in one point a.
    Rows moved = cycle.slice(0, 1);
    Rows centre;
    do {
      moved = walk(moved);
      centre = moved.times(marking);
    } while (vectorsLeft > 0 && centre.rank() == 0);
    if (centre.rank() == 0 || !marks.isInvertible()) {
      return Optional.empty();
    }
    // This is e_a but for the sum over the cycle, which the difference from its image cancels.
    Rows point = centre.times(Rows.of(marks.inverse())).times(cycle);
    return grow(Rows.stack(List.of(point, point.times(Rows.of(element)))).minusRow(0), centre);
  }

  private Optional<PointAction<Matrix>> grow(Rows start, Rows centre) {
    int dimension = group.dimension();
    VectorOrbit star = new VectorOrbit(group.field(), dimension, List.of(), false);
    star.add(start, 2);
    for (Rows moved = start; vectorsLeft > 0; ) {
      moved = walk(moved);
      int before = star.size();
      Optional<Rows> part = centred(moved, centre);
      if (part.isPresent() && !star.add(part.get(), dimension + 2)) {
        break;
      }
      if (star.size() > before) {
        moved = star.points();
        Optional<PointAction<Matrix>> action =
            star.size() > dimension ? Frame.ofStar(group, moved) : Optional.empty();
        if (action.isPresent()) {
          return action;
        }
      }
    }
    return Optional.empty();
  }

  private Rows walk(Rows vectors) {
    vectorsLeft -= vectors.count();
    return vectors.times(Rows.of(walkers.get(random.nextInt(walkers.size()))));
  }

  /** Returns a moved star as seen from the point that has the centre's mark, if there is one. */
  private Optional<Rows> centred(Rows moved, Rows centre) {
    Rows marks = moved.times(marking);
    // Two points with the same mark are off the cycle. Of only two points, either may stand for a.
    int outside = marks.count() == 2 ? 0 : repeatedRow(marks);
    Rows differences = outside < 0 ? marks.slice(0, 0) : marks.minusRow(outside);
    for (int row = 0; row < differences.count(); row++) {
      int scale = centre.ratio(differences.slice(row, row + 1));
      if (scale != 0) {
        return Optional.of(moved.minusRow(row).times(scale));
      }
    }
    return Optional.empty();
  }

  private static int repeatedRow(Rows rows) {
    Set<Rows> seen = new HashSet<>();
    for (int row = 0; row < rows.count(); row++) {
      if (!seen.add(rows.slice(row, row + 1))) {
        return row;
      }
    }
    return -1;
  }
}
