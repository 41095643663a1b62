"""What the generators share: the list of fluids, CoolProp's data and citations, and Rust's syntax."""

import functools
import json
import re
import textwrap
import unicodedata
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import CoolProp.CoolProp as coolprop

Json = dict[str, Any]

DATA = Path(__file__).resolve().parent.parent / "src" / "data"
VERSION = ".".join(coolprop.get_global_param_string("version").split(".")[:2])

# Our name of each fluid, which CoolProp must know but for case and hyphens. The order numbers the
# substances, so a new one goes last. Air has a kernel of its own, and is not here.
FLUIDS = [
    "nitrogen",
    "oxygen",
    "argon",
    "carbon-dioxide",
    "water",
    "neon",
    "helium",
    "krypton",
    "xenon",
    "hydrogen",
    "carbon-monoxide",
    "ammonia",
    "methane",
    "ethane",
    "propane",
    "n-butane",
    "n-pentane",
    "n-hexane",
    "n-heptane",
    "n-octane",
    "n-nonane",
    "n-decane",
    "isobutane",
    "cyclopentane",
    "cyclohexane",
    "parahydrogen",
    "orthohydrogen",
    "deuterium",
    "paradeuterium",
    "orthodeuterium",
    "heavy-water",
    "fluorine",
    "chlorine",
    "hydrogen-chloride",
    "hydrogen-sulfide",
    "sulfur-dioxide",
    "sulfur-hexafluoride",
    "carbonyl-sulfide",
    "nitrous-oxide",
    "isopentane",
    "neopentane",
    "isohexane",
    "n-undecane",
    "n-dodecane",
    "cyclopropane",
    "ethylene",
    "propylene",
    "propyne",
    "1-butene",
    "isobutene",
    "cis-2-butene",
    "trans-2-butene",
    "benzene",
    "toluene",
    "ethylbenzene",
    "m-xylene",
    "o-xylene",
    "p-xylene",
    "methanol",
    "ethanol",
    "propylene-glycol",
    "acetone",
    "dimethyl-ether",
    "diethyl-ether",
    "dimethyl-carbonate",
    "ethylene-oxide",
    "tetrahydrofuran",
    "methyl-palmitate",
    "methyl-stearate",
    "methyl-oleate",
    "methyl-linoleate",
    "methyl-linolenate",
    "dichloroethane",
    "vinyl-chloride",
    "n-perfluorobutane",
    "n-perfluoropentane",
    "n-perfluorohexane",
    "Novec649",
    "MM",
    "MDM",
    "MD2M",
    "MD3M",
    "MD4M",
    "D4",
    "D5",
    "D6",
    "R11",
    "R12",
    "R13",
    "R13I1",
    "R14",
    "R21",
    "R22",
    "R23",
    "R32",
    "R40",
    "R41",
    "R113",
    "R114",
    "R115",
    "R116",
    "R123",
    "R124",
    "R125",
    "R134a",
    "R141b",
    "R142b",
    "R143a",
    "R152a",
    "R161",
    "R218",
    "R227ea",
    "R236ea",
    "R236fa",
    "R245ca",
    "R245fa",
    "R365mfc",
    "RC318",
    "HFE143m",
    "R1123",
    "R1130(E)",
    "R1132(E)",
    "R1132a",
    "R1224yd(Z)",
    "R1233zd(E)",
    "R1234yf",
    "R1234ze(E)",
    "R1234ze(Z)",
    "R1243zf",
    "R1336mzz(E)",
    "R1336mzz(Z)",
    "R404A",
    "R407C",
    "R410A",
    "R507A",
    "SES36",
]


def letters(name: str) -> str:
    """What aireos compares of a name."""
    return re.sub(r"[ _()-]", "", name.lower())


@functools.cache
def coolprop_names() -> dict[str, str]:
    names = coolprop.get_global_param_string("fluids_list").split(",")
    return {letters(alias): name for name in names for alias in [name, *load(name)["INFO"]["ALIASES"]]}


def coolprop_name(name: str) -> str:
    return coolprop_names()[letters(name)]


@functools.cache
def load(coolprop_name: str) -> Json:
    return json.loads(coolprop.get_fluid_param_string(coolprop_name, "JSON"))[0]


def fluid(name: str) -> Json:
    return load(coolprop_name(name))


@functools.cache
def bibliography() -> dict[str, dict[str, str]]:
    """The fields of each entry of CoolProp's BibTeX file, in plain ASCII."""
    text = (Path(coolprop.__file__).parent / "CoolPropBibTeXLibrary.bib").read_text(encoding="utf-8")
    text = re.sub(r"\\(?:[\"'`^~=.]|[cvuH](?=[ {])) ?", "", text.replace("\\ss", "ss").replace("ß", "ss"))
    text = unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode()
    entries = {}
    for entry in re.split(r"^@\w+\s*\{", text, flags=re.MULTILINE)[1:]:
        key, _, body = entry.partition(",")
        fields = re.findall(
            r"^\s*(\w+)\s*=\s*(.*?),?\s*(?=^\s*\w+\s*=|^\}|\Z)", body, re.MULTILINE | re.DOTALL
        )
        entries[key] = {field.lower(): " ".join(re.sub(r'[{}"\\]', "", v).split()) for field, v in fields}
    return entries


def surname(author: str) -> str:
    if "," in author:
        return author.split(",")[0]
    particles = re.search(r"\b(?:(?:de|van|von) )+.*", author)
    return particles[0] if particles else author.replace("~", " ").replace(".", " ").split()[-1]


def citation(keys: str) -> str:
    """Such as `Span and Wagner (1996), J. Phys. Chem. Ref. Data 25, 1509`."""
    entry = bibliography()[keys.split(",")[0]]
    names = [surname(author) for author in entry.get("author", entry.get("editor", "IAPWS")).split(" and ")]
    authors = f"{names[0]} et al." if len(names) > 2 else " and ".join(names)
    places = ("journal", "booktitle", "institution", "school", "publisher")
    place = next((entry[field] for field in places if entry.get(field)), "")
    if "journal" in entry and entry.get("volume"):
        place = f"{place} {entry['volume']}, {entry.get('pages', '').split('-')[0]}"
    return f"{authors} ({entry.get('year', 'unpublished')}), {place}".strip(", ")


def number(value: float, digits: int = 15) -> str:
    """A Rust literal. Fifteen digits drop the rounding that CoolProp's conversions of units left."""
    text = repr(float(f"{value:.{digits}g}") + 0.0)
    return re.sub(r"e([+-])0?", lambda sign: "e-" if sign[1] == "-" else "e", text)


def numbers(values: Iterable[float], digits: int = 15) -> str:
    return ", ".join(number(value, digits) for value in values)


def rust_list(items: Iterable[str], indent: int) -> str:
    """A slice on one line if it is short, else on lines that never break inside an item."""
    glued = [item.replace(" ", "~") for item in items]
    if len(line := ", ".join(glued)) < 84 - indent:
        return f"&[{line}]".replace("~", " ")
    margin = " " * (indent + 4)
    lines = textwrap.fill(
        line + ",",
        110,
        initial_indent=margin,
        subsequent_indent=margin,
        break_on_hyphens=False,
        break_long_words=False,
    )
    return f"&[\n{lines}\n{' ' * indent}]".replace("~", " ")


def module(name: str) -> str:
    """The name of a fluid's file."""
    return re.sub(r"^(\d)_(.*)", r"\2_\1", re.sub(r"\W+", "_", name.lower()).strip("_"))
