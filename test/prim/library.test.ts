// The library modules that rest on principals or on the host. Expected values are those of moc.
import fc from "fast-check";
import { afterEach, describe, expect, test } from "vitest";
import * as BaseRandom from "../../stdlib/base/Random.js";
import * as BaseTimer from "../../stdlib/base/Timer.js";
import { getAttributes } from "../../stdlib/core/CallerAttributes.js";
import * as Principal from "../../stdlib/core/Principal.js";
import * as Random from "../../stdlib/core/Random.js";
import * as Time from "../../stdlib/core/Time.js";
import * as Timer from "../../stdlib/core/Timer.js";
import { createLocalHost, setHost, type Host } from "../../stdlib/runtime/host.js";
import { beginRecording, rollBack } from "../../stdlib/runtime/journal.js";
import { Trap } from "../../stdlib/runtime/trap.js";
import { importUpstream, type Untyped } from "../support/motoko.js";

const seeded = { seed: 1, numRuns: 100 };
const useHost = (overrides: Partial<Host>) => void setHost({ ...createLocalHost(), ...overrides });

afterEach(() => useHost({}));

function outcomeOf(action: () => unknown) {
  try {
    return action();
  } catch (error) {
    // The upstream that tests can read is core 2.5, where `intRange` traps through another function.
    if (error instanceof Trap) return error.message.replace("Nat.fromInt", "Int.toNat");
    throw error;
  }
}

describe("Principal", () => {
  test("gives a ledger account and a hash", () => {
    const principal = Principal.fromText("un4fu-tqaaa-aaaab-qadjq-cai");
    const account = Buffer.from(Principal.toLedgerAccount(principal, null)).toString("hex");
    expect(account).toBe("574e66e1b5ddefea78736be46c4f612131988890082ee80f97f6b6dbed72841e");
    expect(Principal.hash(principal)).toBe(2_742_573_646);
  });

  test.each([
    ["AAAAA-AA", "invalid principal"],
    ["aaaaaaa", "invalid principal"],
    ["baaaa-aa", "invalid principal"],
    ["aaaaa-a!", "principal too short"],
    ['{"__principal__":"aaaaa-aa"}', "Base32 symbol out of range"],
    [
      "yvtf6-waaae-bagba-faydq-qcikb-mga2d-qpcai-reeyu-culbo-gazdi-nryhi",
      "blob too long for actor principal",
    ],
  ])("refuses %s", (text, reason) => {
    expect(() => Principal.fromText(text)).toThrow(reason);
  });

  test("agrees with upstream", async () => {
    const upstream = await importUpstream("core", "Principal");
    const principal = fc
      .tuple(
        fc.oneof(fc.uint8Array({ maxLength: 1 }), fc.uint8Array({ minLength: 28, maxLength: 28 })),
        fc.constantFrom(1, 2, 4, 127),
      )
      .map(([bytes, last]) => Principal.fromBlob(Uint8Array.of(...bytes, last)));
    const names = [
      "toText",
      "isAnonymous",
      "isCanister",
      "isSelfAuthenticating",
      "isReserved",
      "hash",
      "compare",
      "equal",
      "notEqual",
      "less",
      "lessOrEqual",
      "greater",
      "greaterOrEqual",
    ];
    const property = fc.property(
      principal,
      principal,
      fc.option(fc.uint8Array()),
      (left, right, subAccount) => {
        const observe = (module: Untyped) => [
          module.toLedgerAccount(left, subAccount),
          ...names.map((name) => module[name](left, right)),
        ];
        expect(observe(Principal)).toEqual(observe(upstream));
      },
    );
    fc.assert(property, seeded);
  });
});

describe("Random", () => {
  const bound = fc.oneof(fc.bigInt(0n, 5n), fc.bigInt(0n, 2n ** 64n - 1n));
  const draws = fc.array(
    fc.oneof(
      fc.tuple(fc.constantFrom("bool", "nat8", "nat64")),
      fc.tuple(fc.constant("nat64Range"), bound, bound),
      fc.tuple(
        fc.constantFrom("natRange", "intRange"),
        bound,
        fc.oneof(bound, fc.constantFrom(2n ** 64n, 2n ** 65n)),
      ),
    ),
  );
  const drawFrom = (generator: Untyped, calls: (string | bigint | number)[][]) =>
    calls.map(([name, ...range]) => outcomeOf(() => generator[name as string](...range)));

  test("a seed gives moc's sequence", () => {
    const random = Random.seed(42n);
    const values = [
      random.nat64(),
      random.bool(),
      random.nat8(),
      random.bool(),
      random.natRange(10n, 20n),
      random.intRange(-5n, 5n),
    ];
    expect(values).toEqual([4_161_774_291_797_199_035n, false, 37, false, 10n, 2n]);
  });

  test("core's agrees with upstream, in its values and its state", async () => {
    const upstream = await importUpstream("core", "Random");
    const property = fc.property(bound, draws, (seed, calls) => {
      const observe = (module: Untyped, state = module.seedState(seed)) => [
        drawFrom(module.seedFromState(state), calls),
        state,
      ];
      expect(observe(Random)).toEqual(observe(upstream));
    });
    fc.assert(property, seeded);
  });

  test("the asynchronous generator gives what the synchronous one does", async () => {
    const property = fc.asyncProperty(bound, draws, async (seed, calls) => {
      const [first, second] = [Random.seed(seed), Random.seed(seed)];
      const generator: Untyped = Random.AsyncRandom(
        Random.emptyState(),
        () => async () => Uint8Array.of(first.nat8()),
      );
      const values = [];
      for (const [name, ...range] of calls) {
        values.push(
          await generator[name](...range)().catch((error: Error) => error.message.replace("Async", "")),
        );
      }
      expect(values).toEqual(drawFrom(second, calls));
    });
    await fc.assert(property, seeded);
  });

  test("base's agrees with upstream", async () => {
    const upstream = await importUpstream("base", "Random");
    const calls = fc.array(fc.tuple(fc.constantFrom("byte", "coin", "range", "binomial"), fc.nat(24)));
    const property = fc.property(fc.uint8Array(), calls, fc.nat(40), (entropy, calls, bits) => {
      const observe = (module: Untyped) => [
        drawFrom(module.Finite(entropy), calls),
        ["byteFrom", "coinFrom"].map((name) => outcomeOf(() => module[name](entropy))),
        ["rangeFrom", "binomialFrom"].map((name) => outcomeOf(() => module[name](bits, entropy))),
      ];
      expect(observe(BaseRandom)).toEqual(observe(upstream));
    });
    fc.assert(property, seeded);
  });

  test("a rollback rewinds a generator", () => {
    const [random, finite] = [Random.seed(1n), BaseRandom.Finite(Uint8Array.of(0x5a, 2, 3))];
    const draw = () => [random.bool(), random.nat64(), random.nat64(), finite.coin(), finite.byte()];
    beginRecording();
    const undone = draw();
    rollBack();
    expect(draw()).toEqual(undone);
  });
});

describe("the host", () => {
  test("outside a canister has the machine's clock", () => {
    const before = BigInt(Date.now()) * 1_000_000n;
    expect(Time.now()).toBeGreaterThanOrEqual(before);
  });

  test("core's timers trap on a delay that base's wrap", () => {
    useHost({ setTimer: (delay) => delay });
    const job = async () => {};
    const tooLong = { tag: "nanoseconds", value: 2n ** 64n + 5n } as const;
    expect([Timer.setTimer({ tag: "days", value: 2n }, job), BaseTimer.setTimer(tooLong, job)]).toEqual([
      172_800_000_000_000n,
      5n,
    ]);
    expect(() => Timer.recurringTimer(tooLong, job)).toThrow("losing precision");
  });

  test.each([
    ["aaaaa-aa,2vxsx-fae", Uint8Array.of(4), Uint8Array.of(7)],
    ["aaaaa-aa", Uint8Array.of(4), "untrusted attribute signer"],
    [undefined, Uint8Array.of(4), "trusted_attribute_signers environment variable is not set"],
    [undefined, new Uint8Array(), null],
  ])("caller attributes with the trusted signers %s", (trusted, signer, expected) => {
    const environment = new Map(trusted === undefined ? [] : [["trusted_attribute_signers", trusted]]);
    useHost({ callerInfo: () => ({ signer, data: Uint8Array.of(7) }), environment: () => environment });
    expect(outcomeOf(getAttributes)).toEqual(expected);
  });
});
