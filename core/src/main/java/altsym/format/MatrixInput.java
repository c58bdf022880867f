package altsym.format;

import altsym.matrix.FiniteField;
import altsym.matrix.Matrix;
import altsym.matrix.MatrixGroup;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A matrix group as it was read, over the smallest field that its notation names. */
public final class MatrixInput extends GroupInput<Matrix> {
  private final MatrixGroup group;

  MatrixInput(MatrixGroup group, List<String> notes) {
    super(notes);
    this.group = group;
  }

  static MatrixInput settle(Gathered gathered, Shape shape) {
    gathered.reading.reserve((long) shape.dimension() * shape.dimension(), gathered.start);
    List<Matrix> generators =
        gathered.generators.stream()
            .map(generator -> Fields.embed(Gathered.invertible(generator), shape.field()))
            .toList();
    return new MatrixInput(
        MatrixGroup.ofInvertible(shape.field(), shape.dimension(), generators),
        gathered.reading.notes());
  }

  @Override
  public MatrixGroup group() {
    return group;
  }

  /** Every entry names the whole field, so that reading it back does not give a subfield. */
  @Override
  public String text(Matrix element) {
    FiniteField field = element.field();
    if (field.degree() == 1) {
      return rows(element, String::valueOf) + "*Z(" + field.size() + ")^0";
    }
    return rows(element, powers(field, "0*Z(" + field.size() + ")", "Z(" + field.size() + ")"));
  }

  /** Returns names for the elements of a field, as powers of its generator. */
  static IntFunction<String> powers(FiniteField field, String zero, String generator) {
    int[] logarithms = new int[field.size()];
    for (int i = 0, power = 1; i < field.size() - 1; i++) {
      logarithms[power] = i;
      power = field.multiply(power, field.primitiveElement());
    }
    return element -> element == 0 ? zero : generator + "^" + logarithms[element];
  }

  static String rows(Matrix matrix, IntFunction<String> name) {
    return IntStream.range(0, matrix.dimension())
        .mapToObj(row -> "[" + row(matrix, row, ",", name) + "]")
        .collect(Collectors.joining(",", "[", "]"));
  }

  static String row(Matrix matrix, int row, String separator, IntFunction<String> name) {
    return IntStream.range(0, matrix.dimension())
        .mapToObj(column -> name.apply(matrix.entry(row, column)))
        .collect(Collectors.joining(separator));
  }

  @Override
  public List<Optional<Matrix>> elements(List<Source> sources, Consumer<String> notes) {
    Shape shape = new Shape(group.field(), group.dimension());
    Gathered gathered = new Gathered(sources, shape);
    gathered.reading.notes().forEach(notes);
    return gathered.elements().stream()
        .map(element -> shape.fit(Gathered.invertible(element), element.place()))
        .toList();
  }
}
