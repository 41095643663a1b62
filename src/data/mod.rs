//! Published coefficients, each with its citation. They are compiled in, never read at run time.

pub mod air;
pub mod condensates;
pub mod correlations;
pub mod fluids;
pub mod general;
pub mod hot_air;
pub mod lemmon_jacobsen;
pub mod pairs;
pub mod reference;
pub mod substances;

/// The molar gas constant, J/(mol K): exact in the SI of 2019.
pub const MOLAR_GAS_CONSTANT: f64 = 8.314_462_618_153_24;

/// The term n τ^t δ^d exp(−δ^l); without the exponential where l is 0.
#[derive(Clone, Copy, Debug)]
pub struct PowerTerm {
    pub n: f64,
    pub t: f64,
    pub d: u32,
    pub l: u32,
}

pub const fn term(n: f64, t: f64, d: u32, l: u32) -> PowerTerm {
    PowerTerm { n, t, d, l }
}
