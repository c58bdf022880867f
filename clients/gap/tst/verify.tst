gap> START_TEST("altsym: AltsymVerify");
gap> source := RandomSource(IsMersenneTwister, 1);;
gap> path := Filename(DirectoryTemporary(), "certificate.json");;
gap> certify := function(text) local projective;
>   projective := ForAny(["scalars", "spin"], word -> PositionSublist(text, word) <> fail);
>   RemoveFile(path);
>   AltsymRequest(Concatenation(["recognise", text, "--seed=1", "--out", path], Filtered(["--projective"], x -> projective)));
>   return ALTSYM.FromJson(StringFile(path));
> end;;

# Stores a certificate with the digest that fits it, so that only the mathematics can reject it.
gap> store := function(c) local content, key;
>   content := rec();
>   for key in Difference(RecNames(c), ["format", "version", "sha256"]) do content.(key) := c.(key); od;
>   c.sha256 := ReplacedString(String(HexSHA256(ALTSYM.ToJson(content)), 64), " ", "0");
>   FileString(path, ALTSYM.ToJson(c));
> end;;
gap> groups := ["Sym(1)", "Sym(2)", "Alt(3)", "Sym(3)", "Alt(4)", "scramble(Sym(4))", "scramble(Alt(5))",
>   "scramble(Sym(5))", "scramble(Sym(6))", "Alt(6)", "(0,2,4,6,8),(0,2)",
>   "('a','b\"',-1,(0,1),'\303\251'),('a',-1)", "scramble(sets(Sym(9), 2))",
>   "scramble(deleted(Alt(8), 4))", "scramble(deleted(Sym(7), 9))", "scalars(deleted(Sym(3), 7), 3)",
>   "scalars(deleted(Sym(7), 5), 4)", "scramble(spin(Alt(6), 3))", "scramble(spinminus(Sym(5), 5))"];;
gap> Filtered(groups, function(text) certify(text); return not AltsymVerify(path); end);
[  ]

# Altered certificates get the same answer as from altsym verify. Some stay true.
gap> pick := list -> Random(source, 1, Length(list));;
gap> changes := [
>   function(c) c.verdict := Difference(["symmetric", "alternating"], [c.verdict])[1]; end,
>   function(c) c.degree := c.degree + Random(source, [-1, 1]); end,
>   function(c) c.images[pick(c.images)] := String(Random(source, SymmetricGroup(c.degree))); end,
>   function(c) c.images := List(c.images, x -> String(EvalString(x)^(1,2))); end,
>   function(c) Remove(c.images); end,
>   function(c) Remove(c.standard_generators, Random(source, 2, Maximum(2, Length(c.standard_generators) - 1))); end,
>   function(c) local g; g := c.group.generators[pick(c.group.generators)];
>     if not IsString(g) then Add(g, Remove(g, pick(g))); fi; end,
>   function(c) if c.version = 2 then c.scalars := Random(source, [1 .. 6]); fi; end,
>   function(c) c.version := 1; Unbind(c.scalars); end,
>   function(c) if IsBound(c.group.field) then c.group.field := Random(source, [4, 5, 6, 9, 25]); fi; end,
>   function(c) c.(Random(source, ["degree", "group", "images", "standard_generators"])) := Random(source, ["x", 7, [7], rec()]); end];;
gap> answers := [];;
gap> for text in groups do
>   original := certify(text);
>   for change in Concatenation(changes, changes) do
>     c := StructuralCopy(original);  change(c);  store(c);
>     AddSet(answers, [AltsymVerify(path), AltsymRequest(["verify", path]).valid]);
>     if Length(answers) > 2 then Print(StringFile(path), "\n"); answers := Filtered(answers, a -> a[1] = a[2]); fi;
>   od;
> od;
gap> answers;
[ [ true, true ], [ false, false ] ]

# Each equation of the proof is needed: these groups meet all the others.
gap> proves := {gens, images, n, st} -> CALL_WITH_CATCH(ALTSYM.Prove, [gens, images, n, st, false])[1];;
gap> s := (3,4,5);;  t := (1,2,3);;
gap> proves([s, t, (1,2)], [s, t, (1,2)], 5, [s, t]);
true
gap> proves([s, t, (1,2)(6,7,8,9)], [s, t, (1,2)], 5, [s, t]);   # A_5.C_4: u^2 is not 1
false
gap> proves([s, t, (6,7)], [s, t, (1,2)], 5, [s, t]);   # A_5 x C_2: u does not act as (1,2)
false
gap> proves([s, t, (1,2), (1,2)(6,7)], [s, t, (1,2), (1,2)], 5, [s, t]);   # S_5 x C_2
false
gap> proves([s, t, (6,7)], [s, t, ()], 5, [s, t]);   # a generator outside A_5
false
gap> proves([(), ()], [s, t], 5, [(), ()]);   # the trivial quotient
false
gap> proves([(1,2,3)], [t], 5, [(), (1,2,3)]);   # C_3: (x[3] x[j])^2 is not 1
false
gap> proves([(1,2)], [t], 5, [(), (1,2)]);   # C_2: t^3 is not 1
false
gap> proves([(1,2), ()], [(1,2), (1,2,3)], 3, []);   # a quotient of S_3
false

# A true statement with another's digest, a file that is cut short, and GAP code.
gap> c := certify("Sym(5)");;  c.sha256 := certify("Sym(6)").sha256;;
gap> FileString(path, ALTSYM.ToJson(c));;  AltsymVerify(path);
false
gap> text := StringFile(path);;
gap> ForAny([1 .. 120], function(k) FileString(path, text{[1 .. k]}); return AltsymVerify(path); end);
false
gap> c.images[1] := "(1,Print(1))";;  store(c);  AltsymVerify(path);
false

# The digest is of the text, however a file escapes it.
gap> ALTSYM.ToJson(ALTSYM.FromJson("{\"b\": [-1, \"\"], \"a\": \"\\u0022\\u0009\\u001f\\/\\u00e9\\ud83d\\ude00\"}"))
>   = "{\"a\":\"\\\"\\t\\u001F/\303\251\360\237\230\200\",\"b\":[-1,\"\"]}";
true
gap> STOP_TEST("verify.tst");
