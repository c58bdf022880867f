SetPackageInfo(rec(
  PackageName := "altsym",
  Subtitle := "Recognise alternating and symmetric groups, and compute with large ones",
  # A copy of this folder has no pom.xml to read. clients/test checks that this keeps up with it.
  Version := "1.2.0",
  Date := "2026-12-21",
  License := "MIT",
  Status := "other",
  AbstractHTML := "Asks the program altsym about permutation and matrix groups, and checks its \
certificates in GAP alone.",

  # GAP demands these addresses. The package has no site, so they are in a domain that is never used.
  PackageWWWHome := "https://altsym.invalid/",
  README_URL := "https://altsym.invalid/README.md",
  PackageInfoURL := "https://altsym.invalid/PackageInfo.g",
  ArchiveURL := "https://altsym.invalid/altsym",
  ArchiveFormats := ".tar.gz",

  PackageDoc := rec(
    BookName := "altsym",
    LongTitle := ~.Subtitle,
    ArchiveURLSubset := ["doc"],
    HTMLStart := "doc/chap0.html",
    PDFFile := "doc/manual.pdf",
    SixFile := "doc/manual.six"),

  Dependencies := rec(
    GAP := ">= 4.12",
    NeededOtherPackages := [],
    SuggestedOtherPackages := [],
    ExternalConditions := ["the command altsym, and so Java 17, for all but AltsymVerify"]),
  AvailabilityTest := ReturnTrue,
  TestFile := "tst/testall.g",
  Keywords := ["alternating group", "symmetric group", "recognition", "stabiliser chain"]));
