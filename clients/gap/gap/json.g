# Reads and writes JSON. Nothing that is read is ever evaluated as GAP code.

# The private functions of the package.
BindGlobal("ALTSYM", rec());

# Unless the condition holds, ends the innermost CALL_WITH_CATCH with the reason.
ALTSYM.Require := function(condition, reason)
  if not condition then JUMP_TO_CATCH(reason); fi;
end;

# The letters that may follow a backslash, and what they stand for.
ALTSYM.escapes := "\"\\bfnrt/";
ALTSYM.escaped := "\"\\\b\014\n\r\t/";

# Objects become records, and null becomes fail. Call it inside CALL_WITH_CATCH.
ALTSYM.FromJson := function(text)
  local at, need, peek, hex, string, items, value, result;
  at := 1;
  need := function(condition) ALTSYM.Require(condition, "the text is not JSON"); end;
  peek := function()
    while at <= Length(text) and text[at] in " \n\r\t" do at := at + 1; od;
    need(at <= Length(text));
    return text[at];
  end;
  hex := function()
    need(at + 4 < Length(text) and IsSubset("0123456789abcdefABCDEF", text{at + [1 .. 4]}));
    at := at + 4;
    return IntHexString(text{at - [3, 2 .. 0]});
  end;
  string := function()
    local result, stop, slash, code;
    need(peek() = '"');
    result := "";
    repeat
      stop := Position(text, '"', at);
      need(stop <> fail);
      slash := Position(text{[at + 1 .. stop]}, '\\');
      if slash <> fail then stop := at + slash; fi;
      Append(result, text{[at + 1 .. stop - 1]});
      at := stop + 1;
      if slash <> fail and text[at] = 'u' then
        code := hex();
        if code in [55296 .. 56319] then   # D800 to DBFF: the first half of a character in UTF-16.
          at := at + 2;
          code := 65536 + 1024 * (code - 55296) + hex() mod 1024;
        fi;
        Append(result, Encode(Unicode([code]), "UTF-8"));
      elif slash <> fail then
        need(text[at] in ALTSYM.escapes);
        Add(result, ALTSYM.escaped[Position(ALTSYM.escapes, text[at])]);
      fi;
    until slash = fail;
    return result;
  end;
  items := function(closer, item)
    at := at + 1;
    if peek() <> closer then
      item();
      while peek() = ',' do at := at + 1; item(); od;
    fi;
    need(peek() = closer);
    at := at + 1;
  end;
  value := function()
    local first, result, start, word;
    first := peek();
    if first = '"' then
      return string();
    elif first = '[' then
      result := [];
      items(']', function() Add(result, value()); end);
      return result;
    elif first = '{' then
      result := rec();
      items('}', function()
        local key;
        key := string();
        need(Length(key) < 1000 and not IsBound(result.(key)) and peek() = ':');
        at := at + 1;
        result.(key) := value();
      end);
      return result;
    fi;
    start := at;
    while at <= Length(text) and not text[at] in ",]} \n\r\t" do at := at + 1; od;
    word := text{[start .. at - 1]};
    if word in ["true", "false", "null"] then
      return [true, false, fail][Position(["true", "false", "null"], word)];
    fi;
    need(word <> "" and IsDigitChar(Last(word)));
    result := Int(word);
    if result = fail then result := MACFLOAT_STRING(word); fi;
    need(result <> fail);
    return result;
  end;
  result := value();
  need(IsSubset(" \n\r\t", text{[at .. Length(text)]}));
  return result;
end;

# Writes no white space, and the keys in sorted order.
ALTSYM.ToJson := function(value)
  local escape;
  if IsStringRep(value) then
    escape := function(char)
      if char >= ' ' and not char in "\"\\" then
        return [char];
      elif char in ALTSYM.escaped then
        return ['\\', ALTSYM.escapes[Position(ALTSYM.escaped, char)]];
      fi;
      return Concatenation("\\u00", HexStringInt(256 + IntChar(char)){[2, 3]});
    end;
    if ForAny(value, char -> char < ' ' or char in "\"\\") then
      value := Concatenation(List(value, escape));
    fi;
    return Concatenation("\"", value, "\"");
  elif IsList(value) then
    return Concatenation("[", JoinStringsWithSeparator(List(value, ALTSYM.ToJson), ","), "]");
  elif IsRecord(value) then
    return Concatenation("{", JoinStringsWithSeparator(List(Set(RecNames(value)),
      key -> Concatenation(ALTSYM.ToJson(key), ":", ALTSYM.ToJson(value.(key)))), ","), "}");
  fi;
  return String(value);
end;

# Lists GF(q) by MeatAxe numbers: c0 + c1 Z(q) + c2 Z(q)^2 + ... is at place 1 + c0 + c1 p + ...
ALTSYM.FieldElements := function(q)
  local p, elements, power;
  p := SmallestRootInt(q);
  elements := [0 * Z(q)];
  for power in List([0 .. LogInt(q, p) - 1], i -> Z(q)^i) do
    elements := Concatenation(List([0 .. p - 1], c -> elements + c * power));
  od;
  return elements;
end;
