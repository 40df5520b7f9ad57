"""Prints the yearly indices of a station file as CSV, from the definitions alone. The station is in the south."""
import itertools
import sys

import numpy as np
import pandas as pd
import xarray as xr

data = xr.open_dataset(sys.argv[1]).to_dataframe().astype(float).round(4)
tx, tn, pr = data.tasmax, data.tasmin, data.pr
year = data.index.year
in_base = (year >= 1961) & (year <= 1990)
leap_day = (data.index.month == 2) & (data.index.day == 29)
step = data.index.dayofyear - 1 - (data.index.is_leap_year & (data.index.dayofyear >= 60))


def quantile(values, level):
    return np.nanquantile(values, level, method="median_unbiased").round(8)


def by_day(series, level):
    table = series[in_base & ~leap_day].to_numpy().reshape(30, 365)
    return np.array([quantile(table[:, np.arange(d - 2, d + 3) % 365], level) for d in range(365)])[step]


def spells(passes):
    return [len(list(run)) for passed, run in itertools.groupby(passes) if passed]


def total(series):
    return series.groupby(year).sum()


def growing_season(first):
    mean = ((tx + tn) / 2)[f"{first}-07-01" : f"{first + 1}-06-30"]
    warm = (mean[str(first) : str(first)] > 5).rolling(6).sum() == 6
    cold = (mean[str(first + 1) :] < 5).rolling(6).sum() == 6
    if len(mean) < 365 or not warm.any():
        return 0
    end = cold.idxmax() if cold.any() else mean.index[-1] + pd.Timedelta(days=6)
    return (end - warm.idxmax()).days


hot, wet = tx > by_day(tx, 0.9), pr >= 1
outside_base = (total(pr).index < 1961) | (total(pr).index > 1990)
indices = {
    "fd": total(tn < 0),
    "su": total(tx > 25),
    "id": total(tx < 0),
    "tr": total(tn > 20),
    "txx": tx.groupby(year).max(),
    "tnn": tn.groupby(year).min(),
    "tx90p": (100 * total(hot) / total(tx.notna())).where(outside_base),
    "tn10p": (100 * total(tn < by_day(tn, 0.1)) / total(tn.notna())).where(outside_base),
    "wsdi": hot.groupby(year).apply(lambda days: sum(n for n in spells(days) if n >= 6)),
    "gsl": pd.Series({first: growing_season(first) for first in set(year)}),
    "hdd": total((18 - (tx + tn) / 2).clip(lower=0)),
    "rx1day": pr.groupby(year).max(),
    "rx5day": pr.rolling(5, min_periods=1).sum().groupby(year).max(),
    "r10mm": total(pr >= 10),
    "r20mm": total(pr >= 20),
    "r95p": total(pr.where(pr > quantile(pr[in_base & wet], 0.95))),
    "cdd": (pr < 1).groupby(year).apply(lambda days: max(spells(days))),
    "cwd": wet.groupby(year).apply(lambda days: max(spells(days))),
    "sdii": pr.where(wet).groupby(year).mean(),
    "prcptot": total(pr.where(wet)),
    "tasmax_spells2_above_30": (tx > 30).groupby(year).apply(lambda days: sum(n >= 2 for n in spells(days))),
}
pd.DataFrame(indices).to_csv(sys.stdout, index=False)
