package altsym.internal.format.text;

import java.util.Arrays;

/** A growing list of ints. It grows with the data, never with what a header promises. */
public final class IntList {
  private int[] values = new int[8];
  private int size;

  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  public int get(int index) {
    return values[index];
  }

  public void set(int index, int value) {
    values[index] = value;
  }

  public int size() {
    return size;
  }

  public int[] toArray() {
    return slice(0, size);
  }

  public int[] slice(int from, int to) {
    return Arrays.copyOfRange(values, from, to);
  }
}
