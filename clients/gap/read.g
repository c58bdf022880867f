ReadPackage("altsym", "gap/json.g");
ReadPackage("altsym", "gap/verify.g");
ReadPackage("altsym", "gap/server.gi");
ReadPackage("altsym", "gap/questions.gi");
