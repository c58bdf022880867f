package altsym.structure;

import altsym.perm.Images;
import altsym.perm.Partition;
import altsym.structure.Level.Kind;
import altsym.structure.LevelPlan.Origin;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.BiConsumer;
import java.util.random.RandomGenerator;

/**
 * Splits a group's action into levels, by orbits, blocks, natural actions, signs and linear parts:
 * Steps 1 to 3 of the main algorithm of Babai, Luks and Seress. Whatever fixes all earlier levels
 * fixes the nodes of the next, and only the identity fixes them all.
 */
final class StructureForest {
  private final Derivations derivations;
  private final Method method;
  private final RandomGenerator random;

  /** The levels of the orbit in hand, from the top. */
  private Deque<LevelPlan> tree = new ArrayDeque<>();

  private StructureForest(Derivations derivations, Method method, RandomGenerator random) {
    this.derivations = derivations;
    this.method = method;
    this.random = random;
  }

  /**
   * Returns the levels. The trees of the orbits are interleaved, the smaller level first: relations
   * between orbits then show in a small quotient, and the largest levels are sifted through least.
   */
  static List<LevelPlan> levels(
      Layer root, Derivations derivations, Method method, RandomGenerator random) {
    StructureForest forest = new StructureForest(derivations, method, random);
    PriorityQueue<Deque<LevelPlan>> trees =
        new PriorityQueue<>(
            Comparator.comparing(
                Deque::getFirst,
                Comparator.comparingInt((LevelPlan plan) -> plan.layer().size())
                    .thenComparingInt(plan -> plan.origin().orbit())));
    forest.forEachOrbit(
        root,
        (orbit, layer) -> {
          forest.tree = new ArrayDeque<>();
          forest.refine(layer, new Origin(orbit[0], orbit.length, false));
          trees.add(forest.tree);
        });
    List<LevelPlan> levels = new ArrayList<>();
    while (!trees.isEmpty()) {
      Deque<LevelPlan> next = trees.remove();
      levels.add(next.removeFirst());
      if (!next.isEmpty()) {
        trees.add(next);
      }
    }
    return levels;
  }

  private void forEachOrbit(Layer layer, BiConsumer<int[], Layer> visitor) {
    Partition partition = Partition.orbits(layer.degree(), layer.localGenerators());
    int[] labels = partition.labels();
    int[] position = new int[layer.degree()];
    for (int[] orbit : partition.classes()) {
      for (int index = 0; index < orbit.length; index++) {
        position[orbit[index]] = index;
      }
      if (orbit.length > 1) {
        Derivations.Action restriction =
            images -> {
              int[] moved = Images.product(orbit, images);
              return allInClass(moved, labels, labels[orbit[0]])
                  ? Optional.of(Images.product(moved, position))
                  : Optional.empty();
            };
        visitor.accept(orbit, derivations.belowEachNode(layer, orbit.length, restriction));
      }
    }
  }

  private static boolean allInClass(int[] points, int[] labels, int label) {
    for (int point : points) {
      if (labels[point] != label) {
        return false;
      }
    }
    return true;
  }

  /** Adds the levels of a layer whose local group is transitive. */
  private void refine(Layer layer, Origin origin) {
    LocalGroup local = new LocalGroup(layer.degree(), layer.localGenerators(), random);
    Optional<Partition> blocks = local.blocks();
    if (blocks.isEmpty()) {
      classify(layer, local, origin);
      return;
    }
    int[][] classes = blocks.get().classes();
    int[] labels = blocks.get().labels();
    refine(derivations.belowEachNode(layer, classes.length, onBlocks(classes, labels)), origin);
    refine(derivations.regroup(layer, classes[0]), origin);
  }

  private static Derivations.Action onBlocks(int[][] classes, int[] labels) {
    return images -> {
      int[] result = new int[classes.length];
      for (int block = 0; block < result.length; block++) {
        result[block] = labels[images[classes[block][0]]];
      }
      for (int point = 0; point < labels.length; point++) {
        if (labels[images[point]] != result[labels[point]]) {
          return Optional.empty();
        }
      }
      return Optional.of(result);
    };
  }

  /** Adds the levels of a layer whose local group is primitive. */
  private void classify(Layer layer, LocalGroup local, Origin origin) {
    Optional<BigInteger> order = Optional.empty();
    if (!local.showsGiant()) {
      if (splitsAsAffine(layer, local, origin) || hasNaturalAction(layer, local, origin)) {
        return;
      }
      order = local.orderUnlessGiant(method);
    }
    boolean even = local.generators.stream().allMatch(Images::isEven);
    if (!even) {
      Derivations.Action sign =
          images -> Optional.of(Images.isEven(images) ? new int[] {0, 1} : new int[] {1, 0});
      add(derivations.belowEachNode(layer, 2, sign), Kind.PARITY, origin);
    }
    if (order.isPresent()) {
      tree.add(new LevelPlan(layer, Kind.SMALL, order.get().shiftRight(even ? 0 : 1), origin));
    } else {
      add(layer, Kind.ALTERNATING, origin);
    }
  }

  private boolean splitsAsAffine(Layer layer, LocalGroup local, Origin origin) {
    AffineFrame frame = AffineFrame.find(local).orElse(null);
    if (frame == null) {
      return false;
    }
    Layer vectors =
        derivations.belowEachNode(layer, layer.degree(), map -> Optional.of(frame.onVectors(map)));
    int[] spanning =
        frame.spanningVectors(local.generators.stream().map(frame::onVectors).toList());
    if (spanning.length > 1) {
      forEachOrbit(
          derivations.belowEachNode(vectors, spanning.length, frame.linearPartOn(spanning)),
          (orbit, linear) -> refine(linear, origin));
    }
    add(vectors, Kind.ABELIAN, origin);
    return true;
  }

  private boolean hasNaturalAction(Layer layer, LocalGroup local, Origin origin) {
    Optional<NaturalAction> found =
        method == Method.ELEMENTARY ? Optional.empty() : NaturalAction.find(local);
    found.ifPresent(
        action ->
            refine(
                derivations.belowEachNode(layer, action.degree(), action),
                new Origin(origin.orbit(), origin.orbitSize(), true)));
    return found.isPresent();
  }

  private void add(Layer layer, Kind kind, Origin origin) {
    tree.add(new LevelPlan(layer, kind, BigInteger.ZERO, origin));
  }
}
