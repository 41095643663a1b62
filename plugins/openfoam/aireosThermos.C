// SPDX-License-Identifier: GPL-3.0-or-later
//
// Enters the four packages (psi or rho, enthalpy or internal energy) in OpenFOAM's selection tables.

#include "aireosThermo.H"

namespace Foam
{
namespace
{

template<class BasicThermo, aireosFluid::energyForm Energy>
struct package
:
    aireosThermo<BasicThermo>
{
    template<class... Names>
    package(const fvMesh& mesh, const Names&... names)
    :
        aireosThermo<BasicThermo>(Energy, mesh, names...)
    {}

    static word selectionName() { return aireosThermo<BasicThermo>::nameFor(Energy); }
};


template<class Table, class Package>
struct entries
{
    typename Table::template addfvMeshConstructorToTable<Package>
        byPhase{Package::selectionName()};

    typename Table::template addfvMeshDictPhaseConstructorToTable<Package>
        byDictionary{Package::selectionName()};
};


// A solver asks for the most general kind of thermo that it can work with
template<class BasicThermo, aireosFluid::energyForm Energy>
struct selectable
{
    entries<basicThermo, package<BasicThermo, Energy>> asBasic;
    entries<fluidThermo, package<BasicThermo, Energy>> asFluid;
    entries<BasicThermo, package<BasicThermo, Energy>> asItself;
};


selectable<psiThermo, aireosFluid::energyForm::enthalpy> psiEnthalpy;
selectable<psiThermo, aireosFluid::energyForm::internalEnergy> psiInternalEnergy;
selectable<rhoThermo, aireosFluid::energyForm::enthalpy> rhoEnthalpy;
selectable<rhoThermo, aireosFluid::energyForm::internalEnergy> rhoInternalEnergy;

} // End anonymous namespace
} // End namespace Foam
