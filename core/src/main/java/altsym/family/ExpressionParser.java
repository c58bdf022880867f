package altsym.family;

import altsym.group.BadInputException;
import altsym.internal.group.ArithmeticParser;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;

/** Turns the text of an expression into a function from n to a recipe, by recursive descent. */
final class ExpressionParser extends ArithmeticParser {
  static final List<String> NAMES =
      List.of(
          "Sym",
          "Alt",
          "Cyclic",
          "Mathieu",
          "PSL2",
          "linear",
          "sets",
          "wreath",
          "power",
          "direct",
          "diagonal",
          "matrices",
          "deleted",
          "spin",
          "spinminus",
          "scalars",
          "vectors",
          "scramble");

  private static final int MAX_LENGTH = 4096;

  private boolean usesSeed;

  ExpressionParser(String text) {
    super(text);
  }

  IntFunction<Recipe> parse() {
    if (text().length() > MAX_LENGTH) {
      throw new BadInputException("it is longer than the limit of " + MAX_LENGTH + " characters");
    }
    IntFunction<Recipe> group = group();
    expectEnd();
    return group;
  }

  boolean usesSeed() {
    return usesSeed;
  }

  private IntFunction<Recipe> group() {
    String name = word();
    if (NAMES.stream().noneMatch(name::equalsIgnoreCase)) {
      rewind(position() - name.length());
      throw expected("one of " + String.join(", ", NAMES));
    }
    expect("(");
    enter();
    IntFunction<Recipe> group =
        switch (name.toLowerCase(Locale.ROOT)) {
          case "sym" -> ofNumber(NamedGroups::symmetric);
          case "alt" -> ofNumber(NamedGroups::alternating);
          case "cyclic" -> ofNumber(NamedGroups::cyclic);
          case "mathieu" -> ofNumber(NamedGroups::mathieu);
          case "psl2" -> ofNumber(NamedGroups::projective);
          case "linear" -> linear();
          case "vectors" -> ofGroup(LinearGroups::onVectors);
          case "sets" -> ofGroupAndNumber(Subsets::of);
          case "diagonal" -> ofGroupAndNumber(Products::diagonal);
          case "matrices" -> ofGroupAndNumber(Modules::permutation);
          case "deleted" -> ofGroupAndNumber(Modules::deleted);
          case "spin" -> ofGroupAndNumber(DoubleCovers::plus);
          case "spinminus" -> ofGroupAndNumber(DoubleCovers::minus);
          case "scalars" -> ofGroupAndNumber(Modules::withScalars);
          case "wreath" -> ofTwoGroups(Products::wreath);
          case "power" -> ofTwoGroups(Products::power);
          case "direct" -> ofTwoGroups(Products::direct);
          default -> scrambled();
        };
    leave();
    expect(")");
    return group;
  }

  private IntFunction<Recipe> ofNumber(LongFunction<Recipe> construction) {
    IntToLongFunction number = sum();
    return n -> construction.apply(number.applyAsLong(n));
  }

  private IntFunction<Recipe> ofGroupAndNumber(BiFunction<Recipe, Long, Recipe> construction) {
    IntFunction<Recipe> group = group();
    expect(",");
    IntToLongFunction number = sum();
    return n -> construction.apply(group.apply(n), number.applyAsLong(n));
  }

  private IntFunction<Recipe> ofTwoGroups(BinaryOperator<Recipe> construction) {
    IntFunction<Recipe> first = group();
    expect(",");
    IntFunction<Recipe> second = group();
    return n -> construction.apply(first.apply(n), second.apply(n));
  }

  private IntFunction<Recipe> ofGroup(UnaryOperator<Recipe> construction) {
    IntFunction<Recipe> group = group();
    return n -> construction.apply(group.apply(n));
  }

  private IntFunction<Recipe> linear() {
    IntToLongFunction dimension = sum();
    expect(",");
    IntToLongFunction fieldSize = sum();
    return n -> LinearGroups.general(dimension.applyAsLong(n), fieldSize.applyAsLong(n));
  }

  private IntFunction<Recipe> scrambled() {
    usesSeed = true;
    return ofGroup(Scrambler::of);
  }
}
