package altsym.format;

import altsym.perm.Images;
import altsym.perm.Permutation;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/**
 * A permutation of labels, held by those that it moves, so that (1,16777216) takes no room. The set
 * of points, and whether they count from 0, is known only when all input has been read.
 */
final class SparsePermutation implements Value {
  /** The moved labels in increasing order. */
  final int[] moved;

  final int[] images;
  final Extent extent;

  /** The length of the complete list of images that it was read from, or 0. */
  final int listLength;

  SparsePermutation(int[] moved, int[] images, Extent extent, int listLength) {
    this.moved = moved;
    this.images = images;
    this.extent = extent;
    this.listLength = listLength;
  }

  /** Reads a list of images, which counts from 0 if it holds a 0. */
  static SparsePermutation ofImages(int[] list, Place place) {
    return ofImages(list, Arrays.stream(list).anyMatch(image -> image == 0) ? 0 : 1, place);
  }

  static SparsePermutation ofImages(int[] list, int origin, Place place) {
    boolean[] seen = new boolean[list.length];
    IntList moved = new IntList();
    IntList images = new IntList();
    for (int i = 0; i < list.length; i++) {
      int image = list[i];
      boolean outside = image < origin || image - origin >= list.length;
      if (outside || seen[image - origin]) {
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

  static SparsePermutation of(Permutation dense, Labels labels, Extent extent) {
    int[] moved = dense.support();
    return new SparsePermutation(
        Arrays.stream(moved).map(labels::label).toArray(),
        Arrays.stream(moved).map(x -> labels.label(dense.image(x))).toArray(),
        extent,
        0);
  }

  /** Returns the same map in a notation that says more, and lets fixed points be left out. */
  SparsePermutation within(Extent more, Place place) {
    return new SparsePermutation(moved, images, extent.merge(more, place), 0);
  }

  SparsePermutation power(long exponent) {
    Labels labels = Labels.of(moved);
    return of(dense(labels, 0).orElseThrow().power(exponent), labels, extent);
  }

  boolean isDisjointFrom(SparsePermutation other) {
    return Arrays.stream(other.moved).allMatch(label -> Arrays.binarySearch(moved, label) < 0);
  }

  /** Returns the action on the ranks, having shifted each label; empty if it moves another. */
  Optional<Permutation> dense(Labels labels, int shift) {
    int[] from = new int[moved.length];
    int[] to = new int[moved.length];
    for (int i = 0; i < moved.length; i++) {
      from[i] = labels.rank(moved[i] + shift);
      to[i] = labels.rank(images[i] + shift);
      if (from[i] < 0) {
        return Optional.empty();
      }
    }
    return Optional.of(Images.mapping(labels.size(), from, to));
  }
}
