import { bytesToHex } from "@noble/hashes/utils.js";
import { methodName } from "../../runtime/reference.js";
import type { Canister, Installation } from "../canister.js";
import { retire, systemSegment } from "../lifecycle.js";
import type { Subnet } from "../subnet.js";
import { ByteWriter } from "./bytes.js";
import { frame, type SavedCanister, type SavedCode } from "./file.js";
import { TypeTable } from "./types.js";
import { ValueWriter } from "./value-writer.js";

/** `root`, then the canisters that it created, at any remove. */
function familyOf(subnet: Subnet, root: Canister): Canister[] {
  const descends = ({ creator }: Canister): boolean => {
    while (creator !== undefined && creator !== root) creator = creator.creator;
    return creator === root;
  };
  return [root, ...Array.from(subnet.canisters.values()).filter(descends)];
}

export function saveCanisters(subnet: Subnet, root: Canister): Uint8Array {
  const family = familyOf(subnet, root);
  const positions = new Map(family.map((canister, position) => [canister, position]));
  const types = new TypeTable();
  const out = new ByteWriter();
  const canisters = family.map((canister): SavedCanister => {
    const { installation, stableMemory: memory } = canister;
    // As a query, so that what `preupgrade` does is saved and then undone.
    return systemSegment(subnet, canister, canister.controllers[0] ?? root.principal, "query", () => {
      const writer = new ValueWriter(out);
      const code = installation ? saveVariables(installation, writer, types) : null;
      writer.writeRegion(memory.unstructured);
      return {
        principal: canister.principal.toText(),
        creator: canister === root ? null : (positions.get(canister.creator as Canister) ?? 0),
        controllers: canister.controllers.map((controller) => controller.toText()),
        status: canister.status === "running" ? "running" : "stopped",
        cycles: String(canister.cycles),
        version: canister.version,
        certifiedData: bytesToHex(canister.certifiedData),
        environment: [...canister.environment],
        nextRegionId: memory.nextRegionId,
        reservedPages: memory.reservedPages,
        code,
      };
    });
  });
  return frame({ types: types.entries, nextCanisterIndex: subnet.nextCanisterIndex, canisters }, out.bytes);
}

function saveVariables(installation: Installation, writer: ValueWriter, types: TypeTable): SavedCode {
  const { name = null, parameters = [], methods } = installation.code;
  const { shapes, values } = retire(installation);
  const names = Object.keys(shapes);
  writer.writeAll(
    [...installation.arguments, ...names.map((variable) => values[variable])],
    [...parameters, ...Object.values(shapes)],
  );
  return {
    name,
    methods: Object.keys(methods).map(methodName),
    parameters: parameters.map((shape) => types.positionOf(shape)),
    stable: names.map((variable) => [methodName(variable), types.positionOf(shapes[variable])]),
  };
}
