// What `mo:⛔` and the library may ask of the running canister and message.
import { Principal } from "@icp-sdk/core/principal";
import { MotokoError } from "../runtime/error.js";
import type { Host } from "../runtime/host.js";
import { willWrite } from "../runtime/journal.js";
import { trap } from "../runtime/trap.js";
import { candidOf, type Request } from "./call.js";
import type { Installation } from "./canister.js";
import { unsignedCertificate } from "./certificate.js";
import { unavailable } from "./management.js";
import { ByteWriter } from "./state/bytes.js";
import { ValueWriter } from "./state/value-writer.js";
import { runningTask, type Task } from "./task.js";

const LONGEST_CERTIFIED_DATA = 32;
const NO_BYTES = new Uint8Array();

function task(): Task {
  return runningTask("the system API");
}

function installation(): Installation {
  return task().canister.installation as Installation;
}

function smaller(left: bigint, right: bigint): bigint {
  return left < right ? left : right;
}

function acceptCycles(amount: bigint): bigint {
  const { request, canister } = task();
  const accepted = smaller(amount, request.cycles);
  willWrite(request, "cycles");
  request.cycles -= accepted;
  canister.set("cycles", canister.cycles + accepted);
  return accepted;
}

function stableVariablesSize(): bigint {
  const { code, instance } = installation();
  const bytes = new ByteWriter();
  const values = instance?.stable?.() ?? {};
  const variables = Object.entries(code.stable ?? {});
  new ValueWriter(bytes).writeAll(
    variables.map(([name]) => values[name]),
    variables.map(([, shape]) => shape),
  );
  return BigInt(bytes.length);
}

export function createSystemApi(): Host {
  return {
    get stableMemory() {
      return task().canister.stableMemory;
    },
    get candidLimits() {
      return installation().candidLimits;
    },

    time: () => task().time,
    setTimer(delay, recurring, job) {
      const { subnet, canister, time } = task();
      subnet.rounds.timed.add(canister);
      return installation().timers.set(time, delay, recurring, job);
    },
    cancelTimer: (id) => installation().timers.cancel(id),
    replyDeadline: () => task().request.deadline,

    cyclesBalance: () => task().canister.cycles,
    cyclesAvailable: () => task().request.cycles,
    cyclesRefunded: () => task().refundedCycles,
    cyclesAccept: acceptCycles,
    cyclesAdd: (amount) => (task().attachedCycles += amount),
    cyclesBurn(amount) {
      const { canister } = task();
      const burned = smaller(amount, canister.cycles);
      canister.set("cycles", canister.cycles - burned);
      return burned;
    },
    // A replica charges no fees.
    cost: () => 0n,
    signingCost: (scheme, _keyName, algorithm) => [algorithm > (scheme === "ecdsa" ? 0 : 1) ? 1 : 0, 0n],

    self: () => task().canister.principal,
    subnet: () => Principal.selfAuthenticating(NO_BYTES),
    rootKey: () => NO_BYTES,
    canisterVersion: () => BigInt(task().canister.version),
    isController: (principal) => task().canister.isController(principal),
    isReplicated: () => task().request.isReplicated,
    performanceCounter: () => 0n,
    environment: () => task().canister.environment,
    callerInfo: () => ({ signer: NO_BYTES, data: NO_BYTES }),

    setCertifiedData(data) {
      if (data.length > LONGEST_CERTIFIED_DATA)
        trap(`certified data is at most ${LONGEST_CERTIFIED_DATA} bytes`);
      if (!task().request.isReplicated) trap("certified data cannot be set in a query");
      task().canister.set("certifiedData", data);
    },
    certificate() {
      const { canister, request, time } = task();
      return request.isReplicated
        ? null
        : unsignedCertificate(canister.principal, canister.certifiedData, time);
    },

    // As compiled, it is a local async function that passes its cycles on.
    callRaw: (callee, method, argument) =>
      task().spawn(() => {
        const sender = task();
        sender.attachedCycles = acceptCycles(sender.request.cycles);
        return sender.post<Uint8Array>(undefined, (request) =>
          sender.subnet.deliver(
            Object.assign(request, {
              callee,
              method,
              argument,
              isIngress: false,
              respond: asBytes(request.respond),
            }),
          ),
        );
      }),
    createActor: () =>
      task().spawn(() => {
        throw unavailable("install_code");
      }),
    stableVariablesQuery: () => () => task().spawn(() => ({ size: stableVariablesSize() })),
  };
}

function asBytes(respond: Request["respond"]): Request["respond"] {
  return (outcome) => respond(outcome instanceof MotokoError ? outcome : candidOf(outcome));
}
