"""Quantile delta mapping by xsdba: the baseline for the speed and the accuracy of bias adjustment.

usage: python xsdba_adjust.py files month|window VAR MODEL.nc OBS.nc BASE FUTURE OUT.nc
       python xsdba_adjust.py arrays month|window VAR COUNT IN OUT

With files, it prints the processor seconds from opening them to closing the output, without Python's start. BASE and FUTURE
are years, as in 1985-2014. With arrays, IN has doubles: for each of COUNT series, the observations, the model's base years and
its future, all as long and in years of 365 days.
"""
import sys, time, warnings

warnings.filterwarnings("ignore")
import numpy as np, xarray as xr, xsdba

source, grouping, var, *words = sys.argv[1:]
group = xsdba.Grouper("time.month") if grouping == "month" else xsdba.Grouper("time.dayofyear", 31)


def adjust(*series):
    if var == "pr":
        series = [xsdba.processing.jitter_under_thresh(days, "0.01 mm/d") for days in series]
    observed, base, future = series
    mapping = xsdba.QuantileDeltaMapping.train(observed, base, nquantiles=50, kind="*" if var == "pr" else "+", group=group)
    return mapping.adjust(future, interp="nearest").rename(var)


def adjust_files(model, observed, base, future, out, **where):
    def read(path, years):
        return xr.open_dataset(path)[var].squeeze(drop=True).isel(where).sel(time=slice(*years.split("-"))).load()

    adjust(read(observed, base), read(model, base), read(model, future)).to_netcdf(out)


if source == "files":
    adjust_files(*words, lat=slice(2), lon=slice(2))  # so that compiling its kernels is not timed
    start = time.process_time()
    adjust_files(*words)
    print(time.process_time() - start)
else:
    np.random.seed(1)
    values = np.fromfile(words[1]).reshape(int(words[0]), 3, -1)
    days = {"time": xr.date_range("2001-01-01", periods=values.shape[2], calendar="noleap", use_cftime=True)}
    units = {"units": "mm/d" if var == "pr" else "degC"}
    series = [xr.DataArray(values[:, k], days, ("location", "time"), attrs=units) for k in range(3)]
    adjust(*series).transpose("location", "time").values.astype("f8").tofile(words[2])
