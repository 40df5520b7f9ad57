import { expect, test } from "vitest";
import { identifyFile } from "./file-identity.js";

const read = (path, attributes = {}) => {
  const { model, member, experiment, version } = identifyFile(path, attributes, true);
  return [model, member, experiment, version].map((field) => field ?? "-").join(" ");
};

test.each([
  ["tas_day_HadGEM2-ES_rcp85_r1i1p1_20051201-20151130.nc", "HadGEM2-ES r1i1p1 rcp85 -"],
  [
    "cmip5/day/r2i1p1/v20120407/tas/tas_day_CanESM2_historicalNat_r2i1p1_18500101-20121231.nc",
    "CanESM2 r2i1p1 historicalnat v20120407",
  ],
  [
    "gn/v20190429/pr_Amon_CanESM5_ssp534-over_r1i1p2f1_gn_204001-210012.nc",
    "CanESM5 r1i1p2f1 ssp534over v20190429",
  ],
  [
    "files/d20200101/tas_day_NorCPM1_historical_s1960-r2i1p1f1_gn_1960.nc",
    "NorCPM1 s1960-r2i1p1f1 historical d20200101",
  ],
  ["tas_day_TaiESM1_ssp585_r1i1p1f1_gn_2015_v1.1.nc", "TaiESM1 r1i1p1f1 ssp585 v1.1"],
  ["r1i1p1/v1.0/tasmin_day_BCSD_rcp85_r1i1p1_inmcm4_2096.nc", "inmcm4 r1i1p1 rcp85 v1.0"],
  ["tas_day_GFDL-ESM2M_rcp60_r1i1p1_EWEMBI_landonly_20210101-20301231.nc4", "GFDL-ESM2M r1i1p1 rcp60 -"],
  ["gfdl-esm4_r1i1p1f1_w5e5_picontrol_tas_global_daily_2015_2020.nc", "gfdl-esm4 r1i1p1f1 picontrol -"],
  [
    "v20160525/tas_EUR-11_MPI-M-MPI-ESM-LR_rcp26_r1i1p1_MPI-CSC-REMO2009_v1_day_20660101-20701231.nc",
    "MPI-M-MPI-ESM-LR/MPI-CSC-REMO2009 r1i1p1 rcp26 v1/v20160525",
  ],
  [
    "tas_EUR-12_MPI-ESM1-2-HR_ssp370_r1i1p1f1_ICTP_RegCM5-0_v1-r2_day_20410101-20601231.nc",
    "MPI-ESM1-2-HR/RegCM5-0 r1i1p1f1-r2 ssp370 v1",
  ],
  ["tmax.rcp85.GFDL-ESM2M.RegCM4.day.NAM-44i.raw.nc", "GFDL-ESM2M/RegCM4 - rcp85 -"],
  ["tas.sresb1.giss_model_e_r.run1.atm.da.nc", "giss_model_e_r - sresb1 -"],
  ["tasmax_day_BCCAQv2_CanESM2_historical+rcp45_r1i1p1_1950-2100.nc", "CanESM2 r1i1p1 rcp45 -"],
  ["CMIP6/NCAR/CESM2/ssp245/r4i1p1f1/day/tas/gn/v20200528", "CESM2 r4i1p1f1 ssp245 v20200528"],
  ["M-B/ssp585/tasmax.nc", "M-B - ssp585 -"],
  ["tasmax_M-A_historical.nc", "M-A - historical -"],
  ["data/historical/CMIP6_historical_2001.nc", "- - historical -"],
  ["/home/access/mpi/tas_day_M_part1_r1i1p1.nc", "- r1i1p1 - -"],
])("%s", (path, expected) => {
  expect(read(path)).toBe(expected);
});

test.each([
  [
    { source_id: "MIROC6", variant_label: "r2i1p1f1", experiment_id: "ssp126", version: "v20191016" },
    "MIROC6 r2i1p1f1 ssp126 v20191016",
  ],
  [
    {
      model_id: "CanESM2",
      realization: 3,
      initialization_method: 1,
      physics_version: 1,
      experiment: "RCP8.5",
    },
    "CanESM2 r3i1p1 rcp85 -",
  ],
  [
    {
      cmip6_source_id: "ACCESS-CM2",
      source: "BCSD",
      scenario: "historical",
      variant_label: "r1i1p1f1",
      version: "1.0",
    },
    "ACCESS-CM2 r1i1p1f1 historical 1.0",
  ],
  [
    {
      driving_model_id: "CNRM-CM5",
      model_id: "ALADIN63",
      driving_model_ensemble_member: "r1i1p1",
      driving_experiment_name: "rcp85",
      rcm_version_id: "v2",
    },
    "CNRM-CM5/ALADIN63 r1i1p1 rcp85 v2",
  ],
])("attributes %#", (attributes, expected) => {
  expect(read("download.nc", attributes)).toBe(expected);
});

test("an archive's name outranks an attribute that was copied, and a guess does not", () => {
  expect(read("tas_day_M-B_ssp585_r1i1p1f1.nc", { source_id: "M-A" })).toBe("M-B r1i1p1f1 ssp585 -");
  expect(read("Site-1_ssp585.nc", { source_id: "M-A" })).toBe("M-A - ssp585 -");
});
