package altsym.internal.format.value;

import altsym.internal.format.text.Place;
import altsym.matrix.FiniteField;
import altsym.matrix.Matrix;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/** Finite fields inside one another, as Conway polynomials place them. */
public final class Fields {
  private static final int LIMIT = 1 << 16;

  private Fields() {}

  public static FiniteField of(long size, Place place) {
    if (size < 0 || size >= LIMIT) {
      throw place.refuse("the size of the field is outside the limits 2 to " + (LIMIT - 1));
    }
    return place.locate(() -> FiniteField.of((int) size));
  }

  public static FiniteField of(long prime, long degree, Place place) {
    return of((long) Math.pow((double) prime, (double) degree), place);
  }

  /** Returns the smallest field that holds both. */
  static FiniteField join(FiniteField a, FiniteField b, Place place) {
    if (a.characteristic() != b.characteristic()) {
      throw place.refuse("elements of " + a + " and of " + b + " are mixed");
    }
    if (a.degree() % b.degree() == 0) {
      return a;
    }
    int degree = b.degree();
    while (degree % a.degree() != 0) {
      degree += b.degree();
    }
    return of(a.characteristic(), degree, place);
  }

  /** Returns the number in the larger field of an element of the smaller. */
  static int embed(int element, FiniteField from, FiniteField to) {
    int prime = from.characteristic();
    if (element < prime || from.size() == to.size()) {
      return element;
    }
    int root = to.power(to.primitiveElement(), (to.size() - 1) / (from.size() - 1));
    int sum = 0;
    for (int rest = element, power = 1; rest > 0; rest /= prime, power = to.multiply(power, root)) {
      sum = to.add(sum, to.multiply(rest % prime, power));
    }
    return sum;
  }

  public static Matrix embed(Matrix matrix, FiniteField to) {
    return matrix.field().size() == to.size()
        ? matrix
        : Matrix.of(to, matrix.dimension(), entries(matrix, x -> embed(x, matrix.field(), to)));
  }

  /** Returns the matrix over the wanted field, or nothing if an entry lies outside it. */
  static Optional<Matrix> convert(Matrix matrix, FiniteField wanted, Place place) {
    FiniteField both = join(wanted, matrix.field(), place);
    if (both.size() == wanted.size()) {
      return Optional.of(embed(matrix, wanted));
    }
    int[] back = new int[both.size()];
    Arrays.fill(back, -1);
    for (int element = 0; element < wanted.size(); element++) {
      back[embed(element, wanted, both)] = element;
    }
    int[] entries = entries(matrix, x -> back[embed(x, matrix.field(), both)]);
    return Arrays.stream(entries).anyMatch(entry -> entry < 0)
        ? Optional.empty()
        : Optional.of(Matrix.of(wanted, matrix.dimension(), entries));
  }

  static int[] entries(Matrix matrix, IntUnaryOperator map) {
    int dimension = matrix.dimension();
    int[] entries = new int[dimension * dimension];
    Arrays.setAll(entries, i -> map.applyAsInt(matrix.entry(i / dimension, i % dimension)));
    return entries;
  }
}
