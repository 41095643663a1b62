//! The published pairs of the multi-fluid model, by source.
//! Written by tools/pair_data.py, from CoolProp 8.1.

mod bell_jced_2016;
mod departures;
mod kunz_jced_2012;
mod others;

pub static TABLES: [super::reference::Table; 12] = [
    bell_jced_2016::BELL_JCED_2016,
    kunz_jced_2012::KUNZ_JCED_2012,
    others::AKASAKA_PURDUE_2014,
    others::BECKMUELLER_JPCRD_2021,
    others::BELL_IJT_2020,
    others::BELL_JCED_2025,
    others::BELL_JPCRD_2022,
    others::BELL_JPCRD_2023,
    others::GERNERT_THESIS_2013,
    others::LEMMON_JPCRD_2004,
    others::MC_LINDEN_NISTIR_8570,
    others::TKACZUK_JPCRD_2020,
];
