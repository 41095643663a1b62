//! `aireos process`.

mod arguments;
mod follow;
mod print;

use std::io::Write;

use anyhow::Result;

use crate::common::Common;
pub use arguments::{Kind, ratio};
pub use follow::{Outcome, follow};

pub fn run(kind: &Kind, common: &Common, out: &mut dyn Write) -> Result<()> {
    let outcome = follow(kind, common)?;
    if common.json { print::json(&outcome, common, out) } else { print::table(&outcome, common, out) }
}
