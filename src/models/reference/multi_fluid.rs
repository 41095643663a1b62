//! The multi-fluid model: every component's equation at the mixture's τ and δ, plus a departure
//! function for some pairs. A pure fluid is the mixture of one component.
//!
//! α = Σ xᵢ αᵢ(τ, δ) + Σ xᵢxⱼ Fᵢⱼ αᵢⱼ(τ, δ), with τ = T_red(x)/T and δ = ρ v_red(x). The components'
//! equations and the distinct departure functions are its parts, each with a weight.

use super::components::Components;
use super::pairs::{Cross, Pair};
use super::surface::{FEW_MONOMIALS, FEW_POWERS, Isotherm, MANY_POWERS, Surface};
use super::term_list::TermList;
use crate::data::reference::Terms;
use crate::error::{Error, Result, Status};
use crate::math::Real;
use crate::models::terms::virial_start;
use crate::models::{
    AnyExpand, AnyResidual, CompositionDerivatives, Derivatives, Gradient, Residual, Temperature,
};

/// Keeps a pair's share of the reducing functions at zero, not 0/0, where both are absent.
const TRACE: f64 = 1e-100;

/// Clearing unused room takes time, so the kernel is compiled in two sizes. This one holds any pure
/// fluid, humid air and flue gas.
type Small = Kernel<FEW_MONOMIALS, FEW_POWERS, 10>;
/// This one holds all of GERG-2008 with the noble gases.
type Large = Kernel<192, MANY_POWERS, MAX_PARTS>;
const MAX_PARTS: usize = 48;

struct Interaction {
    members: [usize; 2],
    reducing: [Cross; 2],
    /// F, and the part that is its departure function.
    departure: Option<(f64, usize)>,
}

/// What the mixture has at one composition.
#[derive(Clone, Copy)]
struct Reducing<R> {
    temperature: R,
    volume: R,
    /// The components' highest δ, averaged by mole.
    max_delta: R,
}

pub struct MultiFluid {
    /// The fluid's own composition, mixed once.
    own: Surface,
    own_reducing: Reducing<f64>,
    own_ln_temperature: f64,
    /// Each part, with its weight there.
    own_parts: Vec<(f64, &'static Terms)>,
    /// Every listed component, for a composition that comes with the call.
    listed: Surface,
    rule: MixingFunctions,
    /// Each part alone, for the derivatives by composition.
    parts: Vec<Surface>,
}

/// How the weights and the reducing values depend on the composition.
struct MixingFunctions {
    pure: Vec<Reducing<f64>>,
    interactions: Vec<Interaction>,
}

impl MixingFunctions {
    /// `weights`, which are zero, get xᵢ for each component and Σ xᵢxⱼFᵢⱼ for each departure function.
    #[inline(always)]
    fn mix<R: Real>(&self, fractions: &[R], weights: &mut [R]) -> Reducing<R> {
        let ([mut temperature, mut volume], mut max_delta) = ([R::splat(0.0); 2], R::splat(0.0));
        for ((pure, &x), weight) in self.pure.iter().zip(fractions).zip(&mut *weights) {
            temperature = x.square().mul_add(pure.temperature, temperature);
            volume = x.square().mul_add(pure.volume, volume);
            max_delta = x.mul_add(pure.max_delta, max_delta);
            *weight = x;
        }
        for pair in &self.interactions {
            let (x_i, x_j) = (fractions[pair.members[0]], fractions[pair.members[1]]);
            let product = x_i * x_j;
            for (sum, cross) in [&mut temperature, &mut volume].into_iter().zip(&pair.reducing) {
                let skewed = match cross.asymmetry {
                    1.0 => product,
                    asymmetry => product * ((x_i + x_j) / x_i.mul_add(asymmetry, x_j + TRACE)),
                };
                *sum = skewed.mul_add(cross.amplitude, *sum);
            }
            if let Some((factor, part)) = pair.departure {
                weights[part] = product.mul_add(factor, weights[part]);
            }
        }
        Reducing { temperature, volume, max_delta }
    }
}

impl MultiFluid {
    pub fn new(components: &Components, pairs: &[Pair]) -> Self {
        let mut parts: Vec<_> =
            components.all().iter().map(|(_, equation)| (1.0, &equation.residual)).collect();
        let interactions = pairs.iter().map(|pair| {
            let departure = pair.departure.map(|(factor, terms)| {
                let known = parts.iter().position(|part| std::ptr::eq(part.1, terms));
                parts.extend(known.is_none().then_some((1.0, terms)));
                (factor, known.unwrap_or(parts.len() - 1))
            });
            Interaction { members: pair.members, reducing: pair.reducing, departure }
        });
        let pure = components.all().iter().map(|(_, equation)| Reducing {
            temperature: equation.reducing_temperature,
            volume: equation.reducing_density.recip(),
            max_delta: equation.max_delta,
        });
        let rule = MixingFunctions { pure: pure.collect(), interactions: interactions.collect() };

        let fractions: Vec<_> = components.all().iter().map(|component| component.0).collect();
        let mut weights = vec![0.0; parts.len()];
        let own_reducing = rule.mix(&fractions, &mut weights);
        let own: Vec<_> = parts.iter().zip(weights).map(|(part, weight)| (weight, part.1)).collect();
        Self {
            own: Surface::new(&own),
            own_reducing,
            own_ln_temperature: own_reducing.temperature.ln(),
            own_parts: own,
            listed: Surface::new(&parts),
            rule,
            parts: parts.iter().map(|&part| Surface::new(&[part])).collect(),
        }
    }

    /// T_red and v_red of the fluid's own composition.
    pub fn reducing(&self) -> [f64; 2] {
        [self.own_reducing.temperature, self.own_reducing.volume]
    }

    /// The fluid's own composition, with third derivatives.
    pub fn expansion(&self) -> Box<dyn AnyExpand> {
        let Reducing { temperature, volume, max_delta } = self.own_reducing;
        TermList::new(&self.own_parts, [temperature, volume], max_delta).into_kernel()
    }

    /// The smaller kernel that has room for every term.
    pub fn into_kernel(self) -> Result<Box<dyn AnyResidual>> {
        if Small::holds(&self) {
            return Ok(Box::<Small>::new(Kernel(self)));
        }
        if Large::holds(&self) {
            return Ok(Box::<Large>::new(Kernel(self)));
        }
        let message = "these components have more terms together than there is room for: list fewer";
        Err(Error::setup(Status::Unsupported, message))
    }

    #[inline(always)]
    fn surface(&self, is_own: bool) -> &Surface {
        if is_own { &self.own } else { &self.listed }
    }
}

impl CompositionDerivatives for MultiFluid {
    fn gradient(
        &self,
        t: &Temperature<f64>,
        molar_density: f64,
        fractions: &[f64],
        with: &mut dyn FnMut(Gradient),
    ) -> Derivatives<f64> {
        let mut weights = [0.0; MAX_PARTS];
        let reducing @ Reducing { temperature, volume, .. } = self.rule.mix(fractions, &mut weights);
        let (tau, ln_tau, delta) = (temperature * t.inverse, temperature.ln() - t.ln, molar_density * volume);
        let (mut isotherm, mut total) = (Isotherm::blank(), Derivatives::constant(0.0));
        let mut parts = [total; MAX_PARTS];
        for ((part, weight), alone) in self.parts.iter().zip(weights).zip(&mut parts) {
            part.fill::<f64, FEW_MONOMIALS, FEW_POWERS>(&mut isotherm, tau, ln_tau, None);
            *alone = part.derivatives(&isotherm, delta);
            total = total.plus(alone.times(weight));
        }
        with(&|fractions, gradient| {
            self.rule.gradient(&parts[..self.parts.len()], reducing, fractions, gradient)
        });
        total
    }
}

impl MixingFunctions {
    /// A fraction acts through the parts' weights, and through τ and δ. The `parts` were evaluated with
    /// the reducing values `near`.
    fn gradient(
        &self,
        parts: &[Derivatives<f64>],
        near: Reducing<f64>,
        fractions: &[f64],
        gradient: &mut [[f64; 3]],
    ) {
        let mut weights = [0.0; MAX_PARTS];
        let Reducing { temperature, volume, .. } = self.mix(fractions, &mut weights);
        let (by_tau, by_delta) =
            ((temperature - near.temperature) / temperature, (volume - near.volume) / volume);
        let (mut total, mut values) = (Derivatives::constant(0.0), [[0.0; 3]; MAX_PARTS]);
        for ((part, weight), values) in parts.iter().zip(weights).zip(&mut values) {
            let moved = Derivatives {
                a: part.a + (part.a_t * by_tau + part.a_d * by_delta),
                a_d: part.a_d + (part.a_dt * by_tau + (part.a_d + part.a_dd) * by_delta),
                a_t: part.a_t + ((part.a_t + part.a_tt) * by_tau + part.a_dt * by_delta),
                ..*part
            };
            (total, *values) = (total.plus(moved.times(weight)), [moved.a, moved.a_d, moved.a_t]);
        }

        // The derivatives of the three by T_red and by v_red.
        let by_reducing = [
            [total.a_t, total.a_dt, total.a_t + total.a_tt].map(|slope| slope / temperature),
            [total.a_d, total.a_d + total.a_dd, total.a_dt].map(|slope| slope / volume),
        ];
        let add = |sum: &mut [f64; 3], factor: f64, terms: &[f64; 3]| {
            sum.iter_mut().zip(terms).for_each(|(sum, term)| *sum += factor * term);
        };
        for (i, (pure, x)) in self.pure.iter().zip(fractions).enumerate() {
            gradient[i] = values[i];
            add(&mut gradient[i], 2.0 * x * pure.temperature, &by_reducing[0]);
            add(&mut gradient[i], 2.0 * x * pure.volume, &by_reducing[1]);
        }
        for &Interaction { members: [i, j], reducing, departure } in &self.interactions {
            let (x_i, x_j) = (fractions[i], fractions[j]);
            for (Cross { amplitude, asymmetry }, slopes) in reducing.into_iter().zip(&by_reducing) {
                let inverse = (asymmetry * x_i + x_j + TRACE).recip();
                let (skew, product) = ((x_i + x_j) * inverse, x_i * inverse * x_j);
                add(&mut gradient[i], amplitude * (x_j * skew + product * (1.0 - asymmetry * skew)), slopes);
                add(&mut gradient[j], amplitude * (x_i * skew + product * (1.0 - skew)), slopes);
            }
            if let Some((factor, part)) = departure {
                add(&mut gradient[i], factor * x_j, &values[part]);
                add(&mut gradient[j], factor * x_i, &values[part]);
            }
        }
    }
}

/// The model, with room on the stack for this many monomials, powers of τ and parts.
struct Kernel<const MONOMIALS: usize, const POWERS: usize, const PARTS: usize>(MultiFluid);

impl<const MONOMIALS: usize, const POWERS: usize, const PARTS: usize> Kernel<MONOMIALS, POWERS, PARTS> {
    fn holds(model: &MultiFluid) -> bool {
        model.parts.len() <= PARTS
            && model.parts.iter().all(|part| part.fits(FEW_MONOMIALS, FEW_POWERS))
            && model.own.fits(MONOMIALS, POWERS)
            && model.listed.fits(MONOMIALS, POWERS)
    }
}

pub struct MixedIsotherm<R: Real, const MONOMIALS: usize> {
    terms: Isotherm<R, MONOMIALS>,
    reducing_volume: R,
    max_delta: R,
    is_own: bool,
}

impl<const MONOMIALS: usize, const POWERS: usize, const PARTS: usize> Residual
    for Kernel<MONOMIALS, POWERS, PARTS>
{
    type Isotherm<R: Real> = MixedIsotherm<R, MONOMIALS>;

    #[inline(always)]
    fn isotherm<R: Real>(&self, t: &Temperature<R>, fractions: Option<&[R]>) -> Self::Isotherm<R> {
        let (model, own) = (&self.0, self.0.own_reducing);
        let mut reducing = Reducing {
            temperature: R::splat(own.temperature),
            volume: R::splat(own.volume),
            max_delta: R::splat(own.max_delta),
        };
        let mut ln_reducing = R::splat(model.own_ln_temperature);
        let mut buffer;
        let mut weights = None;
        if let Some(fractions) = fractions {
            buffer = [R::splat(0.0); PARTS];
            reducing = model.rule.mix(fractions, &mut buffer);
            ln_reducing = reducing.temperature.ln();
            weights = Some(&buffer[..]);
        }
        let (is_own, Reducing { temperature, volume, max_delta }) = (fractions.is_none(), reducing);
        let mut isotherm =
            MixedIsotherm { terms: Isotherm::blank(), reducing_volume: volume, max_delta, is_own };
        let (tau, ln_tau) = (temperature * t.inverse, ln_reducing - t.ln);
        model.surface(is_own).fill::<R, MONOMIALS, POWERS>(&mut isotherm.terms, tau, ln_tau, weights);
        isotherm
    }

    #[inline(always)]
    fn derivatives<R: Real>(&self, isotherm: &Self::Isotherm<R>, molar_density: R) -> Derivatives<R> {
        self.0.surface(isotherm.is_own).derivatives(&isotherm.terms, molar_density * isotherm.reducing_volume)
    }

    #[inline(always)]
    fn max_density<R: Real>(&self, isotherm: &Self::Isotherm<R>) -> R {
        isotherm.reducing_volume.recip() * isotherm.max_delta
    }

    #[inline(always)]
    fn first_density<R: Real>(&self, isotherm: &Self::Isotherm<R>, ideal_density: R) -> R {
        let [b, c] = self.0.surface(isotherm.is_own).rough_virial(&isotherm.terms);
        virial_start(b, c, ideal_density * isotherm.reducing_volume) * isotherm.reducing_volume.recip()
    }

    fn is_quicker_expanded(&self) -> bool {
        true
    }

    fn is_separable(&self) -> bool {
        self.0.own_parts.iter().all(|(weight, terms)| *weight == 0.0 || terms.non_analytic.is_empty())
    }

    fn composition_derivatives(&self) -> Option<&dyn CompositionDerivatives> {
        Some(&self.0)
    }
}
