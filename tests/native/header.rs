//! Reads the declarations out of a C header as plain as cbindgen's or `gfortran -fc-prototypes`'.

use crate::support::read;

/// A parameter, a field, or a function's name with its result.
#[derive(Clone, Debug, PartialEq)]
pub struct Variable {
    pub name: String,
    /// Without blanks round `*`; an array's length follows in brackets.
    pub kind: String,
}

#[derive(Debug, Default)]
pub struct Header {
    pub constants: Vec<String>,
    pub structs: Vec<(String, Vec<Variable>)>,
    pub functions: Vec<(Variable, Vec<Variable>)>,
}

impl Variable {
    fn parse(declaration: &str) -> Self {
        let declaration = declaration.split_whitespace().collect::<Vec<_>>().join(" ");
        let (scalar, length) = declaration.split_at(declaration.find('[').unwrap_or(declaration.len()));
        let (kind, name) = scalar.split_at(scalar.rfind([' ', '*']).map_or(0, |at| at + 1));
        let kind = kind.replace("struct ", "").trim().replace(" *", "*").replace("* ", "*");
        Self { name: name.into(), kind: kind + length }
    }

    fn parse_list(list: &str, separator: char) -> Vec<Self> {
        list.split(separator).filter(|item| !["", "void"].contains(&item.trim())).map(Self::parse).collect()
    }
}

impl Header {
    pub fn aireos() -> Self {
        let header = Self::parse(&read("include/aireos.h"));
        assert!(
            header.constants.len() > 50 && header.structs.len() > 2 && header.functions.len() > 15,
            "{header:?}"
        );
        header
    }

    pub fn parse(text: &str) -> Self {
        let mut pieces = text.split("/*");
        let first = pieces.next().unwrap().to_owned();
        let text = pieces.fold(first, |text, piece| text + piece.split_once("*/").unwrap().1);
        let (mut header, mut code) = (Self::default(), String::new());
        for line in text.lines().map(str::trim) {
            match line.split_whitespace().collect::<Vec<_>>()[..] {
                ["#define", name, _, ..] if name.starts_with("AIREOS_") => header.constants.push(name.into()),
                ["extern", "\"C\"", "{"] | ["}"] => {}
                _ if line.starts_with('#') => {}
                _ => code += &format!("{line} "),
            }
        }
        let mut rest = code.as_str();
        while let Some(end) = rest.find([';', '{']) {
            let (statement, after) = (&rest[..end], &rest[end + 1..]);
            if rest[end..].starts_with('{') {
                let (fields, after) = after.split_once('}').unwrap();
                let (name, after) = after.split_once(';').unwrap();
                header.structs.push((name.trim().into(), Variable::parse_list(fields, ';')));
                rest = after;
                continue;
            }
            if let Some((function, parameters)) = statement.split_once('(') {
                let parameters = Variable::parse_list(parameters.trim_end().trim_end_matches(')'), ',');
                header.functions.push((Variable::parse(function), parameters));
            }
            rest = after;
        }
        header
    }

    pub fn function_names(&self) -> impl Iterator<Item = &str> {
        self.functions.iter().map(|(function, _)| function.name.as_str())
    }
}

/// Whether a name occurs as a whole word.
pub fn mentions(text: &str, name: &str) -> bool {
    text.split(|c: char| !c.is_ascii_alphanumeric() && c != '_').any(|word| word == name)
}
