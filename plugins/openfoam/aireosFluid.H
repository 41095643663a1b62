// SPDX-License-Identifier: GPL-3.0-or-later
//
// An aireos fluid, read from a dictionary and evaluated on OpenFOAM's fields.
//
//     model        reference;
//     composition  "air";
//     options      "range=strict";            // optional; range=continue unless it says otherwise
//     transport    { mu 1.8e-5; Pr 0.7; }     // optional: constants in place of the model's own

#ifndef aireosFluid_H
#define aireosFluid_H

#include "dictionary.H"
#include "scalarField.H"

#include <aireos.h>

#include <memory>
#include <vector>

namespace Foam
{

class aireosFluid
{
public:

    //- The variable of the solver's energy equation, which OpenFOAM calls he
    enum class energyForm { enthalpy, internalEnergy };

    //- Where results go. What is left null is not computed.
    struct results
    {
        scalarField* T = nullptr;
        scalarField* he = nullptr;
        scalarField* rho = nullptr;
        scalarField* psi = nullptr;     // rho/p
        scalarField* Cp = nullptr;
        scalarField* Cv = nullptr;
        scalarField* mu = nullptr;      // mu and alpha come together, and with Cp
        scalarField* alpha = nullptr;   // kappa/Cp
    };

    aireosFluid(const dictionary& dict, energyForm energy);

    //- Molecular weight [kg/kmol]
    scalar W() const { return 1000*info_.molar_mass; }

    //- Enthalpy of formation [J/kg]
    scalar Hf() const;

    // In each evaluation, "place" says in messages what the points are: "cell", for example.

    //- States at pressure and temperature
    void atPT
    (
        const scalarField& p,
        const scalarField& T,
        const results& out,
        const string& place
    ) const;

    //- States at pressure and the solver's energy.
    void atPHe
    (
        const scalarField& p,
        const scalarField& he,
        const results& out,
        const string& place
    ) const;

    //- States at density and internal energy
    void atRhoE
    (
        const scalarField& rho,
        const scalarField& e,
        const results& out,
        const string& place
    ) const;

private:

    class block;

    struct deleter
    {
        void operator()(aireos_fluid* fluid) const { aireos_fluid_free(fluid); }
    };

    typedef std::unique_ptr<aireos_fluid, deleter> handle;

    handle fluid_;

    //- The same with range=clamp, for inputs that not even range=continue has a state for, such as a
    //  negative pressure. Null under any other range.
    handle clamped_;

    aireos_info info_;

    energyForm energy_;

    bool constantTransport_;
    scalar mu_;
    scalar Pr_;

    //- How many points have had each warning, by status
    mutable uint64_t warnings_[AIREOS_CONTINUED + 1];

    //- Null if aireos refuses the options
    static handle make(const dictionary& dict, const std::string& options);

    //- The aireos properties that these results are made from
    std::vector<int32_t> propertiesFor(const results& out) const;

    int32_t energyProperty() const;

    void evaluate
    (
        int32_t pair,
        const scalarField& x,
        const scalarField& y,
        const results& out,
        const string& place
    ) const;

    void store(const block& states, const results& out) const;

    //- Stop the run at a failed point; count and report points with a warning
    void check(const block& states, const string& place) const;
};

} // End namespace Foam

#endif
