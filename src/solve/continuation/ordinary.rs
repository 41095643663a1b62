//! A quick sign that inputs are those of an ordinary state. It only decides which method is tried first.

use crate::math::Real;
use crate::quantity::Variable;

/// By a variable's number, a range per kilogram.
#[derive(Clone, Copy, Default)]
pub struct Ordinary([[f64; 2]; 6]);

/// T, p, v and u.
pub type Corner = [f64; 4];

impl Ordinary {
    /// Between the states on the `cold` and on the `hot` seams, up to a pressure.
    pub fn between(
        cold: impl Iterator<Item = Corner>,
        hot: impl Iterator<Item = Corner>,
        highest_pressure: f64,
    ) -> Self {
        let [mut temperatures, mut energies, mut enthalpies] = [[f64::MIN, f64::MAX]; 3];
        let mut densest = 0f64;
        let seams = cold.map(|state| (false, state)).chain(hot.map(|state| (true, state)));
        for (is_hot, [t, p, v, u]) in seams.filter(|(_, state)| state[1] < highest_pressure) {
            for ([low, high], value) in
                [(&mut temperatures, t), (&mut energies, u), (&mut enthalpies, u + p * v)]
            {
                if is_hot { *high = high.min(value) } else { *low = low.max(value) }
            }
            densest = densest.max(v.recip());
        }
        Self([temperatures, [0.0, highest_pressure], [0.0, densest], energies, enthalpies, [0.0; 2]])
    }

    #[inline(always)]
    pub fn contains<R: Real>(&self, variable: Variable, value: R) -> R::Mask {
        value.within(self.0[variable as usize][0], self.0[variable as usize][1])
    }

    /// The same for a mixture of `components`.
    #[inline(always)]
    pub fn mixture_contains<R: Real>(
        components: &[Self],
        mass_fraction: &impl Fn(usize) -> R,
        variable: Variable,
        value: R,
    ) -> R::Mask {
        let [mut low, mut high] = [R::splat(0.0); 2];
        for (i, own) in components.iter().enumerate() {
            let ([own_low, own_high], share) = (own.0[variable as usize], mass_fraction(i));
            (low, high) = (share.mul_add(own_low, low), share.mul_add(own_high, high));
        }
        value.within(low, high)
    }
}
