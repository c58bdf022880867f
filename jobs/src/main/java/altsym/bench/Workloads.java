package altsym.bench;

import altsym.Altsym;
import altsym.bench.Workload.Answer;
import altsym.count.Counts;
import altsym.count.Enclosures;
import altsym.count.Fraction;
import altsym.count.Interval;
import altsym.count.Proportions;
import altsym.group.BlackBoxGroup;
import altsym.group.ProductReplacement;
import altsym.internal.recognition.map.CountedGroup;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import altsym.recognition.Isomorphism;
import altsym.recognition.Recognition;
import altsym.recognition.RecognitionOptions;
import altsym.recognition.Verdict;
import altsym.structure.CompositionFactor;
import altsym.structure.GroupStructure;
import altsym.structure.Method;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The questions that are timed. Each is checked by other means than those that answer it. */
public final class Workloads {
  private static final long CHECK_MODULUS = Integer.MAX_VALUE;

  private Workloads() {}

  /** Recognises a group, at the given degree or without being told it. */
  public static Workload recognition(
      BlackBoxGroup<?> group, int degree, Verdict verdict, RecognitionOptions options) {
    return seed ->
        () -> {
          Recognition<?> result = Altsym.recognise(group, options.withSeed(seed));
          return new Answer(
              result,
              result.effort().products(),
              () ->
                  result.verdict() == verdict
                      && result.isomorphism().orElseThrow().degree() == degree);
        };
  }

  /** Maps a random element of a black box to its permutation, or that permutation back. */
  static <E> Workload mapping(BlackBoxGroup<E> group, int degree, boolean toPermutation) {
    CountedGroup<E> counting = new CountedGroup<>(group);
    Isomorphism<E> map =
        Altsym.recognise(counting, RecognitionOptions.defaults().withDegree(degree))
            .isomorphism()
            .orElseThrow();
    PermutationGroup images = PermutationGroup.of(degree, map.generatorImages());
    return seed -> {
      // The same steps from the generators and from their images give a matching pair.
      E element = new ProductReplacement<>(group, new SplittableRandom(seed)).next();
      Permutation image = new ProductReplacement<>(images, new SplittableRandom(seed)).next();
      return () -> {
        long before = counting.products();
        Object result = toPermutation ? map.image(element) : map.preimage(image);
        Object expected = toPermutation ? Optional.of(image) : element;
        return new Answer(result, counting.products() - before, () -> result.equals(expected));
      };
    };
  }

  /** Finds the order of a permutation group. */
  public static Workload order(PermutationGroup group, Method method, BigInteger expected) {
    return seed ->
        () -> {
          GroupStructure structure = Altsym.analyse(group, method, seed);
          BigInteger order = structure.order();
          return new Answer(structure, null, () -> order.equals(expected));
        };
  }

  /** Finds the composition factors of a permutation group, its analysis included. */
  public static Workload factors(Subjects.Ordered group) {
    return seed ->
        () -> {
          List<CompositionFactor> factors =
              Altsym.analyse(group.group(), Method.AUTO, seed).factors();
          return new Answer(
              factors, null, () -> CompositionFactor.product(factors).equals(group.order()));
        };
  }

  /** Counts the solutions of g^p = 1 in S_n. */
  static Workload count(int degree, long exponent) {
    BigInteger residue = BigInteger.valueOf(countModuloPrime(degree, exponent));
    return seed ->
        () -> {
          BigInteger count = Counts.symmetric(degree, BigInteger.valueOf(exponent));
          return new Answer(
              count, null, () -> count.mod(BigInteger.valueOf(CHECK_MODULUS)).equals(residue));
        };
  }

  /** Chooses the cycle through the last point, in every possible way. */
  private static long countModuloPrime(int degree, long exponent) {
    long[] counts = new long[degree + 1];
    counts[0] = 1;
    for (int points = 1; points <= degree; points++) {
      long cycles = 1;
      for (int length = 1; length <= points; length++) {
        if (exponent % length == 0) {
          counts[points] = (counts[points] + cycles * counts[points - length]) % CHECK_MODULUS;
        }
        cycles = cycles * (points - length) % CHECK_MODULUS;
      }
    }
    return counts[degree];
  }

  /** Computes both exact proportions at every degree from 5 up, and checks them by enclosures. */
  public static Workload proportions(int largest) {
    int[] degrees = IntStream.rangeClosed(5, largest).toArray();
    return seed ->
        () -> {
          List<Fraction> longCycles = Proportions.longCycle(degrees);
          List<Fraction> threeCycles = Proportions.threeCycle(degrees);
          return new Answer(
              List.of(longCycles, threeCycles),
              null,
              () ->
                  areEnclosed(longCycles, Enclosures.longCycle(degrees))
                      && areEnclosed(threeCycles, Enclosures.threeCycle(degrees)));
        };
  }

  private static boolean areEnclosed(List<Fraction> values, List<Interval> bounds) {
    return IntStream.range(0, values.size())
        .allMatch(
            index -> {
              double value = values.get(index).doubleValue();
              return bounds.get(index).low() <= value && value <= bounds.get(index).high();
            });
  }
}
