package altsym.internal.structure.domain;

import static org.junit.jupiter.api.Assertions.assertEquals;

import altsym.Examples;
import altsym.internal.chain.Element;
import altsym.internal.chain.StabiliserChain;
import altsym.internal.chain.Window;
import altsym.perm.Images;
import altsym.perm.PermutationGroup;
import altsym.structure.Method;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class LocalGroupTest {
  @Test
  void testGiantStopsEarlyOnAGiantAlone() {
    for (String expression : List.of("Sym(60)", "Mathieu(24)", "sets(Sym(12), 2)")) {
      PermutationGroup group = Examples.permutations(expression);
      LocalGroup local =
          new LocalGroup(group.degree(), Images.generators(group), new SplittableRandom(0));
      StabiliserChain chain =
          StabiliserChain.startingWith(
              Element.identity(group.degree()), new Window(0, group.degree()));
      assertEquals(expression.equals("Sym(60)"), !local.testGiant(chain, Method.BLS));
    }
  }
}
