//! The machinery that every model shares, and reference air.

#[test]
fn the_committed_header_is_current() {
    let generated = include_str!(concat!(env!("OUT_DIR"), "/aireos.h"));
    assert!(
        generated == include_str!("../../include/aireos.h"),
        "include/aireos.h is stale: run `make header`"
    );
}
