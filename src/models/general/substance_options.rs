//! Options that address one substance, such as `N2.cp`.

use crate::data::substances::Substance;
use crate::models::text;
use crate::options::Options;

/// The names by which an option may address a substance.
pub fn spellings(substance: &Substance) -> impl Iterator<Item = &'static str> + use<> {
    [text(substance.name)].into_iter().chain(substance.aliases.iter().copied())
}

/// The value of the option `NAME.key`; if `bare`, also of `key` alone.
pub fn take_for(options: &mut Options, substance: &Substance, key: &str, bare: bool) -> Option<String> {
    let named = spellings(substance).map(|name| format!("{name}.{key}"));
    named.chain(bare.then(|| key.to_owned())).find_map(|key| options.take(&key))
}
