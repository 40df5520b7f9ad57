import type { Command } from "commander";

export function addClimateCommands(_program: Command): void {}
