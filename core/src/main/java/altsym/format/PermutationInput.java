package altsym.format;

import altsym.group.BadInputException;
import altsym.group.Internal;
import altsym.internal.format.text.Place;
import altsym.internal.format.value.Extent;
import altsym.internal.format.value.GeneratorList;
import altsym.internal.format.value.Labels;
import altsym.internal.format.value.PointNames;
import altsym.internal.format.value.SparsePermutation;
import altsym.internal.format.value.Value;
import altsym.internal.format.value.Value.Located;
import altsym.perm.Images;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A permutation group with the labels that its input gave to the points. The group acts on 0 to
 * degree − 1, which stand for the labels in increasing order.
 *
 * <p>If some point is a negative number, a string or a tuple, the points have {@link #name}s, and
 * their labels are 1 to the degree: first the numbers by size, then the other names.
 */
public final class PermutationInput extends GroupInput<Permutation> {
  private final PermutationGroup group;
  private final Labels labels;
  private final int origin;

  /** The names of the points in their order; empty if each is known by its label. */
  private final List<String> names;

  PermutationInput(PermutationGroup group, Labels labels, int origin, Provenance provenance) {
    this(group, labels, origin, List.of(), provenance);
  }

  private PermutationInput(
      PermutationGroup group,
      Labels labels,
      int origin,
      List<String> names,
      Provenance provenance) {
    super(provenance);
    this.group = group;
    this.labels = labels;
    this.origin = origin;
    this.names = names;
  }

  static PermutationInput settle(GeneratorList list, boolean zeroBased) {
    if (list.hasNamedPoints()) {
      return settleNamed(list);
    }
    Place place = list.start;
    Extent extent = list.extent;
    if (zeroBased && extent.origin() == 1) {
      throw place.refuse("these points count from 1, so --zero-based does not apply");
    }
    int origin = zeroBased || extent.origin() == 0 ? 0 : 1;
    extent = new Extent(origin, extent.greatest(), extent.claim(), extent.domain());
    int span = Extent.checkedPoint(Math.max(0, extent.greatest() + 1 - origin), place);
    Labels labels =
        extent.declaresPoints() && extent.domain() == null
            ? Labels.range(origin, span)
            : list.mentionedPoints();
    // Even a group that moves nothing has a point.
    labels = labels.size() == 0 ? Labels.range(origin, 1) : labels;
    List<Permutation> generators = new ArrayList<>();
    for (Located generator : list.generators) {
      generators.add(((SparsePermutation) generator.value()).on(labels));
    }
    return new PermutationInput(
        PermutationGroup.of(labels.size(), generators), labels, origin, Provenance.of(list));
  }

  private static PermutationInput settleNamed(GeneratorList list) {
    Labels read = list.mentionedPoints();
    int degree = Extent.checkedPoint(read.size(), list.start);
    List<String> names =
        IntStream.range(0, degree)
            .mapToObj(rank -> list.pointNames.name(read.label(rank)))
            .sorted(PointNames.ORDER)
            .toList();
    int[] points = new int[degree];
    for (int point = 0; point < degree; point++) {
      points[read.rank(list.pointNames.label(names.get(point)))] = point;
    }
    List<Permutation> generators =
        list.generators.stream()
            .map(
                each ->
                    ((SparsePermutation) each.value())
                        .on(degree, label -> points[read.rank(label)])
                        .orElseThrow())
            .toList();
    return new PermutationInput(
        PermutationGroup.of(degree, generators),
        Labels.range(1, degree),
        1,
        names,
        Provenance.of(list));
  }

  @Override
  public PermutationGroup group() {
    return group;
  }

  /** Tells whether the input counts its points from 0. */
  public boolean zeroBased() {
    return origin == 0;
  }

  /**
   * Returns the input's label for a point of the group.
   *
   * @throws IndexOutOfBoundsException unless 0 ≤ point &lt; degree
   */
  public int label(int point) {
    return labels.label(Objects.checkIndex(point, labels.size()));
  }

  /** Returns the point of the group that has this label, if there is one. */
  public OptionalInt point(int label) {
    int point = labels.rank(label);
    return point < 0 ? OptionalInt.empty() : OptionalInt.of(point);
  }

  /** Tells whether some point is a negative number, a string or a tuple. */
  public boolean hasNamedPoints() {
    return !names.isEmpty();
  }

  /**
   * Returns a point of the group as {@link #text} writes it: 7, -3, 'top' or (0,1).
   *
   * @throws IndexOutOfBoundsException unless 0 ≤ point &lt; degree
   */
  public String name(int point) {
    return hasNamedPoints() ? names.get(point) : String.valueOf(label(point));
  }

  /** Returns the point of the group that has this name, if there is one. Quotes may be left out. */
  public OptionalInt pointNamed(String name) {
    int point = find(name);
    point = point >= 0 ? point : find(PointNames.quoted(name));
    try {
      point = point >= 0 ? point : find(PointNames.parse(name));
    } catch (BadInputException noName) {
      return OptionalInt.empty();
    }
    return point < 0 ? OptionalInt.empty() : OptionalInt.of(point);
  }

  /** Returns the point with exactly this name, or a negative number. */
  private int find(String name) {
    if (hasNamedPoints()) {
      return Collections.binarySearch(names, name, PointNames.ORDER);
    }
    return PointNames.isInteger(name) ? labels.rank(Integer.parseInt(name)) : -1;
  }

  /**
   * Returns the same group with these labels among its points. Where the points are the moved ones,
   * a label between them is a fixed point.
   *
   * @throws BadInputException if a label is below the first possible or above the last
   * @hidden
   */
  @Internal
  public PermutationInput including(List<Integer> wanted) {
    for (int label : wanted) {
      if (label < origin || label - origin >= span()) {
        throw new BadInputException(
            "the point " + label + " is outside " + origin + ".." + (origin + span() - 1));
      }
    }
    if (wanted.stream().allMatch(label -> labels.rank(label) >= 0)) {
      return this;
    }
    Labels more =
        Labels.of(
            IntStream.concat(
                    IntStream.range(0, labels.size()).map(labels::label),
                    wanted.stream().mapToInt(label -> label))
                .toArray());
    List<Permutation> generators =
        group.generators().stream()
            .map(each -> SparsePermutation.of(each, labels, Extent.NONE).on(more))
            .toList();
    return new PermutationInput(
        PermutationGroup.of(more.size(), generators), more, origin, provenance);
  }

  @Override
  public String text(Permutation element) {
    if (!hasNamedPoints()) {
      return cycles(element, origin);
    }
    List<int[]> cycles = Images.cycles(element);
    String text =
        cycles.stream()
            .map(
                cycle ->
                    Arrays.stream(cycle)
                        .mapToObj(names::get)
                        .collect(Collectors.joining(",", "(", ")")))
            .collect(Collectors.joining());
    // On its own, a cycle of tuples would be read as a tuple of generators.
    return text.isEmpty() || (cycles.size() == 1 && text.startsWith("((")) ? text + "()" : text;
  }

  /** Returns the cycles as they are written where points count from {@code first}. */
  String cycles(Permutation element, int first) {
    return element.toString(point -> label(point) - origin + first);
  }

  /** Returns the number of labels from the first possible to the last used; at least 1. */
  int span() {
    return labels.size() == 0 ? 1 : label(labels.size() - 1) + 1 - origin;
  }

  /** Returns the images of all {@link #span} labels, where points count from {@code first}. */
  IntStream images(Permutation element, int first) {
    return IntStream.range(origin, origin + span())
        .map(label -> labels.rank(label) < 0 ? label : label(element.image(labels.rank(label))))
        .map(label -> label - origin + first);
  }

  /** Tells whether the points are all labels from the first possible on, and not only some. */
  boolean hasNoGaps() {
    return span() == labels.size();
  }

  @Override
  public List<Optional<Permutation>> elements(List<Source> sources, Consumer<String> notes) {
    GeneratorList list =
        gatherElements(
            sources, zeroBased(), null, names.stream().anyMatch(name -> name.startsWith("(")));
    Extent extent = list.extent;
    boolean otherOrigin = !hasNamedPoints() && extent.origin() == 1 - origin;
    if (otherOrigin && !extent.declaresPoints()) {
      throw list.start.refuse("there is a point 0, but the points count from 1");
    }
    if (otherOrigin) {
      list.notes.add(
          list.start + ": the point " + extent.origin() + " here is the group's point " + origin);
    }
    int shift = otherOrigin ? origin - extent.origin() : 0;
    IntUnaryOperator rank =
        label -> hasNamedPoints() ? find(list.pointNames.name(label)) : labels.rank(label + shift);
    list.notes.forEach(notes);
    return list.elements().stream()
        .map(element -> Value.require(element, SparsePermutation.class, "a permutation"))
        .map(element -> element.on(labels.size(), rank))
        .toList();
  }
}
