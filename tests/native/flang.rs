//! flang's back ends for other platforms lack some of what it has for x86-64 Linux.

use crate::platform::project;
use crate::support::{for_each, run, scratch};
use std::process::Command;
use std::{env, fs};

#[test]
#[ignore = "run by `make test-flang`"]
fn the_module_and_its_callers_compile_for_aarch64_and_windows() {
    for_each(&["aarch64-unknown-linux-gnu", "x86_64-pc-windows-msvc", "x86_64-pc-windows-gnu"], |target| {
        let directory = scratch(target);
        fs::create_dir_all(&directory).unwrap();
        let mut compiler = Command::new(env::var_os("FC").expect("FC names flang"));
        compiler.arg(format!("--target={target}")).args(["-Werror", "-c"]).current_dir(directory);
        run(compiler.args(
            [
                "include/aireos.f90",
                "tests/native/programs/wrappers.f90",
                "tests/native/programs/processes.f90",
            ]
            .map(project),
        ));
    });
}
