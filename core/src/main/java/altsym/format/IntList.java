package altsym.format;

import java.util.Arrays;

/** A growing list of ints. It grows with the data, never with what a header promises. */
final class IntList {
  private int[] values = new int[8];
  private int size;

  void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  int get(int index) {
    return values[index];
  }

  void set(int index, int value) {
    values[index] = value;
  }

  int size() {
    return size;
  }

  int[] toArray() {
    return slice(0, size);
  }

  int[] slice(int from, int to) {
    return Arrays.copyOfRange(values, from, to);
  }
}
