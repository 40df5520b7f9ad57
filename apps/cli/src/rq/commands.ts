import type { Command } from "commander";

export function addRqCommands(_program: Command): void {}
