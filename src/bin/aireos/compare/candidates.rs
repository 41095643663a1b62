//! The models of a comparison, each made with those of the options that it takes.

use std::collections::BTreeSet;

use aireos::Fluid;
use aireos_input::{printable, quoted};
use anyhow::{Result, bail};

use crate::common::Common;
use crate::saturated::Phases;

pub struct Candidate {
    pub model: &'static str,
    pub phases: Phases,
}

pub struct Candidates<'a> {
    common: &'a Common,
    /// The `key=value` words of the options.
    words: Vec<String>,
    /// The keys that some model took.
    taken: BTreeSet<String>,
}

fn key(word: &str) -> &str {
    word.split('=').next().unwrap_or(word)
}

impl<'a> Candidates<'a> {
    pub fn new(common: &'a Common) -> Self {
        Self { common, words: common.option_words(), taken: BTreeSet::new() }
    }

    /// The library refuses an option that a model would ignore, and names its key. Here that option
    /// is for the other models, so it is dropped with a note.
    pub fn make(&mut self, model: &str, notes: &mut Vec<String>) -> Result<Candidate> {
        let (mut words, mut dropped) = (self.words.clone(), Vec::new());
        let fluid = loop {
            let error = match Fluid::new(model, &self.common.fluid, &words.join(" ")) {
                Ok(fluid) => break fluid,
                Err(error) => error,
            };
            let message = error.to_string();
            let is_refused = |word: &String| {
                let key = key(word);
                message.starts_with(&format!("option '{key}' does not apply"))
                    || message.starts_with("unknown option") && message.contains(&format!(" '{key}';"))
            };
            let Some(refused) = words.iter().position(is_refused) else { return Err(error.into()) };
            dropped.push(key(&words.remove(refused)).to_owned());
        };
        self.taken.extend(words.iter().map(|word| key(word).to_owned()));
        let note = printable(&format!("{} does not take {}", fluid.model(), dropped.join(", ")));
        if !dropped.is_empty() && !notes.contains(&note) {
            notes.push(note);
        }
        Ok(Candidate {
            model: fluid.model(),
            phases: Phases::new(fluid, &self.common.fluid, &words.join(" ")),
        })
    }

    /// The models that the user listed, or else all that can describe the fluid.
    pub fn make_all(mut self, notes: &mut Vec<String>) -> Result<Vec<Candidate>> {
        let mut made: Vec<Candidate> = Vec::new();
        let mut last_error = None;
        let listed = self.common.model.as_deref();
        let all = || aireos::models().map(|model| model.name).collect();
        for model in listed.map_or_else(all, |list| list.split(',').collect::<Vec<_>>()) {
            match self.make(model, notes) {
                Ok(candidate) if made.iter().any(|earlier| earlier.model == candidate.model) => {}
                Ok(candidate) => made.push(candidate),
                Err(error) if listed.is_some() => return Err(error),
                Err(error) => {
                    notes.push(printable(&format!("{model} is left out: {error}")));
                    last_error = Some(error);
                }
            }
        }
        let untaken = self.words.iter().find(|word| !self.taken.contains(key(word)));
        match (last_error, untaken) {
            (Some(error), _) if made.is_empty() => Err(error),
            (_, Some(word)) => bail!("none of the models takes the option {}", quoted(word)),
            _ => Ok(made),
        }
    }
}
