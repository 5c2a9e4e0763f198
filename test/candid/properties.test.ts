import { IDL } from "@icp-sdk/core/candid";
import { Principal } from "@icp-sdk/core/principal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeArguments } from "../../stdlib/candid/decode.js";
import { fromCandid, toCandid } from "../../stdlib/candid/index.js";
import { equal } from "../../stdlib/runtime/equal.js";
import { some } from "../../stdlib/runtime/option.js";
import { Shape } from "../../stdlib/runtime/shape.js";
import { Trap } from "../../stdlib/runtime/trap.js";

/** A type and one of its values, as we hold them and as @icp-sdk/core does. */
type Sample = { shape: Shape; ours: unknown; type: IDL.Type; theirs: unknown };

const primitive = (shape: Shape, type: IDL.Type, values: fc.Arbitrary<unknown>) =>
  values.map((value): Sample => ({ shape, type, ours: value, theirs: value }));
const pick = <Key extends keyof Sample>(members: Record<string, Sample>, key: Key) =>
  Object.fromEntries(Object.entries(members).map(([name, member]) => [name, member[key]]));

const { sample } = fc.letrec<{ sample: Sample }>((tie) => {
  const members = fc.dictionary(fc.constantFrom("a", "owner", "amount", "_7_"), tie("sample"), {
    minKeys: 1,
    maxKeys: 3,
  });
  return {
    sample: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(
        primitive(Shape.Nat, IDL.Nat, fc.bigInt(0n, 2n ** 200n)),
        primitive(Shape.Int, IDL.Int, fc.oneof(fc.bigInt(), fc.bigInt(-(2n ** 50n), 2n ** 50n))),
        primitive(Shape.Int8, IDL.Int8, fc.integer({ min: -128, max: 127 })),
        primitive(Shape.Nat16, IDL.Nat16, fc.nat(0xffff)),
        primitive(Shape.Int32, IDL.Int32, fc.integer()),
        primitive(Shape.Nat64, IDL.Nat64, fc.bigInt(0n, 2n ** 64n - 1n)),
        primitive(Shape.Float, IDL.Float64, fc.double({ noNaN: true })),
        primitive(Shape.Float32, IDL.Float32, fc.float({ noNaN: true })),
        primitive(Shape.Bool, IDL.Bool, fc.boolean()),
        primitive(Shape.Null, IDL.Null, fc.constant(null)),
        primitive(Shape.Text, IDL.Text, fc.string({ unit: "grapheme" })),
        primitive(Shape.Blob, IDL.Vec(IDL.Nat8), fc.uint8Array()),
        primitive(
          Shape.Principal,
          IDL.Principal,
          fc.uint8Array().map((bytes) => Principal.fromUint8Array(bytes)),
        ),
      ),
      fc.tuple(tie("sample"), fc.boolean()).map(([inner, isPresent]) => ({
        shape: Shape.option(inner.shape),
        type: IDL.Opt(inner.type),
        ours: isPresent ? some(inner.ours) : null,
        theirs: isPresent ? [inner.theirs] : [],
      })),
      fc.tuple(tie("sample"), fc.nat(3)).map(([item, length]) => ({
        shape: Shape.array(item.shape),
        type: IDL.Vec(item.type),
        ours: Array(length).fill(item.ours),
        theirs: Array(length).fill(item.theirs),
      })),
      members.map((fields) => ({
        shape: Shape.record(pick(fields, "shape")),
        type: IDL.Record(pick(fields, "type")),
        ours: pick(fields, "ours"),
        theirs: pick(fields, "theirs"),
      })),
      members.map((tags) => {
        const [[tag, payload]] = Object.entries(tags);
        return {
          shape: Shape.variant(pick(tags, "shape")),
          type: IDL.Variant(pick(tags, "type")),
          ours: { tag, value: payload.ours },
          theirs: { [tag]: payload.theirs },
        };
      }),
    ),
  };
});

const seeded = { seed: 1, numRuns: 400 };

test("a value comes back from our own messages and from those of @icp-sdk/core", () => {
  const property = fc.property(sample, ({ shape, ours, type, theirs }) =>
    [toCandid([ours], [shape]), IDL.encode([type], [theirs])].every((message) =>
      equal(decodeArguments(message, [shape])[0], ours, shape),
    ),
  );
  fc.assert(property, seeded);
});

test("@icp-sdk/core reads our messages", () => {
  const property = fc.property(sample, ({ shape, ours, type, theirs }) => {
    expect(IDL.encode([type], IDL.decode([type], toCandid([ours], [shape])))).toEqual(
      IDL.encode([type], [theirs]),
    );
  });
  fc.assert(property, seeded);
});

test("a damaged message is read or traps, and throws nothing else", () => {
  const damage = fc.array(
    fc.tuple(fc.nat(), fc.oneof(fc.nat(3), fc.integer({ min: 0x68, max: 0x80 }), fc.nat(255))),
    { maxLength: 3 },
  );
  const outcomes = new Set<string>();
  const property = fc.property(sample, sample, fc.boolean(), damage, (sent, other, asOther, changes) => {
    const message = toCandid([sent.ours], [sent.shape]);
    for (const [position, byte] of changes) message[4 + (position % (message.length - 4))] = byte;
    try {
      outcomes.add(fromCandid(message, [asOther ? other.shape : sent.shape]) === null ? "null" : "value");
    } catch (error) {
      if (!(error instanceof Trap)) throw error;
      outcomes.add("trap");
    }
  });
  fc.assert(property, { ...seeded, numRuns: 1000 });
  expect([...outcomes].sort()).toEqual(["null", "trap", "value"]);
});
