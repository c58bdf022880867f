package altsym.cli.recognition;

import altsym.cli.console.Answer;
import altsym.cli.question.Question;
import altsym.format.Certificate;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description =
        "Checks a certificate again, without randomness. Exits with 1 if it is not valid.",
    footer = {"", "Example:", "  altsym verify s20.json"})
public final class VerifyCommand extends Question {
  @Parameters(paramLabel = "CERT", description = "A file from recognise --out.")
  private String file = "";

  @Override
  protected Answer answer() {
    Optional<String> fault = timed(() -> Certificate.fault(arguments().source(file)));
    Answer answer = new Answer().key("valid", fault.isEmpty());
    return fault.isEmpty()
        ? answer.line("valid")
        : answer.line("not valid").labelled("reason", fault.get()).failed();
  }
}
