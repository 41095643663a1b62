// SPDX-License-Identifier: GPL-3.0-or-later
//
// A psiThermo or rhoThermo whose fields come from aireos. correct() evaluates every cell and face
// once and keeps Cp and Cv, so the members that return whole fields evaluate nothing.

#ifndef aireosThermo_H
#define aireosThermo_H

#include "aireosFluid.H"
#include "psiThermo.H"
#include "rhoThermo.H"

namespace Foam
{

template<class BasicThermo>
class aireosThermo
:
    public BasicThermo
{
    typedef aireosFluid::energyForm energyForm;

    //- Stands for the cells where a patch index is expected
    static const label cells = -1;

    const energyForm energy_;

    aireosFluid fluid_;

    volScalarField he_;
    volScalarField Cp_;
    volScalarField Cv_;

    bool enthalpy() const { return energy_ == energyForm::enthalpy; }

    //- The density field that a rhoThermo keeps; a psiThermo has none
    volScalarField* storedRho();

    //- The density that a density-based solver has just solved for; null in other solvers
    const volScalarField* conservedRho() const;

    IOobject fieldIO(const word& name, bool registered) const;

    //- What messages call a point of the cells or of a patch
    string place(label patchi) const;

    //- Where the states of the cells or of a patch go, apart from T and he
    aireosFluid::results resultsOn(label patchi, volScalarField& psi, volScalarField* rho);

    void refuseTemperatureJumps() const;

    //- Set everything from p and T, at the old time levels too
    void initialise
    (
        const volScalarField& p,
        const volScalarField& T,
        volScalarField& he,
        volScalarField& psi,
        volScalarField* rho
    );

    //- One result at any pressures and temperatures
    tmp<scalarField> atPT
    (
        scalarField* aireosFluid::results::* result,
        const scalarField& p,
        const scalarField& T,
        const string& place
    ) const;

    tmp<scalarField> temperature
    (
        const scalarField& he,
        const scalarField& p,
        const string& place
    ) const;

    //- The pressures that belong to a list of cells
    tmp<scalarField> pressuresOf(const scalarField& p, const labelList& cellList) const;

    tmp<volScalarField> named(const word& name, const tmp<volScalarField>& field) const
    {
        return tmp<volScalarField>::New(fieldIO(name, false), field);
    }

    tmp<volScalarField> uniform(const word& name, const dimensionSet& units, scalar value) const
    {
        return tmp<volScalarField>::New
        (
            fieldIO(name, false), this->T_.mesh(), dimensionedScalar(name, units, value)
        );
    }

public:

    //- The last arguments are those of BasicThermo's constructors
    template<class... Names>
    aireosThermo(energyForm energy, const fvMesh& mesh, const Names&... names);

    static word nameFor(energyForm energy);

    word thermoName() const override { return nameFor(energy_); }

    bool incompressible() const override { return false; }

    bool isochoric() const override { return false; }

    void correct() override;

    bool read() override;


    // Stored fields

    volScalarField& he() override { return he_; }

    const volScalarField& he() const override { return he_; }

    tmp<volScalarField> hc() const override
    {
        return uniform("hc", dimEnergy/dimMass, fluid_.Hf());
    }

    tmp<volScalarField> W() const override
    {
        return uniform("W", dimMass/dimMoles, fluid_.W());
    }

    tmp<volScalarField> Cp() const override { return named("Cp", Cp_); }

    tmp<volScalarField> Cv() const override { return named("Cv", Cv_); }

    tmp<volScalarField> gamma() const override { return named("gamma", Cp_/Cv_); }

    tmp<volScalarField> Cpv() const override { return named("Cpv", enthalpy() ? Cp_ : Cv_); }

    tmp<volScalarField> CpByCpv() const override
    {
        return enthalpy() ? uniform("CpByCpv", dimless, 1) : named("CpByCpv", Cp_/Cv_);
    }


    // Heat conduction. kappa multiplies the gradient of T, alphahe and alphaEff that of he.

    tmp<volScalarField> kappa() const override { return named("kappa", Cp_*this->alpha_); }

    tmp<scalarField> kappa(const label patchi) const override
    {
        return Cp_.boundaryField()[patchi]*this->alpha(patchi);
    }

    tmp<volScalarField> kappaEff(const volScalarField& alphat) const override
    {
        return named("kappaEff", Cp_*(this->alpha_ + alphat));
    }

    tmp<scalarField> kappaEff(const scalarField& alphat, const label patchi) const override
    {
        return Cp_.boundaryField()[patchi]*(this->alpha(patchi) + alphat);
    }

    tmp<volScalarField> alphahe() const override
    {
        return enthalpy() ? named("alphahe", this->alpha_) : named("alphahe", Cp_/Cv_*this->alpha_);
    }

    tmp<scalarField> alphahe(const label patchi) const override
    {
        return kappa(patchi)/(enthalpy() ? Cp_ : Cv_).boundaryField()[patchi];
    }

    tmp<volScalarField> alphaEff(const volScalarField& alphat) const override
    {
        const tmp<volScalarField> forEnthalpy(this->alpha_ + alphat);
        return enthalpy() ? named("alphaEff", forEnthalpy) : named("alphaEff", Cp_/Cv_*forEnthalpy);
    }

    tmp<scalarField> alphaEff(const scalarField& alphat, const label patchi) const override
    {
        return kappaEff(alphat, patchi)/(enthalpy() ? Cp_ : Cv_).boundaryField()[patchi];
    }


    // States that the caller gives

    tmp<volScalarField> he(const volScalarField& p, const volScalarField& T) const override;

    tmp<scalarField> he(const scalarField& p, const scalarField& T, label patchi) const override;

    tmp<scalarField> he
    (
        const scalarField& p, const scalarField& T, const labelList& cellList
    ) const override
    {
        return atPT(&aireosFluid::results::he, pressuresOf(p, cellList), T, "listed cell");
    }

    tmp<scalarField> THE
    (
        const scalarField& he, const scalarField& p, const scalarField&, const labelList& cellList
    ) const override
    {
        return temperature(he, pressuresOf(p, cellList), "listed cell");
    }

    tmp<scalarField> THE
    (
        const scalarField& he, const scalarField& p, const scalarField&, const label patchi
    ) const override
    {
        return temperature(he, p, place(patchi));
    }

    tmp<scalarField> Cp(const scalarField& p, const scalarField& T, label patchi) const override
    {
        return atPT(&aireosFluid::results::Cp, p, T, place(patchi));
    }

#if OPENFOAM >= 2112
    tmp<scalarField> Cp
    (
        const scalarField& p, const scalarField& T, const labelList& cellList
    ) const override
    {
        return atPT(&aireosFluid::results::Cp, pressuresOf(p, cellList), T, "listed cell");
    }

    tmp<scalarField> rhoEoS
    (
        const scalarField& p, const scalarField& T, const labelList& cellList
    ) const override
    {
        return atPT(&aireosFluid::results::rho, pressuresOf(p, cellList), T, "listed cell");
    }
#endif

    tmp<scalarField> Cv(const scalarField& p, const scalarField& T, label patchi) const override
    {
        return atPT(&aireosFluid::results::Cv, p, T, place(patchi));
    }

    tmp<scalarField> gamma(const scalarField& p, const scalarField& T, label patchi) const override
    {
        return Cp(p, T, patchi)/Cv(p, T, patchi);
    }

    tmp<scalarField> Cpv(const scalarField& p, const scalarField& T, label patchi) const override
    {
        return enthalpy() ? Cp(p, T, patchi) : Cv(p, T, patchi);
    }

    tmp<scalarField> CpByCpv(const scalarField& p, const scalarField& T, label patchi) const override
    {
        return enthalpy() ? tmp<scalarField>::New(T.size(), 1.0) : gamma(p, T, patchi);
    }
};


template<>
inline volScalarField* aireosThermo<psiThermo>::storedRho() { return nullptr; }

template<>
inline volScalarField* aireosThermo<rhoThermo>::storedRho() { return &rho_; }

} // End namespace Foam

#include "aireosThermo.C"

#endif
