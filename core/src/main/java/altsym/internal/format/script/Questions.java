package altsym.internal.format.script;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The functions and methods that only ask, print or set up. None of them changes a value or returns
 * a new group, so a script means the same without them. These are the names that are harmless in
 * every system, in lower case and without underscores; a dialect adds those that are only in its
 * own.
 */
final class Questions {
  private static final Pattern FAMILIES =
      Pattern.compile(
          "is(?!omorphi|ometry|otropy).++|(?:has|nr|numberof).++|set(?:name|size|seed|info|verbose|columns|random|is|print|user|assert).*+|.*(?:movedpoints?|lengths)|grouporder|permutationorder");

  private static final Set<String> NAMES =
      Set.of(
          """
          abelianinvariants allblocks arrayform aslist assert base basestabchain
          basicorbits blocks cardinality cayleygraph cayleytable characterdegrees charactertable
          chieffactors classes collected compositionfactors compositionlength conjugacyclasses
          conjugacyclassesrepresentatives contains cosetrank cycleindex cyclestructure
          cyclestructureperm cycletuples cycletype cyclicform degree degreeaction derivedlength
          describe det determinant dimension dimensionofmatrixgroup display domain elements
          enumerator exit exponent factor factoredorder factorial factors factorsint
          fieldofmatrixgroup float format fullcyclicform gcd generate generators generatorsofgroup
          gens genssmall groupelementq groupelements groupgenerators groupid
          groupmultiplicationtable groupname grouporbits identifygroup idgroup idsmallgroup index
          initprinting int inversions irr isomorphismgroups latex lcm len length list listperm
          loadpackage max maximalblocks maximum min minimalblock minimalblocks
          minimalgeneratingset minimum multiplicationtable ngens nilpotencyclassofgroup orbit
          orbitpartition orbits orbitsdomain orbitsperms order parity permcycles permorder permsign
          permutationlist pprint primedivisors primitiveidentification print printf println
          pseudorandom quit random randomelement randomschreier range rankaction recognisegroup
          recognizegroup repr requirepackage runtime schreiersims show sign signature signperm
          size sizesconjugacyclasses sizescreen smallgeneratingset sorted stabchain str string
          stronggens structuredescription sum support trace transitiveidentification transitivity
          transitivitydegree type view
          """
              .strip()
              .split("\\s+", -1));

  private Questions() {}

  static boolean include(String name) {
    String plain = name.toLowerCase(Locale.ROOT).replace("_", "");
    return NAMES.contains(plain) || FAMILIES.matcher(plain).matches();
  }
}
