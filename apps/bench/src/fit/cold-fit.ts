// The first fit of a process, on one location of a file. Prints what `timeLocation` returns for R.
import { readCells, timeFit } from "./timing.js";

const { cells, yearRange } = await readCells(process.argv[2], "tasmax");
const { fit, milliseconds } = timeFit(cells[Number(process.argv[3])], { yearRange });
console.log(JSON.stringify([milliseconds / 1000, ...fit.loss.norm, ...fit.loss.bulk]));
