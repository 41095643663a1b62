//! `aireos compare`: the study of Moutsios, Margaris and Pittas (2023) for any range, fluid and property.

mod candidates;
mod map;
mod measured;
mod points;
mod svg;
mod terminal;
mod zero;

use std::hint::black_box;
use std::io::Write;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use aireos::{Fluid, Pair, Property, Status};
use aireos_input::printable;
use anyhow::{Context, Result, bail};
use clap::{Args, ColorChoice, ValueEnum};
use serde_json::{Value, json};

use crate::common::Common;
use crate::grid::{Range, RangeWords, Size, Spacing};
use crate::source::Reading;
use crate::{fields, output};
use candidates::{Candidate, Candidates};
use points::Point;

#[derive(Args)]
pub struct Arguments {
    #[command(flatten)]
    range: RangeWords,
    /// What is compared
    #[arg(long, default_value = "density")]
    property: Compared,
    /// Compare with this CSV file of T, p and the property (for pressure and density: rho or Z)
    #[arg(long, value_name = "FILE", conflicts_with_all = ["against", "grid", "spacing"])]
    measured: Option<PathBuf>,
    /// Compare with this model
    #[arg(long, value_name = "MODEL", default_value = "reference")]
    against: String,
    /// The largest error that you can accept, such as 0.5%
    #[arg(long, default_value = "1%", value_parser = tolerance)]
    tolerance: f64,
    /// Temperatures by pressures
    #[arg(long, value_name = "NxM", default_value = "12x11", value_parser = Size::parse)]
    grid: Size,
    /// Of the pressures
    #[arg(long, default_value = "linear")]
    spacing: Spacing,
    /// Draw the error maps in this file
    #[arg(long, value_name = "FILE")]
    svg: Option<PathBuf>,
    /// Whether the grids are coloured
    #[arg(long, value_name = "WHEN", default_value = "auto")]
    color: ColorChoice,
    #[command(flatten)]
    reading: Reading,
}

/// A bare 1 could be meant as 1 %, and would let every model pass.
fn tolerance(text: &str) -> Result<f64> {
    let fraction = crate::process::ratio(text)?;
    if fraction <= 0.0 || (fraction >= 0.5 && !text.contains('%')) {
        bail!("give a positive percentage such as 1%, or a fraction below 0.5");
    }
    Ok(fraction)
}

#[derive(Clone, Copy, ValueEnum)]
enum Compared {
    /// At the given temperature and density, as in the study
    Pressure,
    Density,
    /// The error is a fraction of RT
    Enthalpy,
    /// The error is a fraction of R
    Entropy,
    Cp,
    #[value(name = "sound_speed", alias = "sound-speed")]
    SoundSpeed,
    Viscosity,
    Conductivity,
}

impl Compared {
    fn property(self) -> Property {
        match self {
            Self::Pressure => Property::Pressure,
            Self::Density => Property::Density,
            Self::Enthalpy => Property::Enthalpy,
            Self::Entropy => Property::Entropy,
            Self::Cp => Property::Cp,
            Self::SoundSpeed => Property::SoundSpeed,
            Self::Viscosity => Property::Viscosity,
            Self::Conductivity => Property::Conductivity,
        }
    }
}

/// How one model did.
struct Score {
    model: &'static str,
    /// One for each point; `None` where the model gives no state.
    errors: Vec<Option<f64>>,
    /// `None` if the model gives no state at all.
    summary: Option<Summary>,
}

struct Summary {
    largest_error: f64,
    /// The index of the point with the largest error.
    worst: usize,
    mean_error: f64,
    /// Seconds for a state.
    cost: f64,
}

/// Everything that is printed and drawn.
struct Comparison {
    fluid: String,
    property: Property,
    against: String,
    range: Range,
    points: Vec<Point>,
    scores: Vec<Score>,
    tolerance: f64,
    /// What the file's h or s has more than the models', and was taken off.
    offset: f64,
    notes: Vec<String>,
}

pub fn run(arguments: &Arguments, common: &Common, out: &mut dyn Write) -> Result<()> {
    let property = arguments.property.property();
    let mut candidates = Candidates::new(common);
    let mut notes = Vec::new();
    let (points, against, candidates, offset) = match &arguments.measured {
        Some(path) => {
            let candidates = candidates.make_all(&mut notes)?;
            let first = &candidates[0].phases;
            let mut points =
                measured::read(path, &arguments.reading, &arguments.range, property, first, &mut notes)?;
            let offset = zero::align(&mut points, property, first, common, &mut notes);
            let name = path.file_name().map_or(path.as_path(), std::path::Path::new);
            (points, crate::source::name(name), candidates, offset)
        }
        None => {
            let standard = candidates.make(&arguments.against, &mut notes);
            let standard = standard.context("nothing to compare with (see --against and --measured)")?;
            let (range, Size(temperatures, pressures)) = (arguments.range.parse()?, arguments.grid);
            let temperatures = Spacing::Linear.nodes(range.temperature, temperatures)?;
            let pressures = arguments.spacing.nodes(range.pressure, pressures)?;
            let points =
                points::computed(&standard.phases.fluid, &temperatures, &pressures, property, &mut notes)?;
            (points, format!("model {}", standard.model), candidates.make_all(&mut notes)?, 0.0)
        }
    };
    let comparison = Comparison {
        fluid: printable(common.fluid.trim()),
        property,
        against: printable(&against),
        range: points::extent(&points),
        scores: candidates.iter().map(|candidate| score(candidate, &points, property)).collect(),
        points,
        tolerance: arguments.tolerance,
        offset,
        notes,
    };

    if let Some(path) = &arguments.svg {
        let picture = svg::draw(&comparison)?;
        output::write_whole(path, |file| Ok(file.write_all(picture.as_bytes())?))?;
    }
    if common.json {
        output::json(out, &comparison.to_json())
    } else {
        terminal::print(&comparison, arguments.color, out)
    }
}

fn score(Candidate { model, phases }: &Candidate, points: &[Point], property: Property) -> Score {
    let errors: Vec<_> = points.iter().map(|point| point.error_of(phases, property)).collect();
    let known = errors.iter().enumerate().filter_map(|(index, error)| Some((index, (*error)?)));
    let summary = known.clone().max_by(|a, b| a.1.total_cmp(&b.1)).map(|(worst, largest_error)| Summary {
        largest_error,
        worst,
        mean_error: known.clone().map(|(_, error)| error).sum::<f64>() / known.clone().count() as f64,
        cost: cost(&phases.fluid, &known.clone().map(|(index, _)| &points[index]).collect::<Vec<_>>()),
    });
    Score { model, errors, summary }
}

/// Seconds for a state in a (T, p) batch of these points: the best of the runs in 20 ms.
fn cost(fluid: &Fluid, points: &[&Point]) -> f64 {
    const STATES: usize = 512;
    const PROPERTIES: [Property; 5] =
        [Property::Density, Property::Enthalpy, Property::Entropy, Property::Cp, Property::SoundSpeed];

    let spread = (0..STATES).map(|index| points[index * points.len() / STATES]);
    let (temperatures, pressures): (Vec<f64>, Vec<f64>) =
        spread.map(|point| (point.temperature, point.pressure)).unzip();
    let mut columns = [[0.0; STATES]; PROPERTIES.len()];
    let (begun, mut best) = (Instant::now(), Duration::MAX);
    while best == Duration::MAX || begun.elapsed() < Duration::from_millis(20) {
        let mut columns = columns.each_mut().map(|column| &mut column[..]);
        let start = Instant::now();
        // A point that fails here has its cost too.
        let _: aireos::Result<Status> =
            black_box(fluid.batch(Pair::TP, &temperatures, &pressures, &PROPERTIES, &mut columns, None));
        best = best.min(start.elapsed());
    }
    best.as_secs_f64() / STATES as f64
}

impl Score {
    fn failures(&self) -> usize {
        self.errors.iter().filter(|error| error.is_none()).count()
    }
}

impl Comparison {
    /// Such as `Error in density of air against model reference`.
    fn title(&self) -> String {
        let property = match self.property {
            Property::Pressure => "pressure at given density".to_owned(),
            property => property.name().replace('_', " "),
        };
        let scale = fields::error_scale(self.property);
        format!("Error in {property} of {}, in %{scale}, against {}", self.fluid, self.against)
    }

    /// The cheapest model that gives every point within the tolerance.
    fn cheapest(&self) -> Option<&'static str> {
        let whole = self.scores.iter().filter(|score| score.failures() == 0);
        let summaries = whole.filter_map(|score| Some((score.model, score.summary.as_ref()?)));
        let good = summaries.filter(|(_, summary)| summary.largest_error <= self.tolerance);
        good.min_by(|a, b| a.1.cost.total_cmp(&b.1.cost)).map(|(model, _)| model)
    }

    fn to_json(&self) -> Value {
        let place = |point: &Point| json!({"temperature": point.temperature, "pressure": point.pressure});
        let model = |score: &Score| {
            let summary = score.summary.as_ref();
            json!({
                "model": score.model,
                "largest_error": summary.map(|summary| summary.largest_error),
                "largest_error_at": summary.map(|summary| place(&self.points[summary.worst])),
                "mean_error": summary.map(|summary| summary.mean_error),
                "seconds_per_state": summary.map(|summary| summary.cost),
                "failures": score.failures(),
                "errors": score.errors,
            })
        };
        json!({
            "fluid": self.fluid,
            "property": self.property.name(),
            "against": self.against,
            "range": self.range.to_json(),
            "tolerance": self.tolerance,
            "offset": self.offset,
            "cheapest": self.cheapest(),
            "notes": self.notes,
            "models": self.scores.iter().map(model).collect::<Value>(),
            "points": self.points.iter().map(place).collect::<Value>(),
        })
    }
}
