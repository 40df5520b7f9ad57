import { plotChange } from "@tauline/plot";
import { contrastSentence, locationSentence } from "../view/headline.js";
import { plainText } from "../view/html.js";
import type { ReportData } from "../view/report-data.js";
import { axisLabel } from "../view/wording.js";

/** The report of a single location in one figure: its sentence, over the change by level and day. */
export function reportPicture(data: ReportData): string {
  const [location] = data.locations;
  const sentence = plainText(locationSentence(data, location));
  const contrast = plainText(contrastSentence(data, location));
  const svg = plotChange(
    { tau: data.axes.levels, day: data.axes.days, change: location.change },
    {
      title: data.title ?? sentence,
      subtitle: data.title ? `${sentence} ${contrast}` : contrast,
      caption: data.credit ?? undefined,
      valueLabel: axisLabel(`Change in ${data.longName ?? data.variable}`, data.units),
      width: 860,
      height: 270,
    },
  );
  return `${svg}\n`;
}
