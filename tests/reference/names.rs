//! How a composition names its substances.

use aireos::{Fluid, Status};
use aireos_testing::{assert_close, make, refusal};

fn fractions(fluid: &Fluid) -> Vec<(&'static str, f64)> {
    fluid.components().map(|component| (component.name, component.mole_fraction)).collect()
}

#[test]
fn air_in_a_list_stands_for_its_components() {
    let spelt_out = "N2:0.772992, O2:0.207405, Ar:0.009207, CO2:0.000396, H2O:0.01";
    for (model, with_air, without) in [
        ("reference", "air:0.99,water:0.01", spelt_out),
        ("pr", "Air:99; H2O:1", spelt_out),
        ("reference", "CO2:0.5, air:0.5", "CO2:0.5002, N2:0.3904, O2:0.10475, Ar:0.00465"),
        ("lemmon-mixture", "air:0.5, O2:0.5", "N2:0.3906, Ar:0.0046, O2:0.6048"),
        ("reference", "air:1", "air"),
    ] {
        let [found, expected] = [with_air, without].map(|list| fractions(&make(model, list, "")));
        assert_eq!(found.len(), expected.len());
        for (found, expected) in found.iter().zip(expected) {
            assert_eq!(found.0, expected.0);
            assert_close(found.1, expected.1, 1e-14);
        }
    }
    let by_mass = make("reference", "air:0.98,water:0.02", "basis=mass");
    assert_close(by_mass.components().last().unwrap().mass_fraction, 0.02, 1e-14);
    assert_close(fractions(&by_mass)[1].1 / fractions(&by_mass)[0].1, 0.2095 / 0.7808, 1e-14);
    let twice = Fluid::new("reference", "air:0.5, air:0.5", "");
    assert!(refusal(twice, Status::InvalidArgument).contains("air twice"));
}

#[test]
fn coolprop_s_names_and_aliases_work() {
    for (alias, name) in [
        ("steam", "water"),
        ("R718", "water"),
        ("CarbonDioxide", "carbon-dioxide"),
        ("n-Propane", "propane"),
        ("R600a", "isobutane"),
        ("ParaHydrogen", "parahydrogen"),
        ("R1234ZE", "R1234ze(E)"),
        ("R1224YDZ", "R1224yd(Z)"),
        ("r134A", "R134a"),
        ("Hexamethyldisiloxane", "MM"),
        ("1,2-Dichloroethane", "dichloroethane"),
        ("74-82-8", "methane"),
        ("R729", "air"),
    ] {
        assert_eq!(fractions(&make("reference", alias, "")), [(name, 1.0)]);
    }
    let list = make("ideal", "N2:0.5,1,2-propanediol:0.25,1-butene:0.25", "");
    assert_eq!(fractions(&list), [("nitrogen", 0.5), ("propylene-glycol", 0.25), ("1-butene", 0.25)]);
}

/// Programs may have stored a substance's number, and tables made with its constants.
#[test]
fn the_first_substances_keep_their_numbers_and_constants() {
    let names: Vec<_> = aireos::substances().collect();
    assert_eq!(names.len(), 138);
    assert_eq!(
        [names[0], names[12], names[23], names[26]],
        ["nitrogen", "methane", "isooctane", "methylcyclopentane"]
    );
    // Smith, Van Ness and Abbott for the general models; Setzmann and Wagner for their own equation.
    let [general, reference] = ["ideal", "reference"].map(|model| make(model, "methane", "").info());
    assert_eq!(general.critical_temperature, 190.6);
    assert_close(general.molar_mass, 16.043e-3, 1e-15);
    assert_close(reference.molar_mass, 16.0428e-3, 1e-15);
}
