package altsym.format.script;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The functions and methods that only ask, print or set up. None of them changes a value or returns
 * a new group, so a script means the same without them. The systems agree so far on these names
 * that one list serves all, in lower case and without underscores.
 */
final class Questions {
  private static final Pattern FAMILIES =
      Pattern.compile(
          "is(?!omorphi).++|(?:has|nr|numberof).++|set(?:name|size|seed|info|verbose|columns|random|is|print|user|assert).*+|.*(?:movedpoints?|lengths)|grouporder|permutationorder");

  private static final Set<String> NAMES =
      Set.of(
          """
          abelianinvariants allblocks arrayform assert base basestabchain basicorbits blocks
          cardinality charactertable compositionfactors conjugacyclasses contains
          cyclestructure cyclestructureperm cycletuples cycletype cyclicform degree degreeaction
          describe det determinant dimension dimensionofmatrixgroup display domain elements exit
          exponent factor factoredorder factorial factors factorsint fieldofmatrixgroup float format
          generators gens groupelementq groupelements groupgenerators groupid groupname
          grouporbits identifygroup idgroup idsmallgroup index initprinting int len length list
          listperm loadpackage logto maximalblocks minimalblocks ngens orbit orbits order parity
          permcycles permorder permsign permutationlist pprint primitiveidentification print
          printf println quit random randomelement repr runtime schreiersims show sign signature
          signperm size sizescreen sorted str string stronggens structuredescription support
          trace transitiveidentification transitivity transitivitydegree type view
          """
              .strip()
              .split("\\s+", -1));

  private Questions() {}

  static boolean include(String name) {
    String plain = name.toLowerCase(Locale.ROOT).replace("_", "");
    return NAMES.contains(plain) || FAMILIES.matcher(plain).matches();
  }
}
