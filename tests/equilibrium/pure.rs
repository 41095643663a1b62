//! Saturation of pure fluids.

use crate::fluid_of;
use aireos::Property::{Density, Pressure, Temperature};
use aireos::{Pair, Phase, Status};
use aireos_testing::*;

#[test]
fn saturation_agrees_with_coolprop() {
    for (words, numbers) in rows(include_str!("values/saturation.csv")) {
        let [t, p, liquid, gas, latent_heat, sound_speed] = numbers[..] else { panic!() };
        let fluid = fluid_of(&words, "phase=equilibrium");
        for found in
            [fluid.saturation_at(Temperature, t), fluid.saturation_at(Pressure, p)].map(Result::unwrap)
        {
            assert_close(found.gas.temperature, t, 1e-9);
            assert_close(found.gas.pressure, p, 1e-9);
            assert_close(found.liquid.density, liquid, 1e-8);
            assert_close(found.gas.density, gas, 1e-8);
            assert_close(found.gas.enthalpy - found.liquid.enthalpy, latent_heat, 1e-8);
        }
        let wet = fluid.state_at(Pair::TRho, t, (0.3 / gas + 0.7 / liquid).recip()).unwrap();
        assert_eq!(wet.phase, Phase::TwoPhase);
        assert_close(wet.vapour_fraction, 0.3, 1e-7);
        assert_close(wet.sound_speed, sound_speed, 1e-5);
    }
}

#[test]
fn every_equation_with_a_liquid_has_equal_gibbs_energies() {
    for model in
        aireos::models().filter(|model| !["ideal", "virial", "equilibrium-air"].contains(&model.name))
    {
        let fluid = make(model.name, "nitrogen", "");
        let found = fluid.saturation_at(Temperature, 115.0).unwrap();
        let [liquid, gas] = [found.liquid, found.gas].map(|phase| phase.enthalpy - 115.0 * phase.entropy);
        assert_close(liquid, gas, 1e-10);
        assert!(found.liquid.density > 2.0 * found.gas.density, "{}", model.name);
    }
}

#[test]
fn what_has_no_saturation_is_refused() {
    let nitrogen = make("reference", "nitrogen", "");
    let cases = [
        (nitrogen.saturation_at(Temperature, 127.0), Status::OutOfRange, "critical temperature"),
        (nitrogen.saturation_at(Pressure, 4e6), Status::OutOfRange, "critical pressure"),
        (nitrogen.saturation_at(Pressure, 1.0), Status::OutOfRange, "lowest temperature"),
        (nitrogen.saturation_at(Temperature, f64::NAN), Status::InvalidArgument, "finite"),
        (nitrogen.saturation_at(Density, 300.0), Status::InvalidArgument, "given"),
        (make("pr", "air", "").saturation_at(Temperature, 90.0), Status::Unsupported, "bubble point"),
        (make("ideal", "N2", "").saturation_at(Temperature, 90.0), Status::Unsupported, "no liquid"),
        (make("reference", "air", "").split_at(90.0, 3e5), Status::Unsupported, "lemmon-mixture"),
        (make("lemmon-mixture", "air", "").dew_point_at(Temperature, 140.0), Status::OutOfRange, "envelope"),
    ];
    for (outcome, status, part) in cases {
        let message = refusal(outcome, status);
        assert!(message.contains(part), "{message}");
    }
}
