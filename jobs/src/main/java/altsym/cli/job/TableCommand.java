package altsym.cli.job;

import altsym.cli.console.NumberLists;
import altsym.group.BadInputException;
import altsym.runner.spark.SparkSettings;
import altsym.runner.work.Job;
import altsym.table.TableJob;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "table",
    description = "Tabulates proportions or counts of permutations over many degrees, on Spark.",
    footer = {
      "",
      "Examples:",
      "  altsym table --degrees 5..5000 --out results/exact",
      "  altsym table --degrees 5..100000 --enclose --out results/bounds",
      "  altsym table --degrees 1..100 --exponents 2,6,60 --out results/counts"
    })
final class TableCommand extends JobCommand {
  @Option(
      names = "--degrees",
      required = true,
      paramLabel = "D",
      description = "Numbers and ranges, such as 5..60 or 10..1000:10 or 7,31,100.")
  private String degrees = "";

  @Option(names = "--enclose", description = "Give proven bounds, which cost far less.")
  private boolean enclose;

  @Option(
      names = "--exponents",
      paramLabel = "P,...",
      description = "Count the g with g^P = 1 in S_n and A_n, in place of the proportions.")
  private @Nullable String exponents;

  @Override
  Job job(SparkSettings settings) {
    if (exponents == null) {
      return TableJob.proportions(NumberLists.degrees(degrees), enclose);
    }
    if (enclose) {
      throw new BadInputException("--exponents gives exact counts, and cannot go with --enclose");
    }
    return TableJob.counts(NumberLists.degrees(degrees), NumberLists.exponents(exponents));
  }
}
