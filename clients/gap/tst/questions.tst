gap> START_TEST("altsym: questions");
gap> source := RandomSource(IsMersenneTwister, 1);;
gap> fresh := G -> Group(GeneratorsOfGroup(G), One(G));;
gap> sparse := function() local points;
>   points := Set([1 .. 5], i -> Random(source, 2, 12));
>   return MappingPermListList(points, Permuted(points, Random(source, SymmetricGroup(Length(points)))));
> end;;

# Random groups, with gaps among their points, against GAP's own answers.
gap> agrees := function(G) local H, x, y, point;
>   H := fresh(G);  x := sparse();  y := AltsymRandom(H, rec(seed := 1));  point := Random(source, 1, 14);
>   return AltsymSize(H) = Size(G) and HasSize(H) and y in G and AltsymContains(H, x) = (x in G)
>     and AltsymOrbits(H) = Set(Orbits(G), Set)
>     and Product(AltsymFactors(H), f -> f.size^f.multiplicity) = Size(G)
>     and AltsymStabiliser(H, point) = Stabilizer(G, point)
>     and AltsymClosure(H, [y]) = NormalClosure(G, Group(y))
>     and SizeStabChain(AltsymStabChain(H)) = Size(G) and HasStabChainMutable(H)
>     and Size(Centralizer(H, x)) = Size(Centralizer(G, x))
>     and Size(Stabilizer(H, [2, 5, 7], OnSets)) = Size(Stabilizer(G, [2, 5, 7], OnSets));
> end;;
gap> Filtered(List([0 .. 39], k -> Group(List([1 .. k mod 5], i -> sparse()), ())), G -> not agrees(G));
[  ]
gap> AltsymBlocks(DihedralGroup(IsPermGroup, 12), rec(points := [1, 4]));
[ [ 1, 4 ], [ 2, 5 ], [ 3, 6 ] ]
gap> AltsymBlocks(SymmetricGroup(5));
fail
gap> AltsymGiant(Group((3,4,5,6,9), (3,4,5)), rec(epsilon := 1/1000)).verdict;
"alternating"
gap> ALTSYM.Run(SplitString(AltsymWord(Group((1,2,3,4), (1,2)), (2,4)), "\n"), [(1,2,3,4), (1,2)]);
[ (2,4) ]
gap> AltsymCount(6, rec(lengths := [2 .. 6])) = NrDerangements([1 .. 6]);
true
gap> AltsymCount(7, rec(cycle_type := "2^2", alternating := true));
105
gap> AltsymCount(6, rec(power_type := 3)) = Number(SymmetricGroup(6), g -> Number(CycleLengths(g, [1 .. 6]), l -> l = 3) = 1);
true

# The isomorphism is a homomorphism of GAP's, which needs no chain and no action on vectors.
gap> works := function(text, verdict, degree, scalars) local G, r, map, x, y, p;
>   G := AltsymGroup(text, rec(seed := 1));
>   r := AltsymRecognise(G, rec(projective := scalars > 1));  map := r.isomorphism;
>   x := G.1 * G.2;  y := G.2 * G.3^-1;  p := Random(source, Image(map));
>   return [r.verdict, r.degree] = [verdict, degree] and IsGroupHomomorphism(map)
>     and Image(map, x * y) = Image(map, x) * Image(map, y) and x^map = Image(map, x)
>     and Image(map, PreImagesRepresentative(map, p)) = p
>     and (scalars > 1 or PreImagesRepresentative(map, Image(map, x)) = x and PreImage(map, x^map) = x)
>     and List(GeneratorsOfGroup(G), g -> Image(map, g)) = MappingGeneratorsImages(map)[2]
>     and Size(Kernel(map)) = scalars and IsBijective(map) = (scalars = 1)
>     and PreImagesRepresentative(map, (1, degree + 1)) = fail
>     and Size(G) = scalars * Size(Range(map))
>     and not HasStabChainMutable(G) and not HasNiceMonomorphism(G);
> end;;
gap> works("scramble(sets(Sym(30), 2))", "symmetric", 30, 1);
true
gap> works("scramble(deleted(Alt(40), 2))", "alternating", 40, 1);
true
gap> works("scramble(deleted(sets(Sym(8), 2), 9))", "symmetric", 8, 1);
true
gap> works("scramble(deleted(Sym(9), 625))", "symmetric", 9, 1);
true
gap> works("scramble(spin(Alt(8), 3))", "alternating", 8, 2);
true
gap> G := fresh(SL(2, 4));;  map := AltsymRecognise(G).isomorphism;;
gap> [Z(4) * One(G) in G, Z(8) * One(G) in G, 0 * One(G) in G, IdentityMat(3, GF(4)) in G];
[ false, false, false, false ]
gap> Size(PreImage(map, AlternatingGroup(4)));  Size(Image(map, Group(G.1)));
12
3
gap> r := AltsymRecognise(MathieuGroup(11));;  [r.verdict, r.isomorphism];
[ "no", fail ]
gap> Image(AltsymRecognise(Group([], ())).isomorphism, ());
()
gap> ForAll([fresh(GL(2, 3)), fresh(SL(3, 4)), fresh(SU(3, 3))], G -> AltsymSize(fresh(G)) = Size(G) and AltsymRandom(G) in G);
true
gap> small := [GL(1, 2), GL(1, 7), SL(2, 2), SL(2, 3), SL(2, 11), SL(2, 16), Group([[Z(257)]]), Group([[Z(2^9)]]),
>   Group(Z(9)^4 * IdentityMat(6)), Group(List(GeneratorsOfGroup(SL(2, 2)), x -> ImmutableMatrix(4, Unpack(x))))];;
gap> Filtered(small, G -> AltsymSize(fresh(G)) <> Size(G) or not AltsymContains(G, Random(source, G)));
[  ]

# Errors leave the session usable, and text stays text.
gap> AltsymSize(SymmetricGroup(3), rec(seed := "\"\\\n"));
Error, altsym: Invalid value for option '--seed': '"\
' is not a long (see 'altsym order --help')
gap> AltsymSize(Group([[0, 1], [1, 0]]));
Error, altsym: <G> must be a group of permutations, or of matrices over a field with fewer than 2^16 elements
gap> AltsymSize(AltsymGroup("wreath(Sym(80), Sym(80))"), rec(method := "sims", timeout := 1/10));
Error, altsym: timeout: there was no answer within 0.1 s
gap> AltsymRequest(["order", "-"], "(1,2,3),\n(1,2)").order;
"6"

# After an interrupt, the reply that is still owed does not pass for the next. A map outlives its process.
gap> WriteAll(ALTSYM.stream, "{\"arguments\": [\"order\", \"Sym(9)\"]}\n");;  ALTSYM.busy := true;;
gap> AltsymSize(Group((1,2)));
2
gap> Order(PreImagesRepresentative(map, (1,2,3,4,5)));
5
gap> STOP_TEST("questions.tst");
