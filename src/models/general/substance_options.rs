//! Options that address one substance, such as `N2.cp`.

use crate::data::substances::Substance;
use crate::models::spellings;
use crate::options::Options;

/// The value of the option `NAME.key`; if `bare`, also of `key` alone.
pub fn take_for(options: &mut Options, substance: &Substance, key: &str, bare: bool) -> Option<String> {
    let named = spellings(substance).map(|name| format!("{name}.{key}"));
    named.chain(bare.then(|| key.to_owned())).find_map(|key| options.take(&key))
}
