package altsym.internal.format.value;

import altsym.internal.format.text.IntList;
import altsym.internal.format.text.Place;
import altsym.perm.Images;

/** Multiplies cycles and sparse permutations from left to right, in time linear in their size. */
public final class Factors {
  private final IntList points = new IntList();
  private final IntList images = new IntList();
  private final IntList starts = new IntList();
  private final IntList lines = new IntList();
  private Extent extent = Extent.NONE;

  /** Adds a cycle of labels, which the caller has checked. */
  public void addCycle(int[] cycle, Place place) {
    begin(place);
    int greatest = -1;
    int origin = Extent.UNKNOWN;
    for (int i = 0; i < cycle.length; i++) {
      points.add(cycle[i]);
      images.add(cycle[i + 1 == cycle.length ? 0 : i + 1]);
      greatest = PointNames.isNamed(cycle[i]) ? greatest : Math.max(greatest, cycle[i]);
      origin = cycle[i] == 0 ? 0 : origin;
    }
    extent = extent.merge(new Extent(origin, greatest, Extent.Claim.NOTHING), place);
  }

  public void add(SparsePermutation factor, Place place) {
    begin(place);
    for (int i = 0; i < factor.moved.length; i++) {
      points.add(factor.moved[i]);
      images.add(factor.images[i]);
    }
    extent = extent.merge(factor.extent, place);
  }

  private void begin(Place place) {
    starts.add(points.size());
    lines.add(place.line());
  }

  /** Returns the product of cycles in a notation that gives overlapping ones no sure meaning. */
  public SparsePermutation disjointProduct(Place place) {
    SparsePermutation product = product(place);
    if (Labels.of(points.toArray()).size() < points.size()) {
      throw place.refuse(
          "these cycles overlap, and could be multiplied from the left or from the right;"
              + " write disjoint cycles");
    }
    return product;
  }

  /**
   * Returns the product. It is built from the right, because a factor put in front changes the
   * images of its own points only.
   */
  public SparsePermutation product(Place place) {
    Labels labels = Labels.of(points.toArray());
    int[] product = Images.identity(labels.size());
    int[] lastFactor = new int[labels.size()];
    int[] changed = new int[points.size()];
    int end = points.size();
    for (int factor = starts.size() - 1; factor >= 0; factor--) {
      int start = starts.get(factor);
      for (int i = start; i < end; i++) {
        changed[i] = product[labels.rank(images.get(i))];
      }
      for (int i = start; i < end; i++) {
        int rank = labels.rank(points.get(i));
        if (lastFactor[rank] == factor + 1) {
          throw new Place(place.source(), lines.get(factor))
              .refuse(
                  (PointNames.isNamed(points.get(i)) ? "a point" : "the point " + points.get(i))
                      + " occurs twice in one cycle");
        }
        lastFactor[rank] = factor + 1;
        product[rank] = changed[i];
      }
      end = start;
    }
    return SparsePermutation.of(Images.wrap(product), labels, extent);
  }
}
