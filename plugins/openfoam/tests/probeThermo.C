// SPDX-License-Identifier: GPL-3.0-or-later
//
// Calls the case's thermo package as solvers do, and prints "member: NAME VALUE" for a test to hold
// against another package or against expected values.

#include "argList.H"
#include "fluidThermo.H"
#include "Time.H"

#include <algorithm>

using namespace Foam;

static void print(const char* name, const scalarField& values)
{
    Info<< "member: " << name << ' ' << values.last() << nl;
}


static void print(const char* name, const tmp<volScalarField>& field)
{
    Info<< "member: " << name << ' ' << field().last() << nl
        << "member: " << name << "-boundary " << field().boundaryField()[0].last() << nl;

    for (label i = 0; i < dimensionSet::nDimensions; ++i)
    {
        Info<< "member: " << name << "-dimension-" << i << ' ' << field().dimensions()[i] << nl;
    }
}


//- Every member, in the last cell and on the first patch's last face
static void printMembers(fluidThermo& thermo)
{
    const fvMesh& mesh = thermo.T().mesh();

    // Move the state away and back, so that what is printed has come through correct()
    const volScalarField start("start", thermo.he());
    thermo.he() == start + dimensionedScalar("heat", start.dimensions(), 2e5);
    thermo.correct();
    print("T-heated", thermo.T());
    thermo.he() == start;
    thermo.correct();

    const volScalarField alphat("alphat", 3*thermo.alpha());

    print("p", thermo.p());
    print("T", thermo.T());
    print("he", thermo.he());
    print("rho", thermo.rho());
    print("psi", thermo.psi());
    print("mu", thermo.mu());
    print("nu", thermo.nu());
    print("alpha", thermo.alpha());
    print("hc", thermo.hc());
    print("W", thermo.W());
    print("Cp", thermo.Cp());
    print("Cv", thermo.Cv());
    print("gamma", thermo.gamma());
    print("Cpv", thermo.Cpv());
    print("CpByCpv", thermo.CpByCpv());
    print("kappa", thermo.kappa());
    print("kappaEff", thermo.kappaEff(alphat));
    print("alphahe", thermo.alphahe());
    print("alphaEff", thermo.alphaEff(alphat));
    print("he-given", thermo.he(2*thermo.p(), 2*thermo.T()));

    const label patch = 0;
    const labelList& cells = mesh.boundary()[patch].faceCells();
    const scalarField p(cells.size(), 100e5);
    const scalarField T(cells.size(), 400);
    const scalarField he(thermo.he(p, T, patch));

    print("patch-he", he);
    print("patch-THE", thermo.THE(he, p, T/2, patch)());
    print("patch-rho", thermo.rho(patch)());
    print("patch-mu", thermo.mu(patch)());
    print("patch-Cp", thermo.Cp(p, T, patch)());
    print("patch-Cv", thermo.Cv(p, T, patch)());
    print("patch-gamma", thermo.gamma(p, T, patch)());
    print("patch-Cpv", thermo.Cpv(p, T, patch)());
    print("patch-CpByCpv", thermo.CpByCpv(p, T, patch)());
    print("patch-kappa", thermo.kappa(patch)());
    print("patch-kappaEff", thermo.kappaEff(alphat.boundaryField()[patch], patch)());
    print("patch-alphahe", thermo.alphahe(patch)());
    print("patch-alphaEff", thermo.alphaEff(alphat.boundaryField()[patch], patch)());
    print("cells-he", thermo.he(p, T, cells)());
    print("cells-THE", thermo.THE(he, p, T/2, cells)());

    // As the fvOptions call it: the whole pressure field, and temperatures for some cells
    const labelList lastCell(1, mesh.nCells() - 1);
    const scalarField lastT(1, thermo.T().last());
    print("whole-p-he", thermo.he(thermo.p(), lastT, lastCell)());
}


static void setState(fluidThermo& thermo, const scalar p, const scalar he)
{
    thermo.p() == dimensionedScalar("p", dimPressure, p);
    thermo.he() == dimensionedScalar("he", thermo.he().dimensions(), he);
    thermo.correct();
}


//- Jump between liquid, dense and thin air, and count the states whose temperature comes back
static void printRecovered(fluidThermo& thermo)
{
    label recovered = 0;
    for (const scalar T : {78, 100, 115, 130, 134, 140, 200, 300, 1000, 2000})
    {
        for (const scalar p : {1e3, 1e8, 1e5, 25e6, 1e6, 5e6, 3e6, 3.9e6})
        {
            setState(thermo, p, thermo.he(scalarField(1, p), scalarField(1, T), 0)()[0]);
            recovered += mag(thermo.T()[0]/T - 1) < 1e-10;
        }
    }
    Info<< "member: recovered " << recovered << nl;
}


//- Cross the two-phase dome and go far out of range, and count the states that a solver can use
static void printUsable(fluidThermo& thermo)
{
    DynamicList<scalar> energies({-1e30, 1e30, -1e7, 1e9, 0});
    for (label i = 0; i < 95; ++i)
    {
        energies.append(-5e5 + 4e3*i);
    }

    label usable = 0;
    for (const scalar p : {-1e5, 0.0, 1e-300, 1.0, 1e5, 1e6, 3.7e6, 3.79e6, 5e10, 1e30})
    {
        for (const scalar he : energies)
        {
            setState(thermo, p, he);
            const std::initializer_list<scalar> values
            {
                thermo.T()[0], thermo.psi()[0], thermo.Cp()()[0], thermo.Cv()()[0],
                thermo.mu()()[0], thermo.alpha()[0]
            };
            usable += std::all_of
            (
                values.begin(), values.end(), [](scalar x) { return x > 0 && std::isfinite(x); }
            );
        }
    }
    Info<< "member: usable " << usable << nl;
}


int main(int argc, char* argv[])
{
    argList::addBoolOption("sweep", "Try states all over air's range and beyond it");
    argList::addOption("edit", "file", "Put this file in the dictionary's place after the start");

    #include "setRootCase.H"
    #include "createTime.H"

    const fvMesh mesh
    (
        IOobject(fvMesh::defaultRegion, runTime.timeName(), runTime, IOobject::MUST_READ)
    );
    autoPtr<fluidThermo> thermo(fluidThermo::New(mesh));

    if (args.found("edit"))
    {
        mv(args.get<fileName>("edit"), thermo->objectPath());
        thermo->read();
    }

    if (args.found("sweep"))
    {
        printRecovered(*thermo);
        printUsable(*thermo);
    }
    else
    {
        printMembers(*thermo);
    }

    Info<< "End" << endl;
    return 0;
}
