package altsym.format;

import altsym.group.StraightLineProgram;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Prints the cost of reading n transpositions in each dialect, and of ten times as many. */
final class ReadingBenchmark {
  static final String PROGRAM = "ATLAS program";

  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  /** The processor time and the memory that were spent. */
  record Cost(double seconds, long bytes) {}

  private ReadingBenchmark() {}

  public static void main(String[] arguments) {
    int size = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 50_000;
    Map<String, String> large = texts(10 * size);
    texts(size)
        .forEach(
            (name, text) -> {
              cost(name, text);
              System.out.printf(
                  "%-22s %6.2f s, ten times as much (%d MB) %6.2f s%n",
                  name,
                  cost(name, text).seconds(),
                  large.get(name).length() >> 20,
                  cost(name, large.get(name)).seconds());
            });
  }

  static Map<String, String> texts(int n) {
    Map<String, String> texts = new LinkedHashMap<>();
    texts.put("cycles", each(n, "(A,B)", "\n"));
    texts.put("one permutation", each(n, "(A,B)", ""));
    texts.put("images", each(n, "B A", " "));
    texts.put("latex", each(n, "$(A\\,B)$", ", "));
    texts.put("json strings", "[" + each(n, "\"(A,B)\"", ",") + "]");
    texts.put(
        "gap variables", each(n, "gA := (A,B);;", "\n") + "Group(" + each(n, "gA", ",") + ");");
    texts.put("gap product", "Group(" + each(n, "(1,B)", "*") + ");");
    texts.put("gap session", "gap> Group(" + each(n, "(A,B)", ",\n> ") + ");");
    texts.put("magma", "PermutationGroup<" + 2 * n + " | " + each(n, "(A,B)", ",\n") + ">;");
    texts.put("sympy", "PermutationGroup([" + each(n, "Permutation(A, B)", ",\n") + "])");
    texts.put("sage", "PermutationGroup([" + each(n, "[(A,B)]", ",\n") + "])");
    texts.put("oscar", "[" + each(n, "cperm([A,B])", ",\n") + "]");
    texts.put("mathematica", "PermutationGroup[{" + each(n, "Cycles[{{A,B}}]", ",\n") + "}]");
    texts.put("nauty", each(n, "(A B)\nlevel A:  2 orbits; A fixed; index 2", "\n"));
    texts.put("bliss", each(n, "Generator: (A,B)", "\n"));
    texts.put("meataxe", "12 1 " + 2 * n + " 1\n" + each(n, "B\nA", "\n"));
    texts.put(
        PROGRAM,
        "inp " + 2 * n + "\n" + each(n, "mu A B x\niv x y\nmu y 1 z\ncp z 1", "\n") + "\noup 1");
    return texts;
  }

  /** Repeats a pattern with 1, 2 for A, B, then with 3, 4, and so on. */
  private static String each(int n, String pattern, String separator) {
    IntFunction<String> filled =
        i -> pattern.replace("A", "" + (2 * i + 1)).replace("B", "" + (2 * i + 2));
    return IntStream.range(0, n).mapToObj(filled).collect(Collectors.joining(separator));
  }

  /** Reads a text, and writes what it holds. */
  static Cost cost(String name, String text) {
    long nanoseconds = THREADS.getCurrentThreadCpuTime();
    long bytes = THREADS.getCurrentThreadAllocatedBytes();
    Source source = Source.literal(name, text);
    if (name.equals(PROGRAM)) {
      StraightLineProgram program = AtlasProgram.read(source).program();
      AtlasProgram.write(program);
    } else {
      GroupFormat.GAP.write(GroupInput.read(source));
    }
    return new Cost(
        (THREADS.getCurrentThreadCpuTime() - nanoseconds) / 1e9,
        THREADS.getCurrentThreadAllocatedBytes() - bytes);
  }
}
