package altsym.internal.format.value;

import altsym.internal.format.text.IntList;
import altsym.internal.format.text.Place;
import altsym.perm.Images;
import altsym.perm.Permutation;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A permutation of labels, held by those that it moves, so that (1,16777216) takes no room. The set
 * of points, and whether they count from 0, is known only when all input has been read.
 */
public final class SparsePermutation implements Value {
  /** The moved labels in increasing order. */
  public final int[] moved;

  public final int[] images;
  public final Extent extent;

  /** The length of the complete list of images that it was read from, or 0. */
  public final int listLength;

  SparsePermutation(int[] moved, int[] images, Extent extent, int listLength) {
    this.moved = moved;
    this.images = images;
    this.extent = extent;
    this.listLength = listLength;
  }

  public static SparsePermutation identity() {
    return new SparsePermutation(new int[0], new int[0], Extent.NONE, 0);
  }

  /** Reads a list of images, which counts from 0 if it holds a 0. */
  public static SparsePermutation ofImages(int[] list, Place place) {
    return ofImages(list, Arrays.stream(list).anyMatch(image -> image == 0) ? 0 : 1, place);
  }

  public static SparsePermutation ofImages(int[] list, int origin, Place place) {
    boolean[] seen = new boolean[list.length];
    IntList moved = new IntList();
    IntList images = new IntList();
    for (int i = 0; i < list.length; i++) {
      int image = list[i];
      boolean outside = image < origin || image - origin >= list.length;
      if (outside || seen[image - origin]) {
        if (image < 0
            || (image == 0 && !outside)
            || (!outside && Arrays.stream(list).allMatch(entry -> entry <= 1))) {
          throw ReadContext.needsField(
              place, "this is no list of images, and a matrix of integers");
        }
        throw place.refuse(
            String.format(
                Locale.ROOT,
                "this list of images is no permutation of %d..%d: %d %s",
                origin,
                origin + list.length - 1,
                image,
                outside ? "is out of range" : "occurs twice"));
      }
      seen[image - origin] = true;
      if (image != i + origin) {
        moved.add(i + origin);
        images.add(image);
      }
    }
    return new SparsePermutation(
        moved.toArray(), images.toArray(), Extent.declared(origin, list.length), list.length);
  }

  public static SparsePermutation of(Permutation ranks, Labels labels, Extent extent) {
    int[] moved = ranks.support();
    int[] images = Images.of(ranks, moved);
    for (int i = 0; i < moved.length; i++) {
      moved[i] = labels.label(moved[i]);
      images[i] = labels.label(images[i]);
    }
    return new SparsePermutation(moved, images, extent, 0);
  }

  /** Returns the same map in a notation that says more, and lets fixed points be left out. */
  public SparsePermutation within(Extent more, Place place) {
    return new SparsePermutation(moved, images, extent.merge(more, place), 0);
  }

  SparsePermutation power(long exponent) {
    Labels labels = Labels.of(moved);
    return of(on(labels).power(exponent), labels, extent);
  }

  public boolean isDisjointFrom(SparsePermutation other) {
    return Arrays.stream(other.moved).allMatch(label -> Arrays.binarySearch(moved, label) < 0);
  }

  /** Returns the action on the ranks of some labels; empty if it moves another. */
  public Optional<Permutation> on(int degree, IntUnaryOperator rank) {
    int[] from = new int[moved.length];
    int[] to = new int[moved.length];
    for (int i = 0; i < moved.length; i++) {
      from[i] = rank.applyAsInt(moved[i]);
      to[i] = rank.applyAsInt(images[i]);
      if (from[i] < 0) {
        return Optional.empty();
      }
    }
    return Optional.of(Images.mapping(degree, from, to));
  }

  /** Returns the action on the ranks of labels that include all those that it moves. */
  public Permutation on(Labels labels) {
    return on(labels.size(), labels::rank).orElseThrow();
  }

  public boolean hasNamedPoints() {
    return moved.length > 0 && PointNames.isNamed(moved[moved.length - 1]);
  }

  /** Returns the same permutation of 1, 2, and so on, with these labels in their place. */
  public SparsePermutation relabelled(int[] labels) {
    Labels sorted = Labels.of(Arrays.stream(moved).map(point -> labels[point - 1]).toArray());
    return of(
        on(sorted.size(), point -> sorted.rank(labels[point - 1])).orElseThrow(),
        sorted,
        Extent.NONE);
  }

  /** Two are equal as maps, however they were written. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SparsePermutation that
        && Arrays.equals(moved, that.moved)
        && Arrays.equals(images, that.images);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(moved) + Arrays.hashCode(images);
  }
}
