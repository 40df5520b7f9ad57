import type { FitFile } from "@tauline/archive";
import { conversionTo, dailyConversion, valueConversion, variableOf } from "@tauline/archive/internal";
import type { UnitConversion } from "@tauline/netcdf";
import { identify } from "@tauline/netcdf/internal/quantities";
import type { Variable } from "@tauline/projection";

/** The one unit that a variable is shown in. */
export interface Display {
  units: string | null;
  kind: Variable["kind"];
  /** Whether its extremes of interest are its lowest values. */
  minima: boolean;
  fromModel: UnitConversion;
  /** Null if the observations' units are unknown, or are not the model's kind. They are then shown as they are. */
  fromObserved: UnitConversion | null;
}

const SAME: UnitConversion = { scale: 1, offset: 0 };

/** The observations' unit, or else the model's; but °C for kelvins, and mm a day for a flux of water. */
export function chooseDisplay(fit: FitFile, observedUnits: string | null): Display {
  const { kind } = variableOf(fit.settings);
  const shared = conversionTo(observedUnits, fit) !== null;
  const own = shared ? observedUnits : fit.units;
  const toCelsius = valueConversion(fit, "degC", own);
  const toMillimetres = kind === "zeros" ? dailyConversion(own, "mm/day") : null;
  const readable =
    toCelsius && Math.abs(toCelsius.scale - 5 / 9) > 1e-9
      ? { units: "degC", conversion: toCelsius }
      : toMillimetres && toMillimetres.scale > 100
        ? { units: "mm/day", conversion: toMillimetres }
        : { units: own, conversion: SAME };
  const fromModel = conversionTo(readable.units, fit) ?? SAME;
  return {
    units: readable.units,
    kind,
    minima: identify(fit)?.id === "tasmin",
    fromModel,
    fromObserved: shared ? readable.conversion : null,
  };
}
