package altsym.batch;

import altsym.group.BadInputException;
import altsym.internal.format.text.SeveralGroups;
import altsym.runner.text.Text;
import altsym.runner.work.Seeds;
import altsym.runner.work.Work;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads and answers the items from number {@code first} on. */
record BatchWork(Query query, long runSeed, long first, List<Excerpt> excerpts) implements Work {
  private static final int LONGEST_LITERAL_IN_A_COMMAND = 20_000;

  @Override
  public Worker open() {
    List<Item> items = read();
    return number -> {
      long start = System.nanoTime();
      Item item = items.get(Math.toIntExact(number - first));
      try {
        return List.of(answer(number, item, start));
      } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
        // Left to the runner, each bad row would have the input read again.
        double seconds = (System.nanoTime() - start) / 1e9;
        String advice =
            e instanceof BadInputException bad
                    && SeveralGroups.caused(bad)
                    && item.literal() == null
                ? ", with --column if the groups' column is not called group or generators"
                : "";
        return failed(number, item, new Failure(false, Failure.describe(e) + advice, seconds));
      }
    };
  }

  /**
   * A file that cannot be read now could be at the start, so this ends the run, and marks no item.
   */
  private List<Item> read() {
    List<Item> items = new ArrayList<>();
    try {
      for (Excerpt excerpt : excerpts) {
        items.addAll(excerpt.read());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
    return items;
  }

  private BatchSummary.Row answer(long number, Item item, long start) {
    if (item.fault() != null) {
      throw new BadInputException(item.fault());
    }
    long seed = Seeds.derive(runSeed, number);
    Query.Reply reply = query.ask(item, seed);
    return new BatchSummary.Row(
        number,
        item.name(),
        item.origin(),
        BatchSummary.OK,
        reply.answer(),
        reply.degree(),
        reply.scalars(),
        reply.notes(),
        seed,
        (System.nanoTime() - start) / 1e9,
        null);
  }

  @Override
  public List<BatchSummary.Row> failed(long number, Failure failure) {
    return failed(number, read().get(Math.toIntExact(number - first)), failure);
  }

  private List<BatchSummary.Row> failed(long number, Item item, Failure failure) {
    long seed = Seeds.derive(runSeed, number);
    String status = failure.timedOut() ? BatchSummary.TIMEOUT : BatchSummary.ERROR;
    return List.of(
        new BatchSummary.Row(
            number,
            item.name(),
            item.origin(),
            status,
            null,
            null,
            null,
            failure.message(),
            seed,
            failure.seconds(),
            replay(item, seed)));
  }

  private @Nullable String replay(Item item, long seed) {
    String literal = item.literal();
    if (item.fault() != null
        || (literal != null && literal.length() > LONGEST_LITERAL_IN_A_COMMAND)) {
      return null;
    }
    List<String> words =
        new ArrayList<>(List.of("altsym", query.task().toString(), "--seed", "" + seed));
    query
        .options()
        .forEach((option, value) -> words.add(value.isEmpty() ? option : option + "=" + value));
    if (literal != null) {
      // On standard input the text cannot be taken for an option, or the name of a file.
      return Text.command(List.of("printf", "%s", literal)) + " | " + Text.command(words) + " -";
    }
    item.files().forEach(file -> words.add(file.name().replaceFirst("^(?=[-@])", "./")));
    return Text.command(words);
  }
}
