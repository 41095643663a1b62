//! The Lee-Kesler tables, virial coefficients and liquid volumes.

use aireos::{Pair, Status, lee_kesler};
use aireos_testing::*;

#[test]
fn the_tables_of_lee_and_kesler() {
    let mut count = 0;
    for (_, row) in rows(include_str!("../data/lee-kesler.csv")) {
        let found = lee_kesler(row[0], row[1]).unwrap();
        assert!(
            (found.z0 - row[2]).abs() <= 2.5e-4 && (found.z1 - row[3]).abs() <= 2.5e-4,
            "{row:?} {found:?}"
        );
        count += 1;
    }
    assert_eq!(count, 218);
}

#[test]
fn virial_coefficients_describe_the_thin_gas_of_every_model() {
    for (model, composition) in every_fluid() {
        let fluid = make(model, composition, "");
        let (found, density) = (fluid.virial_coefficients(700.0).unwrap(), 0.01);
        let z = fluid.state_at(Pair::TRho, 700.0, density).unwrap().compressibility_factor;
        let third = (z - 1.0 - found.second * density) / (density * density);
        assert!(
            (third - found.third).abs() <= 5e-3 * third.abs() + 1e-11,
            "{model} {composition}: {third} {found:?}"
        );
    }
}

/// For van der Waals's equation B = b − a/(RT) and C = b².
#[test]
fn the_virial_coefficients_of_van_der_waals() {
    let fluid = make("vdw", "nitrogen", "");
    let (found, b) =
        (fluid.virial_coefficients(300.0).unwrap(), fluid.info().gas_constant * 126.192 / (8.0 * 3.3958e6));
    assert_close(found.second, b * (1.0 - 27.0 / 8.0 * 126.192 / 300.0), 1e-9);
    assert_close(found.third, b * b, 1e-6);
}

#[test]
fn each_refuses_what_it_does_not_cover() {
    let fluid = make("pr", "ammonia", "");
    assert_eq!(lee_kesler(5.0, 1.0).unwrap().status, Status::Extrapolated);
    refusal(lee_kesler(0.2, 1.0), Status::OutOfRange);
    refusal(lee_kesler(1.0, -1.0), Status::OutOfRange);
    refusal(lee_kesler(f64::NAN, 1.0), Status::InvalidArgument);
    refusal(fluid.virial_coefficients(1.0), Status::OutOfRange);
    refusal(fluid.virial_coefficients(f64::INFINITY), Status::InvalidArgument);
    refusal(fluid.rackett_volume(500.0), Status::OutOfRange);
    refusal(fluid.scaled_liquid_volume(300.0, 2e6, -1.0, 300.0, 1e7), Status::InvalidArgument);
    refusal(fluid.scaled_liquid_volume(300.0, 2e6, 1e-3, 400.0, 1e3), Status::OutOfRange);
    refusal(make("ideal", "custom", "molar_mass=0.03 cp=1000").rackett_volume(100.0), Status::Unsupported);
}
