package altsym.internal.structure.factor;

import altsym.internal.chain.Element;
import altsym.internal.group.Word;
import altsym.internal.structure.domain.StructureDomain;
import altsym.structure.Method;
import altsym.structure.Presentation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Writes down the presentation of Theorem 1.1(e) of Babai, Luks and Seress: the generators of all
 * factors, each factor's relators, and the conjugates of each generator by those of earlier
 * factors, every one followed by the word that sifts it to the identity.
 */
public final class Presenter {
  private Presenter() {}

  /** Returns a presentation of a group of known order. */
  public static Presentation present(
      StructureDomain domain, BigInteger order, Method method, long seed) {
    NormalSeries series = NormalSeries.withOwnPoints(domain, List.of(), order, method, seed);
    List<Word> relators = new ArrayList<>();
    List<Element> symbols = new ArrayList<>();
    for (Factor factor : series.factors) {
      List<Element> own = factor.symbols();
      factor.visitRelators(
          true, UnaryOperator.identity(), each -> relators.add(series.relator(each)));
      for (Element symbol : own) {
        symbols.forEach(earlier -> relators.add(series.relator(symbol.conjugate(earlier))));
      }
      symbols.addAll(own);
    }
    return new Presentation(
        symbols.stream().map(series::ownPart).toList(),
        Word.program(symbols.stream().map(Element::word).toList(), relators));
  }
}
