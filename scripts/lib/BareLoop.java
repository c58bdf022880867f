import altsym.family.GroupExpression;
import altsym.group.BlackBoxGroup;
import altsym.internal.recognition.procedure.Procedure;
import altsym.runner.work.Seeds;
import java.util.Locale;
import java.util.stream.LongStream;

/** The trials of a sweep with no Spark and no rows, on all cores: the yardstick of measure-spark. */
final class BareLoop {
  private BareLoop() {}

  /** Takes GROUP ALGORITHM N TRIALS, and prints the seconds of the loop and the sum of products. */
  public static void main(String[] arguments) {
    Procedure algorithm =
        Procedure.valueOf(arguments[1].toUpperCase(Locale.ROOT).replace('-', '_'));
    int degree = Integer.parseInt(arguments[2]);
    BlackBoxGroup<?> group = GroupExpression.parse(arguments[0]).build(degree, 1);
    long start = System.nanoTime();
    long products =
        LongStream.range(0, Long.parseLong(arguments[3]))
            .parallel()
            .map(i -> algorithm.run(group, degree, 1e-6, Seeds.derive(1, i)).effort().products())
            .sum();
    System.out.printf(Locale.ROOT, "%.2f %d%n", (System.nanoTime() - start) / 1e9, products);
  }
}
