package altsym.structure;

import altsym.chain.Element;
import altsym.chain.Window;
import altsym.group.Cancellation;
import altsym.group.Word;
import altsym.perm.Images;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;

/**
 * Writes down the presentation of Theorem 1.1(e) of Babai, Luks and Seress: the generators of all
 * factors, each factor's relators, and the conjugates of each generator by those of earlier
 * factors, every one followed by the word that sifts it to the identity.
 */
final class Presenter {
  private final NormalSeries series;
  private final List<Word> relators = new ArrayList<>();

  private Presenter(NormalSeries series) {
    this.series = series;
  }

  static Presentation present(StructureDomain domain, RandomGenerator random) {
    Presenter presenter = new Presenter(NormalSeries.of(domain, true, true, random));
    List<Element> symbols = new ArrayList<>();
    for (Factor factor : presenter.series.factors) {
      List<Element> own = factor.symbols();
      factor.visitRelators(true, UnaryOperator.identity(), presenter::relate);
      for (Element symbol : own) {
        symbols.forEach(earlier -> presenter.relate(symbol.conjugate(earlier)));
      }
      symbols.addAll(own);
    }
    Window ownPoints = new Window(domain.size, presenter.series.setting.degree - domain.size);
    return new Presentation(
        symbols.stream().map(symbol -> Images.wrap(symbol.on(ownPoints))).toList(),
        Word.program(symbols.stream().map(Element::word).toList(), presenter.relators));
  }

  private boolean relate(Element element) {
    Cancellation.check();
    Element siftee = element;
    for (Factor factor : series.factors) {
      siftee = siftee.fixes(factor.window()) ? siftee : factor.reduce(siftee);
    }
    if (!Images.isIdentity(siftee.images())) {
      throw new AssertionError("a member does not sift through a proven series");
    }
    return relators.add(siftee.word());
  }
}
