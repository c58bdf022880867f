package altsym.matrix;

import altsym.group.Internal;
import altsym.internal.task.Cancellation;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A union of orbits of row vectors, or of the lines that they span, numbered from 0 as they are
 * found. A point takes its packed entries, and 8 to 16 bytes more.
 *
 * <p>Threads may share an instance once it has stopped growing.
 *
 * @hidden
 */
@Internal
public final class VectorOrbit {
  /**
   * So many vectors are multiplied at a time: enough for an efficient product, in little memory.
   */
  private static final int BATCH = 2048;

  private final List<Rows> generators;
  private final boolean lines;
  private Rows points;
  private int size;

  /** Open addressing, at most half full. A slot holds 0, or one more than a point's number. */
  private int[] slots = new int[2];

  /** Starts without points. The generators are square and invertible, of the given dimension. */
  public VectorOrbit(FiniteField field, int dimension, List<Rows> generators, boolean lines) {
    this.generators = generators;
    this.lines = lines;
    points = new Rows(field, 1, dimension);
  }

  /**
   * Adds the orbits of some vectors, unless that would make more than {@code limit} points in all.
   *
   * @return whether it did; if not, the points are as they were
   */
  public boolean add(Rows seeds, int limit) {
    int before = size;
    boolean fits = insert(seeds, limit);
    for (int done = before; fits && done < size; ) {
      Cancellation.check();
      Rows batch = points.slice(done, Math.min(size, done + BATCH));
      done += batch.count();
      for (Rows generator : generators) {
        fits = fits && insert(batch.times(generator), limit);
      }
    }
    if (!fits) {
      size = before;
      resize(Math.max(1, before));
    }
    return fits;
  }

  /** Returns the number of points. */
  public int size() {
    return size;
  }

  /** Returns the points in their order; a line is given by its vector that starts with 1. */
  public Rows points() {
    return points.slice(0, size);
  }

  /** Returns the number of each vector, or −1 for one that is no point. */
  public int[] numbers(Rows vectors) {
    Rows keys = lines ? vectors.normalised() : vectors;
    int[] numbers = new int[keys.count()];
    for (int row = 0; row < numbers.length; row++) {
      numbers[row] = slots[slot(keys, row)] - 1;
    }
    return numbers;
  }

  /** Returns the images of the points under an invertible matrix, if they are all points. */
  public Optional<int[]> permutation(Rows matrix) {
    int[] images = new int[size];
    for (int done = 0; done < size; done += BATCH) {
      Cancellation.check();
      int[] numbers = numbers(points.slice(done, Math.min(size, done + BATCH)).times(matrix));
      for (int index = 0; index < numbers.length; index++) {
        if (numbers[index] < 0) {
          return Optional.empty();
        }
        images[done + index] = numbers[index];
      }
    }
    return Optional.of(images);
  }

  private boolean insert(Rows vectors, int limit) {
    Rows keys = lines ? vectors.normalised() : vectors;
    for (int row = 0; row < keys.count(); row++) {
      if (size == points.count()) {
        resize((int) Math.max(size + 1L, Math.min(2L * size, limit + 1L)));
      }
      int slot = slot(keys, row);
      if (slots[slot] == 0) {
        if (size >= limit) {
          return false;
        }
        System.arraycopy(
            keys.words, row * keys.stride, points.words, size * keys.stride, keys.stride);
        slots[slot] = ++size;
      }
    }
    return true;
  }

  private void resize(int capacity) {
    Rows old = points;
    points = new Rows(old.field, capacity, old.width());
    System.arraycopy(old.words, 0, points.words, 0, size * old.stride);
    // The least power of 2 that is at least twice the capacity.
    slots = new int[Integer.highestOneBit(4 * capacity - 1)];
    for (int point = 0; point < size; point++) {
      slots[slot(points, point)] = point + 1;
    }
  }

  /** Returns the slot that holds a row, or else the empty one where it belongs. */
  private int slot(Rows keys, int row) {
    int from = row * keys.stride;
    int to = from + keys.stride;
    for (int slot = Rows.hash(keys.words, from, to); ; slot++) {
      slot &= slots.length - 1;
      int end = slots[slot] * keys.stride;
      if (end == 0 || Arrays.equals(keys.words, from, to, points.words, end - keys.stride, end)) {
        return slot;
      }
    }
  }
}
