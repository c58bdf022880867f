package altsym.internal.chain.proof;

import altsym.internal.perm.Cells;
import altsym.internal.task.Cancellation;
import altsym.perm.Images;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A stabiliser chain of an abelian group, in which an element is held as its exponents on the
 * group's generators. Fixing a point takes time for that point's orbit only.
 *
 * <p><b>Statement.</b> Let h_1, …, h_r generate an abelian group. Let e_i be the least positive
 * exponent for which h_i^e_i takes a point α into its orbit under h_1, …, h_(i−1), and let w_i be a
 * product of those that takes α to the same point. Then the orbit of α has length e_1 ⋯ e_r, the
 * elements h_i^e_i / w_i generate its stabiliser, and that fixes the whole orbit.
 *
 * <p><b>Proof.</b> The orbit under h_1, …, h_i is e_i disjoint images of the one before. The r
 * elements fix α, and their exponents are a triangular matrix of determinant e_1 ⋯ e_r.
 */
public final class AbelianChain {
  /** An element h_i with its exponent e_i, if that is above 1. */
  private record Mover(List<BigInteger> exponents, int steps) {}

  private final PermutationGroup group;
  private final Cells orbits;
  private final List<BigInteger> orders;

  /** For each orbit, the actions there of the generators that move it, by their numbers. */
  private final List<Map<Integer, Permutation>> actions;

  private final BitSet fixedOrbits = new BitSet();
  private final List<Mover> movers = new ArrayList<>();
  private List<List<BigInteger>> stabiliser = new ArrayList<>();

  /** Starts with no point fixed. The generators must {@link #commute}. */
  public AbelianChain(PermutationGroup group, Cells orbits) {
    this.group = group;
    this.orbits = orbits;
    orders = group.generators().stream().map(Permutation::order).toList();
    actions = orbits.actions(group.generators());
    for (int index = 0; index < orders.size(); index++) {
      List<BigInteger> unit = new ArrayList<>(Collections.nCopies(orders.size(), BigInteger.ZERO));
      unit.set(index, BigInteger.ONE);
      stabiliser.add(unit);
    }
  }

  /** Tells whether a permutation commutes with each of some others. */
  public static boolean commute(Permutation permutation, List<Permutation> others) {
    return others.stream().allMatch(other -> Images.commute(permutation, other));
  }

  /** Passes to the stabiliser of one more point, and returns the length of that point's orbit. */
  public int fix(int point) {
    int orbit = orbits.cellOf(point);
    if (fixedOrbits.get(orbit)) {
      return 1;
    }
    Cancellation.check();
    fixedOrbits.set(orbit);
    // The points reached, each numbered by the exponents of the movers as digits, the first lowest.
    int[] reached = new int[orbits.size(orbit)];
    reached[0] = orbits.place(point);
    int[] numberOf = Images.positions(reached.length, Arrays.copyOf(reached, 1));
    int length = 1;
    int firstMover = movers.size();
    List<List<BigInteger>> next = new ArrayList<>();
    for (List<BigInteger> exponents : stabiliser) {
      int[] images = onOrbit(exponents, orbit);
      int steps = 1;
      int end = images[reached[0]];
      for (; numberOf[end] < 0; steps++) {
        end = images[end];
      }
      List<BigInteger> fixing = plus(exponents, steps - 1, exponents);
      int digits = numberOf[end];
      for (Mover mover : movers.subList(firstMover, movers.size())) {
        fixing = plus(fixing, -(digits % mover.steps()), mover.exponents());
        digits /= mover.steps();
      }
      if (fixing.stream().anyMatch(exponent -> exponent.signum() != 0)) {
        next.add(fixing);
      }
      if (steps > 1) {
        movers.add(new Mover(exponents, steps));
        for (int number = length; number < length * steps; number++) {
          reached[number] = images[reached[number - length]];
          numberOf[reached[number]] = number;
        }
        length *= steps;
      }
    }
    stabiliser = next;
    return length;
  }

  /** Returns the exponents of a · b^k, each modulo the order of its generator. */
  private List<BigInteger> plus(List<BigInteger> a, int k, List<BigInteger> b) {
    return k == 0
        ? a
        : IntStream.range(0, a.size())
            .mapToObj(
                i -> a.get(i).add(b.get(i).multiply(BigInteger.valueOf(k))).mod(orders.get(i)))
            .toList();
  }

  private int[] onOrbit(List<BigInteger> exponents, int orbit) {
    int[] product = Images.identity(orbits.size(orbit));
    for (Map.Entry<Integer, Permutation> action : actions.get(orbit).entrySet()) {
      BigInteger exponent = exponents.get(action.getKey());
      if (exponent.signum() != 0) {
        product = Images.product(product, Images.of(action.getValue().power(exponent)));
      }
    }
    return product;
  }

  private Permutation evaluate(List<BigInteger> exponents) {
    Permutation product = group.identity();
    for (int index = 0; index < exponents.size(); index++) {
      product = product.multiply(group.generators().get(index).power(exponents.get(index)));
    }
    return product;
  }

  /** Returns generators for the stabiliser of the points so far. */
  public List<Permutation> stabiliser() {
    return stabiliser.stream().map(this::evaluate).filter(each -> !each.isIdentity()).toList();
  }

  /** Returns the elements that lengthened the orbits: strong generators, once all is fixed. */
  public List<Permutation> movers() {
    return movers.stream().map(mover -> evaluate(mover.exponents())).toList();
  }

  /**
   * Returns the e_i above 1, which multiply to the index of the stabiliser of the points so far.
   */
  public List<Integer> steps() {
    return movers.stream().map(Mover::steps).toList();
  }

  /** Returns the coset representative that takes each mover to a chosen power below its e_i. */
  public Permutation representative(IntUnaryOperator choice) {
    List<BigInteger> exponents = Collections.nCopies(orders.size(), BigInteger.ZERO);
    for (Mover mover : movers) {
      exponents = plus(exponents, choice.applyAsInt(mover.steps()), mover.exponents());
    }
    return evaluate(exponents);
  }
}
