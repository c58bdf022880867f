package altsym.format;

import altsym.internal.format.value.Fields;
import altsym.internal.format.value.GeneratorList;
import altsym.internal.format.value.ReadContext;
import altsym.internal.format.value.Shape;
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

  MatrixInput(MatrixGroup group, Provenance provenance) {
    super(provenance);
    this.group = group;
  }

  static MatrixInput settle(GeneratorList list, Shape shape) {
    ReadContext.requireRoom((long) shape.dimension() * shape.dimension(), list.start);
    List<Matrix> generators =
        list.generators.stream()
            .map(generator -> Fields.embed(GeneratorList.invertible(generator), shape.field()))
            .toList();
    return new MatrixInput(
        MatrixGroup.ofInvertible(shape.field(), shape.dimension(), generators),
        Provenance.of(list));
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
    GeneratorList list = gatherElements(sources, false, shape, false);
    list.notes.forEach(notes);
    return list.elements().stream()
        .map(element -> shape.fit(GeneratorList.invertible(element), element.place()))
        .toList();
  }
}
