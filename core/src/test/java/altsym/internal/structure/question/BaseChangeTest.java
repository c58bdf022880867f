package altsym.internal.structure.question;

import static org.junit.jupiter.api.Assertions.assertEquals;

import altsym.Altsym;
import altsym.Examples;
import altsym.internal.number.Primes;
import altsym.perm.PermutationGroup;
import altsym.structure.Method;
import org.junit.jupiter.api.Test;

class BaseChangeTest {
  /**
   * Constant numbers keep product replacement on two slots, so that no pool generates the group.
   */
  @Test
  void endsWhateverTheNumbersAre() {
    PermutationGroup group = Examples.adjacentTranspositions(30);
    BaseChange change =
        new BaseChange(group, group, Primes.factorial(30), new int[] {4, 9}, Method.BLS, () -> 0);
    assertEquals(Primes.factorial(30), change.chain().order());
    assertEquals(Primes.factorial(28), Altsym.analyse(change.stabiliser().group()).order());
  }
}
