package altsym.structure;

import java.math.BigInteger;
import java.util.List;

/** One method's answers about one group. Arguments have been checked, and points are distinct. */
interface Oracle {
  BigInteger order();

  boolean contains(int[] permutation);

  Chain chain(int[] basePrefix);

  Subgroup stabiliser(int[] points);

  Subgroup normalClosure(List<int[]> elements);

  /** Returns the structure domain with its series. */
  Solution solution();
}
