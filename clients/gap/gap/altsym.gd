# The manual, doc/altsym.xml, describes these. AltsymVerify stands by itself in verify.g.

DeclareGlobalFunction("AltsymRequest");
DeclareGlobalFunction("AltsymClose");
DeclareGlobalFunction("AltsymAsk");
DeclareGlobalFunction("AltsymGroup");

DeclareGlobalFunction("AltsymRecognise");
DeclareSynonym("AltsymRecognize", AltsymRecognise);
DeclareGlobalFunction("AltsymGiant");

DeclareGlobalFunction("AltsymSize");
DeclareGlobalFunction("AltsymFactors");
DeclareGlobalFunction("AltsymOrbits");
DeclareGlobalFunction("AltsymBlocks");

DeclareGlobalFunction("AltsymContains");
DeclareGlobalFunction("AltsymRandom");
DeclareGlobalFunction("AltsymWord");
DeclareGlobalFunction("AltsymStabChain");
DeclareGlobalFunction("AltsymStabiliser");
DeclareSynonym("AltsymStabilizer", AltsymStabiliser);
DeclareGlobalFunction("AltsymClosure");

DeclareGlobalFunction("AltsymCount");

# A function that tells the members of a recognised group.
DeclareAttribute("ALTSYM_MembershipTest", IsGroup);
