package altsym.internal.format.value;

import altsym.internal.format.text.Place;
import altsym.internal.format.text.Tokens;
import altsym.internal.format.value.Value.Group;
import altsym.internal.format.value.Value.Located;
import altsym.perm.Permutation;
import org.jspecify.annotations.Nullable;

/**
 * What the way a permutation is written says about the set of points.
 *
 * @param origin the first point, 0 or 1, or {@link #UNKNOWN}
 * @param greatest the greatest point that is mentioned or declared
 * @param domain all the points, if they are listed
 */
public record Extent(int origin, int greatest, Claim claim, @Nullable Labels domain) {
  public static final int UNKNOWN = -1;
  public static final Extent NONE = new Extent(UNKNOWN, -1, Claim.NOTHING);

  /** Whether the points are all those from the origin to the greatest. Later ones say more. */
  public enum Claim {
    NOTHING,
    /** A leading singleton, as in (5)(0 1), gives the size in SymPy's print and nowhere else. */
    IF_FROM_ZERO,
    ALL_POINTS
  }

  public Extent(int origin, int greatest, Claim claim) {
    this(origin, greatest, claim, null);
  }

  public static Extent declared(int origin, int size) {
    return new Extent(origin, origin + size - 1, Claim.ALL_POINTS);
  }

  public Extent merge(Extent other, Place place) {
    if (origin + other.origin == 1) {
      throw place.refuse("points that count from 0 are mixed with points that count from 1");
    }
    if (other.origin <= origin
        && other.greatest <= greatest
        && other.claim.compareTo(claim) <= 0
        && other.domain == null) {
      return this;
    }
    return new Extent(
        Math.max(origin, other.origin),
        Math.max(greatest, other.greatest),
        claim.compareTo(other.claim) > 0 ? claim : other.claim,
        domain == null ? other.domain : domain);
  }

  public boolean declaresPoints() {
    return claim == Claim.ALL_POINTS || (claim == Claim.IF_FROM_ZERO && origin == 0);
  }

  /** Returns a point or a degree if it is within the limit. */
  public static int checkedPoint(long point, Place place) {
    if (point < 0) {
      throw place.refuse("the point " + point + " is negative");
    }
    if (point > Permutation.MAX_DEGREE) {
      throw place.refuse(
          "the point or degree "
              + (point == Tokens.TOO_LARGE ? "" : point + " ")
              + "is beyond the limit of "
              + Permutation.MAX_DEGREE
              + " (2^24)");
    }
    return (int) point;
  }

  /** Returns the extent of a group together with those of its permutations. */
  public static Extent of(Group group) {
    Extent extent = group.extent();
    for (Located generator : group.generators()) {
      if (generator.value() instanceof SparsePermutation permutation) {
        extent = extent.merge(permutation.extent, generator.place());
      }
    }
    return extent;
  }
}
