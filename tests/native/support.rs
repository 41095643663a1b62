//! Compiling and running C, C++ and Fortran programs.

use crate::platform::{PLATFORM, Platform, file_name, include, link_flags, project, start, tool};
use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;
use std::{env, fs};

pub fn read(path: &str) -> String {
    fs::read_to_string(project(path)).unwrap_or_else(|error| panic!("{path}: {error}"))
}

fn with_flang() -> bool {
    env::var("FC").is_ok_and(|name| name.contains("flang"))
}

/// Where this run's objects and programs go.
pub fn scratch(name: &str) -> PathBuf {
    let run = if with_flang() { "flang".into() } else { format!("{:?}", *PLATFORM).to_lowercase() };
    let directory = Path::new(env!("CARGO_TARGET_TMPDIR")).join("native").join(run);
    fs::create_dir_all(&directory).unwrap();
    directory.join(name)
}

/// Runs a command that must succeed, and gives what it printed.
pub fn run(command: &mut Command) -> String {
    // Cargo's search path may lead to a library of an earlier build; the run path never does.
    command.env_remove("LD_LIBRARY_PATH");
    let output = command.output().unwrap_or_else(|error| panic!("{command:?} does not start: {error}"));
    let [out, err] =
        [&output.stdout, &output.stderr].map(|bytes| String::from_utf8_lossy(bytes).replace("\r\n", "\n"));
    assert!(output.status.success(), "{command:?}: {}\n{out}{err}", output.status);
    out
}

#[derive(Clone, Copy, PartialEq)]
pub enum Language {
    C,
    Cpp,
    Fortran,
}

impl Language {
    fn of(source: &Path) -> Self {
        match source.extension().and_then(OsStr::to_str) {
            Some("c") => Self::C,
            Some("cpp") => Self::Cpp,
            Some("f90") => Self::Fortran,
            _ => panic!("no compiler for {}", source.display()),
        }
    }

    /// The compiler, with warnings as errors. On this machine `CC`, `CXX` and `FC` may name others.
    pub fn compiler(self) -> Command {
        let (variable, name, standard) = match self {
            Self::C => ("CC", "gcc", "-std=c99"),
            Self::Cpp => ("CXX", "g++", "-std=c++17"),
            Self::Fortran => ("FC", "gfortran", "-std=f2008"),
        };
        let chosen = env::var_os(variable).filter(|_| *PLATFORM == Platform::Host);
        let mut command = chosen.map_or_else(|| tool(name), Command::new);
        command.args(["-O1", "-Werror", "-I"]).arg(include(""));
        if self == Self::Fortran {
            command.arg("-J").arg(scratch(""));
            if with_flang() {
                return command;
            }
            command.args(["-fcheck=bounds", "-ffpe-trap=invalid,zero,overflow"]);
        }
        command.args(["-g", "-Wall", "-Wextra", "-pedantic", standard]);
        command
    }
}

static FORTRAN_MODULE: LazyLock<PathBuf> = LazyLock::new(|| {
    let object = scratch("aireos.o");
    run(Language::Fortran.compiler().arg("-c").arg(include("aireos.f90")).arg("-o").arg(&object));
    object
});

/// Compiles a source file and links it, with the shared library, into a scratch file.
pub fn build(source: impl AsRef<Path>, name: &str, flags: &[&str]) -> PathBuf {
    build_with(source, name, flags, &link_flags())
}

pub fn build_with(source: impl AsRef<Path>, name: &str, flags: &[&str], libraries: &[String]) -> PathBuf {
    let (source, program) = (project("").join(source), scratch(&file_name(name, flags.contains(&"-shared"))));
    let language = Language::of(&source);
    let mut command = language.compiler();
    command.args(flags).arg("-I").arg(project("plugins/fluent/harness")).arg(&source).arg("-o").arg(&program);
    if language == Language::Fortran {
        command.arg(&*FORTRAN_MODULE);
    }
    run(command.args(libraries));
    program
}

/// Builds and runs a program that a test has written.
pub fn run_text(file_name: &str, text: &str, flags: &[&str]) -> String {
    let source = scratch(file_name);
    fs::write(&source, text).unwrap();
    run(start(build(source, &format!("{file_name}.out"), flags)).current_dir(scratch("")))
}

/// A command that fails on any memory error or leak of the program. Under Wine and QEMU, where
/// Valgrind cannot follow, it only starts the program.
pub fn valgrind(program: &Path) -> Command {
    if *PLATFORM != Platform::Host {
        return start(program);
    }
    let mut command = Command::new("valgrind");
    command.args(["--quiet", "--error-exitcode=99", "--leak-check=full", "--errors-for-leak-kinds=all"]);
    command
        .arg("--show-leak-kinds=all")
        .arg(format!("--suppressions={}", project("tests/native/valgrind.supp").display()));
    command.arg(program);
    command
}

/// The number in a line `name = number`.
pub fn value(text: &str, name: &str) -> f64 {
    let lines = text.lines().filter_map(|line| line.split_once('='));
    let mut numbers =
        lines.filter(|(key, _)| key.trim() == name).filter_map(|(_, rest)| rest.split_whitespace().next());
    numbers.next().and_then(|number| number.parse().ok()).unwrap_or_else(|| panic!("no {name} in:\n{text}"))
}

/// A value of CoolProp's, from tools/native_values.py.
pub fn coolprop(name: &str) -> f64 {
    value(&read("tests/data/native.txt"), name)
}

#[track_caller]
pub fn assert_close(name: &str, found: f64, expected: f64, tolerance: f64) {
    assert!((found - expected).abs() <= tolerance * expected.abs(), "{name} is {found}, not {expected}");
}

/// As `for_each`, for checks that compute much. QEMU is some fifty times slower, and gets one in seven.
pub fn for_each_heavy<T: Sync>(items: &[T], check: impl Fn(&T) + Sync) {
    let step = if *PLATFORM == Platform::Aarch64 { 7 } else { 1 };
    for_each(&items.iter().step_by(step).collect::<Vec<_>>(), |item| check(item));
}

/// Runs a check for each item, on two threads.
pub fn for_each<T: Sync>(items: &[T], check: impl Fn(&T) + Sync) {
    std::thread::scope(|scope| {
        for start in 0..2 {
            let check = &check;
            scope.spawn(move || items.iter().skip(start).step_by(2).for_each(check));
        }
    });
}
