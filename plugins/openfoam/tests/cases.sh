# SPDX-License-Identifier: GPL-3.0-or-later
# shellcheck shell=bash
# Sets up and runs cases, for the tests and the benchmark. $build holds libaireosThermo.so.
# A function that makes a case leaves the shell in its directory; the others work on that case.

tests=$(dirname "$(realpath "${BASH_SOURCE[0]}")")

export WM_PROJECT_DIR=/usr/share/openfoam FOAM_SIGFPE=true LC_ALL=C
export PATH=$build:$PATH LD_LIBRARY_PATH=$build${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}

calculate() { awk "BEGIN { printf \"%.17g\", $1 }"; }

# add FILE ENTRIES: in an OpenFOAM dictionary, a later entry overrides an earlier one
add() { echo "$2" >>"$1"; }

# foam COMMAND...: run it with its output in the file "log"; any failure ends the script
foam() {
    if ! "$@" >log 2>&1 </dev/null; then
        grep -m 1 -A 12 "FOAM FATAL" log >&2 || tail -n 30 log >&2
        echo "$* failed in $PWD" >&2
        exit 1
    fi
}

# solve COMMAND...: as foam, and make sure that floating-point traps were on
solve() {
    foam "$@"
    if ! grep -q 'Floating point exception trapping enabled' log; then
        echo "$* ran without floating-point traps in $PWD" >&2
        exit 1
    fi
}

solve_on_two_ranks() {
    foam decomposePar
    # Shared memory only, and a waiting rank gives way: the machine may have less than two free cores
    solve mpirun --allow-run-as-root --oversubscribe --bind-to none --mca btl self,vader \
        --mca mpi_yield_when_idle 1 -np 2 "$1" -parallel
    foam reconstructPar
}

# new_case NAME [OVERLAY]: a copy of the example, with the files of a folder in tests/ laid over it
new_case() {
    rm -rf "${runs:?}/$1"
    mkdir -p "$runs/$1"
    cd "$runs/$1" || exit
    cp -r "$tests"/../shockTube/{0.orig,constant,system} .
    [ -z "${2:-}" ] || cp -r "$tests/$2"/* .
    cp -r 0.orig 0
}

# copy_case NAME: the present case as it was before it ran
copy_case() {
    rm -rf "${runs:?}/$1"
    mkdir "$runs/$1"
    cp -r 0 constant system "$runs/$1"
    cd "$runs/$1" || exit
}

# tube NAME CELLS: the shock tube, at the same Courant number on every mesh
tube() {
    new_case "$1"
    sed -i "s/^cells .*/cells $2;/" system/blockMeshDict
    add system/controlDict "deltaT $(calculate "3e-4 / $2");"
    foam blockMesh
    foam setFields
}

# package TYPE ENERGY THERMO_TYPE_ENTRIES MIXTURE_ENTRIES, where TYPE is Psi or Rho and ENERGY h or e
package() {
    local -A energies=([h]=sensibleEnthalpy [e]=sensibleInternalEnergy)
    cat >constant/thermophysicalProperties <<END
FoamFile { version 2.0; format ascii; class dictionary; object thermophysicalProperties; }
thermoType { type he$1Thermo; mixture pureMixture; energy ${energies[$2]}; $3 }
mixture { $4 }
END
}

aireos() { package "$1" "$2" "properties aireos;" "$3"; }

# OpenFOAM's gas constant is 8314.47 J/(kmol K), not 8314.4626. Its molWeight is scaled to make up for that.
molar_mass=0.02896
specie="specie { molWeight $(calculate "$molar_mass * 6.0221417930e26 * 1.38065e-23 / 8.31446261815324"); }"

inviscid="transport { mu 0; Pr 1; }"
viscous="transport { mu 2e-5; Pr 0.7; }"
air="model reference; composition air;"

# perfect_gas TYPE ENERGY TRANSPORT: OpenFOAM's own
perfect_gas() {
    package "$1" "$2" "transport const; thermo hConst; equationOfState perfectGas; specie specie;" \
        "$specie thermodynamics { Cp 1005; Hf 0; } $3"
}

# column FIELD: the cell values at the last time, one component a line
column() {
    local last
    last=$(find . -maxdepth 1 -name '[0-9]*' ! -name 0.orig -printf '%f\n' | sort -g | tail -n 1)
    sed -n '/^internalField *nonuniform/,/^)/p' "$last/$1" | sed '1,3d;$d' | tr -d '()' | tr ' ' '\n'
}

# profile: the tube's cells at the last time, as x, p, T, rho and U
profile() {
    paste <(column p) <(column T) <(column rho) <(column U | sed -n '1~3p') |
        awk '{ row[NR] = $0 } END { for (i = 1; i <= NR; i++) print (i - 0.5) / NR - 0.5, row[i] }'
}
