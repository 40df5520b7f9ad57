export interface ReportProgress {
  /** Reading the places on the map, and then the locations that have figures of their own. */
  stage: "map" | "locations";
  done: number;
  total: number;
}

export type OnProgress = (progress: ReportProgress) => void;
