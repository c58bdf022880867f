package altsym.internal.structure.domain;

import altsym.internal.chain.Element;
import altsym.internal.number.Primes;
import altsym.internal.structure.proof.AffineMaps;
import altsym.internal.task.Steps;
import altsym.perm.Images;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Coordinates over a prime field in which a primitive group acts by affine maps. Its level then
 * splits into the linear parts and the translations, and those are linear algebra. A vector is the
 * number whose digits in base p are its coordinates.
 */
public final class AffineFrame {

  /** So many elements are tried. A miss makes the group a small level, which is only slower. */
  private static final int DRAWS = 12;

  /** Commutators nested this deep reach the translations of most soluble groups. */
  private static final int DEPTH = 4;

  final int prime;
  private final int[] vectorOf;

  private AffineFrame(int prime, int[] vectorOf) {
    this.prime = prime;
    this.vectorOf = vectorOf;
  }

  /** Tells whether a degree is that of a vector space: a power of a prime. */
  static boolean fits(int degree) {
    return Primes.part(degree, Primes.leastFactor(degree)) == degree;
  }

  /**
   * Looks for a translation among powers of elements and of their nested commutators, and then
   * among the commutators of powers, which are translations if the power's linear part is a scalar.
   */
  static Optional<AffineFrame> find(LocalGroup group) {
    int prime = Primes.leastFactor(group.degree);

    if (group.degree <= 4) {
      // Every permutation of two, three or four points is affine.
      return Optional.of(new AffineFrame(prime, Images.identity(group.degree)));
    }
    List<Element> earlier = new ArrayList<>();
    for (int draw = 0; draw < DRAWS; draw++) {
      Element element = group.next();
      // The fixed points of an affine map are none, or a coset of a subspace.
      int fixed = group.degree - Images.support(element.images()).length;
      if (fixed > 0 && Primes.part(fixed, prime) != fixed) {
        return Optional.empty();
      }
      for (int depth = 0; depth <= DEPTH && !Images.isIdentity(element.images()); depth++) {
        Optional<AffineFrame> frame = fromPowerOf(element, prime, group);
        if (frame.isPresent()) {
          return frame;
        }
        if (depth == earlier.size()) {
          earlier.add(element);
          break;
        }
        element = element.commutator(earlier.set(depth, element));
      }
    }
    for (int draw = 0; draw < DRAWS / 3; draw++) {
      for (Element power : group.next().powersOfPrimeOrder().values()) {
        Optional<AffineFrame> frame = fromPowerOf(power.commutator(group.next()), prime, group);
        if (frame.isPresent()) {
          return frame;
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<AffineFrame> fromPowerOf(Element element, int prime, LocalGroup group) {
    int[] lengths = Images.cycleLengths(element.images());
    int part = Primes.part(lengths[0], prime);
    if (part == 1
        || Arrays.stream(lengths).anyMatch(length -> Primes.part(length, prime) != part)) {
      return Optional.empty();
    }
    BigInteger exponent = Images.leastCommonMultiple(lengths).divide(BigInteger.valueOf(prime));
    return coordinates(element.power(exponent).images(), prime, group)
        .map(vectorOf -> new AffineFrame(prime, vectorOf))
        .filter(frame -> frame.makesAffine(group.generators));
  }

  /** Takes conjugates of a supposed translation as a basis, and the point 0 as the origin. */
  private static Optional<int[]> coordinates(int[] translation, int prime, LocalGroup group) {
    int[] pointOf = new int[group.degree];
    int[] vectorOf = new int[group.degree];
    Arrays.fill(vectorOf, 1, group.degree, -1);
    int span = 1;
    List<int[]> candidates = new ArrayList<>(List.of(translation));
    for (int next = 0; next < candidates.size() && span < group.degree; next++) {
      int[] candidate = candidates.get(next);
      if (vectorOf[candidate[0]] < 0) {
        for (int vector = span; vector < span * prime; vector++) {
          pointOf[vector] = candidate[pointOf[vector - span]];
          if (vectorOf[pointOf[vector]] >= 0) {
            return Optional.empty();
          }
          vectorOf[pointOf[vector]] = vector;
        }
        span *= prime;
        group.generators.forEach(g -> candidates.add(Images.conjugate(candidate, g)));
      }
    }
    return span == group.degree ? Optional.of(vectorOf) : Optional.empty();
  }

  int[] onVectors(int[] onPoints) {
    return Images.conjugate(onPoints, vectorOf);
  }

  private boolean makesAffine(List<int[]> generators) {
    return Steps.prove(
        "affine-maps",
        () -> generators.stream().allMatch(each -> AffineMaps.isAffine(onVectors(each), prime)));
  }

  private int difference(int a, int b) {
    return AffineMaps.difference(a, b, prime);
  }

  /** Returns the orbits of the unit vectors under the linear parts, which act faithfully there. */
  int[] spanningVectors(List<int[]> maps) {
    boolean[] seen = new boolean[vectorOf.length];
    int[] vectors = new int[vectorOf.length];
    int count = 0;
    for (int unit = 1; unit < vectorOf.length; unit *= prime) {
      seen[unit] = true;
      vectors[count++] = unit;
    }
    for (int next = 0; next < count; next++) {
      for (int[] map : maps) {
        int image = difference(map[vectors[next]], map[0]);
        if (!seen[image]) {
          seen[image] = true;
          vectors[count++] = image;
        }
      }
    }
    return Arrays.copyOf(vectors, count);
  }

  /** Returns the action of the linear part of a map on some vectors. */
  Derivations.Action linearPartOn(int[] vectors) {
    int[] position = Images.positions(vectorOf.length, vectors);
    return map ->
        Optional.of(Arrays.stream(vectors).map(v -> position[difference(map[v], map[0])]).toArray())
            .filter(images -> Arrays.stream(images).allMatch(image -> image >= 0));
  }
}
