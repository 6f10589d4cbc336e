"""Identifies compounds by CAS number through `chemicals`, and checks each against its formula."""
import re

from chemicals.elements import atoms_to_Hill, simple_formula_parser
from chemicals.identifiers import search_chemical

# Spellings in the measurement files that `chemicals` does not know, or takes for another compound.
RESPELLED = {
    "(+-)-ethyl lactate": "ethyl lactate",
    "DL-ethyl lactate": "ethyl lactate",
    "butyl propenoate": "butyl acrylate",
    "ethylene glycol, ethyl ether": "2-ethoxyethanol",
    "ethylene glycol, monomethyl ether": "2-methoxyethanol",
    "N-methyl-2-pyrrolidinone": "1-methyl-2-pyrrolidinone",
    "Carbon bisulfide": "carbon disulfide",
}

# Everyday names and abbreviations. Each is attached to whichever compound `chemicals` says that it names.
EVERYDAY = """isopropanol; isopropyl alcohol; 2-propanol; 1-propanol; n-propanol; n-butanol; 1-butanol; 2-butanol; sec-butanol;
isobutanol; tert-butanol; t-butanol; n-pentanol; 1-pentanol; n-hexanol; 1-hexanol; 1-heptanol; n-heptanol; 1-octanol; n-octanol;
1-nonanol; 1-decanol; isoamyl alcohol; ethyl alcohol; methyl alcohol; DMSO; DMF; THF; MEK; MTBE; NMP; isooctane; glycerol; glycerin;
ethylene glycol; propylene glycol; 1,2-propanediol; chloroform; carbon tetrachloride; tetrachloromethane; ethyl bromide; mesitylene;
2-butanone; methyl ethyl ketone; 1,4-dioxane; dimethyl sulfoxide; dimethylformamide; dimethylacetamide; acetonitrile; anisole;
methylene chloride; dichloromethane; deuterium oxide; gamma-butyrolactone; butyrolactone; tetralin; cumene; n-hexadecane;
n-tetradecane; n-tridecane; n-pentadecane; hydrogen sulphide; sulphur dioxide; sulphur hexafluoride; carbon disulphide;
carbon disulfide; ethene; propene; 2-propanone; methylbenzene; ethanolamine; methyl iodide; ether"""

# Condensed formulas, which tell isomers apart.
CONDENSED = {
    "methanol": ["CH3OH", "MeOH"],
    "ethanol": ["C2H5OH", "CH3CH2OH", "EtOH"],
    "1-propanol": ["CH3CH2CH2OH"],
    "acetone": ["CH3COCH3", "(CH3)2CO"],
    "dimethyl ether": ["CH3OCH3"],
    "diethyl ether": ["C2H5OC2H5", "(C2H5)2O"],
    "toluene": ["C6H5CH3"],
    "aniline": ["C6H5NH2"],
    "acetonitrile": ["CH3CN"],
    "acetic acid": ["CH3COOH"],
    "ethyl acetate": ["CH3COOC2H5"],
}

# Machine-made names, and names that belong to something else: a solution, or any of several isomers.
UNWANTED = re.compile(r"anyl|anidyl|^\.|, |hydrochloric acid|^(butene|R1234ZE|decahydronaphthalene|decalin)$", re.IGNORECASE)


def hill(formula):
    return atoms_to_Hill(simple_formula_parser(formula))


def identify(name, formula=None):
    """The compound's record, or None if the name is unknown or its formula disagrees."""
    try:
        record = search_chemical(RESPELLED.get(name, name))
    except ValueError:
        return None
    return record if formula is None or hill(record.formula) == hill(formula) else None


def synonyms_by_cas():
    found = {}
    for name in re.split(r";\s*", EVERYDAY):
        if record := identify(name):
            found.setdefault(record.CASs, []).append(name)
    for name, formulas in CONDENSED.items():
        for formula in formulas:
            found.setdefault(identify(name).CASs, []).append(formula)
    return found


def distinct_names(names, known):
    """Drops what a lookup that ignores case and punctuation already finds under `known` or an earlier name."""
    key = lambda name: re.sub(r"[\s,()\-]", "", name.lower())
    seen = {key(name) for name in known}
    usable = [name for name in names if name and len(name) < 40 and not UNWANTED.search(name)]
    return [name for name in usable if key(name) not in seen and not seen.add(key(name))]
