package altsym.count;

import altsym.group.BadInputException;

/** Two doubles between which an exact value is proven to lie, ends included. */
public record Interval(double low, double high) {
  /**
   * Makes an interval.
   *
   * @throws BadInputException unless low ≤ high
   */
  public Interval {
    if (!(low <= high)) {
      throw new BadInputException("the interval from " + low + " to " + high + " is empty");
    }
  }

  /** Returns the point halfway between the ends. */
  public double middle() {
    return low + (high - low) / 2;
  }
}
