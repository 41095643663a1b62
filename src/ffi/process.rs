//! Processes. Each starts at the state with inputs x and y of `pair`.

pub mod coolers;

use super::constants::aireos_status;
use super::fluid::aireos_fluid;
use super::state::aireos_state;
use super::{arguments, guard};
use crate::process::{Efficiencies, Efficiency, Path, Process, Speed};
use crate::{Error, Fluid, Pair, Result, Status};

/// Closed path: constant temperature.
pub const AIREOS_PATH_ISOTHERMAL: i32 = 1;
/// Closed path: constant pressure.
pub const AIREOS_PATH_ISOBARIC: i32 = 2;
/// Closed path: constant volume.
pub const AIREOS_PATH_ISOCHORIC: i32 = 3;
/// Closed path: constant entropy.
pub const AIREOS_PATH_ADIABATIC: i32 = 4;
/// Closed path: constant p v^exponent.
pub const AIREOS_PATH_POLYTROPIC: i32 = 5;

/// Kind of efficiency: against the isentrope to the same pressure.
pub const AIREOS_EFFICIENCY_ISENTROPIC: i32 = 1;
/// Kind of efficiency: that of every infinitesimal step of the path.
pub const AIREOS_EFFICIENCY_POLYTROPIC: i32 = 2;

/// Kind of speed: m/s.
pub const AIREOS_SPEED_VELOCITY: i32 = 1;
/// Kind of speed: velocity over the sound speed of the static state.
pub const AIREOS_SPEED_MACH: i32 = 2;

/// A change from one state to another: 512 bytes. What a process does not have is 0.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default)]
pub struct aireos_process {
    /// The state that the caller gave, without transport properties.
    pub start: aireos_state,
    /// The state reached, without transport properties.
    pub end: aireos_state,
    /// J/kg into the gas: piston work on a closed path, shaft work in a machine.
    pub work: f64,
    /// J/kg into the gas.
    pub heat: f64,
    /// J/kg, end less start.
    pub internal_energy_change: f64,
    /// J/kg, end less start.
    pub enthalpy_change: f64,
    /// J/(kg K), end less start.
    pub entropy_change: f64,
    /// m/s.
    pub start_velocity: f64,
    /// m/s.
    pub end_velocity: f64,
    /// kg/(m2 s): density times velocity at the end.
    pub mass_flux: f64,
    /// 0.
    pub reserved: [f64; 8],
}

/// The efficiencies of an adiabatic machine, as fractions: 32 bytes.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default)]
pub struct aireos_efficiency {
    /// Against the isentrope to the same pressure.
    pub isentropic: f64,
    /// That of every infinitesimal step of the path.
    pub polytropic: f64,
    /// 0.
    pub reserved: [f64; 2],
}

/// A C struct that receives a result.
trait Outcome: Sized {
    type Found;

    fn of(found: Self::Found) -> (Self, Status);
    fn failed() -> Self;
}

impl Outcome for aireos_process {
    type Found = Process;

    fn of(found: Process) -> (Self, Status) {
        let process = Self {
            start: found.start.into(),
            end: found.end.into(),
            work: found.work,
            heat: found.heat,
            internal_energy_change: found.internal_energy_change,
            enthalpy_change: found.enthalpy_change,
            entropy_change: found.entropy_change,
            start_velocity: found.start_velocity,
            end_velocity: found.end_velocity,
            mass_flux: found.mass_flux,
            reserved: [0.0; 8],
        };
        (process, found.status)
    }

    fn failed() -> Self {
        Self {
            start: aireos_state::failed(),
            end: aireos_state::failed(),
            work: f64::NAN,
            heat: f64::NAN,
            internal_energy_change: f64::NAN,
            enthalpy_change: f64::NAN,
            entropy_change: f64::NAN,
            start_velocity: f64::NAN,
            end_velocity: f64::NAN,
            mass_flux: f64::NAN,
            reserved: [0.0; 8],
        }
    }
}

impl Outcome for aireos_efficiency {
    type Found = Efficiencies;

    fn of(Efficiencies { isentropic, polytropic, status }: Efficiencies) -> (Self, Status) {
        (Self { isentropic, polytropic, reserved: [0.0; 2] }, status)
    }

    fn failed() -> Self {
        Self { isentropic: f64::NAN, polytropic: f64::NAN, reserved: [0.0; 2] }
    }
}

/// What every entry point here does around its process.
///
/// # Safety
/// `fluid` is NULL or a live handle, and `out` is NULL or valid for writing.
unsafe fn run<T: Outcome>(
    fluid: *const aireos_fluid,
    pair: i32,
    out: *mut T,
    process: impl FnOnce(&Fluid, Pair) -> Result<T::Found>,
) -> aireos_status {
    guard(move || {
        // SAFETY: the caller's promise.
        let out = unsafe { arguments::output("out", out)? };
        *out = T::failed();
        // SAFETY: the caller's promise.
        let fluid = unsafe { arguments::fluid(fluid)? };
        let status;
        (*out, status) = T::of(process(fluid, arguments::pair(pair)?)?);
        Ok(status)
    })
}

fn path_of(path: i32, exponent: f64) -> Result<Path> {
    match path {
        AIREOS_PATH_ISOTHERMAL => Ok(Path::Isothermal),
        AIREOS_PATH_ISOBARIC => Ok(Path::Isobaric),
        AIREOS_PATH_ISOCHORIC => Ok(Path::Isochoric),
        AIREOS_PATH_ADIABATIC => Ok(Path::Adiabatic),
        AIREOS_PATH_POLYTROPIC => Ok(Path::Polytropic(exponent)),
        _ => Err(Error::argument("path", path.into(), "", "must be one of AIREOS_PATH_*")),
    }
}

fn efficiency_of(kind: i32, efficiency: f64) -> Result<Efficiency> {
    match kind {
        AIREOS_EFFICIENCY_ISENTROPIC => Ok(Efficiency::Isentropic(efficiency)),
        AIREOS_EFFICIENCY_POLYTROPIC => Ok(Efficiency::Polytropic(efficiency)),
        _ => Err(Error::argument("efficiency_kind", kind.into(), "", "must be one of AIREOS_EFFICIENCY_*")),
    }
}

fn speed_of(kind: i32, speed: f64) -> Result<Speed> {
    match kind {
        AIREOS_SPEED_VELOCITY => Ok(Speed::Velocity(speed)),
        AIREOS_SPEED_MACH => Ok(Speed::Mach(speed)),
        _ => Err(Error::argument("speed_kind", kind.into(), "", "must be one of AIREOS_SPEED_*")),
    }
}

/// A closed system follows `path` until `end_property` (AIREOS_TEMPERATURE, AIREOS_PRESSURE or
/// AIREOS_DENSITY) has `end_value`. Only AIREOS_PATH_POLYTROPIC reads `exponent`. An `efficiency`
/// below 1 divides the work that goes in or multiplies the work that comes out; the end state stays
/// the same, and heat makes up the balance.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aireos_closed_path(
    fluid: *const aireos_fluid,
    pair: i32,
    x: f64,
    y: f64,
    path: i32,
    exponent: f64,
    end_property: i32,
    end_value: f64,
    efficiency: f64,
    out: *mut aireos_process,
) -> aireos_status {
    let process = |fluid: &Fluid, pair| {
        let (path, end_property) = (path_of(path, exponent)?, arguments::property(end_property)?);
        fluid.closed_path(pair, x, y, path, end_property, end_value, efficiency)
    };
    // SAFETY: the contract of the boundary.
    unsafe { run(fluid, pair, out, process) }
}

/// Flow through a valve. With a `velocity` of 0 the enthalpy stays the same. Otherwise the gas leaves
/// by a pipe of `area_ratio` times the inlet's area, and its kinetic energy counts.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aireos_throttle(
    fluid: *const aireos_fluid,
    pair: i32,
    x: f64,
    y: f64,
    end_pressure: f64,
    velocity: f64,
    area_ratio: f64,
    out: *mut aireos_process,
) -> aireos_status {
    let process = |fluid: &Fluid, pair| fluid.throttle(pair, x, y, end_pressure, velocity, area_ratio);
    // SAFETY: the contract of the boundary.
    unsafe { run(fluid, pair, out, process) }
}

/// An adiabatic compressor. `efficiency` is a fraction.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aireos_compress(
    fluid: *const aireos_fluid,
    pair: i32,
    x: f64,
    y: f64,
    end_pressure: f64,
    efficiency_kind: i32,
    efficiency: f64,
    out: *mut aireos_process,
) -> aireos_status {
    let process = |fluid: &Fluid, pair| {
        fluid.compress(pair, x, y, end_pressure, efficiency_of(efficiency_kind, efficiency)?)
    };
    // SAFETY: the contract of the boundary.
    unsafe { run(fluid, pair, out, process) }
}

/// An adiabatic turbine. The work is negative: it leaves the gas.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aireos_expand(
    fluid: *const aireos_fluid,
    pair: i32,
    x: f64,
    y: f64,
    end_pressure: f64,
    efficiency_kind: i32,
    efficiency: f64,
    out: *mut aireos_process,
) -> aireos_status {
    let process = |fluid: &Fluid, pair| {
        fluid.expand(pair, x, y, end_pressure, efficiency_of(efficiency_kind, efficiency)?)
    };
    // SAFETY: the contract of the boundary.
    unsafe { run(fluid, pair, out, process) }
}

/// A compressor of 1 to 100 stages of equal pressure ratio. Between two stages the gas is cooled to
/// `cooler_temperature`, if it is hotter, and loses the fraction `cooler_pressure_loss` of its
/// pressure. The end is the last stage's outlet, and the heat is that of all coolers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aireos_compress_in_stages(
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
    out: *mut aireos_process,
) -> aireos_status {
    let process = |fluid: &Fluid, pair| {
        let efficiency = efficiency_of(efficiency_kind, efficiency)?;
        fluid.compress_in_stages(
            pair,
            x,
            y,
            end_pressure,
            efficiency,
            stages,
            cooler_temperature,
            cooler_pressure_loss,
        )
    };
    // SAFETY: the contract of the boundary.
    unsafe { run(fluid, pair, out, process) }
}

/// The efficiencies of a compressor, if the pressure rises, or else of a turbine, from its measured
/// end states. They exceed 1 if the entropy falls: that machine was not adiabatic. If only the isentropic
/// end is wet, it is taken as both phases in equilibrium.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aireos_efficiencies(
    fluid: *const aireos_fluid,
    pair: i32,
    x: f64,
    y: f64,
    end_x: f64,
    end_y: f64,
    out: *mut aireos_efficiency,
) -> aireos_status {
    let process = |fluid: &Fluid, pair| fluid.efficiencies(pair, x, y, end_x, end_y);
    // SAFETY: the contract of the boundary.
    unsafe { run(fluid, pair, out, process) }
}

/// Brings the moving start to rest isentropically. The end is the total state.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aireos_static_to_total(
    fluid: *const aireos_fluid,
    pair: i32,
    x: f64,
    y: f64,
    speed_kind: i32,
    speed: f64,
    out: *mut aireos_process,
) -> aireos_status {
    let process = |fluid: &Fluid, pair| fluid.static_to_total(pair, x, y, speed_of(speed_kind, speed)?);
    // SAFETY: the contract of the boundary.
    unsafe { run(fluid, pair, out, process) }
}

/// Accelerates the start, a total state, isentropically to `speed`. The end is the static state.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aireos_total_to_static(
    fluid: *const aireos_fluid,
    pair: i32,
    x: f64,
    y: f64,
    speed_kind: i32,
    speed: f64,
    out: *mut aireos_process,
) -> aireos_status {
    let process = |fluid: &Fluid, pair| fluid.total_to_static(pair, x, y, speed_of(speed_kind, speed)?);
    // SAFETY: the contract of the boundary.
    unsafe { run(fluid, pair, out, process) }
}

/// The jump across a standing normal shock. The start is the static state ahead of it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aireos_normal_shock(
    fluid: *const aireos_fluid,
    pair: i32,
    x: f64,
    y: f64,
    speed_kind: i32,
    speed: f64,
    out: *mut aireos_process,
) -> aireos_status {
    let process = |fluid: &Fluid, pair| fluid.normal_shock(pair, x, y, speed_of(speed_kind, speed)?);
    // SAFETY: the contract of the boundary.
    unsafe { run(fluid, pair, out, process) }
}

/// Isentropic flow from the start, a total state, through a converging nozzle. The end is the throat:
/// at `back_pressure`, or sonic and above it if the nozzle chokes, as it does at 0 Pa.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aireos_nozzle(
    fluid: *const aireos_fluid,
    pair: i32,
    x: f64,
    y: f64,
    back_pressure: f64,
    out: *mut aireos_process,
) -> aireos_status {
    let process = |fluid: &Fluid, pair| fluid.nozzle(pair, x, y, back_pressure);
    // SAFETY: the contract of the boundary.
    unsafe { run(fluid, pair, out, process) }
}
