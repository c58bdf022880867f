package altsym.family;

import altsym.group.Internal;

/**
 * What an expression knows of its group, for a sweep to compare answers with. No algorithm sees it.
 *
 * @param kind whether the group, modulo any scalars, is isomorphic to a symmetric or an alternating
 *     group; orders 1 and 2 count as symmetric
 * @param degree the degree of that group, or 0 if there is none; 1 for the trivial group
 * @param points the number of points on which the group acts, or 0 for a matrix group
 * @param scalars the number of scalar matrices in a matrix group, and 1 for any other
 * @hidden
 */
@Internal
public record Truth(Kind kind, int degree, int points, int scalars) {
  /** The possible answers. Every expression knows which is right. */
  public enum Kind {
    SYMMETRIC,
    ALTERNATING,
    NEITHER
  }

  /** Describes a group without scalars. */
  public Truth(Kind kind, int degree, int points) {
    this(kind, degree, points, 1);
  }

  static Truth symmetric(int degree, int points) {
    return new Truth(Kind.SYMMETRIC, degree, points);
  }

  static Truth alternating(int degree, int points) {
    return degree < 3 ? trivial(points) : new Truth(Kind.ALTERNATING, degree, points);
  }

  static Truth trivial(int points) {
    return symmetric(1, points);
  }

  static Truth neither(int points) {
    return new Truth(Kind.NEITHER, 0, points);
  }

  /** Returns the truth about the same abstract group in another faithful action. */
  Truth on(int otherPoints) {
    return new Truth(kind, degree, otherPoints, scalars);
  }

  Truth withScalars(int count) {
    return new Truth(kind, degree, points, count);
  }

  /** Returns the truth about the group itself. Only S_2 and A_3 have a centre other than 1. */
  public Truth whole() {
    if (scalars == 1) {
      return this;
    }
    return !isTrivial() || scalars > 3
        ? neither(points)
        : scalars == 2 ? symmetric(2, points) : alternating(3, points);
  }

  boolean isTrivial() {
    return degree == 1;
  }

  /** Tells whether the group is Sym or Alt of all its points, which its order alone decides. */
  public Kind giant() {
    if (isTrivial() && points == 2) {
      return Kind.ALTERNATING;
    }
    return degree == points ? kind : Kind.NEITHER;
  }
}
