//! The reference equations of the pure fluids, their mixtures, `lemmon-mixture` and `ecs`.

mod ecs;
mod mixtures;
mod names;
mod pure;
mod support;
