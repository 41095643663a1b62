//! The cubic equations, p = RT/(v − b + c) − a(T)/((v + εb)(v + σb)), with b = Ω RT_c/p_c and
//! a = Ψ α(T_r) R²T_c²/p_c (Smith, Van Ness and Abbott, Table 3.1). Ω and Ψ are the exact roots of
//! the conditions at the critical point.

use std::f64::consts::SQRT_2;

#[derive(Clone, Copy, PartialEq)]
pub enum Alpha {
    One,
    /// T_r^(−1/2).
    InverseRoot,
    /// (1 + m (1 − √T_r))², with m this polynomial in ω.
    Soave([f64; 3]),
    /// T_r^(−n), with n this polynomial in ω. Only this form has the constant c.
    Aungier([f64; 3]),
}

pub struct Form {
    pub alpha: Alpha,
    pub sigma: f64,
    pub epsilon: f64,
    pub omega: f64,
    pub psi: f64,
    pub citation: &'static str,
}

pub const VAN_DER_WAALS: Form = Form {
    alpha: Alpha::One,
    sigma: 0.0,
    epsilon: 0.0,
    omega: 1.0 / 8.0,
    psi: 27.0 / 64.0,
    citation: "van der Waals (1873), thesis, Leiden",
};

pub const REDLICH_KWONG: Form = Form {
    alpha: Alpha::InverseRoot,
    sigma: 1.0,
    epsilon: 0.0,
    // (∛2 − 1)/3 and 1/(9 (∛2 − 1)).
    omega: 0.08664034996495772,
    psi: 0.4274802335403414,
    citation: "Redlich and Kwong (1949), Chem. Rev. 44, 233",
};

pub const AUNGIER: Form = Form {
    alpha: Alpha::Aungier([0.4986, 1.1735, 0.4754]),
    citation: "Aungier (1995), J. Fluids Eng. 117, 277",
    ..REDLICH_KWONG
};

pub const SOAVE: Form = Form {
    alpha: Alpha::Soave([0.480, 1.574, -0.176]),
    citation: "Soave (1972), Chem. Eng. Sci. 27, 1197",
    ..REDLICH_KWONG
};

pub const PENG_ROBINSON: Form = Form {
    alpha: Alpha::Soave([0.37464, 1.54226, -0.26992]),
    sigma: 1.0 + SQRT_2,
    epsilon: 1.0 - SQRT_2,
    omega: 0.07779607390388846,
    psi: 0.4572355289213822,
    citation: "Peng and Robinson (1976), Ind. Eng. Chem. Fundam. 15, 59",
};
