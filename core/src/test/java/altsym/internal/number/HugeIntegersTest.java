package altsym.internal.number;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class HugeIntegersTest {
  private final Random random = new Random(4);

  /** All ones make the greatest coefficients, and a power of 2 the longest carries. */
  private BigInteger number(int mostBits) {
    int bits = random.nextBoolean() ? random.nextInt(mostBits) : Integer.highestOneBit(mostBits);
    BigInteger power = BigInteger.ONE.shiftLeft(bits);
    BigInteger size =
        List.of(new BigInteger(bits, random), power, power.subtract(BigInteger.ONE))
            .get(random.nextInt(3));
    return random.nextBoolean() ? size : size.negate();
  }

  @Test
  void agreesWithBigInteger() {
    for (int trial = 0; trial < 40; trial++) {
      BigInteger a = number(100_000);
      BigInteger b = number(100_000);
      BigInteger product = a.multiply(b);
      assertEquals(product, HugeIntegers.multiply(a, b));
      assertEquals(a.toString(), HugeIntegers.decimal(a));
      assertEquals(a, HugeIntegers.exactQuotient(a.multiply(b.abs()), b.abs()));
    }
    assertEquals(BigInteger.ZERO, HugeIntegers.exactQuotient(BigInteger.ZERO, BigInteger.TEN));
  }

  @Test
  void carriesThroughLongRunsOfDigits() {
    BigInteger power = HugeIntegers.power(BigInteger.TEN, 200_000);
    assertEquals("1" + "0".repeat(200_000), HugeIntegers.decimal(power));
    assertEquals("9".repeat(200_000), HugeIntegers.decimal(power.subtract(BigInteger.ONE)));
    int bits = 3_000_000;
    BigInteger ones = BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
    assertEquals(ones.shiftLeft(bits).subtract(ones), HugeIntegers.multiply(ones, ones));
  }

  @Test
  void multipliesMatricesWithZeros() {
    BigInteger[][] a = new BigInteger[2][3];
    BigInteger[][] b = new BigInteger[3][2];
    for (BigInteger[] row : List.of(a[0], a[1], b[0], b[1], b[2])) {
      Arrays.setAll(row, i -> random.nextInt(4) == 0 ? BigInteger.ZERO : number(40_000));
    }
    BigInteger[][] product = HugeIntegers.multiply(a, b);
    for (int i = 0; i < 2; i++) {
      for (int j = 0; j < 2; j++) {
        assertEquals(
            a[i][0].multiply(b[0][j]).add(a[i][1].multiply(b[1][j])).add(a[i][2].multiply(b[2][j])),
            product[i][j]);
      }
    }
  }
}
