package altsym.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import altsym.batch.BatchJob;
import altsym.batch.BatchSummary;
import altsym.bench.BenchJob;
import altsym.bench.BenchSummary;
import altsym.bench.CliffSummary;
import altsym.group.BadInputException;
import altsym.runner.store.Folder;
import altsym.runner.store.Machine;
import altsym.runner.store.Manifest;
import altsym.runner.store.Results;
import altsym.runner.store.Summary;
import altsym.runner.text.Text;
import altsym.sweep.SweepJob;
import altsym.sweep.SweepSummary;
import altsym.table.ConditionSummary;
import altsym.table.CountSummary;
import altsym.table.ProportionSummary;
import altsym.table.TableJob;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Knows every job's summary and page, and puts pages together into a report. */
public final class Reports {
  /** The name of the report in a result folder. */
  public static final String FILE = "report.html";

  private static final String GENERATOR = "<meta name=\"generator\" content=\"altsym\">";

  private Reports() {}

  /**
   * Returns the summary of any job's results.
   *
   * @throws BadInputException if this release does not know the job
   */
  public static Summary summarise(Results results) throws IOException {
    String job = results.manifest().job();
    return switch (job) {
      case SweepJob.NAME -> new SweepSummary(results);
      case BatchJob.NAME -> new BatchSummary(results);
      case BenchJob.NAME -> BenchJob.summarise(results);
      case TableJob.NAME -> TableJob.summarise(results);
      default -> throw new BadInputException(results.folder() + " holds an unknown job, " + job);
    };
  }

  private static Page page(Summary summary) {
    if (summary instanceof SweepSummary sweep) {
      return new SweepPage(sweep);
    } else if (summary instanceof BatchSummary batch) {
      return new BatchPage(batch);
    } else if (summary instanceof ProportionSummary proportions) {
      return new ProportionPage(proportions);
    } else if (summary instanceof BenchSummary bench) {
      return new BenchPage(bench);
    } else if (summary instanceof CliffSummary cliffs) {
      return new CliffPage(cliffs);
    } else if (summary instanceof CountSummary counts) {
      return new CountPage(counts);
    } else if (summary instanceof ConditionSummary condition) {
      return new ConditionPage(condition);
    }
    throw new IllegalArgumentException("there is no page for " + summary.getClass());
  }

  /** Writes the report on one run or several into a folder. */
  public static void write(List<Summary> summaries, Folder folder) throws IOException {
    List<Page> pages = summaries.stream().map(Reports::page).toList();
    String title =
        pages.size() == 1 ? pages.get(0).title() : Text.count(pages.size(), "run") + " of altsym";
    Html html = new Html();
    if (pages.size() > 1) {
      overview(html.heading(1, title), summaries, pages);
    }
    for (int i = 0; i < pages.size(); i++) {
      Page page = pages.get(i);
      Results results = summaries.get(i).results();
      html.heading(1, pages.size() == 1 ? title : results.folder() + ": " + page.title());
      html.conclusion(conclusion(page, results));
      page.body(html);
      provenance(html, results);
    }
    folder.write(FILE, document(title, html).getBytes(UTF_8));
  }

  /** Tells whether a folder's {@link #FILE} is absent or altsym's own, and so may be replaced. */
  public static boolean isReplaceable(Folder folder) throws IOException {
    return folder
        .read(FILE)
        .map(bytes -> new String(bytes, UTF_8).contains(GENERATOR))
        .orElse(true);
  }

  private static void overview(Html html, List<Summary> summaries, List<Page> pages) {
    List<String> sentences = new ArrayList<>();
    int troubled = 0;
    for (int i = 0; i < pages.size(); i++) {
      Results results = summaries.get(i).results();
      Conclusion conclusion = conclusion(pages.get(i), results);
      troubled += conclusion.good() ? 0 : 1;
      sentences.add(results.folder() + ": " + conclusion.sentences().get(0));
    }
    sentences.add(
        0,
        troubled == 0
            ? "Every run is complete, and none needs attention."
            : "Attention is needed in " + troubled + " of the " + pages.size() + " runs.");
    html.conclusion(new Conclusion(troubled == 0, sentences));
  }

  private static Conclusion conclusion(Page page, Results results) {
    if (results.isComplete()) {
      return page.conclusion();
    }
    List<String> sentences = new ArrayList<>();
    boolean openEnded =
        results.manifest().quota() != null || results.manifest().items() >= SweepJob.MAX_TRIALS;
    sentences.add(
        "This run is unfinished: %s done. Run its command again to resume it."
            .formatted(
                openEnded
                    ? Text.count(results.items(), "item")
                    : Text.count(results.items())
                        + " of "
                        + Text.count(results.manifest().items(), "item")
                        + " are"));
    if (results.items() > 0) {
      sentences.addAll(page.conclusion().sentences());
    }
    return new Conclusion(false, sentences);
  }

  private static void provenance(Html html, Results results) {
    Manifest manifest = results.manifest();
    Machine machine = manifest.machine();
    html.heading(2, "How it was run")
        .command("altsym " + Text.command(manifest.arguments()))
        .paragraph(
            "altsym %s, seed %s, %s of work on the executors' cores, where the %s matrix kernel was available. The driver: %s, %s, %s, %s."
                .formatted(
                    manifest.version(),
                    manifest.seed(),
                    Text.duration(results.coreSeconds()),
                    results.kernels().isEmpty()
                        ? "unknown"
                        : String.join(" and the ", results.kernels()),
                    machine.processor(),
                    Text.count(machine.cores(), "core"),
                    machine.system(),
                    machine.java()))
        .table(
            2,
            List.of("started", "master", "items found done"),
            manifest.runs().stream()
                .map(run -> List.of(run.started(), run.master(), Text.count(run.foundDone())))
                .toList());
  }

  private static String document(String title, Html body) throws IOException {
    try (InputStream style =
        Objects.requireNonNull(Reports.class.getResourceAsStream("report.css"))) {
      return """
          <!DOCTYPE html>
          <html lang="en">
          <head>
          <meta charset="utf-8">
          <meta name="viewport" content="width=device-width, initial-scale=1">
          <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
          %s
          <title>%s</title>
          <style>
          %s</style>
          </head>
          <body>
          %s</body>
          </html>
          """
          .formatted(
              GENERATOR,
              Html.escape(title),
              new String(style.readAllBytes(), UTF_8),
              body.markup());
    }
  }
}
