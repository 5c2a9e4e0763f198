// Building, splitting and scanning Text: comma-separated records.
import Debug "mo:core/Debug";
import Iter "mo:core/Iter";
import Nat "mo:core/Nat";
import Text "mo:core/Text";

let cities = ["Zürich", "Lagos", "São Paulo", "Osaka"];
var table = "";
for (row in Nat.range(0, 50_000)) {
  table #= Nat.toText(row) # "," # cities[row % 4] # "," # Nat.toText(row * 37 % 1_000) # "\n";
};

var total = 0;
var capitals = 0;
for (line in Text.tokens(table, #char '\n')) {
  let fields = Iter.toArray(Text.split(line, #char ','));
  if (Text.contains(fields[1], #text "a")) total += Nat.fromText(fields[2]) ?? 0;
  for (letter in Text.toUpper(fields[1]).chars()) if (letter >= 'A' and letter <= 'Z') capitals += 1;
};
Debug.print(debug_show (table.size(), total, capitals));
