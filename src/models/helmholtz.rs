//! What a model gives: the reduced derivatives of its residual Helmholtz energy.

use crate::math::{Dual, Mask, Real, for_number_types};

/// A temperature in the forms that kernels share.
#[derive(Clone, Copy)]
pub struct Temperature<R> {
    pub kelvin: R,
    pub inverse: R,
    pub ln: R,
}

impl<R: Real> Temperature<R> {
    #[inline(always)]
    pub fn new(kelvin: R) -> Self {
        Self { kelvin, inverse: kelvin.recip(), ln: kelvin.ln() }
    }
}

/// α = a_res/(RT) and its derivatives in δ ∝ ρ and τ ∝ 1/T, each multiplied by its variables so
/// that the reducing values drop out.
#[derive(Clone, Copy, Debug)]
pub struct Derivatives<R> {
    /// α.
    pub a: R,
    /// δ ∂α/∂δ = Z − 1.
    pub a_d: R,
    /// δ² ∂²α/∂δ².
    pub a_dd: R,
    /// τ ∂α/∂τ = −T ∂α/∂T.
    pub a_t: R,
    /// τ² ∂²α/∂τ².
    pub a_tt: R,
    /// δτ ∂²α/∂δ∂τ.
    pub a_dt: R,
}

impl<R: Real> Derivatives<R> {
    #[inline(always)]
    pub fn plus(self, other: Self) -> Self {
        Self {
            a: self.a + other.a,
            a_d: self.a_d + other.a_d,
            a_dd: self.a_dd + other.a_dd,
            a_t: self.a_t + other.a_t,
            a_tt: self.a_tt + other.a_tt,
            a_dt: self.a_dt + other.a_dt,
        }
    }

    #[inline(always)]
    pub fn times(self, factor: R) -> Self {
        Self {
            a: self.a * factor,
            a_d: self.a_d * factor,
            a_dd: self.a_dd * factor,
            a_t: self.a_t * factor,
            a_tt: self.a_tt * factor,
            a_dt: self.a_dt * factor,
        }
    }

    /// (∂p/∂ρ at constant T)/(RT).
    #[inline(always)]
    pub fn stiffness(&self) -> R {
        self.a_d.mul_add(2.0, self.a_dd + 1.0)
    }
}

/// The residual part of an equation of state. Densities are in mol/m³.
///
/// Every method is `#[inline(always)]`, and what a lane gets depends on that lane alone.
pub trait Residual: Send + Sync + 'static {
    /// Everything that does not depend on density; a density solve computes it once.
    type Isotherm<R: Real>;

    /// `fractions` are the mole fractions of every listed component, if they differ from the
    /// fluid's own. They may be dual numbers, and may be zero.
    fn isotherm<R: Real>(&self, t: &Temperature<R>, fractions: Option<&[R]>) -> Self::Isotherm<R>;

    fn derivatives<R: Real>(&self, isotherm: &Self::Isotherm<R>, molar_density: R) -> Derivatives<R>;

    /// A density above every state within the limits. Pressure rises all the way from the liquid
    /// to here, or turns over only once.
    fn max_density<R: Real>(&self, isotherm: &Self::Isotherm<R>) -> R;

    /// Where the search for a gas or supercritical density starts; positive.
    #[inline(always)]
    fn first_density<R: Real>(&self, _isotherm: &Self::Isotherm<R>, ideal_density: R) -> R {
        ideal_density
    }

    /// Whether that is nearly always the root itself, so that it is worth trying as it is.
    #[inline(always)]
    fn starts_at_root(&self) -> bool {
        false
    }

    /// Whether an isotherm holds most of the work, so that a step in density alone is cheap.
    fn is_separable(&self) -> bool {
        true
    }

    /// Whether the model's expansion gives a point sooner, even if its third derivatives are not needed.
    fn is_quicker_expanded(&self) -> bool {
        false
    }

    /// A model that has them in closed form saves the solver a dual number for each component.
    fn composition_derivatives(&self) -> Option<&dyn CompositionDerivatives> {
        None
    }
}

/// The derivatives by every mole fraction at once.
pub trait CompositionDerivatives {
    /// Returns the derivatives at this state, and gives `with` their [`Gradient`].
    fn gradient(
        &self,
        t: &Temperature<f64>,
        molar_density: f64,
        fractions: &[f64],
        with: &mut dyn FnMut(Gradient),
    ) -> Derivatives<f64>;
}

/// For each listed component, it writes the derivatives of α, δ ∂α/∂δ and τ ∂α/∂τ by its fraction, at constant
/// T, molar density and other fractions. At fractions that differ a little from the state's, those of α are
/// right to first order, which is enough to take differences.
pub type Gradient<'a> = &'a dyn Fn(&[f64], &mut [[f64; 3]]);

/// Where a density is sought, in mol/m³.
#[derive(Clone, Copy)]
pub struct Bracket<R> {
    /// Zero for a gas. A search for a liquid starts just above it.
    pub low: R,
    pub high: R,
    /// Zero to leave the start to the model.
    pub start: R,
    /// In ln ρ, the step after which the search ends. Newton's method squares the error.
    pub last_step: f64,
}

/// A last step that leaves only rounding.
pub const TO_ROUNDING: f64 = 1e-7;

/// [`Residual`] compiled for one number type.
pub trait AtDensity<R> {
    /// The derivatives, and the model's density ceiling.
    fn at_density(
        &self,
        t: &Temperature<R>,
        molar_density: &R,
        fractions: Option<&[R]>,
    ) -> (Derivatives<R>, R);
}

/// The density solve compiled for one model and one number type.
pub trait AtPressure<R> {
    /// The derivatives and the density at which Zρ is `ideal_density`, p/(RT). The caller checks
    /// that it is: the iteration is capped.
    fn at_pressure(
        &self,
        t: &Temperature<R>,
        ideal_density: &R,
        bracket: &Bracket<R>,
        fractions: Option<&[R]>,
    ) -> (Derivatives<R>, R);
}

for_number_types!(AnyAtDensity, Evaluator::at_density_kernel, AtDensity, Dual);
for_number_types!(AnyAtPressure, DensitySolver::at_pressure_kernel, AtPressure);

/// Any [`Residual`], compiled for every number type.
pub trait AnyResidual: AnyAtDensity + AnyAtPressure {
    fn is_solved_directly(&self) -> bool;
    fn has_cheap_isotherms(&self) -> bool;
    fn has_quicker_expansion(&self) -> bool;
    fn in_composition(&self) -> Option<&dyn CompositionDerivatives>;
}

impl<M: Residual> AnyResidual for M {
    fn is_solved_directly(&self) -> bool {
        self.starts_at_root()
    }

    fn has_cheap_isotherms(&self) -> bool {
        self.is_separable()
    }

    fn has_quicker_expansion(&self) -> bool {
        self.is_quicker_expanded()
    }

    fn in_composition(&self) -> Option<&dyn CompositionDerivatives> {
        self.composition_derivatives()
    }
}

impl<M: Residual, R: Real> AtDensity<R> for M {
    fn at_density(
        &self,
        t: &Temperature<R>,
        molar_density: &R,
        fractions: Option<&[R]>,
    ) -> (Derivatives<R>, R) {
        R::accelerated(
            #[inline(always)]
            || {
                let isotherm = self.isotherm(t, fractions);
                (self.derivatives(&isotherm, *molar_density), self.max_density(&isotherm))
            },
        )
    }
}

impl<M: Residual, R: Real> AtPressure<R> for M {
    fn at_pressure(
        &self,
        t: &Temperature<R>,
        ideal_density: &R,
        bracket: &Bracket<R>,
        fractions: Option<&[R]>,
    ) -> (Derivatives<R>, R) {
        R::accelerated(
            #[inline(always)]
            || {
                let isotherm = self.isotherm(t, fractions);
                let Bracket { low, high, start, last_step } = *bracket;
                let high = high.at_most(self.max_density(&isotherm));
                let mut density = start;
                if !start.above(0.0).all() {
                    let guess =
                        R::select(low.above(0.0), low * 1.05, self.first_density(&isotherm, *ideal_density));
                    density = R::select(start.above(0.0), start, guess);
                }
                density = density.at_most(high * 0.98);

                // Only the model's own start may be the root already.
                let is_own = !start.above(0.0);
                let (mut is_trial, mut done) = (self.starts_at_root() && is_own.any(), !density.above(0.0));
                loop {
                    if !is_trial {
                        density = solve_density(
                            self,
                            &isotherm,
                            *ideal_density,
                            Bracket { low, high, start: density, last_step },
                            done,
                        );
                    }
                    let derivatives = self.derivatives(&isotherm, density);
                    let excess = derivatives.a_d.mul_add(density, density - *ideal_density);
                    done = done | is_own & excess.abs().below(density * derivatives.stiffness() * 1e-14);
                    if !is_trial || done.all() {
                        return (derivatives, density);
                    }
                    is_trial = false;
                }
            },
        )
    }
}

/// Newton's method on Zρ = p/(RT), bisecting where a step leaves the bracket. The compiler drops
/// the temperature derivatives, which nothing here reads. Lanes that are `done` stay where they are.
#[inline(always)]
fn solve_density<M: Residual, R: Real>(
    model: &M,
    isotherm: &M::Isotherm<R>,
    ideal_density: R,
    Bracket { mut low, mut high, start: mut density, last_step }: Bracket<R>,
    mut done: R::Mask,
) -> R {
    const MAX_STEPS: usize = 24;
    // A flat isotherm would otherwise throw the density far up the steep liquid side.
    const MAX_GROWTH: f64 = 1.6;

    for _ in 0..MAX_STEPS {
        let derivatives = model.derivatives(isotherm, density);
        let excess = derivatives.a_d.mul_add(density, density - ideal_density);
        let stiffness = derivatives.stiffness();
        let step = excess / stiffness;

        let stable = stiffness.above(0.0);
        let too_thin = stable & excess.below(0.0);
        low = R::select(too_thin, density, low);
        high = R::select(too_thin, high, density);

        let newton = (density - step).at_most(density * MAX_GROWTH);
        let usable = stable & newton.within(low, high);
        // Towards a cubic's pole the isotherm's curvature grows as Z does.
        let arrived =
            usable & step.mul_add(derivatives.a_d.at_least(0.0), step).abs().not_above(density * last_step);
        density = R::select(done, density, R::select(usable, newton, (low + high) * 0.5));
        done = done | arrived;
        if done.all() {
            break;
        }
    }
    density
}
