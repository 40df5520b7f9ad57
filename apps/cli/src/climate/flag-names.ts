import type { NameOption } from "@tauline/archive/internal/wording";

/** The flag of an option: `normDf` is `--norm-df`. */
export function flagName(option: string): string {
  return `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

const RENAMED: Record<string, string> = { variable: "var", locations: "location", runDimension: "runDim" };
const OF_OBSERVATIONS = /^(variable|units|calendar|select|columns|header)$/;

/** Makes the libraries' messages name flags. `prefix` is for a command that reads both a model and observations. */
export function asFlags(prefix = ""): NameOption {
  return (option, value) => {
    const flag = flagName(`${OF_OBSERVATIONS.test(option) ? prefix : ""}${RENAMED[option] ?? option}`);
    return value === undefined ? flag : `${flag} ${value}`;
  };
}
