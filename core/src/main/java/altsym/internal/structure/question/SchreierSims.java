package altsym.internal.structure.question;

import altsym.internal.chain.Element;
import altsym.internal.chain.StabiliserChain;
import altsym.internal.group.Word;
import altsym.internal.task.Steps;
import altsym.perm.Images;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import altsym.structure.Analyser;
import altsym.structure.Analysis;
import altsym.structure.Chain;
import altsym.structure.NamedLevel;
import altsym.structure.Presentation;
import altsym.structure.SeriesStep;
import altsym.structure.Subgroup;
import java.math.BigInteger;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Answers by plain Schreier-Sims on the group's own points, without any reduction. */
public final class SchreierSims implements Analyser {
  private final Analyser borrowed;

  /** Takes the method that answers the questions which need a structure domain. */
  public SchreierSims(Analyser borrowed) {
    this.borrowed = borrowed;
  }

  static StabiliserChain chainOf(PermutationGroup group, int... basePrefix) {
    return Steps.derive(
        "schreier-generators",
        () -> StabiliserChain.of(group.degree(), Images.generators(group), basePrefix));
  }

  static Chain chain(StabiliserChain chain) {
    return new Chain(
        IntStream.range(0, chain.length()).mapToObj(level -> chain.orbit(level).root()).toList(),
        IntStream.range(0, chain.length()).mapToObj(level -> chain.orbit(level).size()).toList(),
        permutations(chain.strongGenerators()),
        chain.order());
  }

  static Subgroup subgroup(StabiliserChain chain, int level, int degree) {
    return new Subgroup(
        PermutationGroup.of(degree, permutations(chain.generators(level))), chain.order(level));
  }

  private static List<Permutation> permutations(List<Element> elements) {
    return elements.stream().map(Element::toPermutation).toList();
  }

  @Override
  public Subgroup normalClosure(
      PermutationGroup group, Analysis analysis, List<Permutation> elements) {
    StabiliserChain closure = chainOf(PermutationGroup.of(group.degree(), elements));
    closure.closeUnder(Element.of(group));
    return subgroup(closure, 0, group.degree());
  }

  @Override
  public Analysis analyse(PermutationGroup group) {
    return Steps.run("schreier-sims", () -> new ByChain(group));
  }

  private final class ByChain implements Analysis {
    private final PermutationGroup group;
    private final StabiliserChain chain;
    private @Nullable Analysis structure;

    ByChain(PermutationGroup group) {
      this.group = group;
      chain = chainOf(group);
    }

    private StabiliserChain startingWith(int[] points) {
      return points.length == 0 ? chain : chainOf(group, points);
    }

    private Analysis structure() {
      if (structure == null) {
        structure = borrowed.analyse(group);
      }
      return structure;
    }

    @Override
    public BigInteger order() {
      return chain.order();
    }

    @Override
    public boolean contains(Permutation permutation) {
      return chain.contains(new Element(permutation, null));
    }

    @Override
    public Chain chain(int[] basePrefix) {
      return SchreierSims.chain(startingWith(basePrefix));
    }

    @Override
    public Subgroup stabiliser(int[] points) {
      return subgroup(startingWith(points), points.length, group.degree());
    }

    @Override
    public Permutation random(RandomGenerator random) {
      return chain.random(0, random).toPermutation();
    }

    @Override
    public Presentation presentation() {
      return structure().presentation();
    }

    @Override
    public List<NamedLevel> levels() {
      return structure().levels();
    }

    @Override
    public List<SeriesStep<Permutation>> series() {
      return structure().series();
    }

    @Override
    public List<Word> words(List<Word> generators, List<Permutation> members) {
      return structure().words(generators, members);
    }
  }
}
