package altsym.internal.structure.factor;

import altsym.internal.chain.Element;
import altsym.internal.chain.Window;
import altsym.internal.structure.proof.AffineMaps;
import altsym.perm.Images;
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

  /** For each first child, the point after its node. */
  private final int[] end;

  /** For each first child, the first coordinate of its node; and the dimension, at the end. */
  private final int[] firstCoordinate;

  /** Takes adjacent levels, with the degree of each. */
  Translations(int prime, List<Window> levels, List<Integer> degrees) {
    this.prime = prime;
    int start = levels.get(0).start();
    window = new Window(start, levels.get(levels.size() - 1).end() - start);
    origin = new int[window.size()];
    end = new int[window.size()];
    firstCoordinate = new int[window.size() + 1];
    int coordinates = 0;
    for (int level = 0, point = 0; level < levels.size(); level++) {
      for (int degree = degrees.get(level); point < levels.get(level).end() - start; ) {
        firstCoordinate[point] = coordinates;
        Arrays.fill(origin, point, point + degree, point);
        end[point] = point + degree;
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

  /**
   * Returns the first children of some nodes, among which are all where an element moves a point.
   */
  private int[] nodesOf(Element element) {
    if (!element.isSparse()) {
      return first;
    }
    return Arrays.stream(Images.support(element.toPermutation()))
        .filter(point -> point >= window.start() && point < window.end())
        .map(point -> origin[point - window.start()])
        .distinct()
        .toArray();
  }

  private int image(Element element, int point) {
    return element.image(window.start() + point) - window.start();
  }

  /** Returns the vector of an element that fixes the nodes. */
  int[] vector(Element element) {
    return vector(nodesOf(element), point -> image(element, point) - point);
  }

  /** Returns the vector, given the child to which each first child goes. */
  int[] vector(IntUnaryOperator shiftAt) {
    return vector(first, shiftAt);
  }

  private int[] vector(int[] nodes, IntUnaryOperator shiftAt) {
    int[] vector = new int[dimension];
    for (int node : nodes) {
      int shift = shiftAt.applyAsInt(node);
      int filled = firstCoordinate[node];
      for (int rest = end[node] - node; rest > prime; rest /= prime, shift /= prime) {
        vector[filled++] = shift % prime;
      }
      vector[filled] = shift;
    }
    return vector;
  }

  /** Tells whether a permutation acts by a translation at each node. */
  boolean isTranslation(Element element) {
    for (int node : nodesOf(element)) {
      int shift = image(element, node) - node;
      if (origin[node + shift] != node) {
        return false;
      }
      for (int point = node + 1; point < end[node]; point++) {
        int image = image(element, point);
        if (origin[image] != node || difference(image - node, shift) != point - node) {
          return false;
        }
      }
    }
    return true;
  }

  private int difference(int a, int b) {
    return AffineMaps.difference(a, b, prime);
  }

  /** Returns what conjugation by a member does to the vectors. */
  LinearMap action(Element member) {
    LinearMap.Builder map = new LinearMap.Builder(prime);
    for (int from : nodesOf(member)) {
      int to = origin[image(member, from)];
      int source = firstCoordinate[from];
      for (int unit = 1; from + unit < end[from]; unit *= prime, source++) {
        int image = difference(image(member, from + unit) - to, image(member, from) - to);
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
