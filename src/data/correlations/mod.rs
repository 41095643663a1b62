//! The published correlations of viscosity and conductivity, one fluid a file. Written by
//! tools/transport_data.py from CoolProp 8.1, and rescaled to each equation's reducing values.

#![allow(clippy::approx_constant, reason = "published coefficients")]

mod ammonia;
mod benzene;
mod cyclohexane;
mod cyclopentane;
mod dimethyl_ether;
mod ethane;
mod ethanol;
mod ethylbenzene;
mod ethylene;
mod heavy_water;
mod helium;
mod hydrogen;
mod hydrogen_sulfide;
mod isobutane;
mod isopentane;
mod krypton;
mod m_xylene;
mod methane;
mod methanol;
mod n_butane;
mod n_decane;
mod n_dodecane;
mod n_heptane;
mod n_hexane;
mod n_nonane;
mod n_octane;
mod n_pentane;
mod n_undecane;
mod nitrogen;
mod novec649;
mod o_xylene;
mod orthohydrogen;
mod p_xylene;
mod parahydrogen;
mod propane;
mod propylene;
mod propylene_glycol;
mod r11;
mod r1132a;
mod r116;
mod r12;
mod r123;
mod r1233zd_e;
mod r1234yf;
mod r1234ze_e;
mod r124;
mod r125;
mod r13;
mod r134a;
mod r14;
mod r141b;
mod r142b;
mod r143a;
mod r152a;
mod r161;
mod r218;
mod r22;
mod r227ea;
mod r23;
mod r236ea;
mod r236fa;
mod r245fa;
mod r32;
mod r404a;
mod r407c;
mod r410a;
mod r507a;
mod rc318;
mod sulfur_hexafluoride;
mod tetrahydrofuran;
mod toluene;
mod xenon;

#[rustfmt::skip]
pub static CORRELATIONS: [&super::reference::formula::Correlations; 72] = [
    &nitrogen::CORRELATIONS, &helium::CORRELATIONS, &krypton::CORRELATIONS, &xenon::CORRELATIONS,
    &hydrogen::CORRELATIONS, &ammonia::CORRELATIONS, &methane::CORRELATIONS, &ethane::CORRELATIONS,
    &propane::CORRELATIONS, &n_butane::CORRELATIONS, &n_pentane::CORRELATIONS, &n_hexane::CORRELATIONS,
    &n_heptane::CORRELATIONS, &n_octane::CORRELATIONS, &n_nonane::CORRELATIONS, &n_decane::CORRELATIONS,
    &isobutane::CORRELATIONS, &cyclopentane::CORRELATIONS, &cyclohexane::CORRELATIONS,
    &parahydrogen::CORRELATIONS, &orthohydrogen::CORRELATIONS, &heavy_water::CORRELATIONS,
    &hydrogen_sulfide::CORRELATIONS, &sulfur_hexafluoride::CORRELATIONS, &isopentane::CORRELATIONS,
    &n_undecane::CORRELATIONS, &n_dodecane::CORRELATIONS, &ethylene::CORRELATIONS, &propylene::CORRELATIONS,
    &benzene::CORRELATIONS, &toluene::CORRELATIONS, &ethylbenzene::CORRELATIONS, &m_xylene::CORRELATIONS,
    &o_xylene::CORRELATIONS, &p_xylene::CORRELATIONS, &methanol::CORRELATIONS, &ethanol::CORRELATIONS,
    &propylene_glycol::CORRELATIONS, &dimethyl_ether::CORRELATIONS, &tetrahydrofuran::CORRELATIONS,
    &novec649::CORRELATIONS, &r11::CORRELATIONS, &r12::CORRELATIONS, &r13::CORRELATIONS, &r14::CORRELATIONS,
    &r22::CORRELATIONS, &r23::CORRELATIONS, &r32::CORRELATIONS, &r116::CORRELATIONS, &r123::CORRELATIONS,
    &r124::CORRELATIONS, &r125::CORRELATIONS, &r134a::CORRELATIONS, &r141b::CORRELATIONS,
    &r142b::CORRELATIONS, &r143a::CORRELATIONS, &r152a::CORRELATIONS, &r161::CORRELATIONS,
    &r218::CORRELATIONS, &r227ea::CORRELATIONS, &r236ea::CORRELATIONS, &r236fa::CORRELATIONS,
    &r245fa::CORRELATIONS, &rc318::CORRELATIONS, &r1132a::CORRELATIONS, &r1233zd_e::CORRELATIONS,
    &r1234yf::CORRELATIONS, &r1234ze_e::CORRELATIONS, &r404a::CORRELATIONS, &r407c::CORRELATIONS,
    &r410a::CORRELATIONS, &r507a::CORRELATIONS,
];
