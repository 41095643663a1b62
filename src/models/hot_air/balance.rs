//! The composition at which nitrogen, oxygen, argon and charge balance.
//!
//! Amounts are moles per mole of cold air. The unknowns are those of N, O and e⁻, from which mass
//! action gives the rest. Arrays of six are in the order N₂, O₂, NO, N, O, Ar.

use crate::data::hot_air::COLD_AIR;
use crate::math::{Real, grown};

/// The atoms of each element.
pub const NITROGEN: f64 = 2.0 * COLD_AIR[0];
pub const OXYGEN: f64 = 2.0 * COLD_AIR[1];
pub const ARGON: f64 = COLD_AIR[2];
/// From the start below, this many of Newton's steps reach rounding at every state. So there is no
/// test and no branch.
const STEPS: usize = 3;

/// The equilibrium constants at one temperature and density.
pub struct Constants<R> {
    /// N₂/N², O₂/O² and NO/(N O).
    pub association: [R; 3],
    /// Ion times electrons, over neutral.
    pub ionisation: [R; 6],
}

#[derive(Clone, Copy)]
pub struct Amounts<R> {
    pub neutrals: [R; 6],
    pub ions: [R; 6],
    pub electrons: R,
}

/// The balances' derivatives by the logarithms of the unknowns, ready to be solved. The matrix is
/// symmetric and positive definite.
pub struct Jacobian<R> {
    /// The inverse of the block of N and O: its diagonal, and what lies off it.
    block: [R; 3],
    /// How ln N and ln O follow ln e⁻.
    following: [R; 2],
    /// The inverse of what is left for ln e⁻.
    pivot: R,
    /// The share of argon that is ionised.
    argon_share: R,
}

/// The positive root of az² + bz = c.
#[inline(always)]
fn root<R: Real>(a: R, b: R, c: R) -> R {
    (c + c) / (b + b.mul_add(b, a * (c * 4.0)).sqrt())
}

/// The atoms of nitrogen and of oxygen in these amounts of the six kinds.
#[inline(always)]
pub fn atoms<R: Real>([n2, o2, no, n, o, _]: [R; 6]) -> [R; 2] {
    [n2.mul_add(2.0, no + n), o2.mul_add(2.0, no + o)]
}

#[inline(always)]
pub fn sum<R: Real>([a, b, c, d, e, f]: [R; 6]) -> R {
    (a + b) + (c + d) + (e + f)
}

impl<R: Real> Constants<R> {
    #[inline(always)]
    pub fn solve(&self) -> Amounts<R> {
        let mut unknowns = self.start();
        for _ in 0..STEPS {
            let amounts = self.amounts(unknowns);
            let [nitrogen, oxygen] = atoms(amounts.totals());
            let charge = sum(amounts.ions) - amounts.electrons;
            let steps = amounts.jacobian().solve([-nitrogen + NITROGEN, -oxygen + OXYGEN, charge]);
            for (unknown, &step) in unknowns.iter_mut().zip(&steps) {
                *unknown = grown(*unknown, step);
            }
        }
        self.amounts(unknowns)
    }

    /// Each balance solved alone, in turn: without ions, and then with them.
    #[inline(always)]
    fn start(&self) -> [R; 3] {
        let ([k_n2, k_o2, k_no], ionisation) = (self.association, self.ionisation);
        let (one, nitrogen, oxygen) = (R::splat(1.0), R::splat(NITROGEN), R::splat(OXYGEN));
        let n = root(k_n2 * 2.0, one, nitrogen);
        let o = root(k_o2 * 2.0, k_no.mul_add(n, 1.0), oxygen);

        let neutrals = self.neutrals(n, o, R::splat(ARGON));
        let mut weighted = neutrals;
        for (weighted, &constant) in weighted.iter_mut().zip(&ionisation) {
            *weighted = *weighted * constant;
        }
        let (moles, weighted) = (sum(neutrals), sum(weighted));
        let electrons = root(moles, weighted, weighted * moles);

        // Neutral and ion together, over the neutral.
        let (mut gain, per_electron) = (ionisation, electrons.recip());
        for gain in &mut gain {
            *gain = gain.mul_add(per_electron, 1.0);
        }
        // Neither of these waits for the other.
        [
            root(k_n2 * 2.0 * gain[0], (k_no * o).mul_add(gain[2], gain[3]), nitrogen),
            root(k_o2 * 2.0 * gain[1], (k_no * n).mul_add(gain[2], gain[4]), oxygen),
            electrons,
        ]
    }

    #[inline(always)]
    fn neutrals(&self, n: R, o: R, argon: R) -> [R; 6] {
        let [k_n2, k_o2, k_no] = self.association;
        [k_n2 * n * n, k_o2 * o * o, k_no * n * o, n, o, argon]
    }

    #[inline(always)]
    fn amounts(&self, [n, o, electrons]: [R; 3]) -> Amounts<R> {
        let neutrals = self.neutrals(n, o, electrons * ARGON / (electrons + self.ionisation[5]));
        let (mut ions, per_electron) = (self.ionisation, electrons.recip());
        for (ion, &neutral) in ions.iter_mut().zip(&neutrals) {
            *ion = *ion * per_electron * neutral;
        }
        Amounts { neutrals, ions, electrons }
    }
}

impl<R: Real> Amounts<R> {
    /// Each neutral with its ion.
    #[inline(always)]
    pub fn totals(&self) -> [R; 6] {
        let mut totals = self.neutrals;
        for (total, &ion) in totals.iter_mut().zip(&self.ions) {
            *total = *total + ion;
        }
        totals
    }

    #[inline(always)]
    pub fn jacobian(&self) -> Jacobian<R> {
        let [n2, o2, no, n, o, _] = self.totals();
        let (by_n, by_o) = (n2.mul_add(4.0, no + n), o2.mul_add(4.0, no + o));
        let (determinant, [u, v]) = (by_n.mul_add(by_o, -no.square()), atoms(self.ions));
        let following = [by_o.mul_add(u, -no * v), by_n.mul_add(v, -no * u)];
        let argon_share = self.ions[5] * ARGON.recip();
        let by_electrons = (-self.ions[5]).mul_add(argon_share, self.electrons + sum(self.ions));
        // Written so that neither division waits for the other.
        let pivot =
            determinant / by_electrons.mul_add(determinant, -u.mul_add(following[0], v * following[1]));
        let inverse = determinant.recip();
        let block = [by_o * inverse, by_n * inverse, -no * inverse];
        let following = [following[0] * inverse, following[1] * inverse];
        Jacobian { block, following, pivot, argon_share }
    }
}

impl<R: Real> Jacobian<R> {
    /// The changes of ln N, ln O and ln e⁻ that add these amounts of nitrogen, oxygen and electrons.
    #[inline(always)]
    fn solve(&self, [n, o, e]: [R; 3]) -> [R; 3] {
        let Self { block, following, pivot, .. } = *self;
        let electrons = following[0].mul_add(n, following[1].mul_add(o, e)) * pivot;
        [
            following[0].mul_add(electrons, block[0].mul_add(n, block[2] * o)),
            following[1].mul_add(electrons, block[1].mul_add(o, block[2] * n)),
            electrons,
        ]
    }

    /// The change of the logarithm of every amount, when mass action alone would change it by
    /// `direct` and the balances keep holding.
    #[inline(always)]
    pub fn response(&self, amounts: &Amounts<R>, direct: &Amounts<R>) -> Amounts<R> {
        let mut moved = *direct;
        for j in 0..6 {
            moved.neutrals[j] = direct.neutrals[j] * amounts.neutrals[j];
            moved.ions[j] = direct.ions[j] * amounts.ions[j];
        }
        let ([nitrogen, oxygen], argon) = (atoms(moved.totals()), moved.totals()[5]);
        let charge = sum(moved.ions) - direct.electrons * amounts.electrons - self.argon_share * argon;
        let [n, o, e] = self.solve([-nitrogen, -oxygen, charge]);
        let argon = self.argon_share.mul_add(e, argon * -ARGON.recip());

        let mut response = Amounts { electrons: direct.electrons + e, ..*direct };
        for (j, &shift) in [n + n, o + o, n + o, n, o, argon].iter().enumerate() {
            response.neutrals[j] = direct.neutrals[j] + shift;
            response.ions[j] = direct.ions[j] + (shift - e);
        }
        response
    }
}
