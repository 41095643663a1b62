//! Seeded single-phase states over a fluid's whole range, crowded where solvers go wrong.

use aireos::{Fluid, Info, Pair, State};

/// SplitMix64 (Steele, Lea and Flood 2014).
pub struct Random(pub u64);

impl Random {
    pub fn between(&mut self, low: f64, high: f64) -> f64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mut z = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        z = (z ^ z >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        low + (high - low) * ((z ^ z >> 31) >> 11) as f64 / (1u64 << 53) as f64
    }

    /// Evenly in the logarithm.
    pub fn across(&mut self, low: f64, high: f64) -> f64 {
        self.between(low.ln(), high.ln()).exp()
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.between(0.0, choices.len() as f64) as usize]
    }

    /// To either side of `value`, by a fraction from `closest` to `farthest`.
    fn near(&mut self, value: f64, closest: f64, farthest: f64) -> f64 {
        value * (1.0 + self.pick(&[-1.0, 1.0]) * self.across(closest, farthest))
    }
}

/// The largest share of the inputs that may be refused. About half of those beside an edge lie beyond
/// it, and a humid gas is supersaturated over most of the cold range.
const MOST_REFUSED: [f64; 2] = [0.4, 0.75];

pub struct States<'a> {
    fluid: &'a Fluid,
    info: Info,
    random: Random,
    /// A point on a saturation or melting line, and how often it will still be used.
    edge: (f64, f64, u32),
    /// How many inputs were drawn, and how many of those were refused.
    counts: [usize; 2],
    most_refused: f64,
}

impl<'a> States<'a> {
    pub fn new(fluid: &'a Fluid, seed: u64) -> Self {
        let has_water =
            fluid.components().len() > 1 && fluid.components().any(|component| component.name == "water");
        let most_refused = MOST_REFUSED[usize::from(has_water)];
        Self {
            fluid,
            most_refused,
            info: fluid.info(),
            random: Random(seed),
            edge: (0.0, 0.0, 0),
            counts: [0; 2],
        }
    }

    fn inputs(&mut self) -> (Pair, f64, f64) {
        let Info { critical_temperature: tc, critical_pressure: pc, critical_density, .. } = self.info;
        let Info { lowest_temperature, highest_temperature, lowest_pressure, highest_pressure, .. } =
            self.info;
        let random = &mut self.random;
        let any_temperature = random.across(lowest_temperature, highest_temperature);
        let any_pressure = random.across(lowest_pressure, highest_pressure);
        match random.between(0.0, 10.0) as u32 {
            0 => (Pair::TP, any_temperature, any_pressure),
            1 => (Pair::TP, any_temperature, random.across(1e4, highest_pressure)),
            2 | 3 => {
                (Pair::TP, random.between(lowest_temperature, 3.0 * tc), random.across(0.01 * pc, 30.0 * pc))
            }
            4 => (Pair::TRho, random.near(tc, 1e-7, 0.1), random.near(critical_density, 1e-4, 0.7)),
            5 => (Pair::TP, random.near(tc, 1e-6, 0.1), random.near(pc, 1e-6, 0.3)),
            6 => {
                let Info { min_temperature, max_temperature, max_pressure, .. } = self.info;
                let t =
                    random.pick(&[lowest_temperature, min_temperature, max_temperature, highest_temperature]);
                let p = random.pick(&[lowest_pressure, max_pressure, highest_pressure]);
                let (t, p) = random.pick(&[(t, any_pressure), (any_temperature, p), (t, p)]);
                let beside = (random.near(t, 1e-12, 1e-2), random.near(p, 1e-12, 1e-2));
                let (t, p) = random.pick(&[(t, p), beside]);
                (
                    Pair::TP,
                    t.clamp(lowest_temperature, highest_temperature),
                    p.clamp(lowest_pressure, highest_pressure),
                )
            }
            _ => {
                if self.edge.2 == 0 {
                    self.edge = self.find_edge();
                }
                self.edge.2 -= 1;
                (Pair::TP, self.edge.0, self.random.near(self.edge.1, 1e-8, 0.1))
            }
        }
    }

    /// Bisects a random isotherm for a pressure at which the phase changes or the fluid ends.
    fn find_edge(&mut self) -> (f64, f64, u32) {
        let Info { critical_temperature: tc, lowest_temperature, lowest_pressure, highest_pressure, .. } =
            self.info;
        let random = &mut self.random;
        let choices = [
            random.between(lowest_temperature, tc.max(lowest_temperature)),
            random.between(lowest_temperature, 4.0 * tc),
            random.near(tc, 1e-5, 0.1),
        ];
        let t = random.pick(&choices);
        let phase = |p| self.fluid.state_at(Pair::TP, t, p).ok().map(|state| state.phase);
        // From the gas, or from the liquid, in either direction.
        let mut inside = random.pick(&[lowest_pressure, 2.0 * self.info.critical_pressure]);
        let mut outside = if inside == lowest_pressure {
            highest_pressure
        } else {
            random.pick(&[lowest_pressure, highest_pressure])
        };
        let own = phase(inside);
        for _ in 0..40 {
            let middle = (inside * outside).sqrt();
            if phase(middle) == own { inside = middle } else { outside = middle }
        }
        (t, inside, 24)
    }
}

impl Iterator for States<'_> {
    /// Inputs outside the fluid region are passed over; any other failure is handed on.
    type Item = aireos::Result<State>;

    /// Panics if more than [`MOST_REFUSED`] of the inputs are passed over.
    fn next(&mut self) -> Option<Self::Item> {
        use aireos::Status::{OutOfRange, TwoPhase};
        loop {
            let (pair, x, y) = self.inputs();
            let state = self.fluid.state_at(pair, x, y);
            let is_refused =
                state.as_ref().is_err_and(|error| matches!(error.status(), OutOfRange | TwoPhase));
            self.counts = [self.counts[0] + 1, self.counts[1] + usize::from(is_refused)];
            let [drawn, refused] = self.counts;
            // An edge is drawn 24 times in a row, so a short run may be unlucky by a few edges.
            assert!(
                refused as f64 <= self.most_refused * drawn as f64 + 100.0,
                "{:?}: {refused} of {drawn} inputs were refused",
                self.fluid
            );
            if !is_refused {
                return Some(state);
            }
        }
    }
}

/// The pairs that fix every single-phase state. (T, h) may have several, and a vapour fraction none.
pub fn single_phase_pairs() -> impl Iterator<Item = Pair> {
    Pair::ALL.iter().copied().filter(|pair| !matches!(pair, Pair::TH | Pair::TQ | Pair::PQ))
}

/// The two inputs of `pair` that give `state`.
pub fn inputs_of(state: &State, pair: Pair) -> [f64; 2] {
    pair.inputs().map(|property| state.get(property).unwrap_or(f64::NAN))
}

/// x and y from two unrelated states, which often meet in the dome or outside the range; now and
/// then one of them is wild.
pub fn unrelated_inputs(fluid: &Fluid, count: usize) -> Vec<(Pair, f64, f64)> {
    let (states, mut random): (Vec<State>, _) =
        (States::new(fluid, 11).flatten().take(300).collect(), Random(13));
    let mut draw = |pair, which: usize| match random.between(0.0, 12.0) as u32 {
        0 => random.pick(&[-1.0, 1.0]) * random.across(1e-320, 1e308),
        1 => inputs_of(&random.pick(&states), pair)[which] * random.between(-3.0, 3.0),
        _ => inputs_of(&random.pick(&states), pair)[which],
    };
    Pair::ALL.iter().cycle().take(count).map(|&pair| (pair, draw(pair, 0), draw(pair, 1))).collect()
}
