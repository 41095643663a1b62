//! `range=continue`: one smooth single-phase surface over every temperature and pressure.
//!
//! Each of its states is made from one or two true states of the equation, its anchors. Inside the
//! [`seams`] the anchor is the state itself. Beyond them the anchor comes smoothly to rest on the
//! seam, and the [`surface`] adds what a perfect gas would. On the [`bridge`] over the saturation line there are two, which at
//! the fluid's own composition come from the table of its [`ends`].
//!
//! [`inverse`] finds a state from its pair: by [`newton`]'s method in every lane, from the tables in [`starts`] or
//! from an [`estimate`], while the anchors [`follow`]. The scalar [`search`] is its fall-back.

mod anchor;
mod bridge;
mod course;
mod crossing;
mod easing;
mod ends;
mod estimate;
mod follow;
mod inverse;
mod jet;
mod lever;
mod newton;
mod ordinary;
mod patch;
mod safeguarded;
mod scales;
mod seams;
mod search;
mod spline;
mod starts;
mod surface;
mod survey;
mod table;

pub use inverse::{Continuation, Lookout, Outcome};
pub use patch::Continued;
