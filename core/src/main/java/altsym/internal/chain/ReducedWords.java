package altsym.internal.chain;

import altsym.group.BlackBoxGroup;
import altsym.group.Syllable;
import altsym.perm.PermutationGroup;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Words written out, in which neighbours merge and each exponent is as small as its order allows.
 */
final class ReducedWords implements BlackBoxGroup<List<Syllable>> {
  private final long[] orders;

  ReducedWords(PermutationGroup group) {
    BigInteger huge = BigInteger.valueOf(Long.MAX_VALUE);
    orders = group.generators().stream().mapToLong(x -> x.order().min(huge).longValue()).toArray();
  }

  @Override
  public List<List<Syllable>> generators() {
    return IntStream.range(0, orders.length).mapToObj(x -> List.of(new Syllable(x, 1))).toList();
  }

  @Override
  public List<Syllable> identity() {
    return List.of();
  }

  @Override
  public List<Syllable> multiply(List<Syllable> a, List<Syllable> b) {
    List<Syllable> word = new ArrayList<>(a);
    int next = 0;
    while (next < b.size()
        && !word.isEmpty()
        && word.get(word.size() - 1).generator() == b.get(next).generator()) {
      Syllable last = word.remove(word.size() - 1);
      append(word, last.generator(), last.exponent() + b.get(next++).exponent());
    }
    word.addAll(b.subList(next, b.size()));
    return word;
  }

  @Override
  public List<Syllable> invert(List<Syllable> a) {
    List<Syllable> word = new ArrayList<>(a.size());
    for (int index = a.size() - 1; index >= 0; index--) {
      append(word, a.get(index).generator(), -a.get(index).exponent());
    }
    return word;
  }

  private void append(List<Syllable> word, int generator, int exponent) {
    long order = orders[generator];
    long rest = Math.floorMod(exponent, order);
    if (rest != 0) {
      word.add(new Syllable(generator, (int) (rest > order / 2 ? rest - order : rest)));
    }
  }
}
