import type { NetcdfFile, VariableDefinition } from "@tauline/netcdf";
import { type Failure, STATUSES } from "./failures.js";

/** Each location's status as a CF flag, and its reason as an index into a table of the distinct ones. */
export function defineStatus(
  failures: ReadonlyMap<number, Failure>,
  locations: number,
  dimensions: readonly string[],
): { dimensions: Record<string, number>; variables: Record<string, VariableDefinition> } {
  const status = new Int8Array(locations);
  const reason = new Int32Array(locations);
  const reasons = new Map([["ok", 0]]);
  for (const [location, failure] of failures) {
    status[location] = STATUSES.indexOf(failure.status);
    reason[location] = reasons.get(failure.reason) ?? reasons.size;
    reasons.set(failure.reason, reason[location]);
  }
  const flags = {
    flag_values: STATUSES.map((_, code) => code),
    flag_meanings: STATUSES.join(" ").replaceAll("-", "_"),
  };
  return {
    dimensions: { reason_index: reasons.size },
    variables: {
      status: {
        type: "int8",
        dimensions,
        attributes: { long_name: "why the location has no result", ...flags },
        values: status,
      },
      reason: {
        type: "int32",
        dimensions,
        attributes: { long_name: "index into reasons, from 0" },
        values: reason,
      },
      reasons: {
        type: "string",
        dimensions: ["reason_index"],
        attributes: { long_name: "causes in words", _Encoding: "utf-8" },
        values: [...reasons.keys()],
      },
    },
  };
}

export function readStatus(file: NetcdfFile): (location: number) => Failure | null {
  const status = file.read("status");
  const reason = file.read("reason");
  const reasons = file.readStrings("reasons");
  return (location) =>
    status[location] === 0
      ? null
      : { status: STATUSES[status[location]] ?? "failed", reason: reasons[reason[location]] };
}
