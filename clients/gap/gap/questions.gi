# The questions. Permutations travel as altsym's JSON and matrices as MeatAxe text, so that the
# reader has nothing to guess.

# Returns GF(q) as a set, the MeatAxe number of each element, and all numbers as text.
ALTSYM.FieldTable := MemoizePosIntFunction(function(q)
  local elements, numbers;
  elements := ALTSYM.FieldElements(q);
  numbers := List([0 .. q - 1]);
  SortParallel(elements, numbers);
  return rec(elements := Immutable(Set(elements)), numbers := numbers,
    texts := List([0 .. q - 1], number -> Concatenation(String(number), " ")));
end);

ALTSYM.FieldSize := function(G)
  if not (IsFFEMatrixGroup(G) and Size(DefaultFieldOfMatrixGroup(G)) < 2^16) then
    ErrorNoReturn("altsym: <G> must be a group of permutations, or of matrices over a field ",
      "with fewer than 2^16 elements");
  fi;
  return Size(DefaultFieldOfMatrixGroup(G));
end;

# Returns matrices over GF(q) in MeatAxe's mode 1, or mode 6 if an entry may need two digits.
ALTSYM.MeatAxe := function(matrices, q, newline)
  local table, text, x, row, numbers;
  table := ALTSYM.FieldTable(q);
  text := "";
  for x in matrices do
    if q < 10 then Append(text, "1 "); else Append(text, "6 "); fi;
    Append(text, JoinStringsWithSeparator([q, Length(x), Length(x)], " "));
    for row in x do
      if IsPrimeInt(q) then
        numbers := IntVecFFE(row);
      else
        numbers := table.numbers{List(Unpack(row), entry -> PositionSorted(table.elements, entry))};
      fi;
      Append(text, newline);
      if q < 10 then Append(text, "0123456789"{numbers + 1});
      else Append(text, Concatenation(table.texts{numbers + 1})); fi;
    od;
    Append(text, newline);
  od;
  return text;
end;

ALTSYM.Permutations := function(perms, quote)
  return Concatenation("{", quote, "generators", quote, ":[", JoinStringsWithSeparator(
    List(perms, x -> Concatenation(quote, String(x), quote)), ","), "]}");
end;

# Returns an element as an argument of a command, or fail if it is plainly no member.
ALTSYM.Argument := function(G, x)
  local q;
  if IsPermGroup(G) then
    if IsPerm(x) then return ALTSYM.Permutations([x], "\""); fi;
    return fail;
  fi;
  q := ALTSYM.FieldSize(G);
  if IsMatrix(x) and IsElmsColls(FamilyObj(x), FamilyObj(G))
      and DimensionsMat(x) = DimensionsMat(One(G)) and RankMat(x) = Length(x)
      and LogInt(q, Characteristic(x)) mod DegreeFFE(x) = 0 then
    return ALTSYM.MeatAxe([x], q, "\n");
  fi;
  return fail;
end;

# Returns an element from altsym's answer, which is in GAP's own notation.
ALTSYM.Element := function(G, text)
  if IsPermGroup(G) then return EvalString(text); fi;
  return ImmutableMatrix(ALTSYM.FieldSize(G), EvalString(text));
end;

InstallGlobalFunction(AltsymAsk, function(command, G, options...)
  local gens, from, text;
  if not IsGroup(G) then ErrorNoReturn("altsym: <G> must be a group"); fi;
  gens := GeneratorsOfGroup(G);
  if gens = [] then gens := [One(G)]; fi;
  # The text is written as the inside of a JSON string, since escaping it afterwards is slow.
  if IsPermGroup(G) then
    from := "--from=json";
    text := ALTSYM.Permutations(gens, "\\\"");
  else
    from := "--from=meataxe";
    text := ALTSYM.MeatAxe(gens, ALTSYM.FieldSize(G), "\\n");
  fi;
  return ALTSYM.Send([command, "-", from], Concatenation("\"", text, "\""),
    ALTSYM.Options(options, rec()));
end);

InstallGlobalFunction(AltsymGroup, function(text, options...)
  local written, G;
  written := ALTSYM.Send(["write", "-"], ALTSYM.ToJson(CopyToStringRep(text)),
    ALTSYM.Options(options, rec(format := "gap"))).text;
  G := EvalString(written{[PositionSublist(written, "Group(") .. Length(written)]});
  if IsPermGroup(G) then return G; fi;
  return Group(List(GeneratorsOfGroup(G), x -> ImmutableMatrix(ALTSYM.FieldSize(G), x)));
end);

ALTSYM.Verdict := answer ->
  rec(verdict := answer.verdict, degree := answer.degree, reason := answer.reason);

InstallGlobalFunction(AltsymGiant, {G, options...} ->
  ALTSYM.Verdict(AltsymAsk("giant", G, ALTSYM.Options(options, rec()))));

# Returns the homomorphism onto H that a positive answer of `recognise` describes.
ALTSYM.Homomorphism := function(G, H, answer, options, scalars)
  local path, ask, latest, imageOrFail, preimage, hom, kernel;
  path := fail;
  ask := function(command, text)
    local file;
    # Not every caller needs the certificate, so it is made only now. The seed repeats the run.
    if path = fail or not IsExistingFile(path) then
      if ALTSYM.folder = fail then ALTSYM.folder := DirectoryTemporary(); fi;
      ALTSYM.certificates := ALTSYM.certificates + 1;
      file := Filename(ALTSYM.folder, String(ALTSYM.certificates));
      if AltsymAsk("recognise", G, ALTSYM.Options([options], rec(seed := answer.seed, out := file)))
          .images <> answer.images then
        ErrorNoReturn("altsym: the command has changed since the recognition");
      fi;
      path := file;
    fi;
    return ALTSYM.Send([command, path, text], "null", rec());
  end;
  # Image tests membership first, so the same element is asked about twice.
  latest := [One(G), ()];
  imageOrFail := function(x)
    local text;
    if x <> latest[1] then
      text := ALTSYM.Argument(G, x);
      if text <> fail then text := ask("image", text).images[1]; fi;
      if text = fail then return fail; fi;
      latest := [Immutable(x), EvalString(text)];
    fi;
    return latest[2];
  end;
  preimage := function(perm)
    if not perm in H then return fail; fi;
    return ALTSYM.Element(G, ask("preimage", ALTSYM.Argument(H, perm)).elements[1]);
  end;
  SetALTSYM_MembershipTest(G, x -> imageOrFail(x) <> fail);
  if scalars = 1 then
    hom := GroupHomomorphismByFunction(G, H, imageOrFail, preimage);
    kernel := TrivialSubgroup(G);
  else
    hom := GroupHomomorphismByFunction(G, H, imageOrFail, false, preimage);
    kernel := SubgroupNC(G, [Z(ALTSYM.FieldSize(G))^((ALTSYM.FieldSize(G) - 1) / scalars) * One(G)]);
    SetSize(kernel, scalars);
  fi;
  SetKernelOfMultiplicativeGeneralMapping(hom, kernel);
  SetIsInjective(hom, scalars = 1);
  SetIsSurjective(hom, true);
  SetImagesSource(hom, H);
  SetMappingGeneratorsImages(hom, [GeneratorsOfGroup(G),
    List(answer.images{[1 .. Length(GeneratorsOfGroup(G))]}, EvalString)]);
  return hom;
end;
ALTSYM.certificates := 0;

# Image asks whether its argument is a member. GAP alone would need a stabiliser chain for that.
InstallMethod(\in, "for a group that altsym has recognised", IsElmsColls,
  [IsMultiplicativeElementWithInverse, IsGroup and HasALTSYM_MembershipTest], SUM_FLAGS,
  function(x, G)
    if HasStabChainMutable(G) or HasNiceMonomorphism(G) then TryNextMethod(); fi;
    return ALTSYM_MembershipTest(G)(x);
  end);

InstallGlobalFunction(AltsymRecognise, function(G, options...)
  local answer, result, H;
  options := ShallowCopy(ALTSYM.Options(options, rec()));
  answer := AltsymAsk("recognise", G, options);
  result := ALTSYM.Verdict(answer);
  result.isomorphism := fail;
  if answer.images = fail then return result; fi;
  result.scalars := 1;
  if IsBound(answer.scalars) then result.scalars := answer.scalars; fi;
  if answer.verdict = "symmetric" then H := SymmetricGroup(answer.degree);
  else H := AlternatingGroup(answer.degree); fi;
  SetSize(G, result.scalars * Size(H));
  result.isomorphism := ALTSYM.Homomorphism(G, H, answer, options, result.scalars);
  return result;
end);

InstallGlobalFunction(AltsymSize, function(G, options...)
  local size;
  size := Int(AltsymAsk("order", G, ALTSYM.Options(options, rec())).order);
  SetSize(G, size);
  return size;
end);

InstallGlobalFunction(AltsymFactors, {G, options...} ->
  List(AltsymAsk("factors", G, ALTSYM.Options(options, rec())).factors,
    each -> rec(name := each.name, size := Int(each.order), multiplicity := each.multiplicity)));

# For altsym a trivial group has one point, and for GAP none.
InstallGlobalFunction(AltsymOrbits, G ->
  Filtered(AltsymAsk("orbits", G).orbits, orbit -> Length(orbit) > 1));

InstallGlobalFunction(AltsymBlocks, {G, options...} ->
  AltsymAsk("blocks", G, ALTSYM.Options(options, rec())).blocks);

InstallGlobalFunction(AltsymContains, function(G, x, options...)
  options := ALTSYM.Options(options, rec(elements := ALTSYM.Argument(G, x)));
  return options.elements <> fail and AltsymAsk("contains", G, options).members[1];
end);

InstallGlobalFunction(AltsymRandom, {G, options...} ->
  ALTSYM.Element(G, AltsymAsk("random", G, ALTSYM.Options(options, rec(count := 1))).elements[1]));

InstallGlobalFunction(AltsymWord, function(G, x, options...)
  local answer;
  options := ALTSYM.Options(options, rec(elements := ALTSYM.Argument(G, x)));
  if options.elements = fail then ErrorNoReturn("altsym: <x> is no member of <G>"); fi;
  answer := AltsymAsk("word", G, options);
  if IsBound(answer.words) then return answer.words[1]; fi;
  return answer.program;
end);

InstallGlobalFunction(AltsymStabChain, function(G, options...)
  local answer, base, chain;
  answer := AltsymAsk("chain", G, ALTSYM.Options(options, rec()));
  base := answer.base{PositionsProperty(answer.orbit_lengths, length -> length > 1)};
  chain := StabChainBaseStrongGenerators(base,
    Filtered(List(answer.generators, EvalString), x -> x <> ()), ());
  SetSize(G, Int(answer.order));
  SetStabChainMutable(G, chain);
  return chain;
end);

ALTSYM.Subgroup := function(answer)
  local H;
  H := Group(List(answer.generators, EvalString));
  SetSize(H, Int(answer.order));
  return H;
end;

InstallGlobalFunction(AltsymStabiliser, function(G, points, options...)
  local H;
  if IsPosInt(points) then points := [points]; fi;
  if not IsPermGroup(G) or not ForAll(points, IsPosInt) then
    ErrorNoReturn("altsym: <G> must be a permutation group, and <points> positive integers");
  fi;
  points := Intersection(points, MovedPoints(G));
  if points = [] then return G; fi;
  H := ALTSYM.Subgroup(AltsymAsk("stabiliser", G, ALTSYM.Options(options, rec(points := points))));
  SetParent(H, G);
  return H;
end);

InstallGlobalFunction(AltsymClosure, function(G, elements, options...)
  if not IsPermGroup(G) or not IsList(elements) or not ForAll(elements, IsPerm) then
    ErrorNoReturn("altsym: <G> must be a permutation group, and <elements> a list of permutations");
  fi;
  elements := ALTSYM.Permutations(Concatenation(elements, [()]), "\"");
  return ALTSYM.Subgroup(AltsymAsk("closure", G, ALTSYM.Options(options, rec(elements := elements))));
end);

InstallGlobalFunction(AltsymCount, {n, options} ->
  Int(ALTSYM.Send(["count"], "null", ALTSYM.Options([options], rec(degree := n))).count));
