//! Steady adiabatic flow without work: h + V²/2 is the same at both ends.

use super::numerics::{Search, no_convergence};
use super::{Argument, Process};
use crate::{Fluid, Pair, Property, Result, State};

/// How fast the gas moves.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Speed {
    /// In m/s.
    Velocity(f64),
    /// Velocity over the sound speed of the static state.
    Mach(f64),
}

impl Speed {
    fn argument(self) -> Argument {
        match self {
            Self::Velocity(velocity) => Argument("velocity", velocity, "m/s"),
            Self::Mach(mach) => Argument("Mach number", mach, ""),
        }
    }

    fn checked(self) -> Result<f64> {
        let value = self.argument().not_negative()?;
        self.argument().must(value <= 1e6, "must be at most a million")
    }

    fn velocity_in(self, state: &State) -> Result<f64> {
        Ok(self.checked()? * if let Self::Mach(_) = self { state.sound_speed } else { 1.0 })
    }
}

/// The flow from rest at `total` to `end` on its isentrope.
fn accelerated(total: State, end: State) -> Process {
    Process::between(total, end).moving(0.0, (2.0 * (total.enthalpy - end.enthalpy)).max(0.0).sqrt())
}

impl Fluid {
    /// Brings the moving start to rest isentropically. The end is the total state.
    ///
    /// # Errors
    /// Those of [`state_at`](Self::state_at) for any state on the way, and an invalid argument for
    /// a negative speed.
    pub fn static_to_total(&self, pair: Pair, x: f64, y: f64, speed: Speed) -> Result<Process> {
        let start = self.state_at(pair, x, y)?;
        let velocity = speed.velocity_in(&start)?;
        let total = speed.argument().blame(self.isentropic_step(start, velocity * velocity / 2.0))?;
        Ok(Process::between(start, total).moving(velocity, 0.0))
    }

    /// Accelerates the start, a total state, isentropically to `speed`. The end is the static state.
    ///
    /// # Errors
    /// Those of [`state_at`](Self::state_at) for any state on the way, and an invalid argument for
    /// a speed that is negative or that this total state does not reach.
    pub fn total_to_static(&self, pair: Pair, x: f64, y: f64, speed: Speed) -> Result<Process> {
        let total = self.state_at(pair, x, y)?;
        let velocity = speed.velocity_in(&total)?;
        // In a slower flow, total and static sound speed differ by less than the states resolve.
        if let Speed::Mach(mach @ 1e-4..) = speed {
            let flow = speed.argument().blame(self.accelerate_to_mach(total, mach))?;
            // The sound speed jumps where the flow starts to condense, and the Mach number with it.
            let is_reached = ((flow.end_velocity / flow.end.sound_speed).powi(2) - mach * mach).abs() < 1e-6;
            speed.argument().must(is_reached, "is skipped where this flow starts to condense")?;
            return Ok(flow.moving(0.0, mach * flow.end.sound_speed));
        }
        let end = speed.argument().blame(self.isentropic_step(total, -velocity * velocity / 2.0))?;
        Ok(Process::between(total, end).moving(0.0, velocity))
    }

    /// Isentropic flow from the start, a total state, through a converging nozzle. The end is the
    /// throat: at `back_pressure`, or sonic and above it if the nozzle chokes, as it does at 0 Pa.
    ///
    /// # Errors
    /// Those of [`state_at`](Self::state_at) for any state on the way, and an invalid argument for
    /// a back pressure that is negative or above the total pressure.
    pub fn nozzle(&self, pair: Pair, x: f64, y: f64, back_pressure: f64) -> Result<Process> {
        let total = self.state_at(pair, x, y)?;
        let argument = Argument("back_pressure", back_pressure, "Pa");
        argument.not_negative()?;
        argument.must(back_pressure <= total.pressure, "must not be above the total pressure")?;
        if back_pressure == total.pressure {
            return Ok(Process::between(total, total));
        }
        // A nozzle that chokes never reaches the back pressure, so that state need not exist.
        let unchoked =
            self.state_at(Pair::PS, back_pressure, total.entropy).map(|end| accelerated(total, end));
        if let Ok(flow) = unchoked
            && flow.end_velocity <= flow.end.sound_speed
        {
            return Ok(flow);
        }
        let choked = argument.blame(self.accelerate_to_mach(total, 1.0))?;
        if choked.end.pressure >= back_pressure { Ok(choked) } else { argument.blame(unchoked) }
    }

    /// The jump across a standing normal shock. The start is the static state ahead of it.
    ///
    /// # Errors
    /// Those of [`state_at`](Self::state_at) for any state on the way, and an invalid argument for
    /// a speed that is not supersonic.
    pub fn normal_shock(&self, pair: Pair, x: f64, y: f64, speed: Speed) -> Result<Process> {
        let start = self.state_at(pair, x, y)?;
        let velocity = speed.velocity_in(&start)?;
        let mach_squared = (velocity / start.sound_speed).powi(2);
        speed.argument().must(mach_squared >= 1.0, "must be supersonic ahead of a shock")?;
        // The search would lose so weak a jump in rounding. It is isentropic, with Δp = ρc² (M² − 1)/Γ.
        if mach_squared < 1.0 + 1e-6 {
            let (gamma, _) = self.property_at(pair, x, y, Property::FundamentalDerivative)?;
            let jump = start.density * start.sound_speed.powi(2) * (mach_squared - 1.0) / gamma;
            let end =
                speed.argument().blame(self.state_at(Pair::PS, start.pressure + jump, start.entropy))?;
            return Ok(Process::between(start, end).moving(velocity, velocity * start.density / end.density));
        }
        // Mass, momentum and energy give p₂ and h₂ for a trial ρ₂/ρ₁; the equation of state must agree.
        // Dividing by the slowing removes the root of no shock, and leaves M² − 1 there.
        let perfect_gas_ratio = 6.0 * mach_squared / (mach_squared + 5.0);
        let search = Search { anchor: (1.0, mach_squared - 1.0), guess: perfect_gas_ratio, limit: 1e3 };
        let found = search.run(|ratio| {
            let slowing = 1.0 - 1.0 / ratio;
            let pressure = start.pressure + start.density * velocity * velocity * slowing;
            let enthalpy = start.enthalpy + velocity * velocity * slowing * (1.0 - slowing / 2.0);
            let end = speed.argument().blame(self.state_at(Pair::PH, pressure, enthalpy))?;
            let miss = end.density / (ratio * start.density) - 1.0;
            Ok((if slowing > 0.0 { miss / slowing } else { mach_squared - 1.0 }, end))
        })?;
        let end = found.ok_or(no_convergence("the shock"))?;
        Ok(Process::between(start, end).moving(velocity, velocity * start.density / end.density))
    }

    /// Flow through a valve to `end_pressure`. With a `velocity` of 0 the enthalpy stays the same.
    /// Otherwise the gas leaves by a pipe of `area_ratio` times the inlet's area, and its kinetic
    /// energy counts.
    ///
    /// # Errors
    /// Those of [`state_at`](Self::state_at) for any state on the way, and an invalid argument for
    /// a pressure that rises, an outlet pipe that would choke, or an entropy that would fall.
    pub fn throttle(
        &self,
        pair: Pair,
        x: f64,
        y: f64,
        end_pressure: f64,
        velocity: f64,
        area_ratio: f64,
    ) -> Result<Process> {
        let start = self.state_at(pair, x, y)?;
        let argument = Argument("end_pressure", end_pressure, "Pa");
        argument.positive()?;
        argument.must(end_pressure <= start.pressure, "must not be above the start's in a throttle")?;
        Speed::Velocity(velocity).checked()?;
        let area = Argument("area_ratio", area_ratio, "");
        let mass_flux = start.density * velocity / area.positive()?;
        let total_enthalpy = start.enthalpy + velocity * velocity / 2.0;
        let leaving = |speed: f64| {
            let end = argument.blame(self.state_at(
                Pair::PH,
                end_pressure,
                total_enthalpy - speed * speed / 2.0,
            ))?;
            Ok(Process::between(start, end).moving(velocity, speed))
        };
        let at_rest = leaving(0.0)?;
        let guess = mass_flux / at_rest.end.density;
        // The kinetic energy of a slower flow changes no digit of the state.
        if guess < 1e-6 {
            return Ok(at_rest.moving(velocity, guess));
        }
        let search = Search { anchor: (1e-9, -1.0), guess: guess.min(at_rest.end.sound_speed), limit: 1e5 };
        let flow = search.run(|speed| leaving(speed).map(|flow| (flow.mass_flux / mass_flux - 1.0, flow)))?;
        let subsonic = flow.filter(|flow| flow.end_velocity <= flow.end.sound_speed);
        let flow =
            subsonic.ok_or(argument.refuse("is too low for this flow: the outlet pipe would choke"))?;
        area.must(
            flow.entropy_change > -1e-6,
            "is too small for this flow and pressure drop: the entropy would fall",
        )?;
        Ok(flow)
    }

    fn isentropic_step(&self, start: State, enthalpy_change: f64) -> Result<State> {
        if enthalpy_change == 0.0 {
            return Ok(start);
        }
        self.state_at(Pair::HS, start.enthalpy + enthalpy_change, start.entropy)
    }

    fn accelerate_to_mach(&self, total: State, mach: f64) -> Result<Process> {
        let perfect_gas_ratio = (1.0 + 0.2 * mach * mach).powf(-3.5);
        let search = Search {
            anchor: (total.pressure, -mach * mach),
            guess: total.pressure * perfect_gas_ratio,
            limit: total.pressure * 1e-15,
        };
        let found = search.run(|pressure| {
            let flow = accelerated(total, self.state_at(Pair::PS, pressure, total.entropy)?);
            Ok(((flow.end_velocity / flow.end.sound_speed).powi(2) - mach * mach, flow))
        })?;
        found.ok_or(Speed::Mach(mach).argument().refuse("is not reached from this total state"))
    }
}
