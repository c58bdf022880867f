package altsym.peers;

import altsym.bench.Subjects.Giant;
import altsym.bench.Subjects.Ordered;
import altsym.format.GroupInput;
import altsym.format.Source;
import altsym.group.BlackBoxGroup;
import altsym.perm.PermutationGroup;
import altsym.recognition.Verdict;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A folder of groups with their answers, laid out as docs/performance.md describes. */
record Corpus(Path root) {
  List<Giant> giants() throws IOException {
    return answers("recognise").stream()
        .filter(row -> !row[2].equals("no"))
        .map(
            row ->
                new Giant(
                    row[0],
                    read("recognise", row[3].split(" ", -1)),
                    Integer.parseInt(row[1]),
                    Verdict.valueOf(row[2].toUpperCase(Locale.ROOT))))
        .toList();
  }

  List<Ordered> orders() throws IOException {
    return answers("order").stream()
        .map(
            row ->
                new Ordered(
                    row[0],
                    (PermutationGroup) read("order", row[0] + ".g"),
                    new BigInteger(row[2])))
        .toList();
  }

  private List<String[]> answers(String folder) throws IOException {
    return Files.readAllLines(root.resolve(folder).resolve("answers.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t", -1))
        .toList();
  }

  private BlackBoxGroup<?> read(String folder, String... files) {
    return GroupInput.read(
            Stream.of(files)
                .map(file -> Source.file(root.resolve(folder).resolve(file)))
                .toArray(Source[]::new))
        .group();
  }
}
