package altsym.group;

import altsym.internal.task.Cancellation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Nearly uniform random elements, by product replacement with an accumulator.
 *
 * <p>A draw costs two products and no inverse. The mixing beforehand makes each step build on the
 * one before, so the length of the words grows exponentially with the number of steps. That is what
 * poor generators need: a transposition with a long cycle mixes S_n only in words of length about
 * n³. No bound on the distance from the uniform distribution is proven.
 *
 * @param <E> the type of the elements
 */
public final class ProductReplacement<E> {

  /** The customary least number: with fewer, successive elements depend more on one another. */
  private static final int SLOTS = 10;

  /** A tour multiplies each slot by the one before it. Five bring every generator in often. */
  private static final int TOURS = 5;

  /** The mixing grows only with the logarithm of the degree, so this can be generous. */
  private static final int DEFAULT_DEGREE = 10_000;

  /** Among many generators, a few long products give the mixing a start. */
  private static final int SUBPRODUCTS = 10;

  /**
   * Twice the degree needs words 2³ times as long. With ten slots a step lengthens them by about a
   * quarter, so twelve steps are more than enough for that.
   */
  private static final int STEPS_PER_BIT = 12;

  private final BlackBoxGroup<E> group;
  private final RandomGenerator random;
  private final List<E> slots = new ArrayList<>();
  private E accumulator;

  /** The slot that changed last. */
  private int latest;

  /** Mixes the generators enough for a group like S_n with n up to 10,000. */
  public ProductReplacement(BlackBoxGroup<E> group, RandomGenerator random) {
    this(group, random, DEFAULT_DEGREE);
  }

  /**
   * Mixes the generators enough for a group like S_n with n up to {@code degree}. That takes about
   * 80 + 12 log₂ n products, and 10 more for each generator if there are over ten.
   */
  public ProductReplacement(BlackBoxGroup<E> group, RandomGenerator random, int degree) {
    this.group = group;
    this.random = random;
    List<E> generators = group.generators();
    slots.addAll(generators);
    if (generators.size() > SLOTS) {
      // The generators stay, so that the slots generate the group whatever the subproducts are.
      for (int count = 0; count < SUBPRODUCTS; count++) {
        slots.add(subproduct(generators));
      }
    }
    for (int index = 0; slots.size() < SLOTS; index++) {
      slots.add(generators.isEmpty() ? group.identity() : slots.get(index));
    }

    accumulator = group.identity();
    // Random steps alone would often pass over one generator among hundreds; a tour never does.
    for (int tour = 0; tour < TOURS; tour++) {
      for (int index = slots.size() - 1; index > 0; index--) {
        Collections.swap(slots, index, random.nextInt(index + 1));
      }
      for (int slot = 0; slot < slots.size(); slot++) {
        replace(slot, (slot + slots.size() - 1) % slots.size());
      }
    }
    int bitsOfDegree = Integer.SIZE - Integer.numberOfLeadingZeros(degree);
    int steps = SLOTS + STEPS_PER_BIT * bitsOfDegree;
    for (int step = 0; step < steps; step++) {
      step();
    }
    for (int step = 0; step < SLOTS; step++) {
      advance();
    }
  }

  private ProductReplacement(
      BlackBoxGroup<E> group, RandomGenerator random, List<E> slots, E accumulator, int latest) {
    this.group = group;
    this.random = random;
    this.slots.addAll(slots);
    this.accumulator = accumulator;
    this.latest = latest;
  }

  /**
   * Starts from two or more given slots, for a caller that mixes them itself by {@link #step}.
   *
   * @hidden
   */
  @Internal
  public static <E> ProductReplacement<E> unmixed(
      BlackBoxGroup<E> group, RandomGenerator random, List<E> slots) {
    return new ProductReplacement<>(group, random, slots, group.identity(), 0);
  }

  /**
   * Multiplies a random slot by the one that changed last, and returns that one product.
   *
   * @hidden
   */
  @Internal
  public E step() {
    return replace(otherThan(latest), latest);
  }

  /**
   * Returns the elements that are in the slots now.
   *
   * @hidden
   */
  @Internal
  public List<E> slots() {
    return List.copyOf(slots);
  }

  /**
   * Returns an independent source with the same slots and accumulator, at the cost of no product.
   *
   * @hidden
   */
  @Internal
  public ProductReplacement<E> copy(BlackBoxGroup<E> group, RandomGenerator random) {
    return new ProductReplacement<>(group, random, slots, accumulator, latest);
  }

  private E subproduct(List<E> generators) {
    E product = group.identity();
    for (E generator : generators) {
      if (random.nextBoolean()) {
        product =
            random.nextBoolean()
                ? group.multiply(product, generator)
                : group.multiply(generator, product);
      }
    }
    return product;
  }

  private int otherThan(int slot) {
    return (slot + 1 + random.nextInt(slots.size() - 1)) % slots.size();
  }

  private void advance() {
    int source = random.nextInt(slots.size());
    accumulator = group.multiply(accumulator, replace(otherThan(source), source));
  }

  /** Multiplies one slot by another, on a random side, and returns the product. */
  private E replace(int target, int source) {
    Cancellation.check();
    latest = target;
    E product =
        random.nextBoolean()
            ? group.multiply(slots.get(latest), slots.get(source))
            : group.multiply(slots.get(source), slots.get(latest));
    slots.set(latest, product);
    return product;
  }

  /** Returns the next element. */
  public E next() {
    advance();
    return accumulator;
  }
}
