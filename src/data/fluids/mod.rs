//! The reference equations, one fluid a file. Written by tools/fluid_data.py.
//!
//! The numbers are as CoolProp 8.1 carries them (Bell, Wronski, Quoilin and Lemort 2014; MIT licence).
//! Enthalpies of formation and of fusion are from the tables in `chemicals`.

#![allow(clippy::approx_constant, reason = "published coefficients")]

pub mod acetone;
pub mod ammonia;
pub mod argon;
pub mod benzene;
pub mod butene_1;
pub mod carbon_dioxide;
pub mod carbon_monoxide;
pub mod carbonyl_sulfide;
pub mod chlorine;
pub mod cis_2_butene;
pub mod cyclohexane;
pub mod cyclopentane;
pub mod cyclopropane;
pub mod d4;
pub mod d5;
pub mod d6;
pub mod deuterium;
pub mod dichloroethane;
pub mod diethyl_ether;
pub mod dimethyl_carbonate;
pub mod dimethyl_ether;
pub mod ethane;
pub mod ethanol;
pub mod ethylbenzene;
pub mod ethylene;
pub mod ethylene_oxide;
pub mod fluorine;
pub mod heavy_water;
pub mod helium;
pub mod hfe143m;
pub mod hydrogen;
pub mod hydrogen_chloride;
pub mod hydrogen_sulfide;
pub mod isobutane;
pub mod isobutene;
pub mod isohexane;
pub mod isopentane;
pub mod krypton;
pub mod m_xylene;
pub mod md2m;
pub mod md3m;
pub mod md4m;
pub mod mdm;
pub mod methane;
pub mod methanol;
pub mod methyl_linoleate;
pub mod methyl_linolenate;
pub mod methyl_oleate;
pub mod methyl_palmitate;
pub mod methyl_stearate;
pub mod mm;
pub mod n_butane;
pub mod n_decane;
pub mod n_dodecane;
pub mod n_heptane;
pub mod n_hexane;
pub mod n_nonane;
pub mod n_octane;
pub mod n_pentane;
pub mod n_perfluorobutane;
pub mod n_perfluorohexane;
pub mod n_perfluoropentane;
pub mod n_undecane;
pub mod neon;
pub mod neopentane;
pub mod nitrogen;
pub mod nitrous_oxide;
pub mod novec649;
pub mod o_xylene;
pub mod orthodeuterium;
pub mod orthohydrogen;
pub mod oxygen;
pub mod p_xylene;
pub mod paradeuterium;
pub mod parahydrogen;
pub mod propane;
pub mod propylene;
pub mod propylene_glycol;
pub mod propyne;
pub mod r11;
pub mod r1123;
pub mod r113;
pub mod r1130_e;
pub mod r1132_e;
pub mod r1132a;
pub mod r114;
pub mod r115;
pub mod r116;
pub mod r12;
pub mod r1224yd_z;
pub mod r123;
pub mod r1233zd_e;
pub mod r1234yf;
pub mod r1234ze_e;
pub mod r1234ze_z;
pub mod r124;
pub mod r1243zf;
pub mod r125;
pub mod r13;
pub mod r1336mzz_e;
pub mod r1336mzz_z;
pub mod r134a;
pub mod r13i1;
pub mod r14;
pub mod r141b;
pub mod r142b;
pub mod r143a;
pub mod r152a;
pub mod r161;
pub mod r21;
pub mod r218;
pub mod r22;
pub mod r227ea;
pub mod r23;
pub mod r236ea;
pub mod r236fa;
pub mod r245ca;
pub mod r245fa;
pub mod r32;
pub mod r365mfc;
pub mod r40;
pub mod r404a;
pub mod r407c;
pub mod r41;
pub mod r410a;
pub mod r507a;
pub mod rc318;
pub mod ses36;
pub mod sulfur_dioxide;
pub mod sulfur_hexafluoride;
pub mod tetrahydrofuran;
pub mod toluene;
pub mod trans_2_butene;
pub mod vinyl_chloride;
pub mod water;
pub mod xenon;

#[rustfmt::skip]
pub static EQUATIONS: [&super::reference::Equation; 136] = [
    &nitrogen::EQUATION, &oxygen::EQUATION, &argon::EQUATION, &carbon_dioxide::EQUATION, &water::EQUATION,
    &neon::EQUATION, &helium::EQUATION, &krypton::EQUATION, &xenon::EQUATION, &hydrogen::EQUATION,
    &carbon_monoxide::EQUATION, &ammonia::EQUATION, &methane::EQUATION, &ethane::EQUATION, &propane::EQUATION,
    &n_butane::EQUATION, &n_pentane::EQUATION, &n_hexane::EQUATION, &n_heptane::EQUATION, &n_octane::EQUATION,
    &n_nonane::EQUATION, &n_decane::EQUATION, &isobutane::EQUATION, &cyclopentane::EQUATION,
    &cyclohexane::EQUATION, &parahydrogen::EQUATION, &orthohydrogen::EQUATION, &deuterium::EQUATION,
    &paradeuterium::EQUATION, &orthodeuterium::EQUATION, &heavy_water::EQUATION, &fluorine::EQUATION,
    &chlorine::EQUATION, &hydrogen_chloride::EQUATION, &hydrogen_sulfide::EQUATION, &sulfur_dioxide::EQUATION,
    &sulfur_hexafluoride::EQUATION, &carbonyl_sulfide::EQUATION, &nitrous_oxide::EQUATION,
    &isopentane::EQUATION, &neopentane::EQUATION, &isohexane::EQUATION, &n_undecane::EQUATION,
    &n_dodecane::EQUATION, &cyclopropane::EQUATION, &ethylene::EQUATION, &propylene::EQUATION,
    &propyne::EQUATION, &butene_1::EQUATION, &isobutene::EQUATION, &cis_2_butene::EQUATION,
    &trans_2_butene::EQUATION, &benzene::EQUATION, &toluene::EQUATION, &ethylbenzene::EQUATION,
    &m_xylene::EQUATION, &o_xylene::EQUATION, &p_xylene::EQUATION, &methanol::EQUATION, &ethanol::EQUATION,
    &propylene_glycol::EQUATION, &acetone::EQUATION, &dimethyl_ether::EQUATION, &diethyl_ether::EQUATION,
    &dimethyl_carbonate::EQUATION, &ethylene_oxide::EQUATION, &tetrahydrofuran::EQUATION,
    &methyl_palmitate::EQUATION, &methyl_stearate::EQUATION, &methyl_oleate::EQUATION,
    &methyl_linoleate::EQUATION, &methyl_linolenate::EQUATION, &dichloroethane::EQUATION,
    &vinyl_chloride::EQUATION, &n_perfluorobutane::EQUATION, &n_perfluoropentane::EQUATION,
    &n_perfluorohexane::EQUATION, &novec649::EQUATION, &mm::EQUATION, &mdm::EQUATION, &md2m::EQUATION,
    &md3m::EQUATION, &md4m::EQUATION, &d4::EQUATION, &d5::EQUATION, &d6::EQUATION, &r11::EQUATION,
    &r12::EQUATION, &r13::EQUATION, &r13i1::EQUATION, &r14::EQUATION, &r21::EQUATION, &r22::EQUATION,
    &r23::EQUATION, &r32::EQUATION, &r40::EQUATION, &r41::EQUATION, &r113::EQUATION, &r114::EQUATION,
    &r115::EQUATION, &r116::EQUATION, &r123::EQUATION, &r124::EQUATION, &r125::EQUATION, &r134a::EQUATION,
    &r141b::EQUATION, &r142b::EQUATION, &r143a::EQUATION, &r152a::EQUATION, &r161::EQUATION, &r218::EQUATION,
    &r227ea::EQUATION, &r236ea::EQUATION, &r236fa::EQUATION, &r245ca::EQUATION, &r245fa::EQUATION,
    &r365mfc::EQUATION, &rc318::EQUATION, &hfe143m::EQUATION, &r1123::EQUATION, &r1130_e::EQUATION,
    &r1132_e::EQUATION, &r1132a::EQUATION, &r1224yd_z::EQUATION, &r1233zd_e::EQUATION, &r1234yf::EQUATION,
    &r1234ze_e::EQUATION, &r1234ze_z::EQUATION, &r1243zf::EQUATION, &r1336mzz_e::EQUATION,
    &r1336mzz_z::EQUATION, &r404a::EQUATION, &r407c::EQUATION, &r410a::EQUATION, &r507a::EQUATION,
    &ses36::EQUATION,
];
