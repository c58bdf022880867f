ReadPackage("altsym", "gap/altsym.gd");
