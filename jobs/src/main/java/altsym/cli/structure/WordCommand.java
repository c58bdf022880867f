package altsym.cli.structure;

import altsym.cli.console.Answer;
import altsym.cli.console.Arguments;
import altsym.format.AtlasProgram;
import altsym.format.Certificate;
import altsym.format.GroupInput;
import altsym.format.Source;
import altsym.group.BadInputException;
import altsym.group.StraightLineProgram;
import altsym.group.Syllable;
import altsym.recognition.Isomorphism;
import altsym.structure.AnalysedGroup;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "word",
    customSynopsis = {
      "altsym word [OPTIONS] GROUP|CERT ELEMENTS...",
      "   or: altsym word [OPTIONS] GROUP... --elements ELEMENTS"
    },
    description = "Writes elements in the generators: as one ATLAS program, or as short words.",
    footer = {
      "",
      "CERT is a file from recognise --out. ELEMENTS are files or literals.",
      "",
      "Examples:",
      "  altsym word s20.json elements.g > word.slp",
      "  altsym word '(1,2,3,4,5),(1,2)' '(1,3)' --letters"
    })
public final class WordCommand extends StructureQuestion {
  @Option(
      names = "--elements",
      paramLabel = "ELEMENTS",
      description = "Gives the elements apart, for a group in several files; may be repeated.")
  private List<String> named = new ArrayList<>();

  @Option(names = "--letters", description = "Give short plain words, such as g1*g3^-1.")
  private boolean letters;

  @Override
  protected Answer answer() {
    int end = named.isEmpty() ? 1 : parameters().size();
    List<String> texts = named.isEmpty() ? parameters().subList(1, parameters().size()) : named;
    if (texts.isEmpty()) {
      throw new BadInputException("word needs ELEMENTS after the group or certificate");
    }
    List<Source> sources = arguments().sources(parameters().subList(0, end));
    if (sources.size() == 1) {
      // It may be a pipe, so it is read only once.
      String text = sources.get(0).text();
      sources = List.of(Source.literal(sources.get(0).name(), text));
      if (text.contains("\"altsym-certificate\"")) {
        return byCertificate(certificate(sources.get(0)), texts);
      }
    }
    return byStructure(group(sources), texts);
  }

  private <E> List<E> members(
      List<Optional<E>> elements, Predicate<E> isMember, List<String> texts) {
    return Arguments.all(
        timed(() -> elements.stream().map(each -> each.filter(isMember)).toList()),
        texts,
        "is no member of the group, so it has no word");
  }

  private <E> Answer byCertificate(Certificate<E> certificate, List<String> texts) {
    if (letters) {
      return byStructure(certificate.input(), texts);
    }
    Isomorphism<E> map = certificate.isomorphism();
    List<E> members =
        members(elements(certificate.input(), texts), each -> map.image(each).isPresent(), texts);
    return program(timed(() -> map.memberWords(members)));
  }

  private <E> Answer byStructure(GroupInput<E> input, List<String> texts) {
    List<Optional<E>> elements = elements(input, texts);
    AnalysedGroup<E> group = analysed(input);
    List<E> members = members(elements, group::contains, texts);
    if (!letters) {
      return program(watched(() -> group.words(members)));
    }
    List<String> names = input.generatorNames();
    List<String> words =
        watched(() -> group.shortWords(members)).stream().map(word -> text(word, names)).toList();
    return new Answer().key("words", words).lines(words);
  }

  private static Answer program(StraightLineProgram words) {
    String program = AtlasProgram.write(words);
    return new Answer().key("program", program).line(program);
  }

  /** The empty word is a power of a generator, which every system reads as the identity. */
  private static String text(List<Syllable> word, List<String> names) {
    if (word.isEmpty()) {
      return names.isEmpty() ? "()" : names.get(0) + "^0";
    }
    return word.stream()
        .map(
            each ->
                names.get(each.generator()) + (each.exponent() == 1 ? "" : "^" + each.exponent()))
        .collect(Collectors.joining("*"));
  }
}
