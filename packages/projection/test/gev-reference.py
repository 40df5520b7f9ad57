"""Prints the 100-year levels that extremes/return-levels.test.ts expects, from SciPy's GEV density."""
import numpy as np
from scipy import optimize, stats

years = np.arange(1951, 2101)
uniform = ((np.arange(150) + 1) * 0.6180339887498949) % 1
warming = 0.03 * (years - 1951)
SEARCH = {"method": "Nelder-Mead", "options": {"xatol": 1e-10, "fatol": 1e-12, "maxfev": 100000, "maxiter": 100000}}
for shape in (-0.2, 0.15):
    # SciPy's shape has the other sign.
    noise = stats.genextreme.ppf(uniform, -shape)
    fit = optimize.minimize(lambda p: stats.genextreme.nnlf(p, 30 + 2 * noise), [-shape, 30, 2], **SEARCH).x
    values = 30 + 1.5 * warming + 2 * np.exp(0.05 * warming) * noise
    at = lambda p, w: stats.genextreme(p[0], p[1] + p[3] * w, np.exp(p[2] + p[4] * w))
    trend = optimize.minimize(lambda p: -at(p, warming).logpdf(values).sum(), [-shape, 30, 0.7, 1.5, 0.05], **SEARCH).x
    print(shape, stats.genextreme.ppf(0.99, *fit), *(at(trend, 0.03 * (year - 1951)).ppf(0.99) for year in (1999.5, 2084.5)))
