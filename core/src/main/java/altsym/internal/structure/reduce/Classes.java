package altsym.internal.structure.reduce;

import altsym.internal.number.Primes;
import altsym.internal.perm.Cells;
import altsym.internal.perm.Incidence;
import altsym.internal.perm.Partition;
import altsym.internal.structure.proof.ConjugateCycles;
import altsym.internal.task.Steps;
import altsym.perm.Images;
import altsym.perm.Permutation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The classes into which the conjugates of some transpositions, or of some 3-cycles, join the
 * points. Those conjugates generate the whole symmetric, or alternating, group of each class, and
 * the product of these giants is a normal subgroup. This class gives the quotient as a permutation
 * group.
 *
 * <p>Its points are the classes. With alternating groups, each class of more than one point has two
 * more, for its orderings of either sign. The quotient lifts to a complement: a class goes to its
 * image in order, but for its last two points if the sign changes.
 */
final class Classes {
  final Cells cells;
  final boolean alternating;

  /** The degree of the quotient. */
  final int degree;

  /** For each class, the point of its even orderings, which that of the odd ones follows; or -1. */
  private final int[] signs;

  /** For each point of the quotient, its class. */
  private final int[] classOf;

  Classes(Incidence arrows, List<ShortCycle> cycles) {
    alternating = cycles.get(0).points().size() == 3;
    List<List<Integer>> points = cycles.stream().map(ShortCycle::points).toList();
    Partition classes =
        Steps.derive("conjugate-cycles", () -> ConjugateCycles.classes(arrows, points));
    cells = new Cells(arrows.degree(), classes.classes());
    signs = new int[cells.count()];
    int next = cells.count();
    for (int cell = 0; cell < signs.length; cell++) {
      signs[cell] = alternating && cells.size(cell) > 1 ? next : -1;
      next += signs[cell] < 0 ? 0 : 2;
    }
    degree = next;
    classOf = Images.identity(degree);
    for (int cell = 0; cell < signs.length; cell++) {
      if (signs[cell] >= 0) {
        Arrays.fill(classOf, signs[cell], signs[cell] + 2, cell);
      }
    }
  }

  /** Returns the point for the sign of a class, or -1 if it has none. */
  int sign(int cell) {
    return signs[cell];
  }

  int classOf(int point) {
    return classOf[point];
  }

  /** Returns how many points of a class the giant leaves to follow from the others. */
  int slack() {
    return alternating ? 2 : 1;
  }

  /** Returns the action on the quotient, or nothing for a permutation that breaks the classes. */
  Optional<Permutation> image(Permutation permutation) {
    return cells.split(permutation).map(this::image);
  }

  private Permutation image(List<Cells.Piece> pieces) {
    if (!alternating) {
      return Cells.onCells(degree, pieces);
    }
    IntStream.Builder points = IntStream.builder();
    IntStream.Builder images = IntStream.builder();
    for (Cells.Piece piece : pieces) {
      points.add(piece.cell());
      images.add(piece.target());
      if (signs[piece.cell()] >= 0) {
        int odd = piece.places().isEven() ? 0 : 1;
        points.add(signs[piece.cell()]).add(signs[piece.cell()] + 1);
        images.add(signs[piece.target()] + odd).add(signs[piece.target()] + 1 - odd);
      }
    }
    return Images.mapping(degree, points.build().toArray(), images.build().toArray());
  }

  /** Returns the member of the complement with a given image. */
  Permutation lift(Permutation image) {
    return lift(image, cells);
  }

  /** Like {@link #lift(Permutation)}, for the same classes with their points in another order. */
  Permutation lift(Permutation image, Cells ordered) {
    if (!alternating) {
      return ordered.lift(image);
    }
    List<Cells.Piece> pieces = new ArrayList<>();
    for (int cell : Arrays.stream(Images.support(image)).map(this::classOf).distinct().toArray()) {
      int size = cells.size(cell);
      int target = image.image(cell);
      boolean odd = signs[cell] >= 0 && image.image(signs[cell]) != signs[target];
      pieces.add(
          new Cells.Piece(
              cell,
              target,
              odd ^ isReorderedOddly(ordered, cell) ^ isReorderedOddly(ordered, target)
                  ? Permutation.cycle(size, size - 2, size - 1)
                  : Permutation.identity(size)));
    }
    return ordered.join(pieces);
  }

  private boolean isReorderedOddly(Cells ordered, int cell) {
    return ordered.members(cell) != cells.members(cell)
        && !Images.isEven(Arrays.stream(ordered.members(cell)).map(cells::place).toArray());
  }

  /** Returns the same classes, each with those of the given points first that it has. */
  Cells startingWith(int[] points) {
    Map<Integer, Set<Integer>> reordered = new HashMap<>();
    for (int point : points) {
      reordered.computeIfAbsent(cells.cellOf(point), unused -> new LinkedHashSet<>()).add(point);
    }
    int[][] members = new int[cells.count()][];
    Arrays.setAll(members, cells::members);
    reordered.forEach(
        (cell, first) -> {
          Arrays.stream(members[cell]).forEach(first::add);
          members[cell] = first.stream().mapToInt(Integer::intValue).toArray();
        });
    return new Cells(cells.degree(), members);
  }

  /** Returns at most two generators for the giant on the points of a class from a place on. */
  List<Permutation> generators(Cells ordered, int cell, int from) {
    int size = ordered.size(cell);
    if (size - from <= slack()) {
      return List.of();
    }
    int start = alternating && (size - from) % 2 == 0 ? from + 1 : from;
    return Stream.of(run(ordered, cell, from, from + slack() + 1), run(ordered, cell, start, size))
        .distinct()
        .toList();
  }

  /** Returns the cycle through the points of a class at a range of places. */
  static Permutation run(Cells ordered, int cell, int from, int to) {
    return Permutation.cycle(ordered.degree(), Arrays.copyOfRange(ordered.members(cell), from, to));
  }

  /**
   * Returns the order of the product of the giants, where so many points of each class are fixed.
   */
  BigInteger order(int[] fixed) {
    Map<Integer, Integer> counts = new HashMap<>();
    for (int cell = 0; cell < fixed.length; cell++) {
      if (cells.size(cell) - fixed[cell] > slack()) {
        counts.merge(cells.size(cell) - fixed[cell], 1, Integer::sum);
      }
    }
    List<BigInteger> powers = new ArrayList<>();
    counts.forEach(
        (size, count) -> powers.add(Primes.factorial(size).shiftRight(slack() - 1).pow(count)));
    return Primes.product(powers);
  }
}
