package altsym.structure;

import altsym.chain.Element;
import altsym.chain.Window;
import altsym.group.Cancellation;
import altsym.group.Primes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * A level on which the kernel acts by one translation at each node. The factor is a submodule,
 * found by spinning; its generators are the elements added and conjugates of them, never sums.
 */
final class AbelianFactor implements Factor {
  private final Setting setting;
  private final Window window;
  private final int degree;
  private final int prime;
  private final int dimension;
  private final Span span;
  private final List<Element> basis = new ArrayList<>();

  /** The members of the basis of which all others are conjugates. */
  private final List<Element> seeds = new ArrayList<>();

  AbelianFactor(Setting setting, Window window, int degree) {
    this.setting = setting;
    this.window = window;
    this.degree = degree;
    prime = Primes.leastFactor(degree);
    int digits = 0;
    for (int rest = degree; rest > 1; rest /= prime) {
      digits++;
    }
    dimension = digits * (window.size() / degree);
    span = Span.empty(prime, dimension);
  }

  private int[] vector(Element element) {
    int[] vector = new int[dimension];
    int filled = 0;
    for (int origin = window.start(); origin < window.end(); origin += degree) {
      int shift = element.image(origin) - origin;
      for (int rest = degree; rest > prime; rest /= prime, shift /= prime) {
        vector[filled++] = shift % prime;
      }
      vector[filled++] = shift;
    }
    return vector;
  }

  @Override
  public Window window() {
    return window;
  }

  @Override
  public BigInteger order() {
    return BigInteger.valueOf(prime).pow(basis.size());
  }

  @Override
  public int count() {
    return basis.size();
  }

  @Override
  public boolean isFull() {
    return basis.size() == dimension;
  }

  @Override
  public boolean isAlwaysNormal() {
    return true;
  }

  @Override
  public Element reduce(Element element) {
    int[] exponents = span.cancelling(vector(element)).orElse(new int[0]);
    Element siftee = element;
    for (int index = 0; index < exponents.length; index++) {
      siftee = siftee.timesPower(basis.get(index), exponents[index]);
    }
    return siftee;
  }

  @Override
  public void add(Element siftee) {
    int next = basis.size();
    include(siftee);
    seeds.add(basis.get(next));
    for (; next < basis.size() && !isFull(); next++) {
      Cancellation.check();
      for (Element generator : setting.group.generators()) {
        include(basis.get(next).conjugate(generator));
      }
    }
  }

  private void include(Element element) {
    if (span.add(vector(element))) {
      basis.add(element.named());
    }
  }

  @Override
  public List<Element> generators() {
    return basis;
  }

  @Override
  public boolean visitRelators(
      boolean all, UnaryOperator<Element> view, Predicate<Element> visitor) {
    List<Element> leading = all ? basis : seeds;
    for (int index = 0; index < leading.size(); index++) {
      Element element = view.apply(leading.get(index));
      if (!visitor.test(element.timesPower(element, prime - 1))) {
        return false;
      }
      for (Element other : basis.subList(index + 1, basis.size())) {
        if (!visitor.test(element.commutator(other))) {
          return false;
        }
      }
    }
    return true;
  }
}
