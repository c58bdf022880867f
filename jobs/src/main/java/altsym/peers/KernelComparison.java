package altsym.peers;

import altsym.group.Primes;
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
  private static final List<Integer> SHOWN = List.of(2, 3, 4, 5, 9, 16, 37, 243, 251, 256);

  private final SplittableRandom random = new SplittableRandom(1);

  KernelComparison() {
    System.out.println("altsym's kernel is " + Kernels.name() + ".\n");
    List<Matrix> matrices =
        SHOWN.stream()
            .flatMap(size -> Stream.of(invertible(size, 100), invertible(size, 250)))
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

  private static Timing best(Matrix matrix, UnaryOperator<Matrix> operation, Matrix expected) {
    long best = Long.MAX_VALUE;
    long before = cpuTime();
    int runs = 0;
    for (; cpuTime() - before < SECONDS * 1e9; runs++) {
      long start = System.nanoTime();
      Matrix result = operation.apply(matrix);
      best = Math.min(best, System.nanoTime() - start);
      if (!result.equals(expected)) {
        throw new IllegalStateException("altsym gave a wrong matrix over " + matrix.field());
      }
    }
    return new Timing(Math.min(best, (cpuTime() - before) / runs) / 1e9, false);
  }

  /** Times a⁻¹ · ab, which must be b. */
  private Timing product(Matrix matrix) {
    Matrix other = invertible(matrix.field().size(), matrix.dimension());
    Matrix both = matrix.multiply(other);
    return best(matrix.inverse(), inverse -> inverse.multiply(both), other);
  }

  void againstGap(Gap gap, List<Integer> dimensions) throws IOException, InterruptedException {
    Comparison.header("field", "dimension", "product", "GAP", "ratio", "inverse", "GAP", "ratio");
    List<Ratios> notes = new ArrayList<>();
    for (int dimension : dimensions) {
      Ratios products = new Ratios("products, all fields up to 256, dimension " + dimension);
      Ratios inverses = new Ratios("inverses, all fields up to 256, dimension " + dimension);
      for (int size :
          IntStream.rangeClosed(2, 256)
              .filter(q -> Primes.part(q, Primes.leastFactor(q)) == q)
              .toArray()) {
        Matrix matrix = invertible(size, dimension);
        Timing product = product(matrix);
        Timing inverse = best(matrix.inverse(), Matrix::inverse, matrix);
        Timing theirProduct = gap.matrixOperation(size, dimension, "a * b", SECONDS);
        Timing theirInverse = gap.matrixOperation(size, dimension, "InverseMutable(a)", SECONDS);
        products.add(matrix.field().toString(), theirProduct, product);
        inverses.add(matrix.field().toString(), theirInverse, inverse);
        if (SHOWN.contains(size)) {
          Comparison.row(
              matrix.field(),
              dimension,
              product,
              theirProduct,
              theirProduct.over(product),
              inverse,
              theirInverse,
              theirInverse.over(inverse));
        }
      }
      notes.addAll(List.of(products, inverses));
    }
    Comparison.notes(notes.toArray());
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
          Timing ours = product(matrix);
          Timing theirs = peer.product(degree, dimension, SECONDS);
          Comparison.row(matrix.field(), dimension, ours, theirs, theirs.over(ours));
        }
      }
    }
  }
}
