package altsym.structure;

import altsym.chain.Element;
import altsym.chain.Window;
import altsym.perm.Images;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds levels that are copies of earlier ones, and so have a trivial factor. */
final class Equivalences {
  private Equivalences() {}

  /**
   * Returns the map that commutes with the generators of two actions and takes one given point to
   * another, if there is one. The first action must be transitive.
   */
  static Optional<int[]> equivariantMap(List<int[]> from, int start, List<int[]> to, int target) {
    int[] map = new int[from.get(0).length];
    Arrays.fill(map, -1);
    map[start] = target;
    int[] found = new int[map.length];
    found[0] = start;
    for (int next = 0, count = 1; next < count; next++) {
      for (int index = 0; index < from.size(); index++) {
        int point = from.get(index)[found[next]];
        int image = to.get(index)[map[found[next]]];
        if (map[point] < 0) {
          map[point] = image;
          found[count++] = point;
        } else if (map[point] != image) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(map);
  }

  /**
   * Tells for each level whether it is proven to be a copy. Corresponding points lie on cycles of
   * equal length under every element, which a few random ones nearly always single out.
   */
  static boolean[] copies(Setting setting, List<Window> windows) {
    boolean[] copies = new boolean[windows.size()];
    if (windows.stream().map(Window::size).distinct().count() == windows.size()) {
      return copies;
    }
    long[] signatures = new long[setting.degree];
    int largest = windows.stream().mapToInt(Window::size).max().orElseThrow();
    for (int draws = 36 - Integer.numberOfLeadingZeros(largest); draws > 0; draws--) {
      mixCycleLengths(setting.nextElement().images(), signatures);
    }
    Map<List<Long>, int[]> earlier = new HashMap<>();
    for (int level = 0; level < windows.size(); level++) {
      Window window = windows.get(level);
      int[] model = earlier.get(List.of((long) window.size(), signatures[window.start()]));
      copies[level] =
          model != null
              && equivariantMap(
                      on(setting, windows.get(model[0])), model[1], on(setting, window), 0)
                  .isPresent();
      if (windows.stream().skip(level + 1L).anyMatch(later -> later.size() == window.size())) {
        for (int point = 0; point < window.size(); point++) {
          earlier.putIfAbsent(
              List.of((long) window.size(), signatures[window.start() + point]),
              new int[] {level, point});
        }
      }
    }
    return copies;
  }

  private static List<int[]> on(Setting setting, Window window) {
    return setting.group.generators().stream().map((Element g) -> g.on(window)).toList();
  }

  private static void mixCycleLengths(int[] images, long[] signatures) {
    int[] lengths = Images.cycleLengths(images);
    boolean[] seen = new boolean[images.length];
    for (int start = 0, cycle = 0; start < images.length; start++) {
      if (!seen[start]) {
        for (int point = start; !seen[point]; point = images[point]) {
          seen[point] = true;
          signatures[point] = signatures[point] * 0x9e3779b97f4a7c15L + lengths[cycle];
        }
        cycle++;
      }
    }
  }
}
