//! A plain scan of one isotherm: its two outermost branches, and where their Gibbs energies meet.

use aireos::{Fluid, Property};

/// The equation at one composition. That is all that the oracle shares with the solvers.
#[derive(Clone, Copy)]
pub struct Equation<'a> {
    pub fluid: &'a Fluid,
    pub mole_fractions: Option<&'a [f64]>,
    /// Near the critical density, kg/m³.
    pub scale: f64,
}

#[derive(Clone, Copy, Debug)]
pub struct Node {
    pub t: f64,
    pub density: f64,
    pub p: f64,
    pub u: f64,
    pub s: f64,
    pub cv: f64,
    pub dp_drho: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Side {
    Gas,
    Liquid,
}

/// What a density is on its isotherm.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    /// `None` where the isotherm has one branch.
    Stable(Option<Side>),
    Metastable(Side),
    /// So near the end of a branch that the scan cannot tell.
    AtEnd(Side),
    /// On no branch.
    False,
    /// Two phases.
    Wet,
}

pub struct Isotherm {
    pub t: f64,
    /// By rising density. Without a loop, all is gas.
    pub gas: Vec<Node>,
    pub liquid: Vec<Node>,
    /// The saturated gas and liquid.
    pub saturation: Option<[Node; 2]>,
    /// The densities between which no branch can lie.
    gap: [f64; 2],
    /// Whether it still rises where the scan ends.
    is_open: bool,
}

impl Equation<'_> {
    pub fn at(&self, t: f64, density: f64) -> Node {
        let [p, u, s, cv, dp_drho] = self.fluid.bare_equation(t, density, self.mole_fractions);
        Node { t, density, p, u, s, cv, dp_drho }
    }

    /// The root between two nodes that bracket it: false position in ln ρ, then bisection.
    pub fn root(&self, mut low: Node, mut high: Node, property: Property, value: f64) -> Node {
        for step in 0..80 {
            let [under, over] = [low, high].map(|node| node.get(property) - value);
            let share = if step % 4 == 3 { 0.5 } else { under / (under - over) };
            let density = low.density * (high.density / low.density).powf(share);
            if !(low.density < density && density < high.density) {
                break;
            }
            let node = self.at(low.t, density);
            if (node.get(property) - value) * under > 0.0 { low = node } else { high = node }
        }
        if (low.get(property) - value).abs() < (high.get(property) - value).abs() { low } else { high }
    }

    /// Every root on a branch, the least dense first.
    pub fn roots(&self, branch: &[Node], property: Property, value: f64) -> Vec<Node> {
        let cells = branch
            .windows(2)
            .filter(|cell| (cell[0].get(property) <= value) != (cell[1].get(property) <= value));
        cells.map(|cell| self.root(cell[0], cell[1], property, value)).collect()
    }

    /// `step` is in critical densities.
    pub fn scan(&self, t: f64, step: f64) -> Isotherm {
        let isotherm = self.scan_branches(t, step);
        Isotherm { saturation: self.saturation(&isotherm), ..isotherm }
    }

    /// Without the saturated states.
    pub fn scan_branches(&self, t: f64, step: f64) -> Isotherm {
        let next = |&density: &f64| {
            let growth = if density < 1e-7 * self.scale { 30.0 } else { 1.0 + 12.0 * step.max(0.025) };
            // A compressed liquid has no surprises.
            let step = if density > 3.0 * self.scale { step.max(0.1) } else { step };
            Some((density * growth).min(density + step * self.scale))
        };
        let mut nodes: Vec<Node> = Vec::new();
        let highest = self.fluid.info().highest_pressure;
        for density in std::iter::successors(Some(1e-24 * self.scale), next) {
            let node = self.at(t, density);
            // Inside a cold dome the equation reaches any pressure.
            let is_dense = density > 3.6 * self.scale;
            if node.dp_drho.is_nan() {
                // Towards a pole or the end of a series.
                let mut beyond = density;
                for _ in 0..40 {
                    let node = self.at(t, 0.5 * (beyond + nodes[nodes.len() - 1].density));
                    if node.dp_drho.is_nan() { beyond = node.density } else { nodes.push(node) }
                }
                break;
            }
            nodes.push(node);
            if is_dense && node.p > 3.0 * highest.max(1e10) || density > 14.0 * self.scale {
                break;
            }
        }
        self.branches(t, nodes)
    }

    fn branches(&self, t: f64, mut nodes: Vec<Node>) -> Isotherm {
        // A loop that lies wholly above the highest pressure is no dome.
        let highest = self.fluid.bare_limits(t, self.mole_fractions)[2]
            .max(self.fluid.info().highest_pressure.min(1e8));
        if let Some(turn) = nodes.iter().position(|node| node.dp_drho <= 0.0)
            && nodes[turn..].iter().all(|node| node.p > highest)
        {
            nodes.truncate(turn + 1);
        }
        // The liquid is the stretch that rises through three critical densities, or else the next.
        let rises = |node: &Node| node.dp_drho > 0.0;
        let dense =
            nodes.iter().position(|node| node.density > 3.0 * self.scale && rises(node) && node.p > 0.0);
        let dense = dense.or_else(|| nodes.iter().rposition(rises)).unwrap_or(0);
        let is_open = nodes[dense..].iter().all(rises);
        nodes.truncate(dense + nodes[dense..].iter().take_while(|node| rises(node)).count());
        let mut isotherm = Isotherm {
            t,
            gas: nodes.clone(),
            liquid: Vec::new(),
            saturation: None,
            gap: [f64::INFINITY; 2],
            is_open,
        };
        if nodes.iter().all(rises) {
            if self.ancillaries(t).is_some() {
                isotherm.liquid = nodes;
            }
            return isotherm;
        }
        // A branch ends where it is no longer stable, or where it stops growing softer.
        let length = |nodes: &mut dyn Iterator<Item = &Node>| {
            let (mut last, mut is_softening, mut was_stretched) = (f64::NAN, false, false);
            let goes_on = |node: &&Node| {
                let turns = is_softening && node.dp_drho > last;
                // A cold liquid may be softest above its saturation, and stiffen on the way there.
                let is_compressed = node.density > 2.8 * self.scale;
                let is_past = is_compressed && was_stretched && node.dp_drho > last;
                (is_softening, last, was_stretched) =
                    (node.dp_drho < last * (1.0 - 1e-9) || is_compressed, node.dp_drho, node.p < 0.0);
                rises(node) && !is_past && (is_compressed || !turns)
            };
            nodes.take_while(goes_on).count()
        };
        let (gas, liquid) =
            (length(&mut nodes.iter()), dense + 1 - length(&mut nodes[..=dense].iter().rev()));
        isotherm.gap = [nodes[gas].density, nodes[liquid - 1].density];
        (isotherm.gas, isotherm.liquid) = (nodes[..gas].to_vec(), nodes[liquid..].to_vec());
        isotherm
    }

    fn ancillaries(&self, t: f64) -> Option<[f64; 2]> {
        self.fluid.bare_ancillaries(t).filter(|pressures| !pressures[0].is_nan())
    }

    /// Where the Gibbs energies of the two branches are equal, or at the published pressures.
    fn saturation(&self, isotherm: &Isotherm) -> Option<[Node; 2]> {
        let ancillaries = self.ancillaries(isotherm.t);
        let on = |branch: &[Node], p: f64| {
            self.roots(branch, Property::Pressure, p).first().map(|&node| Node { p, ..node })
        };
        let (mut low, mut high) =
            (isotherm.liquid.first()?.p.max(2.0 * isotherm.gas.first()?.p), isotherm.gas.last()?.p);
        let mut p = (low * high).sqrt();
        for _ in 0..60 {
            let [dew, bubble] = ancillaries.unwrap_or([p; 2]);
            let (gas, liquid) = (on(&isotherm.gas, dew)?, on(&isotherm.liquid, bubble)?);
            let step = (liquid.gibbs() - gas.gibbs()) / (p / gas.density - p / liquid.density);
            if ancillaries.is_some() || step.abs() < 1e-9 {
                return Some([gas, liquid]);
            }
            if step > 0.0 {
                low = p
            } else {
                high = p
            }
            p = Some(p * step.exp()).filter(|&next| low < next && next < high).unwrap_or((low * high).sqrt());
        }
        None
    }
}

impl Node {
    pub fn get(&self, property: Property) -> f64 {
        match property {
            Property::Temperature => self.t,
            Property::Pressure => self.p,
            Property::Density => self.density,
            Property::InternalEnergy => self.u,
            Property::Enthalpy => self.u + self.p / self.density,
            Property::Entropy => self.s,
            _ => panic!("{property:?} is no state variable"),
        }
    }

    pub fn gibbs(&self) -> f64 {
        self.get(Property::Enthalpy) - self.t * self.s
    }

    /// Two phases with this vapour fraction.
    pub fn wet([gas, liquid]: [Self; 2], x: f64) -> Self {
        let mean = |of: fn(&Self) -> f64| x * of(&gas) + (1.0 - x) * of(&liquid);
        Self {
            density: mean(|node| node.density.recip()).recip(),
            p: mean(|node| node.p),
            u: mean(|node| node.u),
            s: mean(|node| node.s),
            ..gas
        }
    }
}

impl Isotherm {
    pub fn has_loop(&self) -> bool {
        !self.liquid.is_empty()
    }

    /// `None` if the scan found no saturation to tell it by.
    pub fn kind(&self, density: f64) -> Option<Kind> {
        if !self.has_loop() {
            return Some(if density <= self.gas[self.gas.len() - 1].density || self.is_open {
                Kind::Stable(None)
            } else {
                Kind::AtEnd(Side::Gas)
            });
        }
        let [gas, liquid] = self.saturation?;
        let sound = |branch: &[Node], from: f64, to: f64| {
            branch.iter().filter(|node| from < node.density && node.density < to).all(|node| node.cv > 0.0)
        };
        let (last_gas, first_liquid) = (
            self.gas[self.gas.len().saturating_sub(3)].density,
            self.liquid[2.min(self.liquid.len() - 1)].density,
        );
        Some(match density {
            _ if density <= gas.density => Kind::Stable(Some(Side::Gas)),
            // Far beyond the limits an isotherm may turn over, and come back down to ordinary pressures.
            _ if density > self.liquid[self.liquid.len() - 1].density && !self.is_open => {
                Kind::AtEnd(Side::Liquid)
            }
            _ if density >= liquid.density => Kind::Stable(Some(Side::Liquid)),
            _ if self.gap[0].is_infinite() => Kind::AtEnd(if 2.0 * density < gas.density + liquid.density {
                Side::Gas
            } else {
                Side::Liquid
            }),
            _ if density <= last_gas && sound(&self.gas, gas.density, density * 1.3) => {
                Kind::Metastable(Side::Gas)
            }
            _ if density >= first_liquid && sound(&self.liquid, density * 0.97, liquid.density) => {
                Kind::Metastable(Side::Liquid)
            }
            _ if density <= self.gap[0] => Kind::AtEnd(Side::Gas),
            _ if density >= self.gap[1] => Kind::AtEnd(Side::Liquid),
            _ => Kind::False,
        })
    }

    /// The vapour fraction at which two phases have this value, if they can.
    pub fn lever(&self, property: Property, value: f64) -> Option<f64> {
        let linear = |value: f64| if property == Property::Density { value.recip() } else { value };
        let [gas, liquid] = self.saturation?.map(|end| linear(end.get(property)));
        Some((linear(value) - liquid) / (gas - liquid)).filter(|x| (0.0..=1.0).contains(x))
    }
}
