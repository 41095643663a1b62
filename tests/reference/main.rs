//! The reference equations of the pure fluids, their mixtures, `lemmon-mixture` and `ecs`.

#[path = "../common/mod.rs"]
mod common;
mod ecs;
mod mixtures;
mod pure;
mod support;
