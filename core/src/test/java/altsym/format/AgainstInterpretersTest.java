package altsym.format;

import static altsym.format.RandomScripts.compare;
import static altsym.format.RandomScripts.images;
import static altsym.format.RandomScripts.quoted;

import altsym.Peers;
import altsym.format.RandomScripts.Grammar;
import altsym.format.RandomScripts.Script;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compares the reader with GAP and SymPy on {@link RandomScripts}. */
class AgainstInterpretersTest {
  @Test
  void agreesWithGap(@TempDir Path folder) throws IOException {
    List<Script> scripts =
        new RandomScripts()
            .scripts(
                new Grammar(
                    "%s := %s;;",
                    p -> List.of(p.toString(), "PermList(" + images(p, 1) + ")"),
                    List.of(
                        "E*E",
                        "E^E",
                        "E/E",
                        "E^N",
                        "E^(N)",
                        "(E)",
                        "(E)",
                        "Comm(E, E)",
                        "Inverse(E)",
                        "E\n * E"),
                    List.of("Order(E);", "V = E;", "SignPerm(V);", "V;", "1^V;", "# V := E;"),
                    List.of(
                        "G := Group(L);",
                        "Size(Group(L));",
                        "gens := L;;\nG := Group(gens);;\nV in G;",
                        "n := Size(Subgroup(SymmetricGroup(7), L));")));
    StringBuilder input = new StringBuilder("SetPrintFormattingStatus(\"*stdout*\", false);\n");
    for (Script script : scripts) {
      input.append(
          "result := fail;; Read(InputTextString(%s));;\n"
              .formatted(quoted(script.text() + "\nresult := " + script.generators() + ";")));
      input.append("if result = fail or not ForAll(result, IsPerm) then Print(\"@error\\n\");");
      input.append(" else Print(\"@\", List(result, p -> List([1..7], i -> i^p)), \"\\n\"); fi;\n");
    }
    compare(scripts, Peer.run(folder, input.toString(), "gap", "-q", "-A", "-T"), 1);
  }

  @Test
  void agreesWithSymPy(@TempDir Path folder) throws IOException {
    // Debian installs SymPy for this Python, which need not be the first on the path.
    String python = "/usr/bin/python3";
    if (!Peer.run(folder, "import sympy; print('yes')", python).startsWith("yes")) {
      throw Peers.missing("SymPy");
    }
    List<Script> scripts =
        new RandomScripts()
            .scripts(
                new Grammar(
                    "%s = %s",
                    p -> {
                      String cycles = p.toString(point -> point).replace("()", "");
                      return List.of(
                          "Permutation(" + images(p, 0) + ")",
                          "Permutation(6)" + cycles,
                          "Permutation(["
                              + cycles.replace(")(", "],[").replace('(', '[').replace(')', ']')
                              + "], size=7)");
                    },
                    List.of("E*E", "E^E", "E^E", "E**N", "~E", "(E)", "V.commutator(E)", "V(1, 4)"),
                    List.of("(E).order()", "V == E", "str(V.cyclic_form)", "V(2)", "V", "# V = E"),
                    List.of(
                        "G = PermutationGroup(L)",
                        "PermutationGroup(*L).order()",
                        "gens = L\nG = PermutationGroup(gens)\nV in G")));
    String input =
        """
        from sympy.combinatorics import *
        for text, generators in [%s]:
            try:
                exec(text)
                print("@", [p.array_form for p in eval(generators)])
            except Exception:
                print("@error")
        """
            .formatted(
                scripts.stream()
                    .map(each -> "(" + quoted(each.text()) + "," + quoted(each.generators()) + ")")
                    .collect(Collectors.joining(",\n")));
    compare(scripts, Peer.run(folder, input, python), 0);
  }
}
