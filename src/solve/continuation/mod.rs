//! `range=continue`: one smooth single-phase surface over every temperature and pressure.
//!
//! Each of its states is made from one or two true states of the equation, its anchors. Inside the
//! [`seams`] the anchor is the state itself. Beyond them the anchor comes smoothly to rest on the
//! seam, and the [`surface`] adds what a perfect gas would. [`inverse`] finds a state from its pair.
//! For the fluid's own composition [`starts`], [`lever`] and [`tracks`] make that quick.

mod inverse;
mod jet;
mod lever;
mod seams;
mod spline;
mod starts;
mod surface;
mod tracks;

pub use inverse::Continuation;
pub use surface::Continued;
