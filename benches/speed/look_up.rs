//! The exact equations beside CoolProp's bicubic table of air, at each level of the processor.

use crate::PAIRS;
use crate::peers::CoolProp;
use crate::timing::Subject;
use aireos::Pair;
use aireos_testing::states::Random;

/// A fluid with its temperatures, K, its pressures, bar, and its pairs; none stands for all.
type Case = (&'static str, [f64; 2], [f64; 2], &'static [Pair]);

const CASES: [Case; 5] = [
    ("air", [250.0, 800.0], [1.0, 250.0], &[]),
    ("nitrogen", [250.0, 800.0], [1.0, 250.0], &[Pair::TP, Pair::PH]),
    ("hydrogen", [230.0, 400.0], [1.0, 700.0], &[Pair::TP, Pair::PH]),
    ("methane", [250.0, 500.0], [1.0, 250.0], &[Pair::TP, Pair::PH]),
    ("CO2", [305.0, 400.0], [75.0, 300.0], &[Pair::TP, Pair::RhoU, Pair::PH, Pair::HS]),
];

pub fn section(warm: &[[f64; 2]]) -> String {
    let table = CoolProp::run(warm, Some("table"));
    let (peer, [air, nitrogen]) =
        (table.time("bicubic"), ["Air", "Nitrogen"].map(|fluid| 100.0 * table.table_error(fluid)));
    let mut text = format!(
        "\nCoolProp's bicubic table takes {peer:.0} ns for three properties of air at (T,p). Its density is off by up to \
         {air:.4} % there, and {nitrogen:.0} % beside nitrogen's critical point. Times faster than that:\n\n\
         | fluid | pair | single | batch | batch, `cpu=avx2` |\n|---|---|---|---|---|\n"
    );
    for (name, [cold, warm], [low, high], pairs) in CASES {
        let mut random = Random(7);
        let points: Vec<_> =
            (0..4096).map(|_| [random.between(cold, warm), 1e5 * random.between(low, high)]).collect();
        let [best, avx2] = ["", "cpu=avx2"].map(|options| Subject::with_options("reference", name, options));
        for (pair, inputs) in PAIRS.into_iter().filter(|(pair, _)| pairs.is_empty() || pairs.contains(pair)) {
            let work = best.work(pair, &points);
            let [single, batch, avx2] =
                [work.single(), work.batch(), avx2.work(pair, &points).batch()].map(|time| peer / time);
            text += &format!("| {name} | {inputs} | {single:.2} | {batch:.2} | {avx2:.2} |\n");
        }
    }
    text
}
