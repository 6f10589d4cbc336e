"""Writes src/sheets/papers/potentials.json: pair potentials fitted to measured second virial coefficients."""
import numpy as np
from CoolProp.CoolProp import PropsSI
from scipy.constants import N_A, R
from scipy.optimize import least_squares

from common import MEASUREMENTS, rounded, write_json

FILES = {"argon": "Ar", "carbon dioxide": "CO2", "methane": "CH4", "nitrogen": "N2"}
# Antonenko and Rykov's Table 2: ε/k and the diameter in Å, from B(T) and from viscosity.
PRINTED = {"argon": [(119.8, 3.405), (124, 3.418)], "carbon dioxide": [(189.0, 4.486), (190, 3.996)], "methane": [(148.2, 3.817), (137, 3.882)]}


def square_well(gas):
    T, B, u = np.loadtxt(MEASUREMENTS / "virial" / f"all{FILES[gas]}virialData.txt", unpack=True)
    model = lambda d, depth, width: 2e6 / 3 * np.pi * N_A * (d * 1e-10) ** 3 * (1 - (width**3 - 1) * np.expm1(depth / T))
    fit = least_squares(lambda x: (model(*x) - B) / np.maximum(u, 0.5), [3.2, 100, 1.6], loss="soft_l1")
    diameter, epsilon_k, width = (rounded(value, 5) for value in fit.x)
    origin = f"fitted to B(T), {T.min():.0f} to {T.max():.0f} K"
    return {"gas": gas, "model": "square well", "diameter": diameter, "epsilon_k": epsilon_k, "width": width, "origin": origin}


def vibrations():
    """Carbon dioxide's double bending mode and its two stretching modes."""
    T = np.linspace(250, 700, 46)
    excess = np.array([PropsSI("Cp0molar", "T", t, "Dmolar", 1e-6, "CO2") for t in T]) / R - 3.5
    einstein = lambda theta: (theta / 2 / T / np.sinh(theta / 2 / T)) ** 2
    bend, *stretches = least_squares(lambda x: 2 * einstein(x[0]) + einstein(x[1]) + einstein(x[2]) - excess, [1000, 2000, 3000]).x
    return [round(theta) for theta in (bend, bend, *stretches)]


table = []
for gas in FILES:
    for (epsilon_k, diameter), basis in zip(PRINTED.get(gas, []), ("B(T)", "viscosity")):
        table.append({"gas": gas, "model": "Lennard-Jones", "diameter": diameter, "epsilon_k": epsilon_k, "origin": f"Antonenko and Rykov, {basis}"})
    table.append(square_well(gas))
well = square_well("carbon dioxide")
write_json(
    "src/sheets/papers/potentials.json",
    {
        "source": "Dymond and co-workers, by way of Combustion-Transport-Analysis (CC BY 4.0)",
        "carbonDioxide": {"squareWell": [rounded(well["diameter"] * 1e-10, 5), well["epsilon_k"], well["width"]], "vibrations": vibrations()},
        "table": table,
    },
)
