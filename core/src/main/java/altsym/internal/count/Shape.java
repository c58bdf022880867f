package altsym.internal.count;

import java.util.List;

/**
 * The permutations that have, for each part, just so many points in cycles whose lengths are in the
 * part's set. The sets are disjoint, and the points add up to the degree. So the proportion in S_n
 * is the product of the proportions for the parts, each in the symmetric group of its own points.
 *
 * <p>At a given degree, every condition on cycles is a disjoint union of shapes.
 */
public record Shape(List<Part> parts) {
  /** So many points, at least one, lie in cycles of these lengths. */
  public record Part(int points, LengthSet lengths) {}

  /** Leaves out the parts without points. */
  public Shape {
    parts = parts.stream().filter(part -> part.points() > 0).toList();
  }

  /** Returns the shape of the permutations all of whose cycle lengths are in one set. */
  public static Shape whole(int degree, LengthSet lengths) {
    return new Shape(List.of(new Part(degree, lengths)));
  }
}
