//! The constants that the general models take for the commonest substances. For every other
//! substance they take those of its reference equation.

use crate::data::fluids::*;
use crate::data::substances::Substance;

/// The substance with this molar mass, critical temperature, pressure and density, and acentric factor.
const fn with(substance: Substance, constants: [f64; 5]) -> Substance {
    let [molar_mass, critical_temperature, critical_pressure, critical_density, acentric_factor] = constants;
    Substance {
        molar_mass,
        critical_temperature,
        critical_pressure,
        critical_density,
        acentric_factor,
        ..substance
    }
}

/// Up to ammonia, the constants are those of each fluid's reference equation, some of them rounded.
/// The hydrocarbons' are from Table B.1 of Smith, Van Ness and Abbott. The order numbers the
/// substances, and the rest follow.
#[rustfmt::skip]
pub static SUBSTANCES: [Substance; 27] = [
    with(nitrogen::EQUATION.substance, [0.02801348, 126.192, 3.3958e6, 11183.9, 0.0372]),
    with(oxygen::EQUATION.substance, [0.0319988, 154.581, 5.043e6, 13630.0, 0.0222]),
    with(argon::EQUATION.substance, [0.039948, 150.687, 4.863e6, 13407.42965855612, -0.00219]),
    with(carbon_dioxide::EQUATION.substance, [0.0440098, 304.1282, 7.3773e6, 10624.9063, 0.22394]),
    with(water::EQUATION.substance, [0.018015268, 647.096, 22.064e6, 17873.72799560906, 0.3442920843]),
    with(neon::EQUATION.substance, [0.020179, 44.4, 2.66163e6, 24100.0, -0.0355]),
    with(helium::EQUATION.substance, [0.004002602, 5.1953, 0.22832e6, 17385.0, -0.3835]),
    with(krypton::EQUATION.substance, [0.083798, 209.48, 5.525e6, 10850.0, -0.00089]),
    with(xenon::EQUATION.substance, [0.131293, 289.733, 5.842e6, 8400.0, 0.00363]),
    with(hydrogen::EQUATION.substance, [0.00201588, 33.145, 1.2964e6, 15502.0, -0.219]),
    with(carbon_monoxide::EQUATION.substance, [0.0280101, 132.86, 3.498e6, 10850.0, 0.0497]),
    with(ammonia::EQUATION.substance, [0.01703052, 405.56, 11.3634e6, 13696.0, 0.2557]),
    with(methane::EQUATION.substance, [16.043e-3, 190.6, 45.99e5, 1e6 / 98.6, 0.012]),
    with(ethane::EQUATION.substance, [30.070e-3, 305.3, 48.72e5, 1e6 / 145.5, 0.100]),
    with(propane::EQUATION.substance, [44.097e-3, 369.8, 42.48e5, 1e6 / 200.0, 0.152]),
    with(n_butane::EQUATION.substance, [58.123e-3, 425.1, 37.96e5, 1e6 / 255.0, 0.200]),
    with(n_pentane::EQUATION.substance, [72.150e-3, 469.7, 33.70e5, 1e6 / 313.0, 0.252]),
    with(n_hexane::EQUATION.substance, [86.177e-3, 507.6, 30.25e5, 1e6 / 371.0, 0.301]),
    with(n_heptane::EQUATION.substance, [100.204e-3, 540.2, 27.40e5, 1e6 / 428.0, 0.350]),
    with(n_octane::EQUATION.substance, [114.231e-3, 568.7, 24.90e5, 1e6 / 486.0, 0.400]),
    with(n_nonane::EQUATION.substance, [128.258e-3, 594.6, 22.90e5, 1e6 / 544.0, 0.444]),
    with(n_decane::EQUATION.substance, [142.285e-3, 617.7, 21.10e5, 1e6 / 600.0, 0.492]),
    with(isobutane::EQUATION.substance, [58.123e-3, 408.1, 36.48e5, 1e6 / 262.7, 0.181]),
    with(Substance { name: c"isooctane", aliases: &["i-C8H18"], formation_enthalpy: -224000.0, ..Substance::BLANK },
        [114.231e-3, 544.0, 25.68e5, 1e6 / 468.0, 0.302]),
    with(cyclopentane::EQUATION.substance, [70.134e-3, 511.8, 45.02e5, 1e6 / 258.0, 0.196]),
    with(cyclohexane::EQUATION.substance, [84.161e-3, 553.6, 40.73e5, 1e6 / 308.0, 0.210]),
    with(Substance { name: c"methylcyclopentane", aliases: &[], formation_enthalpy: -106200.0, ..Substance::BLANK },
        [84.161e-3, 532.8, 37.85e5, 1e6 / 319.0, 0.230]),
];
