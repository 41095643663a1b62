//! Other reference fluids, each in the range where it is used, beside CoolProp.

use crate::peers::CoolProp;
use crate::rounds::best_of;
use crate::timing::Subject;
use aireos::{Fluid, Pair};
use aireos_testing::states::Random;
use std::hint::black_box;

/// The Amarillo gas of AGA Report No. 8, in per cent by mole, with CoolProp's names.
const NATURAL_GAS: [(&str, f64); 10] = [
    ("Methane", 90.673),
    ("Nitrogen", 3.128),
    ("CarbonDioxide", 0.468),
    ("Ethane", 4.528),
    ("Propane", 0.828),
    ("n-Butane", 0.156),
    ("IsoButane", 0.104),
    ("n-Pentane", 0.044),
    ("Isopentane", 0.032),
    ("n-Hexane", 0.039),
];

/// Each with its temperatures, K, and pressures, bar.
const FLUIDS: [(&str, [f64; 2], [f64; 2]); 6] = [
    ("hydrogen", [230.0, 400.0], [1.0, 700.0]),
    ("methane", [250.0, 500.0], [1.0, 250.0]),
    ("CO2", [305.0, 400.0], [75.0, 300.0]),
    ("R134a", [330.0, 420.0], [1.0, 14.0]),
    ("MM", [500.0, 560.0], [1.0, 14.0]),
    ("natural gas", [280.0, 400.0], [1.0, 150.0]),
];

pub fn beside_coolprop() -> String {
    let mut text = String::from("\nOther reference fluids; aireos single / batch\n\n");
    text += "| fluid | K | bar | pair | CoolProp, ns | aireos, ns | times faster | making it, ms |\n|---|---|---|---|---|---|---|---|\n";
    let ours = NATURAL_GAS.map(|(name, share)| format!("{name}:{share}")).join(",");
    let theirs = NATURAL_GAS.map(|(name, share)| format!("{name}[{}]", share / 100.0)).join("&");
    for (name, [cold, warm], [low, high]) in FLUIDS {
        let is_mixture = name == "natural gas";
        let (composition, peer) = if is_mixture { (&ours[..], &theirs[..]) } else { (name, name) };
        let mut random = Random(7);
        let points: Vec<_> =
            (0..512).map(|_| [random.between(cold, warm), 1e5 * random.between(low, high)]).collect();
        let (subject, coolprop) =
            (Subject::new("reference", composition), CoolProp::run(&points, Some(peer)));
        let making = best_of(1, || drop(black_box(Fluid::new("reference", composition, "")))) / 1e6;
        for (pair, inputs) in
            [(Pair::TP, "T,p"), (Pair::PH, "p,h")].into_iter().take(if is_mixture { 1 } else { 2 })
        {
            let (work, peer) = (subject.work(pair, &points), coolprop.time(inputs));
            let (single, batch) = (work.single(), work.batch());
            let times = format!("{single:.0} / {batch:.0} | {:.0} / {:.0}", peer / single, peer / batch);
            text += &format!(
                "| {name} | {cold}-{warm} | {low}-{high} | {inputs} | {peer:.0} | {times} | {making:.1} |\n"
            );
        }
    }
    text
}
