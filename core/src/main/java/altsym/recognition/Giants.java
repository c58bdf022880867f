package altsym.recognition;

import altsym.group.BadInputException;
import altsym.group.Internal;
import altsym.group.ProductReplacement;
import altsym.internal.chain.StabiliserChain;
import altsym.internal.number.Primes;
import altsym.internal.perm.Incidence;
import altsym.internal.perm.Jordan;
import altsym.internal.perm.Partition;
import altsym.internal.recognition.map.CountedGroup;
import altsym.internal.recognition.rate.GiantRates;
import altsym.perm.Images;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tests whether a permutation group is a <em>giant</em>: the alternating or symmetric group on all
 * its points. Both tests take linear memory, and nearly linear time for each element drawn.
 *
 * <pre>{@code
 * GiantResult result = Giants.test(group, 1e-6, seed);
 * if (result.verdict() == Verdict.SYMMETRIC) { ... }
 * }</pre>
 */
public final class Giants {
  /** Nearly every giant has shown a witness by this round, so blocks are worth a look after it. */
  private static final int ROUNDS_BEFORE_BLOCKS = 8;

  /**
   * From this degree the mixing takes far longer than the test, so a few short words go first. Any
   * witness is a proof, and tries outside the budget can only make a miss rarer.
   */
  private static final int COSTLY_MIXING = 1 << 16;

  private static final int SHORT_WORDS = 8;

  private final int degree;
  private final PermutationGroup group;
  private final CountedGroup<Permutation> counted;
  private final RandomGenerator random;
  private List<int[]> generators = List.of();
  private long round = 1;
  private long draws;

  private Giants(PermutationGroup group, long seed) {
    this.group = group;
    degree = group.degree();
    counted = new CountedGroup<>(group);
    random = new SplittableRandom(seed);
  }

  /**
   * Looks for an element that has a cycle of prime length p ≤ n − 3 among its powers, which takes
   * about two draws in a giant. The support of that cycle lies inside a block of every block
   * system, so one block computation then proves "yes", by Jordan's theorem, or "no".
   *
   * @param epsilon the bound on the chance of a wrong {@link Verdict#PROBABLY_NO}
   * @throws BadInputException unless 0 &lt; ε &lt; 1
   */
  public static GiantResult test(PermutationGroup group, double epsilon, long seed) {
    return run(group, false, epsilon, seed, null);
  }

  /**
   * Looks for an element with a cycle of prime length p, n/2 &lt; p ≤ n − 3, which takes about log₂
   * n draws in a giant. This is Algorithm 1 of Conder's dissertation.
   *
   * @param epsilon the bound on the chance of a wrong {@link Verdict#PROBABLY_NO}
   * @throws BadInputException unless 0 &lt; ε &lt; 1
   */
  public static GiantResult classic(PermutationGroup group, double epsilon, long seed) {
    return run(group, true, epsilon, seed, null);
  }

  /**
   * Runs either test on members from a given source, or if that is null by product replacement.
   *
   * @hidden
   */
  @Internal
  public static GiantResult run(
      PermutationGroup group,
      boolean classic,
      double epsilon,
      long seed,
      @Nullable Function<RandomGenerator, Permutation> source) {
    return new Giants(group, seed).search(classic, epsilon, source);
  }

  private GiantResult search(
      boolean classic, double epsilon, @Nullable Function<RandomGenerator, Permutation> source) {
    Function<int[], Optional<GiantResult>> inspection =
        classic ? this::byLongPrimeCycle : this::byWitness;
    boolean shortWordsFirst = !classic && degree >= COSTLY_MIXING && source == null;
    long budget = GiantRates.classic(degree).budget(epsilon);
    int orbits = new Incidence(group).orbits().classCount();
    if (orbits > 1 && degree > 2) {
      return result(Verdict.NO, "it has " + orbits + " orbits");
    }
    generators = Images.generators(group);
    if (degree < Jordan.LEAST_DEGREE) {
      BigInteger order = StabiliserChain.of(degree, generators).order();
      String reason = "its order is " + order;
      boolean large = order.shiftLeft(1).compareTo(Primes.factorial(degree)) >= 0;
      return large ? giant(reason) : result(Verdict.NO, reason);
    }
    Permutation word = counted.identity();
    for (int tries = shortWordsFirst ? SHORT_WORDS : 0; tries > 0; tries--) {
      for (Permutation generator : counted.generators()) {
        word = counted.multiply(word, random.nextBoolean() ? generator : counted.invert(generator));
      }
      Optional<GiantResult> result = inspection.apply(Images.of(word));
      if (result.isPresent()) {
        return result.get();
      }
    }
    Supplier<Permutation> elements =
        source == null
            ? new ProductReplacement<>(counted, random, degree)::next
            : () -> source.apply(random);
    for (round = 1; ; round++) {
      draws++;
      Optional<GiantResult> result = inspection.apply(Images.of(elements.get()));
      if (result.isPresent()) {
        return result.get();
      }
      if (round == budget) {
        return result(Verdict.PROBABLY_NO, "none of " + budget + " random elements gave it away");
      }
    }
  }

  private Optional<GiantResult> byLongPrimeCycle(int[] element) {
    int longest = Arrays.stream(Images.cycleLengths(element)).max().orElse(0);
    return longest > degree / 2 && longest <= degree - 3 && Primes.isPrime(longest)
        ? Optional.of(giant("it is transitive, and an element has a cycle of length " + longest))
        : Optional.empty();
  }

  private Optional<GiantResult> byWitness(int[] element) {
    int prime = Jordan.witnessedPrime(element);
    if (prime == 0) {
      return round > ROUNDS_BEFORE_BLOCKS ? guessBlocks(element) : Optional.empty();
    }
    Partition cycles = Partition.orbits(degree, List.of(element));
    int point = 0;
    while (cycles.classSize(point) != prime) {
      point++;
    }
    return blocksJoining(point, element[point])
        .or(() -> Optional.of(giant("it is primitive and contains a " + prime + "-cycle")));
  }

  /** A cycle tends to return to its first block after a whole fraction of its length. */
  private Optional<GiantResult> guessBlocks(int[] element) {
    int start = random.nextInt(degree);
    int length = 1;
    for (int point = element[start]; point != start; point = element[point]) {
      length++;
    }
    if (length == 1) {
      int[] fixed = IntStream.range(0, degree).filter(x -> element[x] == x).toArray();
      return blocksJoining(start, fixed[random.nextInt(fixed.length)]);
    }
    int prime = Primes.leastFactor(length);
    for (int rest = length / prime; rest > 1 && random.nextBoolean(); rest /= prime) {
      prime = Primes.leastFactor(rest);
    }
    int partner = start;
    for (int step = 0; step < length / prime; step++) {
      partner = element[partner];
    }
    return blocksJoining(start, partner);
  }

  private Optional<GiantResult> blocksJoining(int first, int second) {
    int blocks = Partition.blocks(degree, generators, first, second).classCount();
    return blocks == 1 || blocks == degree
        ? Optional.empty()
        : Optional.of(
            result(Verdict.NO, "it has " + blocks + " blocks of size " + degree / blocks));
  }

  private GiantResult giant(String reason) {
    boolean symmetric = degree < 2 || !generators.stream().allMatch(Images::isEven);
    return result(symmetric ? Verdict.SYMMETRIC : Verdict.ALTERNATING, reason);
  }

  private GiantResult result(Verdict verdict, String reason) {
    return new GiantResult(verdict, degree, reason, new Effort(round, draws, counted.products()));
  }
}
