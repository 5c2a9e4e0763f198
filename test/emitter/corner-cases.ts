// Programs that check themselves with `assert`. Each stands for a way in which TypeScript or JavaScript
// differs from Motoko.

export const LIBRARIES = {
  "Hidden.mo": `import Inner "Inner";
    module Hidden {
      type Secret = { code : Nat; next : ?Secret };
      type Short<T> = Inner.Box<T>;
      public type Inner = Inner.Box<Nat>;
      public type string = Text;
      public func make(code : Nat) : Secret = { code; next = null };
      public func box() : Short<Nat> = Inner.box(Hidden.make(4).code);
      public func itself() : module { make : Nat -> Secret } = Hidden;
      public func then(next : Nat) : Nat = next + 1;
      public let (default, __proto__) = (1, 2);
      public class Promise(n : Nat) { public let value = n };
      public module Deep { public module Deeper { public type Pair = (Nat, Nat); public let pair : Pair = (1, 2) } };
      public let fail = func(reason : Text) : None = loop { assert false };
    }`,
  "Inner.mo": `module { public type Box<T> = { content : T; mark : { #plain; #fancy } };
    public func box<T>(content : T) : Box<T> = { content; mark = #plain } }`,
};

export const CORNER_CASES: Record<string, string> = {
  "a negated literal as a subject": `
    var matched = false;
    switch (-(4 : Int)) { case 1 assert false; case (-4) matched := true; case _ assert false };
    assert matched;`,
  "types that a module does not export, or that come from a module not imported": `
    import Hidden "Hidden";
    var secret = Hidden.make(1);
    let pair = (secret, Hidden.box());
    let deep : Hidden.Deep.Deeper.Pair = Hidden.Deep.Deeper.pair;
    let text : Hidden.string = "a";
    let inner : Hidden.Inner = pair.1;
    assert inner.content == 4 and deep == (1, 2) and Hidden.itself().make(2).code == 2;`,
  "exports with names that JavaScript reserves": `
    import Hidden "Hidden";
    import { default; then = next; __proto__; Promise; Deep = { Deeper } } "Hidden";
    assert default == 1 and next(1) == 2 and __proto__ == 2 and Hidden.__proto__ == 2;
    let promise : Hidden.Promise = Promise(3);
    assert promise.value == 3 and Deeper.pair.0 == 1;`,
  "functions that never return": `
    import Hidden "Hidden";
    func pick(option : ?Nat, stop : () -> None) : Nat {
      let ?first = option else Hidden.fail("none");
      let second = switch option { case null stop(); case (?n) n + 1 };
      if (first > 9) stop();
      first + second
    };
    let ?top = ?1 : ?Nat else Hidden.fail("none");
    assert pick(?top, func() = Hidden.fail("stop")) == 3;`,
  "aliases that TypeScript would find circular": `
    type List<T> = ?(T, List<T>);
    type Rose = List<Rose>;
    type Peano = ?Peano;
    type Even = ?Odd; type Odd = ?Even;
    type Maybe<T> = ?T;
    type Nest = Maybe<[Nest]>;
    type Both<A, B> = (A, B);
    type Stream = Both<Nat, () -> Stream>;
    type Left = List<Right>; type Right = List<Left>;
    func count(n : Peano) : Nat = switch n { case null 0; case (?rest) 1 + count(rest) };
    func from(n : Nat) : Stream = (n, func() = from(n + 1));
    let rose : Rose = ?(?(null, null), null);
    let even : Even = ?(?null);
    let nest : Nest = ?[null, ?[]];
    let left : Left = ?(null, null);
    assert count(?(?(?null))) == 3 and from(1).1().0 == 2 and rose != null and even != ?null;
    assert debug_show (nest, left) == "(?[null, ?[]], ?(null, null))";`,
  "bounded type parameters": `
    func double<N <: Int>(n : N) : Int = n + n;
    func name<T <: { name : Text }>(item : T) : (T, Text) = (item, item.name);
    func rename<T <: { name : Text }>(item : T) : { name : Text; size : Nat } = { item with size = 1 };
    func size<V <: { #one; #many : Nat; #pair : (Nat, Nat) }>(v : V) : Nat = switch v { case (#one) 1; case (#many n) n; case (#pair(a, b)) a + b };
    func isSet<O <: ?Nat>(o : O) : Nat = switch o { case null 0; case (?n) n + 1 };
    func wrap<O <: ?Nat, N <: Nat>(o : O, n : N) : (?O, ?N) = (?o, ?n);
    func first<A <: [Nat], P <: (Nat, Text), F <: Nat -> Nat>(a : A, p : P, f : F) : Nat { let (n, _) = p; var sum = f(a[0]) + n + p.0; for (x in a.values()) sum += x; sum };
    func same<U <: ()>(u : U) : U = u;
    assert double(2) == 4 and name({ name = "a"; age = 3 }).0.age == 3 and size(#many 3) == 3 and isSet(?1) == 2;
    assert rename({ name = "a"; size = "big" }).size == 1;
    assert wrap<?Nat, Nat>(null, 1) == (?null, ?1) and first([1], (2, ""), func(n : Nat) : Nat = n) == 6 and same(()) == ();`,
  "bare tags and payloads of ()": `
    type Result<T> = { #ok : T; #err };
    func ok<T>(value : T) : Result<T> = #ok value;
    let bare : [{ #ok }] = [#ok];
    let generic : [Result<()>] = bare;
    let literal : Result<()> = #ok;
    let back : { #ok; #err } = ok(());
    let make : () -> Result<()> = func() : { #ok } = #ok;
    func unit(r : { #ok; #err }) : ?() = switch r { case (#ok u) ?u; case (#err) null };
    func any(r : { #ok : Any; #err }) : Bool = switch r { case (#ok _) true; case _ false };
    assert generic[0] == literal and back == #ok and make() == ok(()) and unit(back) == ?() and any(#ok) and any(bare[0]);`,
  "records with more fields than their type": `
    type Named = { name : Text };
    func first<T>(items : [T], _ : T) : T = items[0];
    func greet(who : Named) : Text = who.name;
    let wide = { name = "a"; age = 1 };
    let nested : ?(Named, [Named]) = ?({ name = "b"; age = 2 }, [{ name = "c"; tall = true }]);
    let either = if (wide.age > 0) ({ name = "d"; left = 1 }) else ({ name = "e"; right = 2 });
    let listed = [{ name = "f"; left = 1 }, { name = "g"; right = 2 }];
    let made : Named = object { public let name = "h"; public var hits = 0 };
    let { name = picked } = { wide with tall = true };
    let ({ age }, _) = if (picked == "a") ({ age = 1; more = 2 }, 0) else ({ age = 2 }, 1);
    let empty : {} = { anything = 1 };
    func later() : Named { return { wide with extra = 1 } };
    assert greet({ name = "i"; age = 3 }) # either.name # listed[1].name # made.name # later().name == "idgha";
    assert first([{ name = "j"; age = 1 }], made).name == "j" and nested == ?({ name = "b" }, [{ name = "c" }]);`,
  "values used at a wider variant type": `
    type Wide = { #a; #b : Nat; #c };
    func narrow() : { #a } = #a;
    func nothing() : Null = null;
    func size((v : Wide, _ : Nat) : ({ #a }, Nat)) : Nat = switch v { case (#b n) n; case _ 0 };
    var wide : Wide = narrow();
    var option : ?(Nat, Nat) = nothing();
    var total = switch wide { case (#b n) n; case (#a) 1; case (#c) 2 };
    total += switch option { case (?(n, _)) n; case null 1 };
    wide := narrow();
    total += switch (narrow() : Wide) { case (#b n) n; case _ 1 };
    for (item : Wide in [narrow()].values()) switch item { case (#c) total += 9; case _ {} };
    let (left : Wide, _) = (narrow(), 1);
    assert total == 3 and wide != #c and narrow() != (#c : Wide) and left != #b 1;`,
  "the calling convention": `
    func add(a : Nat, b : Nat) : Nat = a + b;
    func addPair((a, b) : (Nat, Nat)) : Nat = a + b;
    func onePair(pair : (Nat, Nat)) : Nat = pair.0 + pair.1;
    func id<T>(value : T) : T = value;
    func call<A, B>(f : A -> B, a : A) : B = f a;
    func none() : Nat = 7;
    func down(a : Nat, b : Nat) : Nat { let next : (Nat, Nat) = (a - (if (a > 0) 1 else 0), b + 1); if (a == 0) b else down next };
    let whole : (Nat, Nat) -> Nat = func pair = pair.0 * pair.1;
    let ignoring : () -> Nat = func _ = 1;
    let pair = (2, 3);
    var log = "";
    assert add pair + addPair pair + onePair(1, 1) + whole(2, 4) + ignoring() == 21;
    assert id(1, 2) == (1, 2) and id() == () and call<(Nat, Nat), Nat>(onePair, pair) == 5 and down(200_000, 0) == 200_000;
    assert none(log #= "x") == 7 and log == "x";`,
  "tail calls under and, or, ?? and switch": `
    func all(n : Nat) : Bool = n == 0 or (n > 0 and all(n - 1));
    func found(n : Nat) : ?Nat = if (n == 0) ?9 else null;
    func search(n : Nat) : Nat = found(n) ?? search(n - 1);
    func again(n : Nat) : Nat = switch (found n) { case (?x) x; case null again(n - 1) };
    var visits = 0;
    func visit(n : Nat) { visits += 1; if (n > 0) { for (_ in [1].values()) return visit(n - 1) } };
    func swap(a : Nat, b : Nat, n : Nat) : (Nat, Nat) = if (n == 0) (a, b) else swap(b, a, n - 1);
    func parts((a, b) : (Nat, Nat), { n } : { n : Nat }) : Nat = if (n == 0) a else parts((b, a + 1), { n = n - 1 });
    visit(100_000);
    assert all(100_000) and search(100_000) + again(100_000) == 18 and visits == 100_001;
    assert swap(1, 2, 100_001) == (2, 1) and parts((0, 0), { n = 100_000 }) == 50_000;`,
  "polymorphic recursion and generic function values": `
    func depth<T>(value : T, n : Nat) : Nat = if (n == 0) 0 else 1 + depth<?T>(?value, n - 1);
    func both(f : <T>T -> T) : (Nat, Text) = (f<Nat>(1), f("a"));
    func keep<F>(f : F) : F = f;
    func outer<T>(a : T) : T { func inner<T>(b : T) : T = b; let pair : (T, Nat) = (a, inner 1); pair.0 };
    let id = func<T>(value : T) : T = value;
    assert depth(1, 3) == 3 and both(id) == (1, "a") and both(keep<(<T>T -> T)>(id)).0 == 1 and outer(true);`,
  "methods of arrays, texts and blobs as values": `
    var cells = [var 1, 2];
    let (size, get, put, keys) = (cells.size, cells.get, cells.put, cells.keys);
    let old = cells;
    cells := [var];
    put(1, 5);
    let chars = "a😀".chars;
    let bytes = ("\\01\\ff" : Blob).values();
    let operands = (0, 7);
    old.put operands;
    assert size() == 2 and get(1) == 5 and old[0] == 7 and keys().next() == ?0 and chars().next() == ?'a' and bytes.next() == ?1;
    assert ("ab" : Blob)[1] == 98 and [(1, "a")][0].1 == "a" and (1, "b").1 == "b" and { v = #a }.v == #a;`,
  "declarations as values, and code that is never reached": `
    let f = do { func g() : Nat = 1 };
    let x = do { let y = 2 };
    let p = do { let (_, _) = (3, 4) };
    let make = do { class C() { public let n = 5 } };
    func early() : Nat { func later() : Nat = never; return 6; let never = 7; type T = Nat; later() };
    func unit() { let _unused = 1 };
    func inside() : Nat { let a : Nat = return 8; a + 1 };
    func operand() : Nat { 1 + (return 9) };
    func subject() : Nat { switch (return 10) { case _ 0 } };
    assert f() + x + p.1 + make().n + early() + inside() + operand() + subject() == 45 and unit() == ();`,
  labels: `
    let endless = label outer : Nat loop { label outer2 loop { label inner for (n in [1, 2].values()) { if (n == 1) continue inner; break outer n } } };
    var count = 0;
    label same while (true) { label same while (true) { count += 1; break same }; count += 1; break same };
    label class_ for (n in [1, 2, 3].values()) { switch n { case 1 continue class_; case 2 count += 10; case 3 break class_; case _ {} }; count += 100 };
    label default { label new { if (count > 0) break default; break new }; count := 0 };
    while (count < 200) { count += 50; if (count > 150) break; continue };
    let unit = label done : () { break done () };
    assert endless == 2 and count == 162 and unit == ();`,
  "options of (), null and Any": `
    func wrap<T>(value : T) : ?T = ?value;
    func isSome(option : ?Any) : Bool = switch option { case null false; case (?_) true };
    func nothing() {};
    let units : [?()] = [?(), null, ?nothing(), wrap(())];
    var fallbacks = 0;
    for (unit in units.values()) unit ?? (fallbacks += 1);
    let deep : ?{ inner : ??{ #a : Nat; #b } } = ?{ inner = ?(?#a 3) };
    let found = switch deep { case (?{ inner = ??#a n }) n; case _ 0 };
    let block : ?() = do ? { units[0]!; units[1]! };
    assert fallbacks == 1 and isSome(?null) and isSome(wrap<Any>(null)) and not isSome(null) and found == 3 and block == null;
    assert (do ? { (null : Null) }) == ?null and (null ?? 1) == 1 and (?2 ?? 1) == 2;`,
  "variables that closures and loops change behind TypeScript's back": `
    type State = { #idle; #busy : Nat; #done };
    type Node = { var next : ?Node; var state : State };
    var state : State = #idle;
    var flag = false;
    func start() { state := #busy 1; flag := true };
    start();
    assert flag == true and state != #idle;
    switch state { case (#busy _) { state := #done; start(); switch state { case (#busy n) assert n == 1; case _ assert false } }; case _ assert false };
    let node : Node = { var next = null; var state = #idle };
    let alias = node;
    node.next := null; node.state := #idle;
    alias.next := ?{ var next = null; var state = #done }; alias.state := #done;
    switch (node.next, node.state) { case (?next, #done) assert next.state == #done; case _ assert false };
    var cursor : ?Node = ?node;
    var length = 0;
    label walk loop { switch cursor { case null break walk; case (?at) { let next = at.next; at.next := null; cursor := next; length += 1 } } };
    let ?kept = ?length : ?Nat else loop {};
    func read() : Nat = kept + 1;
    var copy = flag; copy := false;
    assert read() == 3 and not copy;`,
  "variables used before their declaration": `
    let before = func() : Nat = found + other;
    let ?found = (func() : ?Nat = ?1)() else loop {};
    let other = switch (?2 : ?Nat) { case (?n) n; case null loop {} };
    let ring : { next : () -> Nat } = { next = func() = if (found > 1) ring.next() else 3 };
    let selfish : { get : () -> Nat; n : Nat } = { get = func() = selfish.n; n = 4 };
    object counter { public var n = 0; public func bump() : Nat { counter.n += 1; n } };
    assert before() + ring.next() + selfish.get() + counter.bump() == 11;`,
  "a target that the right side replaces": `
    let (first, second) = ({ var x = 1 }, { var x = 10 });
    var record = first;
    func swapRecord() : Nat { record := second; 100 };
    record.x += swapRecord(); record := first;
    record.x += do { record := second; 1_000 };
    let (left, right) = ([var 1], [var 10]);
    var cells = left;
    func swapCells() : Nat { cells := right; 100 };
    cells[0] := swapCells(); cells := left;
    cells[0] += do { cells := right; 1_000 };
    assert (first.x, second.x, left[0], right[0]) == (1_101, 10, 1_100, 10);`,
  patterns: `
    func sign(n : Int) : Text = switch n { case (-1) "-"; case (0) "0"; case (+1) "+"; case (0) "again"; case _ "?" };
    func blob(b : Blob) : Nat = switch b { case "" 0; case "ab" 1; case "\\ff" 2; case _ 3 };
    func float(f : Float) : Nat = switch f { case 0.0 0; case 1.5 1; case _ 2 };
    func flags(a : Bool, b : Bool) : Nat = switch (a, b) { case (true, true) 3; case (true, false) 2; case (false, true) 1; case (false, false) 0 };
    func whole(a : ?Nat, b : Nat) : (?Nat, Nat) = switch (a, b) { case (null, _) (?0, 0); case pair pair };
    func single(v : { #only : Nat }) : Nat { let #only n = v; n };
    func empty(v : { #a : None; #b : Nat; #c : (None, Nat) }) : Nat = switch v { case (#a _) 0; case (#b n) n; case (#c(_, n)) n };
    func zip(a : ?Nat, b : ?Nat) : Nat = switch (a, b) { case (null, null) 0; case (?x, null) x; case (null, ?y) y; case (?x, ?y) x + y };
    assert sign(-1) # sign(0) # sign(5) == "-0?" and blob("ab") + blob("\\ff") == 3 and float(1.5) == 1 and flags(true, false) == 2;
    assert whole(?1, 2) == (?1, 2) and single(#only 4) == 4 and empty(#b 1) == 1 and zip(?1, ?2) == 3;`,
  "operators that need parentheses": `
    func t(a : Int, b : Int, c : Int, bits : Nat8) : (Bool, Bool, Int, Int, Int, Bool) =
      (a < b, c > (a + b) * 2, (-a) ** 2, -(-a), a - (b - c), bits & 1 == 0);
    func u(a : Nat8, b : Nat8, c : Nat8) : (Bool, Bool) = (a < b, c > (a & b));
    let maybe : ?Bool = null;
    let record = (func() : { a : Nat } = { a = 1 })();
    ignore ({ a = t(1, 2, 3, 4) }).a;
    assert t(1, 2, 7, 2) == (true, true, 1, 1, 6, true) and u(1, 2, 3) == (true, true);
    assert (maybe ?? (false or true)) and ((maybe ?? false) or true) and record.a == 1 and 007 == 7 and 0x1p1 == 2.0 and 1e3 == 1_000.0;`,
  "an index that replaces the array in the variable being indexed": `
    var counts : [var Nat] = [var];
    func slot(n : Nat) : Nat { counts := [var 10, 20]; n };
    counts[slot(1)] += 5;
    assert counts[1] == 25;
    let earlier = counts;
    counts[slot(1)] := 7;
    assert earlier[1] == 7 and counts[1] == 20;
    counts[do { counts := [var 1]; 0 }] *= 3;
    assert counts[0] == 3;`,
  "names of types and type parameters": `
    type Promise = Nat; type Uint8Array = Text; type Option = Bool; type any = Nat; type Shape = { #a };
    func f<number, undefined>(n : number, b : Blob, o : ?undefined) : (number, Promise, Uint8Array) = (n, b.size(), "");
    func g() : Nat { type Local = Nat; let n : Local = 1; n };
    func h() : Text { type Local = Text; let t : Local = "a"; t };
    module A { public type T = Nat; public let v : T = 1 }; module B { public type T = Text; public let v : T = "b" };
    type A_T = Bool;
    let all : (A.T, B.T, A_T, any, Option, Shape) = (A.v, B.v, true, g(), false, #a);
    assert debug_show all # h() == "(1, \\"b\\", true, 1, false, #a)a";`,
};
