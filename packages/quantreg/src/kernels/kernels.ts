import * as plainKernels from "./plain.js";
import { WRITTEN } from "./wasm.generated.js";
import { activeWasm, inWorkspace, resident, type Wasm } from "./workspace.js";

type Argument = number | Float64Array | Int32Array;
type Kernel = (...args: Argument[]) => number;
type Kernels = typeof plainKernels;

/** Arrays from outside the workspace are copied in for one call, up to this many bytes together. */
const MAX_COPIED = 2 ** 20;

/** Calls a kernel on copies of the arrays that lie outside the workspace, and copies back those that it writes. */
function callOnCopies(wasm: Wasm, name: string, plain: Kernel, args: Argument[]): number {
  const copies = args.map((arg) => (typeof arg === "number" ? arg : resident(arg)));
  if (copies.some((copy) => typeof copy !== "number" && copy.buffer !== wasm.buffer)) return plain(...args);
  const result = wasm.functions[name](
    ...copies.map((copy) => (typeof copy === "number" ? copy : copy.byteOffset)),
  );
  for (const k of WRITTEN[name])
    if (copies[k] !== args[k]) (args[k] as Float64Array).set(copies[k] as Float64Array);
  return result;
}

function dispatch(name: string, plain: Kernel): Kernel {
  return (...args) => {
    const wasm = activeWasm();
    if (wasm === null) return plain(...args);
    const addresses: number[] = new Array(args.length);
    let outside = 0;
    for (let k = 0; k < args.length; k++) {
      const arg = args[k];
      if (typeof arg === "number") addresses[k] = arg;
      else if (arg.buffer === wasm.buffer) addresses[k] = arg.byteOffset;
      else outside += 1 + arg.byteLength;
    }
    if (outside === 0) return wasm.functions[name](...addresses);
    return outside > MAX_COPIED ? plain(...args) : inWorkspace(() => callOnCopies(wasm, name, plain, args));
  };
}

/**
 * The hot loops. Within a workspace each runs as WebAssembly, which needs no warming up and checks no bounds.
 * Elsewhere, and on arrays too large for the workspace, it runs as TypeScript, with the same result to the last bit.
 */
export const kernels: Kernels = Object.fromEntries(
  Object.entries(plainKernels).map(([name, value]) => [
    name,
    typeof value === "function" ? dispatch(name, value as Kernel) : value,
  ]),
) as unknown as Kernels;
