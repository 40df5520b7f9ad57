export type Key =
  | "date"
  | "year"
  | "month"
  | "day"
  | "dayOfYear"
  | "hour"
  | "run"
  | "model"
  | "id"
  | "name"
  | "lat"
  | "lon"
  | "element"
  | "units";

/** The names that mark each kind of column, best first, in the form that `simple` gives. */
export const KEYS: Record<Key, RegExp[]> = {
  date: [
    /^(representativtdygn|obdate|obendtime)$/,
    /^(date|datetime|time|timestamp|validtime|localdate|datum|fecha|messdatum|yyyymmdd|aaaammjj|yearmoda)$/,
  ],
  year: [/^(year|yr|yyyy|localyear|jahr|annee)$/],
  month: [/^(month|mon|mo|mm|localmonth|monat|mois)$/],
  day: [/^(day|dy|dd|dayofmonth|localday|tag|jour)$/],
  dayOfYear: [/^(doy|yday|dayofyear)$/],
  hour: [/^(hour|hr|hh)$/],
  run: [/^(run|runid|member|memberid|reali[sz]ation|ensemble|ensemblemember|number|variantlabel)$/],
  model: [/^(model|gcm)$/],
  id: [
    /^(climateid(entifier)?|idclimatologique|srcid|staid|numposte|klimatnummer|indicativo|bureauofmeteorologystationnumber)$/,
    /^(stations?|stn|site|location)(id|abbr|code|no|nr|number|nummer)$/,
    /^(station|stn|stasjon|poste|stationlocation)$/,
  ],
  name: [
    /^(location|stations?nam[en]|staname|nomusuel|nomdelastation|observationstation|sitename|city|name|nombre|navn)$/,
    /^(site|place)$/,
  ],
  lat: [/^(station(coordinateswgs84)?)?lat(itude?)?$|^(geo(gr)?)?breite$/],
  lon: [/^(station(coordinateswgs84)?)?(lon|long|lng|longitude?)$|^(geo(gr)?)?la?enge$|^lange$/],
  element: [/^(element|elem|variable|var|parameter|param|datatype)$/],
  units: [/^units?$/],
};

/** What agencies call the variables that models know by their CMIP names, best first. */
const SYNONYMS: Record<string, string> = {
  tasmax:
    "tmax tx txk max maxtemp maxtemperature maximumtemperature maxairtemp tre200dx t2mmax temperature2mmax tlmax maxtp",
  tasmin:
    "tmin tn tnk min mintemp mintemperature minimumtemperature minairtemp tre200dn t2mmin temperature2mmin tlmin mintp",
  tas: "tavg tmean tg tm tmk meantemp meantemperature tre200d0 t2m temperature2mmean tlmittel tmed averagetemperature temp",
  pr:
    "prcp precip precipitation rr rsk rs rd totalprecip totalprecipitation rainfallamount prcpamt rre150d0 rka150d0 " +
    "nederbordsmangd prectotcorr prectot precipitationsum precipitationamount prec ppt dailyrain rain",
};

const SUFFIXED_UNITS = /^(.*?)\s*[([]([^()[\]]+)[)\]]$/;

/** `Max Temp (°C)` is `Max Temp`. */
export function withoutUnits(name: string): string {
  return SUFFIXED_UNITS.exec(name)?.[1] || name;
}

/** The `°C` of `Max Temp (°C)`. */
export function unitsInName(name: string): string | null {
  return SUFFIXED_UNITS.exec(name)?.[2].trim() ?? null;
}

/** A word in lower case, without accents or punctuation. */
export function bare(word: string): string {
  return word
    .normalize("NFD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/** A column's name, bare and without its units. */
export function simple(name: string): string {
  return bare(withoutUnits(name));
}

/** The names that mark a kind of column, best first. */
export function namesOf(key: Key, names: readonly string[]): string[] {
  return KEYS[key].flatMap((pattern) => names.filter((name) => pattern.test(simple(name))));
}

/** The first of `names` that is `wanted`, exactly or else in another spelling. */
export function findName(names: readonly string[], wanted: string): string | undefined {
  return names.find((name) => name === wanted) ?? names.find((name) => simple(name) === simple(wanted));
}

/** The name among `names` that an agency uses for a CMIP variable, such as `TMAX` for `tasmax`. */
export function findSynonym(names: readonly string[], variable: string): string | undefined {
  const synonyms = Object.hasOwn(SYNONYMS, variable) ? SYNONYMS[variable].split(" ") : [];
  // RH is rain at KNMI, and relative humidity everywhere else.
  if (variable === "pr" && findName(names, "stn") && findName(names, "yyyymmdd")) synonyms.push("rh");
  return synonyms.map((synonym) => findName(names, synonym)).find((name) => name !== undefined);
}

/** Whether a word is CMIP's or an agency's name for temperature or precipitation. */
export function isVariableName(word: string): boolean {
  return Object.entries(SYNONYMS).flat().join(" ").split(" ").includes(simple(word));
}
