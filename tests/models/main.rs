//! The suite that every model passes by being listed, and the general models against their papers.

mod correlations;
mod cubics;
mod heat_capacity;
mod identities;
mod lecture;
mod manual;
mod measured;
mod transport;
