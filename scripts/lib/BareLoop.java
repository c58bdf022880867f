import altsym.experiment.Algorithm;
import altsym.family.GroupExpression;
import altsym.group.BlackBoxGroup;
import altsym.internal.experiment.Experiment;
import altsym.internal.experiment.Sources;
import altsym.runner.work.Seeds;
import altsym.sweep.Budgets;
import altsym.sweep.plugin.Toolbox;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;

/** The trials of a sweep with no Spark and no rows, on all cores: the yardstick of measure-spark. */
final class BareLoop {
  private BareLoop() {}

  /** Takes GROUP ALGORITHM N TRIALS, and prints the seconds of the loop and the sum of products. */
  public static void main(String[] arguments) {
    Algorithm algorithm = Toolbox.BUILT_IN.algorithm(arguments[1]);
    int degree = Integer.parseInt(arguments[2]);
    BlackBoxGroup<?> group = GroupExpression.parse(arguments[0]).build(degree, 1);
    long budget =
        Budgets.ofEpsilons(List.of(1e-6)).inRounds(algorithm.theory(group, degree, true)).get(0);
    Experiment<?> experiment =
        new Experiment<>(algorithm, group, false, Sources.PRODUCT_REPLACEMENT, degree, budget);
    long start = System.nanoTime();
    long products =
        LongStream.range(0, Long.parseLong(arguments[3]))
            .parallel()
            .map(i -> experiment.run(Seeds.derive(1, i)).effort().products())
            .sum();
    System.out.printf(Locale.ROOT, "%.2f %d%n", (System.nanoTime() - start) / 1e9, products);
  }
}
