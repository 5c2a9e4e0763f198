// base's HashMap and Buffer with Text keys: stock levels in a warehouse.
import Buffer "mo:base/Buffer";
import Debug "mo:base/Debug";
import HashMap "mo:base/HashMap";
import Iter "mo:base/Iter";
import Nat "mo:base/Nat";
import Text "mo:base/Text";

let stock = HashMap.HashMap<Text, Nat>(0, Text.equal, Text.hash);
let soldOut = Buffer.Buffer<Text>(8);
for (order in Iter.range(1, 250_000)) {
  let article = "shelf/" # Nat.toText(order * 613 % 30_011);
  switch (stock.get(article)) {
    case null stock.put(article, order % 7);
    case (?0) { stock.delete(article); soldOut.add(article) };
    case (?left) stock.put(article, left - 1);
  };
};
var remaining = 0;
for (left in stock.vals()) remaining += left;
Debug.print(debug_show (stock.size(), remaining, soldOut.size(), soldOut.get(100)));
