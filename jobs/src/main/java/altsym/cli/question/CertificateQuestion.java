package altsym.cli.question;

import altsym.cli.console.Answer;
import altsym.format.Certificate;
import altsym.perm.Permutation;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Parameters;

/** A command that takes a certificate and then some elements or permutations. */
public abstract class CertificateQuestion extends Question {
  @Parameters(index = "0", paramLabel = "CERT", description = "A file from recognise --out.")
  private String file = "";

  protected abstract <E> Answer answer(Certificate<E> certificate);

  @Override
  protected final Answer answer() {
    return answer(certificate(arguments().source(file)));
  }

  /** Returns the image of each element, or nothing for one that is no member. */
  protected final <E> List<Optional<Permutation>> images(
      Certificate<E> certificate, List<String> texts) {
    List<Optional<E>> elements = elements(certificate.input(), texts);
    return timed(
        () ->
            elements.stream().map(each -> each.flatMap(certificate.isomorphism()::image)).toList());
  }
}
