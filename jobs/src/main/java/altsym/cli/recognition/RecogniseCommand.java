package altsym.cli.recognition;

import altsym.Altsym;
import altsym.cli.console.Answer;
import altsym.cli.console.Arguments;
import altsym.cli.console.OutputFile;
import altsym.cli.question.GroupQuestion;
import altsym.format.Certificate;
import altsym.format.GroupInput;
import altsym.format.Source;
import altsym.group.BadInputException;
import altsym.perm.Permutation;
import altsym.recognition.Isomorphism;
import altsym.recognition.Recognition;
import altsym.recognition.RecognitionOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "recognise",
    aliases = "recognize",
    description = "Tells whether the group is isomorphic to A_n or S_n, and finds the isomorphism.",
    footer = {"", "Example:", "  altsym recognise 'scramble(deleted(Sym(20), 3))' --out s20.json"})
public final class RecogniseCommand extends GroupQuestion {
  @Option(names = "--degree", paramLabel = "N", description = "Ask about this degree only.")
  private @Nullable Integer degree;

  @Option(names = "--max-degree", paramLabel = "N", description = "Ask about degrees up to N only.")
  private @Nullable Integer maxDegree;

  @Option(names = "--black-box", description = "Take no short cut that looks inside elements.")
  private boolean blackBox;

  @Option(
      names = "--projective",
      description = "Ask about a matrix group modulo its scalar matrices.")
  private boolean projective;

  @Option(names = "--out", paramLabel = "CERT", description = "Write a certificate to this file.")
  private @Nullable String out;

  @Option(names = "--force", description = "Replace CERT even if it is not a certificate.")
  private boolean force;

  @Override
  protected Answer answer() throws IOException {
    RecognitionOptions options = options();
    OutputFile file = out == null ? null : outputFile(Arguments.path(out));
    return recognise(group(), options, file);
  }

  private RecognitionOptions options() {
    if (degree != null && maxDegree != null && degree > maxDegree) {
      throw new BadInputException("--degree " + degree + " is above --max-degree " + maxDegree);
    }
    RecognitionOptions options =
        RecognitionOptions.defaults()
            .withSeed(seed())
            .withEpsilon(epsilon())
            .withBlackBox(blackBox)
            .withProjective(projective);
    options = degree == null ? options : options.withDegree(degree);
    return maxDegree == null ? options : options.withMaxDegree(maxDegree);
  }

  /** An earlier certificate may go, so that a command can be run again; any other file stays. */
  private OutputFile outputFile(Path path) {
    if ("-".equals(out)) {
      throw new BadInputException("--out needs a file, for standard output holds the answer");
    }
    return new OutputFile(
        path, force || (Files.isRegularFile(path) && Certificate.isCertificate(Source.file(path))));
  }

  private <E> Answer recognise(
      GroupInput<E> input, RecognitionOptions options, @Nullable OutputFile file)
      throws IOException {
    Recognition<E> result = timed(() -> Altsym.recognise(input.group(), options));
    Isomorphism<E> isomorphism = result.isomorphism().orElse(null);
    Integer found = isomorphism == null ? degree : Integer.valueOf(isomorphism.degree());
    Answer answer =
        Verdicts.answer(result.verdict(), found, result.reason(), result.effort(), epsilon());
    if (projective) {
      answer =
          isomorphism == null
              ? answer.key("scalars", null)
              : answer.labelled("scalars", isomorphism.scalars());
    }
    if (isomorphism == null) {
      if (file != null) {
        note(file.path() + " was not written, for only a positive answer has a certificate");
      }
      return answer.key("images", null);
    }
    if (file != null) {
      boolean replaces = file.path().toFile().length() > 0;
      file.write(certificateText(Certificate.of(input, isomorphism)));
      note((replaces ? "replaced " : "wrote the certificate ") + file.path());
    }
    return answer.listed(
        "images", isomorphism.generatorImages().stream().map(Permutation::toString).toList());
  }
}
