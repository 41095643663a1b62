//! The `aireos` command, run as a user runs it.

#![cfg(feature = "cli")]

mod batch;
mod compare;
mod export;
mod hot_air;
mod humid;
mod parsers;
mod plot;
mod state;
mod webbook;

use serde_json::Value;
use std::io::Write;
use std::process::{Command, Stdio};

struct Run {
    code: i32,
    out: String,
    err: String,
}

/// The words are separated by blanks; `~` stands for a blank inside one.
fn command(words: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_aireos"));
    command.args(words.split(' ').map(|word| word.replace('~', " "))).current_dir(env!("CARGO_MANIFEST_DIR"));
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

fn run_with(words: &str, input: &[u8]) -> Run {
    let mut child = command(words).spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    let output = std::thread::scope(|scope| {
        // The command may refuse the input before it has all of it.
        scope.spawn(move || stdin.write_all(input));
        child.wait_with_output().unwrap()
    });
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Run { code: output.status.code().unwrap(), out, err }
}

/// What a command that must succeed prints.
fn run(words: &str) -> String {
    let Run { code, out, err } = run_with(words, b"");
    assert_eq!(code, 0, "{words}: {err}");
    out
}

fn json(words: &str) -> Value {
    serde_json::from_str(&run(&format!("{words} --json"))).unwrap()
}

/// The rows of a batch.
fn objects(text: &str) -> Vec<Value> {
    text.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

#[track_caller]
fn number(value: &Value) -> f64 {
    value.as_f64().unwrap()
}

#[track_caller]
fn assert_refused(words: &str, input: &[u8], cause: &str) {
    let Run { code, out, err } = run_with(words, input);
    assert!([1, 2].contains(&code) && out.is_empty() && err.contains(cause), "{words}: {code} {out} {err}");
}
