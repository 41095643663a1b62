//! One function of several numbers. A single state leaves the processor's vector lanes idle, so its
//! numbers go through them four at a time. Every bit is as it would be one by one.

use super::{Lanes, Quad, Real};

macro_rules! of_each {
    ($name:ident, $function:ident) => {
        #[inline(always)]
        pub fn $name<R: Real, const N: usize>(mut values: [R; N]) -> [R; N] {
            for four in values.chunks_mut(Quad::LANES) {
                match pack(four) {
                    Some(packed) => unpack(packed.$function(), four),
                    None => {
                        for value in four {
                            *value = value.$function();
                        }
                    }
                }
            }
            values
        }
    };
}

of_each!(exp_of_each, exp);
of_each!(ln_of_each, ln);

impl Quad {
    #[inline(always)]
    pub fn sum(self) -> f64 {
        let lanes = self.lanes();
        (lanes[0] + lanes[2]) + (lanes[1] + lanes[3])
    }
}

/// Idle lanes repeat the first number.
#[inline(always)]
fn pack<R: Real>(values: &[R]) -> Option<Quad> {
    let mut lanes = [values[0].alone().filter(|_| values.len() > 1)?; Quad::LANES];
    for (lane, value) in lanes.iter_mut().zip(values) {
        *lane = value.alone()?;
    }
    Some(Quad::load(&lanes))
}

#[inline(always)]
fn unpack<R: Real>(found: Quad, values: &mut [R]) {
    for (value, &lane) in values.iter_mut().zip(found.lanes()) {
        *value = R::splat(lane);
    }
}
