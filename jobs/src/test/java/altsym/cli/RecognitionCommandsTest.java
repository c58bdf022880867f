package altsym.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecognitionCommandsTest {
  @TempDir Path folder;

  @Test
  void giantGivesTheVerdictAndTheDegree() {
    JsonNode answer = Run.json("giant", "Alt(20)", "--classic", "--seed", 1);
    assertEquals("alternating", answer.get("verdict").asText());
    assertEquals(20, answer.get("degree").intValue());
    assertTrue(Run.plain("giant", "(1,2),(3,4)", "--seed", 1).startsWith("no\nreason: "));
    Run.assertRefused("matrix group", "giant", "matrices(Sym(3), 2)");
  }

  @Test
  void aReportedSeedRepeatsTheRun() {
    Run first = Run.of("recognize", "scramble(Sym(9))", "--epsilon", "1e-30");
    String seed =
        first
            .err()
            .lines()
            .filter(line -> line.startsWith("seed: "))
            .findFirst()
            .orElseThrow()
            .substring(6);
    assertTrue(first.out().startsWith("symmetric 9\n"), first.out());
    assertEquals(
        first.out(),
        Run.plain("recognise", "scramble(Sym(9))", "--epsilon", "1e-30", "--seed", seed));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "scramble(sets(Sym(8), 2))",
        "scramble(deleted(Sym(8), 9))",
        "(0,2,4,6,8,10,12,14),(0,2)"
      })
  void theMapsAndWordsAgreeInLaterCommands(String group) throws IOException {
    Path certificate = certify(group);
    assertEquals("valid\n", Run.plain("verify", certificate));
    String permutations = "(1,2,3)(4,8)\n()\n(2,7)\n";
    Path elements =
        Files.writeString(
            folder.resolve("x (1).g"), Run.plain("preimage", certificate, permutations));
    assertEquals(permutations, Run.plain("image", certificate, elements));
    String program = Run.json("word", certificate, elements).get("program").asText();
    assertEquals(
        Files.readString(elements),
        Run.withInput(program, "evaluate", group, "--seed", 3, "--program", "-").out());
  }

  @Test
  void aProjectiveCertificateKeepsTrackOfTheScalars() throws IOException {
    String group = "spinminus(Sym(7), 5)";
    assertTrue(Run.json("recognise", group).get("reason").asText().contains("--projective"));
    Path certificate = folder.resolve("cover.json");
    JsonNode answer = Run.json("recognise", group, "--projective", "--out", certificate);
    assertEquals(
        "symmetric 7 2",
        answer.get("verdict").asText() + " " + answer.get("degree") + " " + answer.get("scalars"));
    assertEquals("valid\n", Run.plain("verify", certificate));
    assertEquals(
        "(2,7)\n", Run.plain("image", certificate, Run.plain("preimage", certificate, "(2,7)")));
    String generators = Run.plain("write", group, "--format", "json");
    String larger = Run.plain("write", "scalars(" + group + ", 4)", "--format", "json");
    // The last generator is −1, and that of the larger group is a scalar of order 4.
    assertEquals(answer.get("images"), Run.json("image", certificate, generators).get("images"));
    assertTrue(Run.plain("image", certificate, larger).endsWith("()\nnot a member\n"));
    String program = Run.json("word", certificate, generators).get("program").asText();
    Path values =
        Files.writeString(
            folder.resolve("values.g"),
            Run.withInput(program, "evaluate", group, "--program", "-").out());
    assertEquals(
        Run.plain("write", group, "--format", "gap"),
        Run.plain("write", values, "--format", "gap"));
  }

  @Test
  void generatorsMapToTheReportedImages() {
    Path certificate = folder.resolve("cert.json");
    String group = "(1,2,3,4,5),(1,2,3)";
    JsonNode answer =
        Run.json(
            "recognise", group, "--degree", 5, "--black-box", "--seed", 1, "--out", certificate);
    assertEquals(answer.get("images"), Run.json("image", certificate, group).get("images"));
  }

  @Test
  void tellsNonMembers() {
    Path certificate = certify("Alt(7)");
    assertEquals(
        "[null,\"()\",null]",
        Run.json("image", certificate, "(1,2),(),(1,2,8)").get("images").toString());
    assertEquals("not a member\n", Run.plain("image", certificate, "(1,2)"));
    Run.assertRefused("element 2 is no member", "word", certificate, "(),(1,2)");
    Run.assertRefused("element 1 is odd", "preimage", certificate, "(1,2)");
    Run.assertRefused("outside 1..7", "preimage", certificate, "(1,2,8)");
  }

  @Test
  void verifyFailsOnAnAlteredCertificate() throws IOException {
    Path certificate = certify("Sym(7)");
    Files.writeString(
        certificate, Files.readString(certificate).replace("symmetric", "alternating"));
    Run run = Run.of("verify", certificate, "--json");
    assertEquals(1, run.status());
    assertTrue(run.out().startsWith("{\"valid\":false"), run.out());
    Run.assertRefused("cert.json: the certificate is not valid", "image", certificate, "()");
    Run.assertRefused("no certificate", "verify", "{}");
  }

  @Test
  void outReplacesOnlyACertificateAndOnlyWithAnother() throws IOException {
    Path certificate = certify("Sym(5)");
    String before = Files.readString(certificate);
    JsonNode answer = Run.json("recognise", "Mathieu(11)", "--seed", 1, "--out", certificate);
    assertTrue(answer.get("verdict").asText().endsWith("no") && answer.get("images").isNull());
    assertEquals(before, Files.readString(certificate));
    assertNotEquals(before, Files.readString(certify("Sym(6)")));
    Path input = Files.writeString(folder.resolve("group.txt"), "(1,2)");
    Run.assertRefused("--force", "recognise", input, "--out", input);
    assertEquals("(1,2)", Files.readString(input));
    Run.assertRefused("no folder", "recognise", input, "--out", folder.resolve("a/b"));
  }

  private Path certify(String group) {
    Path certificate = folder.resolve("cert.json");
    Run.plain("recognise", group, "--seed", 3, "--out", certificate);
    return certificate;
  }
}
