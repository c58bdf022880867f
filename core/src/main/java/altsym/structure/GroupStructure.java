package altsym.structure;

import altsym.group.BadInputException;
import altsym.group.Internal;
import altsym.group.StraightLineProgram;
import altsym.group.Syllable;
import altsym.internal.chain.ShortWords;
import altsym.internal.group.Word;
import altsym.internal.task.Steps;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * A permutation group whose order is known, ready for further questions. Every answer is proven,
 * and none depends on what was asked before. Threads may share an instance.
 *
 * <p>The group is first reduced to independent parts, in time and memory that follow the supports
 * of its generators; the automorphisms of a tree with 10^6 vertices take seconds. For a part of
 * degree n that remains, memory grows with n² at worst.
 *
 * <pre>{@code
 * GroupStructure structure = Altsym.analyse(group);
 * structure.order();
 * structure.factors();   // [A5^2, C2^3]
 * structure.contains(permutation);
 * structure.stabiliser(0, 1).group().generators();
 * }</pre>
 */
public final class GroupStructure implements AnalysedGroup<Permutation> {
  private final PermutationGroup group;
  private final Analyser analyser;
  private final Analysis analysis;
  private @Nullable List<NamedLevel> levels;
  private @Nullable List<CompositionFactor> factors;

  /**
   * Use {@code Altsym.analyse}.
   *
   * @hidden
   */
  @Internal
  public GroupStructure(PermutationGroup group, Analyser analyser) {
    this.group = group;
    this.analyser = analyser;
    analysis = analyser.analyse(group);
  }

  /** Returns the group. */
  public PermutationGroup group() {
    return group;
  }

  @Override
  public BigInteger order() {
    return analysis.order();
  }

  /**
   * Tells whether a permutation is a member, in O(n²) time for each part that it moves.
   *
   * @throws BadInputException if its degree is not the group's
   */
  @Override
  public synchronized boolean contains(Permutation permutation) {
    Permutation checked = ofSameDegree(permutation);
    return Steps.derive("membership", () -> analysis.contains(checked));
  }

  /**
   * Returns a base that starts with the given points, repeats left out, and about one strong
   * generator for each base point. Each takes O(n) memory, and O(rn) time if the stabilisers need r
   * generators.
   *
   * @throws BadInputException if a point is not from 0 to n − 1
   */
  public synchronized Chain chain(int... basePrefix) {
    return Steps.run("chain", () -> analysis.chain(distinct(basePrefix)));
  }

  /**
   * Returns the subgroup that fixes each of the points, at about the cost of its own analysis,
   * which grows with the number of generators that it needs.
   *
   * @throws BadInputException if a point is not from 0 to n − 1
   */
  public synchronized Subgroup stabiliser(int... points) {
    return Steps.run("stabiliser", () -> analysis.stabiliser(distinct(points)));
  }

  /**
   * Returns the least group that contains the elements and that this group normalises, at the cost
   * of a few analyses. It is a normal subgroup if the elements are members.
   *
   * @throws BadInputException if an element's degree is not the group's
   */
  public synchronized Subgroup normalClosure(List<Permutation> elements) {
    elements.forEach(this::ofSameDegree);
    return Steps.run("normal-closure", () -> analyser.normalClosure(group, analysis, elements));
  }

  /**
   * Returns a presentation with O(n log² n) generators and O(n² log⁴ n) relators. Each relator
   * costs about as much as a membership test.
   *
   * @throws BadInputException if the group has so many independent parts that millions of relators
   *     would be needed to say that they commute
   */
  public synchronized Presentation presentation() {
    return Steps.run("presentation", analysis::presentation);
  }

  /** Returns the levels of the structure domain, in the order of the normal series. */
  public List<Level> levels() {
    return namedLevels().stream().map(NamedLevel::level).toList();
  }

  /**
   * Returns the levels with their composition factors.
   *
   * @hidden
   */
  @Internal
  public synchronized List<NamedLevel> namedLevels() {
    if (levels == null) {
      levels = List.copyOf(Steps.run("level-factors", analysis::levels));
    }
    return levels;
  }

  @Override
  public synchronized List<CompositionFactor> factors() {
    if (factors == null) {
      factors = CompositionFactor.collect(Steps.run("composition-factors", analysis::factors));
    }
    return factors;
  }

  /**
   * Returns a composition series, from the whole group down to the trivial one. Each subgroup is
   * normal in the one before, and has its generators but for one or a few. The subgroups are made
   * when the list is asked for them.
   */
  public List<Subgroup> compositionSeries() {
    return SeriesStep.subgroups(
        seriesSteps(),
        (generators, order) ->
            new Subgroup(PermutationGroup.of(group.degree(), generators), order));
  }

  /**
   * For use within altsym.
   *
   * @hidden
   */
  @Internal
  @Override
  public synchronized List<SeriesStep<Permutation>> seriesSteps() {
    return Steps.run("composition-series", analysis::series);
  }

  @Override
  public synchronized Permutation random(RandomGenerator random) {
    return Steps.run("uniform-element", () -> analysis.random(random));
  }

  @Override
  public synchronized StraightLineProgram words(List<Permutation> members) {
    requireMembers(members);
    List<Word> letters = Word.letters(group.generators().size());
    return Word.program(letters, Steps.run("words", () -> analysis.words(letters, members)));
  }

  @Override
  public synchronized List<List<Syllable>> shortWords(List<Permutation> members) {
    requireMembers(members);
    return Steps.run(
        "short-words",
        () -> {
          ShortWords words = new ShortWords(group, base -> analysis.chain(base).orbitLengths());
          return members.stream().map(words::spell).toList();
        });
  }

  private void requireMembers(List<Permutation> elements) {
    for (int index = 0; index < elements.size(); index++) {
      if (!contains(elements.get(index))) {
        throw noWord(index);
      }
    }
  }

  static BadInputException noWord(int index) {
    return new BadInputException(
        "element " + (index + 1) + " is no member of the group, so it has no word");
  }

  private Permutation ofSameDegree(Permutation permutation) {
    if (permutation.degree() != group.degree()) {
      throw new BadInputException(
          "the permutation has degree " + permutation.degree() + ", not " + group.degree());
    }
    return permutation;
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
