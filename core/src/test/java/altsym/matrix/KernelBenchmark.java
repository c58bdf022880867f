package altsym.matrix;

import altsym.perm.Permutation;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The kernels under JMH; the {@code jmh} profile runs it. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Fork(
    value = 1,
    jvmArgsAppend = {"--add-modules=jdk.incubator.vector", "-XX:+UseSerialGC"})
public class KernelBenchmark {
  /** A random invertible matrix of dimension 99. */
  @State(Scope.Thread)
  public static class Matrices {
    @Param({"3", "37", "251", "9"})
    public int size;

    Matrix matrix;

    @Setup
    public void draw() {
      SplittableRandom random = new SplittableRandom(1);
      do {
        matrix = Matrix.of(FiniteField.of(size), 99, random.ints(99 * 99, 0, size).toArray());
      } while (!matrix.isInvertible());
    }
  }

  /** A random permutation. */
  @State(Scope.Thread)
  public static class Permutations {
    @Param({"100", "10000"})
    public int degree;

    Permutation permutation;

    @Setup
    public void draw() {
      permutation = Permutation.random(degree, new SplittableRandom(1));
    }
  }

  @Benchmark
  public Matrix product(Matrices state) {
    return state.matrix.multiply(state.matrix);
  }

  @Benchmark
  public Matrix inverse(Matrices state) {
    return state.matrix.inverse();
  }

  @Benchmark
  public Permutation permutationProduct(Permutations state) {
    return state.permutation.multiply(state.permutation);
  }
}
