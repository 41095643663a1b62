//! Seeded inputs: those of any point of the equation, true or false; two that are each plausible but
//! unrelated; and signed ones of physical size.

use crate::isotherm::Node;
use crate::judge::Query;
use crate::surface::Surface;
use aireos::{Pair, Property};
use aireos_testing::states::Random;

/// A point of the equation, or two phases of it; with the point if it is one phase.
fn draw(surface: &Surface, random: &mut Random) -> (Node, Option<Node>) {
    let index = random.between(0.0, surface.isotherms.len() as f64) as usize;
    let (isotherm, scale) = (&surface.isotherms[index], surface.equation.scale);
    let densest = isotherm.liquid.last().or(isotherm.gas.last()).map_or(scale, |node| node.density);
    let density = match (random.between(0.0, 8.0) as u32, isotherm.saturation) {
        (0, Some(ends)) => {
            let near_end = random.across(1e-5, 1.0);
            return (Node::wet(ends, random.pick(&[near_end, 1.0 - near_end])), None);
        }
        (1 | 2, Some(ends)) => {
            random.pick(&ends).density * (1.0 + random.pick(&[-0.5, 1.0]) * random.across(1e-5, 1.0))
        }
        (3, _) => random.across(1e-17 * scale, scale),
        (4, _) => random.across(1e-3 * scale, scale),
        (5, _) => random.between(0.0, densest),
        _ => random.between(0.0, (3.5 * scale).min(densest)),
    };
    let node = surface.equation.at(isotherm.t, density);
    if node.dp_drho.is_finite() { (node, Some(node)) } else { draw(surface, random) }
}

pub fn query(surface: &Surface, pair: Pair, random: &mut Random) -> Query {
    let [(first, origin), (second, _)] = [(); 2].map(|()| draw(surface, random));
    let fraction = [0.0, 1.0, random.between(0.0, 1.0), random.between(-0.2, 1.2)];
    let fraction = random.pick(&fraction);
    let input = |node: &Node, k: usize| match pair.inputs()[k] {
        Property::VapourFraction => fraction,
        property => node.get(property),
    };
    let mut inputs = [input(&first, 0), input(&second, 1)];
    let spoilt = random.between(0.0, 2.0) as usize;
    match random.between(0.0, 20.0) as u32 {
        0..8 => {
            return Query {
                pair,
                x: inputs[0],
                y: input(&first, 1),
                origin: origin.filter(|_| pair.inputs()[1] != Property::VapourFraction),
            };
        }
        8..15 => {}
        15..17 => inputs[spoilt] *= -1.0,
        17 => inputs = inputs.map(|input| -input),
        18 => inputs[spoilt] *= random.between(-3.0, 3.0),
        _ => inputs[spoilt] = random.pick(&[-1.0, 1.0]) * random.across(1e-320, 1e308),
    }
    Query { pair, x: inputs[0], y: inputs[1], origin: None }
}
