//! What only the package for Windows has to show. `make test-windows` runs these under Wine.

use crate::fluent::{STAGE, check_stage};
use crate::hosts::send_nonsense_through;
use crate::platform::{hook_source, include, package, project, shared_library, start, tool};
use crate::support::{build_with, coolprop, for_each, run, run_text, scratch};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

fn scratch_directory(name: &str) -> PathBuf {
    let directory = scratch(name);
    fs::remove_dir_all(&directory).unwrap_or_default();
    fs::create_dir(&directory).unwrap();
    directory
}

/// The address and the text of each instruction of the DLL.
fn instructions(range: &[String]) -> Vec<(u64, String)> {
    let listing = run(tool("objdump")
        .args(["-d", "-M", "intel", "--no-show-raw-insn"])
        .args(range)
        .arg(shared_library()));
    let parsed = |(address, text): (&str, &str)| {
        Some((u64::from_str_radix(address.trim(), 16).ok()?, text.to_owned()))
    };
    listing.lines().filter_map(|line| parsed(line.split_once(":\t")?)).collect()
}

/// Zeros pad the gap before a function, and read as `add BYTE PTR`. An odd number of them puts objdump out of step, so
/// what follows closely is read again from the function's own start.
fn is_misread(listing: &[(u64, String)], place: usize) -> bool {
    const ALIGNMENT: u64 = 16;
    let address = listing[place].0;
    let mut before = listing[..place].iter().rev().take_while(|earlier| address - earlier.0 < 4 * ALIGNMENT);
    before.find(|(at, text)| (at + 1) % ALIGNMENT == 0 && text.starts_with("add    BYTE PTR")).is_some_and(
        |(last_zero, _)| {
            let range = [
                format!("--start-address={}", last_zero + 1),
                format!("--stop-address={}", address + ALIGNMENT),
            ];
            !instructions(&range).contains(&listing[place])
        },
    )
}

#[test]
#[ignore = "run by `make test-windows`"]
fn the_dll_has_no_x87_arithmetic() {
    let listing = instructions(&[]);
    let places =
        (0..listing.len()).filter(|&place| listing[place].1.starts_with('f') && !is_misread(&listing, place));
    let x87: Vec<_> = places.filter_map(|place| listing[place].1.split_whitespace().next()).collect();
    let control = ["fnstcw", "fnstsw", "fnstenv", "fldenv", "fninit"];
    let arithmetic: Vec<_> = x87.iter().filter(|name| !control.contains(name)).collect();
    assert!(listing.len() > 100_000 && x87.contains(&"fnstcw"), "the listing was not understood");
    assert!(
        arithmetic.is_empty(),
        "add the function that has these to packaging/link-windows: {arithmetic:?}"
    );
}

#[test]
#[ignore = "run by `make test-windows`"]
fn the_dll_and_the_command_import_only_from_windows() {
    let system = ["kernel32", "ntdll", "msvcrt", "userenv", "ws2_32", "bcryptprimitives"];
    for file in ["bin/aireos.dll", "bin/aireos.exe"] {
        let headers = run(tool("objdump").arg("-p").arg(package(file))).to_lowercase();
        let imports: Vec<_> =
            headers.lines().filter_map(|line| line.trim().strip_prefix("dll name: ")).collect();
        let is_system =
            |name: &&str| name.starts_with("api-ms-win-") || system.contains(&name.trim_end_matches(".dll"));
        assert!(!imports.is_empty() && imports.iter().all(is_system), "{file}: {imports:?}");
    }
}

#[test]
#[ignore = "run by `make test-windows`"]
fn the_static_library_neither_takes_nor_replaces_the_host_s_maths() {
    let symbols = run(tool("nm").args(["--extern-only", "--just-symbols"]).arg(package("lib/libaireos.a")));
    let has = |name: &str| symbols.lines().any(|line| line == name);
    for name in ["exp", "expm1", "log", "pow", "cbrt", "fmod"] {
        assert!(!has(name) && has(&format!("aireos_ucrt_{name}")), "{name}");
    }
}

/// Without this, the tests with traps on would prove nothing.
#[test]
#[ignore = "run by `make test-windows`"]
fn wine_delivers_the_traps_of_both_units() {
    for (index, real) in ["double", "long double"].into_iter().enumerate() {
        let program = format!(
            "#include \"system.h\"\n#include <signal.h>\n\
             static void trapped(int number) {{ _exit(number != SIGFPE); }}\n\
             int main(void) {{ volatile {real} x = 0; signal(SIGFPE, trapped); trap_exceptions();\n\
             x = 1 / x; return 1 + (x > 0); }}\n"
        );
        run_text(&format!("trap-{index}.c"), &program, &[]);
    }
}

#[test]
#[ignore = "run by `make test-windows`"]
fn nonsense_gets_a_status_from_the_static_library_and_from_a_plain_build() {
    let plain = PathBuf::from(env::var_os("AIREOS_PLAIN_BUILD").expect("make names the plain build"));
    for_each(&[("static", package("lib")), ("plain", plain)], |(name, directory)| {
        let library = directory.join("libaireos.a").display().to_string();
        let libraries = [library.as_str(), "-lntdll", "-luserenv", "-lws2_32"].map(String::from);
        let host =
            build_with("tests/native/programs/nonsense.c", &format!("nonsense-{name}"), &[], &libraries);
        for fluid in [["reference", "air"], ["reference", "water"], ["peng-robinson", "N2:0.8, CO2:0.2"]] {
            send_nonsense_through(&host, fluid, "", "all", "keep");
        }
    });
}

/// Fluent's own compiler is clang in cl mode. The hook's pragma must find the import library.
#[test]
#[ignore = "run by `make test-windows`"]
fn the_hook_builds_in_cl_mode() {
    let directory = scratch_directory("cl");
    for header in ["stdio.h", "stdlib.h", "string.h", "intrin.h"] {
        fs::copy(project("tests/native/programs/microsoft.h"), directory.join(header)).unwrap();
    }
    let mingw = |name: &str| run(tool("gcc").arg(format!("-print-file-name={name}"))).trim().to_owned();
    let search = |flag: &str, path: &Path| format!("{flag}{}", path.display());
    for form in ["STAND_IN_ERR_WITH_FORMAT", "STAND_IN_ERR_WITH_CODE"] {
        let mut compile = Command::new("clang-19");
        compile.args(["--driver-mode=cl", "--target=x86_64-pc-windows-msvc", "/c", "/O2", "/W4", "/WX"]);
        compile.args(["/GS-", "/Gs65536", "/Zl", "/X", "/I.", "/Fohook.obj", &format!("/D{form}")]);
        compile.args([include(""), project("plugins/fluent/harness")].map(|path| search("/I", &path)));
        run(compile.arg("--").arg(hook_source()).current_dir(&directory));

        // MinGW's C runtime stands in for Microsoft's, which defines _fltused.
        let mut link = Command::new("lld-link-19");
        link.args(["/dll", "/noentry", "/alternatename:_fltused=_tls_index", "/out:libudf.dll", "hook.obj"]);
        link.args(["libmingw32.a", "libmingwex.a", "libmsvcrt.a", "libkernel32.a"].map(mingw));
        run(link.arg(search("/libpath:", &package("lib"))).current_dir(&directory));
        check_stage(&run(start(&*STAGE).arg(directory.join("libudf.dll"))));
    }
}

#[test]
#[ignore = "run by `make test-windows`"]
fn cmake_finds_the_package() {
    let directory = scratch_directory("cmake");
    let examples = ["c-examples/first.c", "c-examples/first.cpp", "fortran-examples/first.f90"];
    let examples = examples.map(|path| package("share/doc/aireos").join(path));
    for source in examples.into_iter().chain([project("tests/installed/CMakeLists.txt")]) {
        fs::copy(&source, directory.join(source.file_name().unwrap())).unwrap();
    }
    let mut configure = Command::new("cmake");
    configure.args(["-B", "build", "-DCMAKE_SYSTEM_NAME=Windows", "-DCMAKE_EXE_LINKER_FLAGS=-static"]);
    for (variable, name) in [("CC", "gcc"), ("CXX", "g++"), ("FC", "gfortran")] {
        configure.env(variable, tool(name).get_program());
    }
    run(configure.env("CMAKE_PREFIX_PATH", package("")).current_dir(&directory));
    run(Command::new("cmake").args(["--build", "build"]).env_remove("MAKEFLAGS").current_dir(&directory));

    let density = format!("{:.3} kg/m3", coolprop("first_program.density"));
    for language in ["c", "cpp", "fortran"] {
        let [shared, fixed] =
            ["aireos", "static"].map(|kind| directory.join(format!("build/{language}-{kind}.exe")));
        assert!(run(&mut start(shared)).starts_with(&density), "{language}");
        assert!(run(start(fixed).env_remove("WINEPATH")).starts_with(&density), "{language}");
    }
}
