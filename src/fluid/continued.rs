//! The states of `range=continue` on the fast path.

use super::evaluate::{Inputs, Needs, continued_property, lifted};
use super::state::FIELDS;
use super::{Fields, Fluid};
use crate::math::{Fused, Mask, Real, unroll};
use crate::models::Eos;
use crate::quantity::{Pair, Property};
use crate::solve::{Continued, Fast, Lookout, Outcome};
use crate::transport::{Transport, TransportEvaluator};

impl Fluid {
    /// Writes the `state` beyond a seam that Newton's method finds.
    #[inline(always)]
    pub(super) fn attempt_continued<R: Fast + TransportEvaluator>(
        &self,
        eos: &Eos<R>,
        (pair, inputs): (Pair, [R; 2]),
        lookout: Lookout,
        needs: Needs,
        state: &mut Option<Continued<R>>,
    ) -> (Transport<R>, Outcome) {
        let mut outcome = self.solver.attempt_continued(eos, pair, inputs, lookout, needs.entropy, state);
        if let (true, Some(state)) = (needs.anchors, &mut *state) {
            state.complete_anchors(eos);
        }
        let mut transport = Transport::none();
        if let (true, Some(state)) = (needs.transport, state) {
            let Some(correlation) = &self.transport else { return (transport, Outcome::default()) };
            let correlation = R::transport_kernel(&**correlation);
            [transport.viscosity, transport.conductivity] = state.mean(
                #[inline(always)]
                |anchor| {
                    let Transport { viscosity, conductivity } = correlation.at_point(eos, anchor);
                    [viscosity, conductivity]
                },
            );
            outcome.found &= transport.is_physical().bits();
        }
        (transport, outcome)
    }

    /// That for one point, with FMA where the processor has it. It writes the fields of a state.
    #[inline(never)]
    pub(super) fn continued_fields(
        &self,
        eos: &Eos<f64>,
        inputs: Inputs,
        needs: Needs,
        fields: &mut Fields,
    ) -> Option<Continued<f64>> {
        if !self.cpu.is_full() {
            return self.continued_scalar(eos, inputs, needs, fields);
        }
        Fused::accelerated(
            #[inline(always)]
            move || self.continued_scalar(&eos.lift::<Fused>(lifted(eos, &mut None)), inputs, needs, fields),
        )
    }

    #[inline(always)]
    fn continued_scalar<R>(
        &self,
        eos: &Eos<R>,
        (pair, x, y): Inputs,
        needs: Needs,
        fields: &mut Fields,
    ) -> Option<Continued<f64>>
    where
        R: Fast<Mask = bool> + TransportEvaluator,
    {
        let (inputs, mut state) = ((pair, [R::splat(x), R::splat(y)]), None);
        let (transport, outcome) = self.attempt_continued(eos, inputs, Lookout::Continued, needs, &mut state);
        let state = state.as_ref().filter(|_| outcome.found != 0)?;
        unroll!(for (i, property) in Property::ALL.split_at(FIELDS).0 => {
            let is_wanted = needs.transport || !property.is_transport();
            fields[i] = if is_wanted { continued_property(eos, state, &transport, property).lanes()[0] } else { 0.0 };
        });
        Some(state.plain())
    }
}
