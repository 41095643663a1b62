// Build: c++ -std=c++17 first.cpp $(pkg-config --cflags --libs aireos)
#include <aireos.hpp>
#include <cstdio>
#include <vector>

int main() try {
    using aireos::Pair, aireos::Property;
    const aireos::Fluid air("reference", "air");

    // value() throws on a failure.
    const aireos::State s = air.state_at(Pair::TP, 300.0, 200e5).value();
    std::printf("%.3f kg/m3, sound at %.2f m/s\n", s.density, s.sound_speed);

    // Testing the result does not.
    if (const auto frozen = air.state_at(Pair::TP, 20.0, 1e5); !frozen)
        std::printf("%s: %s\n", aireos::status_text(frozen.status()), aireos::last_error().c_str());

    // A batch takes any contiguous ranges of doubles.
    const std::vector<double> t{250.0, 400.0, 800.0}, p(t.size(), 200e5);
    std::vector<double> z(t.size()), viscosity(t.size());
    air.batch(Pair::TP, t, p, {{Property::CompressibilityFactor, z}, {Property::Viscosity, viscosity}}).value();
    for (std::size_t i = 0; i < t.size(); i++)
        std::printf("%g K: Z = %.4f, viscosity %.3g Pa s\n", t[i], z[i], viscosity[i]);
} catch (const aireos::Error &error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
