//! A program written against the first release, commit 1470d7c, that uses all of its Rust interface.
//!
//! It must go on compiling and passing unchanged, so it uses nothing but the crate. Every struct and
//! enum of that release is `#[non_exhaustive]` or opaque: it allowed no struct literal, and no match
//! without a wildcard. Values are CoolProp 8.1's unless a test names another source.

use aireos::process::{Efficiencies, Efficiency, Path, Process, Speed};
use aireos::{
    Component, Equilibrium, Error, Fluid, Humidity, HumidityMeasure, Info, LeeKesler, ModelInfo, Pair, Phase,
    Property, Result, State, Status, VirialCoefficients, lee_kesler, models, substances,
};
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::panic::{RefUnwindSafe, UnwindSafe};

/// Number, name, unit and value of each property, for one state of air with `datum=coolprop`.
const PROPERTIES: [(Property, i32, &str, &str, f64); 30] = [
    (Property::Temperature, 0, "temperature", "K", 370.54),
    (Property::Pressure, 1, "pressure", "Pa", 10574045.0562),
    (Property::Density, 2, "density", "kg/m3", 96.9380300914),
    (Property::InternalEnergy, 3, "internal_energy", "J/kg", 375958.925280),
    (Property::Enthalpy, 4, "enthalpy", "J/kg", 485039.386749),
    (Property::Entropy, 5, "entropy", "J/(kg K)", 2726.85777700),
    (Property::Cp, 6, "cp", "J/(kg K)", 1104.50439510),
    (Property::Cv, 7, "cv", "J/(kg K)", 737.652356495),
    (Property::SoundSpeed, 8, "sound_speed", "m/s", 412.055108124),
    (Property::CompressibilityFactor, 9, "compressibility_factor", "", 1.02554716718),
    (Property::DrhoDtP, 10, "drho_dt_p", "kg/(m3 K)", -0.286434063815),
    (Property::DrhoDpT, 11, "drho_dp_t", "kg/(m3 Pa)", 8.81871098179e-6),
    (Property::DhDpT, 12, "dh_dp_t", "J/(kg Pa)", -9.78744902309e-4),
    (Property::DpDrhoU, 13, "dp_drho_u", "Pa m3/kg", 120242.043205),
    (Property::DpDuRho, 14, "dp_du_rho", "Pa kg/J", 44.0319400496),
    (Property::MolarMass, 15, "molar_mass", "kg/mol", 0.02896546),
    (Property::VapourFraction, 16, "vapour_fraction", "", 1.0),
    (Property::Viscosity, 17, "viscosity", "Pa s", 2.34624824002e-5),
    (Property::Conductivity, 18, "conductivity", "W/(m K)", 0.0351597609574),
    (Property::Prandtl, 19, "prandtl", "", 0.737047528914),
    (Property::GibbsEnergy, 32, "gibbs_energy", "J/kg", -525370.493940),
    (Property::HelmholtzEnergy, 33, "helmholtz_energy", "J/kg", -634450.955409),
    (Property::Expansivity, 34, "expansivity", "1/K", 2.95481622171e-3),
    (Property::IsothermalCompressibility, 35, "isothermal_compressibility", "1/Pa", 9.09726654592e-8),
    (Property::JouleThomsonCoefficient, 36, "joule_thomson_coefficient", "K/Pa", 8.86139436523e-7),
    (Property::FugacityCoefficient, 37, "fugacity_coefficient", "", 1.01836597447),
    (Property::HeatCapacityRatio, 38, "heat_capacity_ratio", "", 1.49732375335),
    (Property::IsentropicExponent, 39, "isentropic_exponent", "", 1.55655201532),
    (Property::FundamentalDerivative, 40, "fundamental_derivative", "", 1.34161369005),
    (Property::IdealGasCp, 41, "ideal_gas_cp", "J/(kg K)", 1010.01056093),
];
const T: f64 = PROPERTIES[0].4;
const P: f64 = PROPERTIES[1].4;
/// For values that have eight digits or more.
const EXACT: f64 = 1e-7;

#[track_caller]
fn close<const N: usize>(found: [f64; N], expected: [f64; N], tolerance: f64) {
    let is_close = |(found, expected): (&f64, f64)| (found - expected).abs() <= tolerance * expected.abs();
    assert!(found.iter().zip(expected).all(is_close), "{found:?}, not {expected:?}");
}

/// This only has to compile: the types keep their traits.
const _: () = {
    const fn data<T: Copy + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static>() {}
    const fn comparable<T: PartialEq>() {}
    const fn key<T: Eq + Hash>() {}
    const fn shared<T: Debug + Send + Sync + 'static>() {}
    const fn error<T: std::error::Error + Clone + UnwindSafe>() {}
    const fn text<T: Display>() {}
    type Keys = (Status, Pair, Phase, Property, HumidityMeasure);
    type Results = (State, Equilibrium, Humidity, Info, Component, ModelInfo, LeeKesler, VirialCoefficients);
    type Arguments = (Path, Speed, Efficiency);
    data::<(Keys, Results, Arguments, Process, Efficiencies)>();
    comparable::<(Results, Arguments)>();
    key::<Keys>();
    shared::<(Fluid, Result<State>, Result<State, String>)>();
    error::<Error>();
    text::<Status>();
};

#[test]
fn names_and_numbers() {
    for (property, number, name, unit, _) in PROPERTIES {
        assert_eq!((property as i32, property.name(), property.unit()), (number, name, unit));
        assert!(Property::from_number(number) == Some(property) && Property::ALL.contains(&property));
    }
    use Pair::*;
    for (pair, number) in [TP, TRho, RhoU, RhoP, PH, PS, HS, RhoH, RhoS].into_iter().zip(1..) {
        assert_eq!((pair as i32, Pair::from_number(number)), (number, Some(pair)));
        assert_eq!(Pair::ALL[number as usize - 1], pair);
    }
    for (status, number, text) in [
        (Status::Ok, 0, "ok"),
        (Status::Extrapolated, 1, "extrapolated"),
        (Status::Metastable, 2, "metastable"),
        (Status::Clamped, 3, "clamped"),
        (Status::NullPointer, -1, "null pointer"),
        (Status::InvalidArgument, -2, "invalid argument"),
        (Status::UnknownName, -3, "unknown name"),
        (Status::OutOfRange, -4, "out of range"),
        (Status::TwoPhase, -5, "two-phase"),
        (Status::NoConvergence, -6, "no convergence"),
        (Status::Unsupported, -7, "unsupported"),
        (Status::Internal, -8, "internal error"),
    ] {
        assert_eq!((status as i32, status.is_failure(), status.text()), (number, number < 0, text));
        assert_eq!(status.to_string(), text);
    }
    let phases = [Phase::Gas, Phase::Liquid, Phase::Supercritical, Phase::TwoPhase];
    assert_eq!(phases.map(|phase| phase as i32), [1, 2, 3, 4]);
    assert_eq!(phases.map(Phase::name), ["gas", "liquid", "supercritical", "two-phase"]);
    use HumidityMeasure::*;
    for (measure, number) in [RelativeHumidity, DewPoint, HumidityRatio].into_iter().zip(1..) {
        assert_eq!((measure as i32, HumidityMeasure::from_number(number)), (number, Some(measure)));
    }
    assert_eq!((Property::from_number(-1), Pair::from_number(0)), (None, None));
}

/// The limits are those of Lemmon et al. (2000), and the enthalpy of formation is Chase's (1998).
#[test]
fn discovery() -> Result<()> {
    let listed = "reference lemmon-mixture ecs ideal van-der-waals redlich-kwong aungier-redlich-kwong \
                  soave-redlich-kwong peng-robinson schreiber-pitzer lee-kesler virial bwr";
    for wanted in listed.split(' ') {
        let ModelInfo { name, short_name, description, .. } = models().find(|m| m.name == wanted).unwrap();
        assert_eq!(Fluid::new(short_name.unwrap_or(name), "air", "")?.model(), wanted);
        assert!(!description.is_empty());
    }
    let listed = "nitrogen oxygen argon carbon-dioxide water neon helium krypton xenon hydrogen carbon-monoxide \
                  ammonia methane ethane propane n-butane n-pentane n-hexane n-heptane n-octane n-nonane \
                  n-decane isobutane isooctane cyclopentane cyclohexane methylcyclopentane";
    for wanted in listed.split(' ') {
        assert!(substances().any(|name| name == wanted), "{wanted}");
    }

    let air = Fluid::new("reference", "air", "")?;
    let info: Info = air.info();
    assert!(air.citation().contains("Lemmon"));
    close([info.molar_mass, info.gas_constant], [0.02896546, 8.31451 / 0.02896546], EXACT);
    close([info.min_temperature, info.max_temperature, info.max_pressure], [59.75, 2000.0, 2e9], EXACT);
    close([info.critical_temperature, info.critical_pressure], [132.5306, 3.786e6], 1e-3);
    close([info.critical_density, info.acentric_factor], [342.68, 0.0335], 1e-3);
    assert!(info.lowest_temperature <= 59.75 && info.highest_temperature >= 6000.0);
    assert!(info.lowest_pressure <= 1.0 && info.highest_pressure >= 2e9);

    let flue_gas = Fluid::new("pr", "N2:0.8, CO2:0.2", "")?;
    assert_eq!(flue_gas.components().len(), 2);
    let last: Component = flue_gas.components().last().unwrap();
    assert_eq!(last.name, "carbon-dioxide");
    close([last.mole_fraction, last.mass_fraction, last.molar_mass], [0.2, 0.28200, 0.04401], 1e-4);
    close([last.formation_enthalpy * last.molar_mass], [-393522.0], 1e-4);
    Ok(())
}

#[test]
fn states_and_batches() -> Result<()> {
    let air = Fluid::new("reference", "air", "datum=coolprop")?;
    let expected = |wanted: Property| PROPERTIES.iter().find(|row| row.0 == wanted).unwrap().4;
    for &pair in &Pair::ALL[..9] {
        let [x, y] = pair.inputs().map(expected);
        let s: State = air.state_with_transport_at(pair, x, y)?;
        #[rustfmt::skip]
        let fields = [
            s.temperature, s.pressure, s.density, s.internal_energy, s.enthalpy, s.entropy, s.cp, s.cv,
            s.sound_speed, s.compressibility_factor, s.drho_dt_p, s.drho_dp_t, s.dh_dp_t, s.dp_drho_u,
            s.dp_du_rho, s.molar_mass, s.vapour_fraction, s.viscosity, s.conductivity, s.prandtl,
        ];
        assert_eq!((s.phase, s.status), (Phase::Supercritical, Status::Ok));
        for (index, (property, .., value)) in PROPERTIES.into_iter().enumerate() {
            assert_eq!(s.get(property), fields.get(index).copied());
            let ((single, status), mut column) = (air.property_at(pair, x, y, property)?, [0.0]);
            assert_eq!(air.batch(pair, &[x], &[y], &[property], &mut [&mut column], None)?, status);
            close([s.get(property).unwrap_or(single), single, column[0]], [value; 3], EXACT);
        }
    }
    // A caller may change the fields of its own copy.
    let mut state = air.state_at(Pair::TP, T, P)?;
    assert_eq!(state.viscosity, 0.0);
    state.temperature = 1.0;
    assert_eq!(state.get(Property::Temperature), Some(1.0));

    let (mut density, mut statuses) = ([0.0; 3], [Status::Internal; 3]);
    let (t, wanted) = ([T, 10.0, 3000.0], [Property::Density]);
    let error =
        air.batch(Pair::TP, &t, &[P; 3], &wanted, &mut [&mut density], Some(&mut statuses)).unwrap_err();
    assert_eq!(statuses, [Status::Ok, error.status(), Status::Extrapolated]);
    assert!(error.status() == Status::OutOfRange && density[1].is_nan());
    close([density[0]], [expected(Property::Density)], EXACT);
    Ok(())
}

#[test]
fn failures_and_warnings() -> Result<(), Box<dyn std::error::Error + Send + Sync>> {
    let error: Error = Fluid::new("peng-robinsen", "air", "").unwrap_err();
    assert!(error.status() == Status::UnknownName && error.to_string().contains("peng-robinson"));
    // Nitrogen boils at 100 K and 7.8 bar.
    for (options, pair, x, y, expected) in [
        ("", Pair::TP, f64::NAN, 1e5, Status::InvalidArgument),
        ("", Pair::TRho, 100.0, 300.0, Status::TwoPhase),
        ("phase=equilibrium", Pair::TRho, 100.0, 300.0, Status::Ok),
        ("phase=gas", Pair::TP, 100.0, 9e5, Status::Metastable),
        ("phase=liquid", Pair::TP, 100.0, 7e5, Status::Metastable),
        ("range=strict", Pair::TP, 3000.0, 1e5, Status::OutOfRange),
        ("range=clamp cpu=baseline", Pair::TP, 10.0, 1e5, Status::Clamped),
    ] {
        let outcome = Fluid::new("reference", "N2", options)?.state_at(pair, x, y);
        assert_eq!(outcome.map_or_else(|error| error.status(), |state| state.status), expected, "{options}");
    }
    Ok(())
}

#[test]
fn a_composition_for_each_call() -> Result<()> {
    let fluid = Fluid::new("reference", "N2:0.79, O2:0.21", "")?;
    // 40 % of nitrogen by mole.
    let nitrogen = 0.4 * 28.01348 / (0.4 * 28.01348 + 0.6 * 31.9988);
    let (mass, t, p, expected) = ([nitrogen, 1.0 - nitrogen], 326.858, 7674231.0709, 86.6572101978);
    let mut partial = [0.0; 2];
    let state = fluid.mixture_state_at(Pair::TP, t, p, &mass, Some(&mut partial))?;
    close([state.density, state.sound_speed], [expected, 365.31648201], 1e-6);
    close([mass[0] * partial[0] + mass[1] * partial[1]], [state.enthalpy], EXACT);
    let viscosity = fluid.mixture_state_with_transport_at(Pair::TP, t, p, &mass, None)?.viscosity;
    let fixed = Fluid::new("reference", "N2:0.4, O2:0.6", "")?.state_with_transport_at(Pair::TP, t, p)?;
    close([viscosity], [fixed.viscosity], EXACT);

    let ([mut density, mut first, mut second], mut statuses) = ([[0.0]; 3], [Status::Internal]);
    let status = fluid.mixture_batch(
        Pair::TP,
        &[t],
        &[p],
        &[&mass[..1], &mass[1..]],
        &[Property::Density],
        &mut [&mut density],
        Some(&mut [&mut first, &mut second]),
        Some(&mut statuses),
    )?;
    assert_eq!([status, statuses[0]], [Status::Ok; 2]);
    close([density[0], first[0], second[0]], [expected, partial[0], partial[1]], 1e-6);
    Ok(())
}

/// The fugacity coefficients are teqp's.
#[test]
fn phase_equilibrium() -> Result<()> {
    let Equilibrium { liquid, gas, status, .. } =
        Fluid::new("reference", "N2", "")?.saturation_at(Property::Temperature, 90.12)?;
    assert_eq!((liquid.phase, gas.phase, status), (Phase::Liquid, Phase::Gas, Status::Ok));
    close([gas.pressure, liquid.density, gas.density], [364175.69338, 744.40186275, 15.227091077], EXACT);

    let air = Fluid::new("reference", "N2:0.7812, O2:0.2096, Ar:0.0092", "")?;
    close([air.bubble_point_at(Property::Temperature, 100.0)?.gas.pressure], [662804.66], 1e-6);
    close([air.dew_point_at(Property::Pressure, 566224.38)?.gas.temperature], [100.0], 1e-6);
    let split = air.split_at(100.0, 634887.1260866)?;
    close(split.liquid_mole_fractions().try_into().unwrap(), [0.7262755, 0.2629372, 0.01078731], 1e-5);
    close(split.gas_mole_fractions().try_into().unwrap(), [0.8635867, 0.1295943, 0.00681904], 1e-5);
    let by_mass = 0.4 * split.gas.molar_mass / air.info().molar_mass;
    close([split.vapour_mole_fraction, split.vapour_fraction], [0.4, by_mass], 1e-5);

    let (density, mut found) = (8000.0 * air.info().molar_mass, [0.0; 3]);
    assert_eq!(air.fugacity_coefficients_at(Pair::TRho, 300.0, density, &mut found)?, Status::Ok);
    close(found, [1.0120925783, 0.9091722679, 0.9179973316], 1e-6);
    Ok(())
}

/// Air that is saturated at 300 K, by IAPWS G8-10, which is a different model.
#[test]
fn humid_air() -> Result<()> {
    use HumidityMeasure::*;
    for (measure, value) in [(RelativeHumidity, 1.0), (DewPoint, 300.0), (HumidityRatio, 0.0225)] {
        let (fluid, status) = Fluid::new_humid("reference", "air", "", measure, value, 300.0, 101325.0)?;
        let found: Humidity = fluid.humidity_at(300.0, 101325.0)?;
        assert_eq!([status, found.status], [Status::Ok; 2]);
        close([found.relative_humidity, found.dew_point], [1.0, 300.0], 7e-3);
        close([found.humidity_ratio, found.water_mole_fraction], [0.0225976, 0.0350593], 7e-3);
    }
    Ok(())
}

/// The tables of Lee and Kesler (1975), van der Waals's closed forms, and example 3.13 of Smith,
/// Van Ness and Abbott.
#[test]
fn correlations() -> Result<()> {
    let LeeKesler { z0, z1, status, .. } = lee_kesler(1.2, 1.0)?;
    close([z0, z1], [0.7858, 0.0719], 2e-3);
    assert_eq!(status, Status::Ok);

    let fluid = Fluid::new("vdw", "N2", "")?;
    let VirialCoefficients { second, third, status, .. } = fluid.virial_coefficients(300.0)?;
    let b = fluid.info().gas_constant * 126.192 / (8.0 * 3.3958e6);
    close([second, third], [b * (1.0 - 27.0 / 8.0 * 126.192 / 300.0), b * b], 1e-6);
    assert_eq!(status, Status::Ok);

    let constants = "critical_temperature=405.7 critical_pressure=112.8e5 critical_density=235";
    let (ammonia, per_kg) = (Fluid::new("ideal", "ammonia", constants)?, 1e-6 / 0.01703052);
    let (compressed, status) = ammonia.scaled_liquid_volume(310.0, 14.2e5, 29.14 * per_kg, 310.0, 100e5)?;
    close([ammonia.rackett_volume(310.0)?, compressed], [28.33 * per_kg, 28.65 * per_kg], 5e-3);
    assert_eq!(status, Status::Ok);
    Ok(())
}

/// From tools/process_values.py.
#[test]
fn processes() -> Result<()> {
    use Efficiency::{Isentropic, Polytropic};
    use Pair::TP;
    use Property::{Pressure, Temperature};
    const TANK: f64 = 250e5;
    let air = Fluid::new("reference", "air", "")?;
    let from_tank = |path, property, value| air.closed_path(TP, 300.0, TANK, path, property, value, 1.0);
    for (process, work) in [
        (from_tank(Path::Isothermal, Pressure, 1e5), -469461.99662),
        (from_tank(Path::Isobaric, Temperature, 800.0), -159603.08205),
        (from_tank(Path::Isochoric, Temperature, 500.0), 0.0),
        (from_tank(Path::Adiabatic, Temperature, 200.0), -51224.650752),
        (from_tank(Path::Polytropic(1.2), Pressure, 50e5), -108047.12991),
        (air.compress(TP, 300.0, 1e5, TANK, Isentropic(0.8)), 1421145.2639),
        (air.expand(TP, 800.0, TANK, 10e5, Polytropic(0.9)), -475570.28621),
        (air.compress_in_stages(TP, 300.0, 1e5, TANK, Isentropic(0.8), 4_i32, 310.0, 0.02), 768254.16174),
    ] {
        close([process?.work], [work], EXACT);
    }
    for (process, temperature) in [
        (air.throttle(TP, 300.0, TANK, 50e5, 60.0, 2.0), 268.79432770),
        (air.static_to_total(TP, 300.0, TANK, Speed::Velocity(300.0)), 338.75824479),
        (air.total_to_static(TP, 300.0, TANK, Speed::Mach(1.5)), 202.83572835),
        (air.normal_shock(TP, 300.0, TANK, Speed::Mach(2.0)), 486.18609195),
    ] {
        close([process?.end.temperature], [temperature], EXACT);
    }
    let Process { start_velocity, end_velocity, mass_flux, .. } = air.nozzle(TP, 300.0, TANK, 1e5)?;
    close([start_velocity, end_velocity, mass_flux], [0.0, 337.92915273, 62474.276505], EXACT);

    let heated: Process = from_tank(Path::Isobaric, Temperature, 800.0)?;
    let Process { start, end, heat, status, .. } = heated;
    close([heat, heated.enthalpy_change], [572044.95888; 2], EXACT);
    close([heated.internal_energy_change], [572044.95888 - 159603.08205], EXACT);
    assert_eq!((heated.entropy_change, status), (end.entropy - start.entropy, Status::Ok));

    let Efficiencies { isentropic, polytropic, status, .. } =
        air.efficiencies(TP, 300.0, 100e5, 420.0, TANK)?;
    close([isentropic, polytropic], [0.74583022385, 0.77602392756], EXACT);
    assert_eq!(status, Status::Ok);
    Ok(())
}
