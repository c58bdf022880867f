# The one `altsym serve` process that answers this GAP session's questions.

# The stream to the process, and whether it still owes a reply. A saved workspace keeps neither.
CallAndInstallPostRestore(function()
  ALTSYM.stream := fail;
  ALTSYM.busy := false;
  ALTSYM.folder := fail;
end);

# Returns the program and its first arguments: from $ALTSYM, else the one in the checkout or the
# archive that this package lies in, else the one on the PATH.
ALTSYM.Command := function()
  local words, program;
  if IsBound(GAPInfo.SystemEnvironment.ALTSYM) and GAPInfo.SystemEnvironment.ALTSYM <> "" then
    words := [GAPInfo.SystemEnvironment.ALTSYM];
    if not IsExistingFile(words[1]) then words := SplitString(words[1], "", " "); fi;
  else
    program := Filename(DirectoriesPackageLibrary("altsym", ""), "../../scripts/altsym");
    if program = fail then
      program := Filename(DirectoriesPackageLibrary("altsym", ""), "../../bin/altsym");
    fi;
    if program = fail then words := ["altsym"]; else words := [program]; fi;
  fi;
  if not '/' in words[1] then words[1] := Filename(DirectoriesSystemPrograms(), words[1]); fi;
  if words[1] = fail or IsExecutableFile(words[1]) <> true then
    ErrorNoReturn("altsym: the command was not found; put altsym on the PATH, or set ALTSYM to it");
  fi;
  return words;
end;

InstallGlobalFunction(AltsymClose, function()
  local stream;
  stream := ALTSYM.stream;
  ALTSYM.stream := fail;
  if stream <> fail then CloseStream(stream); fi;
end);

# Sends one line and returns the reply.
ALTSYM.Exchange := function(line)
  local command, reply, chunk;
  # After an interrupt the old process is still at work, and its reply must not pass for this one's.
  if ALTSYM.stream <> fail and (ALTSYM.busy or IsEndOfStream(ALTSYM.stream)) then AltsymClose(); fi;
  if ALTSYM.stream = fail then
    command := ALTSYM.Command();
    ALTSYM.stream := InputOutputLocalProcess(DirectoryCurrent(), Remove(command, 1),
      Concatenation(command, ["serve"]));
    if ALTSYM.stream = fail then ErrorNoReturn("altsym: the command could not be started"); fi;
  fi;
  ALTSYM.busy := true;
  WriteAll(ALTSYM.stream, line);
  reply := "";
  repeat
    # GAP notices Ctrl-C only between statements, so wait a fifth of a second at a time.
    repeat until IsEndOfStream(ALTSYM.stream)
      or UNIXSelect([FileDescriptorOfStream(ALTSYM.stream)], [], [], 0, 200000) > 0;
    chunk := fail;
    if not IsEndOfStream(ALTSYM.stream) then chunk := ReadAll(ALTSYM.stream); fi;
    if chunk = fail or chunk = "" then
      ErrorNoReturn("altsym: the command has stopped without an answer; it needs Java 17 or later");
    fi;
    Append(reply, chunk);
  until Last(reply) = '\n';
  chunk := CALL_WITH_CATCH(ALTSYM.FromJson, [reply]);
  if not chunk[1] then ErrorNoReturn("altsym: this is no reply: ", reply); fi;
  ALTSYM.busy := false;
  return chunk[2];
end;

# Returns the record of options from the optional last argument of a function, with some more.
ALTSYM.Options := function(optional, more)
  local options, name;
  if Length(optional) > 1 or not ForAll(optional, IsRecord) then
    ErrorNoReturn("altsym: the options must be one record");
  fi;
  if optional = [] then return more; fi;
  options := ShallowCopy(optional[1]);
  for name in RecNames(more) do options.(name) := more.(name); od;
  return options;
end;

# Runs a command. Its input is already a JSON string, since escaping a large one takes GAP long.
ALTSYM.Send := function(arguments, input, options)
  local words, timeout, name, option, value, reply, note;
  words := List(arguments, word -> CopyToStringRep(String(word)));
  timeout := "null";
  for name in RecNames(options) do
    option := Concatenation("--", ReplacedString(name, "_", "-"));
    value := options.(name);
    if IsRat(value) and not IsInt(value) then value := Float(value); fi;
    if IsFloat(value) and EndsWith(String(value), ".") then value := Int(value); fi;
    if IsFloat(value) then value := ReplacedString(String(value), ".e", "e"); fi;
    if IsList(value) and not IsString(value) then value := JoinStringsWithSeparator(value, ","); fi;
    if name = "timeout" then
      timeout := String(value);
    elif value = true then
      Add(words, option);
    elif value <> false and value <> [] then
      Add(words, CopyToStringRep(Concatenation(option, "=", String(value))));
    fi;
  od;
  reply := ALTSYM.Exchange(Concatenation("{\"arguments\":", ALTSYM.ToJson(words),
    ",\"timeout\":", timeout, ",\"input\":", input, "}\n"));
  if not IsBound(reply.answer) then ErrorNoReturn("altsym: ", reply.error); fi;
  if IsBound(reply.notes) then
    for note in reply.notes do
      if not ForAny(["wrote the certificate", "replaced"], quiet -> StartsWith(note, quiet)) then
        Info(InfoWarning, 1, "altsym: ", note);
      fi;
    od;
  fi;
  return reply.answer;
end;

InstallGlobalFunction(AltsymRequest, function(arguments, input...)
  return ALTSYM.Send(arguments, ALTSYM.ToJson(CopyToStringRep(Concatenation(input))), rec());
end);
