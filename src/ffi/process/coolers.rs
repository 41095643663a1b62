//! A compressor whose coolers drain water.

use super::{aireos_process, efficiency_of, run};
use crate::ffi::arguments;
use crate::ffi::constants::aireos_status;
use crate::ffi::fluid::aireos_fluid;
use crate::process::{Cooler, MOST_STAGES};
use crate::{Error, Fluid};

/// A cooler after a compressor stage: 64 bytes. Heat and condensate are for each kg that enters the
/// first stage.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default)]
pub struct aireos_cooler {
    /// K, as the gas leaves the stage.
    pub inlet_temperature: f64,
    /// Pa.
    pub inlet_pressure: f64,
    /// K.
    pub outlet_temperature: f64,
    /// Pa.
    pub outlet_pressure: f64,
    /// J/kg into the gas, the heat of condensation included.
    pub heat: f64,
    /// kg/kg of water that is drained.
    pub condensate: f64,
    /// kg of water for each kg of dry gas that goes on.
    pub humidity_ratio: f64,
    /// 0.
    pub reserved: [f64; 1],
}

impl aireos_cooler {
    const FAILED: Self = Self {
        inlet_temperature: f64::NAN,
        inlet_pressure: f64::NAN,
        outlet_temperature: f64::NAN,
        outlet_pressure: f64::NAN,
        heat: f64::NAN,
        condensate: f64::NAN,
        humidity_ratio: f64::NAN,
        reserved: [0.0],
    };

    fn of(found: &Cooler) -> Self {
        Self {
            inlet_temperature: found.inlet_temperature,
            inlet_pressure: found.inlet_pressure,
            outlet_temperature: found.outlet_temperature,
            outlet_pressure: found.outlet_pressure,
            heat: found.heat,
            condensate: found.condensate,
            humidity_ratio: found.humidity_ratio,
            reserved: [0.0],
        }
    }
}

/// aireos_compress_in_stages with drains: the water that condenses in a cooler leaves, and the drier
/// gas goes on. `n_coolers` is `stages` - 1, or `stages` if there is an aftercooler, and `coolers`
/// receives each. Work and heat are for each kg that enters; the end is the gas that leaves.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aireos_compress_with_coolers(
    fluid: *const aireos_fluid,
    pair: i32,
    x: f64,
    y: f64,
    end_pressure: f64,
    efficiency_kind: i32,
    efficiency: f64,
    stages: i32,
    cooler_temperature: f64,
    cooler_pressure_loss: f64,
    n_coolers: usize,
    coolers: *mut aireos_cooler,
    out: *mut aireos_process,
) -> aireos_status {
    let mut found = [Cooler::default(); MOST_STAGES];
    let process = |fluid: &Fluid, pair| {
        let efficiency = efficiency_of(efficiency_kind, efficiency)?;
        let too_many = || Error::argument("n_coolers", n_coolers as f64, "", "must be at most 100");
        let found = found.get_mut(..n_coolers).ok_or_else(too_many)?;
        if coolers.is_null() && n_coolers > 0 {
            return Err(arguments::null("coolers"));
        }
        let (cooled, loss) = (cooler_temperature, cooler_pressure_loss);
        fluid.compress_with_coolers(pair, x, y, end_pressure, efficiency, stages, cooled, loss, found)
    };
    // SAFETY: the contract of the boundary.
    let status = unsafe { run(fluid, pair, out, process) };
    // A count beyond any compressor's is not trusted.
    for (k, cooler) in found.get(..n_coolers).filter(|_| !coolers.is_null()).into_iter().flatten().enumerate()
    {
        let cooler = if status < 0 { aireos_cooler::FAILED } else { aireos_cooler::of(cooler) };
        // SAFETY: the contract of the boundary; k is less than `n_coolers`.
        unsafe { coolers.add(k).write(cooler) };
    }
    status
}
