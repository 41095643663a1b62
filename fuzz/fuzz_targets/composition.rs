//! The first byte picks the model and the basis; the rest is the composition.
#![no_main]

mod fluid;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Some((&choice, text)) = bytes.split_first() {
        let options = ["", "basis=mass", "normalize=true"][usize::from(choice) / 86];
        fluid::make_and_evaluate(choice, &String::from_utf8_lossy(text), options);
    }
});
