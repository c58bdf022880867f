package altsym.cli.recognition;

import altsym.cli.console.Answer;
import altsym.cli.console.Arguments;
import altsym.cli.question.CertificateQuestion;
import altsym.format.Certificate;
import altsym.format.GroupInput;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import altsym.recognition.Isomorphism;
import altsym.recognition.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "preimage",
    description = "Gives the element for each permutation of 1..n.",
    footer = {"", "Example:", "  altsym preimage s20.json '(1,2,3),(4,5)'"})
public final class PreimageCommand extends CertificateQuestion {
  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "PERMUTATIONS",
      description = "Files or literals.")
  private List<String> texts = new ArrayList<>();

  @Override
  protected <E> Answer answer(Certificate<E> certificate) {
    Isomorphism<E> isomorphism = certificate.isomorphism();
    int degree = isomorphism.degree();
    boolean symmetric = isomorphism.verdict() == Verdict.SYMMETRIC;
    List<Optional<Permutation>> read =
        elements(GroupInput.of(PermutationGroup.of(degree, List.of())), texts);
    List<Permutation> permutations =
        Arguments.all(
            Arguments.all(read, texts, "moves a point outside 1.." + degree).stream()
                .map(each -> Optional.of(each).filter(candidate -> symmetric || candidate.isEven()))
                .toList(),
            texts,
            "is odd, but the group is alternating");
    List<E> values = timed(() -> permutations.stream().map(isomorphism::preimage).toList());
    List<String> elements = values.stream().map(certificate.input()::text).toList();
    return new Answer().key("elements", elements).lines(elements);
  }
}
