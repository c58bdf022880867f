package altsym.peers;

import altsym.runner.text.Text;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The speed-ups over some cases. One against a peer that was stopped counts at its lower bound. */
final class Ratios {
  private final String title;
  private final List<Double> logarithms = new ArrayList<>();

  private String weakest = "";

  Ratios(String title) {
    this.title = title;
  }

  void add(String name, Timing peer, Timing ours) {
    if (!peer.failed()) {
      double logarithm = Math.log(peer.seconds() / ours.seconds());
      weakest = logarithms.stream().allMatch(other -> other > logarithm) ? name : weakest;
      logarithms.add(logarithm);
    }
  }

  @Override
  public String toString() {
    DoubleSummaryStatistics all = logarithms.stream().mapToDouble(x -> x).summaryStatistics();
    return logarithms.isEmpty()
        ? title + ": no case"
        : "%s: %s, geometric mean %s, least %s, for %s"
            .formatted(
                title,
                Text.count(all.getCount(), "case"),
                Text.number(Math.exp(all.getAverage())),
                Text.number(Math.exp(all.getMin())),
                weakest);
  }
}
