import Debug "mo:core/Debug";
import Nat "mo:core/Nat";

type Item = { name : Text; price : ?Nat };

/// Adds up the prices that are known.
func total(items : [Item]) : Nat {
  var sum = 0;
  for (item in items.values()) {
    switch (item.price) {
      case (?price) sum += price;
      case null {};
    };
  };
  sum;
};

let basket = [{ name = "tea"; price = ?4 }, { name = "water"; price = null }];
Debug.print("Total: " # total(basket).toText());
