//! Compiling and running C, C++ and Fortran programs.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;
use std::{env, fs};

pub fn project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

pub fn read(path: &str) -> String {
    fs::read_to_string(project(path)).unwrap_or_else(|error| panic!("{path}: {error}"))
}

/// Where this run's objects and programs go.
pub fn scratch(name: &str) -> PathBuf {
    let directory = Path::new(env!("CARGO_TARGET_TMPDIR")).join("native");
    fs::create_dir_all(&directory).unwrap();
    directory.join(name)
}

/// Cargo builds the libraries beside the test's own executable.
pub fn library(name: &str) -> PathBuf {
    env::current_exe().unwrap().with_file_name(name)
}

/// Runs a command that must succeed, and gives what it printed.
pub fn run(command: &mut Command) -> String {
    // Cargo's search path may lead to a library of an earlier build; the run path never does.
    command.env_remove("LD_LIBRARY_PATH");
    let output = command.output().unwrap_or_else(|error| panic!("{command:?} does not start: {error}"));
    let [out, err] =
        [&output.stdout, &output.stderr].map(|bytes| String::from_utf8_lossy(bytes).into_owned());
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

    /// The compiler, with warnings as errors.
    pub fn compiler(self) -> Command {
        let mut command = if self == Self::Fortran {
            Command::new(env::var_os("FC").unwrap_or("gfortran".into()))
        } else {
            let target = format!("{}-unknown-linux-gnu", env::consts::ARCH);
            let mut build = cc::Build::new();
            build
                .cargo_metadata(false)
                .emit_rerun_if_env_changed(false)
                .target(&target)
                .host(&target)
                .opt_level(1);
            Command::new(build.cpp(self == Self::Cpp).get_compiler().path())
        };
        command.args(["-O1", "-g", "-Wall", "-Wextra", "-pedantic", "-Werror", "-I"]).arg(project("include"));
        match self {
            Self::C => command.arg("-std=c99"),
            Self::Cpp => command.arg("-std=c++17"),
            Self::Fortran => command
                .args(["-std=f2008", "-fcheck=bounds", "-ffpe-trap=invalid,zero,overflow", "-J"])
                .arg(scratch("")),
        };
        command
    }
}

static FORTRAN_MODULE: LazyLock<PathBuf> = LazyLock::new(|| {
    let object = scratch("aireos.o");
    run(Language::Fortran.compiler().arg("-c").arg(project("include/aireos.f90")).arg("-o").arg(&object));
    object
});

/// Compiles a source file into the scratch file `name`. It depends on the shared library only if
/// it calls it.
pub fn build(source: impl AsRef<Path>, name: &str, flags: &[&str]) -> PathBuf {
    let (source, program, directory) = (project("").join(source), scratch(name), library(""));
    let language = Language::of(&source);
    let mut command = language.compiler();
    command.args(flags).arg("-I").arg(project("plugins/fluent/harness")).arg(&source).arg("-o").arg(&program);
    if language == Language::Fortran {
        command.arg(&*FORTRAN_MODULE);
    }
    command.arg("-L").arg(&directory).arg(format!("-Wl,-rpath,{}", directory.display()));
    run(command.args(["-Wl,--as-needed", "-laireos", "-lm", "-ldl", "-pthread"]));
    program
}

/// Builds and runs a program that a test has written.
pub fn run_text(file_name: &str, text: &str, flags: &[&str]) -> String {
    let source = scratch(file_name);
    fs::write(&source, text).unwrap();
    run(Command::new(build(source, &format!("{file_name}.out"), flags)).current_dir(scratch("")))
}

/// A command that fails on any memory error or leak of the program.
pub fn valgrind(program: &Path) -> Command {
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

/// Runs a check for each item, on two threads.
pub fn for_each<T: Sync>(items: &[T], check: impl Fn(&T) + Sync) {
    std::thread::scope(|scope| {
        for start in 0..2 {
            let check = &check;
            scope.spawn(move || items.iter().skip(start).step_by(2).for_each(check));
        }
    });
}
