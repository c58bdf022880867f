package altsym.internal.structure.domain;

import altsym.internal.perm.Partition;
import altsym.internal.task.Milestones;
import altsym.perm.Images;
import altsym.perm.Permutation;
import altsym.structure.Level.Kind;
import altsym.structure.Method;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/**
 * Splits the action on one orbit into levels, by blocks, natural actions, signs and linear parts:
 * Steps 1 to 3 of the main algorithm of Babai, Luks and Seress. Whatever fixes all earlier levels
 * fixes the nodes of the next, and only the identity fixes them all.
 */
final class OrbitTree {
  /** On fewer nodes a chain for each is cheaper than the derived series of the local group. */
  private static final int MANY_NODES = 8;

  private final Derivations derivations = new Derivations();
  private final List<LevelPlan> levels = new ArrayList<>();
  private final Method method;
  private final RandomGenerator random;

  /** Takes the generators of a transitive group, or none for a fixed point. */
  OrbitTree(List<Permutation> generators, Method method, RandomGenerator random) {
    this.method = method;
    this.random = random;
    if (!generators.isEmpty()) {
      int degree = generators.get(0).degree();
      refine(Derivations.root(degree, generators.stream().map(Images::of).toList()), false);
    }
  }

  /** Returns the levels, from the top. */
  List<LevelPlan> levels() {
    return levels;
  }

  /** Returns the action of a permutation on each level, unless it breaks their structure. */
  Optional<List<int[]>> actions(Permutation permutation) {
    return derivations
        .replay(Images.of(permutation))
        .map(actions -> levels.stream().map(level -> actions.get(level.layer())).toList());
  }

  private void forEachOrbit(Layer layer, Consumer<Layer> visitor) {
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
        visitor.accept(derivations.belowEachNode(layer, orbit.length, restriction));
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
  private void refine(Layer layer, boolean natural) {
    Milestones.report("splitting an orbit into levels");
    LocalGroup local = new LocalGroup(layer.degree(), layer.localGenerators(), random);
    Optional<Partition> blocks = local.suborbits.blocks();
    if (blocks.isEmpty()) {
      classify(layer, local, natural);
      return;
    }
    int[][] classes = blocks.get().classes();
    int[] labels = blocks.get().labels();
    refine(derivations.belowEachNode(layer, classes.length, onBlocks(classes, labels)), natural);
    refine(derivations.regroup(layer, classes[0]), natural);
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
  private void classify(Layer layer, LocalGroup local, boolean natural) {
    Optional<Supplier<BigInteger>> order = Optional.empty();
    if (!local.showsGiant()) {
      if (splitsAsAffine(layer, local, natural) || hasNaturalAction(layer, local)) {
        return;
      }
      order = local.orderUnlessGiant(method);
    }
    boolean even = local.generators.stream().allMatch(Images::isEven);
    if (order.isPresent() && splitsAsOuter(layer, local, even, natural)) {
      return;
    }
    if (!even) {
      Derivations.Action sign =
          images -> Optional.of(Images.isEven(images) ? new int[] {0, 1} : new int[] {1, 0});
      add(derivations.belowEachNode(layer, 2, sign), Kind.PARITY, natural);
    }
    if (order.isPresent()) {
      Supplier<BigInteger> whole = order.get();
      add(layer, Kind.SMALL, natural, () -> whole.get().shiftRight(even ? 0 : 1));
    } else {
      add(layer, Kind.ALTERNATING, natural);
    }
  }

  private boolean splitsAsOuter(Layer layer, LocalGroup local, boolean even, boolean natural) {
    Optional<OuterAction> found =
        method == Method.AUTO && layer.nodes() >= MANY_NODES
            ? OuterAction.find(local, even)
            : Optional.empty();
    found.ifPresent(
        action -> {
          refine(derivations.belowEachNode(layer, action.degree(), action), natural);
          add(layer, Kind.SMALL, natural, action::kernelOrder);
        });
    return found.isPresent();
  }

  private boolean splitsAsAffine(Layer layer, LocalGroup local, boolean natural) {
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
          linear -> refine(linear, natural));
    }
    add(vectors, Kind.ABELIAN, natural);
    return true;
  }

  private boolean hasNaturalAction(Layer layer, LocalGroup local) {
    Optional<NaturalAction> found =
        method == Method.ELEMENTARY ? Optional.empty() : NaturalAction.find(local);
    found.ifPresent(
        action -> refine(derivations.belowEachNode(layer, action.degree(), action), true));
    return found.isPresent();
  }

  private void add(Layer layer, Kind kind, boolean natural) {
    add(layer, kind, natural, () -> BigInteger.ZERO);
  }

  private void add(Layer layer, Kind kind, boolean natural, Supplier<BigInteger> bound) {
    levels.add(new LevelPlan(layer.index(), kind, layer.nodes(), layer.degree(), natural, bound));
  }
}
