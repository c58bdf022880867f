package altsym.structure;

import altsym.chain.Element;
import altsym.chain.StabiliserChain;
import altsym.perm.Images;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Answers by plain Schreier-Sims on the group's own points. */
final class SimsOracle implements Oracle {
  private final int degree;
  private final List<int[]> generators;
  private final StabiliserChain chain;
  private @Nullable Solution solution;

  SimsOracle(int degree, List<int[]> generators) {
    this.degree = degree;
    this.generators = generators;
    chain = StabiliserChain.of(degree, generators);
  }

  @Override
  public BigInteger order() {
    return chain.order();
  }

  @Override
  public boolean contains(int[] permutation) {
    return Images.isIdentity(chain.sift(new Element(permutation, null)).images());
  }

  private StabiliserChain startingWith(int[] points) {
    return points.length == 0 ? chain : StabiliserChain.of(degree, generators, points);
  }

  @Override
  public Chain chain(int[] basePrefix) {
    StabiliserChain based = startingWith(basePrefix);
    return new Chain(
        IntStream.range(0, based.length()).mapToObj(level -> based.orbit(level).root()).toList(),
        IntStream.range(0, based.length()).mapToObj(level -> based.orbit(level).size()).toList(),
        permutations(based.strongGenerators()),
        based.order());
  }

  @Override
  public Subgroup stabiliser(int[] points) {
    return subgroup(startingWith(points), points.length);
  }

  @Override
  public Subgroup normalClosure(List<int[]> elements) {
    StabiliserChain closure = StabiliserChain.of(degree, elements);
    closure.closeUnder(Element.of(generators));
    return subgroup(closure, 0);
  }

  private Subgroup subgroup(StabiliserChain complete, int level) {
    return new Subgroup(
        PermutationGroup.of(degree, permutations(complete.generators(level))),
        complete.order(level));
  }

  private static List<Permutation> permutations(List<Element> elements) {
    return elements.stream().map(Element::toPermutation).toList();
  }

  /** Schreier-Sims knows no structure domain, so this borrows the deterministic one. */
  @Override
  public Solution solution() {
    if (solution == null) {
      solution = Solution.of(degree, generators, Method.BLS, 0);
    }
    return solution;
  }
}
