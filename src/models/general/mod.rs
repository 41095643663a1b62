//! The engineering equations of state, which serve any substance.

use super::Row;

pub const ROWS: &[Row] = &[];
