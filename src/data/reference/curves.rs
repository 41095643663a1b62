//! The forms of the melting lines, and of the dew and bubble lines of blends. Each gives Pa from K.

/// p = p₀ + Σ a ((T/T₀)^c − 1), from the pairs (a, c).
pub fn simon(t: f64, t0: f64, p0: f64, terms: &[(f64, f64)]) -> f64 {
    terms.iter().fold(p0, |sum, (a, c)| sum + a * ((t / t0).powf(*c) - 1.0))
}

/// p = p₀ + Σ a (T/T₀ − 1)^c, and p₀ below T₀.
pub fn above_triple_point(t: f64, t0: f64, p0: f64, terms: &[(f64, f64)]) -> f64 {
    terms.iter().fold(p0, |sum, (a, c)| sum + a * (t / t0 - 1.0).max(0.0).powf(*c))
}

/// ln(p/p₀) = (T₀/T) Σ n (1 − T/T₀)^c, and p₀ above T₀.
pub fn wagner(t: f64, t0: f64, p0: f64, terms: &[(f64, f64)]) -> f64 {
    let sum: f64 = terms.iter().map(|(n, c)| n * (1.0 - t / t0).max(0.0).powf(*c)).sum();
    p0 * (sum * t0 / t).exp()
}

/// The ices III, V, VI and VII of IAPWS R14-08 (2011). Ice Ih lies below the triple point, where
/// the equation is extrapolated to the supercooled liquid.
pub fn ice_melting_pressure(t: f64) -> f64 {
    let ice = |t0: f64, p0: f64, a: f64, c: f64| simon(t, t0, p0, &[(a * p0, c)]);
    match t {
        _ if t < 256.164 => ice(251.165, 208.566e6, 0.299948, 60.0),
        _ if t < 273.31 => ice(256.164, 350.1e6, 1.18721, 8.0),
        _ if t < 355.0 => ice(273.31, 632.4e6, 1.07476, 4.6),
        _ => {
            // The line is published to 715 K and 20.6 GPa, which is beyond the highest pressure.
            let reduced = t.min(715.0) / 355.0;
            let exponent = 1.73683 * (1.0 - reduced.recip()) - 0.0544606 * (1.0 - reduced.powi(5))
                + 0.806106e-7 * (1.0 - reduced.powi(22));
            2216e6 * exponent.exp()
        }
    }
}
