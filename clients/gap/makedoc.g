# Makes the help pages from doc/altsym.xml. Run `gap -q makedoc.g` in this folder.
# The text pages are kept in git, so that ?AltsymSize works in a fresh clone. The PDF needs LaTeX.
SetInfoLevel(InfoGAPDoc, 0);
if Filename(DirectoriesSystemPrograms(), "pdflatex") = fail then
  MakeGAPDocDoc("doc", "altsym.xml", [], "altsym", "nopdf");
else
  MakeGAPDocDoc("doc", "altsym.xml", [], "altsym");
fi;
CopyHTMLStyleFiles("doc");
QuitGap(0);
