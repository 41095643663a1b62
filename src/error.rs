//! Statuses and errors. An evaluation's error is plain data; its text is built when asked for.

use crate::quantity::Pair;
use std::ffi::CStr;
use std::fmt;
use std::io::{Cursor, Write};
use std::num::NonZeroUsize;

/// The outcome of a call: zero is success, positive is a warning with every value filled, and
/// negative is a failure. The numbers are those of the C header.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(i32)]
#[non_exhaustive]
pub enum Status {
    /// Success.
    Ok = 0,
    /// The state is past the equation's published range.
    Extrapolated = 1,
    /// The state is past saturation.
    Metastable = 2,
    /// `range=clamp` moved the state.
    Clamped = 3,
    /// `range=continue` gave values where the equation has no single phase, or beside such a place.
    Continued = 4,
    /// A required pointer is null.
    NullPointer = -1,
    /// An argument makes no sense.
    InvalidArgument = -2,
    /// A model, substance or option is not known.
    UnknownName = -3,
    /// The state is outside the equation's range.
    OutOfRange = -4,
    /// The state is inside the two-phase region.
    TwoPhase = -5,
    /// An iteration did not converge.
    NoConvergence = -6,
    /// The model cannot do this.
    Unsupported = -7,
    /// A bug in aireos.
    Internal = -8,
}

const STATUS_TEXTS: [(Status, &CStr); 13] = [
    (Status::Ok, c"ok"),
    (Status::Extrapolated, c"extrapolated"),
    (Status::Metastable, c"metastable"),
    (Status::Clamped, c"clamped"),
    (Status::Continued, c"continued"),
    (Status::NullPointer, c"null pointer"),
    (Status::InvalidArgument, c"invalid argument"),
    (Status::UnknownName, c"unknown name"),
    (Status::OutOfRange, c"out of range"),
    (Status::TwoPhase, c"two-phase"),
    (Status::NoConvergence, c"no convergence"),
    (Status::Unsupported, c"unsupported"),
    (Status::Internal, c"internal error"),
];

impl Status {
    /// Whether the call gave no values.
    pub fn is_failure(self) -> bool {
        (self as i32) < 0
    }

    /// A word or two, such as `out of range`.
    pub fn text(self) -> &'static str {
        Self::c_text(self as i32).to_str().unwrap_or_default()
    }

    pub(crate) fn c_text(number: i32) -> &'static CStr {
        STATUS_TEXTS
            .iter()
            .find(|(status, _)| *status as i32 == number)
            .map_or(c"unknown status", |entry| entry.1)
    }

    /// The larger of two warnings.
    #[inline]
    pub(crate) fn graver(self, other: Self) -> Self {
        if other as i32 > self as i32 { other } else { self }
    }
}

impl fmt::Display for Status {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.text())
    }
}

/// The result of a call that can fail.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// A failure: its [`Status`], and through `Display` a message that names the cause.
#[derive(Clone, Debug, thiserror::Error)]
#[error(transparent)]
pub struct Error(pub(crate) Kind);

#[derive(Clone, Debug, thiserror::Error)]
pub(crate) enum Kind {
    /// From making a fluid, which may allocate.
    #[error("{message}")]
    Setup { status: Status, message: String },
    /// From an evaluation, which may not.
    #[error(transparent)]
    Evaluation(Fault),
}

impl Error {
    /// The failure's status.
    pub fn status(&self) -> Status {
        match &self.0 {
            Kind::Setup { status, .. } => *status,
            Kind::Evaluation(fault) => fault.cause.status,
        }
    }

    /// Allocates: only for making a fluid.
    pub(crate) fn setup(status: Status, message: impl Into<String>) -> Self {
        Self(Kind::Setup { status, message: message.into() })
    }

    /// Allocates: only for making a fluid.
    pub(crate) fn invalid(message: impl Into<String>) -> Self {
        Self::setup(Status::InvalidArgument, message)
    }

    /// "`name` = `value` `unit`: `requirement`", as an invalid argument.
    pub(crate) fn argument(
        name: &'static str,
        value: f64,
        unit: &'static str,
        requirement: &'static str,
    ) -> Self {
        Cause::new(Status::InvalidArgument, requirement).of_argument(name, value, unit)
    }

    /// For a state that a process computed on its way: names the caller's argument in its place.
    pub(crate) fn caused_by(mut self, name: &'static str, value: f64, unit: &'static str) -> Self {
        if let Kind::Evaluation(Fault { subject: subject @ Subject::State(..), .. }) = &mut self.0 {
            *subject = Subject::Process(name, Amount(value, unit));
        }
        self
    }

    /// Says which point of a batch failed.
    pub(crate) fn at_index(mut self, index: usize) -> Self {
        if let Kind::Evaluation(fault) = &mut self.0 {
            fault.points_up_to_here = NonZeroUsize::new(index + 1);
        }
        self
    }
}

/// A number with its unit, in the shortest form that gives it back exactly.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Amount(pub f64, pub &'static str);

impl Amount {
    /// To seven digits, for a number that the caller did not type.
    pub fn rounded(self) -> Self {
        // Through text on the stack: a message must not allocate either.
        let mut text = Cursor::new([0; 24]);
        let written = write!(text, "{:.6e}", self.0).map(|()| text.position() as usize);
        let digits = str::from_utf8(&text.get_ref()[..written.unwrap_or(0)]).unwrap_or_default();
        Self(digits.parse().unwrap_or(self.0), self.1)
    }
}

impl fmt::Display for Amount {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(value, unit) = *self;
        if value == 0.0 || (1e-4..1e9).contains(&value.abs()) {
            write!(f, "{value}")?
        } else {
            write!(f, "{value:e}")?
        }
        if unit.is_empty() { Ok(()) } else { write!(f, " {unit}") }
    }
}

/// Why an evaluation failed, before it is known what the caller asked.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Cause {
    pub status: Status,
    text: &'static str,
    limit: Option<Amount>,
    /// How far the pair's second input can go at the given first one.
    reach: Option<f64>,
}

impl Cause {
    pub const fn new(status: Status, text: &'static str) -> Self {
        Self { status, text, limit: None, reach: None }
    }

    /// Appends the limit that the text speaks of.
    pub fn limit(self, value: f64, unit: &'static str) -> Self {
        Self { limit: Some(Amount(value, unit)), ..self }
    }

    pub fn reach(self, reach: Option<f64>) -> Self {
        Self { reach, ..self }
    }

    pub fn of_state(self, pair: Pair, x: f64, y: f64) -> Error {
        self.of(Subject::State(pair, x, y))
    }

    pub fn of_argument(self, name: &'static str, value: f64, unit: &'static str) -> Error {
        self.of(Subject::Argument(name, Amount(value, unit)))
    }

    /// For an argument that has no value to show.
    pub fn of_name(self, name: &'static str) -> Error {
        self.of(Subject::Name(name))
    }

    fn of(self, subject: Subject) -> Error {
        Error(Kind::Evaluation(Fault { subject, cause: self, points_up_to_here: None }))
    }
}

#[derive(Clone, Copy, Debug)]
enum Subject {
    State(Pair, f64, f64),
    Argument(&'static str, Amount),
    /// The argument that led a process to a state that failed.
    Process(&'static str, Amount),
    Name(&'static str),
}

/// A failed evaluation: the input as the caller gave it, and the cause.
#[derive(Clone, Copy, Debug, thiserror::Error)]
pub(crate) struct Fault {
    subject: Subject,
    cause: Cause,
    /// In a batch.
    points_up_to_here: Option<NonZeroUsize>,
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(count) = self.points_up_to_here {
            write!(f, "point at offset {}: ", count.get() - 1)?;
        }
        match self.subject {
            Subject::State(pair, x, y) => {
                let [first, second] = pair.inputs();
                let (x, y) = (Amount(x, first.unit()), Amount(y, second.unit()));
                write!(f, "{} = {x}, {} = {y}", first.name(), second.name())?;
            }
            Subject::Argument(name, amount) => write!(f, "{name} = {amount}")?,
            Subject::Process(name, amount) => write!(f, "{name} = {amount} leads to no end state")?,
            Subject::Name(name) => f.write_str(name)?,
        }
        write!(f, ": {}", self.cause.text)?;
        if let Some(limit) = self.cause.limit {
            write!(f, ", {}", limit.rounded())?;
        }
        let is_wet = self.cause.status == Status::TwoPhase && !self.cause.text.contains("phase=");
        if is_wet && matches!(self.subject, Subject::Process(..)) {
            f.write_str("; the option phase=equilibrium follows it there")?;
        }
        if let (Some(reach), Subject::State(pair, _, y)) = (self.cause.reach, self.subject) {
            let [first, second] = pair.inputs();
            let side = if y < reach { "at least" } else { "at most" };
            let reach = Amount(reach, second.unit()).rounded();
            write!(f, "; at this {} the {} must be {side} {reach}", first.name(), second.name())?;
        }
        Ok(())
    }
}
