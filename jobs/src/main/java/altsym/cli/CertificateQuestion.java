package altsym.cli;

import altsym.format.Certificate;
import altsym.perm.Permutation;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Parameters;

/** A command that takes a certificate and then some elements or permutations. */
abstract class CertificateQuestion extends Question {
  @Parameters(index = "0", paramLabel = "CERT", description = "A file from recognise --out.")
  private String file = "";

  abstract <E> Answer answer(Certificate<E> certificate);

  @Override
  final Answer answer() {
    return answer(Certificate.read(arguments().source(file)));
  }

  /** Returns the image of each element, or nothing for one that is no member. */
  final <E> List<Optional<Permutation>> images(Certificate<E> certificate, List<String> texts) {
    List<Optional<E>> elements = elements(certificate.input(), texts);
    return timed(
        () ->
            elements.stream().map(each -> each.flatMap(certificate.isomorphism()::image)).toList());
  }
}
