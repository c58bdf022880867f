package altsym.batch;

import altsym.group.BadInputException;
import altsym.runner.text.Text;
import altsym.runner.work.Seeds;
import altsym.runner.work.Work;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads and answers the items from number {@code first} on. */
record BatchWork(Query query, long runSeed, long first, List<Item> items) implements Work {
  private static final int LONGEST_LITERAL_IN_A_COMMAND = 20_000;

  @Override
  public Worker open() {
    return number -> {
      long start = System.nanoTime();
      Item item = item(number);
      if (item.fault() != null) {
        throw new BadInputException(item.fault());
      }
      long seed = Seeds.derive(runSeed, number);
      Query.Reply reply = query.ask(item.sources(), seed);
      double seconds = (System.nanoTime() - start) / 1e9;
      return List.of(
          new BatchSummary.Row(
              number,
              item.name(),
              item.origin(),
              BatchSummary.OK,
              reply.answer(),
              reply.degree(),
              reply.scalars(),
              reply.notes(),
              seed,
              seconds,
              null));
    };
  }

  @Override
  public List<BatchSummary.Row> failed(long number, Failure failure) {
    Item item = item(number);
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

  private Item item(long number) {
    return items.get(Math.toIntExact(number - first));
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
