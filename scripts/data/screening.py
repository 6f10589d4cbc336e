"""Screens series of c or density at 1 atm, and fits what is left. docs/data.md describes the rules."""
from dataclasses import dataclass

import numpy as np

from common import rounded

CENTRE = 298.15
# No point is trusted beyond this relative noise, and papers further apart than DISAGREEMENT cannot both be right.
NOISE = {"c": 2e-4, "density": 5e-5, "Cp": 2e-3, "sigma": 2e-3}
DISAGREEMENT = {"c": 0.005, "density": 0.003, "Cp": 0.02, "sigma": 0.03}


@dataclass
class Series:
    """What one paper reports of one property of one liquid."""

    paper: str
    T: np.ndarray
    y: np.ndarray

    @property
    def span(self):
        return np.ptp(self.T)

    @property
    def slope(self):
        return np.polyfit(self.T, self.y, 1)[0] if self.span >= 4 else None


def slope_error(series, reference):
    """The series' slope over that of `reference(T)` at the same temperatures, less 1."""
    return series.slope / np.polyfit(series.T, [reference(T) for T in series.T], 1)[0] - 1


def outvoted(series, others):
    """Whether at least two other papers agree on a slope from which this one is 10% off."""
    slopes = [other.slope for other in others if other is not series and other.slope and abs(other.T.mean() - series.T.mean()) < 15]
    return len(slopes) >= 2 and np.ptp(slopes) < 0.05 * abs(np.median(slopes)) and abs(series.slope / np.median(slopes) - 1) > 0.1


def polynomial(T, y, degree):
    return np.polynomial.polynomial.polyfit((T - CENTRE) / 100, y, degree)


def evaluate(coefficients, T):
    return np.polynomial.polynomial.polyval((T - CENTRE) / 100, coefficients)


def shape(chosen):
    """One curve through all series, each with its own offset, so that offsets between papers cannot tilt it."""
    T, y = np.concatenate([s.T for s in chosen]), np.concatenate([s.y for s in chosen])
    offsets = [np.concatenate([np.full(len(s.T), float(s is t)) for s in chosen]) for t in chosen]
    span, levels = max(s.span for s in chosen), len(set(T.round()))
    degree = 1 + (span >= 25 and levels >= 6) + (span >= 100 and levels >= 10)
    powers = [((T - CENTRE) / 100) ** k for k in range(1, degree + 1)]
    design = np.column_stack(offsets + powers)
    solution = np.linalg.lstsq(design, y, rcond=None)[0]
    dof = len(y) - design.shape[1]
    scatter = np.sqrt(np.sum((design @ solution - y) ** 2) / dof) if dof > 0 else np.inf
    return np.array([0, *solution[len(chosen) :]]), scatter


def fit(quantity, series, suspects, vouched):
    """The curve of one property, or None. Its slope is marked as served only where the data fix it to 5%."""
    trusted = [s for s in series if s.paper not in suspects]
    sloped = [s for s in trusted if s.slope is not None] or [s for s in series if s.slope is not None]
    if sloped:
        coefficients, scatter = shape(sloped)
        low, high = min(s.T.min() for s in sloped), max(s.T.max() for s in sloped)
    elif series:
        coefficients, scatter = np.zeros(1), np.inf
        low = high = min((T for s in series for T in s.T), key=lambda T: (-sum(1 + (s.paper in vouched) for s in series if T in s.T), abs(T - CENTRE)))
    else:
        return None

    inside = lambda s: (s.T > low - 0.1) & (s.T < high + 0.1)
    voters = [s for s in trusted if inside(s).any()] or [s for s in series if inside(s).any()]
    levels = np.array([np.median((s.y - evaluate(coefficients, s.T))[inside(s)]) for s in voters])
    agreeing = np.abs(levels - np.median(levels)) <= DISAGREEMENT[quantity] / 2 * abs(np.median(levels))
    if agreeing.mean() <= 0.5:
        return None
    voters = [s for s, agrees in zip(voters, agreeing) if agrees]
    coefficients[0] = np.median(levels[agreeing])
    residuals = np.concatenate([(s.y / evaluate(coefficients, s.T) - 1)[inside(s)] for s in voters])
    unchecked = len(residuals) == 1 and voters[0].paper not in vouched
    if unchecked or np.max(np.abs(residuals)) > DISAGREEMENT[quantity]:
        return None

    served = False
    if sloped and sloped[0].paper not in suspects and max(s.span for s in sloped) >= 10:
        slopes = [s.slope for s in sloped]
        leverage = np.sqrt(sum(np.sum((s.T - s.T.mean()) ** 2) for s in sloped))
        uncertainty = max(scatter, NOISE[quantity] * coefficients[0]) / leverage
        served = bool(np.hypot(2 * uncertainty, np.ptp(slopes) / 2) <= 0.05 * abs(np.mean(slopes)))
    return {
        "kind": "fitted" if sloped else "measured",
        "T": [float(low), float(high)],
        "coefficients": [rounded(value, 7) for value in coefficients],
        "slopes": int(served) + int(served and len(coefficients) > 2 and high - low >= 50),
        "points": len(residuals),
        "scatter": rounded(float(np.sqrt(np.mean(residuals**2))), 2),
        "sources": sorted({s.paper for s in voters + sloped}),
    }


def additive_outliers(compositions, values, tolerance):
    """Which values lie further than `tolerance` from a sum over atoms, fitted to all of them by least absolute error."""
    elements = sorted({element for atoms in compositions for element in atoms})
    design = np.array([[1, *(atoms.get(element, 0) for element in elements)] for atoms in compositions]) / np.array(values)[:, None]
    weights = np.ones(len(values))
    for _ in range(50):
        errors = design @ np.linalg.lstsq(design * weights[:, None], weights, rcond=None)[0] - 1
        weights = np.maximum(np.abs(errors), 1e-3) ** -0.5
    return np.abs(errors) > tolerance
