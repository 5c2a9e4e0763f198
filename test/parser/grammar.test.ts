import { describe, expect, test } from "vitest";
import { createParser } from "../../parser/grammar/index.js";
import { createScanner } from "../../parser/scanner.js";
import { errorOf, programOf, sketch, sketchOf } from "./support.js";

test("the lexer and the grammar pass Chevrotain's validation", () => {
  expect(() => createScanner(true)).not.toThrow();
  expect(() => createParser(true)).not.toThrow();
});

describe("operators", () => {
  test.each([
    ["a + b * c - d", "(- (+ a (* b c)) d)"],
    ["a * b | c & d ^ e << f ** g", "(* a (| b (& c (^ d (<< e (** f g))))))"],
    ["a ** b **% c", "(**% (** a b) c)"],
    ["a # b +% c == d", "(== (+% (# a b) c) d)"],
    ["a or b and c != d |> e", "(pipe (or a (and b (!= c d))) e)"],
    ["-a ** b", "(** (unary - a) b)"],
    ["not a == b", "(== (not a) b)"],
    ["a + b : T + c", "(+ (annotated (+ a b) T) c)"],
    ["a : T or b", "(or (annotated a T) b)"],
    ["a == b : T == c", "(== (annotated (== a b) T) c)"],
    ["a := b += c", "(assign a (assign + b c))"],
    ["a <>>= 1", "(assign <>> a 1)"],
    ["a + -= b", "(+ a (unaryAssign - b))"],
    ["a or b ?? c ?? d", "(coalesce (or a b) (coalesce c d))"],
    ["a ?? { b }", "(coalesce a (block [b]))"],
    ["a ?? return", "(coalesce a (return))"],
    ["a ??1", "(coalesce a 1)"],
    ["??a!", "(option (option (unwrap a)))"],
    ["#a #b", "(# (tag a) b)"],
    ["a < b", "(< a b)"],
    ["a\n>\nb", "(> a b)"],
    ["a >>b", "(>> a b)"],
    ["f<A<B>>(c)", "(call f ([(path [A] [B])]) (parenthesized c))"],
    ["f<system, A> x", "(call f (system [A]) x)"],
  ])("%s", (text, tree) => expect(sketchOf(text)).toBe(tree));
});

describe("operands", () => {
  test.each([
    ["x.0.1", "(projection (projection x 0) 1)"],
    ["1.toText()", "(call (dot 1 toText) (tuple))"],
    ["f x [i]", "(index (call f x) i)"],
    ["(a,)", "(parenthesized a)"],
    ["[var a, b,]", "(array mutable [a b])"],
    ["{ a; var b : T = c }", "(record [(a a) (b mutable (annotated c T))])"],
    ["{ a and b.c with d }", "(record [a (dot b c)] [(d d)])"],
    ["{ a and b }", "(record [a b])"],
    ["(system L.C)(x)", "(call (systemDot L C) (parenthesized x))"],
    ["(b with c = 1) f x + 2", "(+ (call f x (record [b] [(c 1)])) 2)"],
    ["(with c) async x", "(async (record [(c c)]) x)"],
    ['actor "a" : T', "(annotated (actorReference a) T)"],
    ["to_candid (a, b)", "(toCandid [a b])"],
    ["a |> f _", "(pipe a (call f (placeholder)))"],
  ])("%s", (text, tree) => expect(sketchOf(text)).toBe(tree));
});

describe("control flow", () => {
  test.each([
    ["if a if b c else d", "(if a (if b c d))"],
    ["if a b else if c d else e", "(if a b (if c d e))"],
    ["if a { b }", "(if a (block [b]))"],
    ["if a let x = b else c", "(if a (block [(let x b)]) c)"],
    ["let x = if a b else c else d", "(let x (if a b c) d)"],
    ["loop break while a", "(loop (break) a)"],
    ["label l : T { break l x; continue }", "(label l T (block [(break l x) (continue)]))"],
    ["for (x in y) ignore x", "(for x y (ignore x))"],
    ["switch a { case 1 b; case _ {} }", "(switch a [(1 b) ((wildcard) (block))])"],
    ["try a catch e b finally c", "(try a (e b) c)"],
    ["await? a; await ?a; await* a", "(await await? a); (await await (option a)); (await await* a)"],
    ["do ? { a! }", "(optionBlock (block [(unwrap a)]))"],
  ])("%s", (text, tree) => expect(sketchOf(text)).toBe(tree));
});

describe("types and patterns", () => {
  test.each([
    ["A and B or C and D", "(or (and A B) (and C D))"],
    ["?A -> B -> C or D", "(or (function (option A) (function B C)) D)"],
    ["??A.B", "(option (option A.B))"],
    ["shared composite query () -> async* A", "(function composite (tuple) (async delayed A))"],
    [
      "<system, B <: C>(b : B, implicit : D) -> E",
      "(function (system [(B C)]) (tuple [(b B) (implicit D)]) E)",
    ],
    ["{ # }", "(variant)"],
    ["{ #a; #b : [var weak C]; }", "(variant [(a) (b (array mutable (weak C)))])"],
    [
      "actor { var a : A; f B : C; type D = E }",
      "(object actor [(value a mutable A) (value f (function B C)) (type D E)])",
    ],
  ])("%s", (text, tree) => expect(sketchOf(`type T = ${text}`)).toBe(`(type T ${tree})`));

  test.each([
    ["a or b and c : T", "(annotated (or a (and b c)) T)"],
    ["??#a(b, _)", "(option (option (tag a (tuple [b (wildcard)]))))"],
    ["-1", "(literal - (nat 1))"],
    ["{ a; b : T = c; type U }", "(object [(value a a) (value b (annotated c T)) (type U)])"],
  ])("%s", (text, tree) => expect(sketchOf(`let ${text} = v`)).toBe(`(let ${tree} v)`));
});

describe("declarations", () => {
  test.each([
    ["func f x : T {}", "(function f x T (block))"],
    ["func x = x", "(function x x)"],
    ["shared query (m) func f() = a", "(function query (parenthesized m) f (tuple) a)"],
    ["module M : T = { public let a = b }", "(object module M T [(public (let a b))])"],
    [
      "persistent actor { flexible var a = b }",
      "(object actor persistent [(private (transient) (var a b))])",
    ],
    ["class C<T>() = self {}", "(class object C ([(T)]) (tuple) self)"],
    ["(with m) shared c actor class C() {}", "(class (record [(m m)]) update c actor C (tuple))"],
    ["mixin (a) { include M(a) }", "(mixin (parenthesized a) [(private (include M (parenthesized a)))])"],
    ["f(class C() {})", "(call f (parenthesized (block [(class object C (tuple))])))"],
  ])("%s", (text, tree) => expect(sketchOf(text)).toBe(tree));

  test("imports need no `=`, and no `;` after the last", () => {
    const { imports, declarations } = programOf('import A = "a"; import { b } "mo:⛔" A');
    expect(imports.map(sketch)).toEqual(["(A a)", "((object [(value b b)]) mo:⛔)"]);
    expect(declarations).toHaveLength(1);
  });

  test("only signature files leave out bodies, and have `prim` and `opaque`", () => {
    const forms = {
      "func f() : A": "(function f (tuple) A)",
      "let a : A": "(let (annotated a A))",
      "var a : A": "(var a A)",
      'type A = prim "Nat"': "(type A (primitive Nat))",
      'type A = opaque "core/Set" [var B]': "(type A (opaque core/Set (array mutable B)))",
    };
    for (const [text, tree] of Object.entries(forms)) expect(sketchOf(text, { signature: true })).toBe(tree);
    expect(Object.keys(forms).map((text) => errorOf(text).code)).toEqual([
      "M0001",
      "M0257",
      "M0257",
      "M0001",
      "M0001",
    ]);
  });
});

test("spans cover exactly their phrases", () => {
  const text = "let a = /* c */ if (b) ??f<T>(x).y else -1 + 2 ;";
  const { value } = programOf(text).declarations[0];
  const { consequent, alternative } = value;
  const nodes = [value, consequent, consequent.payload, consequent.payload.payload.target, alternative.left];
  expect(nodes.map(({ start, end }) => text.slice(start, end))).toEqual([
    "if (b) ??f<T>(x).y else -1 + 2",
    "??f<T>(x).y",
    "?f<T>(x).y",
    "f<T>(x)",
    "-1",
  ]);
});
