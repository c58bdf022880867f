# Checks a certificate of altsym, as docs/certificates.md describes it. It needs only json.g.

DeclareInfoClass("InfoAltsym");

# The proof. Given generators of G, one permutation of [1 .. n] for each, and elements s and t of
# G, it shows that these permutations define an isomorphism from G/Z onto A_n or S_n. Z is the
# group of scalar matrices in G if `projective` is true, and else trivial. Returns [|G/Z|, |Z|].
#
# Every equation is checked up to a scalar, and those scalars generate a subgroup Y of Z. The
# equations make G/Y a quotient of the group of the images. No element of that but 1 stands for a
# scalar, so the quotient is the whole, and Y = Z.
ALTSYM.Prove := function(gens, images, n, st, projective)
  local one, scalars, isScalar, holds, perms, table, i, j, at, x, inverse, u, rest, perm, point;
  one := One(gens[1]);
  scalars := 1;
  isScalar := g -> g = one or (projective and g = g[1][1] * one);
  holds := function(g)
    ALTSYM.Require(isScalar(g), "an equation of the proof fails");
    if projective then scalars := Lcm(scalars, Order(g[1][1])); fi;
  end;

  if n < 5 then   # Enumerate: table[i] is the element for perms[i].
    perms := [()];  table := [one];  i := 0;
    while i < Length(perms) do
      i := i + 1;
      for j in [1 .. Length(gens)] do
        at := Position(perms, perms[i] * images[j]);
        if at = fail then Add(perms, perms[i] * images[j]); Add(table, table[i] * gens[j]);
        else holds(table[i] * gens[j] / table[at]); fi;
      od;
    od;
    ALTSYM.Require(Number(table, isScalar) = 1, "the group is smaller than that of the images");
    return [Length(perms), scalars];
  fi;

  # x[j] stands for (1,2,j). Carmichael: x[j]^3 = (x[i] x[j])^2 = 1, for 3 <= i < j <= n, present
  # A_n. Conjugation by s takes x[j] to x[j+1], or for even n to its inverse, so i = 3 is enough.
  x := [, , st[2]];
  holds(x[3]^3);
  ALTSYM.Require(not isScalar(x[3]), "t is trivial");   # So the x[j] generate A_n, which is simple.
  inverse := st[1]^-1;
  for j in [4 .. n] do
    x[j] := inverse * x[j - 1] * st[1];
    if IsEvenInt(n) then x[j] := x[j]^-1; fi;
    holds((x[3] * x[j])^2);
  od;

  # Multiply each image by 3-cycles until it fixes 3, ..., n, and its generator by the same x[j].
  # What is left of an even one must be 1, and of every odd one the same u, which stands for (1,2).
  u := fail;
  for i in [1 .. Length(gens)] do
    rest := gens[i];  perm := images[i];
    for j in [n, n - 1 .. 3] do
      while j^perm <> j do
        point := j^perm;
        if point < 3 then point := j; fi;
        rest := rest * x[point];  perm := perm * (1,2,point);
      od;
    od;
    if perm = () then holds(rest); elif u = fail then u := rest; else holds(rest / u); fi;
  od;
  if u = fail then return [Factorial(n) / 2, scalars]; fi;

  # u is an involution that inverts each x[j], as (1,2) does. So they generate S_n.
  holds(u^2);
  for j in [3 .. n] do holds((x[j] * u)^2); od;
  return [Factorial(n), scalars];
end;

# The rest of this file only reads the certificate.

# Returns the permutation for text such as "(1,2,3)(4,5)", with `shift` added to each point.
ALTSYM.Cycles := function(text, shift)
  local cycles;
  ALTSYM.Require(IsStringRep(text) and StartsWith(text, "("), "a permutation is not in cycles");
  cycles := List(SplitString(text, "", "()"), cycle -> List(SplitString(cycle, "", ", "), Int));
  ALTSYM.Require(ForAll(cycles, cycle -> IsDuplicateFree(cycle)
    and ForAll(cycle, i -> IsInt(i) and i + shift in [1 .. 2^24 + 1])), "a cycle is not valid");
  return Product(cycles, cycle -> CycleFromList(cycle + shift), ());
end;

ALTSYM.Generators := function(group)
  local isList, q, elements, gens, shift;
  isList := {list, test} -> IsList(list) and not IsStringRep(list) and ForAll(list, test);
  ALTSYM.Require(IsRecord(group) and IsBound(group.generators)
    and isList(group.generators, IsList), "the group has no list of generators");
  if IsBound(group.field) then
    q := group.field;
    ALTSYM.Require(IsInt(q) and q in [2 .. 2^16] and IsPrimePowerInt(q), "there is no such field");
    ALTSYM.Require(IsBound(group.dimension) and IsPosInt(group.dimension)
      and ForAll(group.generators, m -> Length(m) = group.dimension and isList(m,
        row -> isList(row, c -> c in [0 .. q - 1]) and Length(row) = group.dimension)),
      "a matrix has the wrong shape or entries");
    elements := ALTSYM.FieldElements(q);
    gens := List(group.generators, m -> ImmutableMatrix(q, List(m, row -> elements{row + 1})));
    ALTSYM.Require(ForAll(gens, m -> RankMat(m) = group.dimension), "a matrix is singular");
    return gens;
  fi;
  shift := 0;
  if IsBound(group.zero_based) and group.zero_based = true then shift := 1; fi;
  return List(group.generators, function(g)
    if IsStringRep(g) then return ALTSYM.Cycles(g, shift); fi;
    ALTSYM.Require(ForAll(g, IsInt) and SortedList(g + shift) = [1 .. Length(g)],
      "a list of images is no permutation");
    return PermList(g + shift);
  end);
end;

# Returns the outputs of an ATLAS program. They are products of the generators, whatever it says.
ALTSYM.Run := function(lines, gens)
  local values, outputs, get, labels, words, op, i;
  values := rec();  outputs := [];
  get := function(label)
    ALTSYM.Require(IsBound(values.(label)), "the program uses a value that it has not made");
    return values.(label);
  end;
  labels := function(words)
    ALTSYM.Require(Int(words[2]) in [0 .. 2^24], "the program has no number after inp or oup");
    if Length(words) > 2 then return words{[3 .. Length(words)]}; fi;
    return List([1 .. Int(words[2])], String);
  end;
  lines := List(lines, line -> SplitString(line, "", " \t"));
  if not ForAny(lines, words -> "inp" in words) then Add(lines, ["inp", "2"], 1); fi;
  if not ForAny(lines, words -> "oup" in words) then Add(lines, ["oup", "2"]); fi;
  for words in lines do
    if words = [] or words[1] = "echo" or words[1][1] = '#' then continue; fi;
    ALTSYM.Require(Length(words) > 1 and ForAll(words, w -> Length(w) < 1000), "a line is broken");
    op := [words[1], Length(words) - 1];
    if op[1] = "inp" and Length(labels(words)) = Length(gens) then
      for i in [1 .. Length(gens)] do values.(labels(words)[i]) := gens[i]; od;
    elif op[1] = "oup" then Append(outputs, List(labels(words), get));
    elif op = ["mu", 3] then values.(words[4]) := get(words[2]) * get(words[3]);
    elif op = ["iv", 2] then values.(words[3]) := get(words[2])^-1;
    elif op = ["cp", 2] then values.(words[3]) := get(words[2]);
    elif op = ["cj", 3] then values.(words[4]) := get(words[2])^get(words[3]);
    elif op = ["cjr", 2] then values.(words[2]) := get(words[2])^get(words[3]);
    elif op = ["com", 3] then values.(words[4]) := Comm(get(words[2]), get(words[3]));
    elif op = ["pwr", 3] and Int(words[2]) <> fail then
      values.(words[4]) := get(words[3])^Int(words[2]);
    else ALTSYM.Require(false, "the program has a line that is not valid");
    fi;
  od;
  return outputs;
end;

ALTSYM.Check := function(text)
  local c, keys, content, key, n, gens, images, st, sizes;
  c := ALTSYM.FromJson(text);
  keys := ["verdict", "degree", "group", "images", "standard_generators"];
  ALTSYM.Require(IsRecord(c) and IsSubset(RecNames(c), Union(keys, ["format", "version", "sha256"]))
    and c.format = "altsym-certificate" and (c.version = 1 or c.version = 2 and IsBound(c.scalars)),
    "this is no certificate of version 1 or 2");
  if c.version = 2 then Add(keys, "scalars"); else c.scalars := 1; fi;
  content := rec();
  for key in keys do content.(key) := c.(key); od;
  # GAP 4.12 leaves out the leading zeros of a digest.
  ALTSYM.Require(ReplacedString(String(HexSHA256(ALTSYM.ToJson(content)), 64), " ", "0") = c.sha256,
    "the content does not match its digest");

  n := c.degree;
  ALTSYM.Require(IsInt(n) and n in [1 .. 2^24] and IsList(c.images) and IsList(c.standard_generators)
    and ForAll(c.standard_generators, IsStringRep), "a key has a value of the wrong kind");
  gens := ALTSYM.Generators(c.group);
  images := List(c.images, text -> ALTSYM.Cycles(text, 0));
  ALTSYM.Require(Length(images) = Length(gens) and LargestMovedPoint(images) <= n,
    "there must be one permutation of 1..n for each generator");
  ALTSYM.Require(c.version = 1 or IsBound(c.group.field), "only matrices have scalars");
  st := ALTSYM.Run(c.standard_generators, gens);
  ALTSYM.Require(n < 5 and st = [] or n >= 5 and Length(st) = 2, "the program has wrong outputs");
  if gens = [] then gens := [()]; images := [()]; c.version := 1; fi;

  sizes := ALTSYM.Prove(gens, images, n, st, c.version = 2);
  ALTSYM.Require(c.verdict = "symmetric" and sizes[1] = Factorial(n)
    or c.verdict = "alternating" and sizes[1] = Factorial(n) / 2, "the verdict is wrong");
  ALTSYM.Require(c.scalars = sizes[2], "the number of scalars is wrong");
  return true;
end;

BindGlobal("AltsymVerify", function(path)
  local text, outcome;
  text := StringFile(path);
  if text = fail then ErrorNoReturn("altsym: cannot read ", path); fi;
  if StartsWith(text, "\357\273\277") then text := text{[4 .. Length(text)]}; fi;   # UTF-8's mark
  outcome := CALL_WITH_CATCH(ALTSYM.Check, [text]);
  # Without a reason it was an error of GAP's, or an interrupt, which says nothing of the proof.
  if not outcome[1] and not IsString(outcome[2]) then ErrorNoReturn("altsym: the check was cut short"); fi;
  if not outcome[1] then Info(InfoAltsym, 1, "not valid: ", outcome[2]); fi;
  return outcome[1];
end);
