//! `aireos models`.

use std::io::Write;

use aireos::{Fluid, Info, ModelInfo};
use anyhow::{Result, bail};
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

/// The width to which the list of substances is wrapped.
const LINE_WIDTH: usize = 100;

type Models = Vec<(ModelInfo, aireos::Result<Fluid>)>;

/// `search` picks the substances that have it in one of their names.
pub fn run(search: Option<&str>, common: &Common, out: &mut dyn Write) -> Result<()> {
    let letters = |name: &str| name.to_lowercase().replace([' ', '-', '_', '(', ')'], "");
    let wanted = letters(search.unwrap_or_default());
    let matches = |name: &&str| {
        aireos::aliases(name).iter().chain([name]).any(|known| letters(known).contains(&wanted))
    };
    let names: Vec<_> = aireos::substances().filter(matches).collect();
    if names.is_empty() {
        bail!("no substance has '{}' in its names; aireos models lists them all", search.unwrap_or_default());
    }
    if search.is_some() && !common.json {
        return write_constants(&names, out);
    }

    let only = common.model.is_some().then(|| common.make_fluid()).transpose()?;
    let models =
        aireos::models().filter(|model| only.as_ref().is_none_or(|fluid| fluid.model() == model.name));
    let models: Models =
        models.map(|model| (model, Fluid::new(model.name, &common.fluid, &common.options))).collect();
    if models.iter().all(|(_, fluid)| fluid.is_err()) {
        common.make_fluid()?;
    }
    if common.json {
        return write_json(&models, &names, common, out);
    }

    writeln!(out, "Models, and their ranges for {}\n", input::printable(common.fluid.trim()))?;
    write_models(&models, out)?;
    if let Some(fluid) = models.iter().find_map(|(_, fluid)| fluid.as_ref().ok()) {
        write_sources(fluid, out)?;
    }
    writeln!(
        out,
        "\nSubstances; aireos models WORD finds those with WORD in a name, and gives their constants\n"
    )?;
    let mut line = String::new();
    for name in names {
        if line.len() + name.len() > LINE_WIDTH {
            writeln!(out, "{}", std::mem::take(&mut line).trim_end())?;
        }
        line += &format!("{name}  ");
    }
    Ok(writeln!(out, "{}", line.trim_end())?)
}

/// The ideal gas has no critical point of its own, so it gives the substance's.
fn constants(name: &str) -> Result<[(&'static str, f64); 13]> {
    Ok(fields(&Fluid::new("ideal", name, "")?.info()))
}

fn write_json(models: &Models, names: &[&str], common: &Common, out: &mut dyn Write) -> Result<()> {
    let models = models.iter().map(|(model, fluid)| {
        let numbers: Vec<_> = fluid.iter().flat_map(|fluid| fields(&fluid.info())).collect();
        let mut object = named(model.name, &numbers);
        object.insert("short_name".into(), model.short_name.into());
        object.insert("description".into(), model.description.into());
        match fluid {
            Ok(fluid) => {
                let transport = fluid.transport_sources().map(
                    |of| json!({"component": of.component, "viscosity": of.viscosity, "conductivity": of.conductivity}),
                );
                object.insert("citation".into(), fluid.citation().into());
                object.insert("transport".into(), transport.collect())
            }
            Err(error) => object.insert("message".into(), error.to_string().into()),
        };
        object
    });
    let substance = |name: &&str| {
        let mut object = named(name, &constants(name)?[..5]);
        object.insert("aliases".into(), aireos::aliases(name).into());
        Ok(object)
    };
    let substances = names.iter().map(substance).collect::<Result<Value>>()?;
    output::json(
        out,
        &json!({"fluid": common.fluid, "models": models.collect::<Value>(), "substances": substances}),
    )
}

fn write_models(models: &Models, out: &mut dyn Write) -> Result<()> {
    let mut rows = vec![output::words(&["model", "short", "from K", "to K", "to bar", ""])];
    let mut notes = String::new();
    for (model, fluid) in models {
        let [cold, hot, high] = match fluid.as_ref().map(Fluid::info) {
            Ok(info) => [info.min_temperature, info.max_temperature, info.max_pressure / 1e5]
                .map(|limit| short(limit, 5)),
            Err(error) => {
                notes += &format!("{}: {}\n", model.name, input::printable(&error.to_string()));
                ["-"; 3].map(String::from)
            }
        };
        let short_name = model.short_name.unwrap_or("");
        rows.push(output::words(&[model.name, short_name, &cold, &hot, &high, model.description]));
    }
    output::table(out, &rows, 2..5)?;
    Ok(writeln!(out, "{notes}")?)
}

fn write_sources(fluid: &Fluid, out: &mut dyn Write) -> Result<()> {
    writeln!(out, "Sources, with model {}\n", fluid.model())?;
    let mut rows: Vec<_> =
        fluid.citation().split("; ").map(|source| output::words(&["equation", source])).collect();
    for of in fluid.transport_sources() {
        rows.push(output::words(&[&format!("viscosity of {}", of.component), of.viscosity]));
        rows.push(output::words(&[&format!("conductivity of {}", of.component), of.conductivity]));
    }
    Ok(output::table(out, &rows, 0..0)?)
}

fn write_constants(names: &[&str], out: &mut dyn Write) -> Result<()> {
    let header = ["substance", "g/mol", "Tc K", "pc bar", "rho_c kg/m3", "acentric factor", "other names"];
    let mut rows = vec![output::words(&header)];
    for name in names {
        let scaled = constants(name)?.into_iter().zip([1e3, 1.0, 1e-5, 1.0, 1.0]);
        let values: Vec<f64> = scaled.map(|(field, scale)| field.1 * scale).collect();
        rows.push(output::line(name, &values, &aireos::aliases(name).join("; ")));
    }
    Ok(output::table(out, &rows, 1..6)?)
}
