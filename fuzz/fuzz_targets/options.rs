//! The first byte picks the model and the composition; the rest is the options.
#![no_main]

mod fluid;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Some((&choice, text)) = bytes.split_first() {
        let composition = ["air", "N2", "N2:0.79, O2:0.21", "custom"][usize::from(choice) / 64];
        fluid::make_and_evaluate(choice, composition, &String::from_utf8_lossy(text));
    }
});
