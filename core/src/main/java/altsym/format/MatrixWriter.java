package altsym.format;

import altsym.group.BadInputException;
import altsym.matrix.FiniteField;
import altsym.matrix.Matrix;
import altsym.matrix.MatrixGroup;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes matrix groups. */
final class MatrixWriter {
  private static final int PACKED_WIDTH = 80;

  private MatrixWriter() {}

  static String write(MatrixInput input, GroupFormat format) {
    MatrixGroup group = input.group();
    List<Matrix> generators = GroupFormat.orIdentity(group);
    return switch (format) {
      case CYCLES, SYMPY ->
          throw new BadInputException(
              "the format " + format + " cannot hold matrices; use gap, magma, meataxe or json");
      case GAP -> "G := Group([" + GroupFormat.lines(generators, input::text) + "]);\n";
      case MAGMA -> magma(group, generators);
      case MEATAXE -> generators.stream().map(MatrixWriter::meatAxe).collect(Collectors.joining());
      case JSON ->
          GroupFormat.json(
              "\"field\": " + group.field().size() + ", \"dimension\": " + group.dimension() + ", ",
              GroupFormat.lines(
                  group.generators(), each -> MatrixInput.rows(each, String::valueOf)));
    };
  }

  private static String magma(MatrixGroup group, List<Matrix> generators) {
    FiniteField field = group.field();
    IntFunction<String> name =
        field.degree() == 1 ? String::valueOf : MatrixInput.powers(field, "0", "w");
    return (field.degree() == 1 ? "F" : "F<w>")
        + " := GF("
        + field.size()
        + ");\n"
        + "G := MatrixGroup<"
        + group.dimension()
        + ", F |"
        + GroupFormat.lines(
            generators,
            each ->
                IntStream.range(0, group.dimension())
                    .mapToObj(row -> MatrixInput.row(each, row, ",", name))
                    .collect(Collectors.joining(",\n   ", "[", "]")))
        + ">;\n";
  }

  static String meatAxe(Matrix matrix) {
    int size = matrix.field().size();
    int dimension = matrix.dimension();
    boolean packed = size <= 9;
    StringBuilder text = new StringBuilder();
    text.append(packed ? "1 " : "6 ").append(size + " " + dimension + " " + dimension + "\n");
    for (int row = 0; row < dimension; row++) {
      for (int column = 1; column <= dimension; column++) {
        text.append(matrix.entry(row, column - 1));
        if (!packed || column % PACKED_WIDTH == 0 || column == dimension) {
          text.append('\n');
        }
      }
    }
    return text.toString();
  }
}
