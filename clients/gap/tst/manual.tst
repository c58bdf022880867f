gap> START_TEST("altsym: the manual");
gap> doc := DirectoriesPackageLibrary("altsym", "doc")[1];;
gap> examples := Concatenation(ExtractExamples(doc, "altsym.xml", [], "Single"));;
gap> Length(examples) > 0 and Test(InputTextString(Concatenation(List(examples, example -> example[1]))),
>   rec(compareFunction := "uptowhitespace"));
true

# Every public function has a help page.
gap> entries := List(HELP_BOOK_INFO("altsym").entries, entry -> StripEscapeSequences(entry[1]));;
gap> Filtered(NamesGVars(), name -> StartsWith(name, "Altsym") and not name in entries);
[  ]
gap> STOP_TEST("manual.tst");
