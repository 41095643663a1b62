//! The library's failures in the user's own words, and the flag that helps.

use std::fmt;

use aireos::Status;

use crate::common::Common;

/// A failure of the library with a message of the command's.
#[derive(Debug)]
pub struct Refusal {
    status: Status,
    message: String,
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Refusal {}

impl Refusal {
    /// The library's messages start with the inputs in SI. This one starts with `words` in their place.
    pub fn of(words: &str, error: &aireos::Error) -> Self {
        let message = error.to_string();
        let cause = message.split_once(": ").filter(|(inputs, _)| inputs.contains(" = "));
        Self {
            status: error.status(),
            message: format!("{words}: {}", cause.map_or(&*message, |(_, cause)| cause)),
        }
    }
}

/// The library's status, if the failure is the library's.
pub fn status(error: &anyhow::Error) -> Option<Status> {
    let refusal = error.downcast_ref::<Refusal>().map(|refusal| refusal.status);
    refusal.or(error.downcast_ref().map(aireos::Error::status))
}

/// What the user may try after this failure of a state or a process.
pub fn hint(error: &anyhow::Error, common: &Common) -> Option<&'static str> {
    let message = format!("{error:#}");
    let is_air = common.fluid.trim().eq_ignore_ascii_case("air");
    let is_default_model = common.model().trim().eq_ignore_ascii_case("reference");
    match status(error)? {
        Status::TwoPhase if common.option("phase").is_some_and(|phase| phase != "stable") => None,
        Status::TwoPhase if is_air && is_default_model => Some(
            "--options phase=equilibrium gives both phases together, for dry air with --model lemmon-mixture, \
             and phase=gas ignores condensation",
        ),
        Status::TwoPhase => {
            Some("--options phase=equilibrium gives both phases together, and phase=gas ignores condensation")
        }
        Status::OutOfRange if common.option("range").is_some_and(|range| range == "strict") => {
            Some("without range=strict, the equation is extrapolated as far as it stays physical")
        }
        Status::OutOfRange if is_air && is_default_model && message.contains("highest temperature") => {
            Some("--model equilibrium-air describes air that is hot enough to dissociate")
        }
        Status::UnknownName if !message.contains("option") => {
            Some("`aireos models` lists the models and substances")
        }
        _ => None,
    }
}
