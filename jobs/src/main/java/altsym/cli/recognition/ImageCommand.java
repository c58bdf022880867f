package altsym.cli.recognition;

import altsym.cli.console.Answer;
import altsym.cli.question.CertificateQuestion;
import altsym.format.Certificate;
import altsym.perm.Permutation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "image",
    description = "Gives the permutation of 1..n for each element, or says that it is no member.",
    footer = {"", "Example:", "  altsym image s20.json elements.g"})
public final class ImageCommand extends CertificateQuestion {
  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "ELEMENTS",
      description = "Files or literals.")
  private List<String> elements = new ArrayList<>();

  @Override
  protected <E> Answer answer(Certificate<E> certificate) {
    List<@Nullable String> images = new ArrayList<>();
    Answer answer = new Answer().key("images", images);
    for (Optional<Permutation> image : images(certificate, elements)) {
      String text = image.map(Permutation::toString).orElse(null);
      images.add(text);
      answer.line(text == null ? "not a member" : text);
    }
    return answer;
  }
}
