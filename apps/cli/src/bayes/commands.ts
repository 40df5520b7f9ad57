import type { Command } from "commander";

export function addBayesCommands(_program: Command): void {}
