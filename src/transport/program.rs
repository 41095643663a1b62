//! A [`Formula`] as a list of steps on a stack, so that one compiled kernel serves every fluid.

use crate::data::reference::formula::Formula;
use crate::math::{Mask, Real, polynomial};
use crate::models::powers::PowerPlan;

/// Room for the deepest formula, and for the most powers of T_r or of δ that a fluid needs. A test
/// holds every fluid to them.
const MAX_DEPTH: usize = 8;
const MAX_POWERS: usize = 40;

/// What a formula may name besides T_r and δ.
#[derive(Clone, Copy, PartialEq)]
pub enum Variable {
    DiluteViscosity,
    IdealCp,
    Compressibility,
    ThermalPressure,
    ResidualEntropy,
}

enum Step {
    // These push a value.
    /// n, and the positions of the powers of T_r and of δ.
    Terms(Vec<(f64, u8, u8)>),
    Variable(Variable),
    /// Pushes anything, and skips this many steps, if every lane is above this temperature.
    SkipAbove(f64, usize),
    // These replace the top value.
    Polynomial(&'static [f64]),
    Power(f64),
    Exp,
    Ln,
    Sin,
    // These replace the top two.
    Add,
    Multiply,
    Divide,
    Larger,
    Switch(f64),
}

/// The powers of T_r and of δ that some programs share.
#[derive(Default)]
pub struct Plans {
    temperature: PowerPlan,
    density: PowerPlan,
}

/// What programs read, at one state.
pub struct Inputs<R> {
    kelvin: R,
    temperatures: [R; MAX_POWERS],
    densities: [R; MAX_POWERS],
    variables: [R; 5],
}

impl<R: Real> Inputs<R> {
    #[inline(always)]
    pub fn blank() -> Self {
        let one = R::splat(1.0);
        Self {
            kelvin: one,
            temperatures: [one; MAX_POWERS],
            densities: [one; MAX_POWERS],
            variables: [one; 5],
        }
    }

    #[inline(always)]
    pub fn set_temperature(&mut self, plans: &Plans, kelvin: R, reduced: R) {
        self.kelvin = kelvin;
        fill(&plans.temperature, &mut self.temperatures, &reduced);
    }

    #[inline(always)]
    pub fn set_density(&mut self, plans: &Plans, delta: R) {
        fill(&plans.density, &mut self.densities, &delta);
    }

    #[inline(always)]
    pub fn set(&mut self, variable: Variable, value: R) {
        self.variables[variable as usize] = value;
    }
}

#[inline(never)]
fn fill<R: Real>(plan: &PowerPlan, powers: &mut [R; MAX_POWERS], x: &R) {
    R::accelerated(
        #[inline(always)]
        || plan.fill(powers, *x, x.ln()),
    );
}

impl Plans {
    pub fn fit(&self) -> bool {
        self.temperature.count().max(self.density.count()) <= MAX_POWERS
    }
}

pub struct Program(Vec<Step>);

impl Program {
    pub fn new(formula: &Formula, plans: &mut Plans) -> Self {
        let mut program = Self(Vec::new());
        program.append(formula, plans);
        program
    }

    fn append(&mut self, formula: &Formula, plans: &mut Plans) {
        let (operands, step): (&[&Formula], _) = match formula {
            Formula::Sum(parts) | Formula::Product(parts) => {
                for (k, part) in parts.iter().enumerate() {
                    self.append(part, plans);
                    let step = if matches!(formula, Formula::Sum(_)) { Step::Add } else { Step::Multiply };
                    self.0.extend((k > 0).then_some(step));
                }
                return;
            }
            Formula::Terms(terms) => {
                let place =
                    |&(n, t, d)| (n, plans.temperature.position(t) as u8, plans.density.position(d) as u8);
                (&[], Step::Terms(terms.iter().map(place).collect()))
            }
            Formula::Ratio(numerator, denominator) => (&[numerator, denominator], Step::Divide),
            Formula::Polynomial(x, coefficients) => (&[x], Step::Polynomial(coefficients)),
            Formula::Power(x, exponent) => (&[x], Step::Power(*exponent)),
            Formula::Exp(x) => (&[x], Step::Exp),
            Formula::Ln(x) => (&[x], Step::Ln),
            Formula::Sin(x) => (&[x], Step::Sin),
            Formula::Larger(first, second) => (&[first, second], Step::Larger),
            Formula::Switch(kelvin, up_to, above) => {
                let start = self.0.len();
                self.append(up_to, plans);
                self.0.insert(start, Step::SkipAbove(*kelvin, self.0.len() - start));
                (&[above], Step::Switch(*kelvin))
            }
            Formula::DiluteViscosity => (&[], Step::Variable(Variable::DiluteViscosity)),
            Formula::IdealCp => (&[], Step::Variable(Variable::IdealCp)),
            Formula::Compressibility => (&[], Step::Variable(Variable::Compressibility)),
            Formula::ThermalPressure => (&[], Step::Variable(Variable::ThermalPressure)),
            Formula::ResidualEntropy => (&[], Step::Variable(Variable::ResidualEntropy)),
        };
        operands.iter().for_each(|operand| self.append(operand, plans));
        self.0.push(step);
    }

    pub fn reads(&self, variable: Variable) -> bool {
        self.0.iter().any(|step| matches!(step, Step::Variable(read) if *read == variable))
    }

    /// Whether the stack is deep enough.
    pub fn fits(&self) -> bool {
        let mut depth = 0;
        self.0.iter().all(|step| {
            match step {
                Step::Terms(_) | Step::Variable(_) => depth += 1,
                Step::Add | Step::Multiply | Step::Divide | Step::Larger | Step::Switch(_) => depth -= 1,
                Step::Polynomial(_)
                | Step::Power(_)
                | Step::Exp
                | Step::Ln
                | Step::Sin
                | Step::SkipAbove(..) => {}
            }
            depth < MAX_DEPTH
        })
    }

    #[inline(never)]
    pub fn run<R: Real>(&self, inputs: &Inputs<R>) -> R {
        R::accelerated(
            #[inline(always)]
            || {
                // The top value stays in a register, and the stack holds those below it.
                let (mut top, mut stack, mut depth) = (R::splat(0.0), [R::splat(0.0); MAX_DEPTH], 0);
                let mut steps = self.0.iter();
                while let Some(step) = steps.next() {
                    let below = stack[depth % MAX_DEPTH];
                    if let Step::Terms(_) | Step::Variable(_) = step {
                        depth += 1;
                        stack[depth % MAX_DEPTH] = top;
                    }
                    (top, depth) = match step {
                        Step::Terms(terms) => (sum(terms, inputs), depth),
                        Step::Variable(variable) => (inputs.variables[*variable as usize], depth),
                        Step::SkipAbove(kelvin, count) if inputs.kelvin.above(*kelvin).all() => {
                            steps.nth(count - 1);
                            stack[(depth + 1) % MAX_DEPTH] = top;
                            (top, depth + 1)
                        }
                        Step::SkipAbove(..) => (top, depth),
                        Step::Polynomial(coefficients) => (polynomial(coefficients, top), depth),
                        Step::Power(exponent) => (top.powf(*exponent), depth),
                        Step::Exp => (top.exp(), depth),
                        Step::Ln => (top.ln(), depth),
                        Step::Sin => (sine(top), depth),
                        Step::Add => (below + top, depth - 1),
                        Step::Multiply => (below * top, depth - 1),
                        Step::Divide => (below / top, depth - 1),
                        Step::Larger => (below.at_least(top), depth - 1),
                        Step::Switch(kelvin) => {
                            (R::select(inputs.kelvin.above(*kelvin), top, below), depth - 1)
                        }
                    };
                }
                top
            },
        )
    }
}

#[inline(always)]
fn sum<R: Real>(terms: &[(f64, u8, u8)], inputs: &Inputs<R>) -> R {
    let mut sum = R::splat(0.0);
    for &(n, t, d) in terms {
        sum = (inputs.temperatures[usize::from(t)] * inputs.densities[usize::from(d)]).mul_add(n, sum);
    }
    sum
}

/// Within 1e-9 for |x| up to 60: the series at x/3⁶, then sin 3x = 3 sin x − 4 sin³x six times.
#[inline(always)]
fn sine<R: Real>(x: R) -> R {
    let angle = x * 729f64.recip();
    let mut sine = angle * polynomial(&[1.0, -1.0 / 6.0, 1.0 / 120.0, -1.0 / 5040.0], angle.square());
    for _ in 0..6 {
        sine = sine * sine.square().mul_add(-4.0, 3.0);
    }
    sine
}
