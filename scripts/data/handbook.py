"""Measured constants, and correlations of measurements, from the `chemicals` package (MIT). No estimates."""
import numpy as np
from chemicals import critical, dippr, heat_capacity, interface, phase_change, triple, volume

from common import rounded
from screening import polynomial

# The package's other sources mix estimates in with measurements.
CRITICAL = {"IUPAC": "IUPAC critical data series", "CRC": "CRC Handbook", "MATTHEWS": "Mathews' review", "WEBBOOK": "NIST Chemistry WebBook"}
PHASE_CHANGE = {"CRC_ORG": "CRC Handbook", "CRC_INORG": "CRC Handbook", "WEBBOOK": "NIST Chemistry WebBook"}
TRIPLE = {"STAVELEY": "Staveley's triple points", "WEBBOOK": "NIST Chemistry WebBook"}


def constant(lookup, methods, sources, cas):
    method = next((method for method in sources if method in methods(cas)), None)
    return method and {"value": rounded(lookup(cas, method=method), 6), "source": f"{sources[method]}, by way of chemicals"}


def constants(cas):
    found = {
        "Tc": constant(critical.Tc, critical.Tc_methods, CRITICAL, cas),
        "pc": constant(critical.Pc, critical.Pc_methods, CRITICAL, cas),
        "Vc": constant(critical.Vc, critical.Vc_methods, CRITICAL, cas),
        "T_triple": constant(triple.Tt, triple.Tt_methods, TRIPLE, cas),
    }
    return {key: value for key, value in found.items() if value}


def liquid_range(cas):
    """Melting to boiling at 1 atm, within 250 to 400 K."""
    melts = constant(phase_change.Tm, phase_change.Tm_methods, PHASE_CHANGE, cas)
    boils = constant(phase_change.Tb, phase_change.Tb_methods, PHASE_CHANGE, cas)
    return max(250, melts["value"] if melts else 273.15), min(400, boils["value"] if boils else 353.15)


def correlation(cas, function, low, high, source, degree=3):
    """A published correlation, restated as a polynomial over the part of its range where the liquid exists."""
    melts, boils = liquid_range(cas)
    low, high = round(max(low, melts), 2), round(min(high, boils), 2)
    if not high - low >= 10:
        return None
    T = np.linspace(low, high, 40)
    coefficients = [rounded(value, 7) for value in polynomial(T, [function(t) for t in T], degree)]
    return {"kind": "correlation", "T": [low, high], "coefficients": coefficients, "slopes": 1, "sources": [f"{source}, by way of chemicals"]}


def density(cas):
    if cas not in volume.rho_data_VDI_PPDS_2.index:
        return None
    row = volume.rho_data_VDI_PPDS_2.loc[cas]
    function = lambda T: volume.volume_VDI_PPDS(T, row.Tc, row.rhoc, row.A, row.B, row.C, row.D)
    return correlation(cas, function, 0, row.Tc, "VDI Heat Atlas (2010)")


def molar_heat_capacity(cas):
    for splines in (heat_capacity.zabransky_dict_iso_s, heat_capacity.zabransky_dict_sat_s):
        if spline := splines.get(cas):
            if curve := correlation(cas, spline.calculate, spline.Tmin, spline.Tmax, "Zábranský et al., Heat Capacity of Liquids (1996)", 4):
                return curve
    return None


def heat_capacity_at_25(cas):
    table = heat_capacity.CRC_standard_data
    if cas in table.index and np.isfinite(value := table.at[cas, "Cpl"]):
        return {"kind": "measured", "T": [298.15, 298.15], "coefficients": [value], "slopes": 0, "sources": ["CRC Handbook, by way of chemicals"]}
    return None


def surface_tension(cas):
    """Jasper's line, unless the VDI Heat Atlas contradicts it."""
    if cas not in interface.sigma_data_Jasper_Lange.index:
        return None
    row = interface.sigma_data_Jasper_Lange.loc[cas]
    if not np.isfinite([row.Tmin, row.Tmax]).all():
        return None
    if cas in interface.sigma_data_VDI_PPDS_11.index:
        other, T = interface.sigma_data_VDI_PPDS_11.loc[cas], (row.Tmin + row.Tmax) / 2
        if abs(interface.Jasper(T, row.a, row.b) / dippr.EQ106(T, other.Tc, other.A, other.B, other.C, other.D, other.E) - 1) > 0.04:
            return None
    return correlation(cas, lambda T: interface.Jasper(T, row.a, row.b), row.Tmin, row.Tmax, "Jasper, J. Phys. Chem. Ref. Data (1972)", 1)
