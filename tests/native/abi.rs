//! The binary interface: what is exported, and that it only ever grows.

use crate::header::Header;
use crate::platform::{PLATFORM, Platform, project, shared_library, tool};
use crate::support::{Language, read, run, run_text};
use std::collections::BTreeSet;
use std::{env, fs};

const RECORD: &str = "tests/data/abi.txt";

/// One line for each constant, struct size, field and function, as the C compiler sees them.
/// Reserved fields are left out: a later release may give them names.
pub fn describe(header: &Header, program_name: &str) -> String {
    let mut body = String::new();
    for name in &header.constants {
        body += &format!("printf(\"constant {name} = %ld\\n\", (long){name});\n");
    }
    for (name, fields) in &header.structs {
        body += &format!("printf(\"struct {name}: %zu bytes\\n\", sizeof({name}));\n");
        for field in fields.iter().filter(|field| !field.name.starts_with("reserved")) {
            let (field, kind) = (&field.name, &field.kind);
            body +=
                &format!("printf(\"field {name}.{field}: {kind} at %zu\\n\", offsetof({name}, {field}));\n");
        }
    }
    body += "printf(\"type aireos_status: %zu bytes\\n\", sizeof(aireos_status));\n";
    let program = format!("#include <aireos.h>\n#include <stdio.h>\nint main(void) {{\n{body}}}\n");
    let mut lines = run_text(program_name, &program, &[]);
    for (function, parameters) in &header.functions {
        let parameters: Vec<_> = parameters.iter().map(|p| format!("{} {}", p.kind, p.name)).collect();
        lines += &format!("function {} {}({})\n", function.kind, function.name, parameters.join(", "));
    }
    lines
}

fn missing_from<'a>(text: &str, lines: &'a str) -> Vec<&'a str> {
    let present: BTreeSet<_> = text.lines().collect();
    lines.lines().filter(|line| !line.starts_with('#') && !present.contains(line)).collect()
}

#[test]
fn the_interface_only_grows() {
    let (recorded, current) = (read(RECORD), describe(&Header::aireos(), "abi.c"));
    let broken = missing_from(&current, &recorded);
    assert!(broken.is_empty(), "programs built against an earlier release rely on {broken:#?}");

    if env::var_os("AIREOS_RECORD_ABI").is_some() {
        let title =
            "# The binary interface on 64-bit systems. Lines are only ever added, by `make abi-record`.";
        fs::write(project(RECORD), format!("{title}\n{current}")).unwrap();
    } else {
        let added = missing_from(&recorded, &current);
        assert!(added.is_empty(), "run `make abi-record` to record {added:#?}");
    }
}

#[test]
fn exactly_the_functions_of_the_header_are_exported() {
    let symbols = if *PLATFORM == Platform::Windows {
        let headers = run(tool("objdump").arg("-p").arg(shared_library()));
        let (_, table) = headers.split_once("[Ordinal/Name Pointer] Table\n").unwrap();
        table.split_once("\n\n").unwrap().0.to_owned()
    } else {
        run(tool("nm").args(["-D", "--defined-only"]).arg(shared_library()))
    };
    let exported: BTreeSet<_> = symbols.lines().filter_map(|line| line.split_whitespace().last()).collect();
    assert!(exported.iter().all(|name| name.starts_with("aireos_")), "{exported:?}");
    assert_eq!(exported, Header::aireos().function_names().collect());
}

#[test]
fn the_header_is_valid_in_every_c_and_cpp() {
    let standards = [
        (Language::C, "c", ["-std=c89", "-std=c99", "-std=c17"]),
        (Language::Cpp, "c++", ["-std=c++98", "-std=c++11", "-std=c++20"]),
    ];
    for (language, name, standards) in standards {
        for standard in standards {
            run(language
                .compiler()
                .args([standard, "-fsyntax-only", "-x", name])
                .arg(project("include/aireos.h")));
        }
    }
}
