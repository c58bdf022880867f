package altsym.cli.question;

import altsym.format.ReadOptions;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that reads a GROUP. */
public final class ReadingOptions {
  @Option(
      names = "--from",
      order = 97,
      paramLabel = "FORMAT",
      completionCandidates = Formats.class,
      description = "Read GROUP as one of ${COMPLETION-CANDIDATES}. By default the content tells.")
  private @Nullable String format;

  @Option(
      names = "--field",
      order = 98,
      paramLabel = "Q",
      description = "Reduce matrices of integers into GF(Q).")
  private @Nullable Integer field;

  @Option(names = "--zero-based", order = 99, description = "The points count from 0.")
  private boolean zeroBased;

  /** Names the formats only when help is shown. */
  static final class Formats implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return ReadOptions.formats().iterator();
    }
  }

  public ReadOptions options() {
    ReadOptions options = ReadOptions.defaults().withZeroBased(zeroBased);
    options = format == null ? options : options.withFormat(format);
    return field == null ? options : options.withField(field);
  }
}
