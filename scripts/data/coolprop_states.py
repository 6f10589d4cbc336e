"""Seeded states of every fluid with CoolProp's answers: a sample for the tests, or all of them to a named file.

python scripts/data/coolprop_states.py            writes test/cases/coolprop-sample.json
python scripts/data/coolprop_states.py all.json   then COOLPROP_STATES=all.json npx vitest run test/fluids/equations
"""
import math
import random
import sys

import CoolProp.CoolProp as CP

from coexistence import both_phases
from common import rounded, write_json
from equations import DENSITY_FACTORS, coolprop_fluids, display_name


def draw(state, region, rng):
    Tc, pc, T_max, p_max = state.T_critical(), state.p_critical(), state.Tmax(), state.pmax()
    between = lambda low, high: math.exp(rng.uniform(math.log(low), math.log(high)))
    if region == "near-critical":
        return Tc * (1 + rng.choice([-1, 1]) * between(1e-4, 0.02)), pc * (1 + rng.choice([-1, 1]) * between(1e-4, 0.1))
    if region == "supercritical":
        return between(Tc, T_max), between(0.01 * pc, p_max)
    T = rng.uniform(state.Tmin(), min(Tc, T_max))
    state.update(CP.QT_INPUTS, int(region in ("gas", "just gas")), T)
    p = state.p()
    return T, {"liquid": between(p, p_max), "gas": p * between(1e-3, 1), "just liquid": p * 1.0001, "just gas": p * 0.9999}[region]


def phase_of(state):
    if state.T() < state.T_critical():
        return "liquid" if state.rhomolar() > state.rhomolar_critical() else "gas"
    return "supercritical" if state.p() > state.p_critical() else "gas"


def settle(name, T, p, flashed):
    """The flashed state, unless CoolProp's own Gibbs energies say that the other phase is the stable one."""
    stable = min(both_phases(name, T, p), key=lambda phase: phase[0])[1]
    return flashed if phase_of(flashed) == phase_of(stable) else stable


def answers(name, each):
    state, rng = CP.AbstractState("HEOS", name), random.Random(name)
    # Scaling the reducing density scales p and the density alike, and changes nothing else.
    factor = DENSITY_FACTORS.get(name, 1)
    for region in ("liquid", "gas", "supercritical", "just liquid", "just gas", "near-critical"):
        found = 0
        for _ in range(20 * each):
            try:
                T, p = (rounded(value, 10) for value in draw(state, region, rng))
                if not (state.Tmin() <= T <= state.Tmax() and p <= state.pmax()):
                    continue
                state.update(CP.PT_INPUTS, p, T)
                stable = settle(name, T, p, state) if p < 1e4 and name != "Air" and T < 0.7 * state.T_critical() else state
                values = [stable.rhomass() * factor, stable.speed_sound(), 2 * (stable.fundamental_derivative_of_gas_dynamics() - 1)]
            except ValueError:
                continue
            if all(map(math.isfinite, values)):
                yield [display_name(name), region if stable is state else "corrected", T, p * factor, phase_of(stable), *(rounded(value, 12) for value in values)]
                found += 1
            if found == each:
                break


if __name__ == "__main__":
    path, each = (sys.argv[1], 50) if len(sys.argv) > 1 else ("test/cases/coolprop-sample.json", 1)
    states = [row for name in sorted(coolprop_fluids()) for row in answers(name, each)]
    write_json(path, {"columns": ["fluid", "region", "T", "p", "phase", "density", "c", "BA"], "states": states})
