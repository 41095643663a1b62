//! Model `equilibrium-air` in the command. The values are those of tests/hot_air.

use crate::{json, number};
use aireos_testing::assert_close;

const MODEL: &str = "--model equilibrium-air";

#[test]
fn a_state_lists_its_species() {
    let state = json(&format!("state T=8000 rho=0.1 {MODEL}"));
    assert_eq!(state["species"].as_object().unwrap().len(), 13);
    assert_close(number(&state["species"]["N"]), 1.00790458 / 1.713382705, 1e-8);
    assert!(number(&state["frozen_cp"]) < 0.2 * number(&state["cp"]));
    assert!(json("state T=300 p=1bar").get("species").is_none());
}
