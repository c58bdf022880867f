package altsym.peers;

import altsym.runner.text.Text;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The speed-ups over some cases. One against a peer that was stopped counts at its lower bound. */
final class Ratios {
  private final String title;
  private final List<Double> logarithms = new ArrayList<>();

  Ratios(String title) {
    this.title = title;
  }

  void add(Timing peer, Timing ours) {
    if (!peer.failed()) {
      logarithms.add(Math.log(peer.seconds() / ours.seconds()));
    }
  }

  @Override
  public String toString() {
    DoubleSummaryStatistics all = logarithms.stream().mapToDouble(x -> x).summaryStatistics();
    return logarithms.isEmpty()
        ? title + ": no case"
        : "%s: %s, geometric mean %s, least %s"
            .formatted(
                title,
                Text.count(all.getCount(), "case"),
                Text.number(Math.exp(all.getAverage())),
                Text.number(Math.exp(all.getMin())));
  }
}
