package altsym.structure.factor;

import altsym.chain.Element;
import altsym.chain.Window;
import altsym.structure.domain.AffineFrame;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Coordinates over GF(p) for the elements that act by one translation at each node of some levels.
 * A child is a vector, numbered by its digits in base p.
 */
final class Translations {
  final int prime;
  final Window window;
  final int dimension;

  /** For each point of the window, counted from its start, the first child of its node. */
  final int[] origin;

  /** The first child of each node. */
  private final int[] first;

  /** For each first child, the first coordinate of its node; and the dimension, at the end. */
  private final int[] firstCoordinate;

  /** Takes adjacent levels, with the degree of each. */
  Translations(int prime, List<Window> levels, List<Integer> degrees) {
    this.prime = prime;
    int start = levels.get(0).start();
    window = new Window(start, levels.get(levels.size() - 1).end() - start);
    origin = new int[window.size()];
    firstCoordinate = new int[window.size() + 1];
    int coordinates = 0;
    for (int level = 0, point = 0; level < levels.size(); level++) {
      for (int degree = degrees.get(level); point < levels.get(level).end() - start; ) {
        firstCoordinate[point] = coordinates;
        Arrays.fill(origin, point, point + degree, point);
        point += degree;
        for (int rest = degree; rest > 1; rest /= prime) {
          coordinates++;
        }
      }
    }
    dimension = coordinates;
    firstCoordinate[window.size()] = dimension;
    first = IntStream.range(0, origin.length).filter(point -> origin[point] == point).toArray();
  }

  /** Returns the first coordinate of the level that starts at a point of the domain. */
  int coordinateAt(int point) {
    return firstCoordinate[point - window.start()];
  }

  private int end(int node) {
    return node + 1 < first.length ? first[node + 1] : origin.length;
  }

  /** Returns the vector of an element that fixes the nodes. */
  int[] vector(Element element) {
    int[] local = element.on(window);
    return vector(point -> local[point] - point);
  }

  /** Returns the vector, given the child to which each first child goes. */
  int[] vector(IntUnaryOperator shiftAt) {
    int[] vector = new int[dimension];
    if (dimension == first.length) {
      for (int node = 0; node < first.length; node++) {
        vector[node] = shiftAt.applyAsInt(first[node]);
      }
      return vector;
    }
    for (int node = 0, filled = 0; node < first.length; node++) {
      int shift = shiftAt.applyAsInt(first[node]);
      for (int rest = end(node) - first[node]; rest > 1; rest /= prime, shift /= prime) {
        vector[filled++] = shift % prime;
      }
    }
    return vector;
  }

  /** Tells whether a permutation acts by a translation at each node. */
  boolean isTranslation(Element element) {
    int[] local = element.on(window);
    for (int point = 0; point < local.length; point++) {
      int from = origin[point];
      if (origin[local[point]] != from
          || (point > from
              && difference(local[point] - from, local[from] - from) != point - from)) {
        return false;
      }
    }
    return true;
  }

  private int difference(int a, int b) {
    return prime == 2 ? a ^ b : AffineFrame.difference(a, b, prime);
  }

  /** Returns what conjugation by a member does to the vectors. */
  LinearMap action(Element member) {
    int[] local = member.on(window);
    LinearMap.Builder map = new LinearMap.Builder(prime);
    for (int node = 0; node < first.length; node++) {
      int from = first[node];
      int to = origin[local[from]];
      int source = firstCoordinate[from];
      for (int unit = 1; from + unit < end(node); unit *= prime, source++) {
        int image = difference(local[from + unit] - to, local[from] - to);
        if (to != from || image != unit) {
          map.moves(source);
          for (int target = firstCoordinate[to]; image > 0; image /= prime, target++) {
            map.add(source, target, image % prime);
          }
        }
      }
    }
    return map.build();
  }
}
