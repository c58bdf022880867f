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
}
