package altsym.sql;

import altsym.batch.Query;
import altsym.count.CycleCondition;
import altsym.format.Source;
import altsym.group.BadInputException;
import altsym.internal.number.HugeIntegers;
import altsym.runner.work.Work;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiFunction;
import org.apache.spark.util.AccumulatorV2;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Answers one value of a column within a time limit. Each task of Spark's has its own copy. */
final class Answerer implements Serializable {
  /** An answer with the reader's notes, or else why there is none. */
  record Outcome(@Nullable String answer, @Nullable Integer degree, @Nullable String message) {}

  private static final long serialVersionUID = 1L;
  private static final Outcome NOTHING = new Outcome(null, null, null);
  private static final double EPSILON = 1e-6;
  private static final int MESSAGES_OF_A_TASK = 10;
  private static final int CHARACTERS_QUOTED = 40;
  private static final ExecutorService THREADS = Executors.newCachedThreadPool(Work::thread);

  private final Duration timeout;
  private final @Nullable AccumulatorV2<String, ?> complaints;
  private transient int told;

  Answerer(Duration timeout, @Nullable AccumulatorV2<String, ?> complaints) {
    this.timeout = timeout;
    this.complaints = complaints;
  }

  /** The seed is fixed, since Spark may call a function twice and expects the same answer. */
  Outcome ask(@Nullable Object task, @Nullable Object group) throws InterruptedException {
    if (task == null || group == null) {
      return NOTHING;
    }
    return attempt(
        () -> {
          Query query = new Query(Query.Task.named(task.toString()), EPSILON, null, false);
          Query.Reply reply = query.ask(List.of(source(group)), 0);
          return new Outcome(reply.answer(), reply.degree(), reply.notes());
        });
  }

  private static Source source(Object group) {
    if (group instanceof byte[] bytes) {
      return Source.bytes("the group", bytes);
    } else if (group instanceof String text) {
      String start =
          text.length() <= CHARACTERS_QUOTED ? text : text.substring(0, CHARACTERS_QUOTED) + "...";
      return Source.literal("'" + start.replaceAll("\\p{Cc}+", " ") + "'", text);
    }
    throw new BadInputException("a group must be a string or binary; to_json makes one of arrays");
  }

  Outcome count(@Nullable Object degree, @Nullable Object condition, boolean alternating)
      throws InterruptedException {
    return counting(
        degree, condition, (wanted, n) -> HugeIntegers.decimal(wanted.count(n, alternating)));
  }

  Outcome proportion(@Nullable Object degree, @Nullable Object condition, boolean alternating)
      throws InterruptedException {
    return counting(
        degree, condition, (wanted, n) -> "" + wanted.proportion(n, alternating).doubleValue());
  }

  /** The condition is an exponent, or an option of {@code count} such as {@code lengths 2..n}. */
  private Outcome counting(
      @Nullable Object degree,
      @Nullable Object condition,
      BiFunction<CycleCondition, Integer, String> answer)
      throws InterruptedException {
    if (degree == null || condition == null) {
      return NOTHING;
    }
    return attempt(
        () -> {
          BigInteger n = integer("degree", degree);
          if (n.bitLength() >= Integer.SIZE) {
            throw new BadInputException("the degree " + n + " is out of range");
          }
          CycleCondition wanted =
              condition instanceof String text && text.matches("(?s)\\s*(--)?[a-z-]{2,}[\\s=].*")
                  ? CycleCondition.parse(text)
                  : CycleCondition.exponent(integer("exponent", condition).toString());
          return new Outcome(answer.apply(wanted, n.intValue()), null, null);
        });
  }

  private static BigInteger integer(String role, Object value) {
    String text = value instanceof BigDecimal decimal ? decimal.toPlainString() : value.toString();
    try {
      return new BigInteger(text.strip().replaceFirst("\\.0*$", ""));
    } catch (NumberFormatException e) {
      throw new BadInputException("the " + role + " must be an integer, not '" + text + "'", e);
    }
  }

  private Outcome attempt(Callable<Outcome> computation) throws InterruptedException {
    Future<Outcome> outcome = THREADS.submit(computation);
    try {
      return outcome.get(timeout.toNanos(), TimeUnit.NANOSECONDS);
    } catch (ExecutionException e) {
      return new Outcome(
          null, null, Work.Failure.describe(e.getCause() == null ? e : e.getCause()));
    } catch (TimeoutException e) {
      return new Outcome(null, null, Work.Failure.describe(timeout));
    } finally {
      outcome.cancel(true);
    }
  }

  /** Returns the answer, after telling why there is none. */
  @Nullable String tell(String function, Outcome outcome) {
    if (outcome.answer() == null && outcome.message() != null && told <= MESSAGES_OF_A_TASK) {
      String message =
          told++ == MESSAGES_OF_A_TASK
              ? "there are more nulls; altsym_ask gives the message of each"
              : function + " gave null: " + outcome.message();
      LoggerFactory.getLogger(SqlFunctions.class).warn(message);
      if (complaints != null) {
        complaints.add(message);
      }
    }
    return outcome.answer();
  }
}
