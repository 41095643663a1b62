//! States along one seam, and the search among them in every lane at once.

use crate::math::{Lanes, MAX_LANES, Real};
use crate::quantity::Variable;

/// A state on a seam.
#[derive(Clone, Copy)]
pub struct Node<R> {
    pub temperature: R,
    pub pressure: R,
    pub volume: R,
    pub energy: R,
    /// Beyond a limit in temperature: 1/(c T*), and what the pressure gains with T/T*.
    pub per_heat: R,
    pub thermal_pressure: R,
}

/// Two neighbours, and a share of the way between them.
pub struct Cell<R> {
    pub low: Node<R>,
    pub high: Node<R>,
    pub share: R,
}

/// Beyond its ends, the first and the last cell stand in.
pub struct Table(pub Vec<Node<f64>>);

/// A node's number for each lane.
pub type Places = [usize; MAX_LANES];

/// What u or h has of v: none, or p times it.
#[inline(always)]
pub fn work<R: Real>(variable: Variable, p: R) -> R {
    if variable == Variable::Enthalpy { p } else { R::splat(0.0) }
}

impl<R: Real> Node<R> {
    /// u, or with a `work` of p, h.
    #[inline(always)]
    pub fn caloric(&self, work: R) -> R {
        work.mul_add(self.volume, self.energy)
    }

    /// T/T* where that is `target`, beyond a limit in temperature.
    #[inline(always)]
    pub fn warming(&self, work: R, target: R) -> R {
        (target - self.caloric(work)).mul_add(self.per_heat, 1.0)
    }
}

impl<R: Real> Cell<R> {
    #[inline(always)]
    pub fn mean(&self, of: impl Fn(&Node<R>) -> R) -> R {
        self.share.mul_add(of(&self.high) - of(&self.low), of(&self.low))
    }

    /// The state at the share. A gas's density is linear in its pressure, and so is a liquid's.
    #[inline(always)]
    pub fn node(&self) -> Node<R> {
        let (low, high) = (self.low.volume, self.high.volume);
        Node {
            temperature: self.mean(|node| node.temperature),
            pressure: self.mean(|node| node.pressure),
            volume: low * high / self.share.mul_add(low - high, high),
            energy: self.mean(|node| node.energy),
            per_heat: self.mean(|node| node.per_heat),
            thermal_pressure: self.mean(|node| node.thermal_pressure),
        }
    }

    /// Whether it lies between the neighbours.
    #[inline(always)]
    pub fn is_inside(&self) -> R::Mask {
        self.share.within(0.0, 1.0)
    }
}

/// Adding 1.5 × 2⁵² rounds to an integer, and leaves it in the lowest bits.
const ROUNDING: f64 = 6_755_399_441_055_744.0;

/// Or at a whole number maybe to the one before. What is negative gives zero.
#[inline(always)]
pub fn rounded_down<R: Real>(position: R) -> R {
    position.at_least(0.25) - 0.5 + ROUNDING - ROUNDING
}

/// The same as numbers of nodes. NaN gives some place.
#[inline(always)]
pub fn places<R: Lanes>(position: R) -> Places {
    let (mut places, rounded) = ([0; MAX_LANES], position.at_least(0.25) - 0.5 + ROUNDING);
    for (place, lane) in places.iter_mut().zip(rounded.lanes()) {
        *place = lane.to_bits() as u32 as usize;
    }
    places
}

impl Table {
    /// One that has too few nodes holds no state.
    pub fn new(mut nodes: Vec<Node<f64>>) -> Self {
        let none = f64::NAN;
        let blank = Node {
            temperature: none,
            pressure: none,
            volume: none,
            energy: none,
            per_heat: none,
            thermal_pressure: none,
        };
        nodes.resize(nodes.len().max(2), blank);
        Self(nodes)
    }

    /// The node `offset` further on.
    #[inline(always)]
    pub fn node<R: Lanes>(&self, places: &Places, offset: usize) -> Node<R> {
        let node = |lane: usize| &self.0[(places[lane] + offset).min(self.0.len() - 1)];
        macro_rules! gathered {
            ($($field:ident)*) => { Node { $($field: R::from_fn(#[inline(always)] |lane| node(lane).$field)),* } };
        }
        gathered!(temperature pressure volume energy per_heat thermal_pressure)
    }

    /// Where `excess`, taken as linear from these places to the next, is zero.
    #[inline(always)]
    pub fn cell<R: Lanes>(&self, mut places: Places, excess: impl Fn(&Node<R>) -> R) -> Cell<R> {
        places[..R::LANES].iter_mut().for_each(|place| *place = (*place).min(self.0.len() - 2));
        let (low, high) = (self.node(&places, 0), self.node(&places, 1));
        Cell { low, high, share: excess(&low) / (excess(&low) - excess(&high)) }
    }

    /// The last places that are `before` a lane's point, among at least `count` from `places` on.
    #[inline(always)]
    pub fn bisect<R: Lanes>(
        &self,
        mut places: Places,
        count: usize,
        before: impl Fn(usize, &Node<f64>) -> bool,
    ) -> Places {
        let mut stride = count.next_power_of_two() / 2;
        while stride > 0 {
            for (lane, place) in places[..R::LANES].iter_mut().enumerate() {
                let is_before = before(lane, &self.0[(*place + stride).min(self.0.len() - 1)]);
                *place = std::hint::select_unpredictable(is_before, *place + stride, *place);
            }
            stride /= 2;
        }
        places
    }
}
