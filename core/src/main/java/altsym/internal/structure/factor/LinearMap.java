package altsym.internal.structure.factor;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A linear map over GF(p), held by the images of the unit vectors that it moves. */
final class LinearMap {
  private final int prime;
  private final int[] moved;
  private final int[] sources;
  private final int[] targets;
  private final int[] entries;

  /** Whether it only permutes the coordinates. */
  private final boolean permutes;

  private LinearMap(Builder builder) {
    prime = builder.prime;
    moved = builder.moved.build().toArray();
    sources = builder.sources.build().toArray();
    targets = builder.targets.build().toArray();
    entries = builder.entries.build().toArray();
    permutes = entries.length == moved.length && Arrays.stream(entries).allMatch(x -> x == 1);
  }

  boolean isIdentity() {
    return moved.length == 0;
  }

  /** Returns the image, or the same array if the vector is zero wherever this map acts. */
  int[] apply(int[] vector) {
    int zeros = 0;
    while (zeros < moved.length && vector[moved[zeros]] == 0) {
      zeros++;
    }
    if (zeros == moved.length) {
      return vector;
    }
    int[] image = vector.clone();
    if (permutes) {
      for (int index = 0; index < sources.length; index++) {
        image[targets[index]] = vector[sources[index]];
      }
      return image;
    }
    for (int source : moved) {
      image[source] = 0;
    }
    for (int index = 0; index < sources.length; index++) {
      long sum = image[targets[index]] + (long) entries[index] * vector[sources[index]];
      image[targets[index]] = (int) (sum % prime);
    }
    return image;
  }

  static final class Builder {
    private final int prime;
    private final IntStream.Builder moved = IntStream.builder();
    private final IntStream.Builder sources = IntStream.builder();
    private final IntStream.Builder targets = IntStream.builder();
    private final IntStream.Builder entries = IntStream.builder();

    Builder(int prime) {
      this.prime = prime;
    }

    /** Declares that a unit vector is moved; its image is the sum of what is then added. */
    void moves(int source) {
      moved.add(source);
    }

    void add(int source, int target, int entry) {
      if (entry != 0) {
        sources.add(source);
        targets.add(target);
        entries.add(entry);
      }
    }

    LinearMap build() {
      return new LinearMap(this);
    }
  }
}
