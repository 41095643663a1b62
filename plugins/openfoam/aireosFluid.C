// SPDX-License-Identifier: GPL-3.0-or-later

#include "aireosFluid.H"
#include "aireosBlock.H"
#include "IOstreams.H"

#include <cstring>
#include <functional>
#include <regex>
#include <type_traits>

static_assert(std::is_same<Foam::scalar, double>::value, "aireos needs OpenFOAM in double precision");

namespace Foam
{
namespace
{

//- An entry's text, written with or without quotes
std::string textOf(const dictionary& dict, const word& key)
{
    ITstream& stream = dict.lookup(key);

    if (stream.size() != 1 || !(stream[0].isWord() || stream[0].isString()))
    {
        FatalIOErrorInFunction(dict)
            << "aireos: put the value of " << key << " in double quotes" << exit(FatalIOError);
    }

    if (stream[0].isWord())
    {
        return stream[0].wordToken();
    }
    return stream[0].stringToken();
}


//- An entry that is ignored would leave the user with a different gas than they described
void refuseOtherKeys(const dictionary& dict, const wordList& known)
{
    for (const word& key : dict.toc())
    {
        if (!known.found(key))
        {
            FatalIOErrorInFunction(dict)
                << "aireos: unknown entry " << key << "; the entries are " << flatOutput(known)
                << exit(FatalIOError);
        }
    }
}


//- Matches an option as aireos reads it: in any case, and with blanks beside the equals sign
std::regex option(const std::string& key, const std::string& value = "")
{
    return std::regex("(^|[\\s;])" + key + "\\s*=\\s*" + value, std::regex::icase);
}


//- Whether water is one of several components
bool isHumid(const aireos_fluid* fluid)
{
    for (size_t i = 0; i < aireos_fluid_component_count(fluid); ++i)
    {
        aireos_component component;
        aireos_fluid_component(fluid, i, &component);

        if (std::strcmp(component.name, "water") == 0)
        {
            return component.mole_fraction > 0 && component.mole_fraction < 1;
        }
    }
    return false;
}


std::string lastError()
{
    char message[1024];
    aireos_last_error(message, sizeof message);
    return message;
}


//- True if counting on from before to after reaches 1, 10, 100 and so on
bool reachesPowerOfTen(const uint64_t before, const uint64_t after)
{
    uint64_t power = 1;
    while (power <= before)
    {
        power *= 10;
    }
    return power <= after;
}

} // End anonymous namespace
} // End namespace Foam


Foam::aireosFluid::aireosFluid(const dictionary& dict, const energyForm energy)
:
    info_(),
    energy_(energy),
    constantTransport_(dict.found("transport")),
    mu_(0),
    Pr_(1),
    warnings_()
{
    refuseOtherKeys(dict, {"model", "composition", "options", "transport"});

    const auto require = [&](const bool success)
    {
        if (!success)
        {
            FatalIOErrorInFunction(dict) << "aireos: " << lastError().c_str() << exit(FatalIOError);
        }
    };

    // A solver passes through impossible states on its way to a solution
    std::string options = dict.found("options") ? textOf(dict, "options") : "";
    if (!std::regex_search(options, option("range")))
    {
        options = options.empty() ? "range=continue" : "range=continue " + options;
    }
    fluid_ = make(dict, options);
    require(fluid_ && aireos_fluid_info(fluid_.get(), &info_) >= 0);

    // A solver of one phase keeps the water in the gas. A model without phases refuses the option.
    if (isHumid(fluid_.get()) && !std::regex_search(options, option("phase")))
    {
        if (handle gas = make(dict, options + " phase=gas"))
        {
            fluid_ = std::move(gas);
            options += " phase=gas";
        }
    }

    const std::regex continued = option("range", "continue");
    if (std::regex_search(options, continued))
    {
        clamped_ = make(dict, std::regex_replace(options, continued, " range=clamp"));
        require(bool(clamped_));
    }

    if (constantTransport_)
    {
        const dictionary& transport = dict.subDict("transport");
        refuseOtherKeys(transport, {"mu", "Pr"});
        mu_ = transport.get<scalar>("mu");
        Pr_ = transport.get<scalar>("Pr");

        if (mu_ < 0 || Pr_ <= 0)
        {
            FatalIOErrorInFunction(transport)
                << "aireos: transport needs mu >= 0 and Pr > 0" << exit(FatalIOError);
        }
    }

    Info<< "aireos " << aireos_version() << ": " << aireos_fluid_model(fluid_.get()) << ", "
        << textOf(dict, "composition").c_str() << ", " << options.c_str() << nl << endl;
}


Foam::aireosFluid::handle Foam::aireosFluid::make(const dictionary& dict, const std::string& options)
{
    aireos_fluid* fluid = nullptr;
    aireos_fluid_new
    (
        textOf(dict, "model").c_str(), textOf(dict, "composition").c_str(), options.c_str(), &fluid
    );
    return handle(fluid);
}


Foam::scalar Foam::aireosFluid::Hf() const
{
    scalar sum = 0;
    for (size_t i = 0; i < aireos_fluid_component_count(fluid_.get()); ++i)
    {
        aireos_component component;
        aireos_fluid_component(fluid_.get(), i, &component);
        sum += component.mass_fraction*component.formation_enthalpy;
    }
    return sum;
}


void Foam::aireosFluid::atPT
(
    const scalarField& p,
    const scalarField& T,
    const results& out,
    const string& place
) const
{
    evaluate(AIREOS_T_P, T, p, out, place);
}


void Foam::aireosFluid::atPHe
(
    const scalarField& p,
    const scalarField& he,
    const results& out,
    const string& place
) const
{
    evaluate(energy_ == energyForm::enthalpy ? AIREOS_P_H : AIREOS_P_U, p, he, out, place);
}


void Foam::aireosFluid::atRhoE
(
    const scalarField& rho,
    const scalarField& e,
    const results& out,
    const string& place
) const
{
    evaluate(AIREOS_RHO_U, rho, e, out, place);
}


int32_t Foam::aireosFluid::energyProperty() const
{
    return energy_ == energyForm::enthalpy ? AIREOS_ENTHALPY : AIREOS_INTERNAL_ENERGY;
}


std::vector<int32_t> Foam::aireosFluid::propertiesFor(const results& out) const
{
    std::vector<int32_t> properties;

    if (out.T) properties.push_back(AIREOS_TEMPERATURE);
    if (out.he) properties.push_back(energyProperty());
    if (out.rho || out.psi) properties.push_back(AIREOS_DENSITY);
    if (out.psi) properties.push_back(AIREOS_PRESSURE);
    if (out.Cp) properties.push_back(AIREOS_CP);
    if (out.Cv) properties.push_back(AIREOS_CV);

    if (out.mu && !constantTransport_)
    {
        properties.push_back(AIREOS_VISCOSITY);
        properties.push_back(AIREOS_CONDUCTIVITY);
    }
    return properties;
}


void Foam::aireosFluid::evaluate
(
    const int32_t pair,
    const scalarField& x,
    const scalarField& y,
    const results& out,
    const string& place
) const
{
    for (block states(propertiesFor(out)); states.next(x.size());)
    {
        states.evaluate(fluid_.get(), pair, &x[states.start], &y[states.start]);
        if (states.status < 0 && clamped_)
        {
            states.repeatFailures(clamped_.get());
        }
        check(states, place);
        store(states, out);
    }
}


void Foam::aireosFluid::store(const block& states, const results& out) const
{
    const auto copy = [&](const int32_t property, scalarField* field)
    {
        if (field)
        {
            std::copy_n(states[property], states.size, field->data() + states.start);
        }
    };
    const auto divide = [&](const int32_t above, const int32_t below, scalarField* field)
    {
        if (field)
        {
            std::transform
            (
                states[above], states[above] + states.size, states[below],
                field->data() + states.start, std::divides<scalar>()
            );
        }
    };

    copy(AIREOS_TEMPERATURE, out.T);
    copy(energyProperty(), out.he);
    copy(AIREOS_DENSITY, out.rho);
    copy(AIREOS_CP, out.Cp);
    copy(AIREOS_CV, out.Cv);

    // The state's own pressure, which is positive even where the solver's had to be clamped
    divide(AIREOS_DENSITY, AIREOS_PRESSURE, out.psi);

    if (!constantTransport_)
    {
        copy(AIREOS_VISCOSITY, out.mu);
        divide(AIREOS_CONDUCTIVITY, AIREOS_CP, out.alpha);
    }
    else if (out.mu)
    {
        std::fill_n(out.mu->data() + states.start, states.size, mu_);
        std::fill_n(out.alpha->data() + states.start, states.size, mu_/Pr_);
    }
}


void Foam::aireosFluid::check(const block& states, const string& place) const
{
    if (states.status == AIREOS_OK)
    {
        return;
    }

    const aireos_status* begin = states.statuses;
    const aireos_status* end = begin + states.size;

    if (states.status < 0)
    {
        FatalErrorInFunction
            << "aireos: " << place.c_str() << ' '
            << states.start + label(std::find(begin, end, states.status) - begin) << ": "
            << lastError().c_str() << exit(FatalError);
    }

    for
    (
        const aireos_status warning
      : {AIREOS_EXTRAPOLATED, AIREOS_METASTABLE, AIREOS_CLAMPED, AIREOS_CONTINUED}
    )
    {
        const uint64_t before = warnings_[warning];
        warnings_[warning] += std::count(begin, end, warning);

        if (reachesPowerOfTen(before, warnings_[warning]))
        {
            // Pout, because OpenFOAM drops the warnings of every rank but the first
            const label i = std::find(begin, end, warning) - begin;
            Pout<< "--> aireos warning: " << place.c_str() << ' ' << states.start + i << " (";
            states.writeInputs(Pout, i);
            Pout<< "): " << aireos_status_text(warning) << "; " << warnings_[warning]
                << " such points so far" << endl;
        }
    }
}
