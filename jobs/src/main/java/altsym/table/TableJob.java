package altsym.table;

import altsym.count.Counts;
import altsym.group.BadInputException;
import altsym.internal.count.CountCost;
import altsym.runner.store.Results;
import altsym.runner.store.Summary;
import altsym.runner.text.Text;
import altsym.runner.work.Job;
import altsym.runner.work.Lane;
import altsym.runner.work.Ranges;
import altsym.runner.work.Work;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;

/** A table with one item for each degree. */
public final class TableJob implements Job {
  /** The name of the command. */
  public static final String NAME = "table";

  enum Kind {
    EXACT,
    ENCLOSED,
    COUNTS
  }

  record Details(Kind kind, List<String> exponents) {}

  /** The Parquet writer's buffers, and a piece on its way out. */
  private static final long PIECE_BYTES = 64 << 20;

  /** Bytes for each byte of a stored number: 2.41 digits, in text, in a page and in the file. */
  private static final int BYTES_IN_WRITING = 10;

  private final Ranges degrees;
  private final Details details;

  private TableJob(Ranges degrees, Details details, int leastDegree) {
    if (degrees.first().from() < leastDegree || degrees.max() > Counts.MAX_DEGREE) {
      throw new BadInputException(
          "--degrees must lie from %d to %d for this table, and %d does not"
              .formatted(
                  leastDegree,
                  Counts.MAX_DEGREE,
                  degrees.max() > Counts.MAX_DEGREE ? degrees.max() : degrees.first().from()));
    }
    this.degrees = degrees;
    this.details = details;
  }

  /** Returns the table of both proportions, exact or between bounds, for degrees from 5. */
  public static TableJob proportions(Ranges degrees, boolean enclose) {
    return new TableJob(degrees, new Details(enclose ? Kind.ENCLOSED : Kind.EXACT, List.of()), 5);
  }

  /** Returns the table of the numbers of g with g^p = 1, for degrees and exponents from 1. */
  public static TableJob counts(Ranges degrees, List<BigInteger> exponents) {
    if (exponents.stream().anyMatch(exponent -> exponent.signum() <= 0)) {
      throw new BadInputException("--exponents must all be positive");
    }
    List<String> sorted = exponents.stream().distinct().sorted().map(BigInteger::toString).toList();
    return new TableJob(degrees, new Details(Kind.COUNTS, sorted), 1);
  }

  /** Returns the summary of a table's results. */
  public static Summary summarise(Results results) throws IOException {
    Details details = results.manifest().details(Details.class);
    return details.kind() == Kind.COUNTS
        ? new CountSummary(results, details.exponents())
        : new ProportionSummary(results, details.kind() == Kind.ENCLOSED);
  }

  /** Returns the class of a table's rows. */
  public static Class<? extends Record> rowType(Results results) throws IOException {
    return switch (results.manifest().details(Details.class).kind()) {
      case EXACT -> TableWork.ExactRow.class;
      case ENCLOSED -> TableWork.EnclosedRow.class;
      case COUNTS -> TableWork.CountRow.class;
    };
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Map<String, String> settings() {
    return switch (details.kind()) {
      case EXACT -> Map.of();
      case ENCLOSED -> Map.of("--enclose", "");
      case COUNTS -> Map.of("--exponents", String.join(",", details.exponents()));
    };
  }

  @Override
  public Map<String, String> extent() {
    return Map.of("--degrees", degrees.toString());
  }

  @Override
  public List<Lane> lanes() {
    return List.of(new Lane("degrees", degrees, details.kind() == Kind.ENCLOSED ? 1 : 2));
  }

  @Override
  public Record details() {
    return details;
  }

  @Override
  public Work work(int lane, long from, long to, long seed) {
    return new TableWork(details, Math.toIntExact(to));
  }

  @Override
  public String itemName() {
    return "degrees";
  }

  @Override
  public void checkMemory(long bytesPerCore) {
    int degree = Math.toIntExact(degrees.max());
    long enclosed = PIECE_BYTES + CountCost.enclosureBytes(degree);
    int numbers = details.kind() == Kind.COUNTS ? 2 * details.exponents().size() : 4;
    long exact =
        PIECE_BYTES
            + CountCost.exactBytes(degree)
            + (long) numbers * BYTES_IN_WRITING * CountCost.resultBytes(degree);
    long needed = details.kind() == Kind.ENCLOSED ? enclosed : exact;
    if (needed > bytesPerCore) {
      String alternative =
          switch (details.kind()) {
            case EXACT ->
                "Ask for bounds with --enclose, which need " + Text.bytes((double) enclosed);
            case ENCLOSED -> "Lower the degrees";
            case COUNTS -> "Lower the degrees, ask for fewer exponents";
          };
      throw new BadInputException(
          "degree %d needs about %s of memory for each core, and there are %s. %s, or give more heap (ALTSYM_OPTS=-Xmx.. here, spark.executor.memory on a cluster)"
              .formatted(
                  degree,
                  Text.bytes((double) needed),
                  Text.bytes((double) bytesPerCore),
                  alternative));
    }
  }
}
