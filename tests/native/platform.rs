//! Where the programs of these tests run. As a rule that is here, with the library that cargo has
//! just built. `make test-windows` and `make test-aarch64` name another platform and its unpacked
//! package in the environment; programs are then cross-compiled, and run under Wine or QEMU.

use std::env;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Platform {
    Host,
    Windows,
    Aarch64,
}

pub static PLATFORM: LazyLock<Platform> = LazyLock::new(|| match env::var("AIREOS_PLATFORM").as_deref() {
    Err(_) => Platform::Host,
    Ok("windows") => Platform::Windows,
    Ok("aarch64") => Platform::Aarch64,
    Ok(other) => panic!("AIREOS_PLATFORM is windows or aarch64, not {other}"),
});

pub fn project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// A file of the package under test.
pub fn package(path: &str) -> PathBuf {
    Path::new(&env::var_os("AIREOS_PACKAGE").expect("`make test-platforms` names the package")).join(path)
}

/// A header or the Fortran module, as a user of the platform gets it.
pub fn include(name: &str) -> PathBuf {
    if *PLATFORM == Platform::Host { project("include") } else { package("include") }.join(name)
}

pub fn hook_source() -> PathBuf {
    if *PLATFORM == Platform::Host { project("plugins/fluent") } else { package("share/aireos/fluent") }
        .join("aireos_fluent.c")
}

pub fn shared_library() -> PathBuf {
    match *PLATFORM {
        // Cargo builds it beside the test's own executable.
        Platform::Host => env::current_exe().unwrap().with_file_name("libaireos.so"),
        Platform::Windows => package("bin/aireos.dll"),
        Platform::Aarch64 => package("lib/libaireos.so"),
    }
}

/// What follows the sources in a link. The result depends on the shared library only if it calls it.
pub fn link_flags() -> Vec<String> {
    if *PLATFORM == Platform::Windows {
        // The compiler's own libraries go in statically, so that no other DLL must be found.
        return vec![
            package("lib/libaireos.dll.a").display().to_string(),
            "-static".into(),
            "-pthread".into(),
        ];
    }
    let directory = shared_library().with_file_name("").display().to_string();
    let flags = ["-Wl,--as-needed", "-laireos", "-lm", "-ldl", "-pthread"].map(String::from);
    [format!("-L{directory}"), format!("-Wl,-rpath,{directory}")].into_iter().chain(flags).collect()
}

/// The file name of a program, or of a library to be loaded.
pub fn file_name(name: &str, is_library: bool) -> String {
    let extension = match (*PLATFORM, is_library) {
        (Platform::Windows, true) => ".dll",
        (Platform::Windows, false) => ".exe",
        (_, true) => ".so",
        (_, false) => "",
    };
    format!("{name}{extension}")
}

/// One of GCC's or binutils' programs, for the platform.
pub fn tool(name: &str) -> Command {
    Command::new(match *PLATFORM {
        Platform::Host => name.into(),
        Platform::Windows => format!("x86_64-w64-mingw32-{name}"),
        Platform::Aarch64 => format!("aarch64-linux-gnu-{name}"),
    })
}

/// The command that starts a program of the platform.
pub fn start(program: impl AsRef<Path>) -> Command {
    let mut command;
    match *PLATFORM {
        Platform::Host => return Command::new(program.as_ref()),
        Platform::Windows => {
            command = Command::new("wine");
            command.env("WINEPATH", package("bin"));
        }
        Platform::Aarch64 => {
            command = Command::new("qemu-aarch64");
            command.args(["-L", "/usr/aarch64-linux-gnu"]);
        }
    }
    command.arg(program.as_ref());
    command
}
