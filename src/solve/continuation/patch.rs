//! From the surface's derivatives in its coordinates to a state and its properties.

use super::anchor::Anchor;
use super::bridge::gas_share;
use super::jet::Jet;
use crate::math::{Lanes, Mask, Real};
use crate::models::{Eos, Number, Point};
use crate::quantity::{Property, Variable};
use crate::solve::branch::Side;
use crate::solve::sample::Phases;

/// A state as a function of the coordinates.
#[derive(Clone, Copy)]
pub struct Patch<R: Real> {
    pub temperature: R,
    pub pressure: Jet<R>,
    pub volume: Jet<R>,
    pub energy: Jet<R>,
    pub entropy: R,
    /// What the iteration steers by: the floor, the cold end of the bridge, and ln(v/v_liquid) on it. The last two are
    /// NaN where there are none.
    pub floor: Jet<R>,
    pub cold_end: Jet<R>,
    pub swelling: Jet<R>,
    /// On the bridge, its width in K and the dT/d ln p that keeps the way across it. Both are zero elsewhere.
    pub width: R,
    pub drift: R,
    /// And ln(v_gas/v_liquid).
    pub expansion: R,
    /// ∂T*/∂T: zero beyond the strip along a limit, and less than 1 in it.
    pub motion: R,
    /// The second counts only on the bridge, where it is the liquid.
    pub anchors: [Point<R>; 2],
    /// The first anchor's.
    pub share: R,
    /// Whether the first is on the liquid's side.
    pub is_liquid: R::Mask,
    pub is_exact: R::Mask,
    /// Whether the anchors are from the table, and so lack most of their fields.
    pub is_tabulated: R::Mask,
}

/// A state of the surface.
#[derive(Clone, Copy)]
pub struct Continued<R: Real> {
    pub point: Point<R>,
    /// The surface obeys no Maxwell relation, so cp does not follow from the point.
    pub cp: R,
    /// What the surface does not continue, such as viscosity, is the mean over these.
    pub anchors: [Point<R>; 2],
    share: R,
    /// Both of the anchor with the larger share.
    is_subcritical: R::Mask,
    pub is_liquid: R::Mask,
    /// Whether the state is its own anchor.
    pub is_exact: R::Mask,
    is_tabulated: R::Mask,
}

impl<R: Real> Patch<R> {
    /// In the `lanes` on the bridge, from its gas to the state this `way` across from the `liquid`.
    #[inline(always)]
    pub fn mix_with(&mut self, liquid: &Anchor<R>, way: Jet<R>, lanes: R::Mask) {
        // Of ln(v_gas/v_liquid). With less, the liquid is too soft for its end to hold up the iteration.
        const STIFF_FROM: f64 = 2.0;
        let (progress, ratio) = (way.smooth_step(), self.volume / liquid.volume);
        let expansion = ratio.ln();
        let share = gas_share(progress, expansion, ratio.value);
        let entropy = share.value.mul_add(self.entropy - liquid.point.entropy, liquid.point.entropy);
        self.expansion = R::select(lanes, expansion.value, 0.0);
        self.swelling =
            Jet::select(lanes & expansion.value.above(STIFF_FROM), progress * expansion, self.swelling);
        self.volume = Jet::select(lanes, liquid.volume.towards(self.volume, share), self.volume);
        self.energy = Jet::select(lanes, liquid.energy.towards(self.energy, share), self.energy);
        self.entropy = R::select(lanes, entropy, self.entropy);
        (self.anchors[1], self.share) = (liquid.point, R::select(lanes, share.value, 1.0));
    }

    /// A step in the coordinates that is so small that first order is exact.
    #[inline(always)]
    pub fn finish(&mut self, step: [R; 2]) {
        // T ds = du + p dv holds nearly.
        let heat = (self.energy + self.volume.times(self.pressure.value)).change(step);
        (self.temperature, self.entropy) =
            (self.temperature + step[0], self.entropy + heat / self.temperature);
        for of in [&mut self.pressure, &mut self.volume, &mut self.energy] {
            of.value = of.after(step);
        }
    }

    /// The enthalpy, or else the energy.
    #[inline(always)]
    pub fn caloric(&self, variable: Variable) -> Jet<R> {
        if variable == Variable::Enthalpy { self.energy + self.pressure * self.volume } else { self.energy }
    }

    /// The derivative by T along the isobar.
    #[inline(always)]
    pub fn isobaric_slope(&self, of: Jet<R>) -> R {
        of.by_t - of.by_ln_p * self.pressure.by_t / self.pressure.by_ln_p
    }

    #[inline(always)]
    pub fn state(&self, critical_temperature: R) -> Continued<R> {
        let (&Self { pressure, volume, energy, share, .. }, [first, second]) = (self, &self.anchors);
        let enthalpy = self.caloric(Variable::Enthalpy);
        // The changes of ln p_s with T along the isochore, and with ln ρ along the isotherm.
        let softness = -volume.by_ln_p.recip();
        let (isochoric, isothermal) = (volume.by_t * softness, volume.value * softness);
        let point = Point {
            temperature: self.temperature,
            density: volume.value.recip(),
            pressure: pressure.value,
            energy: energy.value,
            enthalpy: enthalpy.value,
            entropy: self.entropy,
            cv: energy.by_ln_p.mul_add(isochoric, energy.by_t),
            dp_dt: pressure.by_ln_p.mul_add(isochoric, pressure.by_t),
            dp_drho: pressure.by_ln_p * isothermal * volume.value,
            dh_dln_rho: enthalpy.by_ln_p * isothermal,
            ideal_cp: mean(share, first.ideal_cp, second.ideal_cp),
            residual_helmholtz: mean(share, first.residual_helmholtz, second.residual_helmholtz),
        };
        let is_subcritical =
            R::select(share.below(0.5), second.temperature, first.temperature).below(critical_temperature);
        Continued {
            point,
            cp: self.isobaric_slope(enthalpy),
            anchors: self.anchors,
            share,
            is_subcritical,
            is_liquid: (self.is_liquid | share.below(0.5)) & is_subcritical,
            is_exact: self.is_exact,
            is_tabulated: self.is_tabulated,
        }
    }
}

#[inline(always)]
fn mean<R: Real>(share: R, first: R, second: R) -> R {
    R::select(share.below(1.0), share.mul_add(first - second, second), first)
}

impl<R: Real> Continued<R> {
    /// The one with the larger share.
    #[inline(always)]
    pub fn anchor(&self) -> Point<R> {
        Point::select(self.share.below(0.5), &self.anchors[1], &self.anchors[0])
    }

    /// The mean over the anchors of several values.
    #[inline(always)]
    pub fn mean<const N: usize>(&self, of: impl Fn(&Point<R>) -> [R; N]) -> [R; N] {
        let mut means = of(&self.anchors[0]);
        if self.share.below(1.0).any() {
            for (first, second) in means.iter_mut().zip(of(&self.anchors[1])) {
                *first = mean(self.share, *first, second);
            }
        }
        means
    }

    /// A property that rests on cp; `None` for the others.
    #[inline(always)]
    pub fn property(&self, property: Property) -> Option<R> {
        let (point, cp) = (&self.point, self.cp);
        let sound_speed_squared = cp * point.cv.recip() * point.dp_drho;
        Some(match property {
            Property::Cp | Property::FrozenCp => cp,
            Property::SoundSpeed | Property::FrozenSoundSpeed => sound_speed_squared.sqrt(),
            Property::DpDrhoU => {
                sound_speed_squared - point.gruneisen() * point.pressure * point.density.recip()
            }
            Property::JouleThomsonCoefficient => -point.dh_dln_rho / (point.density * point.dp_drho * cp),
            Property::HeatCapacityRatio => cp * point.cv.recip(),
            Property::IsentropicExponent => point.density * sound_speed_squared / point.pressure,
            _ => return None,
        })
    }
}

impl<R: Number> Continued<R> {
    /// Evaluates the anchors that are from the table. Until then there is no ideal cp, fugacity or transport.
    #[inline(always)]
    pub fn complete_anchors(&mut self, eos: &Eos<R>) {
        if !self.is_tabulated.any() {
            return;
        }
        for anchor in &mut self.anchors {
            let &mut Point { temperature, density, pressure, entropy, .. } = anchor;
            let whole =
                Point { entropy, ..eos.at_density(temperature, density, false).with_pressure(pressure) };
            *anchor = Point::select(self.is_tabulated, &whole, anchor);
        }
        let [first, second] = &self.anchors;
        self.point.ideal_cp = mean(self.share, first.ideal_cp, second.ideal_cp);
        self.point.residual_helmholtz = mean(self.share, first.residual_helmholtz, second.residual_helmholtz);
    }
}

impl<R: Lanes<Mask = bool>> Continued<R> {
    /// The same in plain numbers.
    #[inline(always)]
    pub fn plain(&self) -> Continued<f64> {
        Continued {
            point: self.point.lane(0),
            cp: self.cp.lanes()[0],
            anchors: [self.anchors[0].lane(0), self.anchors[1].lane(0)],
            share: self.share.lanes()[0],
            is_subcritical: self.is_subcritical,
            is_liquid: self.is_liquid,
            is_exact: self.is_exact,
            is_tabulated: self.is_tabulated,
        }
    }
}

impl Continued<f64> {
    pub fn side(&self) -> Option<Side> {
        self.is_subcritical.then_some(if self.is_liquid { Side::Liquid } else { Side::Gas })
    }

    /// The anchors and their shares.
    pub fn parts(&self) -> Phases {
        let [gas, liquid] = self.anchors;
        Phases { gas, liquid, vapour_fraction: self.share, mole_fractions: None }
    }
}
