package altsym.table;

import altsym.count.Counts;
import altsym.count.CycleCondition;
import altsym.group.BadInputException;
import altsym.internal.count.CountCost;
import altsym.runner.store.Results;
import altsym.runner.store.Summary;
import altsym.runner.text.Text;
import altsym.runner.work.Job;
import altsym.runner.work.Lane;
import altsym.runner.work.Ranges;
import altsym.runner.work.Work;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A table with one item for each degree. */
public final class TableJob implements Job {
  /** The name of the command. */
  public static final String NAME = "table";

  /** Manifests store these names. */
  enum Kind {
    /** The two proportions of recognition. */
    EXACT,
    /** Bounds on those. */
    ENCLOSED,
    /** The solutions of g^p = 1 for several p. */
    COUNTS,
    /** The permutations that meet a condition on cycles. */
    CONDITION,
    /** Bounds on their proportions. */
    CONDITION_ENCLOSED
  }

  record Details(
      Kind kind,
      List<String> exponents,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String condition) {
    boolean hasBounds() {
      return kind == Kind.ENCLOSED || kind == Kind.CONDITION_ENCLOSED;
    }
  }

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
    return new TableJob(
        degrees, new Details(enclose ? Kind.ENCLOSED : Kind.EXACT, List.of(), null), 5);
  }

  /** Returns the table of the numbers of g with g^p = 1, for degrees and exponents from 1. */
  public static TableJob counts(Ranges degrees, List<BigInteger> exponents) {
    if (exponents.stream().anyMatch(exponent -> exponent.signum() <= 0)) {
      throw new BadInputException("--exponents must all be positive");
    }
    List<String> sorted = exponents.stream().distinct().sorted().map(BigInteger::toString).toList();
    return new TableJob(degrees, new Details(Kind.COUNTS, sorted, null), 1);
  }

  /** Returns the table of a condition on cycles, exact or between bounds, for degrees from 1. */
  public static TableJob condition(Ranges degrees, CycleCondition condition, boolean enclose) {
    Kind kind = enclose ? Kind.CONDITION_ENCLOSED : Kind.CONDITION;
    TableJob job = new TableJob(degrees, new Details(kind, List.of(), condition.toString()), 1);
    // A condition in n may have no meaning at some degree, which is to be refused before any work.
    degrees.stream().forEach(degree -> condition.shapes(Math.toIntExact(degree)));
    return job;
  }

  /** Returns the summary of a table's results. */
  public static Summary summarise(Results results) throws IOException {
    Details details = results.manifest().details(Details.class);
    if (details.condition() != null) {
      return new ConditionSummary(results, details.condition(), details.hasBounds());
    }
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
      case CONDITION -> ConditionWork.ExactRow.class;
      case CONDITION_ENCLOSED -> ConditionWork.EnclosedRow.class;
    };
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Map<String, String> settings() {
    Map<String, String> settings = new TreeMap<>();
    if (details.hasBounds()) {
      settings.put("--enclose", "");
    }
    if (details.kind() == Kind.COUNTS) {
      settings.put("--exponents", String.join(",", details.exponents()));
    }
    if (details.condition() != null) {
      String[] optionAndValue = details.condition().split(" ", 2);
      settings.put(optionAndValue[0], optionAndValue[1]);
    }
    return settings;
  }

  @Override
  public int format() {
    return details.condition() == null ? 1 : 2;
  }

  @Override
  public Map<String, String> extent() {
    return Map.of("--degrees", degrees.toString());
  }

  @Override
  public List<Lane> lanes() {
    return List.of(new Lane("degrees", degrees, details.hasBounds() ? 1 : 2));
  }

  @Override
  public Record details() {
    return details;
  }

  @Override
  public Work work(int lane, long from, long to, long seed) {
    int end = Math.toIntExact(to);
    return details.condition() == null
        ? new TableWork(details.kind(), details.exponents(), end)
        : new ConditionWork(details.condition(), details.hasBounds(), end);
  }

  @Override
  public String itemName() {
    return "degrees";
  }

  @Override
  public void checkMemory(long bytesPerCore) {
    int degree = Math.toIntExact(degrees.max());
    // A condition keeps one run for each of its shapes, and the sums of a range or two.
    int runs =
        details.condition() == null
            ? 1
            : 2 + CycleCondition.parse(details.condition()).shapes(degree).size();
    long enclosed = PIECE_BYTES + runs * CountCost.enclosureBytes(degree);
    int numbers = details.kind() == Kind.EXACT ? 4 : 2 * Math.max(1, details.exponents().size());
    long exact =
        PIECE_BYTES
            + CountCost.exactBytes(degree)
            + (long) numbers * BYTES_IN_WRITING * CountCost.resultBytes(degree);
    long needed = details.hasBounds() ? enclosed : exact;
    if (needed > bytesPerCore) {
      String alternative =
          switch (details.kind()) {
            case EXACT, CONDITION ->
                "Ask for bounds with --enclose, which need " + Text.bytes((double) enclosed);
            case ENCLOSED, CONDITION_ENCLOSED -> "Lower the degrees";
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
