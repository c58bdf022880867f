package altsym.cli.structure;

import altsym.cli.console.Answer;
import altsym.cli.console.Arguments;
import altsym.cli.question.CertificateQuestion;
import altsym.format.AtlasProgram;
import altsym.format.Certificate;
import altsym.perm.Permutation;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "word",
    description = "Writes elements as one ATLAS straight-line program in the group's generators.",
    footer = {"", "Example:", "  altsym word s20.json elements.g > word.slp"})
public final class WordCommand extends CertificateQuestion {
  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "ELEMENTS",
      description = "Files or literals.")
  private List<String> elements = new ArrayList<>();

  @Override
  protected <E> Answer answer(Certificate<E> certificate) {
    List<Permutation> images =
        Arguments.all(
            images(certificate, elements),
            elements,
            "is no member of the group, so it has no word");
    String program = AtlasProgram.write(timed(() -> certificate.isomorphism().words(images)));
    return new Answer().key("program", program).line(program);
  }
}
