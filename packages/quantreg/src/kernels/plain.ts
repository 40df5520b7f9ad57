// Every kernel, as TypeScript. assembly/build.js compiles the files listed here, with its own vector.ts.
export * from "./band.js";
export * from "./block.js";
export * from "./descent.js";
export * from "./edges.js";
export * from "./groups.js";
export * from "./losses.js";
export * from "./path.js";
export * from "./positions.js";
export * from "./products.js";
export * from "./residuals.js";
export * from "./series.js";
export * from "./sparse.js";
export * from "./triangles.js";
export * from "./vector.js";
