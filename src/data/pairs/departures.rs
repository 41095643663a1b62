//! The departure functions. Written by tools/pair_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub static ARGON_CARBON_DIOXIDE: Terms = Terms {
    power: &[term(0.20483577, 2.194, 2, 0), term(-0.11465124, 1.743, 3, 0)],
    bell: &[
        skewed(-2.31517, 2.47, 1, 0.25, 0.75), skewed(2.3523617, 1.977, 1, 0.25, 1.0),
        skewed(-0.66835959, 1.207, 1, 0.0, 1.05), skewed(-0.053016558, 0.796, 2, 0.0, 3.0),
    ],
    non_analytic: &[],
};

#[rustfmt::skip]
pub static CARBON_DIOXIDE_HYDROGEN_BECKMUELLER2021: Terms = Terms {
    power: &[term(3.56, 1.47, 1, 0), term(-1.036, 1.17, 2, 0)],
    bell: &[
        gaussian(-4.835, 1.95, 1, [0.58, 0.52, 0.465, 0.17]),
        gaussian(12.38, 0.31, 2, [0.2, 0.15, 0.82, 2.11]),
        gaussian(-2.65, 1.412, 3, [0.292, 0.24, 0.52, 1.49]),
        gaussian(-3.3, 2.28, 1, [0.12, 0.15, 1.0, 1.73]),
    ],
    non_analytic: &[],
};

#[rustfmt::skip]
pub static CARBON_DIOXIDE_WATER: Terms = Terms {
    power: &[
        term(0.39440467, 0.88, 1, 0), term(-1.7634732, 2.932, 1, 0), term(0.14620755, 2.433, 3, 0),
        term(0.008752232, 1.33, 0, 1), term(2.0349398, 4.416, 2, 1), term(-0.09035025, 5.514, 3, 1),
        term(-0.21638854, 5.203, 1, 2), term(0.03961217, 1.0, 5, 2),
    ],
    bell: &[],
    non_analytic: &[],
};

#[rustfmt::skip]
pub static CARBON_MONOXIDE_HYDROGEN_BECKMUELLER2021: Terms = Terms {
    power: &[term(-0.521, 2.25, 1, 0), term(-0.387, 0.473, 2, 0)],
    bell: &[
        gaussian(-2.59, 0.585, 1, [0.647, 1.38, 0.751, 1.86]),
        gaussian(4.35, 0.091, 2, [0.344, 0.773, 0.66, 2.23]),
    ],
    non_analytic: &[],
};

#[rustfmt::skip]
pub static GENERALIZED_AIR_WATER: Terms = Terms {
    power: &[
        term(4.0142079, 0.547, 1, 0), term(-1.1573939, 0.055, 1, 1), term(-7.2102425, 1.925, 1, 1),
        term(-5.3251223, 0.552, 2, 1), term(-2.2155867, 1.0, 4, 1),
    ],
    bell: &[],
    non_analytic: &[],
};

#[rustfmt::skip]
pub static GENERALIZED_ALKANE: Terms = Terms {
    power: &[
        term(2.5574776844118, 1.0, 1, 0), term(-7.9846357136353, 1.55, 1, 0),
        term(4.7859131465806, 1.7, 1, 0), term(-0.73265392369587, 0.25, 2, 0),
        term(1.3805471345312, 1.35, 2, 0), term(0.28349603476365, 0.0, 3, 0),
        term(-0.49087385940425, 1.25, 3, 0), term(-0.10291888921447, 0.0, 4, 0),
        term(0.11836314681968, 0.7, 4, 0), term(5.5527385721943e-5, 5.4, 4, 0),
    ],
    bell: &[],
    non_analytic: &[],
};

#[rustfmt::skip]
pub static GENERALIZEDHFC: Terms = Terms {
    power: &[
        term(-0.013073, 7.4, 1, 1), term(0.018259, 0.35, 3, 1), term(8.1299e-6, 10.0, 11, 2),
        term(0.0078496, 5.3, 2, 3),
    ],
    bell: &[],
    non_analytic: &[],
};

#[rustfmt::skip]
pub static HELIUM_ARGON: Terms = Terms {
    power: &[
        term(-2.643654, 1.03, 1, 0), term(-0.347501, 0.288, 2, 0), term(0.201207, 0.572, 3, 0),
    ],
    bell: &[
        gaussian(1.171326, 1.425, 1, [0.371, 0.378, 0.32, 1.409]),
        gaussian(0.216379, 1.987, 1, [0.081, 0.741, 1.247, 1.709]),
        gaussian(0.56137, 0.024, 2, [0.375, 0.322, 1.152, 0.705]),
        gaussian(0.18257, 1.434, 3, [0.978, 1.427, 0.245, 1.162]),
        gaussian(0.017879, 0.27, 4, [0.971, 2.088, 1.03, 0.869]),
    ],
    non_analytic: &[],
};

#[rustfmt::skip]
pub static HELIUM_NEON: Terms = Terms {
    power: &[
        term(-4.346849, 1.195, 1, 0), term(-0.884378, 1.587, 2, 0), term(0.258416, 1.434, 3, 0),
    ],
    bell: &[
        gaussian(3.502188, 1.341, 1, [0.157, 1.032, 0.173, 1.31]),
        gaussian(0.83133, 1.189, 2, [0.931, 1.978, 1.07, 1.356]),
        gaussian(2.740495, 1.169, 3, [0.882, 1.966, 0.695, 1.596]),
        gaussian(-1.58223, 0.944, 4, [0.868, 1.709, 0.862, 1.632]),
        gaussian(-0.304897, 1.874, 4, [0.543, 0.583, 0.971, 0.766]),
    ],
    non_analytic: &[],
};

#[rustfmt::skip]
pub static METHANE_CARBON_DIOXIDE: Terms = Terms {
    power: &[
        term(-0.10859387354942, 2.6, 1, 0), term(0.080228576727389, 1.95, 2, 0),
        term(-0.0093303985115717, 0.0, 3, 0),
    ],
    bell: &[
        skewed(0.040989274005848, 3.95, 1, 1.0, 1.0), skewed(-0.24338019772494, 7.95, 2, 0.5, 2.0),
        skewed(0.23855347281124, 8.0, 3, 0.0, 3.0),
    ],
    non_analytic: &[],
};

#[rustfmt::skip]
pub static METHANE_ETHANE: Terms = Terms {
    power: &[term(-0.00080926050298746, 0.65, 3, 0), term(-0.00075381925080059, 1.55, 4, 0)],
    bell: &[
        skewed(-0.041618768891219, 3.1, 1, 1.0, 1.0), skewed(-0.23452173681569, 5.9, 2, 1.0, 1.0),
        skewed(0.14003840584586, 7.05, 2, 1.0, 1.0), skewed(0.063281744807738, 3.35, 2, 0.875, 1.25),
        skewed(-0.034660425848809, 1.2, 2, 0.75, 1.5), skewed(-0.23918747334251, 5.8, 2, 0.5, 2.0),
        skewed(0.0019855255066891, 2.7, 2, 0.0, 3.0), skewed(6.1777746171555, 0.45, 3, 0.0, 3.0),
        skewed(-6.9575358271105, 0.55, 3, 0.0, 3.0), skewed(1.0630185306388, 1.95, 3, 0.0, 3.0),
    ],
    non_analytic: &[],
};

#[rustfmt::skip]
pub static METHANE_HYDROGEN_BECKMUELLER2021: Terms = Terms {
    power: &[
        term(1.28, 0.34, 1, 0), term(-0.774, 0.42, 2, 0), term(-0.914, 0.8, 1, 1), term(0.36, 3.29, 2, 1),
    ],
    bell: &[
        gaussian(-2.45, 0.05, 1, [0.83, 1.36, 0.97, 0.77]),
        gaussian(4.462, 0.254, 2, [0.34, 1.44, 0.2, 1.74]),
        gaussian(-0.972, 0.41, 3, [0.57, 1.69, 0.26, 0.79]),
        gaussian(-2.07, 2.63, 1, [0.44, 1.53, 0.18, 0.4]),
    ],
    non_analytic: &[],
};

#[rustfmt::skip]
pub static METHANE_NITROGEN: Terms = Terms {
    power: &[term(-0.0098038985517335, 0.0, 1, 0), term(0.00042487270143005, 1.85, 4, 0)],
    bell: &[
        skewed(-0.034800214576142, 7.85, 1, 1.0, 1.0), skewed(-0.13333813013896, 5.4, 2, 1.0, 1.0),
        skewed(-0.011993694974627, 0.0, 2, 0.25, 2.5), skewed(0.069243379775168, 0.75, 2, 0.0, 3.0),
        skewed(-0.31022508148249, 2.8, 2, 0.0, 3.0), skewed(0.24495491753226, 4.45, 2, 0.0, 3.0),
        skewed(0.22369816716981, 4.25, 3, 0.0, 3.0),
    ],
    non_analytic: &[],
};

#[rustfmt::skip]
pub static METHANE_PROPANE: Terms = Terms {
    power: &[
        term(0.013746429958576, 1.85, 3, 0), term(-0.0074425012129552, 3.95, 3, 0),
        term(-0.0045516600213685, 0.0, 4, 0), term(-0.0054546603350237, 1.85, 4, 0),
        term(0.0023682016824471, 3.85, 4, 0),
    ],
    bell: &[
        skewed(0.18007763721438, 5.25, 1, 0.25, 0.75), skewed(-0.44773942932486, 3.85, 1, 0.25, 1.0),
        skewed(0.0193273748882, 0.2, 1, 0.0, 2.0), skewed(-0.30632197804624, 6.5, 2, 0.0, 3.0),
    ],
    non_analytic: &[],
};

#[rustfmt::skip]
pub static NEON_ARGON: Terms = Terms {
    power: &[
        term(-1.039686, 0.723, 1, 0), term(0.593776, 1.689, 2, 0), term(-0.186531, 1.365, 3, 0),
    ],
    bell: &[
        gaussian(-0.223315, 0.201, 1, [1.018, 2.49, 0.36, 1.119]),
        gaussian(0.160847, 0.164, 2, [0.556, 1.202, 0.373, 1.395]),
        gaussian(0.405228, 0.939, 2, [0.221, 2.468, 0.582, 1.01]),
        gaussian(-0.264563, 1.69, 3, [0.862, 0.837, 0.319, 1.227]),
        gaussian(-0.033569, 1.545, 4, [0.809, 2.144, 0.56, 1.321]),
    ],
    non_analytic: &[],
};

#[rustfmt::skip]
pub static NITROGEN_CARBON_DIOXIDE: Terms = Terms {
    power: &[term(0.28661625028399, 1.85, 2, 0), term(-0.10919833861247, 1.4, 3, 0)],
    bell: &[
        skewed(-1.137403208227, 3.2, 1, 0.25, 0.75), skewed(0.76580544237358, 2.5, 1, 0.25, 1.0),
        skewed(0.0042638000926819, 8.0, 1, 0.0, 2.0), skewed(0.17673538204534, 3.75, 2, 0.0, 3.0),
    ],
    non_analytic: &[],
};

#[rustfmt::skip]
pub static NITROGEN_ETHANE: Terms = Terms {
    power: &[
        term(-0.47376518126608, 0.0, 2, 0), term(0.48961193461001, 0.05, 2, 0),
        term(-0.0057011062090535, 0.0, 3, 0),
    ],
    bell: &[
        skewed(-0.1996682004132, 3.65, 1, 1.0, 1.0), skewed(-0.69411103101723, 4.9, 2, 1.0, 1.0),
        skewed(0.69226192739021, 4.45, 2, 0.875, 1.25),
    ],
    non_analytic: &[],
};

#[rustfmt::skip]
pub static NITROGEN_HYDROGEN_BECKMUELLER2021: Terms = Terms {
    power: &[
        term(-1.659, 0.724, 1, 1), term(-0.268, 0.097, 2, 1), term(-0.502, 2.953, 1, 2),
        term(0.323, 3.5, 2, 2),
    ],
    bell: &[
        gaussian(2.976, 2.939, 1, [1.86, 2.51, 0.93, 1.3]),
        gaussian(5.084, 0.694, 1, [0.03, 0.39, 0.36, 0.8]),
        gaussian(-3.866, 2.329, 1, [1.85, 2.51, 0.99, 1.5]),
        gaussian(-5.474, 1.066, 1, [0.13, 1.22, 0.24, 0.23]),
    ],
    non_analytic: &[],
};

#[rustfmt::skip]
pub static R1234YF_R1234ZE_E: Terms = Terms {
    power: &[term(0.07264, 0.012645, 1, 1), term(-0.024746, 3.992829, 2, 2)],
    bell: &[],
    non_analytic: &[],
};

#[rustfmt::skip]
pub static R1234YF_R134A: Terms = Terms {
    power: &[term(0.0519, 2.477314, 1, 1), term(-0.011472, 0.070541, 2, 2)],
    bell: &[],
    non_analytic: &[],
};

#[rustfmt::skip]
pub static R1234YF_R152A: Terms = Terms {
    power: &[
        term(0.009165, 3.221227, 1, 1), term(0.014392, 1.007082, 2, 1), term(-0.014246, 3.790953, 3, 1),
    ],
    bell: &[],
    non_analytic: &[],
};

#[rustfmt::skip]
pub static R1234ZE_E_R227EA: Terms = Terms {
    power: &[
        term(-0.057178, 1.290298, 1, 1), term(0.031318, 0.038796, 2, 1), term(-0.027496, 2.640532, 3, 1),
    ],
    bell: &[],
    non_analytic: &[],
};

#[rustfmt::skip]
pub static R125_R1234YF: Terms = Terms {
    power: &[term(-0.032013, 0.00803, 1, 1)],
    bell: &[],
    non_analytic: &[],
};

#[rustfmt::skip]
pub static R1336MZZ_Z_R1130_E: Terms = Terms {
    power: &[term(-0.277036, 2.956973, 1, 1)],
    bell: &[],
    non_analytic: &[],
};

#[rustfmt::skip]
pub static R134A_R1234ZE_E: Terms = Terms {
    power: &[term(0.068889, 3.184446, 1, 1), term(-0.004831, 2.034344, 2, 2)],
    bell: &[],
    non_analytic: &[],
};

#[rustfmt::skip]
pub static R32_R1234YF: Terms = Terms {
    power: &[
        term(0.449487, 2.538296, 1, 1), term(-0.099708, 3.208604, 2, 1), term(0.098897, 0.456509, 3, 1),
    ],
    bell: &[],
    non_analytic: &[],
};

#[rustfmt::skip]
pub static R32_R1234ZE_E: Terms = Terms {
    power: &[
        term(0.295192, 0.500457, 1, 1), term(-0.737904, 3.104735, 2, 1), term(0.542962, 3.20172, 3, 1),
        term(-0.201951, 2.567118, 4, 1),
    ],
    bell: &[],
    non_analytic: &[],
};

#[rustfmt::skip]
pub static R32_R125: Terms = Terms {
    power: &[
        term(-0.0072955, 4.5, 2, 1), term(0.078035, 0.57, 5, 1), term(0.61007, 1.9, 1, 2),
        term(0.64246, 1.2, 3, 2), term(0.014965, 0.5, 9, 2), term(-0.34049, 2.6, 2, 3),
        term(0.085658, 11.4, 3, 3), term(-0.064429, 4.5, 6, 3),
    ],
    bell: &[],
    non_analytic: &[],
};

#[rustfmt::skip]
pub static R32_R134A: Terms = Terms {
    power: &[
        term(0.22909, 1.9, 1, 1), term(0.094074, 0.25, 3, 1), term(0.00039876, 0.07, 8, 1),
        term(0.021113, 2.0, 1, 2),
    ],
    bell: &[],
    non_analytic: &[],
};
