package altsym.internal.chain;

import altsym.internal.perm.Partition;
import altsym.internal.task.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** ORBITALS of Babai, Luks and Seress, §5.1: few generators with the same orbits on pairs. */
public final class Orbitals {
  private Orbitals() {}

  /**
   * Returns O(log m) subproducts of the generators that have the same orbits on the ordered pairs
   * of the window's m points. It takes O(m²) memory, and O(m² log m) time for each generator.
   */
  static List<Element> reduce(Element identity, List<Element> generators, Window window) {
    Partition orbitals = new Partition(Math.multiplyExact(window.size(), window.size()));
    List<Element> kept = new ArrayList<>();
    while (true) {
      int[] label = orbitals.labels();
      int[] lastMover = new int[orbitals.classCount()];
      Arrays.fill(lastMover, -1);
      for (int index = 0; index < generators.size(); index++) {
        boolean[] moved = moved(generators.get(index), window, label, lastMover.length);
        for (int orbital = 0; orbital < moved.length; orbital++) {
          lastMover[orbital] = moved[orbital] ? index : lastMover[orbital];
        }
      }
      int[] movers = Arrays.stream(lastMover).filter(j -> j >= 0).distinct().sorted().toArray();
      if (movers.length == 0) {
        return kept;
      }
      // Later factors leave an orbital as it is, so each choice settles those that it moves last.
      Element subproduct = identity;
      for (int mover : movers) {
        boolean[] moved = moved(subproduct, window, label, lastMover.length);
        int unmovedLead = 0;
        for (int orbital = 0; orbital < moved.length; orbital++) {
          unmovedLead += lastMover[orbital] != mover ? 0 : moved[orbital] ? -1 : 1;
        }
        subproduct = unmovedLead > 0 ? subproduct.times(generators.get(mover)) : subproduct;
      }
      kept.add(subproduct);
      orbitals.mergeCycles(onPairs(subproduct, window));
    }
  }

  /** Tells whether the generators are 2-transitive on a window, in O(m²) time for each. */
  public static boolean isDoublyTransitive(List<Element> generators, Window window) {
    Partition orbitals = new Partition(Math.multiplyExact(window.size(), window.size()));
    for (int index = 0; index < generators.size() && orbitals.classCount() > 2; index++) {
      orbitals.mergeCycles(onPairs(generators.get(index), window));
    }
    return orbitals.classCount() <= 2;
  }

  private static boolean[] moved(Element element, Window window, int[] label, int orbitals) {
    int[] images = onPairs(element, window);
    boolean[] moved = new boolean[orbitals];
    for (int pair = 0; pair < images.length; pair++) {
      moved[label[pair]] |= label[images[pair]] != label[pair];
    }
    return moved;
  }

  private static int[] onPairs(Element element, Window window) {
    Cancellation.check();
    int[] local = element.on(window);
    int size = local.length;
    int[] images = new int[size * size];
    for (int first = 0; first < size; first++) {
      for (int second = 0; second < size; second++) {
        images[first * size + second] = local[first] * size + local[second];
      }
    }
    return images;
  }
}
