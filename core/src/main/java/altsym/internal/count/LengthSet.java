package altsym.internal.count;

import altsym.group.BadInputException;
import altsym.internal.task.Cancellation;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** A set of cycle lengths, perhaps infinite. Degrees whose sets are equal share their work. */
public sealed interface LengthSet {
  /** Returns the members up to a degree. */
  Lengths upTo(int degree);

  /** The lengths that g^p = 1 allows. */
  record Divisors(BigInteger exponent) implements LengthSet {
    public Divisors {
      if (exponent.signum() <= 0) {
        throw new BadInputException("the exponent must be at least 1, not " + exponent);
      }
    }

    @Override
    public Lengths upTo(int degree) {
      BitSet members = new BitSet();
      if (exponent.bitLength() < Long.SIZE) {
        long word = exponent.longValue();
        for (long small = 1; small <= degree && small * small <= word; small++) {
          if (word % small == 0) {
            members.set((int) small);
            members.set((int) (word / small <= degree ? word / small : small));
          }
        }
      } else {
        for (int length = 1; length <= degree; length++) {
          Cancellation.check();
          members.set(length, exponent.mod(BigInteger.valueOf(length)).signum() == 0);
        }
      }
      return new Lengths(degree, members, IntStream.empty());
    }
  }

  /** The multiples of one number that are not multiples of another. */
  record Multiples(int of, long butNotOf) implements LengthSet {
    @Override
    public Lengths upTo(int degree) {
      BitSet members = new BitSet();
      for (int length = of; length <= degree; length += of) {
        members.set(length, length % butNotOf != 0);
      }
      return new Lengths(degree, members, IntStream.of(of, (int) Math.min(butNotOf, degree)));
    }
  }

  /** The union of arithmetic progressions, which may overlap. */
  record Union(List<Progression> progressions) implements LengthSet {
    @Override
    public Lengths upTo(int degree) {
      BitSet members = new BitSet();
      for (Progression each : progressions) {
        int last = Math.min(each.last(), degree);
        if (each.step() == 1 && each.first() <= last) {
          members.set(each.first(), last + 1);
        } else {
          for (int length = each.first(); length <= last; length += each.step()) {
            members.set(length);
          }
        }
      }
      return new Lengths(degree, members, progressions.stream().mapToInt(Progression::step));
    }
  }
}
