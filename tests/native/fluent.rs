//! The Fluent hook, loaded by the programs of plugins/fluent/harness. None of this is Fluent.

use crate::platform::{hook_source, start};
use crate::support::{assert_close, build, coolprop, for_each, for_each_heavy, run, valgrind, value};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

/// As Fluent's oldest releases compile a UDF: C89.
fn hook(name: &str, flags: &[&str]) -> PathBuf {
    let flags = [&["-std=c89", "-fPIC", "-shared"], flags].concat();
    build(hook_source(), &format!("libudf-{name}"), &flags)
}

fn harness(program: &str, variant: &str, flags: &[&str]) -> PathBuf {
    build(format!("plugins/fluent/harness/{program}.c"), &format!("{program}-{variant}"), flags)
}

static HOOK: LazyLock<PathBuf> = LazyLock::new(|| hook("single", &["-O2"]));
static SPECIES_HOOK: LazyLock<PathBuf> =
    LazyLock::new(|| hook("species", &["-O2", "-DAIREOS_FLUENT_MULTISPECIES=1"]));
pub static STAGE: LazyLock<PathBuf> = LazyLock::new(|| harness("stage", "serial", &[]));
static BOX: LazyLock<PathBuf> = LazyLock::new(|| harness("box", "serial", &[]));
static PROBE: LazyLock<PathBuf> = LazyLock::new(|| harness("probe", "serial", &[]));

/// A model, a composition and options.
type Gas<'a> = [&'a str; 3];

fn command(program: &Path, hook: &Path, gas: Gas) -> Command {
    let mut command = start(program);
    command.arg(hook).envs(
        ["MODEL", "COMPOSITION", "OPTIONS"].map(|key| format!("AIREOS_FLUENT_{key}")).into_iter().zip(gas),
    );
    command
}

pub fn check_stage(printed: &str) {
    for name in ["work", "outlet_temperature", "density", "cp", "molar_mass", "sound_speed"] {
        assert_close(name, value(printed, name), coolprop(&format!("stage.{name}")), 1e-8);
    }
    for name in ["viscosity", "conductivity"] {
        assert_close(name, value(printed, name), coolprop(&format!("stage.{name}")), 1e-6);
    }
}

#[test]
fn a_compressor_stage_matches_coolprop() {
    let printed = run(start(&*STAGE).arg(&*HOOK));
    check_stage(&printed);
    assert!(printed.contains("model \"reference\", composition \"air\""), "{printed}");
    assert_eq!(value(&printed, "messages"), 0.0);
}

#[test]
fn older_signatures_and_single_precision_work() {
    for_each(&["1", "2"], |form| {
        let stand_in = format!("-DSTAND_IN_SIGNATURES={form}");
        let flags = [stand_in.as_str(), "-DRP_DOUBLE=0", &format!("-DAIREOS_FLUENT_SIGNATURES={form}")];
        check_stage(&run(start(harness("stage", form, &flags)).arg(hook(form, &flags))));
    });
}

#[test]
fn setup_takes_the_err_that_has_a_code() {
    let flags = ["-DSTAND_IN_ERR_WITH_CODE"];
    check_stage(&run(start(harness("stage", "err", &flags)).arg(hook("err", &flags))));
}

#[test]
fn in_parallel_only_node_zero_introduces_the_model() {
    let library = hook("node", &["-DRP_NODE=1"]);
    let [first, second] = ["0", "1"].map(|id| run(start(&*STAGE).arg(&library).env("STAND_IN_NODE", id)));
    let host = run(start(&*STAGE).arg(hook("host", &["-DRP_HOST=1"])));
    for (printed, introductions) in [(first, 1), (second, 0), (host, 0)] {
        check_stage(&printed);
        assert_eq!(printed.matches("model \"reference\"").count(), introductions, "{printed}");
    }
}

#[test]
fn swapped_density_and_pressure_are_found_and_put_right() {
    let swapping = harness("stage", "swapping", &["-DSTAND_IN_PRESSURE_FIRST=1"]);
    let told = hook("pressure-first", &["-DAIREOS_FLUENT_PRESSURE_FIRST=1"]);
    for (program, hook, advice) in
        [(&swapping, &*HOOK, Some(1)), (&swapping, &told, None), (&*STAGE, &told, Some(0))]
    {
        let printed = run(start(program).arg(hook));
        check_stage(&printed);
        assert_eq!(value(&printed, "messages"), f64::from(advice.is_some()), "{printed}");
        assert!(
            advice.is_none_or(|to| printed.contains(&format!("AIREOS_FLUENT_PRESSURE_FIRST to {to}"))),
            "{printed}"
        );
    }
}

#[test]
fn settings_come_from_the_compiler_or_the_environment() {
    let flags = ["-DAIREOS_FLUENT_MODEL=\"ideal\"", "-DAIREOS_FLUENT_COMPOSITION=\"Ar\""];
    let argon = hook("argon", &flags);
    let compiled = run(valgrind(&PROBE).arg(&argon).args(["400", "2e5"]));
    let overridden = run(command(&PROBE, &argon, ["ideal", "N2", "cp=1040"]).args(["400", "2e5"]));
    // The ideal-gas law, with IUPAC's molar masses.
    for (printed, molar_mass) in [(&compiled, 0.039948), (&overridden, 0.0280134)] {
        assert_close("density", value(printed, "callback_2"), 2e5 * molar_mass / (8.314462618 * 400.0), 2e-5);
    }
    assert_close("cp", value(&overridden, "callback_5"), 1040.0, 1e-12);
}

/// A check value of tests/hot_air.
#[test]
fn the_hook_gives_air_that_dissociates() {
    let printed = run(command(&PROBE, &HOOK, ["equilibrium-air", "air", ""]).args(["8000", "393481.001"]));
    assert_close("density", value(&printed, "callback_2"), 0.1, 1e-8);
    assert_close("cp", value(&printed, "callback_5"), 11583.3964, 1e-8);
    assert_eq!(value(&printed, "messages"), 0.0);
}

#[test]
fn a_failed_setup_names_the_cause_and_gives_no_numbers() {
    let long = "x".repeat(2000);
    for (hook, gas, cause) in [
        (&*HOOK, ["referense", "air", ""], "reference"),
        (&*HOOK, ["reference", "N2:0.5", ""], "0.5"),
        (&*HOOK, ["reference", "air", "Phase=liquid"], "choose the phase in Fluent"),
        (&*HOOK, ["reference", &long, ""], "longer than 1023"),
        (&*SPECIES_HOOK, ["reference", "unobtainium", ""], "unobtainium"),
    ] {
        let printed = run(command(&PROBE, hook, gas).args(["300", "1e5"]));
        assert!(printed.starts_with("aireos: ERROR") && printed.contains(cause), "{printed}");
        assert!((2..=13).all(|slot| value(&printed, &format!("callback_{slot}")).is_nan()), "{printed}");
    }
}

#[test]
fn threads_have_their_own_caches_and_setup_repeats() {
    let printed = run(start(harness("threads", "serial", &[])).arg(&*HOOK));
    // Thousands of cells were below the melting line.
    assert_eq!(value(&printed, "messages"), 3.0, "{printed}");
}

/// Every model for air, and fluids whose seams lie elsewhere.
fn gases() -> Vec<Gas<'static>> {
    let mut gases: Vec<_> = aireos::models().map(|model| [model.name, "air", ""]).collect();
    gases.extend([
        ["reference", "CO2", ""],
        ["reference", "water", ""],
        ["reference", "N2:0.77, O2:0.21, H2O:0.02", ""],
        ["reference", "air", "datum=iapws; Range = strict"],
        ["peng-robinson", "n-hexane", ""],
        ["redlich-kwong", "hydrogen", ""],
        ["ideal", "air", "cp=1005 transport=sutherland"],
    ]);
    gases
}

fn walk_the_box(hook: &Path, gas: Gas, phase: &str, fractions: &[&str]) {
    let fluid = aireos::Fluid::new(gas[0], gas[1], gas[2]).unwrap();
    let critical = [fluid.info().critical_temperature, fluid.info().critical_pressure].map(|x| x.to_string());
    let lines = std::env::var("AIREOS_BOX_LINES").unwrap_or("24".into());
    let printed = run(command(&BOX, hook, gas).args([phase, &lines]).args(critical).args(fractions));
    assert!(
        value(&printed, "states") > 5000.0 && (1.0..=6.0).contains(&value(&printed, "messages")),
        "{printed}"
    );
    assert!(!printed.contains("has no state"), "{gas:?}: {printed}");
}

#[test]
fn every_model_is_continuous_and_consistent_over_the_solution_limits() {
    for_each_heavy(&gases(), |&gas| walk_the_box(&HOOK, gas, "vapour", &[]));
    for_each_heavy(&[["reference", "air", ""], ["reference", "water", ""], ["pr", "CO2", ""]], |&gas| {
        walk_the_box(&HOOK, gas, "liquid", &[]);
    });
}

#[test]
fn away_from_the_seams_the_values_are_the_librarys() {
    let exact = harness("exact", "serial", &[]);
    let share = |gas: Gas, phase: &str, of: &str| value(&run(command(&exact, &HOOK, gas).arg(phase)), of);
    for_each_heavy(&gases(), |&gas| {
        // The share is -1 for a phase that the model does not have.
        let printed = run(command(&exact, &HOOK, gas).arg("vapour"));
        assert!(
            value(&printed, "gas") > 0.99 && value(&printed, "supercritical").abs() > 0.99,
            "{gas:?}: {printed}"
        );
    });
    for_each_heavy(&["air", "CO2", "water"], |composition| {
        assert!(share(["reference", composition, ""], "liquid", "liquid") > 0.99, "{composition}");
    });
}

#[test]
fn water_stays_in_a_gas_that_is_supersaturated() {
    let flue_gas = ["reference", "N2:0.72, O2:0.04, CO2:0.09, H2O:0.14, Ar:0.01", ""];
    for hook in [&*HOOK, &*SPECIES_HOOK] {
        let printed = run(command(&PROBE, hook, flue_gas).args(["300", "1e5"]));
        // CoolProp 8.1, with the gas phase imposed.
        assert_close("density", value(&printed, "callback_2"), 1.137, 5e-4);
        assert_eq!(value(&printed, "messages"), 0.0, "{printed}");
    }
}

const EXHAUST: &str = "N2:0.7, O2:0.1, CO2:0.1, H2O:0.1";

#[test]
fn the_multi_species_form_matches_coolprop() {
    let printed =
        run(&mut command(&harness("species", "serial", &[]), &SPECIES_HOOK, ["reference", EXHAUST, ""]));
    assert!(printed.contains("species: [nitrogen oxygen carbon-dioxide water]"), "{printed}");
    for name in ["density", "cp", "molar_mass", "steam_density", "low_steam_density"] {
        // CoolProp's pure water keeps the gas constant of IAPWS-95, 1.1e-5 below the mixture's.
        let tolerance = if name.contains("steam") { 2e-5 } else { 1e-6 };
        assert_close(name, value(&printed, name), coolprop(&format!("species.{name}")), tolerance);
    }
    let fluid = aireos::Fluid::new("reference", EXHAUST, "").unwrap();
    // The departure function of CO2 and water leaves a few J/kg at zero pressure.
    assert_close("molar mass", value(&printed, "default_molar_mass"), 1e3 * fluid.info().molar_mass, 1e-10);
    assert!(
        value(&printed, "sensible_enthalpy").abs() < 10.0 && value(&printed, "messages") == 0.0,
        "{printed}"
    );
    // Enthalpies of formation at 298.15 K from the NIST-JANAF tables (Chase 1998), in J/kg.
    for (index, expected) in
        [0.0, 0.0, -393_522.0 / 0.0440095, -241_826.0 / 0.01801528].into_iter().enumerate()
    {
        assert!(
            (value(&printed, &format!("formation_{index}")) - expected).abs() <= 10.0 + 1e-4 * expected.abs(),
            "{printed}"
        );
    }
}

#[test]
fn the_multi_species_form_is_continuous_over_the_solution_limits() {
    let cells = [["0.72", "0.08", "0.12", "0.08"], ["0.5", "0", "0", "0.5"], ["0", "0", "1", "0"]];
    for_each_heavy(&["peng-robinson", "reference", "ideal"], |model| {
        for fractions in &cells {
            walk_the_box(&SPECIES_HOOK, [model, EXHAUST, ""], "vapour", fractions);
        }
    });
}
