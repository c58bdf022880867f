package altsym.cli.tool;

import altsym.cli.console.Answer;
import altsym.cli.console.Arguments;
import altsym.cli.console.OutputFile;
import altsym.cli.question.GroupQuestion;
import altsym.format.GroupFormat;
import altsym.format.GroupInput;
import altsym.format.MatrixInput;
import altsym.format.PermutationInput;
import altsym.group.BadInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "write",
    description = "Writes the generators in another format.",
    footer = {"", "Example:", "  altsym write 'deleted(Sym(8), 3)' --format gap --out s8.g"})
public final class WriteCommand extends GroupQuestion {
  @Option(
      names = "--format",
      required = true,
      paramLabel = "F",
      description = "One of ${COMPLETION-CANDIDATES}.")
  private GroupFormat format = GroupFormat.CYCLES;

  @Option(names = "--out", paramLabel = "FILE", description = "Write here, not to standard output.")
  private @Nullable String out;

  @Option(
      names = "--split",
      description =
          "With meataxe: one generator in each of FILE.m1, FILE.m2, ..., as in the ATLAS.")
  private boolean split;

  @Option(names = "--force", description = "Replace files that exist.")
  private boolean force;

  @Override
  protected Answer answer() throws IOException {
    if (split && (out == null || format != GroupFormat.MEATAXE)) {
      throw new BadInputException("--split needs --format meataxe and --out");
    }
    GroupInput<?> input = group();
    List<String> texts =
        timed(() -> split ? GroupFormat.meatAxeFiles(input) : List.of(format.write(input)));
    if (format == GroupFormat.MEATAXE
        && !split
        && input instanceof MatrixInput
        && input.group().generators().size() > 1) {
      note("AtlasRep reads only the first matrix of a file; --split gives each a file of its own");
    }
    if (input instanceof PermutationInput points
        && points.hasNamedPoints()
        && format != GroupFormat.CYCLES
        && format != GroupFormat.JSON) {
      note("this format numbers the points; --format json lists the names in their order");
    }
    if (out == null) {
      return new Answer().key("text", texts.get(0)).line(texts.get(0));
    }
    List<OutputFile> files = new ArrayList<>();
    for (int i = 1; i <= texts.size(); i++) {
      files.add(new OutputFile(Arguments.path(split ? out + ".m" + i : out), force));
    }
    for (int i = 0; i < texts.size(); i++) {
      files.get(i).write(texts.get(i));
    }
    return new Answer().key("files", files.stream().map(OutputFile::path).toList());
  }
}
