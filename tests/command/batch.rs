//! `aireos batch`.

use crate::{assert_refused, command, number, objects, run_with};
use aireos_testing::assert_close;
use std::io::{BufRead, BufReader, Write};

/// CoolProp's density of air at 300 K and 200 bar.
const DENSITY: f64 = 225.031313955;

#[test]
fn it_reads_files_as_rigs_and_spreadsheets_save_them() {
    let german = "Messung 7\r\n\r\nName;Temperature [°C];P (kPa)\r\n;;\r\nDüse;26,85;20000\r\n";
    let utf16 =
        |bytes: fn(u16) -> [u8; 2]| format!("\u{feff}{german}").encode_utf16().flat_map(bytes).collect();
    let files: [Vec<u8>; 8] = [
        german.into(),
        format!("\u{feff}{german}").into(),
        utf16(u16::to_le_bytes),
        utf16(u16::to_be_bytes),
        encoding_rs::WINDOWS_1252.encode(german).0.into(),
        "Name\tT [K]\tp [bar]\nDüse\t300\t200\n\n".into(),
        "Name,T,p\r,K,MPa\r\"Düse\",300,20".into(),
        "p_bar,Name,T_K\n2.0e2,Düse,300.0\n".into(),
    ];
    for file in files {
        let run = run_with("batch - --json", &file);
        let [row] = &objects(&run.out)[..] else { panic!("{}{}", run.out, run.err) };
        assert_close(number(&row["density"]), DENSITY, 1e-9);
        assert_eq!((run.code, row["columns"]["Name"].as_str()), (0, Some("Düse")));
    }
}

#[test]
fn a_bad_row_gets_its_status_and_line_and_the_rest_go_on() {
    let run = run_with("batch - --json", b"T [K],p [bar]\n5,1\n\nwarm,1\n300\n300,1,7\n300,200\n");
    let rows = objects(&run.out);
    let found: Vec<_> =
        rows.iter().map(|row| (number(&row["line"]), row["status"].as_str().unwrap())).collect();
    assert_eq!(found[..3], [(2.0, "out of range"), (4.0, "invalid argument"), (5.0, "invalid argument")]);
    assert_close(number(&rows[4]["density"]), DENSITY, 1e-9);
    assert!(run.code == 3 && run.err.contains("line 4"), "{}", run.err);
}

#[test]
fn the_table_keeps_the_file_s_manners_and_its_text_as_text() {
    let run = run_with("batch - --properties rho", b"id;T [K];p [bar]\n=1+1;300,0;200\n");
    let lines: Vec<_> = run.out.lines().collect();
    assert_eq!(lines[0], "id;T [K];p [bar];density [kg/m3];phase;status;message");
    assert!(lines[1].starts_with("'=1+1;300,0;200;225,03131"), "{}", lines[1]);
}

#[test]
fn what_is_ambiguous_or_too_large_is_refused() {
    let long = format!("T,p,{}\n", "x".repeat(1 << 20));
    for (words, file, cause) in [
        ("batch -", "", "empty"),
        ("batch -", "a,b\n1,2\n", "--column"),
        ("batch -", "T [K],T [C],p\n1,2,3\n", "could be the temperature"),
        ("batch -", "rho,u,h\n1,2,3\n", "--inputs"),
        ("batch -", "T [K],p [barg]\n300,2\n", "gauge"),
        ("batch -", "PK\u{3}\u{4}", "save the sheet as CSV"),
        ("batch -", &long, "1048576 bytes"),
        ("batch - --properties colour", "T,p\n300,1e5\n", "unknown property"),
        ("batch no-such-file.csv", "", "no-such-file.csv"),
    ] {
        assert_refused(words, file.as_bytes(), cause);
    }
    let file = b"T [K];p [kPa]\n300;20.000\n";
    assert!(run_with("batch -", file).err.contains("--decimal"));
    let told = run_with("batch - --json --decimal comma", file);
    assert_close(number(&objects(&told.out)[0]["density"]), DENSITY, 1e-9);
}

#[test]
fn a_failed_run_leaves_the_old_file() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("out.csv");
    std::fs::write(&path, "old").unwrap();
    let file = format!("T,p\n{}{}\n", "300,1e5\n".repeat(5000), "9".repeat(2 << 20));
    assert_refused(&format!("batch - -o {}", path.display()), file.as_bytes(), "line 5002");
    assert_eq!(
        (std::fs::read_to_string(path).unwrap().as_str(), folder.path().read_dir().unwrap().count()),
        ("old", 1)
    );
}

/// The input never ends, so only a command that streams gets anywhere.
#[test]
fn it_streams_in_flat_memory_and_a_closed_pipe_is_no_panic() {
    let mut child = command("batch - --properties rho").spawn().unwrap();
    let (mut stdin, stdout) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
    std::thread::spawn(move || {
        let (header, rows) = ("T [K],p [bar]\n", "300.5,20\n".repeat(1000));
        std::iter::once(header)
            .chain(std::iter::repeat(rows.as_str()))
            .try_for_each(|text| stdin.write_all(text.as_bytes()))
    });
    let mut lines = BufReader::new(stdout).lines();
    let [early, late] = [20_000, 500_000].map(|rows| {
        lines.nth(rows).unwrap().unwrap();
        let status = std::fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap();
        let peak = status.split("VmHWM:").nth(1).and_then(|rest| rest.split_whitespace().next());
        peak.unwrap().parse::<u32>().unwrap()
    });
    assert!(late < early + 1024, "{early} kB, then {late} kB");
    drop(lines);
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty(), "{output:?}");
}
