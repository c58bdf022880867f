package altsym.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import altsym.batch.BatchJob;
import altsym.batch.Inputs;
import altsym.batch.Query;
import altsym.family.GroupExpression;
import altsym.recognition.Verdict;
import altsym.runner.ThreadCluster;
import altsym.runner.store.Folder;
import altsym.runner.store.Results;
import altsym.runner.store.Summary;
import altsym.runner.work.Job;
import altsym.runner.work.Ranges;
import altsym.sweep.Subject;
import altsym.sweep.Sweep;
import altsym.table.TableJob;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  private static final String MARKUP = "</text></svg><img src=x><b id=injected>";

  /** Lists every fault of layout that the browser can measure. */
  private static final String PROBE =
      """
      <script>
      const faults = [];
      const charts = document.querySelectorAll('figure > svg');
      const meet = (a, b) => a.left < b.right && b.left < a.right && a.top + 2 < b.bottom && b.top + 2 < a.bottom;
      for (const chart of charts) {
        const frame = chart.getBoundingClientRect();
        const texts = [...chart.querySelectorAll('text')];
        if (frame.width < 400 || texts.length < 6) faults.push('bare chart: ' + chart.ariaLabel);
        if (![...chart.querySelectorAll('svg path')].some(p => p.ownerSVGElement != chart && meet(frame, p.getBoundingClientRect())))
          faults.push('no data: ' + chart.ariaLabel);
        texts.forEach((text, i) => {
          const box = text.getBoundingClientRect();
          if (box.left < frame.left - 2 || box.right > frame.right + 2 || box.bottom > frame.bottom + 2) faults.push('cut: ' + text.textContent);
          if (texts.slice(0, i).some(other => meet(box, other.getBoundingClientRect()))) faults.push('overlap: ' + text.textContent);
        });
      }
      if (document.querySelector('#injected, img')) faults.push('a name became markup');
      if (document.body.children[1].className != 'conclusion bad') faults.push('no conclusion first');
      if (document.documentElement.scrollWidth > innerWidth) faults.push('too wide');
      document.body.textContent = charts.length + ' charts, faults: [' + faults + ']';
      </script>
      """;

  @TempDir private static Path scratch;
  private static String page;

  private static Folder folder(Path path) {
    return Folder.open(path.toString(), Map.of());
  }

  @BeforeAll
  static void reportOnEveryJob() throws Exception {
    Path list = scratch.resolve("list.jsonl");
    Files.writeString(
        list, "{\"name\":\"" + MARKUP + "\",\"group\":\"(1,\"}\n{\"group\":\"Sym(9)\"}\n");
    List<Subject> subjects =
        List.of(
            Subject.of(GroupExpression.parse("Sym(n)")),
            new Subject(
                MARKUP,
                List.of(MARKUP),
                GroupExpression.parse("Alt(9)").build(0, 0),
                Verdict.ALTERNATING));
    List<Job> jobs =
        List.of(
            new Sweep()
                .groups(subjects)
                .degrees(Ranges.of(6, 15))
                .algorithms("giant-classic")
                .epsilons(0.3, 1e-6)
                .trials(200)
                .job(),
            TableJob.proportions(Ranges.of(5, 300), true),
            TableJob.counts(Ranges.of(1, 30), List.of(BigInteger.TWO, BigInteger.TEN)),
            new BatchJob(
                new Inputs(List.of(folder(list)), folder(scratch.resolve("unused"))),
                new Query(Query.Task.GIANT, 0.01, null, false),
                Duration.ofMinutes(10)));
    List<Summary> summaries = new ArrayList<>();
    for (Job job : jobs) {
      summaries.add(
          Reports.summarise(ThreadCluster.run(job, scratch.resolve("run" + summaries.size()))));
    }
    Reports.write(summaries, folder(scratch));
    page = Files.readString(scratch.resolve(Reports.FILE));
  }

  @Test
  void pageFetchesNothingAndNamesStayText() {
    for (String forbidden :
        List.of("<script", "<link", "<img", "href", "url(", "NaN", "Infinity")) {
      assertFalse(page.contains(forbidden), forbidden);
    }
    assertTrue(page.contains("&lt;b id=injected&gt;") && page.contains("altsym replay"));
  }

  @Test
  void browserLaysItOutWithoutFault(@TempDir Path files) throws Exception {
    Optional<Browser> browser = Browser.find();
    assertTrue(browser.isPresent() || !"true".equals(System.getenv("CI")), "CI needs chromium");
    assumeTrue(browser.isPresent(), "chromium is not on PATH");
    Path probed = files.resolve("probed.html");
    // The page's own policy forbids all scripts, the probe too.
    Files.writeString(
        probed,
        page.replaceFirst("<meta http-equiv[^>]*>", "").replace("</body>", PROBE + "</body>"));
    String document = browser.get().load(probed, files);
    assertEquals("10 charts, faults: []", document.replaceAll("(?s).*<body>|\\s*</body>.*", ""));
  }

  @Test
  void runWithNoPieceLeftStillHasAPage() throws Exception {
    for (int run = 0; run < 4; run++) {
      Path copy = Files.createDirectory(scratch.resolve("empty" + run));
      Files.copy(scratch.resolve("run" + run + "/manifest.json"), copy.resolve("manifest.json"));
      Reports.write(List.of(Reports.summarise(Results.open(folder(copy)))), folder(copy));
      assertTrue(Files.readString(copy.resolve(Reports.FILE)).contains("unfinished: 0 of"));
    }
  }

  @Test
  void logarithmicAxisPutsPowersOfTenEvenly() {
    Ruler ruler =
        new Ruler(
            new Chart.Axis("", Chart.Scale.LOGARITHMIC), DoubleStream.of(0, 1e-6, 1e-2), 0, 108);
    assertEquals(4, ruler.place(1e-6), 1e-9);
    assertEquals(54, ruler.place(1e-4), 1e-9);
    assertEquals(
        List.of("−6", "−5", "−4", "−3", "−2"),
        ruler.ticks().stream().map(Ruler.Tick::exponent).filter(text -> !text.isEmpty()).toList());
  }

  @Test
  void slopeOfAPowerLawIsItsExponent() {
    assertEquals(
        2.5,
        SweepCharts.slope(
            Stream.of(2, 5, 40).map(n -> new Chart.Point(n, 7 * Math.pow(n, 2.5))).toList()),
        1e-9);
  }
}
