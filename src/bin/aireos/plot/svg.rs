//! A diagram as SVG. It is written directly, because plotters rounds curves to whole pixels and
//! cannot cut them off at the frame.

use std::fmt::{Result, Write};

use aireos::State;

use super::diagram::{Curve, Diagram, Frame, Place, Style, is_inside, round_numbers, round_ratios};
use crate::output::short;

// Lengths in pixels.
const PAGE: [f64; 2] = [960.0, 660.0];
const TOP_LEFT: [f64; 2] = [72.0, 48.0];
const FRAME: [f64; 2] = [864.0, 552.0];
/// The room that a label takes: its height, and the width of one letter.
const LINE_HEIGHT: f64 = 13.0;
const LETTER: f64 = 5.8;

fn pixel([x, y]: Place) -> [f64; 2] {
    [TOP_LEFT[0] + x * FRAME[0], TOP_LEFT[1] + (1.0 - y) * FRAME[1]]
}

/// The colour, and the rest of the stroke.
fn pen(style: Style) -> (&'static str, &'static str) {
    match style {
        Style::Primary => ("#2f6fb0", r#"stroke-width="0.9""#),
        Style::Secondary => ("#3c8c50", r#"stroke-width="0.7" stroke-dasharray="5 3""#),
        Style::VapourFraction => ("#777", r#"stroke-width="0.7" stroke-dasharray="2 3""#),
        Style::Dome => ("#000", r#"stroke-width="2""#),
        Style::Process => ("#d0342c", r#"stroke-width="2.4""#),
        Style::Jump => ("#d0342c", r#"stroke-width="2.4" stroke-dasharray="7 5""#),
    }
}

/// `corners` are the states of a process, which get numbers.
pub fn draw(frame: &Frame, title: &str, curves: &[Curve], corners: &[State]) -> anyhow::Result<String> {
    let ([width, height], [left, top]) = (PAGE, TOP_LEFT);
    let title = title.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
    let outline = format!(r#"x="{left}" y="{top}" width="{}" height="{}""#, FRAME[0], FRAME[1]);
    let mut svg = format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" font-family="sans-serif" font-size="13">
<title>{title}</title>
<rect width="{width}" height="{height}" fill="white"/>
<clipPath id="frame"><rect {outline}/></clipPath>
<text x="{left}" y="30" font-size="17">{title}</text>
"#
    );
    axes(&mut svg, frame)?;
    writeln!(svg, r#"<g clip-path="url(#frame)" fill="none" stroke-linejoin="round">"#)?;
    for curve in curves.iter().filter(|curve| curve.places.len() > 1) {
        let points: Vec<_> =
            curve.places.iter().map(|&place| pixel(place)).map(|[x, y]| format!("{x:.1},{y:.1}")).collect();
        let (colour, stroke) = pen(curve.style);
        writeln!(svg, r#"<polyline stroke="{colour}" {stroke} points="{}"/>"#, points.join(" "))?;
    }
    writeln!(svg, r#"</g><rect {outline} fill="none" stroke="black"/>"#)?;
    labels(&mut svg, curves)?;
    for (number, place) in
        (1..).zip(corners.iter().map(|state| frame.place(state))).filter(|(_, place)| is_inside(*place))
    {
        let ([x, y], colour) = (pixel(place), pen(Style::Process).0);
        writeln!(svg, r#"<circle cx="{x:.1}" cy="{y:.1}" r="8" fill="{colour}"/>"#)?;
        writeln!(
            svg,
            r#"<text x="{x:.1}" y="{:.1}" font-size="11" fill="white" text-anchor="middle">{number}</text>"#,
            y + 4.0
        )?;
    }
    Ok(svg + "</svg>\n")
}

fn axes(svg: &mut String, frame: &Frame) -> Result {
    let ([left, bottom], [right, top], [middle, centre]) =
        (pixel([0.0, 0.0]), pixel([1.0, 1.0]), pixel([0.5, 0.5]));
    let (across, upwards, heights) = match frame.diagram {
        Diagram::Ts => ("entropy, kJ/(kg K)", "temperature, K", round_numbers(frame.upwards, 12.0)),
        Diagram::Ph => ("enthalpy, kJ/kg", "pressure, bar", round_ratios(frame.upwards)),
    };
    for value in round_numbers(frame.across, 14.0) {
        let ([x, _], value) = (pixel(frame.place_of([value, frame.upwards[0]])), short(value, 9));
        writeln!(svg, r##"<path d="M{x:.1} {top}V{bottom}" stroke="#ececec"/>"##)?;
        writeln!(svg, r#"<text x="{x:.1}" y="{}" text-anchor="middle">{value}</text>"#, bottom + 18.0)?;
    }
    for value in heights {
        let ([_, y], value) = (pixel(frame.place_of([frame.across[0], value])), short(value, 9));
        writeln!(svg, r##"<path d="M{left} {y:.1}H{right}" stroke="#ececec"/>"##)?;
        writeln!(svg, r#"<text x="{}" y="{:.1}" text-anchor="end">{value}</text>"#, left - 6.0, y + 4.5)?;
    }
    writeln!(
        svg,
        r#"<g font-size="15" text-anchor="middle"><text x="{middle}" y="{}">{across}</text>"#,
        bottom + 44.0
    )?;
    writeln!(svg, r#"<text transform="translate(20 {centre}) rotate(-90)">{upwards}</text></g>"#)
}

/// Each label lies along its curve, as near to the end as there is room.
fn labels(svg: &mut String, curves: &[Curve]) -> Result {
    let heavy = curves.iter().filter(|curve| curve.label.is_empty());
    let mut taken: Vec<_> = heavy.flat_map(|curve| &curve.places).map(|&place| pixel(place)).collect();
    for curve in curves.iter().rev().filter(|curve| !curve.label.is_empty()) {
        let length = LETTER * curve.label.len() as f64;
        let Some([start, end]) = room(curve, length, &taken) else { continue };
        taken.extend(along([start, end]));
        let ([x, y], colour) = ([0, 1].map(|k| 0.5 * (start[k] + end[k])), pen(curve.style).0);
        // Text reads rightwards, or upwards where it is nearly upright.
        let angle = ((end[1] - start[1]).atan2(end[0] - start[0]).to_degrees() + 280.0) % 180.0 - 100.0;
        write!(svg, r#"<g transform="translate({x:.1} {y:.1}) rotate({angle:.0})">"#)?;
        write!(
            svg,
            r#"<rect x="{:.1}" y="-5" width="{length:.1}" height="10" fill="white"/>"#,
            -0.5 * length
        )?;
        writeln!(
            svg,
            r#"<text y="3.8" font-size="10.5" fill="{colour}" text-anchor="middle">{}</text></g>"#,
            curve.label
        )?;
    }
    Ok(())
}

fn along([start, end]: [[f64; 2]; 2]) -> [[f64; 2]; 5] {
    [0.0, 0.25, 0.5, 0.75, 1.0].map(|share| [0, 1].map(|k| start[k] + share * (end[k] - start[k])))
}

/// The last piece of a curve, of this length, that is in the frame and clear of what is `taken`.
fn room(curve: &Curve, length: f64, taken: &[[f64; 2]]) -> Option<[[f64; 2]; 2]> {
    let distance = |a: [f64; 2], b: [f64; 2]| (a[0] - b[0]).hypot(a[1] - b[1]);
    let is_clear = |point: &[f64; 2]| {
        let is_inside =
            |k: usize| (LINE_HEIGHT / 2.0..FRAME[k] - LINE_HEIGHT / 2.0).contains(&(point[k] - TOP_LEFT[k]));
        is_inside(0) && is_inside(1) && taken.iter().all(|other| distance(*point, *other) > LINE_HEIGHT)
    };
    let points: Vec<_> = curve.places.iter().rev().map(|&place| pixel(place)).collect();
    points.iter().enumerate().find_map(|(k, &start)| {
        let far = *points[k..].iter().find(|&&point| distance(start, point) >= length)?;
        let end = [0, 1].map(|k| start[k] + (far[k] - start[k]) * length / distance(start, far));
        along([start, end]).iter().all(is_clear).then_some([start, end])
    })
}
