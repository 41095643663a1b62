// Calls what aireos.hpp wraps, and compares each result with a plain call.
#include <aireos.hpp>
#include <cmath>
#include <cstdio>
#include <vector>

#define HOLD(condition) \
    if (!(condition)) std::printf("line %d fails: %s\n", __LINE__, aireos::last_error().c_str())

static bool near(double found, double expected) { return std::abs(found - expected) <= 1e-10 * std::abs(expected); }

int main() {
    using aireos::Fluid, aireos::Pair, aireos::Property, aireos::Status;
    try {
        Fluid("referense", "air");
        HOLD(false);
    } catch (const aireos::Error &error) {
        HOLD(error.status() == Status::UnknownName && std::strstr(error.what(), "'reference'"));
    }
    HOLD(Fluid::make("pr", "air", "range=none").status() == Status::UnknownName);

    Fluid first("pr", "N2:0.79, O2:0.21");
    const Fluid air = std::move(first);
    HOLD(first.state_at(Pair::TP, 300, 1e5).status() == Status::NullPointer);
    HOLD(std::string(air.model()) == "peng-robinson" && std::strstr(air.citation(), "Peng"));
    HOLD(air.component_count() == 2 && !air.component(2) && air.info()->molar_mass > 0.028);

    const aireos::State s = air.state_at(Pair::TP, 400, 1e7, AIREOS_WITH_TRANSPORT).value();
    HOLD(near(*air.property_at(Pair::PH, 1e7, s.enthalpy, Property::Viscosity), s.viscosity));

    const std::array<double, 2> t{400, -1};
    const double p[] = {1e7, 1e7};
    std::vector<double> density(2), too_short(1), h_1(2), h_2(2);
    Status statuses[2];
    HOLD(air.batch(Pair::TP, t, p, {{Property::Density, density}}, statuses).status() == Status::OutOfRange);
    HOLD(near(density[0], s.density) && std::isnan(density[1]) && statuses[0] == Status::Ok);
    HOLD(air.batch(Pair::TP, t, p, {{Property::Density, too_short}}).status() == Status::InvalidArgument);
    HOLD(std::isnan(too_short[0]));

    const double nitrogen = air.component(0)->mass_fraction;
    double partial[2];
    HOLD(near(air.mixture_state_at(Pair::TP, 400, 1e7, {nitrogen, 1 - nitrogen}, 0, partial)->density, s.density));
    HOLD(std::isnan(air.mixture_state_at(Pair::TP, 400, 1e7, {nitrogen, 1 - nitrogen}, 0, too_short)->density));
    const std::vector<double> y_1(2, nitrogen), y_2(2, 1 - nitrogen);
    HOLD(!air.mixture_batch(Pair::TP, t, p, {y_1, y_2}, {{Property::Density, density}}, {h_1, h_2}));
    HOLD(near(density[0], s.density) && near(h_2[0], partial[1]));

    HOLD(near(air.state_at(Pair::PU, 1e7, s.internal_energy)->temperature, 400));
    HOLD(near(air.state_at(Pair::TS, 400, s.entropy)->pressure, 1e7));
    HOLD(near(air.state_at(Pair::TH, 400, s.enthalpy)->enthalpy, s.enthalpy));
    const Fluid water("reference", "water", "range=continue");
    const double boiling = water.state_at(Pair::TQ, 450, 0)->pressure;
    HOLD(std::abs(boiling - 932203.564) < 0.01);  // IAPWS-95, table 8
    HOLD(near(water.state_at(Pair::PQ, boiling, 1)->temperature, 450));
    HOLD(water.state_at(Pair::TP, 10, 1e5).status() == Status::Continued);

    using aireos::HumidityMeasure;
    const auto humid = Fluid::make_humid("reference", "air", "", HumidityMeasure::WetBulb, 290, 300, 1e5);
    HOLD(near(humid->humidity_at(300, 1e5)->wet_bulb, 290));
    const auto dew_point =
        humid->convert_humidity(HumidityMeasure::RelativeHumidity, 0.5, 293.15, 101325, HumidityMeasure::DewPoint);
    HOLD(std::abs(*dew_point - 282.4244) < 0.005);  // CoolProp's HAPropsSI

    const Fluid hot("equilibrium-air", "air");
    double species[13];
    HOLD(hot.species_count() == 13 && std::string(hot.species_name(3)) == "N");
    HOLD(hot.species_at(Pair::TRho, 8000, 0.1, species) && std::abs(species[3] - 0.5882542) < 1e-7);  // CEA

    HOLD(aireos::abi_version() == AIREOS_ABI_VERSION && *aireos::version() && *aireos::status_text(Status::Ok));
    HOLD(std::string(aireos::property_name(Property::Cp)) == "cp" && aireos::model_name(0) && !aireos::substance_name(9999));
    std::puts("all hold");
}
