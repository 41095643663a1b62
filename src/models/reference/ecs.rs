//! Extended corresponding states (Estela-Uribe 2010): nitrogen's equation at a scaled temperature
//! and density, plus a correction in local compositions.
//!
//! α = α_N₂(T/f, hρ) + δ² Σ xᵢ xⱼᵢ (a + bτ + cτ²)ᵢⱼ. The scale factors f and h depend on T and ρ, so
//! every quantity here carries its derivatives along.

use super::components::Components;
use super::surface::{self, FEW_MONOMIALS, FEW_POWERS, Surface};
use crate::data::fluids::{argon, nitrogen, oxygen};
use crate::data::reference::Equation;
use crate::data::reference::ecs::{PAIRS, Polynomial, SHAPES};
use crate::math::Real;
use crate::models::series::{Coefficient, Shape};
use crate::models::{Derivatives, Limits, Residual, Temperature};

pub const EQUATIONS: [&Equation; 3] = [&nitrogen::EQUATION, &oxygen::EQUATION, &argon::EQUATION];
/// Places in [`EQUATIONS`], in the order of [`PAIRS`].
const UNLIKE: [(usize, usize); 3] = [(0, 1), (0, 2), (1, 2)];
const ROWS: usize = SHAPES[0][0].len();
/// The square-well fluid's kT_c/ε, and its critical density over that of close packing.
const WELL_TEMPERATURE: f64 = 1.22;
const WELL_PACKING: f64 = 0.22;
/// Above every fluid state within the limits, and inside the range of the fit.
const MAX_DELTA: f64 = 4.2;

/// The paper's range. The fit reaches further, with little weight.
pub fn limits(of_components: Limits) -> Limits {
    let coldest = crate::data::air::MIN_TEMPERATURE;
    Limits {
        min_temperature: of_components.min_temperature.max(coldest),
        lowest_temperature: of_components.lowest_temperature.max(coldest),
        max_temperature: 1500.0,
        max_pressure: 228e6,
        highest_pressure: 400e6,
        ..of_components
    }
}

pub struct Ecs {
    nitrogen: Surface,
    /// Where N₂, O₂ and Ar are listed.
    places: [Option<usize>; 3],
    own: [f64; 3],
    /// ε/k and the close-packed molar volume of each pair's square well.
    wells: [[[f64; 2]; 3]; 3],
}

pub struct Isotherm<R> {
    fractions: [R; 3],
    inverse_temperature: R,
    /// The mean critical temperature over T, and the mean critical volume.
    tau: R,
    volume: R,
    /// The factors of the powers of z in ln θ and ln φ, of oxygen and of argon.
    shapes: [[[Coefficient<R>; ROWS]; 2]; 2],
}

impl Ecs {
    pub fn new(components: &Components) -> Self {
        let places = EQUATIONS.map(|equation| components.position(equation.substance.name));
        let well = |i: usize, j: usize| {
            let [first, second] = [EQUATIONS[i], EQUATIONS[j]];
            let diameter =
                0.5 * (first.reducing_density.cbrt().recip() + second.reducing_density.cbrt().recip());
            let temperature = (first.reducing_temperature * second.reducing_temperature).sqrt();
            [temperature / WELL_TEMPERATURE, WELL_PACKING * diameter.powi(3)]
        };
        Self {
            nitrogen: Surface::new(&[(1.0, &nitrogen::EQUATION.residual)]),
            own: places.map(|place| place.map_or(0.0, |place| components.all()[place].0)),
            places,
            wells: [0, 1, 2].map(|i| [0, 1, 2].map(|j| well(i, j))),
        }
    }

    /// The mean critical temperature and volume of the fluid's own composition.
    pub fn reducing(&self) -> [f64; 2] {
        mean_critical(&self.own)
    }

    /// Compiled once for each number type: it is too long to copy into every loop.
    #[inline(never)]
    fn helmholtz<R: Real>(&self, isotherm: &Isotherm<R>, molar_density: &R) -> Derivatives<R> {
        R::accelerated(
            #[inline(always)]
            || {
                let [f, h] = scale_factors(isotherm, *molar_density);
                let tau = f.product(Derivatives::warm(isotherm.inverse_temperature));
                let delta = h.product(Derivatives::dense(*molar_density));
                let mut terms = surface::Isotherm::blank();
                self.nitrogen.fill::<R, FEW_MONOMIALS, FEW_POWERS>(&mut terms, tau.a, tau.a.ln(), None);
                let corresponding = self.nitrogen.derivatives(&terms, delta.a).at(tau, delta);
                corresponding.plus(self.correction(isotherm, *molar_density))
            },
        )
    }

    /// The local compositions come from the coordination numbers of a square-well lattice gas,
    /// Nⱼᵢ ∝ xⱼ yΩ/(1 + y(Ω − 1)), with y the packing fraction and Ω = exp(ε/kT). The factor δ²
    /// leaves the second virial coefficient alone.
    #[inline(always)]
    fn correction<R: Real>(&self, isotherm: &Isotherm<R>, molar_density: R) -> Derivatives<R> {
        let (x, zero) = (&isotherm.fractions, Derivatives::constant(R::splat(0.0)));
        let mut occupancy = [[zero; 3]; 3];
        for (i, j) in [(0, 0), (1, 1), (2, 2)].into_iter().chain(UNLIKE) {
            let [depth, volume] = self.wells[i][j];
            let boltzmann = Derivatives::warm(isotherm.inverse_temperature * depth).exp();
            let packing = Derivatives::dense(molar_density * volume);
            let crowding = packing.product(boltzmann.shifted(-1.0)).shifted(1.0);
            // Only ratios count, so the density in the numerator is left out.
            occupancy[i][j] = boltzmann.times(R::splat(volume)).product(crowding.recip());
            occupancy[j][i] = occupancy[i][j];
        }
        let mut inverse_shells = [zero; 3];
        for (inverse, [first, second, third]) in inverse_shells.iter_mut().zip(occupancy) {
            *inverse = first.times(x[0]).plus(second.times(x[1])).plus(third.times(x[2])).recip();
        }

        let delta_squared = (molar_density * isotherm.volume).square();
        let square = Shape { value: delta_squared, first: delta_squared * 2.0, second: delta_squared * 2.0 };
        let mut sum = zero;
        for ((i, j), [_, _, a, b, c]) in UNLIKE.into_iter().zip(PAIRS) {
            let contacts =
                occupancy[i][j].product(inverse_shells[i].plus(inverse_shells[j])).times(x[i] * x[j]);
            let strength = Coefficient::polynomial(&[R::splat(a), R::splat(b), R::splat(c)], isotherm.tau);
            sum = sum.plus(contacts.product(strength.times(square)));
        }
        sum
    }
}

#[inline(always)]
fn mean_critical<R: Real>(fractions: &[R; 3]) -> [R; 2] {
    let [mut temperature, mut volume] = [R::splat(0.0); 2];
    for (fraction, equation) in fractions.iter().zip(EQUATIONS) {
        temperature = fraction.mul_add(equation.reducing_temperature, temperature);
        volume = fraction.mul_add(equation.reducing_density.recip(), volume);
    }
    [temperature, volume]
}

/// The paper's equations 3 to 8: f and h, times nitrogen's critical temperature and volume.
#[inline(always)]
fn scale_factors<R: Real>(isotherm: &Isotherm<R>, molar_density: R) -> [Derivatives<R>; 2] {
    let zero = Derivatives::constant(R::splat(0.0));
    let z = Derivatives::dense(molar_density * isotherm.volume)
        .shifted(3.0)
        .recip()
        .times(R::splat(-10.5))
        .shifted(2.5);
    let mut logarithms = [[zero; 2]; 3];
    let mut power = Derivatives::constant(R::splat(1.0));
    for k in 0..ROWS {
        let shape = Shape { value: power.a, first: power.a_d, second: power.a_dd };
        for (sum, rows) in logarithms[1..].as_flattened_mut().iter_mut().zip(isotherm.shapes.as_flattened()) {
            *sum = sum.plus(rows[k].times(shape));
        }
        power = power.product(z);
    }

    // √f and ∛h of each component.
    let mut roots = [[zero; 2]; 3];
    for ((roots, [ln_theta, ln_phi]), equation) in roots.iter_mut().zip(logarithms).zip(EQUATIONS) {
        let ln_volume = -Real::ln(equation.reducing_density);
        let energy =
            ln_theta.times(R::splat(0.5)).exp().times(R::splat(equation.reducing_temperature.sqrt()));
        *roots = [energy, ln_phi.shifted(ln_volume).times(R::splat(1.0 / 3.0)).exp()];
    }
    let like = [0, 1, 2].map(|i| ((i, i), [1.0, 1.0, 0.0, 0.0, 0.0]));
    let (mut h, mut fh) = (zero, zero);
    for ((i, j), [xi, eta, ..]) in like.into_iter().chain(UNLIKE.into_iter().zip(PAIRS)) {
        let weight =
            isotherm.fractions[i] * isotherm.fractions[j] * (eta * if i == j { 0.125 } else { 0.25 });
        let diameter = roots[i][1].plus(roots[j][1]);
        let volume = diameter.product(diameter).product(diameter).times(weight);
        h = h.plus(volume);
        fh = fh.plus(volume.product(roots[i][0]).product(roots[j][0]).times(R::splat(xi)));
    }
    [fh.product(h.recip()), h]
}

/// Each row's polynomial in u, which comes with its derivatives by τ.
#[inline(always)]
fn rows_at<R: Real>(polynomial: &Polynomial, u: Derivatives<R>) -> [Coefficient<R>; ROWS] {
    let mut rows = [Coefficient::constant(R::splat(0.0)); ROWS];
    for (row, coefficients) in rows.iter_mut().zip(polynomial) {
        // Horner's scheme for the value, the slope and half the curvature.
        let [mut value, mut slope, mut bend] = [R::splat(0.0); 3];
        for &coefficient in coefficients.iter().rev() {
            [value, slope, bend] =
                [value.mul_add(u.a, coefficient), slope.mul_add(u.a, value), bend.mul_add(u.a, slope)];
        }
        let Derivatives { a_t: first, a_tt: second, .. } = u.chain(value, slope, bend + bend);
        *row = Coefficient { value, first, second };
    }
    rows
}

impl Residual for Ecs {
    type Isotherm<R: Real> = Isotherm<R>;

    #[inline(always)]
    fn isotherm<R: Real>(&self, t: &Temperature<R>, listed: Option<&[R]>) -> Isotherm<R> {
        let mut fractions = [R::splat(0.0); 3];
        for ((fraction, place), own) in fractions.iter_mut().zip(self.places).zip(self.own) {
            *fraction = match (listed, place) {
                (Some(listed), Some(place)) => listed[place],
                _ => R::splat(own),
            };
        }
        let [temperature, volume] = mean_critical(&fractions);
        let tau = temperature * t.inverse;
        let u = Derivatives::warm(tau).shifted(1.0).recip().times(R::splat(-2.75)).shifted(1.75);
        let mut shapes = [[[Coefficient::constant(tau); ROWS]; 2]; 2];
        for (rows, polynomial) in shapes.as_flattened_mut().iter_mut().zip(SHAPES.as_flattened()) {
            *rows = rows_at(polynomial, u);
        }
        Isotherm { fractions, inverse_temperature: t.inverse, tau, volume, shapes }
    }

    #[inline(always)]
    fn derivatives<R: Real>(&self, isotherm: &Isotherm<R>, molar_density: R) -> Derivatives<R> {
        self.helmholtz(isotherm, &molar_density)
    }

    #[inline(always)]
    fn max_density<R: Real>(&self, isotherm: &Isotherm<R>) -> R {
        isotherm.volume.recip() * MAX_DELTA
    }
}
