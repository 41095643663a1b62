//! Written by tools/pair_data.py, from CoolProp 8.1.

use super::departures::*;
use crate::data::reference::{Table, pair};

#[rustfmt::skip]
pub const AKASAKA_PURDUE_2014: Table = Table { citation: "Akasaka (2014), 15th International Refrigeration and Air Conditioning Conference at Purdue, July 14-17, 2014", pairs: &[
    pair(c"R134a", c"R245fa", [1.0, 1.00643, 0.992025, 1.0]).with(0.107754, &METHANE_ETHANE),
] };

#[rustfmt::skip]
pub const BECKMUELLER_JPCRD_2021: Table = Table { citation: "Beckmueller et al. (2021), J. Phys. Chem. Ref. Data 50, 013102", pairs: &[
    pair(c"carbon-dioxide", c"hydrogen", [0.979, 1.961, 1.198, 0.842]).with(1.0, &CARBON_DIOXIDE_HYDROGEN_BECKMUELLER2021),
    pair(c"hydrogen", c"carbon-monoxide", [0.927643784786642, 1.105, 0.964320154291225, 1.04]).with(1.0, &CARBON_MONOXIDE_HYDROGEN_BECKMUELLER2021),
    pair(c"methane", c"hydrogen", [1.01, 1.44, 1.086, 0.804]).with(1.0, &METHANE_HYDROGEN_BECKMUELLER2021),
    pair(c"nitrogen", c"hydrogen", [1.027, 1.24, 0.993, 0.773]).with(1.0, &NITROGEN_HYDROGEN_BECKMUELLER2021),
] };

#[rustfmt::skip]
pub const BELL_IJT_2020: Table = Table { citation: "Bell and McLinden (2020), Int. J. Thermophys. 41, 125", pairs: &[
    pair(c"carbon-dioxide", c"R13I1", [1.01377, 0.963166, 1.0, 1.0]),
] };

#[rustfmt::skip]
pub const BELL_JCED_2025: Table = Table { citation: "Bell (2025), J. Chem. Eng. Data", pairs: &[
    pair(c"R114", c"R115", [1.0, 1.018048, 1.0, 1.0]),
    pair(c"R1234yf", c"R1233zd(E)", [1.0, 0.988723, 1.0, 1.0]),
    pair(c"R1234ze(E)", c"R1336mzz(E)", [1.0, 0.99623, 1.0, 1.0]),
    pair(c"R1234ze(E)", c"R245fa", [0.978878, 1.00424, 1.183949, 0.992729]),
    pair(c"R1234ze(E)", c"isobutane", [0.975553, 0.921592, 1.169554, 1.076561]),
    pair(c"R124", c"RC318", [0.965569, 0.967104, 0.800141, 0.978347]),
    pair(c"R1243zf", c"R1234yf", [1.0, 0.99483, 1.0, 1.0]),
    pair(c"R1243zf", c"R1234ze(E)", [1.0, 0.994508, 1.0, 1.0]),
    pair(c"R1243zf", c"R152a", [1.016137, 1.001256, 0.870452, 0.937785]),
    pair(c"R1243zf", c"isobutane", [0.992492, 0.949404, 1.011434, 0.957174]),
    pair(c"R125", c"R1234ze(E)", [0.994388, 1.00124, 1.028287, 0.999334]),
    pair(c"R125", c"R1243zf", [0.98612, 0.998591, 1.115873, 1.015249]),
    pair(c"R125", c"R13I1", [0.989972, 0.955147, 1.009413, 1.004957]),
    pair(c"R134a", c"R1233zd(E)", [1.0, 0.97102, 1.0, 1.0]),
    pair(c"R134a", c"R1243zf", [1.0, 0.991272, 1.0, 1.0]),
    pair(c"R134a", c"R1336mzz(E)", [1.0, 0.980372, 1.0, 1.0]),
    pair(c"R14", c"R1234yf", [1.0, 1.037562, 1.0, 1.0]),
    pair(c"R14", c"R218", [1.0, 1.06198, 1.0, 1.0]),
    pair(c"R142b", c"R141b", [1.0, 0.997148, 1.0, 1.0]),
    pair(c"R143a", c"R1234ze(E)", [0.975352, 0.997695, 1.249976, 1.03652]),
    pair(c"R143a", c"R22", [1.0, 1.000486, 1.0, 1.0]),
    pair(c"R152a", c"R114", [1.0, 0.935196, 1.0, 1.0]),
    pair(c"R152a", c"R1233zd(E)", [1.0, 0.979525, 1.0, 1.0]),
    pair(c"R152a", c"R1234ze(E)", [1.011543, 1.00236, 0.896336, 0.932409]),
    pair(c"R152a", c"R1336mzz(E)", [1.0, 0.974439, 1.0, 1.0]),
    pair(c"R152a", c"R142b", [1.0, 0.972651, 1.0, 1.0]),
    pair(c"R152a", c"R218", [1.0, 0.882036, 1.0, 1.0]),
    pair(c"R152a", c"R245fa", [1.008563, 0.959794, 1.046161, 1.001461]),
    pair(c"R152a", c"ammonia", [1.0, 0.915213, 1.0, 1.0]),
    pair(c"R161", c"R1234ze(E)", [1.0, 1.005443, 1.0, 1.0]),
    pair(c"R161", c"R1336mzz(E)", [1.0, 1.007037, 1.0, 1.0]),
    pair(c"R161", c"R152a", [1.0, 1.001541, 1.0, 1.0]),
    pair(c"R21", c"R22", [1.0, 0.999486, 1.0, 1.0]),
    pair(c"R218", c"R1234yf", [1.0, 0.957668, 1.0, 1.0]),
    pair(c"R218", c"R124", [1.0, 0.959339, 1.0, 1.0]),
    pair(c"R22", c"R14", [1.0, 1.032615, 1.0, 1.0]),
    pair(c"R227ea", c"R1336mzz(E)", [1.0, 0.99773, 1.0, 1.0]),
    pair(c"R23", c"R1234yf", [1.0, 0.994572, 1.0, 1.0]),
    pair(c"R23", c"R218", [1.0, 0.929796, 1.0, 1.0]),
    pair(c"R236fa", c"isobutane", [1.0, 0.906586, 1.0, 1.0]),
    pair(c"R245fa", c"R1233zd(E)", [1.0, 0.977334, 1.0, 1.0]),
    pair(c"R32", c"R115", [1.0, 0.881714, 1.0, 1.0]),
    pair(c"R32", c"R116", [1.0, 0.85647, 1.0, 1.0]),
    pair(c"R32", c"R12", [1.0, 0.906355, 1.0, 1.0]),
    pair(c"R32", c"R1336mzz(E)", [1.0, 0.993183, 1.0, 1.0]),
    pair(c"R32", c"R13I1", [0.993026, 0.934839, 1.013481, 0.858023]),
    pair(c"R32", c"R218", [1.0, 0.851222, 1.0, 1.0]),
    pair(c"R32", c"R22", [1.0, 0.993276, 1.0, 1.0]),
    pair(c"R40", c"R32", [1.0, 0.956565, 1.0, 1.0]),
    pair(c"R41", c"R14", [1.0, 0.914989, 1.0, 1.0]),
    pair(c"RC318", c"n-butane", [0.98944, 0.916288, 0.954663, 0.900133]),
    pair(c"ammonia", c"R1234yf", [1.0, 0.859614, 1.0, 1.0]),
    pair(c"ammonia", c"R134a", [1.0, 0.912635, 1.0, 1.0]),
    pair(c"carbon-dioxide", c"R1233zd(E)", [1.0, 1.029404, 1.0, 1.0]),
    pair(c"carbon-dioxide", c"R1234yf", [1.025281, 0.972965, 1.051991, 1.029336]),
    pair(c"carbon-dioxide", c"R1234ze(E)", [1.008025, 0.973804, 1.142918, 1.076023]),
    pair(c"carbon-dioxide", c"R1243zf", [1.0, 0.998004, 1.0, 1.0]),
    pair(c"carbon-dioxide", c"R161", [1.0, 1.001584, 1.0, 1.0]),
    pair(c"carbon-dioxide", c"R365mfc", [1.0, 1.069544, 1.0, 1.0]),
    pair(c"ethane", c"R1234ze(E)", [1.0, 0.978541, 1.0, 1.0]),
    pair(c"isobutane", c"R1234ze(Z)", [0.986167, 0.895596, 1.175372, 1.148579]),
    pair(c"n-butane", c"R116", [1.0, 0.903819, 1.0, 1.0]),
    pair(c"n-butane", c"R1233zd(E)", [1.0, 0.970956, 1.0, 1.0]),
    pair(c"n-butane", c"R1234yf", [1.0, 0.932425, 1.0, 1.0]),
    pair(c"n-pentane", c"R116", [1.0, 0.902139, 1.0, 1.0]),
    pair(c"n-pentane", c"R12", [1.0, 1.0048, 1.0, 1.0]),
    pair(c"propane", c"R115", [1.0, 0.943234, 1.0, 1.0]),
    pair(c"propane", c"R1234yf", [1.006037, 0.937793, 1.013434, 1.013195]),
    pair(c"propane", c"R1234ze(E)", [1.01347, 0.932901, 0.997417, 1.014015]),
    pair(c"propane", c"R1234ze(Z)", [1.0, 0.932391, 1.0, 1.0]),
    pair(c"propane", c"R1243zf", [1.01028, 0.947551, 1.019094, 0.989477]),
    pair(c"propane", c"R1336mzz(E)", [1.0, 0.941255, 1.0, 1.0]),
    pair(c"propane", c"R14", [1.0, 0.919519, 1.0, 1.0]),
    pair(c"propane", c"R22", [1.0, 0.942193, 1.0, 1.0]),
] };

#[rustfmt::skip]
pub const BELL_JPCRD_2022: Table = Table { citation: "Bell (2022), J. Phys. Chem. Ref. Data 51, 013103", pairs: &[
    pair(c"R1234yf", c"R1234ze(E)", [0.998886, 0.999309, 0.999302, 0.99859]).with(1.0, &R1234YF_R1234ZE_E),
    pair(c"R1234yf", c"R134a", [1.000026, 0.987057, 1.000272, 1.003747]).with(1.0, &R1234YF_R134A),
    pair(c"R134a", c"R1234ze(E)", [0.998593, 0.992009, 0.998995, 0.998621]).with(1.0, &R134A_R1234ZE_E),
] };

#[rustfmt::skip]
pub const BELL_JPCRD_2023: Table = Table { citation: "Bell (2023), J. Phys. Chem. Ref. Data 52, 013101", pairs: &[
    pair(c"R1234yf", c"R152a", [0.995987, 0.978058, 0.99971, 1.008608]).with(1.0, &R1234YF_R152A),
    pair(c"R1234ze(E)", c"R227ea", [1.001247, 0.98918, 0.99929, 1.001581]).with(1.0, &R1234ZE_E_R227EA),
    pair(c"R125", c"R1234yf", [0.999969, 0.998028, 0.998226, 1.006068]).with(1.0, &R125_R1234YF),
    pair(c"R32", c"R1234yf", [1.011011, 0.966965, 1.007852, 1.037663]).with(1.0, &R32_R1234YF),
    pair(c"R32", c"R1234ze(E)", [1.005148, 0.946105, 0.999032, 1.029821]).with(1.0, &R32_R1234ZE_E),
] };

#[rustfmt::skip]
pub const GERNERT_THESIS_2013: Table = Table { citation: "Gernert (2013), Ruhr-Universitat Bochum", pairs: &[
    pair(c"carbon-dioxide", c"argon", [1.027147, 0.968781, 1.001378, 1.02971]).with(1.0, &ARGON_CARBON_DIOXIDE),
    pair(c"carbon-dioxide", c"carbon-monoxide", [0.993245, 1.068392, 1.030855, 1.245499]),
    pair(c"carbon-dioxide", c"nitrogen", [0.994140013, 1.107654104, 1.022709642, 1.047578256]).with(1.0, &NITROGEN_CARBON_DIOXIDE),
    pair(c"carbon-dioxide", c"oxygen", [1.0, 1.031986, 1.0, 1.08446]),
    pair(c"carbon-dioxide", c"water", [1.030538, 0.828472, 1.021392, 0.895156]).with(1.0, &CARBON_DIOXIDE_WATER),
    pair(c"carbon-monoxide", c"argon", [1.0, 0.954215746, 1.0, 1.159720623]),
    pair(c"nitrogen", c"argon", [0.999442, 0.989311, 1.006697, 1.001549]),
    pair(c"nitrogen", c"carbon-monoxide", [1.002409, 0.9941, 1.0, 1.001317]),
    pair(c"nitrogen", c"oxygen", [0.997190589, 0.995157044, 0.99952177, 0.997082328]),
    pair(c"oxygen", c"argon", [0.999039, 0.988822, 1.006502, 1.001341]),
    pair(c"oxygen", c"carbon-monoxide", [1.0, 1.0, 1.0, 1.0]),
    pair(c"water", c"argon", [0.679104, 0.921, 0.940398, 1.050952]),
    pair(c"water", c"carbon-monoxide", [1.045927, 0.823984, 1.063348, 0.766756]).with(0.9897, &GENERALIZED_AIR_WATER),
    pair(c"water", c"nitrogen", [0.954149, 0.805147, 1.079628, 0.733443]).with(1.0, &GENERALIZED_AIR_WATER),
    pair(c"water", c"oxygen", [0.798046, 0.807842, 0.972576, 0.87346]).with(0.6017, &GENERALIZED_AIR_WATER),
] };

#[rustfmt::skip]
pub const LEMMON_JPCRD_2004: Table = Table { citation: "Lemmon and Jacobsen (2004), J. Phys. Chem. Ref. Data 33, 593", pairs: &[
    pair(c"R125", c"R134a", [1.0, 1.00059913870513, 1.0, 0.999297721470804]).with(1.0, &GENERALIZEDHFC),
    pair(c"R125", c"R143a", [1.0, 1.00815128574069, 1.0, 0.99931321302345]).with(1.1697, &GENERALIZEDHFC),
    pair(c"R134a", c"R143a", [1.0, 1.00400465070067, 1.0, 1.00163490607927]).with(0.5557, &GENERALIZEDHFC),
    pair(c"R134a", c"R152a", [1.0, 1.00565468870214, 1.0, 1.01216871202984]).with(2.0, &GENERALIZEDHFC),
    pair(c"R32", c"R125", [1.0, 1.04209008198596, 1.0, 1.00509341280861]).with(1.0, &R32_R125),
    pair(c"R32", c"R134a", [1.0, 1.01140758104153, 1.0, 1.01372072588155]).with(1.0, &R32_R134A),
] };

#[rustfmt::skip]
pub const MC_LINDEN_NISTIR_8570: Table = Table { citation: "McLinden et al. (2025), National Institute of Standards and Technology, Gaithersburg, MD", pairs: &[
    pair(c"R1132(E)", c"R1234yf", [0.9835, 0.9999, 0.9972, 1.0197]),
    pair(c"R1132(E)", c"R32", [0.9509, 1.0281, 1.0336, 1.004]),
    pair(c"R1336mzz(Z)", c"R1130(E)", [0.974, 0.9195, 1.148, 0.9251]).with(1.0, &R1336MZZ_Z_R1130_E),
] };

#[rustfmt::skip]
pub const TKACZUK_JPCRD_2020: Table = Table { citation: "Tkaczuk et al. (2020), J. Phys. Chem. Ref. Data 49, 023101", pairs: &[
    pair(c"helium", c"argon", [1.031, 1.113, 1.048, 0.862]).with(1.0, &HELIUM_ARGON),
    pair(c"helium", c"neon", [0.793, 0.728, 1.142, 0.75]).with(1.0, &HELIUM_NEON),
    pair(c"neon", c"argon", [1.033, 0.967, 0.919, 1.035]).with(1.0, &NEON_ARGON),
] };
