//! The equation of Schreiber and Pitzer (1989), from Table 1 of Akdemir and Çoban (2022).
//!
//! That table misprints three signs in the column linear in ω: rows 6, 12 and 21 are negative, as
//! the conditions at the critical point show.

/// A term c ρ_r^d/T_r^t of Z − 1, where c is a polynomial in ω.
#[derive(Clone, Copy)]
pub struct Term {
    pub d: u32,
    pub t: u32,
    pub c: [f64; 3],
}

const fn term(d: u32, t: u32, c: [f64; 3]) -> Term {
    Term { d, t, c }
}

/// The terms without an exponential.
pub const PLAIN: &[Term] = &[
    term(1, 0, [0.442259, 0.72565, 0.0]),
    term(1, 1, [-0.98097, 0.218714, 0.0]),
    term(1, 2, [-0.611142, -1.24976, 0.0]),
    term(1, 6, [-0.00515624, -0.189187, 0.0]),
    term(2, 0, [0.1513654, 2.306706, -10.41174]),
    term(2, 1, [-0.04382625, -4.696068, 15.14146]),
    term(2, 3, [1.102699, 3.129384, -9.521409]),
    term(3, 0, [0.008759626, -3.204099, 8.002338]),
    term(3, 1, [0.3412103, 8.872169, -14.40386]),
    term(3, 2, [-0.8842722, -6.687471, 11.76854]),
    term(5, 2, [0.1375109, -0.2432806, -0.5515101]),
    term(5, 3, [-0.1443457, 1.286932, -2.180988]),
    term(7, 2, [-0.005969554, 0.04541961, 0.0]),
    term(7, 3, [0.02450537, -0.4158241, 0.7914067]),
    term(8, 3, [-0.00419959, 0.0910596, -0.1786378]),
];

/// The terms that are multiplied by exp(−ρ_r²): rows 8 and 17 to 22.
pub const DAMPED: &[Term] = &[
    term(2, 4, [-0.6361056, 0.3266766, 2.904622]),
    term(8, 3, [0.0004665477, -1.262028, -2.826772]),
    term(8, 5, [-0.01945101, 0.781222, 4.190046]),
    term(10, 3, [0.04083643, 1.398844, 0.0]),
    term(10, 4, [-0.03546917, -1.456041, 0.0]),
    term(12, 3, [-0.002877955, -0.2104505, 0.0]),
    term(12, 4, [0.005896265, 0.2191255, 0.0]),
];
