package altsym.structure;

import altsym.chain.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * The levels of a group laid side by side as one set of points, on which the group acts faithfully.
 * The first few levels are an initial segment, and the group's own points need not be among them.
 */
final class StructureDomain {
  final List<int[]> generators;
  final List<LevelPlan> levels;
  final List<Window> windows = new ArrayList<>();
  final int size;
  private final Derivations derivations = new Derivations();
  private final int[] fixedPoints;

  StructureDomain(int degree, List<int[]> generators, Method method, RandomGenerator random) {
    this.generators = generators;
    levels =
        StructureForest.levels(Derivations.root(degree, generators), derivations, method, random);
    int end = 0;
    for (LevelPlan level : levels) {
      windows.add(new Window(end, level.layer().size()));
      end += level.layer().size();
    }
    size = end;
    boolean[] moved = new boolean[degree];
    for (int[] generator : generators) {
      for (int point = 0; point < degree; point++) {
        moved[point] |= generator[point] != point;
      }
    }
    fixedPoints = IntStream.range(0, degree).filter(point -> !moved[point]).toArray();
  }

  /** Returns the action of each generator, with that on the group's own points last if wanted. */
  List<int[]> extendedGenerators(boolean withOwnPoints) {
    List<int[]> extended = new ArrayList<>();
    for (int index = 0; index < generators.size(); index++) {
      int which = index;
      extended.add(
          join(
              layer -> layer.generators().get(which),
              withOwnPoints ? generators.get(index) : new int[0]));
    }
    return extended;
  }

  /**
   * Returns the action of any permutation, or nothing if it breaks the structure and so is no
   * member. Among those that do not, the action determines the permutation.
   */
  Optional<int[]> extend(int[] permutation) {
    if (IntStream.of(fixedPoints).anyMatch(point -> permutation[point] != point)) {
      return Optional.empty();
    }
    return derivations
        .replay(permutation)
        .map(actions -> join(layer -> actions.get(layer.index()), new int[0]));
  }

  private int[] join(Function<Layer, int[]> actionOn, int[] last) {
    int[] images = new int[size + last.length];
    for (int index = 0; index < levels.size(); index++) {
      place(actionOn.apply(levels.get(index).layer()), images, windows.get(index).start());
    }
    place(last, images, size);
    return images;
  }

  private static void place(int[] action, int[] images, int start) {
    for (int point = 0; point < action.length; point++) {
      images[start + point] = start + action[point];
    }
  }
}
