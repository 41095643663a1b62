//! Bracketed root finding and minimisation in one positive variable.

/// What a rising function says of one trial value.
pub enum Probe<T, E> {
    /// The function's value, its slope, and whatever the caller computed on the way.
    Value { residual: f64, slope: f64, found: T },
    /// The function is not defined here; its domain lies higher.
    TooLow(E),
    /// The function is not defined here; its domain lies lower.
    TooHigh(E),
}

/// Why there is no root.
#[derive(Debug, PartialEq)]
pub enum Obstacle<E> {
    /// It lies below the interval.
    LowEnd,
    /// It lies above the interval.
    HighEnd,
    /// It lies where the function is not defined.
    Undefined(E),
    /// The iteration cap was reached.
    Exhausted,
}

#[derive(Debug, PartialEq)]
pub struct NoRoot<T, E> {
    pub obstacle: Obstacle<E>,
    /// The defined point that is closest to where the root would be.
    pub nearest: Option<T>,
}

/// For callers to whom the nearest point serves where there is no root.
pub trait OrNearest<T> {
    fn or_nearest(self) -> Option<T>;
}

impl<T, E> OrNearest<T> for Result<T, NoRoot<T, E>> {
    fn or_nearest(self) -> Option<T> {
        // The two cases share one tag. Where Rust 1.95 merges them into one conditional move, it
        // can take `Ok` for `None`; the black box keeps them apart.
        self.map_or_else(|no_root| std::hint::black_box(no_root).nearest, Some)
    }
}

/// What is known of one end of the bracket.
enum End<T, E> {
    Untried,
    Value { residual: f64, step: f64, found: T },
    Undefined(E),
}

/// The relative error of a root: a few hundred roundings.
const TOLERANCE: f64 = 1e-13;
/// A root this little outside the domain counts as on its edge: rounding put it there.
const EDGE_TOLERANCE: f64 = 1e-10;
/// Bisection alone narrows any interval of doubles to the tolerance in 60 steps.
const MAX_STEPS: usize = 150;
/// A poor excess makes the trials creep along an edge, so it guides only this many of them.
const GUIDED_STEPS: usize = 40;
/// Trials that have come this close to an end of the interval, as a share, go on to that end.
const NEAR_END: f64 = 1e-2;

impl<T, E> Probe<T, E> {
    /// For a function that is nearly linear in ln x, with its slope by ln x: Newton's step from `x`
    /// is taken in the logarithm.
    pub fn logarithmic(x: f64, residual: f64, ln_slope: f64, found: T) -> Self {
        // Beyond this, e^step would leave any bracket.
        const LONGEST_STEP: f64 = 100.0;
        let step = (-residual / ln_slope).clamp(-LONGEST_STEP, LONGEST_STEP);
        let slope = if ln_slope > 0.0 && step != 0.0 { -residual / step.exp_m1() } else { ln_slope };
        Self::Value { residual, slope: slope / x, found }
    }
}

/// Stands in for a slope that is not known: the secant through the last two values.
pub struct Secant([f64; 2]);

impl Secant {
    pub const EMPTY: Self = Self([f64::NAN; 2]);

    pub fn from(x: f64, value: f64) -> Self {
        Self([x, value])
    }

    /// NaN for the first value.
    pub fn slope(&mut self, x: f64, value: f64) -> f64 {
        let [earlier_x, earlier_value] = std::mem::replace(&mut self.0, [x, value]);
        (value - earlier_value) / (x - earlier_x)
    }
}

/// Finds where a rising function crosses zero between `low` and `high`, both positive: Newton's
/// method, with bisection wherever a step leaves the bracket or fails to shrink. A jump across
/// zero counts as a root, so the caller checks the residual if its function can jump.
pub fn find_root<T, E>(
    low: f64,
    high: f64,
    start: f64,
    probe: impl FnMut(f64) -> Probe<T, E>,
) -> Result<T, NoRoot<T, E>> {
    find_root_or_edge(low, high, start, (|_: &E| f64::NAN, TOLERANCE), probe)
}

/// [`find_root`] for a function that can tell how far outside its domain a trial is. `excess` is any
/// smooth measure of that, or NaN. Secants through it reach the edge sooner than bisection. If the
/// root lies beyond the edge, the edge is located to the relative `edge_width`.
pub fn find_root_or_edge<T, E>(
    mut low: f64,
    mut high: f64,
    start: f64,
    (excess, edge_width): (impl Fn(&E) -> f64, f64),
    mut probe: impl FnMut(f64) -> Probe<T, E>,
) -> Result<T, NoRoot<T, E>> {
    let (mut low_end, mut high_end) = (End::Untried, End::Untried);
    let mut x = if start.is_nan() { low } else { start.max(low).min(high) };
    let mut earlier_steps = [f64::INFINITY; 2];
    let mut edge = EdgeEstimate::NONE;

    for steps in 0..MAX_STEPS {
        let mut newton = f64::NAN;
        match probe(x) {
            Probe::Value { residual, slope, found } => {
                let step = if slope > 0.0 { -residual / slope } else { f64::NAN };
                if residual == 0.0 || step.abs() <= TOLERANCE * x {
                    return Ok(found);
                }
                newton = x + step;
                let end = End::Value { residual, step: step / x, found };
                if residual < 0.0 { (low, low_end) = (x, end) } else { (high, high_end) = (x, end) }
            }
            Probe::TooLow(reason) => {
                edge.add(x, excess(&reason));
                (low, low_end) = (x, End::Undefined(reason));
            }
            Probe::TooHigh(reason) => {
                edge.add(x, excess(&reason));
                (high, high_end) = (x, End::Undefined(reason));
            }
        }
        let is_inside = low < newton && newton < high;
        let is_at_edge = !is_inside && (edge.outside == low || edge.outside == high);
        if high - low <= if is_at_edge { edge_width } else { TOLERANCE } * high {
            return closed_bracket(low_end, high_end);
        }

        let near_edge = edge.next_trial(low, high, edge_width).filter(|_| steps < GUIDED_STEPS);
        // Beside an edge the slope may be infinite, and Newton's steps would creep up to it from outside.
        let is_past_edge = near_edge.is_some_and(|trial| (newton - trial) * (edge.outside - trial) > 0.0);
        let is_near_end = !is_inside && high - low < NEAR_END * high;
        let next = if is_inside && !is_past_edge && (newton - x).abs() < 0.5 * earlier_steps[0] {
            newton
        } else if (newton <= low || is_near_end) && matches!(low_end, End::Untried) {
            low
        } else if (newton >= high || is_near_end) && matches!(high_end, End::Untried) {
            high
        } else {
            near_edge.filter(|_| is_at_edge || is_past_edge).unwrap_or(low.sqrt() * high.sqrt())
        };
        earlier_steps = [earlier_steps[1], (next - x).abs()];
        x = next;
    }
    Err(NoRoot { obstacle: Obstacle::Exhausted, nearest: None })
}

/// Where the domain ends, by the secant through the last two trials outside it.
struct EdgeEstimate {
    secant: Secant,
    outside: f64,
    edge: f64,
    /// By how much it may miss: its next move if the moves go on shrinking, and else its last one.
    doubts: [f64; 2],
    /// Whether `outside` is the only trial that told how far outside it was.
    is_alone: bool,
}

impl EdgeEstimate {
    const NONE: Self = Self {
        secant: Secant::EMPTY,
        outside: f64::NAN,
        edge: f64::NAN,
        doubts: [f64::NAN; 2],
        is_alone: false,
    };

    fn add(&mut self, x: f64, excess: f64) {
        let (step, last_step) = (-excess / self.secant.slope(x, excess), x - self.outside);
        // Steps that do not shrink are no better than bisection.
        let edge = if step.abs() < 2.0 * last_step.abs() || self.edge.is_nan() { x + step } else { f64::NAN };
        self.is_alone = self.outside.is_nan() && excess.is_finite();
        let moved = (edge - self.edge).abs();
        self.doubts = [moved * (moved / self.doubts[1]).min(1.0), moved];
        (self.edge, self.outside) = (edge, x);
    }

    /// Just inside the estimate or, if that has been tried, beyond it by each doubt. `None` once the
    /// bracket shows that the estimate is wrong.
    fn next_trial(&self, low: f64, high: f64, width: f64) -> Option<f64> {
        let inwards = [(low, 1.0), (high, -1.0)].iter().find(|end| end.0 == self.outside)?.1;
        if self.is_alone {
            // A second trial this share of the bracket from the first gives a secant, or a far smaller bracket.
            const BESIDE: f64 = 0.02;
            return Some(self.outside * (high / low).powf(inwards * BESIDE));
        }
        let margin = 0.25 * width * self.edge;
        let beyond = self.doubts.into_iter().filter(|doubt| doubt + margin < 0.5 * (high - low));
        let shifts = [margin].into_iter().chain(beyond.map(|doubt| -doubt - margin));
        let mut trials = shifts.map(|shift| self.edge + inwards * shift);
        // One that is next to an end would tell nothing new.
        trials.find(|&trial| (trial - low).min(high - trial) > 0.5 * margin)
    }
}

fn closed_bracket<T, E>(low: End<T, E>, high: End<T, E>) -> Result<T, NoRoot<T, E>> {
    let obstacle_at = |end, untried| match end {
        End::Undefined(reason) => Obstacle::Undefined(reason),
        _ => untried,
    };
    let (obstacle, step, found) = match (low, high) {
        (End::Value { residual: under, found: low, .. }, End::Value { residual: over, found: high, .. }) => {
            return Ok(if -under < over { low } else { high });
        }
        (End::Value { step, found, .. }, high) => (obstacle_at(high, Obstacle::HighEnd), step, found),
        (low, End::Value { step, found, .. }) => (obstacle_at(low, Obstacle::LowEnd), step, found),
        (End::Untried, end) | (end, _) => {
            return Err(NoRoot { obstacle: obstacle_at(end, Obstacle::Exhausted), nearest: None });
        }
    };
    if step.abs() <= EDGE_TOLERANCE { Ok(found) } else { Err(NoRoot { obstacle, nearest: Some(found) }) }
}

/// The place and value of the least `f` between `low` and `high`: a scan, then golden sections.
pub fn minimise(low: f64, high: f64, f: impl Fn(f64) -> f64) -> (f64, f64) {
    const SCAN: u32 = 40;
    const GOLDEN: f64 = 0.381_966_011_250_105;

    let spacing = (high - low) / f64::from(SCAN);
    let mut best = (low + spacing, f64::INFINITY);
    for x in (1..SCAN).map(|i| low + spacing * f64::from(i)) {
        let value = f(x);
        if value < best.1 {
            best = (x, value);
        }
    }
    // The two ends of the bracket around the best point, in either order.
    let (mut near, mut far) = (best.0 - spacing, best.0 + spacing);
    for _ in 0..32 {
        if (near - best.0).abs() > (far - best.0).abs() {
            (near, far) = (far, near);
        }
        let x = best.0 + GOLDEN * (far - best.0);
        let value = f(x);
        if value < best.1 { (near, best) = (best.0, (x, value)) } else { far = x }
    }
    best
}

#[cfg(test)]
mod tests {
    use super::*;

    fn cube_root(of: f64, defined_from: f64) -> Result<f64, NoRoot<f64, &'static str>> {
        find_root(1.0, 10.0, 9.0, |x| {
            if x < defined_from {
                return Probe::TooLow("undefined");
            }
            Probe::Value { residual: x * x * x - of, slope: 3.0 * x * x, found: x }
        })
    }

    #[test]
    fn finds_a_root_or_names_the_obstacle() {
        assert!((cube_root(27.0, 0.0).unwrap() - 3.0).abs() < 1e-12);
        assert_eq!(cube_root(0.5, 0.0), Err(NoRoot { obstacle: Obstacle::LowEnd, nearest: Some(1.0) }));
        assert_eq!(cube_root(2e3, 0.0), Err(NoRoot { obstacle: Obstacle::HighEnd, nearest: Some(10.0) }));
        let blocked = cube_root(8.0, 4.0).unwrap_err();
        assert_eq!(blocked.obstacle, Obstacle::Undefined("undefined"));
        assert!((blocked.nearest.unwrap() - 4.0).abs() < 1e-11);
        assert_eq!(cube_root(8.0, 11.0).unwrap_err().nearest, None);
    }

    #[test]
    fn an_excess_leads_to_the_edge_in_few_trials() {
        let excesses: [fn(f64) -> f64; 2] = [|x| 16.0 - x * x, |x| (4.0 / x).ln()];
        for excess in excesses {
            let mut trials = 0;
            let found = find_root_or_edge(1.0, 10.0, 9.0, (|excess: &f64| *excess, 2e-11), |x| {
                trials += 1;
                if x < 4.0 {
                    Probe::TooLow(excess(x))
                } else {
                    Probe::Value { residual: x - 2.0, slope: 1.0, found: x }
                }
            });
            assert!((found.unwrap_err().nearest.unwrap() - 4.0).abs() < 1e-10);
            // Bisection needs log₂(ln 9/2e-11) = 37.
            assert!(trials <= 37 / 2, "{trials}");
        }
    }

    #[test]
    fn a_domain_that_lies_beyond_the_interval_is_not_bisected_to_the_end() {
        let mut trials = 0;
        let nowhere = find_root(1.0, 10.0, 9.0, |_| {
            trials += 1;
            Probe::<(), _>::TooHigh("undefined")
        });
        assert_eq!(nowhere.unwrap_err().obstacle, Obstacle::Undefined("undefined"));
        // Bisection needs log₂(ln 9/1e-13) = 45.
        assert!(trials <= 10, "{trials}");
    }

    #[test]
    fn a_bracket_that_never_closes_is_a_failure() {
        let never = find_root(1.0, f64::NAN, 1.0, |_| Probe::<(), ()>::TooLow(()));
        assert_eq!(never.unwrap_err().obstacle, Obstacle::Exhausted);
    }

    #[test]
    fn minimises_a_parabola() {
        let (x, value) = minimise(0.0, 5.0, |x| (x - 1.234).powi(2) - 7.0);
        assert!((x - 1.234).abs() < 1e-6 && (value + 7.0).abs() < 1e-12);
    }
}
