package altsym.matrix;

import java.util.Arrays;

/** The kernel in plain Java: sums of rows, in loops that the compiler vectorises by itself. */
final class PlainKernel implements Kernel {
  @Override
  public String name() {
    return "plain";
  }

  @Override
  public short[] multiply(int prime, Rows left, Rows right) {
    int[][] rows = right.toArrays();
    short[] product = new short[left.count() * right.stride];
    int[] sum = new int[right.width()];
    Residues residues = new Residues(prime);
    for (int row = 0; row < left.count(); row++) {
      Arrays.fill(sum, 0);
      int pending = 0;
      for (int inner = 0; inner < rows.length; inner++) {
        int factor = left.entry(row, inner);
        if (factor != 0) {
          if (pending++ == residues.termsWithoutOverflow()) {
            residues.reduce(sum);
            pending = 1;
          }
          Residues.addMultiple(sum, factor, rows[inner]);
        }
      }
      for (int column = 0; column < sum.length; column++) {
        product[row * right.stride + column] = (short) residues.reduce(sum[column]);
      }
    }
    return product;
  }
}
