package altsym.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Times products in M4RI and M4RIE, through a small program that is compiled on the spot. */
final class M4ri implements AutoCloseable {
  private static final double SECONDS = 120;

  /** Reads a degree, a dimension and a time, and prints the best time for a product within it. */
  private static final String PROGRAM =
      """
      #include <m4rie/m4rie.h>
      #include <stdio.h>
      #include <time.h>

      static double now(clockid_t clock) {
        struct timespec t;
        clock_gettime(clock, &t);
        return t.tv_sec + t.tv_nsec / 1e9;
      }

      int main(void) {
        int degree, n;
        double seconds;
        while (scanf("%d %d %lf", &degree, &n, &seconds) == 3) {
          gf2e *field = gf2e_init(irreducible_polynomials[degree < 2 ? 2 : degree][1]);
          mzd_t *a = mzd_init(n, n), *b = mzd_init(n, n), *c = mzd_init(n, n);
          mzed_t *x = mzed_init(field, n, n), *y = mzed_init(field, n, n), *z = mzed_init(field, n, n);
          mzd_randomize(a), mzd_randomize(b), mzed_randomize(x), mzed_randomize(y);
          double best = 1e9, before = now(CLOCK_PROCESS_CPUTIME_ID), spent;
          int runs = 0;
          do {
            double start = now(CLOCK_MONOTONIC);
            if (degree == 1) mzd_mul(c, a, b, 0); else mzed_mul(z, x, y);
            double time = now(CLOCK_MONOTONIC) - start;
            if (time < best) best = time;
            runs++;
          } while ((spent = now(CLOCK_PROCESS_CPUTIME_ID) - before) < seconds);
          if (spent / runs < best) best = spent / runs;
          mzd_free(a), mzd_free(b), mzd_free(c), mzed_free(x), mzed_free(y), mzed_free(z);
          gf2e_free(field);
          printf("MARK%.9f\\n", best);
          fflush(stdout);
        }
      }
      """;

  private final Path source = Files.createTempFile("altsym", ".c");
  private final Path program = Path.of(source + ".out");
  private final Peer peer = new Peer(List.of(program.toString()), "1 1 0");

  M4ri() throws IOException {
    Files.writeString(source, PROGRAM.replace("MARK", Peer.MARK));
  }

  /** Tells whether the compiler and the libraries are there. */
  boolean compile() throws InterruptedException {
    String compiler = System.getenv().getOrDefault("CC", "cc");
    try {
      return !Processes.time(
              1,
              SECONDS,
              compiler,
              "-O2",
              "-o",
              program.toString(),
              source.toString(),
              "-lm4rie",
              "-lm4ri",
              "-lm")
          .failed();
    } catch (IOException noCompiler) {
      return false;
    }
  }

  /** Returns the best time for one product over GF(2^degree). */
  Timing product(int degree, int dimension, double seconds)
      throws IOException, InterruptedException {
    return peer.time(degree + " " + dimension + " " + seconds, SECONDS);
  }

  @Override
  public void close() throws IOException {
    peer.close();
    Files.deleteIfExists(source);
    Files.deleteIfExists(program);
  }
}
