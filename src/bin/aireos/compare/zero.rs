//! Finding the zero from which a file counts its enthalpy or its entropy.

use aireos::{Fluid, Property};

use super::points::{Point, Truth};
use crate::common::Common;
use crate::fields::relative_error;
use crate::output::short;
use crate::saturated::Phases;

/// An offset below this fraction of RT, or of R, is a model's error and not another zero.
const LARGEST_MODEL_ERROR: f64 = 0.01;

/// Takes the file's own zero off its points, and returns it. All models share a datum, so one
/// offset serves them all: that against the most accurate, which is `first` only for want of a better.
pub fn align(
    points: &mut [Point],
    property: Property,
    first: &Phases,
    common: &Common,
    notes: &mut Vec<String>,
) -> f64 {
    if !matches!(property, Property::Enthalpy | Property::Entropy) {
        return 0.0;
    }
    let make = |model, options: &str| {
        Fluid::new(model, &common.fluid, options).ok().map(|fluid| Phases::new(fluid, &common.fluid, options))
    };
    // Options of the general models are not for `reference`, and the rest change neither h nor s.
    let kept = ["basis", "normalize", "datum", "phase", "missing_pairs"]
        .map(|key| Some(format!("{key}={}", common.option(key)?)));
    let options = kept.into_iter().flatten().collect::<Vec<_>>().join(" ");
    let best =
        make("reference", &options).or_else(|| make("peng-robinson", &common.option_words().join(" ")));
    let best = best.as_ref().unwrap_or(first);
    let Some(offset) = other_zero(points, property, best) else { return 0.0 };

    let (name, amount) = (property.name(), format!("{} {}", short(offset, 7), property.unit()));
    if common.option("datum").is_some() {
        notes.push(format!(
            "the file's {name} has an offset of {amount} from the datum that you gave; it counts as error"
        ));
        return 0.0;
    }
    let is_datum = |datum: &&str| {
        let shifted = make("reference", &format!("{options} datum={datum}"));
        shifted.is_some_and(|shifted| other_zero(points, property, &shifted).is_none())
    };
    let datum = ["coolprop", "iapws"].into_iter().find(is_datum);
    notes.push(format!(
        "the file's {name} has another zero{}: its offset of {amount}, the median against model {}, is taken off{}",
        datum.map_or(String::new(), |datum| format!(", that of --options datum={datum}")),
        best.fluid.model(),
        if points.len() == 1 { ", which leaves that model no error at a single point" } else { "" },
    ));
    for point in points {
        if let Truth::Value(value) = &mut point.truth {
            *value -= offset;
        }
    }
    offset
}

/// The median of the file's values less the model's, unless that is small.
fn other_zero(points: &[Point], property: Property, model: &Phases) -> Option<f64> {
    let excess = |point: &Point| {
        point.values(model, property).map(|[ours, theirs]| (theirs - ours, point.temperature))
    };
    let mut excesses: Vec<_> = points.iter().filter_map(excess).collect();
    excesses.sort_by(|a, b| a.0.total_cmp(&b.0));
    let &(offset, temperature) = excesses.get(excesses.len() / 2)?;
    let size = relative_error(property, offset, 0.0, model.fluid.info().gas_constant, temperature);
    (size > LARGEST_MODEL_ERROR).then_some(offset)
}
