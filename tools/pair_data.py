"""Writes src/data/pairs: the published pairs of the multi-fluid model. Needs CoolProp."""

import json
import re
from pathlib import Path

import CoolProp.CoolProp as coolprop
from coolprop_data import DATA, FLUIDS, VERSION, Json, bibliography, citation, fluid, number, numbers
from fluid_data import residual_terms

HEAD = f"Written by tools/pair_data.py, from CoolProp {VERSION}."


def embedded(start: bytes) -> list[Json]:
    """CoolProp's interface gives neither departure functions nor citations, but its module holds both as text."""
    text = max(
        re.findall(rb"\0(\[\s*\{\s*" + start + rb"[^\0]*)", Path(coolprop.__file__).read_bytes()), key=len
    )
    return json.loads(text)


def constant(name: str) -> str:
    return re.sub(r"\W+", "_", re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", "_", name)).strip("_").upper()


def departure(function: Json) -> str:
    def block(kind: str, rows: slice) -> Json:
        terms = {key: values[rows] for key, values in function.items() if isinstance(values, list)}
        return {"l": [0] * len(terms["n"]), **terms, "type": kind}

    if function["type"] == "Exponential":
        blocks = [block("Power", slice(None))]
    else:
        rest = {"GERG-2008": "Skewed", "Gaussian+Exponential": "Gaussian"}[function["type"]]
        blocks = [block("Power", slice(function["Npower"])), block(rest, slice(function["Npower"], None))]
    return f"\n#[rustfmt::skip]\npub static {constant(function['Name'])}: Terms = Terms {{\n{residual_terms(blocks, 4)}}};\n"


def reducing(pair: Json, first: str, second: str) -> list[float]:
    """Beta and gamma of the temperature, then of the volume. Some sources give excess values instead."""
    if "xi" not in pair:
        return [pair[field] for field in ("betaT", "gammaT", "betaV", "gammaV")]
    states = [fluid(name)["EOS"][0]["STATES"]["reducing"] for name in (first, second)]
    (t_i, v_i), (t_j, v_j) = ((state["T"], 1 / state["rhomolar"]) for state in states)
    mean_volume = (v_i ** (1 / 3) + v_j ** (1 / 3)) ** 3 / 8
    return [
        1,
        (t_i + t_j + pair["xi"]) / (2 * (t_i * t_j) ** 0.5),
        1,
        (v_i + v_j + pair["zeta"]) / (2 * mean_volume),
    ]


def main() -> None:
    names = {fluid(name)["INFO"]["CAS"]: name for name in FLUIDS}
    functions = embedded(b'"Name"')
    by_name = {name: function for function in functions for name in [function["Name"], *function["aliases"]]}

    tables: dict[str, list[str]] = {}
    used: dict[str, Json] = {}
    # A later entry replaces an earlier one.
    current = {frozenset((pair["CAS1"], pair["CAS2"])): pair for pair in embedded(b'"BibTeX"')}
    for pair in current.values():
        key, first, second = pair["BibTeX"], names.get(pair["CAS1"]), names.get(pair["CAS2"])
        # One pair is not published, and not ours to pass on.
        if first is None or second is None or "with permission" in key:
            continue
        row = f'pair(c"{first}", c"{second}", [{numbers(reducing(pair, first, second))}])'
        if pair["F"] != 0:
            function = by_name[pair["function"]]
            used[function["Name"]] = function
            row += f".with({number(pair['F'])}, &{constant(function['Name'])})"
        tables.setdefault(key, []).append(row)

    def table(key: str) -> str:
        source = (
            citation(key)
            if key in bibliography()
            else re.sub(r"(\w+)-(\w+)-(\d+)", r"\1 et al. (\3), \2", key)
        )
        rows = "".join(f"    {row},\n" for row in sorted(tables[key]))
        return f'\n#[rustfmt::skip]\npub const {constant(key)}: Table = Table {{ citation: "{source}", pairs: &[\n{rows}] }};\n'

    # A large table has a file to itself.
    files = {constant(key).lower(): [key] for key, rows in tables.items() if len(rows) > 150}
    files["others"] = [key for key, rows in tables.items() if len(rows) <= 150]
    target = DATA / "pairs"
    target.mkdir(exist_ok=True)
    for file, in_file in files.items():
        body = "".join(map(table, sorted(in_file)))
        imports = (
            "use super::departures::*;\n" * (".with(" in body)
            + "use crate::data::reference::{Table, pair};\n"
        )
        (target / f"{file}.rs").write_text(f"//! {HEAD}\n\n{imports}{body}")
    (target / "departures.rs").write_text(
        f"//! The departure functions. {HEAD}\n\nuse crate::data::reference::*;\n"
        + "".join(departure(used[name]) for name in sorted(used))
    )
    modules = "".join(f"mod {file};\n" for file in sorted([*files, "departures"]))
    entries = "".join(
        f"    {file}::{constant(key)},\n" for file in sorted(files) for key in sorted(files[file])
    )
    (target / "mod.rs").write_text(
        f"//! The published pairs of the multi-fluid model, by source.\n//! {HEAD}\n\n{modules}\n"
        f"pub static TABLES: [super::reference::Table; {len(tables)}] = [\n{entries}];\n"
    )


if __name__ == "__main__":
    main()
