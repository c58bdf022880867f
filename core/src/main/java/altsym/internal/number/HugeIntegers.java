package altsym.internal.number;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Products, exact quotients and decimals of integers in nearly linear time. {@link BigInteger}
 * takes time n^1.46 for each, which tells from some ten thousand digits on.
 */
public final class HugeIntegers {
  /**
   * From this many bits on, a transform beats BigInteger, and sooner if it serves many products.
   */
  private static final int TRANSFORM_BITS = 20_000;

  /** Decimals are held five digits at a time, so that no convolution can overflow. */
  private static final int GROUP_DIGITS = 5;

  private static final int GROUP = 100_000;

  /** Pieces of this many bits are left to BigInteger's own conversion. */
  private static final int PIECE_BITS = 2048;

  private HugeIntegers() {}

  /** Returns a b. */
  public static BigInteger multiply(BigInteger a, BigInteger b) {
    return Math.min(a.bitLength(), b.bitLength()) < TRANSFORM_BITS
        ? a.multiply(b)
        : multiply(new BigInteger[][] {{a}}, new BigInteger[][] {{b}})[0][0];
  }

  /**
   * Returns the product of two matrices. Each entry is transformed once, and zeros cost nothing.
   */
  public static BigInteger[][] multiply(BigInteger[][] a, BigInteger[][] b) {
    int leftBits = mostBits(a);
    int rightBits = mostBits(b);
    if ((long) Math.min(leftBits, rightBits) * b.length < TRANSFORM_BITS) {
      return schoolbook(a, b);
    }
    // A coefficient is a sum of products of two digits; their number is generously bounded.
    long products = (Math.min(leftBits, rightBits) / 10 + 1L) * b.length;
    int width = (Convolution.BITS - BigInteger.valueOf(products).bitLength()) / 2;
    Convolution convolution = new Convolution(leftBits / width + rightBits / width + 1);
    long[][][] right = new long[b.length][][];
    Arrays.setAll(right, k -> transforms(b[k], width, convolution));
    BigInteger[][] product = new BigInteger[a.length][b[0].length];
    for (int i = 0; i < a.length; i++) {
      long[][] left = transforms(a[i], width, convolution);
      for (int j = 0; j < b[0].length; j++) {
        long[] sum = {};
        for (int k = 0; k < b.length; k++) {
          if (left[k].length > 0 && right[k][j].length > 0) {
            sum = sum.length > 0 ? sum : convolution.zero();
            Convolution.addProduct(sum, left[k], right[k][j]);
          }
        }
        product[i][j] =
            sum.length > 0 ? carried(convolution.coefficients(sum), width) : BigInteger.ZERO;
      }
    }
    return product;
  }

  private static int mostBits(BigInteger[][] matrix) {
    int most = 0;
    for (BigInteger[] row : matrix) {
      for (BigInteger entry : row) {
        most = Math.max(most, entry.bitLength());
      }
    }
    return most;
  }

  private static BigInteger[][] schoolbook(BigInteger[][] a, BigInteger[][] b) {
    BigInteger[][] product = new BigInteger[a.length][b[0].length];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < b[0].length; j++) {
        product[i][j] = BigInteger.ZERO;
        for (int k = 0; k < b.length; k++) {
          product[i][j] = product[i][j].add(a[i][k].multiply(b[k][j]));
        }
      }
    }
    return product;
  }

  /** Returns the transform of each number; that of 0 is empty. */
  private static long[][] transforms(BigInteger[] numbers, int width, Convolution convolution) {
    long[][] transforms = new long[numbers.length][0];
    for (int i = 0; i < numbers.length; i++) {
      if (numbers[i].signum() != 0) {
        transforms[i] = convolution.transform(digits(numbers[i], width));
      }
    }
    return transforms;
  }

  /** Returns the digits in base 2^width from the lowest, each with the sign of the number. */
  private static long[] digits(BigInteger number, int width) {
    byte[] bytes = number.abs().toByteArray();
    long[] digits = new long[number.bitLength() / width + 1];
    long pending = 0;
    for (int i = 0, bits = 0, next = bytes.length - 1; i < digits.length; i++, bits -= width) {
      for (; bits < width && next >= 0; bits += Byte.SIZE) {
        pending |= Byte.toUnsignedLong(bytes[next--]) << bits;
      }
      digits[i] = number.signum() * (pending & ((1L << width) - 1));
      pending >>>= width;
    }
    return digits;
  }

  /** Returns the value at 2^width of a polynomial whose coefficients have any sign. */
  private static BigInteger carried(long[] coefficients, int width) {
    byte[] bytes =
        new byte[(int) ((long) coefficients.length * width / Byte.SIZE) + 2 * Long.BYTES];
    long carry = 0;
    long pending = 0;
    for (int i = 0, bits = 0, next = bytes.length - 1; next >= 0; i++) {
      carry += i < coefficients.length ? coefficients[i] : 0;
      pending |= (carry & ((1L << width) - 1)) << bits;
      carry >>= width;
      for (bits += width; bits >= Byte.SIZE && next >= 0; bits -= Byte.SIZE) {
        bytes[next--] = (byte) pending;
        pending >>>= Byte.SIZE;
      }
    }
    return new BigInteger(bytes);
  }

  /**
   * Returns a / b, where b is positive and divides a, from the inverse of b modulo a power of 2.
   */
  public static BigInteger exactQuotient(BigInteger a, BigInteger b) {
    if (b.bitLength() < TRANSFORM_BITS) {
      return a.divide(b);
    }
    int twos = b.getLowestSetBit();
    int bits = Math.max(1, a.bitLength() - b.bitLength() + 2);
    BigInteger quotient =
        low(multiply(low(a.abs().shiftRight(twos), bits), inverse(b.shiftRight(twos), bits)), bits);
    return a.signum() < 0 ? quotient.negate() : quotient;
  }

  /** Returns the inverse of an odd number modulo 2^bits. Newton's step doubles the bits. */
  private static BigInteger inverse(BigInteger odd, int bits) {
    if (bits == 1) {
      return BigInteger.ONE;
    }
    int known = (bits + 1) / 2;
    BigInteger part = low(odd, bits);
    BigInteger half = inverse(part, known);
    BigInteger error = low(multiply(part, half), bits).shiftRight(known);
    return low(half.subtract(multiply(half, error).shiftLeft(known)), bits);
  }

  /** Returns a number modulo 2^bits. */
  private static BigInteger low(BigInteger number, int bits) {
    return number.subtract(number.shiftRight(bits).shiftLeft(bits));
  }

  /** Returns a power by squaring. */
  public static BigInteger power(BigInteger base, int exponent) {
    if (exponent == 0) {
      return BigInteger.ONE;
    }
    BigInteger half = power(base, exponent / 2);
    return exponent % 2 == 0 ? multiply(half, half) : multiply(half, half).multiply(base);
  }

  /** Returns what {@link BigInteger#toString()} does. Halves are joined in decimal arithmetic. */
  public static String decimal(BigInteger number) {
    if (number.bitLength() < TRANSFORM_BITS) {
      return number.toString();
    }
    List<long[]> pieces = new ArrayList<>();
    addPieces(number.abs(), number.bitLength() / PIECE_BITS + 1, pieces);
    long[] shift = groups(BigInteger.ONE.shiftLeft(PIECE_BITS));
    while (pieces.size() > 1) {
      Convolution convolution = new Convolution(2 * shift.length);
      long[] factor = convolution.transform(shift);
      List<long[]> joined = new ArrayList<>();
      for (int i = 0; i < pieces.size(); i += 2) {
        joined.add(
            i + 1 == pieces.size()
                ? pieces.get(i)
                : productPlus(
                    convolution.transform(pieces.get(i + 1)), factor, pieces.get(i), convolution));
      }
      pieces = joined;
      shift = pieces.size() > 1 ? productPlus(factor, factor, new long[0], convolution) : shift;
    }
    long[] groups = pieces.get(0);
    StringBuilder text =
        new StringBuilder(number.signum() < 0 ? "-" : "").append(groups[groups.length - 1]);
    for (int i = groups.length - 2; i >= 0; i--) {
      text.append(Long.toString(GROUP + groups[i]), 1, 1 + GROUP_DIGITS);
    }
    return text.toString();
  }

  private static void addPieces(BigInteger number, int count, List<long[]> pieces) {
    if (count == 1) {
      pieces.add(groups(number));
    } else {
      addPieces(low(number, count / 2 * PIECE_BITS), count / 2, pieces);
      addPieces(number.shiftRight(count / 2 * PIECE_BITS), count - count / 2, pieces);
    }
  }

  /** Returns the groups of decimal digits, from the lowest. */
  private static long[] groups(BigInteger number) {
    String digits = number.toString();
    long[] groups = new long[(digits.length() + GROUP_DIGITS - 1) / GROUP_DIGITS];
    for (int i = 0, end = digits.length(); end > 0; i++, end -= GROUP_DIGITS) {
      groups[i] = Integer.parseInt(digits, Math.max(0, end - GROUP_DIGITS), end, 10);
    }
    return groups;
  }

  /** Returns the groups of a b + c, where a and b are transforms and c is less than b. */
  private static long[] productPlus(long[] a, long[] b, long[] c, Convolution convolution) {
    long[] sum = convolution.zero();
    Convolution.addProduct(sum, a, b);
    convolution.coefficients(sum);
    int length = 1;
    long carry = 0;
    for (int i = 0; i < sum.length; i++) {
      carry += sum[i] + (i < c.length ? c[i] : 0);
      sum[i] = carry % GROUP;
      carry /= GROUP;
      length = sum[i] == 0 ? length : i + 1;
    }
    return Arrays.copyOf(sum, length);
  }
}
