//! The list of substances, and how a name finds one.

use crate::data::fluids::EQUATIONS;
use crate::data::general::constants::SUBSTANCES;
use crate::data::reference::Equation;
use crate::data::substances::Substance;
use crate::error::Result;
use crate::options::unknown_name;
use std::ffi::CStr;

/// A name from one of the tables, which are all ASCII.
pub fn text(name: &'static CStr) -> &'static str {
    name.to_str().unwrap_or_default()
}

/// Every substance, with the constants that the general models take.
pub fn substances() -> impl Iterator<Item = &'static Substance> {
    let is_new = |substance: &&Substance| SUBSTANCES.iter().all(|common| common.name != substance.name);
    SUBSTANCES.iter().chain(EQUATIONS.iter().map(|equation| &equation.substance).filter(is_new))
}

/// The reference equation of a substance, if it has one.
pub fn equation_of(substance: &Substance) -> Option<&'static Equation> {
    EQUATIONS.iter().copied().find(|equation| equation.substance.name == substance.name)
}

/// The substance's name, then its aliases.
pub fn spellings(substance: &Substance) -> impl Iterator<Item = &'static str> + use<> {
    [text(substance.name)].into_iter().chain(substance.aliases.iter().copied())
}

/// A substance by any of its names. Case, blanks, hyphens, underscores and brackets do not matter.
pub fn find_substance(name: &str) -> Result<Substance> {
    fn letters(name: &str) -> impl Iterator<Item = u8> {
        name.bytes().filter(|byte| !b" -_()".contains(byte)).map(|byte| byte.to_ascii_lowercase())
    }
    let found =
        substances().find(|substance| spellings(substance).any(|known| letters(known).eq(letters(name))));
    found
        .copied()
        .ok_or_else(|| unknown_name("substance", name, substances().flat_map(spellings).chain(["air"])))
}
