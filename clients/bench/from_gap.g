# Times altsym from inside GAP, by the wall clock, conversion included, beside recog in the same process. See `run`.

LoadPackage("altsym", false);
SetPrintFormattingStatus("*stdout*", false);

# The modules of `compare-peers modules`.
modules := ["deleted(sets(Alt(12),3),2)", "deleted(sets(Sym(16),2),3)", "deleted(sets(Sym(9),4),5)",
  "deleted(sets(Alt(15),2),9)", "deleted(Alt(150),2)", "deleted(Sym(70),4)", "deleted(Alt(50),256)"];
modules := Filtered(modules, name -> PositionSublist(name, GAPInfo.SystemEnvironment.ONLY) <> fail
  or GAPInfo.SystemEnvironment.ONLY = "");

# The median of the milliseconds that a question takes, over some lists of generators.
Milliseconds := function(question, lists)
  return 1.e-6 * Median(List(lists, function(gens)
    local G, start;
    G := Group(gens);
    start := NanosecondsSinceEpoch();
    if not question(G) then Error("a wrong answer"); fi;
    return NanosecondsSinceEpoch() - start;
  end));
end;
Shown := x -> ViewString(x);

# Every group is new, so that no answer comes from the server's memory.
small := k -> List([1 .. k], i -> OnTuples([(1,2,3,4,5,6,7,8,9,10), (1,2)], Random(SymmetricGroup(10))));
for warmUp in [100, 1000, 10000] do
  Milliseconds(G -> AltsymSize(G) = 3628800, small(warmUp));
  Print("AltsymSize of S_10, after ", warmUp, " more questions: ",
    Shown(Milliseconds(G -> AltsymSize(G) = 3628800, small(200))), " ms\n");
od;

groups := List(modules, name -> AltsymGroup(Concatenation("scramble(", name, ")"), rec(seed := 1)));
ours := G -> AltsymRecognise(G).isomorphism <> fail;
copies := {G, k} -> ListWithIdenticalEntries(k, GeneratorsOfGroup(G));
for G in groups do Milliseconds(ours, copies(G, 30)); od;
hasRecog := LoadPackage("recog", false) = true;
ratios := [];
bound := 0;
size := 0;
Print("\n| module | AltsymRecognise, ms | recog, ms | ratio |\n|---|--:|--:|--:|\n");
for i in [1 .. Length(groups)] do
  G := groups[i];
  row := [modules[i], Milliseconds(ours, copies(G, 21)), "-", "-"];
  if hasRecog then   # It is told a bound on the degree, as in compare-peers, and runs once.
    bound := AltsymRecognise(G).degree + 1;
    row[3] := Milliseconds(H -> IsRecord(ValueGlobal("RECOG").RecogniseSnAnEager(
      ValueGlobal("RecogNode")(H), 1 / 10^6, bound)), copies(G, 1));
    Add(ratios, row[3] / row[2]);
    row{[3, 4]} := [Shown(row[3]), Shown(Last(ratios))];
  fi;
  row[2] := Shown(row[2]);
  Print("| ", JoinStringsWithSeparator(row, " | "), " |\n");
od;
if ratios <> [] then Print("\ngeometric mean: ", Shown(Exp(Sum(ratios, Log) / Length(ratios))), "\n"); fi;

Print("\n| group | question | after AltsymStabChain, ms | GAP alone, ms |\n|---|---|--:|--:|\n");
for row in [["PSL2(9973)", "set stabiliser", G -> Stabilizer(G, [1 .. 3], OnSets)],
    ["wreath(Mathieu(11),Cyclic(30))", "centraliser", G -> Centralizer(G, G.1)]] do
  G := AltsymGroup(Concatenation("scramble(", row[1], ")"), rec(seed := 1));
  AltsymStabChain(G);
  size := Size(row[3](G));
  # The repeated generator makes it a group that the server has not seen.
  Print("| ", row[1], " | ", row[2], " | ",
    Shown(Milliseconds(H -> IsRecord(AltsymStabChain(H)) and Size(row[3](H)) = size,
      [Concatenation(GeneratorsOfGroup(G), [G.1])])), " | ",
    Shown(Milliseconds(H -> Size(row[3](H)) = size, copies(G, 1))), " |\n");
od;
QuitGap(0);
