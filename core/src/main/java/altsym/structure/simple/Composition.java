package altsym.structure.simple;

import altsym.chain.Element;
import altsym.chain.StabiliserChain;
import altsym.chain.Suborbits;
import altsym.chain.Window;
import altsym.group.Cancellation;
import altsym.group.Primes;
import altsym.perm.Images;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import altsym.structure.Analyser;
import altsym.structure.CompositionFactor;
import altsym.structure.SeriesStep;
import altsym.structure.factor.Composer;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Composition series of the groups at the nodes of small levels. One that is not primitive goes
 * back to the structure domain. A primitive one gives way to its derived subgroup until it is
 * perfect, and is then proven simple by {@link SocleTypes}, or else a normal subgroup is found.
 *
 * <p>Random elements only speed it up, or propose what is then checked.
 */
public final class Composition implements Composer {
  private static final int QUIET_DRAWS = 3;

  private final Analyser analyser;
  private final RandomGenerator random;

  /** The nodes of a level mostly have the same group. */
  private final Map<Known, List<SeriesStep<Permutation>>> done = new LinkedHashMap<>();

  /** A group with its complete chain. */
  private record Known(PermutationGroup group, StabiliserChain chain) {
    BigInteger order() {
      return chain.order();
    }

    /** Returns the primes that divide the order, in increasing order. */
    int[] primes() {
      return IntStream.range(0, chain.length())
          .flatMap(level -> Arrays.stream(Primes.factors(chain.orbit(level).size())))
          .distinct()
          .sorted()
          .toArray();
    }
  }

  /** Takes the analyser for subgroups that are not primitive. */
  public Composition(Analyser analyser, long seed) {
    this.analyser = analyser;
    random = new SplittableRandom(seed);
  }

  @Override
  public List<SeriesStep<Permutation>> series(PermutationGroup group, BigInteger order) {
    for (Map.Entry<Known, List<SeriesStep<Permutation>>> entry : done.entrySet()) {
      Known known = entry.getKey();
      if (known.group().degree() == group.degree()
          && known.order().equals(order)
          && Element.of(group).stream().allMatch(known.chain()::contains)) {
        return entry.getValue();
      }
    }
    Known known = new Known(group, StabiliserChain.atRandom(group, random, order));
    List<SeriesStep<Permutation>> steps = series(known);
    done.put(known, steps);
    return steps;
  }

  private List<SeriesStep<Permutation>> series(Known known) {
    if (known.chain().length() == 0) {
      return List.of();
    }
    if (!isPrimitive(known)) {
      return analyser.analyse(known.group()).series();
    }
    Known derived = derived(known);
    if (!derived.order().equals(known.order())) {
      return concat(abelianSteps(known, derived), series(derived));
    }
    int degree = known.group().degree();
    boolean several = SocleTypes.mayHaveSeveralFactors(degree, known.order(), known.primes());
    if (!several && !SocleTypes.mayBeAffine(degree, known.order())) {
      CompositionFactor simple = new CompositionFactor(name(known), known.order(), 1);
      return List.of(new SeriesStep<>(simple, known.group().generators()));
    }
    Known normal = properNormalSubgroup(known, !several);
    return concat(stepsAbove(normal, known), series(normal));
  }

  private static List<SeriesStep<Permutation>> concat(
      List<SeriesStep<Permutation>> upper, List<SeriesStep<Permutation>> lower) {
    return Stream.concat(upper.stream(), lower.stream()).toList();
  }

  private boolean isPrimitive(Known known) {
    int degree = known.group().degree();
    return known.chain().orbit(0).size() == degree
        && new Suborbits(
                degree, Element.of(known.group()), () -> known.chain().random(0, random), random)
            .blocks()
            .isEmpty();
  }

  private Known derived(Known known) {
    List<Element> generators = Element.of(known.group());
    List<Element> commutators = new ArrayList<>();
    for (int index = 0; index < generators.size(); index++) {
      generators.subList(0, index).stream()
          .map(generators.get(index)::commutator)
          .forEach(commutators::add);
    }
    return normalClosure(known, commutators);
  }

  /** Reaching the order of the whole group needs no other proof, and is the common case. */
  private Known normalClosure(Known known, List<Element> elements) {
    int degree = known.group().degree();
    StabiliserChain chain =
        StabiliserChain.startingWith(Element.identity(degree), new Window(0, degree));
    List<Element> generators = new ArrayList<>();
    Predicate<Element> isNew =
        element -> {
          boolean added = !chain.order().equals(known.order()) && chain.add(element);
          if (added) {
            generators.add(element);
            chain.growAtRandom(generators, random, known.order());
          }
          return added;
        };
    List<Element> pending = elements;
    while (pending.stream().filter(isNew).count() > 0) {
      for (int quiet = 0; quiet < QUIET_DRAWS; ) {
        Element generator = generators.get(random.nextInt(generators.size()));
        quiet = isNew.test(generator.conjugate(known.chain().random(0, random))) ? 0 : quiet + 1;
      }
      chain.completeAtRandom(generators, random, known.order());
      pending =
          Element.of(known.group()).stream()
              .flatMap(by -> generators.stream().map(generator -> generator.conjugate(by)))
              .toList();
    }
    return new Known(
        PermutationGroup.of(degree, generators.stream().map(Element::toPermutation).toList()),
        chain);
  }

  /** Climbs from the derived subgroup, each time by a power of a generator of prime order above. */
  private List<SeriesStep<Permutation>> abelianSteps(Known known, Known derived) {
    Deque<SeriesStep<Permutation>> steps = new ArrayDeque<>();
    StabiliserChain chain = StabiliserChain.atRandom(derived.group(), random, derived.order());
    for (int prime : known.primes()) {
      BigInteger index = known.order().divide(derived.order());
      BigInteger power = BigInteger.valueOf(prime);
      BigInteger otherPart = index.divide(power.pow(Primes.exponent(index, prime)));
      for (Element generator : Element.of(known.group())) {
        Deque<Element> powers = new ArrayDeque<>();
        for (Element x = generator.power(otherPart); !chain.contains(x); x = x.power(power)) {
          powers.push(x);
        }
        for (Element step : powers) {
          // It normalises what is there, so its siftee lengthens one orbit by the prime.
          chain.addGenerator(chain.sift(step));
          steps.push(
              new SeriesStep<>(CompositionFactor.cyclic(prime), List.of(step.toPermutation())));
        }
      }
    }
    return List.copyOf(steps);
  }

  /** Tries powers of prime order; a translation must fix no point. */
  private Known properNormalSubgroup(Known known, boolean affine) {
    while (true) {
      Cancellation.check();
      Element element = known.chain().random(0, random);
      BigInteger order = element.toPermutation().order();
      for (int prime : known.primes()) {
        BigInteger[] exponent = order.divideAndRemainder(BigInteger.valueOf(prime));
        Element power = element.power(exponent[0]);
        if (exponent[1].signum() == 0
            && (!affine || Images.support(power.toPermutation()).length == power.degree())) {
          Known closure = normalClosure(known, List.of(power));
          if (!closure.order().equals(known.order())) {
            return closure;
          }
        }
      }
    }
  }

  /**
   * The normal subgroup is transitive, so with a point stabiliser it generates the group. Joined to
   * it, each step of the stabiliser's series keeps its factor or adds nothing.
   */
  private List<SeriesStep<Permutation>> stepsAbove(Known normal, Known known) {
    List<SeriesStep<Permutation>> below =
        new ArrayList<>(analyser.analyse(stabiliser(known)).series());
    Collections.reverse(below);
    StabiliserChain chain = StabiliserChain.atRandom(normal.group(), random, normal.order());
    List<Element> generators = new ArrayList<>(Element.of(normal.group()));
    Deque<SeriesStep<Permutation>> steps = new ArrayDeque<>();
    for (SeriesStep<Permutation> step : below) {
      List<Element> own =
          Element.of(PermutationGroup.of(known.group().degree(), step.generators()));
      if (!own.stream().allMatch(chain::contains)) {
        generators.addAll(own);
        chain.completeAtRandom(generators, random, chain.order().multiply(step.factor().order()));
        steps.push(step);
      }
    }
    return List.copyOf(steps);
  }

  private static PermutationGroup stabiliser(Known known) {
    return PermutationGroup.of(
        known.group().degree(),
        known.chain().generators(1).stream().map(Element::toPermutation).toList());
  }

  private String name(Known simple) {
    SimpleOrders.Named named = SimpleOrders.name(simple.order(), simple.primes()).orElseThrow();
    if (named.name().equals("A8")) {
      return isLinear(simple) ? "L3(4)" : "A8";
    }
    boolean twin = named.family().equals("S") && named.dimension() >= 6 && named.field() % 2 == 1;
    return twin
            && !ClassicalTwins.isSymplectic(
                simple.group(), simple.chain(), named.dimension() / 2, named.field(), random)
        ? "O" + (named.dimension() + 1) + "(" + named.field() + ")"
        : named.name();
  }

  /**
   * L3(4) is primitive on 21, 56, 120 or 280 points, and A8 on 8, 15, 28, 35 or 56. On 56 points
   * the stabiliser is A6 in the first, and not perfect in the second.
   */
  private boolean isLinear(Known simple) {
    int degree = simple.group().degree();
    if (degree != 56) {
      return degree == 21 || degree == 120 || degree == 280;
    }
    BigInteger order = simple.chain().order(1);
    PermutationGroup stabiliser = stabiliser(simple);
    return derived(new Known(stabiliser, StabiliserChain.atRandom(stabiliser, random, order)))
        .order()
        .equals(order);
  }
}
