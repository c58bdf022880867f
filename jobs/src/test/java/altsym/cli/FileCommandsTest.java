package altsym.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileCommandsTest {
  @TempDir Path folder;

  @Test
  void readsFilesLiteralsAndStandardInputTogether() throws IOException {
    Path file = Files.writeString(folder.resolve("(1,2)"), "A title\n(3,4)");
    Run run = Run.withInput("(5,6)", "write", file, "(1,2)", "-", "--format", "CYCLES");
    assertEquals("(3,4)\n(1,2)\n(5,6)\n", run.out());
    assertTrue(run.err().contains("line 1: skipped 'A title'"), run.err());
    assertEquals("(1,2,3)\n", Run.plain("write", "2 3 1", "--format", "cycles"));
    assertTrue(Run.plain("write", "(1 2)", "--zero-based", "--format", "gap").contains("(2,3)"));
  }

  @Test
  void namesWhatCannotBeRead() {
    Run.assertRefused("copy (2).txt: cannot be read", "write", "copy (2).txt", "--format", "gap");
    Run.assertRefused("folder", "write", folder, "--format", "gap");
    Run.assertRefused("the argument '(1,2', line 1", "write", "(1,2", "--format", "gap");
    Run.assertRefused("only once", "write", "-", "-", "--format", "gap");
    Run.assertRefused("cannot hold matrices", "write", "[[Z(3)]]", "--format", "sympy");
  }

  @Test
  void replacesAFileOnlyWhenForcedAndLeavesNoDraft() throws IOException {
    Path file = Files.writeString(folder.resolve("out"), "precious");
    Run.assertRefused("--force", "write", "(1,2)", "--format", "cycles", "--out", file);
    assertEquals("precious", Files.readString(file));
    Run.plain("write", "(1,2)", "--format", "cycles", "--out", file, "--force");
    assertEquals("(1,2)\n", Files.readString(file));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
  }

  @Test
  void splitsMeatAxeFilesAsTheAtlasDoes() {
    Path name = folder.resolve("s4");
    Run.plain("write", "matrices(Sym(4), 5)", "--format", "meataxe", "--split", "--out", name);
    assertEquals(
        Run.plain("write", "matrices(Sym(4), 5)", "--format", "json"),
        Run.plain("write", name + ".m1", name + ".m2", "--format", "json"));
  }

  @Test
  void evaluatesProgramsAndDecisions() throws IOException {
    Path file = Files.writeString(folder.resolve("program"), "mu 1 2 3\noup 2 3 1");
    assertEquals(
        "[\"(1,3,2)\",\"(1,2)\"]",
        Run.json("evaluate", "(1,2),(2,3)", "--program", file).get("elements").toString());
    Run.assertRefused("takes 2 inputs", "evaluate", "(1,2)", "--program", file);
    Files.writeString(file, "mu 1 2 3\nchor 3 3");
    assertEquals("holds: true\n", Run.plain("evaluate", "(1,2),(2,3)", "--program", file));
    assertEquals("holds: false\n", Run.plain("evaluate", "(1,2),(3,4)", "--program", file));
  }

  @Test
  void saysWhatItRead() {
    assertEquals(
        "{\"format\":\"sage\",\"generators\":1,\"degree\":5,\"first_point\":1}",
        Run.json("write", "PermutationGroup([[(1,2),(4,5)]])", "--format", "gap")
            .get("input")
            .toString());
    assertEquals(
        "{\"format\":\"gap\",\"generators\":1,\"dimension\":2,\"field\":5}",
        Run.json("write", "Group([[0,1],[-1,0]])", "--field", 5, "--format", "gap")
            .get("input")
            .toString());
    assertEquals(
        "read as cycles: 2 generators on 3 points, counted from 0",
        Run.of("write", "(0,1),(1,2)", "--format", "gap").err().strip());
    assertEquals("", Run.of("write", "Sym(3)", "--format", "gap").err());
  }

  @Test
  void takesTheFormatAndOscarsMacros() {
    String text = "Permutation([(1, 2)])";
    Run.assertRefused("--from sympy or --from sage", "write", text, "--format", "gap");
    assertTrue(Run.plain("write", text, "--from", "sympy", "--format", "gap").contains("(2,3)"));
    Run.assertRefused("is no format", "write", text, "--from", "maple", "--format", "gap");
    assertEquals(
        "(1,2)\n", Run.plain("write", "@permutation_group(3, (1,2))", "--format", "cycles"));
  }

  @Test
  void countsElementsOfOneOrder() {
    assertEquals(
        "count: 20\nproportion: 0.16666666666666667\n",
        Run.plain("count", "--degree", 5, "--order", 6));
    assertEquals(
        "15",
        Run.json("count", "--degree", 5, "--order", 2, "--alternating").get("count").asText());
    Run.assertRefused("one of --exponent and --order", "count", "--degree", 5);
    Run.assertRefused("one of", "count", "--degree", 5, "--order", 2, "--exponent", 2);
  }
}
