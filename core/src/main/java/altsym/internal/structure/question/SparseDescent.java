package altsym.internal.structure.question;

import altsym.internal.number.Primes;
import altsym.internal.task.Cancellation;
import altsym.perm.Images;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import altsym.structure.Chain;
import altsym.structure.Subgroup;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Point stabilisers by Schreier's lemma alone. Where the orbits are short and the generators
 * sparse, so are the Schreier generators, and most are the old ones again. It gives up once they
 * grow.
 */
final class SparseDescent {

  /**
   * The generators may come to move so many times as many points as at first. Beyond that they are
   * as good as dense, and random elements are faster.
   */
  private static final int GROWTH = 16;

  private final int degree;
  private final long budget;
  private final List<Integer> base = new ArrayList<>();
  private final List<Integer> lengths = new ArrayList<>();
  private final List<Permutation> strong = new ArrayList<>();
  private Collection<Permutation> generators;

  SparseDescent(PermutationGroup group) {
    degree = group.degree();
    generators = group.generators();
    budget = GROWTH * generators.stream().mapToLong(each -> Images.support(each).length).sum();
  }

  /** Fixes more points, and tells whether that kept within the budget. */
  boolean fix(int... points) {
    return Arrays.stream(points).allMatch(this::fixOne);
  }

  private boolean fixOne(int point) {
    Cancellation.check();
    Map<Integer, Permutation> transversal =
        new HashMap<>(Map.of(point, Permutation.identity(degree)));
    List<Integer> orbit = new ArrayList<>(List.of(point));
    Set<Permutation> labels = new LinkedHashSet<>();
    Set<Permutation> next = new LinkedHashSet<>();
    long spent = 0;
    for (int index = 0; index < orbit.size() && spent <= budget; index++) {
      Permutation leading = Objects.requireNonNull(transversal.get(orbit.get(index)));
      for (Permutation generator : generators) {
        int image = generator.image(orbit.get(index));
        Permutation known = transversal.get(image);
        Permutation schreier = generator;
        if (known == null) {
          schreier = leading.multiply(generator);
          transversal.put(image, schreier);
          orbit.add(image);
          labels.add(generator);
        } else if (image != orbit.get(index) || !Images.commute(generator, leading)) {
          schreier = leading.multiply(generator).multiply(known.inverse());
        }
        if (known == null || (!schreier.isIdentity() && next.add(schreier))) {
          spent += Images.support(schreier).length;
        }
      }
    }
    base.add(point);
    lengths.add(orbit.size());
    strong.addAll(labels);
    generators = next;
    return spent <= budget;
  }

  /** Returns the stabiliser of the points so far, in a group of the given order. */
  Subgroup stabiliser(BigInteger order) {
    return new Subgroup(
        PermutationGroup.of(degree, List.copyOf(generators)), order.divide(index()));
  }

  private BigInteger index() {
    return Primes.product(lengths.stream().map(BigInteger::valueOf).toList());
  }

  /** Goes on until nothing is left, unless the budget runs out. */
  Optional<Chain> chain() {
    while (!generators.isEmpty()) {
      if (!fixOne(Images.support(generators.iterator().next())[0])) {
        return Optional.empty();
      }
    }
    return Optional.of(new Chain(base, lengths, strong, index()));
  }
}
