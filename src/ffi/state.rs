//! Single states.

use super::constants::aireos_status;
use super::fluid::aireos_fluid;
use super::{arguments, guard};
use crate::State;
use crate::fluid::{FIELDS, Fields};
use crate::models::MAX_COMPONENTS;

/// A state: 192 bytes. A field's index is its property number. Viscosity, conductivity and Prandtl
/// number are 0 without AIREOS_WITH_TRANSPORT.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default)]
pub struct aireos_state {
    /// K.
    pub temperature: f64,
    /// Pa.
    pub pressure: f64,
    /// kg/m3.
    pub density: f64,
    /// J/kg.
    pub internal_energy: f64,
    /// J/kg.
    pub enthalpy: f64,
    /// J/(kg K).
    pub entropy: f64,
    /// J/(kg K).
    pub cp: f64,
    /// J/(kg K).
    pub cv: f64,
    /// m/s.
    pub sound_speed: f64,
    /// Z = p/(density R T).
    pub compressibility_factor: f64,
    /// d(density)/dT at constant p, kg/(m3 K).
    pub drho_dt_p: f64,
    /// d(density)/dp at constant T, kg/(m3 Pa).
    pub drho_dp_t: f64,
    /// dh/dp at constant T, J/(kg Pa).
    pub dh_dp_t: f64,
    /// dp/d(density) at constant u, Pa m3/kg.
    pub dp_drho_u: f64,
    /// dp/du at constant density, Pa kg/J.
    pub dp_du_rho: f64,
    /// kg/mol.
    pub molar_mass: f64,
    /// Vapour fraction by mass.
    pub vapour_fraction: f64,
    /// Pa s.
    pub viscosity: f64,
    /// W/(m K).
    pub conductivity: f64,
    /// Prandtl number.
    pub prandtl: f64,
    /// 0.
    pub reserved: [f64; 3],
    /// One of AIREOS_PHASE_*; 0 after a failure.
    pub phase: i32,
    /// 0.
    pub reserved_int: i32,
}

impl aireos_state {
    /// What a failure leaves.
    pub(super) fn failed() -> Self {
        let mut state = Self::default();
        *state.fields() = [f64::NAN; FIELDS];
        state
    }

    #[inline(always)]
    fn fields(&mut self) -> &mut Fields {
        // SAFETY: the struct is `repr(C)` and starts with that many doubles.
        unsafe { &mut *std::ptr::from_mut(self).cast() }
    }
}

impl From<State> for aireos_state {
    fn from(state: State) -> Self {
        let mut converted = Self { phase: state.phase as i32, ..Self::default() };
        *converted.fields() = state.fields();
        converted
    }
}

/// The state with inputs x and y of `pair`. `flags` is 0 or AIREOS_WITH_TRANSPORT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aireos_state_at(
    fluid: *const aireos_fluid,
    pair: i32,
    x: f64,
    y: f64,
    flags: u32,
    out: *mut aireos_state,
) -> aireos_status {
    // By reference: a copy of x and y would be read in one piece, which has to wait for the last call to end.
    let status = guard(|| {
        // SAFETY: the contract of the boundary.
        let (fluid, out) = unsafe { (arguments::fluid(fluid)?, arguments::output("out", out)?) };
        let (pair, with_transport) = (arguments::pair(pair)?, arguments::with_transport(flags)?);
        let (phase, status) = fluid.fields_at(pair, x, y, with_transport, out.fields())?;
        (out.reserved, out.phase, out.reserved_int) = ([0.0; 3], phase as i32, 0);
        Ok(status)
    });
    if status < 0 && !out.is_null() {
        // SAFETY: the contract of the boundary.
        unsafe { out.write(aireos_state::failed()) };
    }
    status
}

/// One property of the state with inputs x and y of `pair`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aireos_property_at(
    fluid: *const aireos_fluid,
    pair: i32,
    x: f64,
    y: f64,
    property: i32,
    out: *mut f64,
) -> aireos_status {
    guard(move || {
        // SAFETY: the contract of the boundary.
        let out = unsafe { arguments::output("out", out)? };
        *out = f64::NAN;
        // SAFETY: the contract of the boundary.
        let fluid = unsafe { arguments::fluid(fluid)? };
        let status;
        (*out, status) = fluid.property_at(arguments::pair(pair)?, x, y, arguments::property(property)?)?;
        Ok(status)
    })
}

/// The state at a composition given for this call: a mass fraction for each component that the
/// fluid lists, in its order. Fractions down to -0.01 count as zero, and a sum from 0.95 to 1.05 is
/// rescaled to 1; others are refused, unless range=clamp. `partial_enthalpies` is NULL, or receives
/// each component's, in J/kg.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aireos_mixture_state_at(
    fluid: *const aireos_fluid,
    pair: i32,
    x: f64,
    y: f64,
    n_components: usize,
    mass_fractions: *const f64,
    flags: u32,
    out: *mut aireos_state,
    partial_enthalpies: *mut f64,
) -> aireos_status {
    let status = guard(move || {
        // SAFETY: the contract of the boundary.
        let (fluid, out) = unsafe { (arguments::fluid(fluid)?, arguments::output("out", out)?) };
        let count = fluid.check_count("n_components", n_components)?;
        // SAFETY: the contract of the boundary.
        let fractions = unsafe { arguments::array("mass_fractions", mass_fractions, count)? };
        let (pair, with_transport) = (arguments::pair(pair)?, arguments::with_transport(flags)?);

        // On the stack first: the caller may want them where the fractions are.
        let mut enthalpies = [0.0; MAX_COMPONENTS];
        let wanted = (!partial_enthalpies.is_null()).then_some(&mut enthalpies[..count]);
        let state = fluid.mixture_state((pair, x, y), fractions, with_transport, wanted)?;
        *out = state.into();
        if !partial_enthalpies.is_null() {
            // SAFETY: the contract of the boundary.
            unsafe { partial_enthalpies.copy_from_nonoverlapping(enthalpies.as_ptr(), count) };
        }
        Ok(state.status)
    });
    if status < 0 {
        // SAFETY: the contract of the boundary. A count beyond any fluid's is not trusted.
        unsafe {
            arguments::blank(
                partial_enthalpies,
                if n_components <= MAX_COMPONENTS { n_components } else { 0 },
            );
            out.as_mut().into_iter().for_each(|out| *out = aireos_state::failed());
        }
    }
    status
}
