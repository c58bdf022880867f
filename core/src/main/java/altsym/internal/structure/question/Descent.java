package altsym.internal.structure.question;

import altsym.group.ProductReplacement;
import altsym.internal.chain.Element;
import altsym.internal.chain.Orbit;
import altsym.internal.chain.Slots;
import altsym.internal.chain.Window;
import altsym.internal.number.Primes;
import altsym.internal.perm.Partition;
import altsym.internal.task.Cancellation;
import altsym.internal.task.Milestones;
import altsym.perm.Images;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import altsym.structure.Chain;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * Base change: takes a pool of random elements down a chain of point stabilisers, at a few products
 * for each base point and element. The orbits found can only be too short, so the known order of
 * the group shows whether they are right; if not, the pool was too small.
 */
final class Descent {

  /** With their inverses, so many random labels give a Schreier tree of depth about log₁₂ n. */
  private static final int LABELS = 6;

  private final int degree;
  private final Element identity;
  private final RandomGenerator random;
  private final List<Integer> base = new ArrayList<>();
  private final List<Integer> lengths = new ArrayList<>();

  /** For each base point, a few elements of the pool under which it had its whole orbit. */
  private final List<List<int[]>> movers = new ArrayList<>();

  private final Slots slots;
  private final List<Element> pool;

  Descent(PermutationGroup group, int poolSize, RandomGenerator random) {
    degree = group.degree();
    this.random = random;
    identity = Element.identity(degree);
    // Every generator has a slot, since a few subproducts could not fill a large pool.
    ProductReplacement<Element> elements =
        new ProductReplacement<>(Element.group(degree, Element.of(group)), random, degree);
    slots = new Slots(Stream.generate(elements::next).limit(poolSize).toList(), random);
    pool = slots.elements();
  }

  /** Makes the pool fix one more point. */
  void fix(int point) {
    Cancellation.check();
    base.add(point);
    if (pool.stream().allMatch(element -> element.image(point) == point)) {
      lengths.add(1);
      movers.add(List.of());
      return;
    }
    int length = orbitLength(point, pool);
    int needed = 1;
    while (orbitLength(point, pool.subList(0, needed)) < length) {
      needed += (needed + 3) / 4;
      needed = Math.min(needed, pool.size());
    }
    lengths.add(length);
    movers.add(pool.stream().limit(needed).map(Element::images).toList());
    int labels = Math.min(pool.size(), Math.max(needed, LABELS));
    Orbit orbit = Orbit.of(identity, new Window(0, degree), point, pool.subList(0, labels));
    // The tree's own labels would strip to the identity, so they are stirred into the pool first.
    for (int step = 0; step < 4 * labels; step++) {
      slots.replace(step % 2 == 0 ? step / 2 % labels : random.nextInt(pool.size()));
    }
    pool.replaceAll(element -> orbit.strip(element).cut(degree));
  }

  private int orbitLength(int start, List<Element> generators) {
    boolean[] seen = new boolean[degree];
    List<Integer> found = new ArrayList<>(List.of(start));
    seen[start] = true;
    for (int next = 0; next < found.size(); next++) {
      for (Element generator : generators) {
        int image = generator.image(found.get(next));
        if (!seen[image]) {
          seen[image] = true;
          found.add(image);
        }
      }
    }
    return found.size();
  }

  /** Goes on until the pool is trivial. Short orbits come first, which keeps few blocks open. */
  void finish(BigInteger order) {
    double bits = index().bitLength();
    for (List<int[]> left = remaining(); !left.isEmpty(); left = remaining()) {
      Partition orbits = Partition.orbits(degree, left.subList(0, Math.min(3, left.size())));
      int best = 0;
      int shortest = Integer.MAX_VALUE;
      for (int point = 0; point < degree; point++) {
        int length = orbits.classSize(point);
        if (length > 1 && length < shortest) {
          best = point;
          shortest = length;
        }
      }
      fix(best);
      bits += Math.log(lengths.get(lengths.size() - 1)) / Math.log(2);
      Milestones.report(Math.min(1, bits / order.bitLength()), "of the way down the chain");
    }
  }

  /** Returns the pool without its identities. */
  List<int[]> remaining() {
    return pool.stream().map(Element::images).filter(x -> !Images.isIdentity(x)).toList();
  }

  /** Returns the product of the orbit lengths so far. */
  BigInteger index() {
    return Primes.product(lengths.stream().map(BigInteger::valueOf).toList());
  }

  /** Returns the finished chain, with only those generators that lengthen an orbit. */
  Chain toChain() {
    Partition orbits = new Partition(degree);
    List<Permutation> strong = new ArrayList<>();
    for (int level = base.size() - 1; level >= 0; level--) {
      for (int[] mover : movers.get(level)) {
        if (orbits.classSize(base.get(level)) < lengths.get(level) && orbits.mergeCycles(mover)) {
          strong.add(Images.wrap(mover));
        }
      }
    }
    Collections.reverse(strong);
    return new Chain(base, lengths, strong, index());
  }
}
