//! The coefficients of the general models, their heat capacities and their transport correlations.

pub mod bwr;
pub mod chung;
pub mod constants;
pub mod cubics;
pub mod janaf;
pub mod kadoya;
pub mod lee_kesler;
pub mod piecewise;
pub mod schreiber_pitzer;
pub mod trc;
