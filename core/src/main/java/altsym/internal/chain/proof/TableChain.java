package altsym.internal.chain.proof;

import altsym.perm.Images;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The Schreier-Sims algorithm with every transversal element written out, for small degrees. An
 * instance is a group, and holds the stabiliser of its base point as another.
 *
 * <p><b>Statement.</b> After each {@link #add}, the order and the members are those of the group
 * that all added elements generate.
 *
 * <p><b>Proof.</b> Each product of a transversal element and a generator is made once. It either
 * leads to a new point, or gives a Schreier generator, which is added to the stabiliser. By
 * Schreier's lemma those generate the stabiliser.
 */
public final class TableChain {
  private final int degree;
  private final List<int[]> generators = new ArrayList<>();

  /** Elements that take the base point to each point of its orbit, in the order of discovery. */
  private final List<int[]> fromBase = new ArrayList<>();

  /** For each point of the orbit, an element that takes it to the base point. */
  private final int[] @Nullable [] toBase;

  private int basePoint;

  /** Null as long as this group is trivial. */
  private @Nullable TableChain stabiliser;

  /** Starts with the trivial group. */
  public TableChain(int degree) {
    this.degree = degree;
    toBase = new int[degree][];
  }

  /** Returns the order. */
  public BigInteger order() {
    return stabiliser == null
        ? BigInteger.ONE
        : stabiliser.order().multiply(BigInteger.valueOf(fromBase.size()));
  }

  /** Tells whether a permutation is a member. */
  public boolean contains(int[] permutation) {
    return sifts(permutation.clone());
  }

  /** Divides a permutation by transversal elements, in place, and tells whether nothing is left. */
  private boolean sifts(int[] rest) {
    for (TableChain group = this; group.stabiliser != null; group = group.stabiliser) {
      int image = rest[group.basePoint];
      if (image != group.basePoint) {
        int[] back = group.toBase[image];
        if (back == null) {
          return false;
        }
        for (int point = 0; point < rest.length; point++) {
          rest[point] = back[rest[point]];
        }
      }
    }
    return Images.isIdentity(rest);
  }

  /** Enlarges the group by a permutation, which must never change afterwards. */
  public void add(int[] generator) {
    if (!contains(generator)) {
      extend(generator);
    }
  }

  private void extend(int[] generator) {
    if (stabiliser == null) {
      basePoint = Images.support(generator)[0];
      toBase[basePoint] = Images.identity(degree);
      fromBase.add(Images.identity(degree));
      stabiliser = new TableChain(degree);
    }
    generators.add(generator);
    int oldPoints = fromBase.size();
    int[] schreier = new int[degree];
    for (int index = 0; index < fromBase.size(); index++) {
      int[] leading = fromBase.get(index);
      for (int next = index < oldPoints ? generators.size() - 1 : 0;
          next < generators.size();
          next++) {
        int[] factor = generators.get(next);
        int[] back = toBase[factor[leading[basePoint]]];
        if (back == null) {
          int[] product = Images.product(leading, factor);
          toBase[product[basePoint]] = Images.inverse(product);
          fromBase.add(product);
        } else {
          for (int point = 0; point < schreier.length; point++) {
            schreier[point] = back[factor[leading[point]]];
          }
          if (!stabiliser.sifts(schreier)) {
            stabiliser.extend(Images.product(Images.product(leading, factor), back));
          }
        }
      }
    }
  }

  /** Returns the derived subgroup: the normal closure of the commutators of the generators. */
  public TableChain derived() {
    TableChain derived = new TableChain(degree);
    for (int index = 0; index < generators.size(); index++) {
      for (int[] earlier : generators.subList(0, index)) {
        derived.add(Images.commutator(earlier, generators.get(index)));
      }
    }
    for (int index = 0; index < derived.generators.size(); index++) {
      for (int[] generator : generators) {
        derived.add(Images.conjugate(derived.generators.get(index), generator));
      }
    }
    return derived;
  }
}
