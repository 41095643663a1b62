//! `range=continue`: one smooth surface from 1 to 5000 K and from 1 Pa to 5e10 Pa.

use crate::batch::evaluate;
use crate::{air, assert_close, every_fluid, make, refusal};
use aireos::{Fluid, Pair, Property, State, Status};
use aireos_testing::states::{Random, inputs_of};
use aireos_testing::{every_substance, in_parallel, size};

const LISTED: &str = "N2:0.79, O2:0.21, Ar:0, CO2:0, H2O:0";

struct Surface {
    name: String,
    fluid: Fluid,
    /// The same with the default range.
    plain: Fluid,
    mass_fractions: Option<Vec<f64>>,
    critical: [f64; 2],
}

impl Surface {
    fn new(model: &str, composition: &str, phase: &str) -> Self {
        let [fluid, plain] = ["continue", "extrapolate"]
            .map(|range| make(model, composition, &format!("phase={phase} range={range}")));
        let critical = [plain.info().critical_temperature, plain.info().critical_pressure];
        Self {
            name: format!("{model} {composition} phase={phase}"),
            fluid,
            plain,
            mass_fractions: None,
            critical,
        }
    }

    fn per_call(model: &str, mass: [f64; 5], phase: &str) -> Self {
        let entries: Vec<_> = ["N2", "O2", "Ar", "CO2", "H2O"]
            .iter()
            .zip(mass)
            .map(|(name, share)| format!("{name}:{share}"))
            .collect();
        let info = make(model, &entries.join(","), "basis=mass").info();
        let (name, critical) =
            (format!("{model} {mass:?} phase={phase}"), [info.critical_temperature, info.critical_pressure]);
        Self { name, mass_fractions: Some(mass.to_vec()), critical, ..Self::new(model, LISTED, phase) }
    }

    fn of(&self, fluid: &Fluid, pair: Pair, [x, y]: [f64; 2]) -> Result<State, String> {
        let state = match &self.mass_fractions {
            None => fluid.state_with_transport_at(pair, x, y),
            Some(mass) => fluid.mixture_state_with_transport_at(pair, x, y, mass, None),
        };
        state.map_err(|error| error.to_string())
    }

    /// The state at (T, p), if it is usable.
    fn at(&self, t: f64, p: f64) -> Result<State, String> {
        let state = self.of(&self.fluid, Pair::TP, [t, p])?;
        let positive = [
            state.density,
            state.cp,
            state.cv,
            state.drho_dp_t,
            state.sound_speed,
            state.viscosity,
            state.conductivity,
        ];
        let is_finite = Property::ALL.iter().filter_map(|&property| state.get(property)).all(f64::is_finite);
        let is_usable =
            is_finite && positive.iter().all(|&value| value > 0.0) && inputs_of(&state, Pair::TP) == [t, p];
        if is_usable { Ok(state) } else { Err(format!("unusable: {state:?}")) }
    }

    /// Anywhere in the box, among the cold states, or beside the critical point.
    fn draw(&self, random: &mut Random) -> [f64; 2] {
        let [tc, pc] = self.critical;
        match random.between(0.0, 4.0) as u32 {
            0 | 1 => [random.across(1.0, 5000.0), random.across(1.0, 5e10)],
            2 => [random.between(0.3 * tc, 1.1 * tc), random.across(1e-3 * pc, 3.0 * pc)],
            _ => [random.between(0.97 * tc, 1.03 * tc), random.between(0.85 * pc, 1.2 * pc)],
        }
    }

    /// The four pairs give one state, which is the equation's own unless it is flagged.
    fn check_point(&self, t: f64, p: f64) -> Result<bool, String> {
        let state = self.at(t, p)?;
        for pair in [Pair::PH, Pair::PU, Pair::RhoU] {
            let found = self.of(&self.fluid, pair, inputs_of(&state, pair))?;
            // A density fixes the pressure only to its own rounding times the bulk modulus.
            let pressure_error =
                (found.pressure - p).abs() / (p + 1e-3 * state.density * state.sound_speed.powi(2));
            if (found.temperature / t - 1.0).abs()
                + (found.density / state.density - 1.0).abs()
                + pressure_error
                > 1e-7
                || inputs_of(&found, pair) != inputs_of(&state, pair)
            {
                return Err(format!(
                    "{pair:?} gives {} K, {} Pa for {t} K, {p} Pa",
                    found.temperature, found.pressure
                ));
            }
        }
        let own = self.of(&self.plain, Pair::TP, [t, p]);
        let is_own = own.as_ref().is_ok_and(|own| {
            (own.density / state.density - 1.0).abs() < 1e-9 && (own.cp / state.cp - 1.0).abs() < 1e-7
        });
        if state.status != Status::Continued && !is_own {
            return Err(format!(
                "{} kg/m3 at {t} K, {p} Pa is not the equation's {:?}",
                state.density,
                own.map(|own| own.density)
            ));
        }
        Ok(own.is_ok() && !is_own)
    }

    /// Halves a line until every value is resolved on it, and the derivatives integrate to the
    /// changes of density and enthalpy. A jump is never resolved.
    fn check_line(&self, from: &State, to: &State, budget: &mut u32) -> Result<(), String> {
        let middle =
            self.at(0.5 * (from.temperature + to.temperature), 0.5 * (from.pressure + to.pressure))?;
        let three = |of: &dyn Fn(&State) -> f64| [of(from), of(&middle), of(to)];
        let energy = middle.cp * middle.temperature;
        let values = [
            (three(&|s| s.density), 0.0),
            (three(&|s| s.cp), 0.0),
            (three(&|s| s.sound_speed), 0.0),
            (three(&|s| s.viscosity), 0.0),
            (three(&|s| s.enthalpy), energy),
            (three(&|s| s.entropy), middle.cp),
        ];
        let is_straight =
            values.iter().all(|([a, b, c], least)| (b - 0.5 * (a + c)).abs() <= 0.01 * (b.abs() + least));
        let [dt, dp] = [to.temperature - from.temperature, to.pressure - from.pressure];
        let changes = [
            (three(&|s| s.drho_dt_p * dt + s.drho_dp_t * dp), to.density - from.density, middle.density),
            (
                three(&|s| s.cp * dt + s.dh_dp_t * dp),
                to.enthalpy - from.enthalpy,
                energy + middle.enthalpy.abs(),
            ),
        ];
        let integrates = changes.iter().all(|([a, b, c], change, size)| {
            ((a + 4.0 * b + c) / 6.0 - change).abs() <= 0.01 * b.abs() + 1e-8 * size
        });
        if is_straight && integrates {
            return Ok(());
        }
        *budget = budget.saturating_sub(1);
        if *budget == 0 || dt / to.temperature + dp / to.pressure < 1e-11 {
            return Err(format!(
                "a jump, or a wrong derivative, at {} K, {} Pa: {values:?} {changes:?}",
                from.temperature, from.pressure
            ));
        }
        self.check_line(from, &middle, budget).and_then(|()| self.check_line(&middle, to, budget))
    }

    /// The faults among so many points, and along a hundredth as many isobars and isotherms.
    fn examine(&self, count: usize, most_replaced: f64) -> Vec<String> {
        let mut random = Random(17);
        let points: Vec<_> =
            (0..count).map(|_| self.draw(&mut random)).map(|[t, p]| self.check_point(t, p)).collect();
        let replaced = points.iter().filter(|point| **point == Ok(true)).count();
        let mut faults: Vec<_> = points.into_iter().filter_map(Result::err).collect();
        if replaced as f64 > most_replaced * count as f64 + 3.0 {
            faults.push(format!("{replaced} of {count} true states were replaced"));
        }
        for line in 0..count.div_ceil(50) {
            let [t, p] = self.draw(&mut random);
            let at = |k: u32| {
                if line % 2 == 0 {
                    self.at(5000f64.powf(f64::from(k) / 40.0), p)
                } else {
                    self.at(t, 5e10f64.powf(f64::from(k) / 40.0))
                }
            };
            faults.extend((0..40).try_for_each(|k| self.check_line(&at(k)?, &at(k + 1)?, &mut 2000)).err());
        }
        faults
    }
}

fn examine_all<T: Sync>(cases: &[T], count: usize, surface: impl Fn(&T) -> (Surface, f64) + Sync) {
    let faults = in_parallel(cases, |case| {
        let (surface, most_replaced) = surface(case);
        let faults = surface.examine(count, most_replaced);
        faults
            .iter()
            .step_by(faults.len() / 2 + 1)
            .for_each(|fault| println!("{}, 1 of {}: {fault}", surface.name, faults.len()));
        faults.len()
    });
    assert_eq!(faults.iter().sum::<usize>(), 0);
}

/// A quarter of the points crowd at the critical point, and so at the seams.
const MOST_REPLACED: f64 = 0.15;

#[test]
fn every_model_has_one_smooth_surface() {
    let cases: Vec<_> = every_fluid().flat_map(|fluid| [(fluid, "stable"), (fluid, "gas")]).collect();
    examine_all(&cases, size(300, 10_000), |&((model, composition), phase)| {
        (Surface::new(model, composition, phase), MOST_REPLACED)
    });
}

#[test]
fn every_reference_fluid_has_one_smooth_surface() {
    let names: Vec<_> = every_substance().collect();
    examine_all(&names, size(60, 2_000), |name| (Surface::new("reference", name, "stable"), MOST_REPLACED));
}

#[test]
fn mixtures_of_unlike_components_have_one_too() {
    // Taken as one fluid, most of these have false branches. Their seams are as wide as those of a composition per call.
    let compositions = [
        "N2:0.72, O2:0.04, CO2:0.09, H2O:0.14, Ar:0.01",
        "N2:0.74, O2:0.19, H2O:0.07",
        "N2:0.7, H2O:0.3",
        "N2:0.15, CO2:0.85",
        "N2:0.085, CO2:0.915",
        "N2:0.04, CO2:0.96",
        "N2:0.01, CO2:0.99",
        "N2:0.175, CO2:0.825",
        "N2:0.21, CO2:0.79",
        "N2:0.265, CO2:0.735",
        "N2:0.87, CO2:0.13",
        "N2:0.765, O2:0.2, H2O:0.035",
        "N2:0.95, CO2:0.05",
        "N2:0.9, CO2:0.1",
        "CO2:0.97, H2O:0.03",
        "N2:0.99, H2O:0.01",
        "methane:0.95, hydrogen:0.05",
        "N2:0.6, CO2:0.4",
        "methane:0.9, ethane:0.07, propane:0.03",
        "methane:0.8, hydrogen:0.2",
        "methane:0.3, hydrogen:0.7",
        "methane:0.8, ethane:0.2",
        "methane:0.85, CO2:0.15",
        "CO2:0.05, H2O:0.95",
        "O2:0.005, H2O:0.995",
        "methane:0.05, H2O:0.95",
        "N2:0.02, hydrogen:0.98",
        "CO2:0.5, ethane:0.5",
    ];
    let cases: Vec<_> = compositions
        .into_iter()
        .flat_map(|composition| [(composition, "stable"), (composition, "gas")])
        .collect();
    examine_all(&cases, size(200, 3_000), |&(composition, phase)| {
        (Surface::new("reference", composition, phase), 0.4)
    });
}

#[test]
fn the_floor_stays_above_a_band_in_which_a_supersaturated_gas_has_no_cv() {
    let surface = Surface::new("reference", "CO2:0.5, ethane:0.5", "gas");
    for (t, p) in [(1.0, 84.5e3), (140.0, 220e3)] {
        surface.check_point(t, p).unwrap();
    }
}

#[test]
fn a_composition_per_call_has_one_too() {
    // Each with the share of its true states that may lie in the seams, which widen as its components differ.
    let compositions = [
        ([0.755, 0.232, 0.013, 0.0, 0.0], 0.4),
        ([0.0, 0.0, 0.0, 1.0, 0.0], MOST_REPLACED),
        ([0.02, 0.0, 0.0, 0.98, 0.0], 0.4),
        ([0.12, 0.0, 0.0, 0.88, 0.0], 0.7),
        ([0.145, 0.0, 0.0, 0.855, 0.0], 0.7),
        ([0.85, 0.0, 0.0, 0.15, 0.0], 0.7),
        ([0.71, 0.05, 0.01, 0.14, 0.09], 0.7),
        ([0.0, 0.3, 0.0, 0.0, 0.7], 0.7),
    ];
    let cases: Vec<_> = ["reference", "pr"]
        .into_iter()
        .flat_map(|model| {
            compositions.map(|composition| [(model, composition, "stable"), (model, composition, "gas")])
        })
        .flatten()
        .collect();
    examine_all(&cases, size(100, 3_000), |&(model, (mass, most_replaced), phase)| {
        (Surface::per_call(model, mass, phase), most_replaced)
    });
}

/// There the starts come from tables of their own, and a batch keeps the states on the bridge's foot apart.
#[test]
fn the_strips_along_the_limits_are_one_surface_too() {
    // With about the pressure at which each boils at its lowest temperature.
    let fluids = [("air", 5e3), ("N2", 12e3), ("CO2", 520e3), ("H2O", 100.0)];
    let continued = in_parallel(&fluids, |&(name, foot_pressure)| {
        let (surface, mut random) = (Surface::new("reference", name, "stable"), Random(31));
        let [lowest, highest] =
            [surface.plain.info().lowest_temperature, surface.plain.info().highest_temperature];
        let point = |k: usize| {
            let t = random.between(0.99, 1.01) * if k % 4 == 3 { highest } else { lowest };
            [t, if k % 4 == 1 { random.across(0.3, 3.0) * foot_pressure } else { random.across(1.0, 1e7) }]
        };
        let points: Vec<_> = (0..size(1000, 20_000)).map(point).collect();
        let states: Vec<_> = points.iter().map(|&[t, p]| surface.at(t, p).unwrap()).collect();
        for &[t, p] in &points {
            surface.check_point(t, p).unwrap_or_else(|fault| panic!("{name}: {fault}"));
        }
        for pair in [Pair::PH, Pair::RhoU] {
            let properties = [Property::Cp, Property::DrhoDtP, Property::FugacityCoefficient];
            let inputs: Vec<_> = states.iter().map(|state| inputs_of(state, pair)).collect();
            let together = surface.batch(pair, &inputs, &properties);
            for ((point, input), found) in points.iter().zip(inputs).zip(together) {
                assert_eq!(surface.batch(pair, &[input], &properties)[0], found, "{name} {pair:?} {point:?}");
                let expected = surface.batch(Pair::TP, &[*point], &properties).remove(0);
                for (bits, expected) in found.1.into_iter().zip(expected.1) {
                    let error = f64::from_bits(bits) / f64::from_bits(expected) - 1.0;
                    assert!(error.abs() < 4e-3, "{name} {pair:?} {point:?}: {error}");
                }
            }
        }
        states.iter().filter(|state| state.status == Status::Continued).count() as f64 / states.len() as f64
    });
    assert!(continued.iter().all(|&share| share > 0.5), "{continued:?}");
}

#[test]
fn the_pairs_agree_where_the_energy_hardly_rises_at_the_bridge_s_foot() {
    Surface::new("reference", "air", "stable").check_point(60.04730990077584, 5582.491952643959).unwrap();
}

#[test]
fn the_pairs_agree_where_the_floor_bends_under_a_liquid() {
    Surface::new("reference", "O2", "stable").check_point(54.104049703853164, 16897.685042303805).unwrap();
}

#[test]
fn partial_enthalpies_add_up_beyond_the_equation() {
    let (fluid, mass) = (make("reference", LISTED, "range=continue"), [0.71, 0.05, 0.01, 0.14, 0.09]);
    let mut partial = [0.0; 5];
    let state = fluid.mixture_state_at(Pair::TP, 20.0, 1e5, &mass, Some(&mut partial)).unwrap();
    assert_eq!(state.status, Status::Continued);
    assert_close(
        mass.iter().zip(partial).map(|(share, enthalpy)| share * enthalpy).sum(),
        state.enthalpy,
        1e-12,
    );
}

impl Surface {
    /// Each point's status and the bits of its properties, from one batch.
    fn batch(&self, pair: Pair, inputs: &[[f64; 2]], properties: &[Property]) -> Vec<(Status, Vec<u64>)> {
        let Some(mass) = &self.mass_fractions else { return evaluate(&self.fluid, pair, inputs, properties) };
        let (x, y): (Vec<f64>, Vec<f64>) = inputs.iter().map(|&input| input.into()).unzip();
        let fields: Vec<_> = mass.iter().map(|&share| vec![share; x.len()]).collect();
        let (mut columns, mut statuses) =
            (vec![x.clone(); properties.len()], vec![Status::Internal; x.len()]);
        let mut slices: Vec<_> = columns.iter_mut().map(Vec::as_mut_slice).collect();
        let fields: Vec<_> = fields.iter().map(Vec::as_slice).collect();
        self.fluid
            .mixture_batch(pair, &x, &y, &fields, properties, &mut slices, None, Some(&mut statuses))
            .unwrap();
        let bits = |i: usize| columns.iter().map(|column| column[i].to_bits()).collect();
        statuses.iter().enumerate().map(|(i, &status)| (status, bits(i))).collect()
    }
}

/// Ordinary and continued points stand side by side, and each is the same to the bit alone.
#[test]
fn a_batch_finds_the_same_continued_states() {
    let surfaces = [
        (Surface::new("reference", "air", "stable"), 2000),
        (Surface::new("reference", "air", "stable cpu=baseline"), 300),
        (Surface::new("reference", "CO2", "stable cpu=avx2"), 300),
        (Surface::new("pr", "N2", "stable"), 300),
        (Surface::per_call("reference", [0.755, 0.232, 0.013, 0.0, 0.0], "stable"), 300),
        (Surface::per_call("pr", [0.71, 0.05, 0.01, 0.14, 0.09], "gas"), 300),
    ];
    let properties = [
        Property::Temperature,
        Property::Density,
        Property::Cp,
        Property::Entropy,
        Property::Viscosity,
        Property::Prandtl,
    ];
    for (surface, count) in surfaces {
        let mut random = Random(18);
        let states: Vec<_> =
            (0..count).map(|_| surface.draw(&mut random)).map(|[t, p]| surface.at(t, p).unwrap()).collect();
        for pair in [Pair::TP, Pair::PH, Pair::PU, Pair::RhoU] {
            let inputs: Vec<_> = states.iter().map(|state| inputs_of(state, pair)).collect();
            for (&input, together) in inputs.iter().zip(surface.batch(pair, &inputs, &properties)) {
                let (single, name) = (surface.of(&surface.fluid, pair, input).unwrap(), &surface.name);
                assert_eq!(single.status, together.0, "{name} {pair:?} {input:?}");
                for (property, &bits) in properties.into_iter().zip(&together.1) {
                    let error = single.get(property).unwrap() / f64::from_bits(bits) - 1.0;
                    assert!(error.abs() <= 1e-11, "{name} {pair:?} {input:?} {property:?}: {error}");
                }
                // Nor does it depend on what else is asked for.
                let mut alone = surface.batch(pair, &[input], Property::ALL).remove(0);
                alone.1 = properties
                    .map(|property| {
                        alone.1[Property::ALL.iter().position(|&other| other == property).unwrap()]
                    })
                    .into();
                assert_eq!(alone, together, "{name} {pair:?} {input:?}");
            }
        }
    }
}

/// From ρ and u, some lanes take more steps towards the bridge than others.
#[test]
fn a_start_per_call_does_not_depend_on_the_other_lanes() {
    for (model, [coldest, warmest], highest) in [("pr", [1.0, 59.0], 1e8), ("reference", [62.0, 130.0], 37e5)]
    {
        let (surface, mut random) =
            (Surface::per_call(model, [0.755, 0.232, 0.013, 0.0, 0.0], "stable"), Random(37));
        let states = (0..40_000).map(|_| {
            surface.at(random.between(coldest, warmest), random.across(highest / 4e4, highest)).unwrap()
        });
        let inputs: Vec<_> = states
            .filter(|state| state.status == Status::Continued)
            .map(|state| inputs_of(&state, Pair::RhoU))
            .collect();
        assert!(inputs.len() > 1000, "{model}: {}", inputs.len());
        let batch =
            |inputs: &[[f64; 2]]| surface.batch(Pair::RhoU, inputs, &[Property::Pressure, Property::Cp]);
        let differing = inputs
            .chunks(1)
            .flat_map(batch)
            .zip(batch(&inputs))
            .filter(|(alone, together)| alone != together);
        assert_eq!(differing.count(), 0, "{model}");
    }
}

/// At its top and at its foot, states that lie side by side take different starts, and a batch sorts them.
#[test]
fn the_bridge_s_top_and_foot_are_one_surface_in_any_company() {
    let (top, foot) = ([[128.5, 136.5], [32e5, 45e5]], [[59.45, 60.35], [2e3, 8e3]]);
    let cases = [
        (Surface::new("reference", "air", "stable"), top),
        (Surface::new("reference", "air", "stable"), foot),
        (Surface::new("pr", "N2:0.79, O2:0.21", "stable"), top),
        (Surface::per_call("pr", [0.755, 0.232, 0.013, 0.0, 0.0], "stable"), top),
        (Surface::per_call("reference", [0.755, 0.232, 0.013, 0.0, 0.0], "stable cpu=avx2"), top),
    ];
    for (surface, [t, p]) in cases {
        let (name, mut random) = (&surface.name, Random(43));
        let states =
            std::iter::repeat_with(|| surface.at(random.between(t[0], t[1]), random.across(p[0], p[1])));
        let states: Vec<_> = states
            .take(size(4000, 40_000))
            .map(Result::unwrap)
            .filter(|state| state.status == Status::Continued)
            .collect();
        assert!(states.len() > 200, "{name}: {}", states.len());
        for pair in [Pair::PH, Pair::RhoU] {
            let inputs: Vec<_> = states.iter().map(|state| inputs_of(state, pair)).collect();
            let batch = |inputs: &[[f64; 2]]| {
                surface.batch(pair, inputs, &[Property::Temperature, Property::Density])
            };
            let together = batch(&inputs);
            assert!(inputs.chunks(1).flat_map(batch).eq(together.iter().cloned()), "{name} {pair:?}");
            for (state, (_, bits)) in states.iter().zip(together) {
                assert_close(f64::from_bits(bits[0]), state.temperature, 2e-8);
                assert_close(f64::from_bits(bits[1]), state.density, 2e-8);
            }
        }
    }
}

/// They pack different numbers of continued points in a vector. On a processor without AVX-512 both run the same kernels.
#[test]
fn avx2_gives_the_bits_of_avx512_beyond_the_equation_too() {
    let surfaces = ["stable", "stable cpu=avx2"].map(|options| {
        [
            Surface::new("reference", "air", options),
            Surface::per_call("pr", [0.755, 0.232, 0.013, 0.0, 0.0], options),
        ]
    });
    for (best, avx2) in surfaces[0].iter().zip(&surfaces[1]) {
        let mut random = Random(41);
        let states: Vec<_> =
            (0..500).map(|_| best.draw(&mut random)).map(|[t, p]| best.at(t, p).unwrap()).collect();
        for pair in [Pair::TP, Pair::PH, Pair::PU, Pair::RhoU] {
            let inputs: Vec<_> = states.iter().map(|state| inputs_of(state, pair)).collect();
            let properties = [Property::Temperature, Property::Density, Property::Cp, Property::Entropy];
            assert!(
                best.batch(pair, &inputs, &properties) == avx2.batch(pair, &inputs, &properties),
                "{} {pair:?}",
                best.name
            );
        }
    }
}

#[test]
fn one_property_of_a_continued_state_is_that_of_the_whole() {
    let fluid = air("range=continue");
    for [t, p] in [[20.0, 1e5], [86.0, 2e5], [3000.0, 3e10]] {
        let state = fluid.state_with_transport_at(Pair::TP, t, p).unwrap();
        for &property in Property::ALL {
            let (value, status) = fluid.property_at(Pair::PH, p, state.enthalpy, property).unwrap();
            assert_eq!(status, Status::Continued);
            let [(_, bits)] = &evaluate(&fluid, Pair::PH, &[[p, state.enthalpy]], &[property])[..] else {
                panic!()
            };
            // Some derivatives of a perfect gas are zero but for rounding.
            let is_close =
                |other: f64, tolerance: f64| (value - other).abs() <= tolerance * value.abs() + 1e-15;
            assert!(is_close(f64::from_bits(bits[0]), 1e-9), "{t} {property:?}");
            assert!(state.get(property).is_none_or(|whole| is_close(whole, 1e-4)), "{t} {property:?}");
        }
    }
}

#[test]
fn a_thin_gas_goes_on_as_a_perfect_gas() {
    let state = air("range=continue").state_at(Pair::TP, 30.0, 10.0).unwrap();
    assert_eq!(state.status, Status::Continued);
    assert_close(state.compressibility_factor, 1.0, 1e-4);
    assert_close(state.sound_speed, (1.4 * 287.05 * 30.0f64).sqrt(), 2e-3);
}

#[test]
fn a_slightly_superheated_vapour_is_the_equation_s_own() {
    // Steam boils at 372.76 K at 1 bar.
    let [continued, plain] = ["range=continue", ""]
        .map(|options| make("reference", "H2O", options).state_at(Pair::TP, 373.7, 1e5).unwrap());
    assert_eq!(continued.status, Status::Ok);
    assert_close(continued.density, plain.density, 1e-12);
}

#[test]
fn cp_stays_positive_where_the_floor_meets_the_bridge() {
    let surface = Surface::new("bwr", "air", "stable");
    for k in 0..2000 {
        surface.at(31.82, 100.0 * 1.004f64.powi(k)).unwrap();
    }
}

#[test]
fn the_density_rises_along_a_floor_that_is_mixed_from_steep_ones() {
    let surface = Surface::per_call("schreiber-pitzer", [0.02, 0.0, 0.0, 0.98, 0.0], "stable");
    for k in 0..300 {
        surface.at(347.0, 1e6 * f64::from(k + 100)).unwrap();
    }
}

#[test]
fn what_is_not_on_the_surface_is_refused() {
    let fluid = air("range=continue");
    let cases = [
        (Pair::TP, -5.0, 1e5, "0.1 K"),
        (Pair::PH, 0.0, 0.0, "lowest pressure"),
        (Pair::PH, 1e5, -1e7, "0.1 K"),
        (Pair::RhoU, -1.0, 0.0, "positive"),
        (Pair::PU, 1e5, 1e12, "100000 K"),
        (Pair::RhoU, 1e9, 0.0, "highest pressure"),
    ];
    for (pair, x, y, part) in cases {
        assert!(refusal(fluid.state_at(pair, x, y), Status::OutOfRange).contains(part), "{pair:?} {x} {y}");
    }
    // The other pairs give the equation's states only.
    refusal(fluid.state_at(Pair::TRho, 100.0, 300.0), Status::TwoPhase);
    refusal(fluid.fugacity_coefficients_at(Pair::TP, 30.0, 10.0, &mut [0.0]), Status::OutOfRange);
}
