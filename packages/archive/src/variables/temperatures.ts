/** What model archives and weather agencies call the daily minimum, mean and maximum temperature. */
const NAMES = [
  /^(tasmin|tmin|t_min|tn|tmn|tmmn|mn2t|t2m_?min|trefhtmn|temperature_2m_min|min(imum)?[ _]temp.*)(adjust)?$/i,
  /^(tas|tavg|tmean|t_mean|tg|tm|t2m|trefht|temperature_2m_mean|mean[ _]temp.*)(adjust)?$/i,
  /^(tasmax|tmax|t_max|tx|tmx|tmmx|mx2t|t2m_?max|trefhtmx|temperature_2m_max|max(imum)?[ _]temp.*)(adjust)?$/i,
];

/** 0 for a name of the daily minimum temperature, 1 for the mean, 2 for the maximum, and null for any other name. */
export function temperatureRank(variable: string): number | null {
  const rank = NAMES.findIndex((pattern) => pattern.test(variable));
  return rank < 0 ? null : rank;
}
