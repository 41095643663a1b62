//! From the Helmholtz energy to properties: the thermodynamics that all models share.

use super::helmholtz::Evaluator;
use super::ideal_gas::IdealEvaluator;
use super::{Bracket, DensitySolver, Derivatives, IdealTerms, Model, STANDARD_PRESSURE, Temperature};
use crate::math::{Dual, Lanes, Real};
use crate::quantity::{Property, Variable};

/// A number type for which every model is compiled.
pub trait Number: Real + Evaluator + IdealEvaluator {}
impl<R: Real + Evaluator + IdealEvaluator> Number for R {}

/// An equation of state: a model at a known composition and datum.
#[derive(Clone, Copy)]
pub struct Eos<'a, R> {
    pub model: &'a Model,
    /// Mole fractions, if they are not the model's own.
    pub fractions: Option<&'a [R]>,
    /// 1/M.
    pub moles_per_kg: R,
    /// Added to h and u, J/kg.
    pub enthalpy_offset: R,
    /// Added to s, J/(kg K); it includes the entropy of mixing.
    pub entropy_offset: R,
}

/// One homogeneous state, per kilogram: the least from which every property follows.
#[derive(Clone, Copy, Debug)]
pub struct Point<R> {
    pub temperature: R,
    pub density: R,
    pub pressure: R,
    pub energy: R,
    pub enthalpy: R,
    pub entropy: R,
    pub cv: R,
    /// (∂p/∂T) at constant ρ.
    pub dp_dt: R,
    /// (∂p/∂ρ) at constant T.
    pub dp_drho: R,
    /// ρ (∂h/∂ρ) at constant T. It follows from the two above, but in a thin gas they cancel.
    pub dh_dln_rho: R,
    pub ideal_cp: R,
    /// a_res/(RT).
    pub residual_helmholtz: R,
}

impl<R: Number> Eos<'_, R> {
    /// J/(kg K).
    #[inline(always)]
    pub fn gas_constant(&self) -> R {
        self.moles_per_kg * self.model.molar_gas_constant
    }

    /// The critical temperature and molar volume, roughly.
    #[inline(always)]
    pub fn pseudocritical(&self) -> (R, R) {
        let Some(fractions) = self.fractions else {
            let critical = &self.model.critical;
            return (R::splat(critical.temperature), R::splat(critical.molar_density.recip()));
        };
        let (mut temperature, mut volume) = (R::splat(0.0), R::splat(0.0));
        for (fraction, member) in fractions.iter().zip(&self.model.composition.members) {
            temperature = fraction.mul_add(member.substance.critical_temperature, temperature);
            volume = fraction.mul_add(member.substance.critical_density.recip(), volume);
        }
        (temperature, volume)
    }

    /// The residual derivatives at a mass density, and the model's density ceiling in mol/m³.
    #[inline(always)]
    pub fn residual(&self, t: &Temperature<R>, density: R) -> (Derivatives<R>, R) {
        R::at_density_kernel(&*self.model.residual).at_density(
            t,
            &(density * self.moles_per_kg),
            self.fractions,
        )
    }

    /// The equation's values, whether or not they are a stable state. Above the model's density
    /// ceiling ∂p/∂ρ is NaN. Without `with_entropy` the entropy is meaningless.
    #[inline(always)]
    pub fn at_density(&self, temperature: R, density: R, with_entropy: bool) -> Point<R> {
        let t = Temperature::new(temperature);
        let ideal = self.ideal(&t, with_entropy);
        let (residual, ceiling) = self.residual(&t, density);
        let mut point = self.assemble(&t, density, &ideal, &residual, with_entropy);
        point.dp_drho = R::select((density * self.moles_per_kg).below(ceiling), point.dp_drho, f64::NAN);
        point
    }

    /// Seeks the density within `bracket`. The caller checks the pressure that came of it.
    #[inline(always)]
    pub fn at_pressure(
        &self,
        temperature: R,
        pressure: R,
        bracket: &Bracket<R>,
        with_entropy: bool,
    ) -> Point<R>
    where
        R: DensitySolver,
    {
        let t = Temperature::new(temperature);
        let ideal = self.ideal(&t, with_entropy);
        let ideal_density = pressure * self.model.molar_gas_constant.recip() * t.inverse;
        let molar_mass = self.moles_per_kg.recip();
        let (residual, molar_density) = R::at_pressure_kernel(&*self.model.residual).at_pressure(
            &t,
            &ideal_density,
            bracket,
            self.fractions,
        );
        self.assemble(&t, molar_density * molar_mass, &ideal, &residual, with_entropy)
    }

    /// Of the ideal gas.
    #[inline(always)]
    pub fn ideal_energy_and_cv(&self, temperature: R) -> [R; 2] {
        let (ideal, r) = (self.ideal(&Temperature::new(temperature), false), self.gas_constant());
        [(r * temperature).mul_add(ideal.enthalpy - 1.0, self.enthalpy_offset), r * (ideal.cp - 1.0)]
    }

    #[inline(always)]
    pub(super) fn ideal(&self, t: &Temperature<R>, with_entropy: bool) -> IdealTerms<R> {
        R::ideal_kernel(&*self.model.ideal_gas).at_temperature(t, self.fractions, with_entropy)
    }

    #[inline(always)]
    pub(super) fn assemble(
        &self,
        t: &Temperature<R>,
        density: R,
        ideal: &IdealTerms<R>,
        residual: &Derivatives<R>,
        with_entropy: bool,
    ) -> Point<R> {
        let r = self.gas_constant();
        let rt = r * t.kelvin;
        let ideal_pressure = density * rt;
        let z = residual.a_d + 1.0;
        let energy = rt.mul_add(ideal.enthalpy - 1.0 + residual.a_t, self.enthalpy_offset);
        let mut entropy = ideal.entropy + (residual.a_t - residual.a);
        if with_entropy {
            entropy = entropy - (ideal_pressure * STANDARD_PRESSURE.recip()).ln();
        }
        Point {
            temperature: t.kelvin,
            density,
            pressure: ideal_pressure * z,
            energy,
            enthalpy: rt.mul_add(z, energy),
            entropy: r.mul_add(entropy, self.entropy_offset),
            cv: r * (ideal.cp - 1.0 - residual.a_tt),
            dp_dt: density * r * (z - residual.a_dt),
            dp_drho: rt * residual.stiffness(),
            dh_dln_rho: rt * (residual.a_d + residual.a_dd + residual.a_dt),
            ideal_cp: r * ideal.cp,
            residual_helmholtz: residual.a,
        }
    }

    /// Any property but the transport properties, the vapour fraction and the fundamental
    /// derivative, which need more than the point and are NaN here. The composition is taken
    /// to be fixed.
    #[inline(always)]
    pub fn property(&self, point: &Point<R>, property: Property) -> R {
        let &Point { temperature: t, density, pressure, cv, dp_dt, dp_drho, .. } = point;
        match property {
            Property::Temperature => t,
            Property::Pressure => pressure,
            Property::Density => density,
            Property::InternalEnergy => point.energy,
            Property::Enthalpy => point.enthalpy,
            Property::Entropy => point.entropy,
            Property::Cp | Property::FrozenCp => point.cp(),
            Property::Cv => cv,
            // Written so that the root does not wait for the division.
            Property::SoundSpeed | Property::FrozenSoundSpeed => {
                (dp_drho.mul_add(cv, point.thermal_stiffness()) * cv).sqrt() * cv.recip()
            }
            Property::CompressibilityFactor => self.compressibility(point),
            Property::DrhoDtP => -dp_dt * dp_drho.recip(),
            Property::DrhoDpT => dp_drho.recip(),
            Property::DhDpT => point.dh_dp_t(),
            Property::DpDrhoU => point.sound_speed_squared() - point.gruneisen() * pressure * density.recip(),
            Property::DpDuRho => dp_dt * cv.recip(),
            Property::MolarMass => self.moles_per_kg.recip(),
            Property::GibbsEnergy => point.enthalpy - t * point.entropy,
            Property::HelmholtzEnergy => point.energy - t * point.entropy,
            Property::Expansivity => dp_dt / (density * dp_drho),
            Property::IsothermalCompressibility => (density * dp_drho).recip(),
            Property::JouleThomsonCoefficient => -point.dh_dp_t() / point.cp(),
            Property::FugacityCoefficient => {
                let z = self.compressibility(point);
                (point.residual_helmholtz + z - 1.0).exp() / z
            }
            Property::HeatCapacityRatio => point.cp() / cv,
            Property::IsentropicExponent => density * point.sound_speed_squared() / pressure,
            Property::IdealGasCp => point.ideal_cp,
            Property::VapourFraction
            | Property::Viscosity
            | Property::Conductivity
            | Property::Prandtl
            | Property::FundamentalDerivative => R::splat(f64::NAN),
        }
    }

    #[inline(always)]
    fn compressibility(&self, point: &Point<R>) -> R {
        point.pressure / (point.density * self.gas_constant() * point.temperature)
    }
}

impl<'a> Eos<'a, f64> {
    /// The model at its own composition, with no offsets.
    pub fn of(model: &'a Model) -> Self {
        let moles_per_kg = model.composition.molar_mass().recip();
        Self { model, fractions: None, moles_per_kg, enthalpy_offset: 0.0, entropy_offset: 0.0 }
    }

    /// The same in another number type, which `fractions` must already have.
    #[inline(always)]
    pub fn lift<'b, R: Real>(&self, fractions: Option<&'b [R]>) -> Eos<'b, R>
    where
        'a: 'b,
    {
        Eos {
            model: self.model,
            fractions,
            moles_per_kg: R::splat(self.moles_per_kg),
            enthalpy_offset: R::splat(self.enthalpy_offset),
            entropy_offset: R::splat(self.entropy_offset),
        }
    }

    /// [`at_density`](Self::at_density) with entropy, compiled once for the code that is not hot.
    #[inline(never)]
    pub fn point(&self, temperature: f64, density: f64) -> Point<f64> {
        self.at_density(temperature, density, true)
    }

    /// The ideal-gas part alone.
    pub fn ideal_point(&self, temperature: f64, density: f64) -> Point<f64> {
        let t = Temperature::new(temperature);
        self.assemble(&t, density, &self.ideal(&t, true), &Derivatives::constant(0.0), true)
    }

    /// h and s of the ideal gas at the standard pressure.
    pub fn ideal_enthalpy_and_entropy(&self, temperature: f64) -> [f64; 2] {
        let ideal = self.ideal(&Temperature::new(temperature), true);
        let r = self.gas_constant();
        [r * temperature * ideal.enthalpy + self.enthalpy_offset, r * ideal.entropy + self.entropy_offset]
    }

    /// Γ = 1 + (ρ/c)(∂c/∂ρ) at constant s, from a dual number that follows the isentrope.
    pub fn fundamental_derivative(&self, point: &Point<f64>) -> f64 {
        let mut buffer = [Dual::splat(0.0); super::composition::MAX_COMPONENTS];
        let fractions = self.fractions.map(|fractions| {
            buffer.iter_mut().zip(fractions).for_each(|(dual, &fraction)| dual.value = fraction);
            &buffer[..fractions.len()]
        });
        let temperature = Dual::new(point.temperature, point.temperature * point.gruneisen());
        let density = Dual::new(point.density, point.density);
        let c_squared = self.lift(fractions).at_density(temperature, density, false).sound_speed_squared();
        1.0 + 0.5 * c_squared.slope / c_squared.value
    }
}

impl<R: Real> Point<R> {
    /// No state: every field is `value`.
    #[inline(always)]
    pub fn splat(value: R) -> Self {
        Self {
            temperature: value,
            density: value,
            pressure: value,
            energy: value,
            enthalpy: value,
            entropy: value,
            cv: value,
            dp_dt: value,
            dp_drho: value,
            dh_dln_rho: value,
            ideal_cp: value,
            residual_helmholtz: value,
        }
    }

    /// Lane by lane.
    #[inline(always)]
    pub fn select(mask: R::Mask, yes: &Self, no: &Self) -> Self {
        macro_rules! selected {
            ($($field:ident)*) => { Self { $($field: R::select(mask, yes.$field, no.$field)),* } };
        }
        selected!(temperature density pressure energy enthalpy entropy cv dp_dt dp_drho dh_dln_rho ideal_cp residual_helmholtz)
    }

    /// T (∂p/∂T)²/ρ², which separates cp from cv and c² from ∂p/∂ρ.
    #[inline(always)]
    fn thermal_stiffness(&self) -> R {
        self.temperature * (self.dp_dt * self.density.recip()).square()
    }

    #[inline(always)]
    pub fn cp(&self) -> R {
        self.thermal_stiffness().mul_add(self.dp_drho.recip(), self.cv)
    }

    /// ∂u/∂T along the isobar: cp less the work of expansion.
    #[inline(always)]
    pub fn du_dt_p(&self) -> R {
        self.cp() - self.pressure * self.dp_dt / (self.density.square() * self.dp_drho)
    }

    #[inline(always)]
    pub fn sound_speed_squared(&self) -> R {
        self.thermal_stiffness().mul_add(self.cv.recip(), self.dp_drho)
    }

    /// (∂ ln T/∂ ln ρ) at constant s.
    #[inline(always)]
    pub fn gruneisen(&self) -> R {
        self.dp_dt * self.density.recip() * self.cv.recip()
    }

    #[inline(always)]
    fn dh_dp_t(&self) -> R {
        self.dh_dln_rho * self.density.recip() * self.dp_drho.recip()
    }

    /// The point at a pressure that differs from its own only by rounding, which in a stiff liquid
    /// would show in the enthalpy.
    #[inline(always)]
    pub fn with_pressure(self, pressure: R) -> Self {
        Self { pressure, enthalpy: pressure.mul_add(self.density.recip(), self.energy), ..self }
    }

    /// Mechanically and thermally stable, and finite.
    #[inline(always)]
    pub fn is_physical(&self) -> R::Mask {
        self.dp_drho.above(0.0)
            & self.cv.above(0.0)
            & (self.dp_drho + self.cv + self.enthalpy.abs()).below(f64::MAX)
    }

    #[inline(always)]
    pub fn get(&self, variable: Variable) -> R {
        match variable {
            Variable::Temperature => self.temperature,
            Variable::Pressure => self.pressure,
            Variable::Density => self.density,
            Variable::Energy => self.energy,
            Variable::Enthalpy => self.enthalpy,
            Variable::Entropy => self.entropy,
        }
    }

    /// Sets an input, so that the caller gets back exactly what it gave.
    #[inline(always)]
    pub fn set(&mut self, variable: Variable, value: R) {
        match variable {
            Variable::Temperature => self.temperature = value,
            Variable::Pressure => self.pressure = value,
            Variable::Density => self.density = value,
            Variable::Energy => self.energy = value,
            Variable::Enthalpy => self.enthalpy = value,
            Variable::Entropy => self.entropy = value,
        }
    }

    /// The derivatives of a state variable by ln T and by ln ρ.
    #[inline(always)]
    pub fn gradient(&self, variable: Variable) -> [R; 2] {
        let &Self { temperature: t, density, pressure, cv, dp_dt, dp_drho, .. } = self;
        let volume = density.recip();
        let thermal_pressure = t * dp_dt;
        match variable {
            Variable::Temperature => [t, R::splat(0.0)],
            Variable::Pressure => [thermal_pressure, density * dp_drho],
            Variable::Density => [R::splat(0.0), density],
            Variable::Energy => [t * cv, (pressure - thermal_pressure) * volume],
            Variable::Enthalpy => [thermal_pressure.mul_add(volume, t * cv), self.dh_dln_rho],
            Variable::Entropy => [cv, -dp_dt * volume],
        }
    }
}

impl<'a, R: Lanes> Eos<'a, R> {
    /// One lane's equation, given that lane's `fractions`.
    #[inline(always)]
    pub fn lane(&self, lane: usize, fractions: &'a [f64]) -> Eos<'a, f64> {
        Eos {
            model: self.model,
            fractions: Some(fractions),
            moles_per_kg: self.moles_per_kg.lanes()[lane],
            enthalpy_offset: self.enthalpy_offset.lanes()[lane],
            entropy_offset: self.entropy_offset.lanes()[lane],
        }
    }
}

impl<R: Lanes> Point<R> {
    /// One lane's point.
    #[inline(always)]
    pub fn lane(&self, lane: usize) -> Point<f64> {
        Point {
            temperature: self.temperature.lanes()[lane],
            density: self.density.lanes()[lane],
            pressure: self.pressure.lanes()[lane],
            energy: self.energy.lanes()[lane],
            enthalpy: self.enthalpy.lanes()[lane],
            entropy: self.entropy.lanes()[lane],
            cv: self.cv.lanes()[lane],
            dp_dt: self.dp_dt.lanes()[lane],
            dp_drho: self.dp_drho.lanes()[lane],
            dh_dln_rho: self.dh_dln_rho.lanes()[lane],
            ideal_cp: self.ideal_cp.lanes()[lane],
            residual_helmholtz: self.residual_helmholtz.lanes()[lane],
        }
    }
}
