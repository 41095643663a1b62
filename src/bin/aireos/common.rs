//! The flags that every subcommand takes: the fluid, and the form of the output.

use aireos::Fluid;
use anyhow::Result;
use clap::Args;

use aireos_input::printable;

#[derive(Args)]
#[command(next_help_heading = "Everywhere")]
pub struct Common {
    /// The equation of state [default: reference]; for compare, a list such as rk,pr [default: all]
    #[arg(long, global = true)]
    pub model: Option<String>,
    /// air, one substance, or a list such as N2:0.79,O2:0.21
    #[arg(long, global = true, default_value = "air")]
    pub fluid: String,
    /// The library's options, such as "mixing=linear datum=iapws"
    #[arg(long, global = true, default_value = "", hide_default_value = true)]
    pub options: String,
    /// Print JSON in SI units, with the field names of the C structs
    #[arg(long, global = true)]
    pub json: bool,
}

impl Common {
    pub fn model(&self) -> &str {
        self.model.as_deref().unwrap_or("reference")
    }

    pub fn make_fluid(&self) -> Result<Fluid> {
        Ok(Fluid::new(self.model(), &self.fluid, &self.options)?)
    }

    /// Such as `air, model reference`.
    pub fn describe(&self, fluid: &Fluid) -> String {
        format!("{}, model {}", printable(self.fluid.trim()), fluid.model())
    }

    /// The `key=value` words of the options, in lower case.
    pub fn option_words(&self) -> Vec<String> {
        // The library allows blanks beside `=` and `,`.
        let mut text = self.options.to_ascii_lowercase().split_whitespace().collect::<Vec<_>>().join(" ");
        for (loose, tight) in [(" =", "="), ("= ", "="), (" ,", ","), (", ", ",")] {
            text = text.replace(loose, tight);
        }
        text.split([' ', ';']).filter(|word| !word.is_empty()).map(String::from).collect()
    }

    /// The value that the user gave this option.
    pub fn option(&self, key: &str) -> Option<String> {
        self.option_words()
            .iter()
            .find_map(|word| Some(word.strip_prefix(key)?.strip_prefix('=')?.to_owned()))
    }

    /// The options, with these `key=value` words in place of whatever the user gave their keys.
    pub fn options_with(&self, chosen: &[&str]) -> String {
        let mut words = self.option_words();
        words.retain(|word| chosen.iter().all(|chosen| chosen.split('=').next() != word.split('=').next()));
        format!("{} {}", words.join(" "), chosen.join(" "))
    }

    pub fn make_fluid_with(&self, chosen: &[&str]) -> Result<Fluid> {
        Ok(Fluid::new(self.model(), &self.fluid, &self.options_with(chosen))?)
    }

    /// Where h and s are counted from, and the option that matches other tables.
    pub fn datum(&self, fluid: &Fluid) -> String {
        let is_water = fluid.components().any(|part| part.name == "water" && part.mole_fraction == 1.0);
        let others = match (is_water, fluid.model()) {
            (true, "reference") => "steam tables need --options datum=coolprop (datum=iapws is 61 J/kg off)",
            (true, _) => "--options datum=iapws comes near the steam tables' zero",
            (false, _) => "--options datum=T,p,h,s matches another table's zero",
        };
        match self.option("datum").as_deref() {
            None | Some("standard") => {
                format!("standard, h = s = 0 for the ideal gas at 298.15 K and 101325 Pa; {others}")
            }
            Some("iapws") => "iapws, h = s = 0 at 273.15 K and 101325 Pa".to_owned(),
            Some("coolprop") if is_water => {
                "coolprop, u = s = 0 for the liquid at the triple point, as in steam tables".to_owned()
            }
            Some("coolprop") => "coolprop, the zero of CoolProp's h and s".to_owned(),
            Some(numbers) => format!("T,p,h,s = {}", printable(numbers)),
        }
    }
}
