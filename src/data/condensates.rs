//! Water and carbon dioxide: the components of air that condense and freeze long before the rest.

pub mod humid_air;

/// SI throughout, with amounts in moles.
pub struct Condensate {
    /// As in the table of substances.
    pub name: &'static std::ffi::CStr,
    pub triple_temperature: f64,
    /// The reference equation's supercooled liquid is used down to here.
    pub coldest_liquid: f64,
    pub solid_volume: f64,
    /// Over the solid, up to the triple point.
    pub sublimation_pressure: fn(f64) -> f64,
    pub critical_temperature: f64,
    critical_pressure: f64,
    /// n and t in ln(p/p_c) = (T_c/T) Σ n (1 − T/T_c)^t.
    vapour_pressure_terms: &'static [(f64, f64)],
}

impl Condensate {
    /// Over the solid below the triple point, and over the liquid up to the critical point.
    pub fn saturation_pressure(&self, t: f64) -> f64 {
        if t < self.triple_temperature {
            return (self.sublimation_pressure)(t);
        }
        let reduced = (t / self.critical_temperature).min(1.0);
        self.critical_pressure * (series(self.vapour_pressure_terms, 1.0 - reduced) / reduced).exp()
    }
}

fn series(terms: &[(f64, f64)], x: f64) -> f64 {
    terms.iter().map(|(n, t)| n * x.powf(*t)).sum()
}

/// Sublimation: IAPWS R14-08(2011), from 50 K. Vapour pressure: Wagner and Pruß (1993). The volume
/// is that of ice Ih at the triple point, IAPWS R10-06.
pub const WATER: Condensate = Condensate {
    name: c"water",
    triple_temperature: 273.16,
    coldest_liquid: 240.0,
    solid_volume: 0.018015268 / 916.709,
    sublimation_pressure: |t| {
        let terms = [(-21.2144006, 0.00333333333), (27.3203819, 1.20666667), (-6.1059813, 1.70333333)];
        611.657 * (series(&terms, t / 273.16) * 273.16 / t).exp()
    },
    critical_temperature: 647.096,
    critical_pressure: 22.064e6,
    vapour_pressure_terms: &[
        (-7.85951783, 1.0),
        (1.84408259, 1.5),
        (-11.7866497, 3.0),
        (22.6807411, 3.5),
        (-15.9618719, 4.0),
        (1.80122502, 7.5),
    ],
};

/// Span and Wagner (1996), equations 3.12 and 3.13. Dry ice has 1562 kg/m³ at 195 K.
pub const CARBON_DIOXIDE: Condensate = Condensate {
    name: c"carbon-dioxide",
    triple_temperature: 216.592,
    coldest_liquid: 190.0,
    solid_volume: 0.0440098 / 1562.0,
    sublimation_pressure: |t| {
        let terms = [(-14.740846, 1.0), (2.4327015, 1.9), (-5.3061778, 2.9)];
        517_950.0 * (series(&terms, 1.0 - t / 216.592) * 216.592 / t).exp()
    },
    critical_temperature: 304.1282,
    critical_pressure: 7.3773e6,
    vapour_pressure_terms: &[(-7.0602087, 1.0), (1.9391218, 1.5), (-1.6463597, 2.0), (-3.2995634, 4.0)],
};

/// The less volatile first.
pub const CONDENSATES: [&Condensate; 2] = [&WATER, &CARBON_DIOXIDE];
