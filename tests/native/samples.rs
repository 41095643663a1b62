//! Every C, C++ and Fortran block of the README and the manual is a program that builds and runs.

use crate::platform::project;
use crate::support::{for_each, read, run_text};
use std::fs;
use std::path::{Path, PathBuf};

fn pages(directory: &Path, found: &mut Vec<PathBuf>) {
    for path in fs::read_dir(directory).unwrap().map(|entry| entry.unwrap().path()) {
        if path.is_dir() {
            pages(&path, found);
        } else if path.extension().is_some_and(|extension| extension == "md") {
            found.push(path);
        }
    }
}

#[test]
fn samples_build_and_run() {
    let mut files = vec![project("README.md")];
    pages(&project("docs"), &mut files);
    let mut samples = Vec::new();
    for file in &files {
        let text = fs::read_to_string(file).unwrap();
        let page = file
            .strip_prefix(project(""))
            .unwrap()
            .with_extension("")
            .display()
            .to_string()
            .replace('/', "-");
        for (index, block) in text.split("```").skip(1).step_by(2).enumerate() {
            let (language, code) = block.split_once('\n').unwrap_or_default();
            let extension = match language.trim() {
                "c" => "c",
                "cpp" | "c++" => "cpp",
                "fortran" | "f90" => "f90",
                _ => continue,
            };
            samples.push((format!("{page}-block-{}.{extension}", index + 1), code.to_owned()));
        }
    }
    for extension in [".c", ".cpp", ".f90"] {
        assert!(samples.iter().any(|(name, _)| name.ends_with(extension)), "no {extension} sample was found");
    }
    for_each(&samples, |(name, code)| drop(run_text(name, code, &["-fopenmp"])));
}

#[test]
fn the_readme_shows_the_first_program() {
    assert!(read("README.md").contains(&read("c-examples/first.c")));
}
