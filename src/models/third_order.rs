//! A function of δ and τ with its derivatives by ln δ and ln τ, to third order.
//!
//! By the logarithms a term δ^d τ^t only gains the factors d and t, and the reducing values drop out.

use super::Derivatives;
use crate::math::{Operand, Quad, Real};

/// Each letter of a field's name is one derivative: `ddt` is ∂³a/(∂ln δ² ∂ln τ).
#[derive(Clone, Copy, Debug)]
pub struct ThirdOrder<R> {
    pub a: R,
    pub d: R,
    pub t: R,
    pub dd: R,
    pub dt: R,
    pub tt: R,
    pub ddd: R,
    pub ddt: R,
    pub dtt: R,
    pub ttt: R,
}

/// The first three derivatives of a function of one variable, by its logarithm.
pub type Slopes<R> = [R; 3];

/// The same formula in every field.
macro_rules! each_field {
    (|$($of:ident),*| $value:expr) => {
        each_field!(@fields [$($of),*] $value; a d t dd dt tt ddd ddt dtt ttt)
    };
    (@fields $sources:tt $value:expr; $($field:ident)*) => {
        ThirdOrder { $($field: each_field!(@one $field $sources $value)),* }
    };
    (@one $field:ident [$($of:ident),*] $value:expr) => {{
        $(let $of = $of.$field;)*
        $value
    }};
}

impl ThirdOrder<f64> {
    /// The term n δ^d τ^t at δ = τ = 1.
    pub const fn of_term(n: f64, d: f64, t: f64) -> Self {
        let [n_d, n_t] = [n * d, n * t];
        let [dd, dt, tt] = [n_d * d, n_d * t, n_t * t];
        Self { a: n, d: n_d, t: n_t, dd, dt, tt, ddd: dd * d, ddt: dd * t, dtt: tt * d, ttt: tt * t }
    }
}

impl ThirdOrder<Quad> {
    #[inline(always)]
    pub fn sum_of_lanes<R: Real>(self) -> ThirdOrder<R> {
        let terms = self;
        each_field!(|terms| R::splat(terms.sum()))
    }
}

impl<R: Real> ThirdOrder<R> {
    #[inline(always)]
    pub fn constant(a: R) -> Self {
        let o = R::splat(0.0);
        Self { a, d: o, t: o, dd: o, dt: o, tt: o, ddd: o, ddt: o, dtt: o, ttt: o }
    }

    /// `self` + `factor` × `other`.
    #[inline(always)]
    pub fn plus_times(self, factor: R, other: &ThirdOrder<impl Operand<R>>) -> Self {
        let sum = self;
        each_field!(|sum, other| factor.mul_add(other, sum))
    }

    /// Likewise for a term that is known at compile time, whose zeros then cost nothing.
    #[inline(always)]
    pub fn plus_known(self, factor: R, term: ThirdOrder<f64>) -> Self {
        let sum = self;
        each_field!(|sum, term| if term == 0.0 { sum } else { factor.mul_add(term, sum) })
    }

    /// The derivatives of exp(E) over itself, from those of E.
    #[inline(always)]
    pub fn of_exponent([first, second, third]: Slopes<R>) -> Slopes<R> {
        let curvature = first.mul_add(first, second);
        [first, curvature, first.mul_add(second.mul_add(2.0, curvature), third)]
    }

    /// The product f(δ) g(τ) over itself, from the derivatives of each factor over that factor.
    #[inline(always)]
    pub fn separable([d, dd, ddd]: Slopes<R>, [t, tt, ttt]: Slopes<R>) -> Self {
        Self { a: R::splat(1.0), d, t, dd, dt: d * t, tt, ddd, ddt: dd * t, dtt: d * tt, ttt }
    }

    /// The product with f(δ), over f, from the derivatives of f over f.
    #[inline(always)]
    pub fn damped(self, [first, second, third]: Slopes<R>) -> Self {
        let Self { a, d, t, dd, dt, tt, ddd, ddt, dtt, .. } = self;
        Self {
            d: a.mul_add(first, d),
            dd: a.mul_add(second, d.mul_add(first + first, dd)),
            dt: t.mul_add(first, dt),
            ddd: dd.mul_add(first, d * second).mul_add(3.0, a.mul_add(third, ddd)),
            ddt: t.mul_add(second, dt.mul_add(first + first, ddt)),
            dtt: tt.mul_add(first, dtt),
            ..self
        }
    }

    /// exp(self) over itself.
    #[inline(always)]
    pub fn relative_exp(self) -> Self {
        let [d, dd, ddd] = Self::of_exponent([self.d, self.dd, self.ddd]);
        let [t, tt, ttt] = Self::of_exponent([self.t, self.tt, self.ttt]);
        let twice = self.dt + self.dt;
        let (ddt, dtt) =
            (dd.mul_add(t, twice.mul_add(d, self.ddt)), tt.mul_add(d, twice.mul_add(t, self.dtt)));
        Self { a: R::splat(1.0), d, t, dd, dt: d.mul_add(t, self.dt), tt, ddd, ddt, dtt, ttt }
    }

    /// Leibniz's rule.
    #[inline(always)]
    pub fn product(self, other: Self) -> Self {
        let (f, g) = (self, other);
        let inner = Self {
            dd: f.d * g.d * 2.0,
            dt: f.d.mul_add(g.t, f.t * g.d),
            tt: f.t * g.t * 2.0,
            ddd: f.dd.mul_add(g.d, f.d * g.dd) * 3.0,
            ddt: f.dt.mul_add(g.d, f.d * g.dt).mul_add(2.0, f.dd.mul_add(g.t, f.t * g.dd)),
            dtt: f.dt.mul_add(g.t, f.t * g.dt).mul_add(2.0, f.tt.mul_add(g.d, f.d * g.tt)),
            ttt: f.tt.mul_add(g.t, f.t * g.tt) * 3.0,
            ..Self::constant(R::splat(0.0))
        };
        Self { a: f.a * g.a, ..inner.plus_times(f.a, &g).plus_times(g.a, &f) }
    }

    #[inline(always)]
    pub fn second_order(&self) -> Derivatives<R> {
        let &Self { a, d, t, dd, dt, tt, .. } = self;
        Derivatives { a, a_d: d, a_dd: dd - d, a_t: t, a_tt: tt - t, a_dt: dt }
    }
}
