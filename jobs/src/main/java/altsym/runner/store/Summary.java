package altsym.runner.store;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;

/** What a job's results come to. It is made from the result folder alone. */
public interface Summary {
  /** Returns the results that it was made from. */
  Results results();

  /** Writes {@code summary.csv}, and any other tables, by {@link Results#writeCsv}. */
  void writeTables() throws IOException;

  /** Returns the answer for the terminal, as complete lines. */
  String text();

  /** Returns the members of the answer for {@code --json}. */
  Map<String, Object> json();

  /** Returns the reason, if the results are such that the command must exit with status 1. */
  default Optional<String> fault() {
    return Optional.empty();
  }
}
