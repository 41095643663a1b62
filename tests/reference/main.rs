//! The reference equations of the pure fluids, their mixtures, `lemmon-mixture` and `ecs`.

mod ecs;
mod fluids;
mod gas_mixtures;
mod mixtures;
mod names;
mod pure;
mod support;
mod transport;
mod transport_warning;
