"""Writes src/fluids/data/equations.json: the coefficients and citations that CoolProp (MIT) has collected."""
import json
import math
import re
from pathlib import Path

import CoolProp
from CoolProp.CoolProp import PropsSI, get_fluid_param_string, get_global_param_string
from pybtex.database import parse_file
from pylatexenc.latex2text import LatexNodes2Text

from coexistence import saturated
from common import rounded, write_json
from names import distinct_names, hill, identify, synonyms_by_cas

SATURATION_INTERVALS = 20
LIBRARY = parse_file(Path(CoolProp.__file__).parent / "CoolPropBibTeXLibrary.bib").entries
SYNONYMS = synonyms_by_cas()
# CoolProp 8.1 rounds nitrogen's reducing density, by 1.3e-7. The project's check values have 8.0's, so that one is kept.
DENSITY_FACTORS = {"Nitrogen": 11183.901464580624 / 11183.9}


def citation(keys):
    def one(entry):
        text = lambda tex: " ".join(LatexNodes2Text().latex_to_text(tex).split())
        authors = [text(" ".join(p.prelast_names + p.last_names)) for p in entry.persons.get("author", [])]
        who = f"{authors[0]} et al." if len(authors) > 2 else " and ".join(authors)
        f = {key.lower(): value for key, value in entry.fields.items()}
        where = text(f.get("journal") or f.get("school") or f.get("booktitle") or f.get("title", ""))
        pages = ", ".join(filter(None, [f.get("volume"), re.split("-|–", f.get("pages", ""))[0]]))
        doi = f", doi:{f['doi']}" if f.get("doi") else ""
        return " ".join(filter(None, [f"{who}," if who else "", where, pages, f"({f['year']})" if "year" in f else ""])) + doi

    return "; ".join(one(LIBRARY[key]) if key in LIBRARY else f"CoolProp's reference {key}" for key in keys.split(","))


def columns(term, *keys):
    return zip(*(term[key] for key in keys))


def trimmed(row):
    row = [int(value) if value == int(value) else value for value in row]
    while len(row) > 3 and row[-1] == 0:
        row.pop()
    return row


def residual_terms(terms):
    """Rows of n, t, d, l, g, η, ε, β, γ, m, h for n τ^t δ^d exp(−g δ^l − η(δ−ε)² − β(τ−γ)² − h τ^m)."""
    found = {"terms": [], "critical": [], "associating": []}
    for term in terms:
        kind = term["type"].removeprefix("ResidualHelmholtz")
        if kind == "NonAnalytic":
            found["critical"] += columns(term, "n", "a", "b", "beta", "A", "B", "C", "D")
        elif kind == "GaoB":
            found["associating"] += columns(term, "n", "t", "d", "eta", "epsilon", "beta", "gamma", "b")
        else:
            keys, rest = {
                "Power": (["l"], lambda l: [l, l > 0]),
                "Exponential": (["l", "g"], lambda l, g: [l, g]),
                "Gaussian": (["eta", "epsilon", "beta", "gamma"], lambda *shape: [0, 0, *shape]),
                "Lemmon2005": (["l", "m"], lambda l, m: [l, l > 0, 0, 0, 0, 0, m, m > 0]),
                "DoubleExponential": (["ld", "gd", "lt", "gt"], lambda l, g, m, h: [l, g, 0, 0, 0, 0, m, h]),
            }[kind]
            found["terms"] += [trimmed([n, t, d, *rest(*more)]) for n, t, d, *more in columns(term, "n", "t", "d", *keys)]
    return {key: rows for key, rows in found.items() if rows}


def ideal_heat_capacity(terms):
    """Cv/R = Σ n τ^t + Σ n s z² e^−z/(1 − s e^−z)² with z = θτ. Terms that only set the zero of energy drop out."""
    powers, modes = [], []
    for term in terms:
        kind = term["type"].removeprefix("IdealGasHelmholtz")
        if kind == "LogTau":
            powers.append([term["a"], 0])
        elif kind == "Power":
            powers += [[-n * t * (t - 1), t] for n, t in columns(term, "n", "t")]
        elif kind == "CP0Constant":
            powers.append([term["cp_over_R"], 0])
        elif kind == "CP0PolyT":
            powers += [[c * term["Tc"] ** t, -t] for c, t in columns(term, "c", "t")]
        elif kind == "PlanckEinstein":
            modes += [[n, t, 1] for n, t in columns(term, "n", "t")]
        elif kind == "PlanckEinsteinFunctionT":
            modes += [[n, v / term["Tcrit"], 1] for n, v in columns(term, "n", "v")]
        elif kind == "PlanckEinsteinGeneralized":
            modes += [[n, abs(t), -c / d if t > 0 else -d / c] for n, t, c, d in columns(term, "n", "t", "c", "d")]
        elif kind == "CP0AlyLee":
            A, B, C, D, E = term["c"]
            powers.append([A, 0])
            modes += [[B, 2 * C / term["Tc"], 1], [-D, 2 * E / term["Tc"], -1]]
        elif kind not in ("Lead", "EnthalpyEntropyOffset"):
            raise ValueError(kind)
    return {"powers": [row for row in powers if row[0]], "modes": [row for row in modes if row[0]]}


def melting_line(line):
    """Each part as T from, T to, T₀, p₀, shift, and terms (a, t) of p = p₀ + Σ a ((T/T₀ − shift)^t − (1 − shift))."""
    parts = []
    for part in line["parts"]:
        if part["T_min"] < part["T_max"]:
            simon = line["type"] == "Simon"
            terms = [[part["a"], part["c"]]] if simon else [[a * part["p_0"], t] for a, t in columns(part, "a", "t")]
            shift = int(line["type"] == "polynomial_in_Theta")
            parts.append({"T": [part["T_min"], part["T_max"]], "T0": part["T_0"], "p0": part["p_0"], "shift": shift, "terms": terms})
    return parts


def saturation_guesses(name, T_min, T, r):
    """At even steps in (1 − T/Tc)^⅓: the liquid's r/rc, (T/Tc) ln of the vapour's r/rc, and (T/Tc) ln(p/Pa)."""
    rows = [[1, 0, math.log(PropsSI("P", "T", T * (1 - 1e-9), "Q", 0, name))]]
    for k in range(1, SATURATION_INTERVALS + 1):
        at = max(T_min, T - (T - T_min) * (k / SATURATION_INTERVALS) ** 3)
        p, liquid, vapour = saturated(name, at)
        rows.append([liquid / r, at / T * math.log(vapour / r), at / T * math.log(p)])
    return [[round(value, 4) for value in column] for column in zip(*rows)]


def display_name(name):
    if re.fullmatch(r"(RC?|HFE)\d.*|M?D\d?M?|MM|Novec649", name):
        return name
    joined = re.sub(r"^(n-|Cyclo|Iso|Ortho|Para|Ethyl(?=Benzene))([A-Z])", lambda m: m[1].removeprefix("n-") + m[2].lower(), name)
    return re.sub(r"(?<=[a-z])(?=[A-Z])", " ", joined).lower().replace("dichloroethane", "1,2-dichloroethane")


def entry(name, fluid):
    info, eos, extra, critical = fluid["INFO"], fluid["EOS"][0], fluid["ANCILLARIES"], fluid["STATES"]["critical"]
    cas = info["CAS"] if re.fullmatch(r"[\d-]+", info["CAS"]) else None
    record = cas and identify(cas)
    record = record if record and record.CASs == cas else None
    written = re.sub(r"[_{}=]|\s.*", "", info.get("FORMULA") or "")
    formula = hill(written) if written else None
    formula = next((alias for alias in info["ALIASES"] if alias in ("NH3", "HCl", "SO2", "SF6")), formula)
    shown = display_name(name)
    aliases = [name, *info["ALIASES"], *([record.common_name, record.iupac_name] if record else []), *SYNONYMS.get(cas, [])]
    reducing = eos["STATES"]["reducing"]
    if eos["pseudo_pure"]:
        top = reducing["T"], reducing["rhomolar"]
    else:
        meta = eos["SUPERANCILLARY"]["meta"]
        top = meta["Tcrittrue / K"], meta["rhocrittrue / mol/m^3"]
    T_min = PropsSI("Tmin", name)
    found = {
        "name": shown,
        "cas": cas,
        "formula": formula,
        "synonyms": distinct_names(aliases, [shown, formula or ""]),
        "source": citation(eos["BibTeX_EOS"]),
        "M": eos["molar_mass"],
        "R": eos["gas_constant"],
        "Tc": critical["T"],
        "pc": critical["p"],
        "rc": critical["rhomolar"],
        "T_triple": eos["Ttriple"],
        "T_min": T_min,
        "T_max": eos["T_max"],
        "p_max": eos["p_max"],
        "reducing": [reducing["T"], reducing["rhomolar"] * DENSITY_FACTORS.get(name, 1)],
        "top": [*top, PropsSI("pcrit", name)],
        "saturation": saturation_guesses(name, T_min, *top),
        **residual_terms(eos["alphar"]),
        **ideal_heat_capacity(eos["alpha0"]),
    }
    if PropsSI("ptriple", name) < 101325:
        found["T_boil"] = rounded(PropsSI("T", "P", 101325, "Q", 0, name), 6)
    if eos["pseudo_pure"]:
        found["envelope"] = [{"p": extra[key]["reducing_value"], "terms": list(columns(extra[key], "n", "t"))} for key in ("pL", "pV")]
    if "melting_line" in extra:
        found["melting"] = melting_line(extra["melting_line"])
    if tension := extra.get("surface_tension"):
        found["tension"] = {"Tc": tension["Tc"], "terms": list(columns(tension, "a", "n")), "source": citation(tension["BibTeX"])}
    return {key: value for key, value in found.items() if value is not None}


def coolprop_fluids():
    """Every pure fluid and air, by CoolProp's name. The other blends have no single saturation line."""
    fluids = {name: json.loads(get_fluid_param_string(name, "JSON"))[0] for name in get_global_param_string("fluids_list").split(",")}
    return {name: fluid for name, fluid in fluids.items() if name == "Air" or not fluid["EOS"][0]["pseudo_pure"]}


if __name__ == "__main__":
    entries = sorted((entry(*item) for item in coolprop_fluids().items()), key=lambda fluid: fluid["name"].lower())
    write_json("src/fluids/data/equations.json", {"version": f"CoolProp {CoolProp.__version__}", "fluids": entries})
