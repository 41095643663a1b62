//! The Fortran module and the C++ header say what the C header says.

use crate::abi::describe;
use crate::header::{Header, Variable, mentions};
use crate::platform::{include, tool};
use crate::support::{build, read, run, run_text, scratch, valgrind};
use std::fs;

/// The lines of `describe` that do not name a C type, as the Fortran compiler sees them.
fn describe_in_fortran(header: &Header) -> String {
    let (mut variables, mut body) = (String::new(), String::new());
    for name in &header.constants {
        let own = name.replace("AIREOS_ABI", "AIREOS_HEADER_ABI");
        body += &format!("print '(a, i0)', 'constant {name} = ', &\n {own}\n");
    }
    for (k, (name, fields)) in header.structs.iter().enumerate() {
        variables += &format!("type({name}), target :: v{k}\n");
        body += &format!("print '(a, i0, a)', 'struct {name}: ', c_sizeof(v{k}), ' bytes'\n");
        for Variable { name: field, kind } in
            fields.iter().filter(|field| !field.name.starts_with("reserved"))
        {
            let offset =
                format!("transfer(c_loc(v{k}%{field}), 0_c_intptr_t) - transfer(c_loc(v{k}), 0_c_intptr_t)");
            body += &format!("print '(a, i0)', 'field {name}.{field}: {kind} at ', &\n {offset}\n");
        }
    }
    run_text(
        "layout.f90",
        &format!("use aireos\nuse iso_c_binding\nimplicit none\n{variables}{body}end\n"),
        &[],
    )
}

#[test]
fn fortran_has_the_header_s_constants_and_layouts() {
    let header = Header::aireos();
    let in_c = describe(&header, "layout.c");
    let in_c: Vec<_> =
        in_c.lines().filter(|line| !line.starts_with("function") && !line.starts_with("type")).collect();
    assert_eq!(describe_in_fortran(&header).lines().collect::<Vec<_>>(), in_c);
}

/// What the calling convention sees of a type.
fn passed_as(variable: &Variable) -> &'static str {
    match variable.kind.as_str() {
        kind if kind.contains('*') => "pointer",
        "double" => "double",
        "size_t" | "long" | "long_long" => "size",
        "int" | "int32_t" | "uint32_t" | "aireos_status" => "32 bits",
        "void" => "nothing",
        other => panic!("{other}"),
    }
}

#[test]
fn fortran_declares_every_function_as_the_header_does() {
    let modules = scratch("prototypes");
    fs::create_dir_all(&modules).unwrap();
    let mut compiler = tool("gfortran");
    compiler.args(["-fc-prototypes", "-fsyntax-only"]).arg(include("aireos.f90")).current_dir(modules);
    let declared = Header::parse(&run(&mut compiler));
    let signature = |(function, parameters): &(Variable, Vec<Variable>)| {
        (passed_as(function), parameters.iter().map(|p| (p.name.clone(), passed_as(p))).collect::<Vec<_>>())
    };
    for in_c in &Header::aireos().functions {
        let in_fortran = declared.functions.iter().find(|(function, _)| function.name == in_c.0.name);
        assert_eq!(in_fortran.map(signature), Some(signature(in_c)), "{}", in_c.0.name);
    }
}

#[test]
fn cpp_names_every_status_pair_and_property() {
    let text = read("include/aireos.hpp");
    let properties = aireos::Property::ALL
        .iter()
        .map(|property| format!("{property:?} = AIREOS_{}", property.name().to_uppercase()));
    let pairs = aireos::Pair::ALL.iter().map(|pair| format!("{pair:?} = AIREOS_"));
    assert!(properties.chain(pairs).all(|entry| text.contains(&entry)));
    let constants = Header::aireos().constants;
    assert!(constants.iter().skip_while(|name| *name != "AIREOS_OK").all(|status| mentions(&text, status)));
}

#[test]
fn programs_use_every_wrapper() {
    for source in ["wrappers.f90", "processes.f90", "wrappers.cpp"] {
        let program = build(format!("tests/native/programs/{source}"), &source.replace('.', "-"), &[]);
        let printed = run(&mut valgrind(&program));
        assert_eq!(printed.trim(), "all hold");
    }
    let without_exceptions =
        "#include <aireos.hpp>\nint main() { return !aireos::Fluid::make(\"pr\", \"air\"); }\n";
    run_text("no-exceptions.cpp", without_exceptions, &["-fno-exceptions"]);
}
