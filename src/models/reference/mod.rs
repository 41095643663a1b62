//! The equations of reference accuracy.

mod air;

use super::{Composition, Model, Row};
use crate::error::{Error, Result, Status};
use crate::options::Options;

pub const ROWS: &[Row] = &[Row {
    name: c"reference",
    short_name: None,
    description: "the reference equation of air",
    build: reference,
}];

fn reference(composition: &str, options: &mut Options) -> Result<Model> {
    let composition = Composition::parse(composition, options, &[(air::SUBSTANCE, 1.0)])?;
    if composition.is_air {
        return Ok(air::model(composition));
    }
    Err(Error::setup(Status::Unsupported, "model 'reference' has an equation for air only"))
}
