package altsym.cli.structure;

import altsym.format.PermutationInput;
import altsym.group.BadInputException;
import altsym.internal.format.text.Place;
import altsym.internal.format.value.PointNames;
import java.util.List;
import java.util.stream.Collectors;

/** The points that an option names, and the group on enough points for them. */
final class Points {
  final PermutationInput input;
  final int[] points;

  /**
   * Takes the values of the option, each a list. A number in a gap of the group is a fixed point.
   */
  Points(PermutationInput group, List<String> lists) {
    List<Integer> labels =
        lists.stream()
            .flatMap(list -> PointNames.split(list).stream())
            .filter(name -> !name.isEmpty())
            .map(name -> label(group, name))
            .toList();
    input = group.including(labels);
    points = labels.stream().mapToInt(label -> input.point(label).orElseThrow()).toArray();
  }

  private static int label(PermutationInput group, String name) {
    if (!group.hasNamedPoints() && PointNames.isInteger(name)) {
      return Integer.parseInt(name);
    }
    return group.label(
        group
            .pointNamed(name)
            .orElseThrow(() -> new BadInputException("there is no point " + Place.quote(name))));
  }

  /** Returns a point as JSON has it: an integer, or else a string. */
  static Object json(PermutationInput input, int point) {
    if (!input.hasNamedPoints()) {
      return input.label(point);
    }
    String name = input.name(point);
    return PointNames.isInteger(name) ? Integer.valueOf(name) : PointNames.unquoted(name);
  }

  static List<Object> json(PermutationInput input, List<Integer> points) {
    return points.stream().map(point -> json(input, point)).toList();
  }

  static String plain(PermutationInput input, List<Integer> points) {
    return points.stream().map(input::name).collect(Collectors.joining(", ", "[", "]"));
  }
}
