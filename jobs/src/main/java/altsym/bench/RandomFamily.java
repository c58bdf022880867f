package altsym.bench;

import altsym.internal.number.Primes;
import java.math.BigInteger;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/**
 * A construction that is drawn at random, and gives a group of known order at any size.
 *
 * @param kind the expression without its numbers, such as {@code wreath(Alt,small)}
 * @param members for a number of points, or a dimension, the member that is about so large
 */
record RandomFamily(String kind, DoubleFunction<Member> members) {
  /**
   * A group as an expression. Its order is worked out here, and only if it is asked for.
   *
   * @param degree the number of points, or the dimension
   */
  record Member(String expression, double degree, Supplier<BigInteger> order) {}

  private static final List<Integer> FIELDS = List.of(2, 2, 3, 3, 4, 5, 7, 9, 37);

  /** Each factor of a direct power has generators of its own, which are held with all images. */
  private static final int MOST_FACTORS = 200;

  private static final List<Member> SMALL =
      List.of(
          named("Cyclic", 2, 2, 2),
          named("Cyclic", 3, 3, 3),
          named("Cyclic", 4, 4, 4),
          named("Sym", 3, 3, 6),
          named("Sym", 4, 4, 24),
          named("Alt", 5, 5, 60),
          named("Sym", 6, 6, 720),
          named("PSL2", 7, 8, 168),
          named("Mathieu", 11, 11, 7920),
          named("Mathieu", 24, 24, 244_823_040));

  private static Member named(String name, int number, int degree, long order) {
    return new Member(name + "(" + number + ")", degree, () -> BigInteger.valueOf(order));
  }

  Member at(double size) {
    return members.apply(Math.max(2, size));
  }

  /** Draws permutation groups, from constructions that are nested up to a depth. */
  static RandomFamily permutations(RandomGenerator random, int depth) {
    if (depth == 0) {
      return basic(random);
    }
    RandomFamily first = permutations(random, random.nextInt(depth));
    RandomFamily second = permutations(random, random.nextInt(depth));
    RandomFamily small = small(random);
    double share = random.nextDouble(0.3, 0.7);
    int few = random.nextInt(2, 4);
    return switch (random.nextInt(10)) {
      case 0 -> direct(first, second, share);
      case 1 -> wreath(first, second, share);
      case 2 -> wreath(small, first, share);
      case 3 -> wreath(first, small, 0.7);
      case 4 -> linked(first, size -> size / few);
      case 5 -> linked(first, size -> Math.pow(size, share));
      case 6 -> wreath(linked(random.nextBoolean() ? small : second, few), first, share);
      case 7 -> directPower(random.nextBoolean() ? small : first, share);
      case 8 -> subsets(first, few);
      default -> productAction(first, few);
    };
  }

  /** Draws matrix groups: a permutation module or its submodule, perhaps with scalars. */
  static RandomFamily matrices(RandomGenerator random) {
    RandomFamily group = permutations(random, random.nextInt(2));
    String module = random.nextBoolean() ? "matrices" : "deleted";
    int q = pick(random, FIELDS);
    int scalars = random.nextBoolean() ? q - 1 : 1;
    String pattern = module + "(%s," + q + ")";
    return new RandomFamily(
        (scalars > 1 ? "scalars(%s(%s))" : "%s(%s)").formatted(module, group.kind),
        size -> {
          // From three points on, both modules are faithful and only the identity is a scalar.
          Member member = group.at(Math.max(3, size));
          String expression = pattern.formatted(member.expression);
          return new Member(
              scalars > 1 ? "scalars(" + expression + "," + scalars + ")" : expression,
              member.degree - (module.equals("deleted") ? 1 : 0),
              () -> member.order.get().multiply(BigInteger.valueOf(scalars)));
        });
  }

  private static RandomFamily small(RandomGenerator random) {
    Member member = pick(random, SMALL);
    return new RandomFamily("small", size -> member);
  }

  private static <T> T pick(RandomGenerator random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static RandomFamily basic(RandomGenerator random) {
    int q = pick(random, FIELDS.subList(0, 6));
    return switch (random.nextInt(8)) {
      case 0, 1 -> new RandomFamily("Sym", size -> giant("Sym", (int) size, 0));
      case 2, 3 -> new RandomFamily("Alt", size -> giant("Alt", Math.max(3, (int) size), 1));
      case 4 ->
          new RandomFamily("Cyclic", size -> named("Cyclic", (int) size, (int) size, (int) size));
      case 5 -> new RandomFamily("PSL2", size -> projective((int) size));
      case 6 -> new RandomFamily("vectors(linear)", size -> linear(dimension(size, q), q));
      default -> new RandomFamily("vectors(deleted(Sym))", size -> deleted(dimension(size, q), q));
    };
  }

  private static Member giant(String name, int degree, int halvings) {
    return new Member(
        name + "(" + degree + ")", degree, () -> Primes.factorial(degree).shiftRight(halvings));
  }

  private static Member projective(int points) {
    int[] primes = Primes.between(3, Math.max(3, points - 1));
    int p = primes[primes.length - 1];
    return named("PSL2", p, p + 1, (p - 1L) * p * (p + 1) / 2);
  }

  private static int dimension(double vectors, int q) {
    return Math.max(2, (int) (Math.log(vectors + 1) / Math.log(q)));
  }

  private static Member linear(int d, int q) {
    BigInteger base = BigInteger.valueOf(q);
    BigInteger order = BigInteger.ONE;
    for (int i = 0; i < d; i++) {
      order = order.multiply(base.pow(d).subtract(base.pow(i)));
    }
    BigInteger whole = order;
    return new Member("vectors(linear(" + d + "," + q + "))", Math.pow(q, d) - 1, () -> whole);
  }

  private static Member deleted(int d, int q) {
    return new Member(
        "vectors(deleted(Sym(" + (d + 1) + ")," + q + "))",
        Math.pow(q, d) - 1,
        () -> Primes.factorial(d + 1));
  }

  private static RandomFamily direct(RandomFamily first, RandomFamily second, double share) {
    return new RandomFamily(
        "direct(" + first.kind + "," + second.kind + ")",
        size -> {
          Member left = first.at(share * size);
          Member right = second.at(size - left.degree);
          return new Member(
              "direct(" + left.expression + "," + right.expression + ")",
              left.degree + right.degree,
              () -> left.order.get().multiply(right.order.get()));
        });
  }

  private static RandomFamily wreath(RandomFamily base, RandomFamily top, double share) {
    return new RandomFamily(
        "wreath(" + base.kind + "," + top.kind + ")",
        size -> {
          Member above = top.at(size / base.at(Math.pow(size, share)).degree);
          Member below = base.at(size / above.degree);
          return wreath("wreath", below, above, below.degree * above.degree);
        });
  }

  private static Member wreath(String action, Member base, Member top, double degree) {
    return new Member(
        action + "(" + base.expression + "," + top.expression + ")",
        degree,
        () -> base.order.get().pow((int) top.degree).multiply(top.order.get()));
  }

  /** A direct power is the wreath product with a trivial group on many points. */
  private static RandomFamily directPower(RandomFamily factor, double share) {
    return new RandomFamily(
        "wreath(" + factor.kind + ",trivial)",
        size -> {
          Member base = factor.at(Math.pow(size, share));
          int copies = (int) Math.max(2, Math.min(MOST_FACTORS, size / base.degree));
          Member top = new Member("diagonal(Sym(1)," + copies + ")", copies, () -> BigInteger.ONE);
          return wreath("wreath", base, top, base.degree * copies);
        });
  }

  private static RandomFamily productAction(RandomFamily base, int coordinates) {
    return new RandomFamily(
        "power(" + base.kind + ",small)",
        size -> {
          Member below = base.at(Math.pow(size, 1.0 / coordinates));
          return wreath(
              "power", below, giant("Sym", coordinates, 0), Math.pow(below.degree, coordinates));
        });
  }

  /** Linked copies of a group, as many as make up the size when each is so large. */
  private static RandomFamily linked(RandomFamily group, DoubleFunction<Double> sizeOfCopy) {
    return new RandomFamily(
        "diagonal(" + group.kind + ")",
        size -> {
          Member copy = group.at(sizeOfCopy.apply(size));
          return linked(copy, (int) Math.max(2, size / copy.degree));
        });
  }

  private static RandomFamily linked(RandomFamily group, int copies) {
    return new RandomFamily(
        "diagonal(" + group.kind + ")", size -> linked(group.at(size / copies), copies));
  }

  private static Member linked(Member copy, int copies) {
    return new Member(
        "diagonal(" + copy.expression + "," + copies + ")", copy.degree * copies, copy.order);
  }

  /** The action on pairs or triples, which is faithful if there are more points than that. */
  private static RandomFamily subsets(RandomFamily group, int k) {
    return new RandomFamily(
        "sets(" + group.kind + ")",
        size -> {
          Member member = group.at(k == 2 ? Math.sqrt(2 * size) : Math.cbrt(6 * size));
          double n = member.degree;
          double count = k == 2 ? n * (n - 1) / 2 : n * (n - 1) * (n - 2) / 6;
          return n <= k
              ? member
              : new Member("sets(" + member.expression + "," + k + ")", count, member.order);
        });
  }
}
