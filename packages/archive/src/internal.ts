// What the report and the pipeline use beyond the public names. It may change in any release.

export { type AdjustedHeader, adjustedSchema } from "./adjustment/adjusted-schema.js";
export { placerOf, sharedAxes } from "./adjustment/shared-axes.js";
export { compareClimates, levelWeights, type MonthClimate, typicalYears } from "./bias/compare-climates.js";
export {
  type Doubts,
  describeAbsences,
  describeDoubts,
  describeTwins,
  findDoubts,
  STATISTIC_NAMES,
  seriesDigest,
} from "./bias/doubts.js";
export { type Bias, conversionTo, judgeBias } from "./bias/find-bias.js";
export { checkOutput, writeFileAtomically } from "./disk/atomic-file.js";
export { writeText } from "./disk/csv-output.js";
export { Journal, type Numbers, workFolder } from "./disk/journal.js";
export { keepOwnFolder, makeOwnFolder, removeAbandoned } from "./disk/own-folder.js";
export { explainFileError, isInputError } from "./errors.js";
export { annualSeries, type Extreme, levelUnits, quantityOf } from "./extremes/annual-series.js";
export {
  type ExtremesHeader,
  encodeExtremes,
  extremesFields,
  extremesSchema,
} from "./extremes/extremes-schema.js";
export { omit, pick } from "./fields.js";
export { findFiles } from "./finding/find-files.js";
export { checkYears, describeModel, type LocationFit, type Surfaces, stepsOf } from "./fit/fit-format.js";
export { fitEncoder, fitSchema } from "./fit/fit-schema.js";
export type { Method } from "./fit/method.js";
export { hasIntervals, METHODS, methodOf, variableOf } from "./fit/methods.js";
export { readFit } from "./fit/read-fit.js";
export { type Future, sharedFutures } from "./futures/futures.js";
export {
  checkLabelled,
  type GlobalTemperatures,
  globalSeriesOf,
  identitiesOf,
  type Modelled,
  readGlobalTemperatures,
  warmingFutures,
} from "./futures/global-temperature.js";
export { type ChosenIndex, checkSeasonal, chooseIndices, variablesNeeded } from "./indices/choose-indices.js";
export { encodeIndices, indicesSchema } from "./indices/indices-schema.js";
export { measure } from "./indices/measure.js";
export { type IndicesPlan, judgeIndices, openIndices, planIndices } from "./indices/plan-indices.js";
export { projectedSource } from "./indices/projected-source.js";
export { dailyConversion, type Role, roleOf, valueConversion } from "./indices/roles.js";
export { checkAlike, type Days, lazyCells, type Source } from "./indices/sources.js";
export { joinLayouts } from "./parts/join-layouts.js";
export { barePart } from "./parts/manifest.js";
export {
  checkSomeSucceeded,
  groupFields,
  groupName,
  groupsOf,
  isPlain,
  matchesPart,
  nameParts,
  type PartKey,
  type Planned,
  partFailure,
  planParts,
  plansOf,
  variablesOf,
} from "./parts/part.js";
export { listSoundGroups } from "./parts/sound-groups.js";
export {
  findResult,
  openResultFile,
  type ResultFile,
  type StoredPart,
  withResultFile,
} from "./parts/stored-parts.js";
export { type BareProjection, readBareProjection } from "./projection/bare-csv.js";
export { changeScale } from "./projection/change-scale.js";
export { readProjection } from "./projection/open-projection.js";
export {
  matchObservations,
  type ProjectionPlan,
  planProjection,
  projectLocation,
} from "./projection/plan-projection.js";
export type { FittedLocation, ProjectionHeader } from "./projection/projection-format.js";
export { bareTable, encodeProjection, projectionSchema } from "./projection/projection-schema.js";
export { agreementOf, quantileOfModels, withAcrossModels } from "./results/across-models.js";
export { DEFAULT_MEMORY } from "./results/blocks.js";
export { describeFailures, failureOf, LEFT_OUT, listFailures } from "./results/failures.js";
export { layoutShape, stationsAt } from "./results/layout.js";
export { outputFormat } from "./results/output.js";
export {
  lines,
  locateInput,
  type Provenance,
  programProvenance,
  sidecarPath,
  wrongFile,
} from "./results/provenance.js";
export type { Quantity } from "./results/quantity.js";
export { readShard } from "./results/read-shard.js";
export { roundTo } from "./results/rounding.js";
export {
  type Header,
  type Result,
  type ResultPart,
  rangesOf,
  type Schema,
  slotsOf,
  type Table,
} from "./results/schema.js";
export type { Shard, ShardRecord, WorkKey } from "./results/shard-record.js";
export { datesIn } from "./results/time-axis.js";
export { sideBySideVariables } from "./results/wide-table.js";
export { writeResults } from "./results/write-results.js";
export { withAdvice } from "./series/advice.js";
export { describeFiles, groupFiles } from "./series/describe-files.js";
export { impossibleValues, type LateLimits, limitsAs } from "./series/impossible-values.js";
export type { Reading } from "./series/options.js";
export { readingAgain } from "./series/options.js";
export { TableCache } from "./series/table-cache.js";
export { describeKind, guessKind, physicalRange } from "./series/variable-kind.js";
export { moveBaseYears, summariseIndices } from "./summary/summarise.js";
export { changesIn, encodeSummary, type SummaryHeader, summarySchema } from "./summary/summary-schema.js";
export {
  evaluateSurfaces,
  type SurfaceCounts,
  type SurfaceHeader,
  surfaceHeader,
  surfaceSchema,
} from "./surfaces/surfaces.js";
export { lazySurfaces } from "./surfaces/write-surfaces.js";
export {
  readValidationFile,
  type ValidationFile,
  type ValidationParts,
} from "./validation/validation-file.js";
export { temperatureRank } from "./variables/pair-variables.js";
export { observedNames, splitVariables, valueFor } from "./variables/variable-lists.js";
export { VERSION } from "./version.js";
export { asOption, listSome, type NameOption, plural } from "./wording.js";
export { expandYears, formatYears, listYears } from "./years.js";
