//! The names and numbers of properties, input pairs and phases.

use std::ffi::CStr;

macro_rules! properties {
    ($($(#[$doc:meta])* $variant:ident = $number:literal, $name:literal, $unit:literal;)*) => {
        /// A property of a state. The numbers are those of the C header.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[repr(i32)]
        #[non_exhaustive]
        pub enum Property {
            $($(#[$doc])* $variant = $number,)*
        }

        impl Property {
            /// Every property, by number.
            pub const ALL: &'static [Self] = &[$(Self::$variant),*];

            /// The property with this number in the C header.
            #[inline]
            pub fn from_number(number: i32) -> Option<Self> {
                match number {
                    $($number => Some(Self::$variant),)*
                    _ => None,
                }
            }

            pub(crate) fn c_name(self) -> &'static CStr {
                match self {
                    $(Self::$variant => $name,)*
                }
            }

            /// The SI unit; empty for a pure number.
            pub fn unit(self) -> &'static str {
                match self {
                    $(Self::$variant => $unit,)*
                }
            }
        }
    };
}

properties! {
    /// T.
    Temperature = 0, c"temperature", "K";
    /// p, absolute.
    Pressure = 1, c"pressure", "Pa";
    /// ρ.
    Density = 2, c"density", "kg/m3";
    /// u.
    InternalEnergy = 3, c"internal_energy", "J/kg";
    /// h.
    Enthalpy = 4, c"enthalpy", "J/kg";
    /// s.
    Entropy = 5, c"entropy", "J/(kg K)";
    /// Heat capacity at constant pressure.
    Cp = 6, c"cp", "J/(kg K)";
    /// Heat capacity at constant volume.
    Cv = 7, c"cv", "J/(kg K)";
    /// c.
    SoundSpeed = 8, c"sound_speed", "m/s";
    /// Z = p/(ρRT).
    CompressibilityFactor = 9, c"compressibility_factor", "";
    /// (∂ρ/∂T) at constant p.
    DrhoDtP = 10, c"drho_dt_p", "kg/(m3 K)";
    /// (∂ρ/∂p) at constant T.
    DrhoDpT = 11, c"drho_dp_t", "kg/(m3 Pa)";
    /// (∂h/∂p) at constant T.
    DhDpT = 12, c"dh_dp_t", "J/(kg Pa)";
    /// (∂p/∂ρ) at constant u.
    DpDrhoU = 13, c"dp_drho_u", "Pa m3/kg";
    /// (∂p/∂u) at constant ρ.
    DpDuRho = 14, c"dp_du_rho", "Pa kg/J";
    /// M.
    MolarMass = 15, c"molar_mass", "kg/mol";
    /// By mass: 1 for a gas or a supercritical fluid, 0 for a liquid.
    VapourFraction = 16, c"vapour_fraction", "";
    /// Dynamic viscosity.
    Viscosity = 17, c"viscosity", "Pa s";
    /// Thermal conductivity.
    Conductivity = 18, c"conductivity", "W/(m K)";
    /// Viscosity times cp over conductivity.
    Prandtl = 19, c"prandtl", "";
    /// g = h − Ts.
    GibbsEnergy = 32, c"gibbs_energy", "J/kg";
    /// a = u − Ts.
    HelmholtzEnergy = 33, c"helmholtz_energy", "J/kg";
    /// −(∂ρ/∂T)/ρ at constant p.
    Expansivity = 34, c"expansivity", "1/K";
    /// (∂ρ/∂p)/ρ at constant T.
    IsothermalCompressibility = 35, c"isothermal_compressibility", "1/Pa";
    /// (∂T/∂p) at constant h.
    JouleThomsonCoefficient = 36, c"joule_thomson_coefficient", "K/Pa";
    /// f/p of the fluid as a whole.
    FugacityCoefficient = 37, c"fugacity_coefficient", "";
    /// cp/cv.
    HeatCapacityRatio = 38, c"heat_capacity_ratio", "";
    /// ρc²/p.
    IsentropicExponent = 39, c"isentropic_exponent", "";
    /// Γ = 1 + (ρ/c)(∂c/∂ρ) at constant s.
    FundamentalDerivative = 40, c"fundamental_derivative", "";
    /// cp of the ideal gas at the same temperature.
    IdealGasCp = 41, c"ideal_gas_cp", "J/(kg K)";
    /// cp while the composition is held. Only in `equilibrium-air` is it not [`Cp`](Self::Cp).
    FrozenCp = 42, c"frozen_cp", "J/(kg K)";
    /// c while the composition is held. Likewise.
    FrozenSoundSpeed = 43, c"frozen_sound_speed", "m/s";
}

impl Property {
    /// The name of the state's field, such as `sound_speed`.
    pub fn name(self) -> &'static str {
        self.c_name().to_str().unwrap_or_default()
    }

    /// Whether a reacting gas needs its composition for it.
    #[inline(always)]
    pub(crate) fn needs_species(self) -> bool {
        matches!(self, Self::MolarMass | Self::FrozenCp | Self::FrozenSoundSpeed)
    }

    /// Where it stands in [`ALL`](Self::ALL). The numbers have one gap, after the fields of a state.
    #[inline]
    pub(crate) fn place(self) -> usize {
        const GAP: usize = Property::GibbsEnergy as usize - Property::Prandtl as usize - 1;
        if self as usize > Self::Prandtl as usize { self as usize - GAP } else { self as usize }
    }

    #[inline]
    pub(crate) fn is_transport(self) -> bool {
        matches!(self, Self::Viscosity | Self::Conductivity | Self::Prandtl)
    }
}

/// The two inputs that fix a state, in the order x, y. The numbers are those of the C header.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(i32)]
#[non_exhaustive]
pub enum Pair {
    /// Temperature and pressure.
    TP = 1,
    /// Temperature and density.
    TRho = 2,
    /// Density and internal energy.
    RhoU = 3,
    /// Density and pressure.
    RhoP = 4,
    /// Pressure and enthalpy.
    PH = 5,
    /// Pressure and entropy.
    PS = 6,
    /// Enthalpy and entropy.
    HS = 7,
    /// Density and enthalpy.
    RhoH = 8,
    /// Density and entropy.
    RhoS = 9,
    /// Pressure and internal energy.
    PU = 10,
    /// Temperature and entropy. Of several states, the least dense is meant.
    TS = 11,
    /// Temperature and enthalpy. Of several states, the least dense is meant.
    TH = 12,
    /// Temperature and vapour fraction by mass.
    TQ = 13,
    /// Pressure and vapour fraction by mass.
    PQ = 14,
}

impl Pair {
    /// Every pair, by number.
    pub const ALL: &'static [Self] = {
        use Pair::*;
        &[TP, TRho, RhoU, RhoP, PH, PS, HS, RhoH, RhoS, PU, TS, TH, TQ, PQ]
    };

    /// The pair with this number in the C header.
    #[inline]
    pub fn from_number(number: i32) -> Option<Self> {
        Self::ALL.get((number as usize).wrapping_sub(1)).copied()
    }

    /// The properties x and y.
    #[inline]
    pub fn inputs(self) -> [Property; 2] {
        match self.variables() {
            (first, Some(second)) => [first.property(), second.property()],
            (first, None) => [first.property(), Property::VapourFraction],
        }
    }

    /// Whether `range=continue` extends it beyond the equation.
    pub(crate) fn is_continued(self) -> bool {
        use Pair::*;
        match self {
            TP | PH | PU | RhoU => true,
            TRho | RhoP | PS | HS | RhoH | RhoS | TS | TH | TQ | PQ => false,
        }
    }

    /// x, and y unless that is the vapour fraction.
    #[inline(always)]
    pub(crate) fn variables(self) -> (Variable, Option<Variable>) {
        use Variable::*;
        match self {
            Self::TP => (Temperature, Some(Pressure)),
            Self::TRho => (Temperature, Some(Density)),
            Self::RhoU => (Density, Some(Energy)),
            Self::RhoP => (Density, Some(Pressure)),
            Self::PH => (Pressure, Some(Enthalpy)),
            Self::PS => (Pressure, Some(Entropy)),
            Self::HS => (Enthalpy, Some(Entropy)),
            Self::RhoH => (Density, Some(Enthalpy)),
            Self::RhoS => (Density, Some(Entropy)),
            Self::PU => (Pressure, Some(Energy)),
            Self::TS => (Temperature, Some(Entropy)),
            Self::TH => (Temperature, Some(Enthalpy)),
            Self::TQ => (Temperature, None),
            Self::PQ => (Pressure, None),
        }
    }
}

/// A state variable: one of the properties of which two fix a single phase.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Variable {
    Temperature,
    Pressure,
    Density,
    Energy,
    Enthalpy,
    Entropy,
}

impl Variable {
    #[inline(always)]
    pub fn property(self) -> Property {
        match self {
            Self::Temperature => Property::Temperature,
            Self::Pressure => Property::Pressure,
            Self::Density => Property::Density,
            Self::Energy => Property::InternalEnergy,
            Self::Enthalpy => Property::Enthalpy,
            Self::Entropy => Property::Entropy,
        }
    }
}

/// The phase of a state. The numbers are those of the C header.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(i32)]
#[non_exhaustive]
pub enum Phase {
    /// A vapour, or any state above the critical temperature and below the critical pressure.
    Gas = 1,
    /// The dense phase below the critical temperature, at any pressure.
    Liquid = 2,
    /// Above both the critical temperature and the critical pressure.
    Supercritical = 3,
    /// Liquid and vapour in equilibrium; only with `phase=equilibrium`, or from a vapour fraction.
    TwoPhase = 4,
}

impl Phase {
    /// `gas`, `liquid`, `supercritical` or `two-phase`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Gas => "gas",
            Self::Liquid => "liquid",
            Self::Supercritical => "supercritical",
            Self::TwoPhase => "two-phase",
        }
    }
}
