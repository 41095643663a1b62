//! Viscosity and thermal conductivity of carbon dioxide and water.

/// Viscosity: Laesecke and Muzny (2017), J. Phys. Chem. Ref. Data 46, 013107. Conductivity: Huber,
/// Sykioti, Assael and Perkins (2016), J. Phys. Chem. Ref. Data 45, 013102. The constants are those
/// with which CoolProp 8.1 evaluates them.
pub mod carbon_dioxide {
    /// a₀ to a₆ of the dilute gas's viscosity.
    pub const DILUTE_VISCOSITY: [f64; 7] = [
        1749.354893188350,
        -369.069300007128,
        5423856.34887691,
        -2.21283852168356,
        -269503.247933569,
        73145.021531826,
        5.34368649509278,
    ];
    /// ε/k, K.
    pub const WELL_DEPTH: f64 = 200.76;
    /// σ³N_A, m³/mol.
    pub const MOLECULAR_VOLUME: f64 = 3.78421e-10 * 3.78421e-10 * 3.78421e-10 * 6.02214129e23;
    /// (b, n) of the second viscosity virial coefficient, Σ b (ε/kT)^(n/4).
    pub const VISCOSITY_VIRIAL: &[(f64, u32)] = &[
        (-19.572881, 0),
        (219.73999, 1),
        (-1015.3226, 2),
        (2471.0125, 3),
        (-3375.1717, 4),
        (2491.6597, 5),
        (-787.26086, 6),
        (14.085455, 10),
        (-0.34664158, 22),
    ];
    /// The liquid at the triple point: K, kg/m³ and the viscosity that scales with them, Pa s.
    pub const TRIPLE_POINT: [f64; 3] = [216.592, 1178.53, 9.436075733509839e-05];
    /// c₁, c₂ and γ of the dense fluid's viscosity.
    pub const DENSE_VISCOSITY: [f64; 3] = [0.360603235428487, 0.121550806591497, 8.06282737481277];

    /// K and kg/m³.
    pub const REDUCING: [f64; 2] = [304.1282, 467.6];
    /// The dilute gas's conductivity is 1 mW/(m K) times √T_r over this polynomial in 1/T_r.
    pub const DILUTE_CONDUCTIVITY: [f64; 4] = [0.0151874307, 0.0280674040, 0.0228564190, -0.00741624210];
    /// The excess is δ (P₁(δ) + T_r P₂(δ)), W/(m K).
    pub const EXCESS_CONDUCTIVITY: [[f64; 6]; 2] = [
        [0.0100128, 0.0560488, -0.081162, 0.0624337, -0.0206336, 0.00253248],
        [0.00430829, -0.0358563, 0.067148, -0.0522855, 0.0174571, -0.00196414],
    ];
}

/// Viscosity: IAPWS R12-08 (Huber et al. 2009). Conductivity: IAPWS R15-11 (Huber et al. 2012). Each
/// is a unit times √T_r/P(1/T_r) times exp(δ Σ cᵢⱼ (1/T_r − 1)ⁱ (δ − 1)ʲ).
pub mod water {
    pub struct Coefficients {
        pub unit: f64,
        pub dilute: &'static [f64],
        /// By i, then j.
        pub dense: &'static [&'static [f64]],
    }

    /// K, kg/m³ and Pa.
    pub const REDUCING: [f64; 3] = [647.096, 322.0, 22.064e6];

    pub const VISCOSITY: Coefficients = Coefficients {
        unit: 1e-4,
        dilute: &[1.67752, 2.20462, 0.6366564, -0.241605],
        dense: &[
            &[0.520094, 0.222531, -0.281378, 0.161913, -0.0325372],
            &[0.0850895, 0.999115, -0.906851, 0.257399],
            &[-1.08374, 1.88797, -0.772479],
            &[-0.289555, 1.26613, -0.489837, 0.0, 0.0698452, 0.0, -0.00435673],
            &[0.0, 0.0, -0.257040, 0.0, 0.0, 0.00872102],
            &[0.0, 0.120573, 0.0, 0.0, 0.0, 0.0, -0.000593264],
        ],
    };

    pub const CONDUCTIVITY: Coefficients = Coefficients {
        unit: 1e-3,
        dilute: &[2.443221e-3, 1.323095e-2, 6.770357e-3, -3.454586e-3, 4.096266e-4],
        dense: &[
            &[1.60397357, -0.646013523, 0.111443906, 0.102997357, -0.0504123634, 0.00609859258],
            &[2.33771842, -2.78843778, 1.53616167, -0.463045512, 0.0832827019, -0.00719201245],
            &[2.19650529, -4.54580785, 3.55777244, -1.40944978, 0.275418278, -0.0205938816],
            &[-1.21051378, 1.60812989, -0.621178141, 0.0716373224],
            &[-2.7203370, 4.57586331, -3.18369245, 1.1168348, -0.19268305, 0.012913842],
        ],
    };
}
