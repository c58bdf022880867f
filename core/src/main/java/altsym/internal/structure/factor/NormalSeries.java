package altsym.internal.structure.factor;

import altsym.internal.chain.Element;
import altsym.internal.chain.Window;
import altsym.internal.group.Word;
import altsym.internal.number.Primes;
import altsym.internal.perm.Cells;
import altsym.internal.perm.Incidence;
import altsym.internal.structure.domain.Equivalences;
import altsym.internal.structure.domain.LevelPlan;
import altsym.internal.structure.domain.StructureDomain;
import altsym.internal.task.Cancellation;
import altsym.perm.Images;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import altsym.structure.Level;
import altsym.structure.Method;
import altsym.structure.NamedLevel;
import altsym.structure.SeriesStep;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The factors of a group along its structure domain: Step 5 of the main algorithm of Babai, Luks
 * and Seress. {@link NormalSifting} fills them; this class lays them out and answers from them.
 */
public final class NormalSeries {
  /** So many random elements join the generators, to tell apart points that those treat alike. */
  private static final int COPY_WITNESSES = 4;

  final StructureDomain domain;

  /** All the generators, on the levels and perhaps on the group's own points after them. */
  final ActingGroup whole;

  final List<Factor> factors = new ArrayList<>();

  /** The numbers of the factors that are copies of earlier ones, and so trivial. */
  final BitSet copies = new BitSet();

  /** The number of the factor that holds each level. */
  private final int[] factorOf;

  /** Whether this series serves a {@link QuotientBound}. */
  boolean isQuotient;

  private NormalSeries(StructureDomain domain, ActingGroup whole) {
    this.domain = domain;
    this.whole = whole;
    factorOf = new int[domain.levels().size()];
    boolean[] copied = copiedLevels();
    Map<Integer, ActingGroup> byOrbit = new HashMap<>();
    boolean cheapToSift = true;
    for (int level = 0, end; level < factorOf.length; level = end) {
      StructureDomain.Placed placed = domain.levels().get(level);
      LevelPlan plan = placed.plan();
      end = plan.prime() == 0 ? level + 1 : endOfRun(level, copied);
      Arrays.fill(factorOf, level, end, factors.size());
      copies.set(factors.size(), copied[level]);
      cheapToSift &= plan.nodes() == 1 && plan.kind() != Level.Kind.ALTERNATING;
      ActingGroup acting =
          end > level + 1 ? whole : byOrbit.computeIfAbsent(placed.orbit(), this::actingOn);
      if (plan.prime() > 0) {
        factors.add(new AbelianFactor(acting.group.generators(), translations(level, end)));
      } else {
        Nodes nodes = new Nodes(acting, domain.window(level), plan.degree());
        // The proof of a local bound would be most of the work of sifting, and is then not needed.
        boolean unbounded = (cheapToSift || copied[level]) && whole.isRandomised();
        factors.add(
            plan.kind() == Level.Kind.ALTERNATING
                ? new AlternatingFactor(nodes)
                : new SmallFactor(nodes, unbounded ? Optional.empty() : plan.localBound().get()));
      }
    }
  }

  private static NormalSeries onLevels(
      StructureDomain domain, Method method, boolean randomised, RandomGenerator random) {
    List<Element> generators =
        domain.group().generators().stream()
            .map(generator -> new Element(domain.extend(generator).orElseThrow(), null))
            .toList();
    return new NormalSeries(
        domain, new ActingGroup(domain.cells().degree(), generators, method, randomised, random));
  }

  /** Computes the factors, and proves them; by reaching the order, if that is known. */
  public static NormalSeries of(
      StructureDomain domain, Optional<BigInteger> order, Method method, RandomGenerator random) {
    NormalSeries series = onLevels(domain, method, method == Method.AUTO, random);
    new NormalSifting(series, true, order).complete();
    return series;
  }

  /** Returns the order of a smaller group that bounds some factors. */
  static BigInteger orderOf(PermutationGroup group) {
    StructureDomain domain = new StructureDomain(group, Method.AUTO, 0);
    return of(domain, Optional.empty(), Method.AUTO, new SplittableRandom(0)).order();
  }

  /** Returns the order of a quotient. Its own quotient need be no smaller, so none is tried. */
  static BigInteger orderOfQuotient(PermutationGroup group) {
    StructureDomain domain = new StructureDomain(group, Method.AUTO, 0);
    NormalSeries series = onLevels(domain, Method.AUTO, true, new SplittableRandom(0));
    series.isQuotient = true;
    new NormalSifting(series, true, Optional.empty()).complete();
    return series.order();
  }

  /** Tells whether random elements show the order to be at least a given one; they may fail to. */
  public static boolean reaches(
      StructureDomain domain, BigInteger order, Method method, long seed) {
    NormalSeries series = onLevels(domain, method, true, new SplittableRandom(seed));
    return new NormalSifting(series, true, Optional.empty()).reaches(order);
  }

  /**
   * Computes the factors of a group of known order again, from elements that also carry the group's
   * own points.
   *
   * @param words one for each generator, or none for a series that only gives a presentation
   */
  public static NormalSeries withOwnPoints(
      StructureDomain domain, List<Word> words, BigInteger order, Method method, long seed) {
    List<Element> generators = new ArrayList<>();
    for (Permutation generator : domain.group().generators()) {
      Word word = words.isEmpty() ? null : words.get(generators.size());
      generators.add(domain.withOwnPoints(generator).withWord(word));
    }
    NormalSeries series =
        new NormalSeries(
            domain,
            new ActingGroup(
                domain.ownPoints().end(), generators, method, true, new SplittableRandom(seed)));
    new NormalSifting(series, !words.isEmpty(), Optional.of(order)).complete();
    series.factors.forEach(Factor::settle);
    return series;
  }

  Factor factorAt(int level) {
    return factors.get(factorOf[level]);
  }

  private ActingGroup actingOn(int orbit) {
    List<Element> all = whole.group.generators();
    return all.size() <= Images.FEW_GENERATORS
        ? whole
        : new ActingGroup(
            whole.degree,
            Arrays.stream(domain.generatorsMoving(orbit)).mapToObj(all::get).toList(),
            whole.method,
            whole.isRandomised(),
            whole.numbers);
  }

  /** Adjacent abelian levels of one prime, in different orbits, make one factor. */
  private int endOfRun(int first, boolean[] copied) {
    Set<Integer> orbits = new HashSet<>();
    int end = first;
    while (end < copied.length
        && domain.levels().get(end).plan().prime() == domain.levels().get(first).plan().prime()
        && copied[end] == copied[first]
        && orbits.add(domain.levels().get(end).orbit())) {
      end++;
    }
    return end;
  }

  private Translations translations(int first, int end) {
    return new Translations(
        domain.levels().get(first).plan().prime(),
        IntStream.range(first, end).mapToObj(domain::window).toList(),
        domain.levels().subList(first, end).stream().map(each -> each.plan().degree()).toList());
  }

  /** Copies are not sought among many generators, where they would break up the abelian runs. */
  private boolean[] copiedLevels() {
    boolean[] copied = new boolean[factorOf.length];
    Cells cells = domain.cells();
    if (!whole.isRandomised()
        || whole.group.generators().size() > Images.FEW_GENERATORS
        || IntStream.range(0, copied.length).map(cells::size).distinct().count() == copied.length) {
      return copied;
    }
    // Corresponding points lie on cycles of equal length under random elements too.
    List<Permutation> elements =
        Stream.concat(
                whole.group.generators().stream(),
                Stream.generate(whole::nextElement).limit(COPY_WITNESSES))
            .map(element -> element.cut(cells.degree()).toPermutation())
            .toList();
    int[] models =
        Equivalences.models(
            elements,
            new Incidence(cells.degree(), elements),
            IntStream.range(0, copied.length).mapToObj(cells::members).toArray(int[][]::new));
    for (int level = 0; level < copied.length; level++) {
      copied[level] = cells.cellOf(models[domain.window(level).start()]) != level;
    }
    return copied;
  }

  /** Returns the first factor, from one up to another, that an element moves, or one past them. */
  int firstMoved(Element element, int from, int last) {
    if (from > last) {
      return last + 1;
    }
    int start = factors.get(from).window().start();
    int point = element.firstMoved(new Window(start, factors.get(last).window().end() - start));
    return point < 0 ? last + 1 : factorOf[domain.cells().cellOf(point)];
  }

  /** Reduces by the factors before the given one, as far as the element is known to them. */
  Element sift(Element element, int end) {
    Element siftee = element;
    for (int next = firstMoved(siftee, 0, end - 1); next < end; ) {
      Cancellation.check();
      siftee = factors.get(next).reduce(siftee);
      int moved = firstMoved(siftee, next, end - 1);
      next = moved == next ? end : moved;
    }
    return siftee;
  }

  /** Returns the order of what is known. */
  public BigInteger order() {
    return Primes.product(factors.stream().map(Factor::order).toList());
  }

  /** Tells whether a permutation of the group's own points is a member. */
  public boolean contains(Permutation permutation) {
    Optional<Permutation> extended = domain.extend(permutation);
    if (extended.isEmpty() || factors.isEmpty()) {
      return extended.isPresent();
    }
    int last = factors.size() - 1;
    Element siftee = sift(new Element(extended.get(), null), last);
    int moved = firstMoved(siftee, 0, last);
    return moved > last || (moved == last && factors.get(last).knows(siftee));
  }

  /** Returns the levels with their factors. */
  public List<NamedLevel> levels(Composer composer) {
    List<NamedLevel> levels = new ArrayList<>();
    for (int level = 0; level < factorOf.length; level++) {
      StructureDomain.Placed placed = domain.levels().get(level);
      int[] orbit = domain.orbit(placed.orbit());
      NamedLevel shape = placed.plan().trivial().at(orbit[0], orbit.length);
      levels.add(factorAt(level).describe(shape, domain.window(level), composer));
    }
    return levels;
  }

  /** Returns what an element of a series {@link #withOwnPoints} does to those. */
  Permutation ownPart(Element element) {
    return Images.compact(Images.wrap(element.on(domain.ownPoints())));
  }

  /** Returns the steps of a composition series. It needs the group's own points. */
  public List<SeriesStep<Permutation>> steps(Composer composer) {
    List<SeriesStep<Permutation>> steps = new ArrayList<>();
    for (Factor factor : factors) {
      factor.visitSteps(
          composer,
          (simple, step) ->
              steps.add(new SeriesStep<>(simple, step.stream().map(this::ownPart).toList())));
    }
    return steps;
  }

  /** Returns a uniform member. It needs the group's own points. */
  public Permutation random(RandomGenerator random) {
    Element product = whole.group.identity().withWord(null);
    for (Factor factor : factors) {
      product = factor.timesRandom(product, random);
    }
    return ownPart(product);
  }

  /** Returns the word of a member. It needs the group's own points, and the generators' words. */
  public Word word(Permutation member) {
    return relator(domain.withOwnPoints(member).withWord(Word.EMPTY)).inverse();
  }

  /** Returns a member's word followed by the one that sifts it to the identity. */
  Word relator(Element member) {
    Element siftee = sift(member, factors.size());
    if (!siftee.isIdentity()) {
      throw new AssertionError("a member does not sift through a proven series");
    }
    return siftee.word();
  }
}
