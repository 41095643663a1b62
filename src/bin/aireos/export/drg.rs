//! The look-up table of SU2's data-driven fluid: entropy and its derivatives on triangles in the
//! plane of density and energy.
//!
//! The nodes lie on isochores and isotherms. A rectangle in density and energy would reach far
//! below the lowest temperature asked for, and often into the dome.

use std::io::{self, Write};

use aireos::{Pair, Property, State};
use anyhow::{Result, bail};

use super::nodes::{Errors, Inspector, Interpolation, Nodes};
use super::{Report, Request};
use crate::fields::field;
use crate::grid::{NODE_DIGITS, Range};
use crate::output::{round, short};

const VARIABLES: [&str; 8] =
    ["Density", "Energy", "s", "dsde_rho", "dsdrho_e", "d2sde2", "d2sdedrho", "d2sdrho2"];
/// What SU2 derives from them.
const DERIVED: [Property; 4] =
    [Property::Temperature, Property::Pressure, Property::Entropy, Property::SoundSpeed];

/// The [`VARIABLES`], from T ds = de − (p/ρ²) dρ.
fn node_of(state: &State, energy_offset: f64) -> Vec<f64> {
    let State { temperature: t, pressure: p, density: rho, cv, .. } = *state;
    // (∂T/∂ρ) at constant e.
    let dt_drho = (t * state.dp_du_rho - p / cv) / (rho * rho);
    let ds_drho = -p / (rho * rho * t);
    let d2s_drho2 = ds_drho * (state.dp_drho_u / p - 2.0 / rho - dt_drho / t);
    let energy = state.internal_energy + energy_offset;
    vec![rho, energy, state.entropy, 1.0 / t, ds_drho, -1.0 / (t * t * cv), -dt_drho / (t * t), d2s_drho2]
}

/// The [`DERIVED`] properties, from interpolated variables.
fn derive(node: &[f64]) -> [f64; 4] {
    let [rho, _, s, s_e, s_rho, s_ee, s_erho, s_rhorho] = std::array::from_fn(|variable| node[variable]);
    let t = 1.0 / s_e;
    let p = -rho * rho * t * s_rho;
    let dp_de = -rho * rho * t * (s_erho - t * s_ee * s_rho);
    let dp_drho = 2.0 * p / rho - rho * rho * t * (s_rhorho - t * s_erho * s_rho);
    [t, p, s, (dp_drho + p / (rho * rho) * dp_de).max(0.0).sqrt()]
}

/// SU2 8.1 and before relax Newton's steps to 0.05, and then miss states by up to a third.
const SETTINGS: &str = "It needs SU2 8.2 or later, and these settings:
FLUID_MODEL= DATADRIVEN_FLUID
INTERPOLATION_METHOD= LUT
DATADRIVEN_NEWTON_RELAXATION= 0.8";

/// The table runs on by the fraction `margin` of the highest temperature, as far as the model does.
/// Unless the user chose a datum, the energy is shifted to suit SU2.
pub fn write(
    asked: &Request,
    margin: f64,
    has_datum: bool,
    name: &str,
    file: &mut dyn Write,
) -> Result<Report> {
    let [coldest, needed] = asked.range.temperature;
    let hottest =
        round((needed * (1.0 + margin)).min(asked.fluid.info().highest_temperature).max(needed), NODE_DIGITS);
    let request = &Request { range: Range { temperature: [coldest, hottest], ..asked.range }, ..*asked };
    let (fluid, temperatures) = (request.fluid, request.temperatures()?);
    let mut corners = Inspector::default();
    let (mut thinnest, mut densest) = (f64::INFINITY, 0.0_f64);
    for temperature in request.range.temperature {
        for pressure in request.range.pressure {
            let density = corners.accept(fluid.state_at(Pair::TP, temperature, pressure))?.density;
            (thinnest, densest) = (thinnest.min(density), densest.max(density));
        }
    }
    let (mut inspector, mut states) = (Inspector::default(), Vec::new());
    for density in request.spacing.nodes([thinnest, densest], request.grid.1)? {
        for &temperature in &temperatures {
            states.push(inspector.accept(fluid.state_at(Pair::TRho, temperature, density))?);
        }
    }

    // SU2 starts its iterations at e = cv T, and needs e > 0.
    let least = states.iter().map(|state| state.internal_energy).fold(f64::INFINITY, f64::min);
    let perfect = states[0].cv * states[0].temperature;
    let offset = if has_datum {
        0.0
    } else {
        (perfect - states[0].internal_energy).max(0.1 * perfect - least).round()
    };
    if least + offset <= 0.0 {
        bail!(
            "SU2 needs positive energies, and this datum gives {} J/kg: leave the datum out",
            short(least, 6)
        );
    }
    let nodes = Nodes {
        across: temperatures.len(),
        values: states.iter().map(|state| node_of(state, offset)).collect(),
    };

    let (mut errors, mut between) =
        (Errors::new(DERIVED.map(|property| (property.name(), property))), Inspector::default());
    for (_, midpoint) in nodes.midpoints(Interpolation::Triangles) {
        // The straight edge of the table strays a little from its isotherm, perhaps out of range.
        let Ok(state) = between.accept(fluid.state_at(Pair::RhoU, midpoint[0], midpoint[1] - offset)) else {
            continue;
        };
        errors.record(fluid, &state, &derive(&midpoint), &DERIVED.map(|property| field(&state, property)));
    }

    write_sections(&nodes, file)?;
    let mut figures = inspector.figures();
    figures.push(("energy_offset", (offset as i64).into(), "J/kg, added to the internal energy"));
    figures.push(("highest_temperature", hottest.into(), "K, with the margin"));
    let notes = vec![
        "SU2's iterations fail without a word within about 2 % of the highest temperature.".to_owned(),
        format!("{SETTINGS}\nFILENAMES_INTERPOLATOR= ({name})"),
    ];
    Ok(Report { errors, figures, notes })
}

fn write_sections(nodes: &Nodes, file: &mut dyn Write) -> io::Result<()> {
    let (across, count) = (nodes.across, nodes.values.len());
    // Anticlockwise, like the triangles: the coldest isotherm, the densest isochore, and back.
    let hull: Vec<usize> = (0..count - across)
        .step_by(across)
        .chain(count - across..count - 1)
        .chain((2 * across - 1..count).step_by(across).rev())
        .chain((1..across).rev())
        .collect();

    writeln!(file, "<Header>\n[Version]\n1.0.1\n")?;
    let counts = [("points", count), ("triangles", 2 * nodes.cells().count()), ("hull points", hull.len())];
    for (what, count) in counts.into_iter().chain([("variables", VARIABLES.len())]) {
        writeln!(file, "[Number of {what}]\n{count}\n")?;
    }
    writeln!(file, "[Variable names]")?;
    for (index, name) in VARIABLES.iter().enumerate() {
        writeln!(file, "{}:{name}", index + 1)?;
    }
    writeln!(file, "</Header>\n\n<Data>")?;
    for node in &nodes.values {
        writeln!(file, "{}", node.iter().map(|value| format!("{value:e}")).collect::<Vec<_>>().join(" "))?;
    }
    writeln!(file, "</Data>\n\n<Connectivity>")?;
    for [a, b, c, d] in nodes.cells().map(|cell| cell.map(|node| node + 1)) {
        writeln!(file, "{a} {b} {c}\n{a} {c} {d}")?;
    }
    writeln!(file, "</Connectivity>\n\n<Hull>")?;
    hull.iter().try_for_each(|node| writeln!(file, "{}", node + 1))?;
    writeln!(file, "</Hull>")
}
