<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE Book SYSTEM "gapdoc.dtd">
<Book Name="altsym">
<TitlePage>
  <Title>altsym</Title>
  <Subtitle>Recognise alternating and symmetric groups, and compute with large ones</Subtitle>
  <Author>The altsym contributors</Author>
</TitlePage>
<TableOfContents/>
<Body>
<Chapter Label="functions"><Heading>Asking altsym</Heading>

<Package>altsym</Package> is a Java program. This package starts it at the first question and keeps
it running. It runs the command in the environment variable <C>ALTSYM</C>; or else the one of the
checkout or archive that the package lies in; or else <C>altsym</C> on the <C>PATH</C>.
<P/>
A group <A>G</A> consists of permutations, whose points are those that it moves, or of matrices
over a field with fewer than <M>2^{16}</M> elements. Every answer is proven, except the verdict
<C>"probably-no"</C>.
<P/>
The record <A>options</A> holds options of the command line, with underscores for hyphens, as in
<C>rec(seed := 1, max_degree := 20, black_box := true)</C>. With <C>timeout</C>, a question ends in
an error after so many seconds.

<Section><Heading>Alternating and symmetric groups</Heading>

<ManSection><Func Name="AltsymRecognise" Arg="G[, options]"/>
<Func Name="AltsymRecognize" Arg="G[, options]"/>
<Description>
Tells whether <A>G</A> is isomorphic to <M>A_n</M> or <M>S_n</M>. The result is a record of
<C>verdict</C> (<C>"symmetric"</C>, <C>"alternating"</C>, <C>"no"</C> or <C>"probably-no"</C>),
<C>degree</C>, <C>reason</C> and <C>isomorphism</C>. That is a group homomorphism onto the natural
<M>A_n</M> or <M>S_n</M>, or <K>fail</K>. After a positive verdict <A>G</A> knows its size, and
<K>in</K> uses the isomorphism.
<P/>
With <C>projective := true</C> the question is about a matrix group modulo its scalar matrices.
They are then the kernel of the homomorphism, and <C>scalars</C> is their number. With
<C>out := </C><A>path</A> a certificate is written, for <Ref Func="AltsymVerify"/>.
<Example><![CDATA[
gap> G := SL(4, 2);;  r := AltsymRecognise(G);;  [r.verdict, r.degree];
[ "alternating", 8 ]
gap> x := PreImagesRepresentative(r.isomorphism, (1,2,3));;  Order(x);
3
gap> Image(r.isomorphism, x^2);
(1,3,2)
]]></Example>
</Description></ManSection>

<ManSection><Func Name="AltsymGiant" Arg="G[, options]"/>
<Description>
Tells whether <A>G</A> is the alternating or symmetric group of its moved points, as a record of
<C>verdict</C>, <C>degree</C> and <C>reason</C>.
</Description></ManSection>

<ManSection><Func Name="AltsymVerify" Arg="path"/><InfoClass Name="InfoAltsym"/>
<Description>
Returns <K>true</K> if the file is a valid certificate, and else <K>false</K>. The check is written
in &GAP; alone, in <F>gap/verify.g</F>, and needs no Java. At level 1 of <C>InfoAltsym</C> the reason
for a <K>false</K> is shown.
<Example><![CDATA[
gap> path := Filename(DirectoryTemporary(), "a8.json");;
gap> AltsymRecognise(SL(4, 2), rec(out := path));;  AltsymVerify(path);
true
]]></Example>
</Description></ManSection>
</Section>

<Section><Heading>What a group is</Heading>

<ManSection><Func Name="AltsymSize" Arg="G[, options]"/>
<Description>
Returns the order of <A>G</A>, and stores it as its <C>Size</C>. A matrix group must be alternating
or symmetric modulo scalars, or act faithfully on at most <M>10^6</M> vectors. That also holds for
its factors, members and words.
<Example><![CDATA[
gap> G := AltsymGroup("scramble(wreath(Sym(30), Sym(30)))");;
gap> AltsymSize(G) = Factorial(30)^31;  HasSize(G);
true
true
]]></Example>
</Description></ManSection>

<ManSection><Func Name="AltsymFactors" Arg="G[, options]"/>
<Description>
Returns the composition factors, as records of <C>name</C>, <C>size</C> and <C>multiplicity</C>.
<Example><![CDATA[
gap> AltsymFactors(MathieuGroup(11));
[ rec( multiplicity := 1, name := "M11", size := 7920 ) ]
]]></Example>
</Description></ManSection>

<ManSection><Func Name="AltsymOrbits" Arg="G"/><Func Name="AltsymBlocks" Arg="G[, options]"/>
<Description>
Return the orbits of a permutation group, and a system of minimal blocks. With the option
<C>points</C> it is the finest system that joins those points. The blocks are <K>fail</K> if
<A>G</A> is primitive or intransitive.
</Description></ManSection>
</Section>

<Section><Heading>Members and subgroups</Heading>

<ManSection><Func Name="AltsymContains" Arg="G, x[, options]"/>
<Func Name="AltsymRandom" Arg="G[, options]"/>
<Description>
Tell whether <A>x</A> is a member, and return a member that is exactly uniform. A recent group is
not analysed again.
</Description></ManSection>

<ManSection><Func Name="AltsymWord" Arg="G, x[, options]"/>
<Description>
Writes a member in the generators. The result is the text of a straight-line program in the format
of the ATLAS, or with <C>letters := true</C> a short word such as <C>"g1*g2^-1"</C>.
</Description></ManSection>

<ManSection><Func Name="AltsymStabChain" Arg="G[, options]"/>
<Description>
Returns a proven stabiliser chain of a permutation group, whose base starts with the option
<C>base</C>, less its redundant points. Unless <A>G</A> has a chain already it keeps this one, which
&GAP;'s own functions then use.
<Example><![CDATA[
gap> G := AltsymGroup("wreath(Mathieu(11), Cyclic(5))");;  AltsymStabChain(G);;
gap> Index(G, Stabilizer(G, [1, 2, 3], OnSets));
825
]]></Example>
</Description></ManSection>

<ManSection><Func Name="AltsymStabiliser" Arg="G, points[, options]"/>
<Func Name="AltsymStabilizer" Arg="G, points[, options]"/>
<Func Name="AltsymClosure" Arg="G, elements[, options]"/>
<Description>
Return the subgroup of a permutation group that fixes each of the points, and the normal closure
of a list of permutations of its points. Both know their size.
</Description></ManSection>
</Section>

<Section><Heading>Counting, and all else</Heading>

<ManSection><Func Name="AltsymCount" Arg="n, options"/>
<Description>
Counts the elements of <M>S_n</M>, or with <C>alternating := true</C> of <M>A_n</M>, that meet one
condition: <C>exponent := 60</C>, <C>order := 60</C>, <C>lengths := [1, 3]</C> for the cycle lengths
that may occur, <C>cycle_type := "2^3 5"</C>, or <C>power_type := "2^2"</C> for the cycle type of
some power.
<Example><![CDATA[
gap> AltsymCount(10, rec(lengths := [2 .. 10]));
1334961
]]></Example>
</Description></ManSection>

<ManSection><Func Name="AltsymGroup" Arg="text[, options]"/>
<Description>
Returns the group for any text that <Package>altsym</Package> reads, such as an expression or Magma
input. Its points are numbered from 1.
</Description></ManSection>

<ManSection><Func Name="AltsymAsk" Arg="command, G[, options]"/>
<Func Name="AltsymRequest" Arg="arguments[, input]"/>
<Description>
Run any command, on a group or with a list of arguments and the text for its standard input. The
result is the command's JSON answer as a record, with <K>fail</K> for null. Large integers and
elements stay strings.
<Example><![CDATA[
gap> AltsymAsk("structure", SymmetricGroup(9), rec(explain := true)).order;
"362880"
]]></Example>
</Description></ManSection>

<ManSection><Func Name="AltsymClose" Arg=""/>
<Description>
Ends the Java process, also one that is still at work after an interrupt. The next question starts
another, and isomorphisms stay usable.
</Description></ManSection>
</Section>
</Chapter>
</Body>
<TheIndex/>
</Book>
