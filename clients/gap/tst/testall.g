LoadPackage("altsym");
TestDirectory(DirectoriesPackageLibrary("altsym", "tst"),
  rec(exitGAP := true, testOptions := rec(compareFunction := "uptowhitespace")));
FORCE_QUIT_GAP(1);
