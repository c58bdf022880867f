package altsym.peers;

import altsym.bench.Subjects.Ordered;
import altsym.bench.Workloads;
import altsym.format.GroupFormat;
import altsym.structure.Method;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;

/** Orders and composition factors beside GAP's, warm and as whole processes. */
record StructureComparison(Gap gap, String launcher, double limit, double warmUp) {
  void compare(Iterable<Supplier<Ordered>> groups) throws IOException, InterruptedException {
    // This serves factors too, which has the same archive.
    Processes.prepare(launcher, "order");
    Comparison.header(
        "group",
        "degree",
        "generators",
        "order, warm",
        "cold",
        "Size",
        "factors, warm",
        "cold",
        "CompositionSeries");
    for (Supplier<Ordered> built : groups) {
      Ordered group = built.get();
      Path file = Files.createTempFile("altsym", ".txt");
      try {
        Files.writeString(file, GroupFormat.CYCLES.write(Gap.input(group.group())));
        // GAP holds every generator with all its images, up to the largest point that it moves.
        boolean fits = (long) group.group().degree() * group.group().generators().size() < 5e8;
        Timing size = fits ? gap.size(group.group(), group.order(), limit) : Timing.FAILED;
        Comparison.row(
            group.name(),
            group.group().degree(),
            group.group().generators().size(),
            Timing.of(Workloads.order(group.group(), Method.AUTO, group.order()), warmUp),
            cold("order", file),
            size,
            Timing.of(Workloads.factors(group), warmUp),
            cold("factors", file),
            size.stopped() || size.failed() ? size : series(group));
      } finally {
        Files.delete(file);
      }
    }
  }

  private Timing cold(String command, Path file) throws IOException, InterruptedException {
    return Processes.time(1, 60, launcher, command, file.toString());
  }

  private Timing series(Ordered group) throws IOException, InterruptedException {
    return gap.time(
        group.group(), "CompositionSeries(H)", "Size(result[1]) = " + group.order(), limit);
  }
}
