//! The engineering equations of state, which serve any substance and treat a mixture as one fluid.

mod bwr;
mod cubic;
mod heat_capacity;
mod heat_capacity_sources;
mod ideal;
mod ingredients;
pub mod lee_kesler;
mod mixing;
mod physical_range;
mod schreiber_pitzer;
mod substance_options;
mod virial;

pub use heat_capacity::HeatCapacity;
pub use mixing::CriticalConstants;

use super::Row;
use crate::data::general::cubics;

pub const ROWS: &[Row] = &[
    Row { name: c"ideal", short_name: None, description: "the ideal gas", build: ideal::build },
    Row {
        name: c"van-der-waals",
        short_name: Some("vdw"),
        description: "the cubic equation of van der Waals",
        build: |composition, options| cubic::build(&cubics::VAN_DER_WAALS, composition, options),
    },
    Row {
        name: c"redlich-kwong",
        short_name: Some("rk"),
        description: "the cubic equation of Redlich and Kwong",
        build: |composition, options| cubic::build(&cubics::REDLICH_KWONG, composition, options),
    },
    Row {
        name: c"aungier-redlich-kwong",
        short_name: Some("ark"),
        description: "Aungier's form of the Redlich-Kwong equation",
        build: |composition, options| cubic::build(&cubics::AUNGIER, composition, options),
    },
    Row {
        name: c"soave-redlich-kwong",
        short_name: Some("srk"),
        description: "Soave's form of the Redlich-Kwong equation",
        build: |composition, options| cubic::build(&cubics::SOAVE, composition, options),
    },
    Row {
        name: c"peng-robinson",
        short_name: Some("pr"),
        description: "the cubic equation of Peng and Robinson",
        build: |composition, options| cubic::build(&cubics::PENG_ROBINSON, composition, options),
    },
    Row {
        name: c"schreiber-pitzer",
        short_name: None,
        description: "the 22-term corresponding-states equation of Schreiber and Pitzer",
        build: schreiber_pitzer::build,
    },
    Row {
        name: c"lee-kesler",
        short_name: None,
        description: "the corresponding-states equation of Lee and Kesler",
        build: lee_kesler::build,
    },
    Row {
        name: c"virial",
        short_name: None,
        description: "the virial series of a gas, with Pitzer's correlation or given coefficients",
        build: virial::build,
    },
    Row {
        name: c"bwr",
        short_name: None,
        description: "the eight-constant equation of Benedict, Webb and Rubin",
        build: bwr::build,
    },
];
