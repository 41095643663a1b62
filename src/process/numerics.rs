//! Searching and integrating along a path whose states can fail.

use crate::error::Cause;
use crate::math::roots::{Obstacle, Probe, find_root};
use crate::{Result, Status};

/// A residual of order 1 is zero below this: a state's own rounding is not much less.
const NEGLIGIBLE: f64 = 1e-12;

/// Where to look for a root of a function of one positive variable.
pub struct Search {
    /// A point on the near side of the root, and the residual there.
    pub anchor: (f64, f64),
    /// The first point to try.
    pub guess: f64,
    /// The far end of the search.
    pub limit: f64,
}

impl Search {
    /// What `evaluate` gives beside its residual where that is zero; `None` if it is nowhere.
    /// A trial that fails has gone too far; only a failure that hides the root is returned.
    pub fn run<T>(self, mut evaluate: impl FnMut(f64) -> Result<(f64, T)>) -> Result<Option<T>> {
        let Self { anchor, guess, limit } = self;
        let upwards = limit > anchor.0;
        let sign = if upwards == (anchor.1 < 0.0) { 1.0 } else { -1.0 };
        let mut last = anchor;
        let probe = |x| match evaluate(x) {
            Ok((residual, found)) => {
                let secant = (residual - last.1) / (x - last.0);
                last = (x, residual);
                let residual = if residual.abs() < NEGLIGIBLE { 0.0 } else { sign * residual };
                Probe::Value { residual, slope: sign * secant, found }
            }
            Err(error) if upwards => Probe::TooHigh(error),
            Err(error) => Probe::TooLow(error),
        };
        match find_root(anchor.0.min(limit), anchor.0.max(limit), guess, probe).map_err(|none| none.obstacle)
        {
            Ok(found) => Ok(Some(found)),
            Err(Obstacle::LowEnd | Obstacle::HighEnd) => Ok(None),
            Err(Obstacle::Undefined(error)) => Err(error),
            Err(Obstacle::Exhausted) => Err(no_convergence("the end state")),
        }
    }
}

pub fn no_convergence(what: &'static str) -> crate::Error {
    Cause::new(Status::NoConvergence, "the iteration did not converge").of_name(what)
}

/// Integrates dy/dx = `slope(x, y)` from (0, 0) to x = 1, for a y of order 1, and returns y with
/// the largest warning on the way. Runge-Kutta steps, each checked against two of half its length.
pub fn integrate(slope: impl Fn(f64, f64) -> Result<(f64, Status)>) -> Result<(f64, Status)> {
    const TOLERANCE: f64 = 1e-9;
    const SHORTEST_STEP: f64 = 1e-9;
    const MAX_STEPS: usize = 2000;

    let runge_kutta = |x: f64, y: f64, step: f64| -> Result<(f64, Status)> {
        let (k1, warning) = slope(x, y)?;
        let (k2, _) = slope(x + step / 2.0, y + step / 2.0 * k1)?;
        let (k3, _) = slope(x + step / 2.0, y + step / 2.0 * k2)?;
        let (k4, _) = slope(x + step, y + step * k3)?;
        Ok((y + step / 6.0 * (k1 + 2.0 * (k2 + k3) + k4), warning))
    };
    let with_error = |x: f64, y: f64, step: f64| -> Result<(f64, f64, Status)> {
        let (whole, warning) = runge_kutta(x, y, step)?;
        let (middle, _) = runge_kutta(x, y, step / 2.0)?;
        let (halves, _) = runge_kutta(x + step / 2.0, middle, step / 2.0)?;
        let error = (halves - whole) / 15.0;
        Ok((halves + error, error.abs(), warning))
    };

    let (mut x, mut y, mut step, mut status) = (0.0, 0.0, 0.25_f64, Status::Ok);
    for _ in 0..MAX_STEPS {
        let is_last = step >= 1.0 - x;
        step = step.min(1.0 - x);
        match with_error(x, y, step) {
            Ok((next, error, warning)) => {
                if error <= TOLERANCE {
                    (x, y, status) = (x + step, next, status.graver(warning));
                    if is_last {
                        return Ok((y, status));
                    }
                }
                step *= (0.9 * (TOLERANCE / error).powf(0.2)).clamp(0.1, 4.0);
            }
            Err(error) if step < SHORTEST_STEP => return Err(error),
            // A long step can stray from a path that itself stays in range.
            Err(_) => step /= 4.0,
        }
    }
    Err(no_convergence("the polytropic path"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn integrates_an_exponential() {
        let (y, status) = integrate(|_, y| Ok((1.0 + y, Status::Extrapolated))).unwrap();
        assert!((y - 1.0_f64.exp_m1()).abs() < 1e-9);
        assert_eq!(status, Status::Extrapolated);
    }

    #[test]
    fn a_path_that_cannot_be_resolved_is_a_failure() {
        let wild = integrate(|x, _| Ok(((1e7 * x).sin(), Status::Ok)));
        assert_eq!(wild.unwrap_err().status(), Status::NoConvergence);
    }
}
