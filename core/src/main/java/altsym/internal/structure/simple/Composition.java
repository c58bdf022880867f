package altsym.internal.structure.simple;

import altsym.internal.chain.ChainedGroup;
import altsym.internal.chain.Element;
import altsym.internal.chain.StabiliserChain;
import altsym.internal.number.Primes;
import altsym.internal.structure.factor.Composer;
import altsym.internal.task.Cancellation;
import altsym.perm.Images;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import altsym.structure.Analyser;
import altsym.structure.CompositionFactor;
import altsym.structure.SeriesStep;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * Composition series of the groups at the nodes of small levels. One that is not primitive goes
 * back to the structure domain. A primitive one gives way to its derived subgroup until it is
 * perfect, and is then proven simple by {@link SocleTypes}, or else a normal subgroup is found.
 *
 * <p>Random elements only speed it up, or propose what is then checked.
 */
public final class Composition implements Composer {
  private final Analyser analyser;
  private final RandomGenerator random;

  /** The nodes of a level mostly have the same group. */
  private final Map<ChainedGroup, List<SeriesStep<Permutation>>> done = new LinkedHashMap<>();

  /** Takes the analyser for subgroups that are not primitive. */
  public Composition(Analyser analyser, long seed) {
    this.analyser = analyser;
    random = new SplittableRandom(seed);
  }

  @Override
  public List<SeriesStep<Permutation>> series(PermutationGroup group, BigInteger order) {
    for (Map.Entry<ChainedGroup, List<SeriesStep<Permutation>>> entry : done.entrySet()) {
      ChainedGroup known = entry.getKey();
      if (known.group().degree() == group.degree()
          && known.order().equals(order)
          && Element.of(group).stream().allMatch(known.chain()::contains)) {
        return entry.getValue();
      }
    }
    ChainedGroup known = ChainedGroup.of(group, order, random);
    List<SeriesStep<Permutation>> steps = series(known);
    done.put(known, steps);
    return steps;
  }

  private List<SeriesStep<Permutation>> series(ChainedGroup known) {
    if (known.chain().length() == 0) {
      return List.of();
    }
    if (!known.isPrimitive(random)) {
      return analyser.analyse(known.group()).series();
    }
    ChainedGroup derived = known.derived(random);
    if (!derived.order().equals(known.order())) {
      return concat(abelianSteps(known, derived), series(derived));
    }
    int degree = known.group().degree();
    boolean several = SocleTypes.mayHaveSeveralFactors(degree, known.order(), known.primes());
    if (!several && !SocleTypes.mayBeAffine(degree, known.order())) {
      CompositionFactor simple = new CompositionFactor(name(known), known.order(), 1);
      return List.of(new SeriesStep<>(simple, known.group().generators()));
    }
    ChainedGroup normal = properNormalSubgroup(known, !several);
    return concat(stepsAbove(normal, known), series(normal));
  }

  private static List<SeriesStep<Permutation>> concat(
      List<SeriesStep<Permutation>> upper, List<SeriesStep<Permutation>> lower) {
    return Stream.concat(upper.stream(), lower.stream()).toList();
  }

  /** Climbs from the derived subgroup, each time by a power of a generator of prime order above. */
  private List<SeriesStep<Permutation>> abelianSteps(ChainedGroup known, ChainedGroup derived) {
    Deque<SeriesStep<Permutation>> steps = new ArrayDeque<>();
    StabiliserChain chain = ChainedGroup.of(derived.group(), derived.order(), random).chain();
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

  /**
   * Tries powers of prime order. An affine group needs a translation, which fixes no point, and
   * which may also be the commutator of a power whose linear part is a scalar.
   */
  private ChainedGroup properNormalSubgroup(ChainedGroup known, boolean affine) {
    while (true) {
      Cancellation.check();
      for (Element power : known.chain().random(0, random).powersOfPrimeOrder().values()) {
        for (Element tried : List.of(power, power.commutator(known.chain().random(0, random)))) {
          if (!tried.isIdentity()
              && (!affine || Images.support(tried.toPermutation()).length == tried.degree())) {
            ChainedGroup closure = known.normalClosure(List.of(tried), random);
            if (!closure.order().equals(known.order())) {
              return closure;
            }
          }
        }
      }
    }
  }

  /**
   * The normal subgroup is transitive, so with a point stabiliser it generates the group. Joined to
   * it, each step of the stabiliser's series keeps its factor or adds nothing.
   */
  private List<SeriesStep<Permutation>> stepsAbove(ChainedGroup normal, ChainedGroup known) {
    List<SeriesStep<Permutation>> below =
        new ArrayList<>(analyser.analyse(known.stabiliser()).series());
    Collections.reverse(below);
    StabiliserChain chain = ChainedGroup.of(normal.group(), normal.order(), random).chain();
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

  private String name(ChainedGroup simple) {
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
  private boolean isLinear(ChainedGroup simple) {
    int degree = simple.group().degree();
    if (degree != 56) {
      return degree == 21 || degree == 120 || degree == 280;
    }
    ChainedGroup stabiliser = ChainedGroup.of(simple.stabiliser(), simple.chain().order(1), random);
    return stabiliser.derived(random).order().equals(stabiliser.order());
  }
}
