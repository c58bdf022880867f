package altsym.internal.structure.question;

import altsym.internal.chain.Element;
import altsym.internal.chain.RandomElements;
import altsym.internal.group.Word;
import altsym.internal.perm.Incidence;
import altsym.internal.structure.domain.StructureDomain;
import altsym.internal.structure.factor.NormalSeries;
import altsym.internal.structure.factor.Presenter;
import altsym.internal.structure.simple.Composition;
import altsym.perm.Images;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import altsym.structure.Analyser;
import altsym.structure.Analysis;
import altsym.structure.Chain;
import altsym.structure.Method;
import altsym.structure.NamedLevel;
import altsym.structure.Presentation;
import altsym.structure.SeriesStep;
import altsym.structure.Subgroup;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Answers by the normal series along the structure domain. Each question starts its numbers afresh,
 * so its answer does not depend on those asked before.
 */
public final class SeriesAnalysis implements Analysis {
  private final PermutationGroup given;
  private final Method method;
  private final long seed;

  /** Analyses the subgroups that turn up in the search for composition factors. */
  private final Analyser analyser;

  private final List<Word> letters;
  private final Solved solved;
  private final BigInteger order;
  private @Nullable NormalSeries traced;

  /** Generators of the group, as words in the given ones, with their domain and proven series. */
  private record Solved(List<Word> words, StructureDomain domain, NormalSeries series) {}

  /** Analyses a group by any method but Schreier-Sims. */
  public SeriesAnalysis(PermutationGroup group, Method method, long seed, Analyser analyser) {
    given = group;
    this.method = method;
    this.seed = seed;
    this.analyser = analyser;
    letters = Word.letters(group.generators().size());
    Map<Permutation, Element> distinct = new LinkedHashMap<>();
    for (int index = 0; index < letters.size(); index++) {
      Permutation generator = group.generators().get(index);
      if (!generator.isIdentity()) {
        distinct.putIfAbsent(generator, new Element(generator, letters.get(index)));
      }
    }
    solved = solveFromFew(List.copyOf(distinct.values()));
    order = solved.series().order();
  }

  /**
   * Normal sifting takes time in proportion to the generators, so many are replaced by a few
   * products, if all then sift. A group seldom needs fewer generators than it has orbits.
   */
  private Solved solveFromFew(List<Element> generators) {
    if (generators.size() > Images.FEW_GENERATORS) {
      RandomElements products =
          new RandomElements(given.degree(), generators, new SplittableRandom(seed));
      int orbits = new Incidence(given).orbits().classCount();
      for (int count = Math.max(orbits, 5); 4 * count <= generators.size(); count *= 3) {
        Solved few = solve(Stream.generate(products).limit(count).toList());
        if (containsAll(few.series(), generators)) {
          return few;
        }
      }
    }
    return solve(generators);
  }

  /**
   * Each generator is divided by the last that moves as many points. The quotient mostly fixes the
   * top levels, whose dense generators would make it as dear to sift as any other member.
   */
  private static boolean containsAll(NormalSeries series, List<Element> generators) {
    Map<Integer, Permutation> last = new HashMap<>();
    for (Element element : generators) {
      Permutation generator = element.toPermutation();
      Permutation member = last.put(Images.support(generator).length, generator);
      if (!series.contains(member == null ? generator : generator.multiply(member.inverse()))) {
        return false;
      }
    }
    return true;
  }

  private Solved solve(List<Element> generators) {
    PermutationGroup group =
        PermutationGroup.of(
            given.degree(), generators.stream().map(Element::toPermutation).toList());
    StructureDomain domain = new StructureDomain(group, method, seed);
    return new Solved(
        generators.stream().map(Element::word).toList(),
        domain,
        NormalSeries.of(domain, method, seed));
  }

  @Override
  public BigInteger order() {
    return order;
  }

  @Override
  public boolean contains(Permutation permutation) {
    return solved.series().contains(permutation);
  }

  private BaseChange baseChange() {
    return new BaseChange(solved.domain().group(), order, method, new SplittableRandom(seed));
  }

  private Optional<SparseDescent> sparseDescent(int[] points) {
    return Images.areSparse(given.generators())
        ? Optional.of(new SparseDescent(given)).filter(descent -> descent.fix(points))
        : Optional.empty();
  }

  @Override
  public Chain chain(int[] basePrefix) {
    return sparseDescent(basePrefix)
        .flatMap(SparseDescent::chain)
        .orElseGet(() -> baseChange().chain(basePrefix));
  }

  @Override
  public Subgroup stabiliser(int[] points) {
    return sparseDescent(points)
        .map(descent -> descent.stabiliser(order))
        .orElseGet(() -> baseChange().stabiliser(points));
  }

  @Override
  public Presentation presentation() {
    return Presenter.present(solved.domain(), order, method, seed);
  }

  @Override
  public List<NamedLevel> levels() {
    return solved.series().levels(new Composition(analyser, seed));
  }

  private NormalSeries traced() {
    if (traced == null) {
      traced = NormalSeries.withOwnPoints(solved.domain(), solved.words(), order, method, seed);
    }
    return traced;
  }

  @Override
  public List<SeriesStep<Permutation>> series() {
    return traced().steps(new Composition(analyser, seed));
  }

  @Override
  public Permutation random(RandomGenerator random) {
    return traced().random(random);
  }

  @Override
  public List<Word> words(List<Word> generators, List<Permutation> members) {
    return Word.substitute(letters, generators, members.stream().map(traced()::word).toList());
  }
}
