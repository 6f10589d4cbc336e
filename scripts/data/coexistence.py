"""Liquid and vapour by CoolProp's equations alone. Its own flash reads a fitted saturation line, which errs near a vacuum."""
import math

import CoolProp.CoolProp as CP


def both_phases(name, T, p):
    """For the liquid and the vapour at T and p: the Gibbs energy over RT, less a common term, and the state."""
    found = []
    for quality, phase in enumerate((CP.iphase_liquid, CP.iphase_gas)):
        state = CP.AbstractState("HEOS", name)
        RT = state.gas_constant() * T
        r = p / RT if quality else CP.PropsSI("Dmolar", "T", T, "Q", 0, name)
        state.specify_phase(phase)
        for _ in range(8):
            state.update(CP.DmolarT_INPUTS, r, T)
            r += (p - state.p()) / state.first_partial_deriv(CP.iP, CP.iDmolar, CP.iT)
        found.append((state.alphar() + math.log(r) + p / (r * RT), state))
    return found


def saturated(name, T):
    """The pressure and both molar densities."""
    p, liquid, vapour = (CP.PropsSI(key, "T", T, "Q", quality, name) for key, quality in (("P", 0), ("Dmolar", 0), ("Dmolar", 1)))
    if p < 1e4 and name != "Air":
        for _ in range(8):
            (g_liquid, _), (g_vapour, state) = both_phases(name, T, p)
            p, vapour = p * math.exp(g_liquid - g_vapour), state.rhomolar()
    return p, liquid, vapour
