//! Generates the C header from `src/ffi` into `OUT_DIR`. `make header` also asks for a copy.

use std::{env, fs, path::PathBuf};

fn main() {
    println!("cargo::rerun-if-changed=src/ffi");
    println!("cargo::rerun-if-changed=cbindgen.toml");
    println!("cargo::rerun-if-env-changed=AIREOS_HEADER_COPY");

    let config = cbindgen::Config::from_file("cbindgen.toml").expect("cbindgen.toml is readable");
    let mut bytes = Vec::new();
    let builder = cbindgen::Builder::new().with_config(config).with_src("src/ffi/mod.rs");
    builder.generate().expect("src/ffi parses").write(&mut bytes);
    // C89 has no line comments.
    let header = String::from_utf8(bytes)
        .expect("the header is text")
        .replace("// __cplusplus", "/* __cplusplus */")
        .replace("// extern \"C\"", "/* extern \"C\" */");

    let in_out_dir = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR")).join("aireos.h");
    for path in env::var_os("AIREOS_HEADER_COPY").map(PathBuf::from).into_iter().chain([in_out_dir]) {
        fs::write(path, &header).expect("the header can be written");
    }
}
