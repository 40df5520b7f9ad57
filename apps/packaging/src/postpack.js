import { restore } from "./carry.js";

restore(process.cwd());
