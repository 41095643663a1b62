//! `aireos models`.

use std::io::Write;

use aireos::{Fluid, Info};
use anyhow::Result;
use serde_json::{Map, Value, json};

use crate::output::{self, short};
use crate::{Common, input};

/// The fields of the C struct `aireos_info`. The first five belong to the substance.
fn fields(info: &Info) -> [(&'static str, f64); 13] {
    [
        ("molar_mass", info.molar_mass),
        ("critical_temperature", info.critical_temperature),
        ("critical_pressure", info.critical_pressure),
        ("critical_density", info.critical_density),
        ("acentric_factor", info.acentric_factor),
        ("gas_constant", info.gas_constant),
        ("min_temperature", info.min_temperature),
        ("max_temperature", info.max_temperature),
        ("max_pressure", info.max_pressure),
        ("lowest_temperature", info.lowest_temperature),
        ("highest_temperature", info.highest_temperature),
        ("lowest_pressure", info.lowest_pressure),
        ("highest_pressure", info.highest_pressure),
    ]
}

fn named<'a>(name: &str, fields: impl IntoIterator<Item = &'a (&'static str, f64)>) -> Map<String, Value> {
    let numbers = fields.into_iter().map(|&(key, value)| (key.to_owned(), value.into()));
    [("name".to_owned(), name.into())].into_iter().chain(numbers).collect()
}

pub fn run(common: &Common, out: &mut dyn Write) -> Result<()> {
    let only = common.model.is_some().then(|| common.make_fluid()).transpose()?;
    let models =
        aireos::models().filter(|model| only.as_ref().is_none_or(|fluid| fluid.model() == model.name));
    let models: Vec<_> =
        models.map(|model| (model, Fluid::new(model.name, &common.fluid, &common.options))).collect();
    if models.iter().all(|(_, fluid)| fluid.is_err()) {
        common.make_fluid()?;
    }
    // The ideal gas has no critical point of its own, so it gives the table's.
    let constants = |name| Ok((name, fields(&Fluid::new("ideal", name, "")?.info())));
    let substances = aireos::substances().map(constants).collect::<Result<Vec<_>>>()?;

    if common.json {
        let models = models.iter().map(|(model, fluid)| {
            let mut object = named(
                model.name,
                fluid.iter().flat_map(|fluid| fields(&fluid.info())).collect::<Vec<_>>().iter(),
            );
            object.insert("short_name".into(), model.short_name.into());
            object.insert("description".into(), model.description.into());
            match fluid {
                Ok(fluid) => object.insert("citation".into(), fluid.citation().into()),
                Err(error) => object.insert("message".into(), error.to_string().into()),
            };
            object
        });
        let substances: Value = substances.iter().map(|(name, fields)| named(name, &fields[..5])).collect();
        return output::json(
            out,
            &json!({"fluid": common.fluid, "models": models.collect::<Value>(), "substances": substances}),
        );
    }

    writeln!(out, "Models, and their ranges for {}\n", input::printable(common.fluid.trim()))?;
    let mut rows = vec![output::words(&["model", "short", "from K", "to K", "to bar", ""])];
    let mut notes = String::new();
    for (model, fluid) in &models {
        let [cold, hot, high] = match fluid.as_ref().map(Fluid::info) {
            Ok(info) => [info.min_temperature, info.max_temperature, info.max_pressure / 1e5]
                .map(|limit| short(limit, 5)),
            Err(error) => {
                notes += &format!("{}: {}\n", model.name, input::printable(&error.to_string()));
                ["-"; 3].map(String::from)
            }
        };
        rows.push(output::words(&[
            model.name,
            model.short_name.unwrap_or(""),
            &cold,
            &hot,
            &high,
            model.description,
        ]));
    }
    output::table(out, &rows, 2..5)?;
    writeln!(out, "{notes}")?;

    let mut rows =
        vec![output::words(&["substance", "g/mol", "Tc K", "pc bar", "rho_c kg/m3", "acentric factor"])];
    for (name, fields) in &substances {
        let values: Vec<f64> =
            fields.iter().zip([1e3, 1.0, 1e-5, 1.0, 1.0]).map(|(field, scale)| field.1 * scale).collect();
        rows.push(output::line(name, &values, ""));
    }
    Ok(output::table(out, &rows, 1..6)?)
}
