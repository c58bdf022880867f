package altsym.internal.structure.proof;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.internal.chain.Element;
import altsym.internal.chain.Window;
import altsym.internal.perm.StandardGenerators;
import altsym.perm.Images;
import altsym.perm.Permutation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Four nodes of degree 7 follow three other points, and are turned round by the group. */
class LinksTest {
  private static final int[] S = StandardGenerators.s(7);
  private static final int[] T = StandardGenerators.t(7);
  private static final int[] ONE = Images.identity(7);
  private static final Window WINDOW = new Window(3, 28);

  /** Each node numbers its children in its own way. */
  private static final int[] RENUMBERING =
      IntStream.concat(
              IntStream.range(0, 3),
              IntStream.range(0, 28).map(x -> 3 + x / 7 * 7 + (x * (x / 7 + 1) + x / 7) % 7))
          .toArray();

  private static Element element(int turn, int[]... atNodes) {
    int[] images = Images.identity(31);
    for (int point = 0; point < 28; point++) {
      images[3 + point] = 3 + (point / 7 + turn) % 4 * 7 + atNodes[point / 7][point % 7];
    }
    return new Element(Images.conjugate(images, RENUMBERING), null);
  }

  private static Links links(Element s, Element t, Element... others) {
    List<Element> generators = new ArrayList<>(List.of(s, t, element(1, ONE, ONE, ONE, ONE)));
    generators.addAll(List.of(others));
    return Links.find(
        WINDOW,
        7,
        generators,
        node -> {
          Element turn = element(node, ONE, ONE, ONE, ONE);
          return List.of(s.conjugate(turn), t.conjugate(turn));
        });
  }

  @Test
  void findsTheClassesAndRefusesANearMiss() {
    Links links = links(element(0, S, ONE, S, ONE), element(0, T, ONE, T, ONE));
    assertArrayEquals(new int[] {0, 1}, links.leaders());
    assertTrue(links.isLinkedToFirst(2));
    assertFalse(links.isLinkedToFirst(3));
    assertTrue(links.areRespectedBy(element(0, S, T, S, T)));
    assertFalse(links.areRespectedBy(element(0, S, T, S, Images.inverse(T))));
    assertArrayEquals(
        new int[] {0}, links(element(0, S, S, S, S), element(0, T, T, T, T)).leaders());
  }

  @Test
  void equalCycleTypesAreNoLink() {
    Links links =
        links(
            element(0, S, ONE, Permutation.cycle(7, 1, 2, 3, 4, 5).images(), ONE),
            element(0, T, ONE, T, ONE));
    assertArrayEquals(new int[] {0, 1, 2, 3}, links.leaders());
    assertEquals(2, links.witnesses().size());
  }

  /** The two elements act alike everywhere, and only their conjugates show the difference. */
  @Test
  void aFalseLinkBreaksUnderConjugation() {
    Element s = element(0, S, S, S, S);
    Element t = element(0, T, T, T, T);
    assertArrayEquals(new int[] {0, 1}, links(s, t, element(0, T, ONE, T, ONE)).leaders());
    assertArrayEquals(new int[] {0, 1, 2, 3}, links(s, t, element(0, T, ONE, ONE, ONE)).leaders());
  }

  @Test
  void thePairOfAnotherNodeBreaksAFalseLink() {
    List<Element> first = List.of(element(0, S, ONE, S, ONE), element(0, T, ONE, T, ONE));
    List<Element> second = List.of(element(0, S, S, ONE, S), element(0, T, T, ONE, T));
    Links links = Links.find(WINDOW, 7, List.of(), node -> node == 0 ? first : second);
    assertArrayEquals(new int[] {0, 1, 2}, links.leaders());
  }

  @Test
  void aSingleNodeIsItsOwnClass() {
    assertArrayEquals(new int[] {0}, Links.none(new Window(3, 7)).leaders());
  }
}
