package altsym.batch;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.format.GroupInput;
import altsym.format.Source;
import altsym.perm.PermutationGroup;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PlainCyclesTest {
  private static final int TEXTS = 6000;

  /** Half of the texts are damaged, and the short cut must then agree or stand aside. */
  @Test
  void givesJustWhatTheReaderDoes() {
    Random random = new Random(1);
    int taken = 0;
    for (int trial = 0; trial < TEXTS; trial++) {
      StringBuilder written = new StringBuilder(text(random));
      if (trial % 2 == 1) {
        int at = random.nextInt(written.length());
        String noise = "" + "0123(),[] \n-".charAt(random.nextInt(12));
        written.replace(at, at + random.nextInt(2), random.nextInt(4) == 0 ? "" : noise);
      }
      String text = written.toString();
      Optional<PermutationGroup> group = PlainCycles.read(text);
      if (group.isPresent()) {
        taken++;
        GroupInput<?> input =
            assertDoesNotThrow(() -> GroupInput.read(Source.literal("text", text)), text);
        assertEquals(input.group().generators(), group.get().generators(), text);
        assertEquals(((PermutationGroup) input.group()).degree(), group.get().degree(), text);
        assertEquals(List.of(), input.notes(), text);
      }
    }
    assertTrue(taken > TEXTS / 3, "taken: " + taken);
  }

  private static String text(Random random) {
    int degree = 1 + random.nextInt(random.nextBoolean() ? 4 : 30);
    int step = random.nextInt(4) == 0 ? 1 + random.nextInt(40) : 1;
    String comma = random.nextBoolean() ? "," : ", ";
    List<String> generators = new ArrayList<>();
    for (int left = 1 + random.nextInt(4); left > 0; left--) {
      List<Integer> points =
          IntStream.rangeClosed(1, degree)
              .mapToObj(point -> point * step)
              .collect(Collectors.toCollection(ArrayList::new));
      Collections.shuffle(points, random);
      StringBuilder cycles = new StringBuilder();
      for (int from = 0, to; from < degree; from = to) {
        to = from + 1 + random.nextInt(degree - from);
        List<Integer> cycle = points.subList(from, to);
        Collections.rotate(cycle, -cycle.indexOf(Collections.min(cycle)));
        if (cycle.size() > 1) {
          cycles.append(
              cycle.stream().map(String::valueOf).collect(Collectors.joining(comma, "(", ")")));
        }
      }
      generators.add(cycles.isEmpty() ? "()" : cycles.toString());
    }
    String form = List.of("_", "[_]", "[ _ ]", "Group(_)", "Group([ _ ])").get(random.nextInt(5));
    return form.replace("_", String.join(comma, generators));
  }
}
