// SPDX-License-Identifier: GPL-3.0-or-later

#include "aireosThermo.H"
#include "energyJumpAMIFvPatchScalarField.H"
#include "energyJumpFvPatchScalarField.H"
#include "gradientEnergyFvPatchScalarField.H"
#include "mixedEnergyFvPatchScalarField.H"

namespace Foam
{

//- A field's values on a patch, or in the cells for a negative index
inline const scalarField& valuesOn(const label patchi, const volScalarField& field)
{
    return patchi < 0 ? field.primitiveField() : field.boundaryField()[patchi];
}


//- As valuesOn. Asking for write access also makes the field save its old time level.
inline scalarField* writableOn(const label patchi, volScalarField& field)
{
    return patchi < 0 ? &field.primitiveFieldRef() : &field.boundaryFieldRef()[patchi];
}


template<class BasicThermo>
template<class... Names>
aireosThermo<BasicThermo>::aireosThermo
(
    const energyForm energy,
    const fvMesh& mesh,
    const Names&... names
)
:
    BasicThermo(mesh, names...),
    energy_(energy),
    fluid_(this->subDict("mixture"), energy),
    he_
    (
        fieldIO(this->phasePropertyName(enthalpy() ? "h" : "e"), true),
        mesh,
        dimEnergy/dimMass,
        this->heBoundaryTypes(),
        this->heBoundaryBaseTypes()
    ),
    Cp_(fieldIO(this->phasePropertyName("thermo:Cp"), true), mesh, dimSpecificHeatCapacity),
    Cv_(fieldIO(this->phasePropertyName("thermo:Cv"), true), mesh, dimSpecificHeatCapacity)
{
    refuseTemperatureJumps();
    initialise(this->p_, this->T_, he_, this->psi_, storedRho());
}


template<class BasicThermo>
word aireosThermo<BasicThermo>::nameFor(const energyForm energy)
{
    // The name that OpenFOAM builds from type, mixture, properties and energy in thermoType
    return
        word(std::is_same<BasicThermo, psiThermo>::value ? "hePsiThermo" : "heRhoThermo")
      + "<pureMixture<aireos,"
      + (energy == energyForm::enthalpy ? "sensibleEnthalpy" : "sensibleInternalEnergy")
      + ">>";
}


template<class BasicThermo>
IOobject aireosThermo<BasicThermo>::fieldIO(const word& name, const bool registered) const
{
    const fvMesh& mesh = this->T_.mesh();
    return IOobject
    (
        name, mesh.time().timeName(), mesh, IOobject::NO_READ, IOobject::NO_WRITE, registered
    );
}


template<class BasicThermo>
string aireosThermo<BasicThermo>::place(const label patchi) const
{
    if (patchi == cells)
    {
        return "cell";
    }
    return "patch " + this->T_.mesh().boundary()[patchi].name() + ", face";
}


// OpenFOAM turns a jump dT into the energy at the temperature dT, which is right only for he = Cp*T
template<class BasicThermo>
void aireosThermo<BasicThermo>::refuseTemperatureJumps() const
{
    for (const fvPatchScalarField& patch : he_.boundaryField())
    {
        if (isA<energyJumpFvPatchScalarField>(patch) || isA<energyJumpAMIFvPatchScalarField>(patch))
        {
            FatalErrorInFunction
                << "aireos: T has a jump condition on patch " << patch.patch().name()
                << ", which OpenFOAM cannot convert to a real gas's energy" << exit(FatalError);
        }
    }
}


template<class BasicThermo>
aireosFluid::results aireosThermo<BasicThermo>::resultsOn
(
    const label patchi,
    volScalarField& psi,
    volScalarField* rho
)
{
    aireosFluid::results out;
    out.rho = rho ? writableOn(patchi, *rho) : nullptr;
    out.psi = writableOn(patchi, psi);
    out.Cp = writableOn(patchi, Cp_);
    out.Cv = writableOn(patchi, Cv_);
    out.mu = writableOn(patchi, this->mu_);
    out.alpha = writableOn(patchi, this->alpha_);
    return out;
}


template<class BasicThermo>
void aireosThermo<BasicThermo>::initialise
(
    const volScalarField& p,
    const volScalarField& T,
    volScalarField& he,
    volScalarField& psi,
    volScalarField* rho
)
{
    // Oldest first, so that the fields without old levels end with the present values
    if (p.nOldTimes() || T.nOldTimes())
    {
        initialise
        (
            p.oldTime(), T.oldTime(), he.oldTime(), psi.oldTime(), rho ? &rho->oldTime() : nullptr
        );
    }

    for (label patchi = cells; patchi < T.boundaryField().size(); ++patchi)
    {
        aireosFluid::results out = resultsOn(patchi, psi, rho);
        out.he = writableOn(patchi, he);
        fluid_.atPT(valuesOn(patchi, p), valuesOn(patchi, T), out, place(patchi));
    }

    // The energy conditions start with the gradient that these values have
    for (fvPatchScalarField& patch : he.boundaryFieldRef())
    {
        if (auto* gradient = dynamic_cast<gradientEnergyFvPatchScalarField*>(&patch))
        {
            gradient->gradient() = patch.fvPatchScalarField::snGrad();
        }
        else if (auto* mixed = dynamic_cast<mixedEnergyFvPatchScalarField*>(&patch))
        {
            mixed->refGrad() = patch.fvPatchScalarField::snGrad();
        }
    }
}


// rhoCentralFoam and its relatives are known by their field of total energy
template<class BasicThermo>
const volScalarField* aireosThermo<BasicThermo>::conservedRho() const
{
    const fvMesh& mesh = this->T_.mesh();

    if (!mesh.foundObject<volScalarField>("rhoE"))
    {
        return nullptr;
    }
    if (enthalpy())
    {
        FatalErrorInFunction
            << "aireos: a density-based solver needs energy sensibleInternalEnergy"
            << exit(FatalError);
    }
    return mesh.findObject<volScalarField>("rho");
}


// A density-based solver calls this with the pressure of the step before, then sets p = rho/psi.
// With psi from (rho, e), that is the equation's own pressure. Coupled patches hold the values of
// cells and are treated as cells; on other patches the solver derives rho from p, so p is the input.
template<class BasicThermo>
void aireosThermo<BasicThermo>::correct()
{
    const volScalarField* rho = conservedRho();
    const volScalarField::Boundary& TPatches = this->T_.boundaryField();

    for (label patchi = cells; patchi < TPatches.size(); ++patchi)
    {
        const scalarField& p = valuesOn(patchi, this->p_);
        const bool fixedT = patchi != cells && TPatches[patchi].fixesValue();
        aireosFluid::results out = resultsOn(patchi, this->psi_, storedRho());

        if (fixedT || !this->updateT())
        {
            out.he = fixedT ? writableOn(patchi, he_) : nullptr;
            fluid_.atPT(p, valuesOn(patchi, this->T_), out, place(patchi));
            continue;
        }

        out.T = writableOn(patchi, this->T_);

        if (rho && (patchi == cells || TPatches[patchi].coupled()))
        {
            fluid_.atRhoE(valuesOn(patchi, *rho), valuesOn(patchi, he_), out, place(patchi));
        }
        else
        {
            fluid_.atPHe(p, valuesOn(patchi, he_), out, place(patchi));
        }
    }
}


template<class BasicThermo>
bool aireosThermo<BasicThermo>::read()
{
    if (!BasicThermo::read())
    {
        return false;
    }
    fluid_ = aireosFluid(this->subDict("mixture"), energy_);
    return true;
}


template<class BasicThermo>
tmp<scalarField> aireosThermo<BasicThermo>::atPT
(
    scalarField* aireosFluid::results::* result,
    const scalarField& p,
    const scalarField& T,
    const string& place
) const
{
    auto values = tmp<scalarField>::New(T.size());
    aireosFluid::results out;
    out.*result = &values.ref();
    fluid_.atPT(p, T, out, place);
    return values;
}


template<class BasicThermo>
tmp<scalarField> aireosThermo<BasicThermo>::temperature
(
    const scalarField& he,
    const scalarField& p,
    const string& place
) const
{
    auto T = tmp<scalarField>::New(he.size());
    aireosFluid::results out;
    out.T = &T.ref();
    fluid_.atPHe(p, he, out, place);
    return T;
}


// Boundary conditions pass one pressure a listed cell. The fvOptions limitTemperature and
// fixedTemperatureConstraint pass the whole pressure field.
template<class BasicThermo>
tmp<scalarField> aireosThermo<BasicThermo>::pressuresOf
(
    const scalarField& p,
    const labelList& cellList
) const
{
    if (&p == &this->p_.primitiveField() || p.size() != cellList.size())
    {
        return tmp<scalarField>::New(p, cellList);
    }
    return p;
}


template<class BasicThermo>
tmp<volScalarField> aireosThermo<BasicThermo>::he
(
    const volScalarField& p,
    const volScalarField& T
) const
{
    tmp<volScalarField> energy = uniform("he", he_.dimensions(), 0);

    for (label patchi = cells; patchi < T.boundaryField().size(); ++patchi)
    {
        aireosFluid::results out;
        out.he = writableOn(patchi, energy.ref());
        fluid_.atPT(valuesOn(patchi, p), valuesOn(patchi, T), out, place(patchi));
    }
    return energy;
}


// A mixed condition's reference temperature may be anything where it has no weight: a wall with a
// given heat flux sets it to 0 K. The face's own temperature stands in for it there.
template<class BasicThermo>
tmp<scalarField> aireosThermo<BasicThermo>::he
(
    const scalarField& p,
    const scalarField& T,
    const label patchi
) const
{
    const auto* mixed =
        dynamic_cast<const mixedFvPatchScalarField*>(&this->T_.boundaryField()[patchi]);

    if (!mixed || &T != &mixed->refValue())
    {
        return atPT(&aireosFluid::results::he, p, T, place(patchi));
    }

    scalarField weighted(T);
    forAll(weighted, facei)
    {
        if (mixed->valueFraction()[facei] == 0)
        {
            weighted[facei] = (*mixed)[facei];
        }
    }
    return atPT(&aireosFluid::results::he, p, weighted, place(patchi));
}

} // End namespace Foam
