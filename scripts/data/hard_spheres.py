"""Solves the hard-sphere Born-Green-Yvon equation in the superposition approximation.

    x ln g(x) = (lambda/4) * integral of K(x - s) s [g(s) - 1] ds,   K(t) = t^2 - 1 for |t| <= 1

Newton's method on a trapezoid grid, continued in lambda; two grids are extrapolated to zero step.
"""
import numpy as np
from scipy.sparse import diags
from scipy.sparse.linalg import spsolve

from common import rounded, write_json

REACH = 60  # diameters; near lambda = 34 the oscillations of g die slowly
COUPLINGS = sorted([*range(1, 35), 27.4])


def contact_values(steps):
    h = 1 / steps
    x = 1 + h * np.arange(REACH * steps)
    offsets = np.arange(1 - steps, steps)
    weights = h * x
    weights[0] /= 2
    outside = diags((offsets * h) ** 2 - 1, offsets, shape=(x.size, x.size)) @ diags(weights)

    # Inside the core g = 0, and that part of the integral has a closed form.
    def primitive(t):
        return t**4 / 4 + x * t**3 / 3 - t**2 / 2 - x * t

    core = np.where(x < 2, primitive(-1.0) - primitive(1 - x), 0)
    log_g = np.zeros_like(x)
    for coupling in COUPLINGS:
        for _ in range(50):
            g = np.exp(log_g)
            residual = x * log_g - coupling / 4 * (core + outside @ (g - 1))
            if np.abs(residual).max() < 1e-11:
                break
            log_g -= spsolve((diags(x) - coupling / 4 * outside @ diags(g)).tocsc(), residual)
        else:
            raise RuntimeError(f"No convergence at lambda = {coupling}")
        yield g[0]


coarse, fine = (np.array(list(contact_values(steps))) for steps in (25, 50))
contact = fine + (fine - coarse) / 3
write_json(
    "src/physics/hard-spheres.json",
    {
        "coupling": COUPLINGS,
        "contact": [rounded(g, 5) for g in contact],
        "packing": [rounded(coupling / (4 * np.pi * g), 5) for coupling, g in zip(COUPLINGS, contact)],
    },
)
