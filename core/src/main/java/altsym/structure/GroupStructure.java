package altsym.structure;

import altsym.group.BadInputException;
import altsym.group.Internal;
import altsym.perm.Images;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A permutation group whose order is known, ready for further questions. Every answer is proven,
 * and none depends on what was asked before. Threads may share an instance.
 *
 * <p>Memory grows with the square of the degree n at worst; wreath products of 10^5 points fit in a
 * gigabyte or two.
 *
 * <pre>{@code
 * GroupStructure structure = Altsym.analyse(group);
 * structure.order();
 * structure.contains(permutation);
 * structure.stabiliser(0, 1).group().generators();
 * }</pre>
 */
public final class GroupStructure {
  private final PermutationGroup group;
  private final long seed;
  private final Oracle oracle;

  private GroupStructure(PermutationGroup group, Method method, long seed) {
    this.group = group;
    this.seed = seed;
    List<int[]> generators = Images.generators(group);
    oracle =
        method == Method.SIMS
            ? new SimsOracle(group.degree(), generators)
            : new SeriesOracle(group.degree(), generators, method, seed);
  }

  /** Use {@code Altsym.analyse}. */
  @Internal
  public static GroupStructure of(PermutationGroup group, Method method, long seed) {
    return new GroupStructure(group, method, method == Method.AUTO ? seed : 0);
  }

  /** Returns the group. */
  public PermutationGroup group() {
    return group;
  }

  /** Returns the order. */
  public BigInteger order() {
    return oracle.order();
  }

  /**
   * Tells whether a permutation is a member, in O(n²) time.
   *
   * @throws BadInputException if its degree is not the group's
   */
  public synchronized boolean contains(Permutation permutation) {
    return oracle.contains(images(permutation));
  }

  /**
   * Returns a base that starts with the given points, repeats left out, and about one strong
   * generator for each base point. Each takes O(n) memory, and O(rn) time if the stabilisers need r
   * generators.
   *
   * @throws BadInputException if a point is not from 0 to n − 1
   */
  public synchronized Chain chain(int... basePrefix) {
    return oracle.chain(distinct(basePrefix));
  }

  /**
   * Returns the subgroup that fixes each of the points, at about the cost of its own analysis,
   * which grows with the number of generators that it needs.
   *
   * @throws BadInputException if a point is not from 0 to n − 1
   */
  public synchronized Subgroup stabiliser(int... points) {
    return oracle.stabiliser(distinct(points));
  }

  /**
   * Returns the least group that contains the elements and that this group normalises, at the cost
   * of a few analyses. It is a normal subgroup if the elements are members.
   *
   * @throws BadInputException if an element's degree is not the group's
   */
  public synchronized Subgroup normalClosure(List<Permutation> elements) {
    return oracle.normalClosure(elements.stream().map(this::images).toList());
  }

  /**
   * Returns a presentation with O(n log² n) generators and O(n² log⁴ n) relators. Each relator
   * costs about as much as a membership test.
   */
  public synchronized Presentation presentation() {
    return Presenter.present(oracle.solution().domain(), new SplittableRandom(seed));
  }

  /** Returns the levels of the structure domain, in the order of the normal series. */
  public synchronized List<Level> levels() {
    return oracle.solution().levels();
  }

  private int[] images(Permutation permutation) {
    if (permutation.degree() != group.degree()) {
      throw new BadInputException(
          "the permutation has degree " + permutation.degree() + ", not " + group.degree());
    }
    return Images.of(permutation);
  }

  private int[] distinct(int[] points) {
    for (int point : points) {
      if (point < 0 || point >= group.degree()) {
        throw new BadInputException(
            "the point " + point + " is outside 0.." + (group.degree() - 1));
      }
    }
    return Arrays.stream(points).distinct().toArray();
  }
}
