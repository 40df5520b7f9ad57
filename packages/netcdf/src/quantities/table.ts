// What Tauline knows of the quantities of climate. Every reader, index, kind of fit and heading goes by this table.
// Ids and standard names are those of the CMIP6 tables day, Eday, CFday, SIday and Oday.

export type Statistic = "mean" | "maximum" | "minimum" | "sum";

/** In the entry's first units. */
export interface Range {
  /** Values outside this cannot occur. */
  possible: [number, number];
  /** Many values outside this mean that the units are wrong. Default: as `possible`. */
  plausible?: [number, number];
  /** Units that the values may really be in, the likeliest first. */
  readings?: string[];
}

export interface Entry {
  /** CMIP's name. Its daily maximum and minimum add `max` and `min`. */
  id: string;
  /** What a report calls it. */
  name: string;
  /** A flux is a rate or, in the units of its total over a day, an amount. A difference has no zero of its own. */
  measure: "state" | "flux" | "difference";
  /** Zeros are dry days. A positive or bounded quantity may also sit on a bound, as bare ground does. */
  kind: "continuous" | "zeros" | "positive" | "bounded";
  /** One of each dimension that it may have. */
  units: string[];
  /** CF's, of which the first is written. */
  standardNames: string[];
  /** Its names in models, reanalyses and agencies' files, best first, in lower case and without punctuation. */
  names: string[];
  /** Likewise, those of its daily maximum and minimum. */
  maxima: string[];
  minima: string[];
  range?: Range;
}

type Row = [id: string, name: string, shape: Shape, standardNames: string, names: string, more?: More];
type Shape = [Entry["measure"], Entry["kind"], ...units: string[]];
type More = { maxima?: string; minima?: string; range?: Range };

// The coldest air on record is -89 degC, and the codes -99 and 99.9 lie just outside.
export const TEMPERATURE_RANGE: Range = {
  possible: [-98.9, 98.9],
  plausible: [-98.9, 72],
  readings: ["degC", "K", "0.1 degC", "degF", "0.1 degF", "0.01 degC"],
};
// Models round to small negative amounts, and the wettest day on record had 1,825 mm.
const RAIN: More = {
  range: { possible: [-8, 2500], plausible: [-2, 1500], readings: ["mm/day", "0.1 mm/day"] },
};
const PRESSURE: More = { range: { possible: [200, 1200], readings: ["hPa", "Pa", "0.1 hPa"] } };
const RADIATION: More = { range: { possible: [-50, 2000] } };
const WIND: Range = { possible: [-0.5, 150] };

const TEMPERATURE: Shape = ["state", "continuous", "degC"];
const PRECIPITATION: Shape = ["flux", "zeros", "mm/day", "mm"];
const WATER_FLUX: Shape = ["flux", "continuous", "mm/day", "mm"];
const OUTFLOW: Shape = ["flux", "positive", "mm/day", "mm"];
const STORE: Shape = ["state", "positive", "mm"];
const SHARE: Shape = ["state", "bounded", "%"];
const HEAT_FLUX: Shape = ["flux", "continuous", "W m-2", "J m-2"];
const LIGHT: Shape = ["flux", "positive", "W m-2", "J m-2"];
const SPEED: Shape = ["state", "positive", "m s-1"];
const COMPONENT: Shape = ["state", "continuous", "m s-1"];

// Where a long name has words of two entries, as "soil temperature" has, the earlier entry is meant.
// biome-ignore format: a table reads best with one row a line
const ROWS: Row[] = [
  ["tasrange", "daily range of temperature", ["difference", "positive", "K"], "", "dtr range temperaturerange trange tampli"],
  ["tdps", "dew point", TEMPERATURE, "dew_point_temperature", "d2m dewp dewpoint dew td tdew tdmean t2mdew adpt taupunkt"],
  ["tw", "wet-bulb temperature", TEMPERATURE, "wet_bulb_temperature", "wetbulb twet t2mwet awbt wbgt"],
  ["tapp", "apparent temperature", TEMPERATURE, "apparent_air_temperature", "apparent heatindex humidex windchill feelslike utci"],
  ["tsl", "soil temperature", TEMPERATURE, "soil_temperature", "soil tsoil stl1 stl2 stl3 stl4 boden"],
  ["tos", "water temperature", TEMPERATURE, "sea_surface_temperature sea_water_temperature", "sst sea water lake river"],
  ["tsn", "snow temperature", TEMPERATURE, "temperature_in_surface_snow sea_ice_surface_temperature", "sitemptop snow"],
  ["ts", "ground temperature", TEMPERATURE, "surface_temperature canopy_temperature", "tslsi tsland tr tgs tsns tcs skt skin lst ground grass grss conc concrete canopy tgk t10n"],
  ["tas", "temperature", TEMPERATURE, "air_temperature",
    "tavg tmean tg tm tmk meantemp meantemperature tre200d0 t2m t2 2t temperature2mmean tlmittel tmed averagetemperature trefht tave temp " +
    "temperature airtemperature temperatur airtemp tmp tair air 気温 平均気温", {
      maxima: "tmax tx txk max maxtemp maxtemperature maximumtemperature maxairtemp tre200dx t2mmax t2max temperature2mmax tlmax maxtp tmx tmmx trefhtmx mx2t24 mx2t 最高気温",
      minima: "tmin tn tnk min mintemp mintemperature minimumtemperature minairtemp tre200dn t2mmin t2min temperature2mmin tlmin mintp tmn tmmn trefhtmn mn2t24 mn2t 最低気温",
      range: TEMPERATURE_RANGE,
    }],

  ["hurs", "relative humidity", SHARE, "relative_humidity", "hur rh rh2m rhum relhum relativehumidity upm ug hu um ure200d0 rfmittel hrmedia humidity", {
    maxima: "rhmax rmax ux hrmax", minima: "rhmin rmin un hrmin",
    // Models exceed saturation many times over in polar air, but not as far as the code 999.
    range: { possible: [-8, 990], readings: ["%"] },
  }],
  ["huss", "specific humidity", ["state", "positive", "1"], "specific_humidity", "hus specifichumidity qv2m q2 sph qair"],
  ["prw", "precipitable water", STORE, "atmosphere_mass_content_of_water_vapor", "tcwv precipitable"],
  ["clt", "cloud cover", SHARE, "cloud_area_fraction", "tcc cloudcover cloudiness cloud"],
  ["snc", "snow cover", SHARE, "surface_snow_area_fraction", "snowc snowcover"],
  ["siconc", "sea-ice cover", SHARE, "sea_ice_area_fraction", "siconca sic seaice icecover sitimefrac"],
  ["albedo", "albedo", ["state", "bounded", "%"], "surface_albedo canopy_albedo", "albsn albc fal"],
  ["cnc", "vegetation cover", SHARE, "vegetation_area_fraction", ""],
  ["lai", "leaf area index", ["state", "positive", "1"], "leaf_area_index", "leafarea"],

  ["evspsblpot", "potential evaporation", WATER_FLUX, "water_potential_evaporation_flux water_potential_evaporation_amount", "pet pev et0 eto etp etr ev24 potevap potentialevap referenceevap"],
  ["tran", "transpiration", WATER_FLUX, "transpiration_flux", ""],
  ["evspsbl", "evaporation", WATER_FLUX, "water_evapotranspiration_flux water_evaporation_flux water_evaporation_amount lwe_thickness_of_water_evaporation_amount water_evaporation_flux_from_canopy water_evaporation_flux_from_soil surface_water_evaporation_flux",
    "evap evapor evapotrans e et eta aet ec es eow esn sbl sblnosn sublimation verdunstung"],
  ["snm", "snowmelt", OUTFLOW, "surface_snow_melt_flux liquid_water_mass_flux_into_soil_due_to_surface_snow_melt", "snmsl smlt snowmelt melt"],
  ["snrefr", "refreezing in snow", OUTFLOW, "surface_snow_and_ice_refreezing_flux", ""],
  ["qgwr", "groundwater recharge", WATER_FLUX, "downward_liquid_water_mass_flux_into_groundwater", "recharge"],
  ["mrros", "surface runoff", OUTFLOW, "surface_runoff_flux surface_runoff_amount", "sro qs"],
  ["mrrob", "drainage", OUTFLOW, "subsurface_runoff_flux subsurface_runoff_amount", "ssro qsb drainage baseflow"],
  ["rivo", "discharge", ["state", "positive", "m3 s-1"], "water_volume_transport_in_river_channel outgoing_water_volume_transport_along_river_channel incoming_water_volume_transport_along_river_channel",
    "rivi discharge dis dis06 dis24 streamflow riverflow flow q qobs abfluss debit caudal"],
  ["mrro", "runoff", OUTFLOW, "runoff_flux runoff_amount", "ro runoff qtot discharge streamflow flow q qobs"],
  ["mrsos", "moisture of the topsoil", STORE, "mass_content_of_water_in_soil_layer frozen_water_content_of_soil_layer liquid_water_content_of_soil_layer", "mrsol mrsfl mrsll"],
  ["mrso", "soil moisture", ["state", "positive", "mm", "1"], "mass_content_of_water_in_soil mass_content_of_water_in_soil_layer_defined_by_root_depth volume_fraction_of_condensed_water_in_soil",
    "rzwc mrsow mrfsofr mrlqso soilmoist soilwater soil swvl1 swvl2 swvl3 swvl4"],
  ["mrtws", "stored water", ["state", "continuous", "mm"], "land_water_amount", "tws dsw dgw drivw dcw dslw dsn storage"],
  ["sw", "surface water", STORE, "land_surface_liquid_water_amount canopy_water_amount canopy_snow_amount liquid_water_content_of_surface_snow liquid_water_content_of_permafrost_layer", "cw snwc lwsnl pflw"],
  ["wtd", "water level", ["state", "continuous", "m"], "water_table_depth water_surface_height_above_reference_datum sea_surface_height_above_geoid", "zos level stage watertable"],
  ["dmlt", "depth of thaw", STORE, "depth_at_shallowest_isotherm_defined_by_soil_temperature permafrost_layer_thickness", "tpf"],
  ["zmla", "depth of the boundary layer", STORE, "atmosphere_boundary_layer_thickness", "blh pblh"],
  ["sithick", "sea-ice thickness", STORE, "sea_ice_thickness", "icethick"],
  ["snw", "snow water equivalent", STORE, "surface_snow_amount lwe_thickness_of_surface_snow_amount", "swe wesd snowwater"],
  ["snd", "snow depth", STORE, "surface_snow_thickness", "snwd sndp sde sd sisnthick snowdepth depthofsnow snowongrnd snowonground snowheight shktag shtag sh shmanu hs hto000d0 schneehohe snodjup 最深積雪"],
  ["rxday", "heaviest precipitation", PRECIPITATION, "", "rx1day rx2day rx3day rx5day rx7day rx10day"],
  ["prsn", "snowfall", PRECIPITATION, "snowfall_flux snowfall_amount lwe_thickness_of_snowfall_amount thickness_of_snowfall_amount convective_snowfall_flux", "sf snow snowfall totalsnow prsnc wesf nshtag neige nieve", RAIN],
  ["prc", "convective precipitation", PRECIPITATION, "convective_precipitation_flux convective_rainfall_flux lwe_thickness_of_convective_precipitation_amount", "cp precc prrc convective showers", RAIN],
  ["prl", "large-scale precipitation", PRECIPITATION, "stratiform_precipitation_flux lwe_thickness_of_stratiform_precipitation_amount", "lsp precl stratiform largescale", RAIN],
  ["prveg", "precipitation on the canopy", PRECIPITATION, "precipitation_flux_onto_canopy", "", RAIN],
  ["pr", "precipitation", PRECIPITATION,
    "precipitation_flux precipitation_amount lwe_thickness_of_precipitation_amount lwe_precipitation_rate rainfall_flux rainfall_amount rainfall_rate thickness_of_rainfall_amount",
    "prcp precip precipitation rr rsk rs rd totalprecip totalprecipitation rainfallamount prcpamt rre150d0 rka150d0 nederbordsmangd prectotcorr prectot precipitationsum precipitationamount " +
    "prec ppt tp prect prate pcp pcpn pre mtpr dailyrain rain rainfall rh prra p niederschlag neerslag nedbor pluie lluvia chuva pioggia 降水量 降水量の合計",
    { ...RAIN, maxima: "prhmax rhx mxtpr" }],

  ["uas", "eastward wind", COMPONENT, "eastward_wind x_wind", "u10 10u u10m ua ucomponent eastward"],
  ["vas", "northward wind", COMPONENT, "northward_wind y_wind", "v10 10v v10m va vcomponent northward"],
  ["wsgs", "wind gust", SPEED, "wind_speed_of_gust", "gust gusts fg10 i10fg fx fxx fxi racha wpgt wsf5 wsfg", { range: WIND }],
  ["sfcWind", "wind speed", SPEED, "wind_speed", "wspd awnd wdsp si10 ws10m ws2m ws fg fm ffm fkl010d0 vvmittel velmedia windspeed wind", { maxima: "mxspd fhx wsf2", range: WIND }],
  ["tauu", "wind stress", ["state", "continuous", "Pa"], "surface_downward_eastward_stress surface_downward_northward_stress magnitude_of_surface_downward_stress", "tauv tau tauupbl tauvpbl stress"],
  ["vp", "vapour pressure", ["state", "positive", "Pa"], "water_vapor_partial_pressure_in_air", "vpm vpd vaporpressure vapourpressure"],
  ["psl", "sea-level pressure", ["state", "continuous", "hPa"], "air_pressure_at_mean_sea_level air_pressure_at_sea_level", "msl slp mslp prmsl pp pg pmerm sealevel", PRESSURE],
  ["ps", "air pressure", ["state", "continuous", "hPa"], "surface_air_pressure", "sp pm prestad0 pmittel surfacepressure", PRESSURE],

  ["rss", "net radiation", HEAT_FLUX, "surface_net_downward_shortwave_flux surface_net_downward_longwave_flux surface_net_downward_radiative_flux", "rls ssr str rnet netrad net"],
  ["hfls", "latent heat flux", HEAT_FLUX, "surface_upward_latent_heat_flux surface_upward_latent_heat_flux_due_to_sublimation", "slhf hfsbl latent"],
  ["hfss", "sensible heat flux", HEAT_FLUX, "surface_upward_sensible_heat_flux", "sshf sensible"],
  ["hfdsl", "heat flux into the ground", HEAT_FLUX, "surface_downward_heat_flux_in_air surface_downward_heat_flux_in_snow downward_heat_flux_at_ground_level_in_snow surface_snow_and_ice_melt_heat_flux", "hfdsn hfdsnb hfmlt hfrs"],
  ["rlus", "outgoing thermal radiation", LIGHT, "surface_upwelling_longwave_flux_in_air toa_outgoing_longwave_flux", "rlut rlutcs olr", RADIATION],
  ["rsus", "reflected sunlight", LIGHT, "surface_upwelling_shortwave_flux_in_air toa_outgoing_shortwave_flux", "rsut rsuscs rsutcs upwellingshortwave", RADIATION],
  ["rlds", "downward thermal radiation", LIGHT, "surface_downwelling_longwave_flux_in_air", "strd rldscs lwdown longwave", RADIATION],
  ["rsdsdiff", "diffuse sunlight", LIGHT, "surface_diffuse_downwelling_shortwave_flux_in_air", "rsdscsdiff diffuse", RADIATION],
  ["rsds", "solar radiation", LIGHT, "surface_downwelling_shortwave_flux_in_air", "ssrd srad qq q gre000d0 swdown allskysfcswdwn rsdscs shortwave solarrad globalrad", RADIATION],
  ["sund", "sunshine", ["state", "positive", "h"], "duration_of_sunshine", "sunshine tsun sdk sq"],
  ["agesno", "age of the snow", ["state", "positive", "day"], "age_of_surface_snow", ""],
];

export const QUANTITIES: readonly Entry[] = ROWS.map(
  ([id, name, [measure, kind, ...units], standardNames, names, { maxima = "", minima = "", range } = {}]) => {
    const list = (text: string): string[] => text.split(" ").filter(Boolean);
    const own = (suffix: string, others: string): string[] =>
      suffix && !others ? [] : [id.toLowerCase() + suffix, ...list(others)];
    return {
      ...{ id, name, measure, kind, units, range },
      standardNames: list(standardNames),
      names: own("", names),
      maxima: own("max", maxima),
      minima: own("min", minima),
    };
  },
);
