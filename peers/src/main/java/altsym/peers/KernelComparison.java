package altsym.peers;

import altsym.internal.number.Primes;
import altsym.matrix.FiniteField;
import altsym.matrix.Kernels;
import altsym.matrix.Matrix;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Products and inverses of random matrices. Each side repeats one for some CPU time. It is credited
 * with its best run by the wall clock, or its mean CPU time if that is less, so that other work on
 * the machine disturbs little.
 */
final class KernelComparison {
  private static final double SECONDS = 0.04;
  private static final double WARM_UP_SECONDS = 5;

  /**
   * Small matrices take turns, with about so many entries in all. Given one again and again, the
   * processor learns which way its every entry branches, and no real computation is like that.
   */
  private static final int ENTRIES = 160_000;

  private static final List<Integer> SHOWN = List.of(2, 3, 4, 5, 9, 16, 37, 125, 243, 251, 256);

  private final SplittableRandom random = new SplittableRandom(1);

  KernelComparison() {
    System.out.println("altsym's kernel is " + Kernels.name() + ".\n");
    List<Matrix> matrices =
        SHOWN.stream()
            .flatMap(
                size ->
                    Stream.of(invertible(size, 100), invertible(size, 250), invertible(size, 400)))
            .toList();
    for (long start = cpuTime(); cpuTime() - start < WARM_UP_SECONDS * 1e9; ) {
      matrices.forEach(matrix -> matrix.multiply(matrix).inverse());
    }
  }

  private static long cpuTime() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }

  private Matrix invertible(int size, int dimension) {
    while (true) {
      Matrix matrix =
          Matrix.of(
              FiniteField.of(size),
              dimension,
              random.ints((long) dimension * dimension, 0, size).toArray());
      if (matrix.isInvertible()) {
        return matrix;
      }
    }
  }

  /** Returns the time for one operation, in rounds that take each of some matrices in turn. */
  private static Timing best(
      List<Matrix> matrices, UnaryOperator<Matrix> operation, List<Matrix> expected) {
    long best = Long.MAX_VALUE;
    long before = cpuTime();
    Matrix[] results = new Matrix[matrices.size()];
    int runs = 0;
    for (; cpuTime() - before < SECONDS * 1e9; runs++) {
      long start = System.nanoTime();
      for (int index = 0; index < results.length; index++) {
        results[index] = operation.apply(matrices.get(index));
      }
      best = Math.min(best, System.nanoTime() - start);
      if (!List.of(results).equals(expected)) {
        throw new IllegalStateException("altsym gave a wrong matrix over " + results[0].field());
      }
    }
    return new Timing(Math.min(best, (cpuTime() - before) / runs) / 1e9 / results.length, false);
  }

  /** Returns a, ba, b²a and so on, for random matrices a and b. */
  private List<Matrix> several(int size, int dimension, int count) {
    Matrix step = invertible(size, dimension);
    return Stream.iterate(invertible(size, dimension), step::multiply).limit(count).toList();
  }

  /** Times ab · b⁻¹, which must be a. */
  private Timing product(List<Matrix> matrices) {
    Matrix other = invertible(matrices.get(0).field().size(), matrices.get(0).dimension());
    Matrix inverse = other.inverse();
    List<Matrix> lefts = matrices.stream().map(matrix -> matrix.multiply(other)).toList();
    return best(lefts, left -> left.multiply(inverse), matrices);
  }

  void againstGap(Gap gap, List<Integer> dimensions) throws IOException, InterruptedException {
    Comparison.header("field", "dimension", "product", "GAP", "ratio", "inverse", "GAP", "ratio");
    List<Ratios> notes = new ArrayList<>();
    for (int dimension : dimensions) {
      Ratios products = new Ratios("products, all fields up to 256, dimension " + dimension);
      Ratios inverses = new Ratios("inverses, all fields up to 256, dimension " + dimension);
      int count = Math.max(1, ENTRIES / dimension / dimension);
      for (int size :
          IntStream.rangeClosed(2, 256)
              .filter(q -> Primes.part(q, Primes.leastFactor(q)) == q)
              .toArray()) {
        Pair pair = measure(gap, size, dimension, count);
        String field = FiniteField.of(size).toString();
        products.add(field, pair.theirProduct, pair.product);
        inverses.add(field, pair.theirInverse, pair.inverse);
        if (SHOWN.contains(size)) {
          pair.print(field, dimension);
        }
      }
      if (count > 1) {
        measure(gap, 2, dimension, 1).print("GF(2), one matrix", dimension);
      }
      notes.addAll(List.of(products, inverses));
    }
    // GAP comes closest on large matrices over GF(2).
    for (int dimension : new int[] {1000, 2000}) {
      measure(gap, 2, dimension, 1).print("GF(2)", dimension);
    }
    Comparison.notes(notes.toArray());
  }

  private Pair measure(Gap gap, int size, int dimension, int count)
      throws IOException, InterruptedException {
    List<Matrix> matrices = several(size, dimension, count);
    return new Pair(
        product(matrices),
        gap.matrixOperation(size, dimension, count, "a * b", SECONDS),
        best(matrices.stream().map(Matrix::inverse).toList(), Matrix::inverse, matrices),
        gap.matrixOperation(size, dimension, count, "InverseMutable(a)", SECONDS));
  }

  private record Pair(Timing product, Timing theirProduct, Timing inverse, Timing theirInverse) {
    void print(String field, int dimension) {
      Comparison.row(
          field,
          dimension,
          product,
          theirProduct,
          theirProduct.over(product),
          inverse,
          theirInverse,
          theirInverse.over(inverse));
    }
  }

  void againstM4ri(List<Integer> dimensions) throws IOException, InterruptedException {
    try (M4ri peer = new M4ri()) {
      if (!peer.compile()) {
        System.out.println(
            "M4RI is left out: it needs a C compiler, libm4ri-dev and libm4rie-dev.");
        return;
      }
      Comparison.header("field", "dimension", "product", "M4RI or M4RIE", "ratio");
      for (int degree : new int[] {1, 2, 8}) {
        for (int dimension : dimensions) {
          Matrix matrix = invertible(1 << degree, dimension);
          Timing ours = product(List.of(matrix));
          Timing theirs = peer.product(degree, dimension, SECONDS);
          Comparison.row(matrix.field(), dimension, ours, theirs, theirs.over(ours));
        }
      }
    }
  }
}
