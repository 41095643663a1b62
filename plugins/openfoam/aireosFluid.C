// SPDX-License-Identifier: GPL-3.0-or-later

#include "aireosFluid.H"
#include "aireosBlock.H"
#include "IOstreams.H"

#include <cctype>
#include <functional>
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


//- A solver passes through impossible states on its way to a solution, so clamp by default
std::string withDefaultRange(const std::string& options)
{
    // aireos ignores case, and blanks beside the equals sign
    std::string plain;
    for (const unsigned char letter : options)
    {
        if (!std::isspace(letter))
        {
            plain += char(std::tolower(letter));
        }
    }
    const bool given = plain.find("range=") != std::string::npos;
    return given ? options : "range=clamp " + options;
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
    fluid_(nullptr, aireos_fluid_free),
    info_(),
    energy_(energy),
    constantTransport_(dict.found("transport")),
    mu_(0),
    Pr_(1),
    warnings_()
{
    refuseOtherKeys(dict, {"model", "composition", "options", "transport"});

    const std::string model = textOf(dict, "model");
    const std::string composition = textOf(dict, "composition");
    const std::string options =
        withDefaultRange(dict.found("options") ? textOf(dict, "options") : "");

    aireos_fluid* fluid = nullptr;
    if
    (
        aireos_fluid_new(model.c_str(), composition.c_str(), options.c_str(), &fluid) < 0
     || aireos_fluid_info(fluid, &info_) < 0
    )
    {
        FatalIOErrorInFunction(dict) << "aireos: " << lastError().c_str() << exit(FatalIOError);
    }
    fluid_.reset(fluid);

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

    Info<< "aireos " << aireos_version() << ": " << aireos_fluid_model(fluid) << ", "
        << composition.c_str() << ", " << options.c_str() << nl << endl;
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
    const scalarField& psi0,
    const results& out,
    const string& place
) const
{
    if (energy_ == energyForm::enthalpy)
    {
        evaluate(AIREOS_P_H, p, he, out, place);
        return;
    }

    std::vector<int32_t> properties = propertiesFor(out);
    properties.insert
    (
        properties.end(),
        {AIREOS_TEMPERATURE, AIREOS_PRESSURE, AIREOS_DENSITY, AIREOS_CP, AIREOS_DRHO_DT_P}
    );

    for (block states(properties); states.next(he.size());)
    {
        solvePE(states, p, he, psi0, place);
        check(states, place);
        store(states, out);
    }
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
        check(states, place);
        store(states, out);
    }
}


// Newton's method on h, for h - p/rho(p, h) = e. That is nearly a straight line even at the critical
// point, where e(T) is not. A point that has converged keeps its h while the others go on, so its
// result does not depend on its neighbours or on how the mesh was split.
void Foam::aireosFluid::solvePE
(
    block& states,
    const scalarField& p,
    const scalarField& e,
    const scalarField& psi0,
    const string& place
) const
{
    // A step below this share of T is the last: it is added to T and rho without a new evaluation,
    // which leaves an error of its square.
    const scalar lastStep = 1e-7;
    const label maxIterations = 50;

    const label start = states.start;
    scalar* h = states.enthalpy;
    scalar* T = states[AIREOS_TEMPERATURE];
    scalar* rho = states[AIREOS_DENSITY];
    const scalar* pState = states[AIREOS_PRESSURE];
    const scalar* Cp = states[AIREOS_CP];
    const scalar* drhodT = states[AIREOS_DRHO_DT_P];

    for (label i = 0; i < states.size; ++i)
    {
        // Faces that a mesh change has just made have no psi yet
        h[i] = e[start + i] + (psi0[start + i] > 0 ? 1/psi0[start + i] : 0);
    }

    label unconverged = -1;
    for (label iteration = 0; iteration < maxIterations; ++iteration)
    {
        states.evaluate(fluid_.get(), AIREOS_P_H, &p[start], h);
        if (states.status < 0)
        {
            return;
        }

        unconverged = -1;
        for (label i = 0; i < states.size; ++i)
        {
            // A clamped state does not follow h
            const bool follows = states.statuses[i] != AIREOS_CLAMPED;
            const scalar flowWork = pState[i]/rho[i];
            const scalar dedT = Cp[i] + (follows ? flowWork*drhodT[i]/rho[i] : 0);
            const scalar dT = (e[start + i] + flowWork - h[i])/dedT;

            if (mag(dT) > lastStep*T[i])
            {
                h[i] += Cp[i]*dT;
                unconverged = start + i;
            }
            else if (follows)
            {
                T[i] += dT;
                rho[i] += drhodT[i]*dT;
            }
        }

        if (unconverged < 0)
        {
            return;
        }
    }

    FatalErrorInFunction
        << "aireos: " << place.c_str() << ' ' << unconverged << ": found no state with p = "
        << p[unconverged] << " Pa, e = " << e[unconverged] << " J/kg" << exit(FatalError);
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

    for (const aireos_status warning : {AIREOS_EXTRAPOLATED, AIREOS_METASTABLE, AIREOS_CLAMPED})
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
